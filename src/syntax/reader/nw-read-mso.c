/* The atoms and quantifiers of MSO, with the scope and sort of each variable. */

#include <glib/gi18n.h>

#include "syntax/nw-predefined.h"
#include "syntax/program/nw-read-program.h"
#include "syntax/reader/nw-read-formula.h"

static gboolean
is_variable (const NwToken *token)
{
  /* E and A are natural names for sets, and MSO has no other use for them. */
  return token->kind == NW_TOKEN_NAME &&
         (!nw_keyword_is_reserved_in_formulas (token->keyword) ||
          token->keyword == NW_KEYWORD_SOMEWHERE || token->keyword == NW_KEYWORD_EVERYWHERE);
}

gboolean
nw_read_new_variables (NwReader *self)
{
  const guint first = self->variables->len;

  do
    {
      const char *name;

      if (!is_variable (&self->token))
        return nw_reader_miss (self, _ ("expected a variable, such as x, or X for a set"));
      if (self->variables->len == NW_FORMULA_MAX_DEPTH)
        return nw_reader_fail (self, self->token.span,
                               _ ("more variables are in use than the limit of %d"),
                               NW_FORMULA_MAX_DEPTH);

      name = g_intern_string (self->token.name);
      for (guint i = first; i < self->variables->len; i++)
        if (g_ptr_array_index (self->variables, i) == name)
          return nw_reader_fail (self, self->token.span, _ ("the variable “%s” is listed twice"),
                                 name);

      g_ptr_array_add (self->variables, (gpointer) name);
      nw_reader_advance (self);
    }
  while (nw_reader_accept (self, NW_TOKEN_COMMA));

  return TRUE;
}

static gboolean
is_in_scope (const NwReader *self, const char *name)
{
  return g_ptr_array_find (self->variables, g_intern_string (name), NULL);
}

static gboolean
read_variable (NwReader *self, gboolean as_set, const char **variable)
{
  const char *name = self->token.name;
  const NwSpan span = self->token.span;

  if (!is_variable (&self->token))
    return nw_reader_miss (self, _ ("expected a variable"));
  if (!is_in_scope (self, name))
    return nw_reader_fail (
        self, span, _ ("the variable “%s” is free; bind it with “exists %s.” or “forall %s.”"),
        name, name, name);

  if (as_set && !nw_variable_is_set (name))
    return nw_reader_fail (
        self, span,
        _ ("“%s” is a position, but a set is needed here; a set variable has a capital initial"),
        name);
  if (!as_set && nw_variable_is_set (name))
    return nw_reader_fail (
        self, span,
        _ ("“%s” is a set, since it has a capital initial, but a position is needed here"), name);

  *variable = g_intern_string (name);
  nw_reader_advance (self);
  return TRUE;
}

static NwFormula *
read_quantifier (NwReader *self, NwFormulaKind kind)
{
  const guint first = self->variables->len;
  const NwFormula *body = NULL;
  NwFormula *formula = NULL;

  if (nw_read_new_variables (self) &&
      nw_reader_expect (self, NW_TOKEN_DOT,
                        N_ ("expected “.” after the variables, as in “exists x, y. x < y”")))
    body = nw_read_nested (self, nw_read_formula, NW_SORT_MSO);

  if (body != NULL)
    formula = nw_formula_new (&(NwFormula){
        .kind = kind,
        .children = &body,
        .n_children = 1,
        .variables = (const char *const *) self->variables->pdata + first,
        .n_variables = self->variables->len - first,
    });

  g_ptr_array_set_size (self->variables, (int) first);
  return formula;
}

/* Reads "(x, y)" with a variable for each of @parameters, which tell their sorts. */
static gboolean
read_arguments (NwReader *self, const char *name, const char *const *parameters, guint count,
                const char **arguments)
{
  gboolean fits = nw_reader_accept (self, NW_TOKEN_OPEN_PARENTHESIS);
  g_autofree char *message = NULL;

  for (guint i = 0; fits && i < count; i++)
    {
      if (!read_variable (self, nw_variable_is_set (parameters[i]), &arguments[i]))
        return FALSE;
      fits = nw_reader_accept (self, i + 1 < count ? NW_TOKEN_COMMA : NW_TOKEN_CLOSE_PARENTHESIS);
    }

  if (fits)
    return TRUE;

  message = g_strdup_printf (ngettext ("“%s” takes %u variable, in parentheses",
                                       "“%s” takes %u variables, in parentheses", count),
                             name, count);
  return nw_reader_miss (self, message);
}

