/* Reading a scheme's tree automaton, in either of its forms. */

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme-reader.h"

/* The left side of a transition. */
typedef struct
{
  guint state;
  guint terminal;
  NwSpan span; /* of the terminal */
} Trigger;

static gboolean
read_state (NwSchemeReader *self, guint *state)
{
  if (self->token.kind != NW_SCHEME_TOKEN_NAME)
    return nw_scheme_reader_fail (self, N_ ("expected a state, which starts with a small letter"));

  *state = nw_scheme_look_up (self->states, self->token.text);
  if (*state == NW_NONE)
    {
      *state = self->scheme->states->len;
      g_ptr_array_add (self->scheme->states, (gpointer) self->token.text);
      nw_scheme_enter (self->states, self->token.text, *state);
    }

  nw_scheme_reader_advance (self);
  return TRUE;
}

/* Reads a terminal and the arrow after it. */
static gboolean
read_terminal (NwSchemeReader *self, Trigger *trigger)
{
  if (self->token.kind != NW_SCHEME_TOKEN_NAME)
    return nw_scheme_reader_fail (self,
                                  N_ ("expected a terminal, which starts with a small letter"));

  trigger->terminal = nw_scheme_reader_ensure_terminal (self, self->token.text);
  trigger->span = self->token.span;
  nw_scheme_reader_advance (self);

  return nw_scheme_reader_expect (self, NW_SCHEME_TOKEN_ARROW, N_ ("expected “->”"));
}

static gboolean
read_trigger (NwSchemeReader *self, Trigger *trigger)
{
  if (g_hash_table_size (self->scheme->steps) >= NW_IMPORT_MAX_TRANSITIONS)
    {
      nw_importer_error (self->importer, self->token.span,
                         _ ("the automaton has more than %u states or transitions"),
                         NW_IMPORT_MAX_TRANSITIONS);
      return FALSE;
    }

  return read_state (self, &trigger->state) && read_terminal (self, trigger);
}

static gboolean
read_period (NwSchemeReader *self)
{
  return nw_scheme_reader_expect (
      self, NW_SCHEME_TOKEN_PERIOD,
      self->token.kind == NW_SCHEME_TOKEN_ARROW
          ? N_ ("a transition has only one arrow; does the one before this one lack its “.”?")
          : N_ ("expected “.”"));
}

static void
set_arity (NwSchemeReader *self, const Trigger *trigger, guint arity)
{
  NwSchemeTerminal *terminal = nw_scheme_terminal (self->scheme, trigger->terminal);

  if (arity > NW_SCHEME_MAX_ARITY)
    nw_importer_error (self->importer, trigger->span, _ ("“%s” takes more than %u arguments"),
                       terminal->name, NW_SCHEME_MAX_ARITY);
  else if (terminal->arity != NW_NONE && terminal->arity != arity)
    nw_importer_error (self->importer, trigger->span, _ ("“%s” has arity %u here, but %u before"),
                       terminal->name, arity, terminal->arity);
  else
    terminal->arity = arity;
}

/* To HorSat2 this state accepts everything, but only as the target of a %BEGINA transition. To
 * TRecS it is an ordinary one. */
static gboolean
is_top (const NwSchemeReader *self, guint state)
{
  return !self->scheme->has_data && g_str_equal (self->scheme->states->pdata[state], "top");
}

void
nw_scheme_warn_of_top (NwSchemeReader *self)
{
  if (nw_span_is_empty (self->top_transition))
    return;

  if (!is_top (self, 0))
    nw_importer_warn (self->importer, self->top_transition,
                      _ ("“top” accepts everything, as in HorSat2, so the transitions from it are "
                         "ignored"));
  else if (self->is_top_a_target)
    nw_importer_warn (self->importer, self->top_transition,
                      _ ("“top” accepts everything as a target, as in HorSat2, so the transitions "
                         "from it count only at the root"));
}

static void
warn_of_repetition (NwSchemeReader *self, const Trigger *trigger)
{
  nw_importer_warn (self->importer, trigger->span,
                    _ ("this state already has a transition for “%s”, so this one is ignored"),
                    nw_scheme_terminal (self->scheme, trigger->terminal)->name);
}

/* To HorSat2, repeated transitions must all accept. TRecS follows the first: NULL for another. */
static NwSchemeStep *
ensure_step (NwSchemeReader *self, const Trigger *trigger)
{
  NwSchemeStep *step = nw_scheme_find_step (self->scheme, trigger->state, trigger->terminal);

  if (step == NULL)
    return nw_scheme_add_step (self->scheme, trigger->state, trigger->terminal);
  if (!self->scheme->has_data)
    return step;

  warn_of_repetition (self, trigger);
  return NULL;
}

