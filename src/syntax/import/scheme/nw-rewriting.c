/* The scheme is rewritten afresh, with closures in place of substitution. All that this takes from
 * the run is when each step happens, and which way the automaton goes. */

#include "syntax/import/scheme/nw-rewriting.h"

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme.h"

#define MAX_PRINTED_DEPTH 8

/* A written term, with the call that gives its variables their values. */
typedef struct
{
  guint term;
  guint call; /* a step, or NW_NONE at the start */
} Closure;

/* A head that is no variable, applied to all its arguments. */
typedef struct
{
  NwRewritingStep step;
  NwSchemeMove move;
  guint state;
  Closure head;
  guint first_argument;
  guint n_arguments;
} Redex;

struct _NwRewriting
{
  NwScheme *scheme;
  GArray *redexes;
  GArray *arguments; /* Closure */
};

static Redex *
get_redex (const NwRewriting *self, guint index)
{
  return &g_array_index (self->redexes, Redex, index);
}

static const NwSchemeTerm *
get_term (const NwRewriting *self, Closure closure)
{
  return nw_scheme_term (self->scheme, closure.term);
}

static Closure
get_argument (const NwRewriting *self, const Redex *redex, guint index)
{
  g_assert (index < redex->n_arguments);
  return g_array_index (self->arguments, Closure, redex->first_argument + index);
}

/* What the variable at the head of @closure stands for. */
static Closure
look_up (const NwRewriting *self, Closure closure)
{
  const NwSchemeVariable *variable =
      nw_scheme_variable (self->scheme, get_term (self, closure)->head);
  const Redex *call = get_redex (self, closure.call);

  while (get_term (self, call->head)->head != variable->rule)
    call = get_redex (self, call->head.call);

  return get_argument (self, call, variable->index);
}

/* An argument that is a mere variable is replaced at once, so that no chains of them grow. */
static Closure
get_written_argument (const NwRewriting *self, Closure closure, guint index)
{
  const Closure argument = { get_term (self, closure)->first_argument + index, closure.call };
  const NwSchemeTerm *term = get_term (self, argument);

  return term->kind == NW_HEAD_VARIABLE && term->n_arguments == 0 ? look_up (self, argument)
                                                                  : argument;
}

static void
add_redex (NwRewriting *self, Closure closure, guint state)
{
  Redex redex = { .state = state, .first_argument = self->arguments->len };
  const NwSchemeTerm *head;

  /* The arguments turn up last first. */
  for (;; closure = look_up (self, closure))
    {
      head = get_term (self, closure);
      for (guint i = head->n_arguments; i > 0; i--)
        {
          const Closure argument = get_written_argument (self, closure, i - 1);

          g_array_append_val (self->arguments, argument);
        }
      if (head->kind != NW_HEAD_VARIABLE)
        break;
    }

  for (guint low = redex.first_argument, high = self->arguments->len; low + 1 < high; low++, high--)
    {
      Closure *arguments = (Closure *) self->arguments->data;
      const Closure swapped = arguments[low];

      arguments[low] = arguments[high - 1];
      arguments[high - 1] = swapped;
    }

  redex.head = closure;
  redex.n_arguments = self->arguments->len - redex.first_argument;
  redex.step = (NwRewritingStep){
    .span = head->extent,
    .state = self->scheme->states->pdata[state],
    .terminal = head->kind == NW_HEAD_TERMINAL ? head->name : NULL,
  };
  g_array_append_val (self->redexes, redex);
}

static void
take_move (NwRewriting *self, NwSchemeMove move, guint position)
{
  const guint index = self->redexes->len - 1;
  Redex *redex = get_redex (self, index);
  const NwSchemeTerm *head = get_term (self, redex->head);

  g_assert ((move.kind == NW_SCHEME_MOVE_REWRITE) == (head->kind == NW_HEAD_RULE));

  redex->move = move;
  redex->step.position = position;
  if (move.kind == NW_SCHEME_MOVE_REWRITE)
    add_redex (self, (Closure){ nw_scheme_rule (self->scheme, head->head)->body, index },
               redex->state);
  else if (move.kind == NW_SCHEME_MOVE_DESCEND)
    {
      redex->step.child = head->kind == NW_HEAD_TERMINAL ? move.argument + 1 : 0;
      add_redex (self, get_argument (self, redex, move.argument), move.state);
    }
}

