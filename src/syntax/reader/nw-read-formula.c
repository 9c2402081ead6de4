/* The connectives of both logics, and the limits on a formula. */

#include "syntax/reader/nw-read-formula.h"

#include <glib/gi18n.h>

#include "syntax/program/nw-read-program.h"

/* Parentheses make the reader recurse but add no depth to a formula, so they get some slack. */
#define MAX_NESTING (3 * NW_FORMULA_MAX_DEPTH)

static void
fail_too_deep (NwReader *self, NwSpan span)
{
  nw_reader_fail (self, span, _ ("the formula is nested deeper than the limit of %d levels"),
                  NW_FORMULA_MAX_DEPTH);
}

static void
fail_too_large (NwReader *self, guint start)
{
  nw_reader_fail (self, nw_reader_span_from (self, start),
                  _ ("with its definitions written out, the formula is larger than the limit of %d "
                     "operators and atoms"),
                  NW_FORMULA_MAX_SIZE);
}

NwFormula *
nw_reader_limit (NwReader *self, NwFormula *formula, guint start)
{
  /* A check adds one reference around its sentence. */
  if (formula == NULL ||
      (formula->depth < NW_FORMULA_MAX_DEPTH && formula->size < NW_FORMULA_MAX_SIZE))
    return formula;

  if (formula->depth >= NW_FORMULA_MAX_DEPTH)
    fail_too_deep (self, nw_reader_span_from (self, start));
  else
    fail_too_large (self, start);

  nw_formula_unref (formula);
  return NULL;
}

NwFormula *
nw_read_nested (NwReader *self, NwReadFunc read, NwSort sort)
{
  const guint start = self->token.span.start;
  NwFormula *formula;

  if (self->nesting == MAX_NESTING)
    {
      fail_too_deep (self, self->token.span);
      return NULL;
    }

  self->nesting++;
  formula = read (self, sort);
  self->nesting--;

  return nw_reader_limit (self, formula, start);
}

/* A “<” before a name may as well open a modality. */
static gboolean
is_at_comparison (const NwReader *self)
{
  const NwTokenKind kind = self->token.kind;

  if (kind == NW_TOKEN_LESS)
    return self->next.kind == NW_TOKEN_NAME && g_ascii_isdigit (*self->next.name);

  return (kind == NW_TOKEN_EQUAL && self->next.kind != NW_TOKEN_IMPLIES) ||
         kind == NW_TOKEN_NOT_EQUAL || kind == NW_TOKEN_LESS_EQUAL || kind == NW_TOKEN_GREATER;
}

/* Fails, more helpfully than with @message, if the token is a connective of another language. */
static void
reject_continuation (NwReader *self, NwSort sort, const char *message)
{
  const char *name = self->token.kind == NW_TOKEN_NAME ? self->token.name : "";
  const gboolean is_temporal = sort == NW_SORT_LTL || (sort == NW_SORT_NODE && self->is_temporal);

  if (sort == NW_SORT_PATH &&
      (self->token.kind == NW_TOKEN_OR || self->token.kind == NW_TOKEN_SEMICOLON ||
       nw_keyword_is_step (self->token.keyword)))
    nw_reader_reject (self, _ ("paths are joined by “.” for a sequence and by “+” for a choice"));
  else if (sort != NW_SORT_PATH && self->token.kind == NW_TOKEN_ARROW)
    nw_reader_reject (self, _ ("implication is written “=>”"));
  else if (sort != NW_SORT_PATH && (g_str_equal (name, "and") || g_str_equal (name, "or")))
    nw_reader_reject (self, _ ("conjunction is written “&”, and disjunction “|”"));
  else if (is_temporal && nw_reader_is_at_foreign_temporal (self))
    nw_reader_reject_foreign_temporal (self, self->token.span);
  else if (is_temporal && is_at_comparison (self))
    nw_reader_reject (self, _ ("a test of a program’s variables goes in braces, as in “{x > 0}”"));
  else if (nw_reader_is_at_fact (self) && !self->token.starts_line)
    nw_reader_fail (self, self->token.span, "%s", message);
  else
    nw_reader_miss (self, message);
}

NwFormula *
nw_read_enclosed (NwReader *self, NwReadFunc read, NwSort sort, NwTokenKind closer,
                  const char *message)
{
  g_autoptr (NwFormula) formula = nw_read_nested (self, read, sort);

  if (formula == NULL || nw_reader_accept (self, closer))
    return g_steal_pointer (&formula);

  reject_continuation (self, sort, _ (message));
  return NULL;
}

NwFormula *
nw_read_list (NwReader *self, NwReadFunc read, NwSort sort, NwTokenKind separator,
              NwFormulaKind kind)
{
  const guint start = self->token.span.start;
  g_autoptr (GPtrArray) operands = NULL;
  NwFormula *operand = read (self, sort);
  guint64 size = 0;

  if (operand == NULL || self->token.kind != separator)
    return operand;

  operands = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_formula_unref);
  for (; operand != NULL; operand = read (self, sort))
    {
      g_ptr_array_add (operands, operand);
      size += operand->size;
      if (size > NW_FORMULA_MAX_SIZE)
        {
          fail_too_large (self, start);
          return NULL;
        }

      if (!nw_reader_accept_connective (self, separator))
        {
          g_ptr_array_set_free_func (operands, NULL);
          return nw_formula_new_list (kind, (NwFormula *const *) operands->pdata, operands->len);
        }
    }

  return NULL;
}

