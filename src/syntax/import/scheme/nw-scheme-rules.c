/* Reading a scheme's rules. Open brackets are kept on the heap, so terms may nest to any depth. */

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme-reader.h"

#define MAX_NUMERAL 1000000000U

/* A parenthesis, or the body of a rule, that is not closed yet. */
typedef struct
{
  guint first_item; /* the head of its application */
  guint rule;       /* whose body this is; NW_NONE for a parenthesis */
  gboolean is_head; /* a parenthesis at the head of an application, which it merely continues */
  NwSpan span;
  guint start; /* of what it holds */
} Bracket;

typedef struct
{
  NwSchemeReader *reader;
  NwScheme *scheme;
  GArray *items;        /* NwSchemeTerm: the heads and arguments of the open applications */
  GArray *brackets;     /* Bracket */
  GHashTable *bindings; /* a name → its variable + 1 */
  GArray *hidden;       /* for each variable in scope, what its name meant before */
  guint scope;
} RuleReader;

static Bracket *
get_innermost (const RuleReader *self)
{
  return &g_array_index (self->brackets, Bracket, self->brackets->len - 1);
}

static gboolean
awaits_head (const RuleReader *self)
{
  return self->items->len == get_innermost (self)->first_item;
}

static guint
add_rule (NwScheme *scheme, const NwSchemeToken *name, guint parent)
{
  const NwSchemeRule rule = { name->text, name->span, parent, .body = NW_NONE };

  g_array_append_val (scheme->rules, rule);
  return scheme->rules->len - 1;
}

static guint
ensure_nonterminal (NwSchemeReader *reader)
{
  guint rule = nw_scheme_look_up (reader->rules, reader->token.text);

  if (rule == NW_NONE)
    {
      rule = add_rule (reader->scheme, &reader->token, NW_NONE);
      nw_scheme_enter (reader->rules, reader->token.text, rule);
    }

  return rule;
}

static void
add_parameter (RuleReader *self, const NwSchemeToken *name)
{
  NwSchemeRule *rule = nw_scheme_rule (self->scheme, self->scope);
  const NwSchemeVariable variable = { name->text, name->span, self->scope, rule->n_parameters++ };
  const guint before = nw_scheme_look_up (self->bindings, name->text);

  if (before != NW_NONE && before >= rule->first_parameter)
    nw_importer_warn (self->reader->importer, name->span,
                      _ ("“%s” is a parameter twice; the first one counts"), name->text);
  else
    nw_scheme_enter (self->bindings, name->text, self->scheme->variables->len);

  if (before < rule->first_parameter)
    nw_importer_warn (self->reader->importer, name->span,
                      _ ("this “%s” hides an outer one; HorSat2 takes the outer one instead, and "
                         "may answer otherwise"),
                      name->text);

  g_array_append_val (self->scheme->variables, variable);
  g_array_append_val (self->hidden, before);
}

/* Reads from the name of a rule, or `_fun`, to just after the arrow. */
static gboolean
open_rule (RuleReader *self, guint index)
{
  NwSchemeReader *reader = self->reader;
  NwSchemeRule *rule = nw_scheme_rule (self->scheme, index);
  const Bracket bracket = { self->items->len, index, .span = reader->token.span };

  rule->span = reader->token.span;
  rule->first_parameter = self->scheme->variables->len;
  rule->n_parameters = 0;
  self->scope = index;
  g_array_append_val (self->brackets, bracket);

  for (nw_scheme_reader_advance (reader); reader->token.kind == NW_SCHEME_TOKEN_NAME;
       nw_scheme_reader_advance (reader))
    if (rule->n_parameters < NW_SCHEME_MAX_ARITY)
      add_parameter (self, &reader->token);
    else
      {
        nw_importer_error (reader->importer, rule->span, _ ("“%s” takes more than %u arguments"),
                           rule->name, NW_SCHEME_MAX_ARITY);
        return FALSE;
      }

  if (reader->token.kind == NW_SCHEME_TOKEN_NONTERMINAL)
    return nw_scheme_reader_fail (reader, N_ ("a parameter starts with a small letter"));

  if (!nw_scheme_reader_expect (reader, NW_SCHEME_TOKEN_ARROW, N_ ("expected a parameter or “->”")))
    return FALSE;

  get_innermost (self)->start = reader->token.span.start;
  return TRUE;
}