NwRewriting *
nw_rewriting_new (const NwScheme *scheme, const guint *transitions, guint length)
{
  NwRewriting *self = g_new (NwRewriting, 1);
  Redex *last;

  self->scheme = nw_scheme_ref (scheme);
  self->redexes = g_array_new (FALSE, FALSE, sizeof (Redex));
  self->arguments = g_array_new (FALSE, FALSE, sizeof (Closure));
  add_redex (self, (Closure){ nw_scheme_rule (scheme, 0)->body, NW_NONE }, 0);

  for (guint position = 0; position < length; position++)
    {
      const NwSchemeMove move = g_array_index (scheme->moves, NwSchemeMove, transitions[position]);

      if (move.kind != NW_SCHEME_MOVE_LOOK_UP)
        take_move (self, move, position);
    }

  last = get_redex (self, self->redexes->len - 1);
  if (last->move.kind != NW_SCHEME_MOVE_REJECT)
    last->step.position = length;

  return self;
}

void
nw_rewriting_free (NwRewriting *self)
{
  nw_scheme_unref (self->scheme);
  g_array_unref (self->redexes);
  g_array_unref (self->arguments);
  g_free (self);
}

guint
nw_rewriting_get_n_steps (const NwRewriting *self)
{
  return self->redexes->len;
}

const NwRewritingStep *
nw_rewriting_get_step (const NwRewriting *self, guint index)
{
  return &get_redex (self, index)->step;
}

guint
nw_rewriting_find_step (const NwRewriting *self, guint position)
{
  guint index = 0;

  for (guint span = self->redexes->len - 1; span > 0; span /= 2)
    if (get_redex (self, index + span / 2)->step.position < position)
      index += span - span / 2;

  return index;
}

typedef struct
{
  const NwRewriting *rewriting;
  GString *out;
  gsize limit; /* in bytes; a shared term can be exponentially long */
} Printer;

static void print_argument (Printer *self, Closure closure, guint depth);

static void
print_head (Printer *self, const NwSchemeTerm *term)
{
  const NwScheme *scheme = self->rewriting->scheme;
  const NwSchemeRule *rule =
      term->kind == NW_HEAD_RULE ? nw_scheme_rule (scheme, term->head) : NULL;

  if (term->kind == NW_HEAD_CASE)
    g_string_append_printf (self->out, "%s %u", term->name, term->head);
  else if (rule == NULL || rule->parent == NW_NONE)
    g_string_append (self->out, term->name);
  else
    {
      g_string_append (self->out, "(_fun");
      for (guint i = 0; i < rule->n_parameters; i++)
        g_string_append_printf (self->out, " %s",
                                nw_scheme_variable (scheme, rule->first_parameter + i)->name);
      g_string_append (self->out, " → …)");
    }
}

static void
print_application (Printer *self, Closure closure, guint depth, guint n_lookups)
{
  const NwSchemeTerm *term = get_term (self->rewriting, closure);

  if (term->kind != NW_HEAD_VARIABLE)
    print_head (self, term);
  else if (n_lookups < self->limit)
    print_application (self, look_up (self->rewriting, closure), depth, n_lookups + 1);
  else
    g_string_append (self->out, "…");

  for (guint i = 0; i < term->n_arguments && self->out->len <= self->limit; i++)
    print_argument (self, get_written_argument (self->rewriting, closure, i), depth);
}