static gboolean
read_positions (NwReader *self, const char *name, guint count, const char **arguments)
{
  static const char *const positions[] = { "x", "y" };

  return read_arguments (self, name, positions, count, arguments);
}

static NwFormula *
read_edge (NwReader *self, NwStep step)
{
  const char *name = nw_keyword_get_text (self->token.keyword);
  const char *ends[2] = { NULL };

  nw_reader_advance (self);
  return read_positions (self, name, 2, ends) ? nw_formula_new_edge (step, ends[0], ends[1]) : NULL;
}

static NwFormula *
read_fact (NwReader *self)
{
  g_autoptr (NwFormula) fact = nw_read_fact (self);
  const char *position = NULL;

  return fact != NULL && read_positions (self, fact->name, 1, &position)
             ? nw_formula_new_atom_at (fact, position)
             : NULL;
}

static NwFormula *
read_operation (NwReader *self)
{
  const NwOperation operation = (NwOperation) (self->token.keyword - NW_KEYWORD_NOP);
  const char *variable = NULL;

  nw_reader_advance (self);
  if (!read_positions (self, nw_operation_get_keyword (operation), 1, &variable))
    return NULL;

  return nw_formula_new_operation (operation, variable);
}

static NwFormula *
read_top (NwReader *self)
{
  static const char *const wanted = N_ ("in MSO, “top” takes a position and a symbol: top(x, s)");
  const char *variable = NULL;
  const char *symbol = NULL;

  if (nw_reader_expect (self, NW_TOKEN_OPEN_PARENTHESIS, wanted) &&
      (self->next.kind == NW_TOKEN_COMMA || nw_reader_miss (self, _ (wanted))) &&
      read_variable (self, FALSE, &variable) && nw_reader_accept (self, NW_TOKEN_COMMA))
    symbol = nw_read_tested_symbol (self);

  if (symbol == NULL || !nw_reader_expect (self, NW_TOKEN_CLOSE_PARENTHESIS, wanted))
    return NULL;

  return nw_formula_new_top (symbol, variable);
}

static NwFormula *
read_reference (NwReader *self)
{
  const NwDeclaration *used = nw_reader_read_use (
      self, NW_KIND (PRED) | NW_KIND (MSO), N_ ("expected an MSO formula, such as a(x) or x < y"));
  g_autofree const char **arguments = NULL;
  const NwFormula *body;

  if (used == NULL)
    return NULL;
  if (!nw_kind_get (used->kind)->has_parameters)
    return nw_declaration_new_reference (used);

  arguments = g_new0 (const char *, used->n_parameters);
  if (!read_arguments (self, used->name, used->parameters, used->n_parameters, arguments))
    return NULL;

  body = nw_formula_ref (used->formula);
  return nw_formula_new (&(NwFormula){
      .kind = NW_FORMULA_REFERENCE,
      .name = used->name,
      .children = &body,
      .n_children = 1,
      .variables = arguments,
      .parameters = used->parameters,
      .n_variables = used->n_parameters,
  });
}

/* Fails if the bare name before "(x" cannot be a label. @following is the token after the x. */
static gboolean
check_bare_label (NwReader *self, const NwToken *following)
{
  const char *name = self->token.name;
  NwSuggestion suggestion = { name };

  if (nw_variable_is_set (name) && is_in_scope (self, name))
    return nw_reader_fail (self, self->token.span, _ ("membership is written “x in %s”"), name);

  if (g_strv_contains (NW_PREDEFINED_NODES, name))
    nw_reader_warn (self, self->token.span,
                    _ ("“%s” is predefined only in LCPDL, and here it is a label"), name);
  if (following->kind != NW_TOKEN_COMMA)
    return TRUE;

  nw_reader_offer_declarations (self, &suggestion, NW_KIND (PRED));
  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_NEST1, NW_KEYWORD_NEST2);
  nw_suggestion_offer (&suggestion, "next");
  nw_suggestion_offer (&suggestion, "top");
  if (suggestion.best != NULL)
    return nw_reader_suggest (self, &suggestion);

  return nw_reader_fail (self, self->token.span,
                         _ ("no “pred” called “%s” is declared before this place"), name);
}

static NwFormula *
read_label (NwReader *self)
{
  const NwToken argument = nw_token_scan (self->text, self->next.span.end);
  const NwToken following = nw_token_scan (self->text, argument.span.end);
  const char *variable = NULL;
  const char *label;

  if (self->token.kind == NW_TOKEN_NAME && !check_bare_label (self, &following))
    return NULL;

  label = nw_read_label (self);
  return read_positions (self, label != NULL ? label : "\"\"", 1, &variable)
             ? nw_formula_new_label (label, variable)
             : NULL;
}