static void
add_item (RuleReader *self, NwHeadKind kind, guint head, const char *name, NwSpan span)
{
  const NwSchemeTerm term = {
    .kind = kind,
    .head = head,
    .scope = self->scope,
    .name = name,
    .span = span,
    .extent = { span.start, MAX (span.end, self->reader->previous_end) },
  };

  g_array_append_val (self->items, term);
}

/* Applies the first item of the innermost bracket to the others, which move into the scheme. */
static void
apply_items (RuleReader *self)
{
  const guint first = get_innermost (self)->first_item;
  NwSchemeTerm *head = &g_array_index (self->items, NwSchemeTerm, first);

  head->extent = (NwSpan){ get_innermost (self)->start, self->reader->previous_end };
  head->first_argument = self->scheme->terms->len;
  head->n_arguments = self->items->len - first - 1;
  g_array_append_vals (self->scheme->terms, head + 1, head->n_arguments);
  g_array_set_size (self->items, first + 1);
}

static void
close_rule (RuleReader *self)
{
  const Bracket bracket = *get_innermost (self);
  NwSchemeRule *rule = nw_scheme_rule (self->scheme, bracket.rule);

  apply_items (self);
  rule->body = self->scheme->terms->len;
  g_array_append_val (self->scheme->terms,
                      g_array_index (self->items, NwSchemeTerm, bracket.first_item));
  g_array_set_size (self->items, bracket.first_item);
  g_array_set_size (self->brackets, self->brackets->len - 1);

  for (guint i = rule->n_parameters; i > 0; i--)
    {
      nw_scheme_enter (self->bindings,
                       nw_scheme_variable (self->scheme, rule->first_parameter + i - 1)->name,
                       g_array_index (self->hidden, guint, self->hidden->len - 1));
      g_array_set_size (self->hidden, self->hidden->len - 1);
    }

  self->scope = rule->parent;
  if (rule->parent != NW_NONE)
    add_item (self, NW_HEAD_RULE, bracket.rule, rule->name, rule->span);
}

/* At “)” or “.”: a `_fun` reaches as far right as it can, and ends here. */
static gboolean
close_functions (RuleReader *self)
{
  if (awaits_head (self))
    return nw_scheme_reader_fail (self->reader, N_ ("expected a term"));

  while (self->brackets->len > 1 && get_innermost (self)->rule != NW_NONE)
    close_rule (self);

  return TRUE;
}

static void
open_parenthesis (RuleReader *self)
{
  const Bracket bracket = { self->items->len, NW_NONE, awaits_head (self),
                            self->reader->token.span };

  g_array_append_val (self->brackets, bracket);
  nw_scheme_reader_advance (self->reader);
  get_innermost (self)->start = self->reader->token.span.start;
}

static gboolean
close_parenthesis (RuleReader *self)
{
  if (!close_functions (self))
    return FALSE;
  if (self->brackets->len == 1)
    return nw_scheme_reader_fail (self->reader, N_ ("this “)” closes no “(”"));

  if (!get_innermost (self)->is_head)
    apply_items (self);
  g_array_set_size (self->brackets, self->brackets->len - 1);
  return TRUE;
}

static void
add_name (RuleReader *self, const NwSchemeToken *name)
{
  const guint variable = nw_scheme_look_up (self->bindings, name->text);

  if (variable != NW_NONE)
    add_item (self, NW_HEAD_VARIABLE, variable, name->text, name->span);
  else
    add_item (self, NW_HEAD_TERMINAL, nw_scheme_reader_ensure_terminal (self->reader, name->text),
              name->text, name->span);
}

/* Reads a numeral, or `_case` and its number of branches. */
static gboolean
read_data (RuleReader *self)
{
  NwSchemeReader *reader = self->reader;
  const NwSchemeToken first = reader->token;
  const gboolean is_case = nw_scheme_reader_accept (reader, NW_SCHEME_TOKEN_CASE);
  const guint max = is_case ? NW_SCHEME_MAX_ARITY : MAX_NUMERAL;
  const NwSpan span = reader->token.span;
  guint number;

  self->scheme->has_data = TRUE;
  if (!nw_scheme_reader_read_number (reader, max, &number))
    return FALSE;
  if (number > max)
    {
      nw_importer_error (reader->importer, span, _ ("this number is more than %u"), max);
      return FALSE;
    }

  add_item (self, is_case ? NW_HEAD_CASE : NW_HEAD_NUMERAL, number, first.text, first.span);
  return TRUE;
}