gboolean
nw_scheme_read_transition (NwSchemeReader *self)
{
  const NwSpan source = self->token.span;
  NwSchemeBranch branch = { 0 };
  Trigger trigger = { 0 };
  NwSchemeStep *step;

  if (!read_trigger (self, &trigger))
    return FALSE;

  step = ensure_step (self, &trigger);
  if (is_top (self, trigger.state) && nw_span_is_empty (self->top_transition))
    self->top_transition = source;

  for (;
       self->token.kind == NW_SCHEME_TOKEN_NAME || self->token.kind == NW_SCHEME_TOKEN_NONTERMINAL;
       branch.child++)
    if (!read_state (self, &branch.state))
      return FALSE;
    else if (is_top (self, branch.state))
      self->is_top_a_target = TRUE;
    else if (step != NULL)
      g_array_append_val (step->branches, branch);

  if (!read_period (self))
    return FALSE;

  set_arity (self, &trigger, branch.child);
  return TRUE;
}

gboolean
nw_scheme_read_arity (NwSchemeReader *self)
{
  Trigger trigger = { 0 };
  guint arity = 0;

  if (!read_terminal (self, &trigger) ||
      !nw_scheme_reader_read_number (self, NW_SCHEME_MAX_ARITY, &arity) || !read_period (self))
    return FALSE;

  set_arity (self, &trigger, arity);
  return TRUE;
}

/* Reads “1, q)”. */
static gboolean
read_branch (NwSchemeReader *self, NwSchemeStep *step)
{
  const NwSchemeTerminal *terminal = nw_scheme_terminal (self->scheme, step->terminal);
  const NwSchemeToken number = self->token;
  NwSchemeBranch branch = { 0 };

  if (!nw_scheme_reader_read_number (self, NW_SCHEME_MAX_ARITY, &branch.child) ||
      !nw_scheme_reader_expect (self, NW_SCHEME_TOKEN_COMMA, N_ ("expected “,”")) ||
      !read_state (self, &branch.state) ||
      !nw_scheme_reader_expect (self, NW_SCHEME_TOKEN_CLOSE, N_ ("expected “)”")))
    return FALSE;

  if (branch.child == 0 || branch.child > terminal->arity)
    {
      nw_importer_error (self->importer, number.span,
                         _ ("“%s” has no child %s; its children count from 1 up to its arity"),
                         terminal->name, number.text);
      return FALSE;
    }

  branch.child--;
  g_array_append_val (step->branches, branch);
  return TRUE;
}

/* Reads a conjunct with the parentheses that open before it, and adds those to @depth. */
static gboolean
read_conjunct (NwSchemeReader *self, NwSchemeStep *step, guint *depth)
{
  while (nw_scheme_reader_accept (self, NW_SCHEME_TOKEN_OPEN))
    {
      if (self->token.kind == NW_SCHEME_TOKEN_NUMBER)
        return read_branch (self, step);
      ++*depth;
    }

  if (g_strcmp0 (self->token.text, "false") == 0)
    step->rejects = TRUE;
  else if (g_strcmp0 (self->token.text, "true") != 0)
    return nw_scheme_reader_fail (
        self, N_ ("expected “true”, “false”, or a child and a state such as “(1, q)”"));

  nw_scheme_reader_advance (self);
  return TRUE;
}

static gboolean
read_conjunction (NwSchemeReader *self, NwSchemeStep *step)
{
  guint depth = 0;

  do
    {
      if (!read_conjunct (self, step, &depth))
        return FALSE;
      while (depth > 0 && nw_scheme_reader_accept (self, NW_SCHEME_TOKEN_CLOSE))
        depth--;
    }
  while (nw_scheme_reader_accept (self, NW_SCHEME_TOKEN_AND));

  if (self->token.kind == NW_SCHEME_TOKEN_OR)
    return nw_scheme_reader_fail (self, N_ ("disjunction is not supported: refuting it takes "
                                            "several paths of the tree, and a run follows one"));

  return depth == 0 ? read_period (self) : nw_scheme_reader_fail (self, N_ ("expected “)”"));
}

gboolean
nw_scheme_read_alternating_transition (NwSchemeReader *self)
{
  g_autoptr (GArray) ignored = g_array_new (FALSE, FALSE, sizeof (NwSchemeBranch));
  const NwSchemeTerminal *terminal;
  Trigger trigger = { 0 };

  if (!read_trigger (self, &trigger))
    return FALSE;

  terminal = nw_scheme_terminal (self->scheme, trigger.terminal);
  if (terminal->arity == NW_NONE)
    nw_importer_warn (self->importer, trigger.span,
                      _ ("the arity of “%s” was not declared, so this transition is ignored"),
                      terminal->name);
  else if (nw_scheme_find_step (self->scheme, trigger.state, trigger.terminal) != NULL)
    warn_of_repetition (self, &trigger);
  else
    return read_conjunction (self,
                             nw_scheme_add_step (self->scheme, trigger.state, trigger.terminal));

  return read_conjunction (self,
                           &(NwSchemeStep){ trigger.state, trigger.terminal, .branches = ignored });
}