NwFormula *
nw_wrap_formula (NwFormulaKind kind, NwFormula *child)
{
  return child != NULL ? nw_formula_new_unary (kind, child) : NULL;
}

const char *
nw_read_label (NwReader *self)
{
  const NwToken token = self->token;
  const char *label = token.kind != NW_TOKEN_EMPTY_QUOTES ? g_intern_string (token.name) : NULL;

  if (label != NULL)
    nw_reader_mention (
        self, token.kind == NW_TOKEN_QUOTED ? NW_MENTION_QUOTED_LABEL : NW_MENTION_BARE_LABEL,
        label, token.span);
  nw_reader_advance (self);
  return label;
}

const char *
nw_read_tested_symbol (NwReader *self)
{
  const NwSpan span = self->token.span;
  const char *symbol = nw_read_symbol (self);

  if (symbol != NULL && symbol != NW_BOTTOM)
    nw_reader_mention (self, NW_MENTION_SYMBOL, symbol, span);

  return symbol;
}

NwFormula *
nw_read_operand (NwReader *self, NwSort sort)
{
  if (nw_reader_accept (self, NW_TOKEN_NOT))
    return nw_wrap_formula (NW_FORMULA_NOT, nw_read_nested (self, nw_read_operand, sort));
  if (nw_reader_accept (self, NW_TOKEN_OPEN_PARENTHESIS))
    return nw_read_enclosed (self, nw_read_formula, sort, NW_TOKEN_CLOSE_PARENTHESIS,
                             N_ ("expected a connective or “)”"));
  if (nw_reader_accept_keyword (self, NW_KEYWORD_TRUE))
    return nw_formula_new_constant (TRUE);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_FALSE))
    return nw_formula_new_constant (FALSE);

  if (nw_reader_is_at_temporal (self))
    return nw_read_temporal_prefix (self);

  if (self->token.kind == NW_TOKEN_AND || self->token.kind == NW_TOKEN_OR)
    {
      nw_reader_reject (self, _ ("expected a formula; “&” and “|” are written once, between two"));
      return NULL;
    }

  if (sort == NW_SORT_MSO)
    return nw_read_mso_atom (self);

  return sort == NW_SORT_PDL ? nw_read_sentence_atom (self) : nw_read_node_atom (self);
}

static NwFormula *
read_conjunction (NwReader *self, NwSort sort)
{
  return nw_read_list (self, nw_read_temporal_infix, sort, NW_TOKEN_AND, NW_FORMULA_AND);
}

/* Takes both formulas, of which @right may be NULL. */
static NwFormula *
join (NwFormulaKind kind, NwFormula *left, NwFormula *right)
{
  if (right != NULL)
    return nw_formula_new_binary (kind, left, right);

  nw_formula_unref (left);
  return NULL;
}

static NwFormula *
read_implication (NwReader *self, NwSort sort)
{
  NwFormula *left = nw_read_list (self, read_conjunction, sort, NW_TOKEN_OR, NW_FORMULA_OR);

  if (left == NULL || !nw_reader_accept_connective (self, NW_TOKEN_IMPLIES))
    return left;

  return join (NW_FORMULA_IMPLIES, left, nw_read_nested (self, read_implication, sort));
}

NwFormula *
nw_read_formula (NwReader *self, NwSort sort)
{
  const guint start = self->token.span.start;
  NwFormula *formula = read_implication (self, sort);

  while (formula != NULL && nw_reader_accept_connective (self, NW_TOKEN_IFF))
    formula = nw_reader_limit (self, join (NW_FORMULA_IFF, formula, read_implication (self, sort)),
                               start);

  return formula;
}

NwFormula *
nw_read_definition (NwReader *self, NwSort sort)
{
  const NwReadFunc read = sort == NW_SORT_PATH  ? nw_read_path
                          : sort == NW_SORT_LTL ? nw_read_temporal_sentence
                                                : nw_read_formula;
  g_autoptr (NwFormula) formula = nw_read_nested (self, read, sort);

  /* A name that starts a line is more likely a misspelled keyword, which the caller reports. */
  if (formula == NULL || self->token.kind == NW_TOKEN_END || nw_reader_is_at_keyword (self) ||
      (self->token.starts_line && self->token.kind == NW_TOKEN_NAME &&
       nw_token_is_name (&self->next)))
    return g_steal_pointer (&formula);

  if (self->token.kind == NW_TOKEN_CLOSE_PARENTHESIS)
    nw_reader_reject (self, _ ("this “)” closes nothing"));
  else
    reject_continuation (self, sort, _ ("expected an operator, or the end of the formula"));

  return NULL;
}
