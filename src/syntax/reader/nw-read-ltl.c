/* The temporal operators. Their letters are ordinary names everywhere but in an `ltl`. */

#include <glib/gi18n.h>

#include "core/nw-temporal.h"
#include "syntax/reader/nw-read-formula.h"

/* The letters of the operators that the token stands for, or NULL. */
static const char *
get_letters (const NwReader *self)
{
  if (!self->is_temporal)
    return NULL;
  if (self->token.kind == NW_TOKEN_EVENTUALLY || self->token.kind == NW_TOKEN_ALWAYS)
    return self->token.kind == NW_TOKEN_EVENTUALLY ? "F" : "G";

  return self->token.kind == NW_TOKEN_NAME && nw_name_spells_temporal (self->token.name)
             ? self->token.name
             : NULL;
}

static guint
count_operands (const NwReader *self)
{
  const char *letters = get_letters (self);

  return letters != NULL ? nw_temporal_get_info (nw_temporal_find (letters[0]))->n_operands : 0;
}

gboolean
nw_reader_is_at_temporal (const NwReader *self)
{
  return count_operands (self) > 0;
}

gboolean
nw_reader_is_at_temporal_infix (const NwReader *self)
{
  return count_operands (self) == 2;
}

NwFormula *
nw_read_temporal_prefix (NwReader *self)
{
  const char *letters = get_letters (self);
  const NwToken token = self->token;
  const gboolean is_infix = nw_reader_is_at_temporal_infix (self);
  NwFormula *formula;

  nw_reader_advance (self);
  if (is_infix || (token.kind == NW_TOKEN_NAME && !nw_reader_is_at_operand (self)))
    {
      nw_reader_fail (self, token.span,
                      is_infix
                          ? _ ("“%s” needs a formula on each side; the label is written \"%s\"")
                          : _ ("“%s” needs a formula after it; the label is written \"%s\""),
                      letters, letters);
      return NULL;
    }

  formula = nw_read_nested (self, nw_read_operand, NW_SORT_NODE);
  for (gsize i = strlen (letters); i > 0 && formula != NULL; i--)
    formula = nw_reader_limit (
        self, nw_formula_new_temporal (nw_temporal_find (letters[i - 1]), formula, NULL),
        token.span.start);

  return formula;
}

NwFormula *
nw_read_temporal_infix (NwReader *self, NwSort sort)
{
  g_autoptr (NwFormula) left = nw_read_operand (self, sort);
  NwTemporal temporal;
  NwFormula *right;

  if (left == NULL || !nw_reader_is_at_temporal_infix (self))
    return g_steal_pointer (&left);

  temporal = nw_temporal_find (self->token.name[0]);
  nw_reader_advance (self);
  right = nw_read_nested (self, nw_read_temporal_infix, sort);

  return right != NULL ? nw_formula_new_temporal (temporal, g_steal_pointer (&left), right) : NULL;
}

NwFormula *
nw_read_temporal_sentence (NwReader *self, NwSort sort)
{
  NwFormula *node;

  self->is_temporal = TRUE;
  node = nw_read_nested (self, nw_read_formula, NW_SORT_NODE);
  self->is_temporal = FALSE;

  return node != NULL ? nw_formula_new_temporal (NW_TEMPORAL_SENTENCE, node, NULL) : NULL;
}

gboolean
nw_reader_is_at_foreign_temporal (const NwReader *self)
{
  static const char *const words[] = {
    "always", "eventually", "until", "release", "V",  "A",  "E",
    "AG",     "AF",         "AX",    "EG",      "EF", "EX", NULL,
  };

  return self->token.kind == NW_TOKEN_NAME && g_strv_contains (words, self->token.name);
}

NwFormula *
nw_reader_reject_foreign_temporal (NwReader *self, NwSpan span)
{
  nw_reader_fail (self, span,
                  _ ("an “ltl” is about every run, and its operators are letters: G for always, F "
                     "for eventually, X for next, U for until, R for release"));
  return NULL;
}

gboolean
nw_reader_accept_connective (NwReader *self, NwTokenKind kind)
{
  static const struct
  {
    NwTokenKind kind;
    const char *spelling;
  } others[] = {
    { NW_TOKEN_AND, "&&" },    { NW_TOKEN_OR, "||" },   { NW_TOKEN_IMPLIES, "->" },
    { NW_TOKEN_IMPLIES, "→" }, { NW_TOKEN_IFF, "<->" }, { NW_TOKEN_IFF, "↔" },
  };
  const guint start = self->token.span.start;

  for (guint i = 0; self->is_temporal && i < G_N_ELEMENTS (others); i++)
    if (others[i].kind == kind && g_str_has_prefix (self->text + start, others[i].spelling))
      {
        while (self->token.kind != NW_TOKEN_END &&
               self->consumed < start + strlen (others[i].spelling))
          nw_reader_advance (self);
        return TRUE;
      }

  return nw_reader_accept (self, kind);
}