/* The relation that @token is, or NW_FORMULA_FALSE. */
static NwFormulaKind
find_relation (const NwToken *token)
{
  if (token->keyword == NW_KEYWORD_IN)
    return NW_FORMULA_MEMBER;
  if (token->kind == NW_TOKEN_LESS)
    return NW_FORMULA_LESS;
  if (token->kind == NW_TOKEN_LESS_EQUAL)
    return NW_FORMULA_LESS_EQUAL;
  if (token->kind == NW_TOKEN_EQUAL)
    return NW_FORMULA_EQUAL;

  return token->kind == NW_TOKEN_NOT_EQUAL ? NW_FORMULA_NOT_EQUAL : NW_FORMULA_FALSE;
}

static NwFormula *
read_relation (NwReader *self, NwFormulaKind kind)
{
  const char *left = NULL;
  const char *right = NULL;

  if (!read_variable (self, FALSE, &left))
    return NULL;

  nw_reader_advance (self);
  if (!read_variable (self, kind == NW_FORMULA_MEMBER, &right))
    return NULL;

  return nw_formula_new_relation (kind, left, right);
}

static NwFormula *
read_named_atom (NwReader *self)
{
  const char *name = self->token.name;
  const NwDeclaration *declared = nw_reader_look_up (self, name);
  NwSuggestion suggestion = { name };

  if (declared != NULL ? nw_declaration_kind_is_formula (declared->kind)
                       : g_hash_table_contains (self->broken, name))
    return read_reference (self);
  if (self->next.kind == NW_TOKEN_OPEN_PARENTHESIS)
    return read_label (self);

  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_EXISTS, NW_KEYWORD_FORALL);
  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_TRUE, NW_KEYWORD_FALSE);
  if (is_in_scope (self, name))
    {
      nw_reader_advance (self);
      nw_reader_miss (self, _ ("expected “<”, “<=”, “=”, “!=” or “in” after the variable"));
    }
  else if (suggestion.best != NULL)
    nw_reader_suggest (self, &suggestion);
  else
    return read_reference (self);

  return NULL;
}

static NwFormula *
reject_atom (NwReader *self)
{
  const NwKeyword keyword = self->token.keyword;

  if (keyword == NW_KEYWORD_SOMEWHERE || keyword == NW_KEYWORD_EVERYWHERE ||
      keyword == NW_KEYWORD_LOOP || nw_keyword_is_step (keyword) ||
      self->token.kind == NW_TOKEN_LESS || self->token.kind == NW_TOKEN_OPEN_BRACKET)
    nw_reader_reject (self, _ ("this is LCPDL, which belongs in a “pdl” declaration"));
  else if (self->token.kind == NW_TOKEN_NAME && !nw_reader_is_at_declaration (self))
    nw_reader_reject_reserved (self);
  else
    nw_reader_miss (self, _ ("expected an MSO formula, such as a(x) or x < y"));

  return NULL;
}

NwFormula *
nw_read_mso_atom (NwReader *self)
{
  const NwKeyword keyword = self->token.keyword;
  const NwFormulaKind relation = find_relation (&self->next);

  if (nw_reader_accept_keyword (self, NW_KEYWORD_EXISTS))
    return read_quantifier (self, NW_FORMULA_EXISTS);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_FORALL))
    return read_quantifier (self, NW_FORMULA_FORALL);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_TOP))
    return read_top (self);
  if (nw_reader_is_at_fact (self))
    return read_fact (self);
  if (keyword == NW_KEYWORD_NEXT)
    return read_edge (self, NW_STEP_NEXT);
  if (keyword == NW_KEYWORD_NEST1 || keyword == NW_KEYWORD_NEST2)
    return read_edge (self, keyword == NW_KEYWORD_NEST1 ? NW_STEP_TO_POP1 : NW_STEP_TO_POP2);
  if (nw_keyword_is_operation (keyword))
    return read_operation (self);
  if (self->token.kind == NW_TOKEN_QUOTED || self->token.kind == NW_TOKEN_EMPTY_QUOTES)
    return read_label (self);

  if (self->token.kind != NW_TOKEN_NAME || nw_keyword_is_reserved_in_formulas (keyword))
    return reject_atom (self);

  return relation != NW_FORMULA_FALSE ? read_relation (self, relation) : read_named_atom (self);
}