static gboolean
refuse_token (NwSchemeReader *reader)
{
  switch (reader->token.kind)
    {
    case NW_SCHEME_TOKEN_DCONS:
      return nw_scheme_reader_fail (reader, N_ ("“_dcons” is not supported, since pairs are not"));

    case NW_SCHEME_TOKEN_COMMA:
      return nw_scheme_reader_fail (
          reader, N_ ("pairs are not supported; pass the two parts as two arguments"));

    case NW_SCHEME_TOKEN_ARROW:
      return nw_scheme_reader_fail (
          reader, N_ ("a rule has only one arrow; does the rule before this one lack its “.”?"));

    default:
      return nw_scheme_reader_fail (reader, N_ ("expected a term, or “.” to end the rule"));
    }
}

static gboolean
read_part (RuleReader *self)
{
  NwSchemeReader *reader = self->reader;

  switch (reader->token.kind)
    {
    case NW_SCHEME_TOKEN_FUN:
      return open_rule (self, add_rule (self->scheme, &reader->token, self->scope));

    case NW_SCHEME_TOKEN_NUMBER:
    case NW_SCHEME_TOKEN_CASE:
      return read_data (self);

    case NW_SCHEME_TOKEN_NAME:
      add_name (self, &reader->token);
      break;

    case NW_SCHEME_TOKEN_NONTERMINAL:
      add_item (self, NW_HEAD_RULE, ensure_nonterminal (reader), reader->token.text,
                reader->token.span);
      break;

    case NW_SCHEME_TOKEN_OPEN:
      open_parenthesis (self);
      return TRUE;

    case NW_SCHEME_TOKEN_CLOSE:
      if (!close_parenthesis (self))
        return FALSE;
      break;

    default:
      return refuse_token (reader);
    }

  nw_scheme_reader_advance (reader);
  return TRUE;
}

static gboolean
read_body (RuleReader *self)
{
  NwSchemeReader *reader = self->reader;

  while (reader->token.kind != NW_SCHEME_TOKEN_PERIOD)
    {
      if ((gsize) self->scheme->terms->len + self->scheme->variables->len + self->items->len +
              self->brackets->len >
          NW_SCHEME_MAX_TERMS)
        {
          nw_importer_error (reader->importer, reader->token.span,
                             _ ("the scheme has more than %u symbols"), NW_SCHEME_MAX_TERMS);
          return FALSE;
        }
      if (!read_part (self))
        return FALSE;
    }

  if (!close_functions (self))
    return FALSE;
  if (self->brackets->len > 1)
    {
      nw_importer_error (reader->importer, get_innermost (self)->span,
                         _ ("this “(” is never closed"));
      return FALSE;
    }

  close_rule (self);
  nw_scheme_reader_advance (reader);
  return TRUE;
}

gboolean
nw_scheme_read_rule (NwSchemeReader *self)
{
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (NwSchemeTerm));
  g_autoptr (GArray) brackets = g_array_new (FALSE, FALSE, sizeof (Bracket));
  g_autoptr (GHashTable) bindings = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) hidden = g_array_new (FALSE, FALSE, sizeof (guint));
  RuleReader rule_reader = { self, self->scheme, items, brackets, bindings, hidden };
  guint rule;

  if (self->token.kind != NW_SCHEME_TOKEN_NONTERMINAL)
    return nw_scheme_reader_fail (
        self, N_ ("expected a rule, which starts with a name that has a capital initial"));

  rule = ensure_nonterminal (self);
  if (nw_scheme_rule (self->scheme, rule)->body != NW_NONE)
    {
      nw_importer_error (
          self->importer, self->token.span,
          _ ("“%s” already has a rule; for a choice, use a terminal with two children"),
          self->token.text);
      return FALSE;
    }

  return open_rule (&rule_reader, rule) && read_body (&rule_reader);
}