static void
print_argument (Printer *self, Closure closure, guint depth)
{
  const NwSchemeTerm *term = get_term (self->rewriting, closure);

  g_string_append_c (self->out, ' ');
  if (term->n_arguments == 0)
    print_head (self, term);
  else if (depth == 0)
    g_string_append (self->out, "(…)");
  else
    {
      g_string_append_c (self->out, '(');
      print_application (self, closure, depth - 1, 0);
      g_string_append_c (self->out, ')');
    }
}

char *
nw_rewriting_print_term (const NwRewriting *self, guint index, guint width)
{
  const Redex *redex = get_redex (self, index);
  Printer printer = { self, g_string_new (NULL), 4 * (gsize) width };
  GString *out = printer.out;

  for (guint depth = MAX_PRINTED_DEPTH + 1; depth-- > 0;)
    {
      g_string_truncate (out, 0);
      print_head (&printer, get_term (self, redex->head));
      for (guint i = 0; i < redex->n_arguments && out->len <= printer.limit; i++)
        print_argument (&printer, get_argument (self, redex, i), depth);

      if (g_utf8_strlen (out->str, -1) <= width)
        return g_string_free (out, FALSE);
    }

  g_string_truncate (out, g_utf8_offset_to_pointer (out->str, width - 1) - out->str);
  return g_string_free (g_string_append (out, "…"), FALSE);
}

char *
nw_rewriting_print_path (const NwRewriting *self, guint max_terminals)
{
  GString *path = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < self->redexes->len; i++)
    count += get_redex (self, i)->step.terminal != NULL;

  for (guint i = 0, before = 0; i < self->redexes->len; i++)
    {
      const NwRewritingStep *step = &get_redex (self, i)->step;

      if (step->terminal == NULL)
        continue;

      if (before < max_terminals / 2 || count - before <= max_terminals - max_terminals / 2)
        {
          g_string_append_printf (path, "%s%s", before > 0 ? " " : "", step->terminal);
          if (step->child > 0)
            g_string_append_printf (path, ".%u", step->child);
        }
      else if (before == max_terminals / 2)
        g_string_append (path, " …");
      before++;
    }

  return g_string_free (path, FALSE);
}

char *
nw_rewriting_describe_step (const NwRewriting *self, guint index)
{
  const Redex *redex = get_redex (self, index);

  switch (redex->move.kind)
    {
    case NW_SCHEME_MOVE_REWRITE:
      /* Translators: what is done to a term of a recursion scheme. */
      return g_strdup (_ ("rewritten"));
    case NW_SCHEME_MOVE_DESCEND:
      if (redex->step.terminal == NULL)
        /* Translators: the branch of a case distinction that is taken, counted from 0. */
        return g_strdup_printf (_ ("branch %u"), redex->move.argument - 1);
      /* Translators: the child of a tree's node that a path goes on to. */
      return g_strdup_printf (_ ("child %u"), redex->step.child);
    case NW_SCHEME_MOVE_REJECT:
      /* Translators: what a tree automaton does to a node. */
      return g_strdup (_ ("rejected"));
    case NW_SCHEME_MOVE_LOOK_UP:
      break;
    }

  return g_strdup ("");
}

char *
nw_rewriting_describe_rejection (const NwRewriting *self)
{
  const Redex *last = get_redex (self, self->redexes->len - 1);
  const NwSchemeTerm *head = get_term (self, last->head);

  if (last->move.kind != NW_SCHEME_MOVE_REJECT)
    return NULL;

  if (head->kind == NW_HEAD_CASE)
    return g_strdup_printf (_ ("_case %u has no branch for %u"), head->head,
                            get_term (self, get_argument (self, last, 0))->head);
  if (nw_scheme_find_step (self->scheme, last->state, head->head) != NULL)
    /* Translators: a state of a tree automaton, and a terminal. */
    return g_strdup_printf (_ ("the rule of “%s” for “%s” is “false”"), last->step.state,
                            head->name);

  /* Translators: a state of a tree automaton, and a terminal. */
  return g_strdup_printf (_ ("“%s” has no rule for “%s”"), last->step.state, head->name);
}
