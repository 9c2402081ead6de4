#include "checker/nw-claim.h"

/* Looks through names, temporal operators, negations, and a sentence's `E` or `A`. */
static NwClaim
unwrap (NwClaim claim)
{
  for (;;)
    {
      const NwFormula *formula = claim.formula;
      const NwFormulaKind kind = formula->kind;

      if (kind == NW_FORMULA_NOT)
        claim.value = !claim.value;
      else if (kind == NW_FORMULA_SOMEWHERE || kind == NW_FORMULA_EVERYWHERE)
        claim.reach = (kind == NW_FORMULA_SOMEWHERE) == claim.value ? NW_REACH_SOMEWHERE
                                                                    : NW_REACH_EVERYWHERE;
      else if (kind != NW_FORMULA_REFERENCE && kind != NW_FORMULA_TEMPORAL)
        return claim;

      claim.formula = kind == NW_FORMULA_TEMPORAL ? formula->expansion : formula->children[0];
    }
}

static gboolean
can_split (const NwClaim *claim, gboolean into_conjuncts)
{
  const NwFormulaKind kind = claim->formula->kind;

  if (kind != NW_FORMULA_AND && kind != NW_FORMULA_OR && kind != NW_FORMULA_IMPLIES)
    return FALSE;
  if (claim->reach == (into_conjuncts ? NW_REACH_SOMEWHERE : NW_REACH_EVERYWHERE))
    return FALSE;

  return ((kind == NW_FORMULA_AND) == claim->value) == into_conjuncts;
}

/* A long list of atoms is cheaper as one claim than as many. */
static gboolean
is_worth_splitting (const NwFormula *formula)
{
  guint n_large = 0;

  for (guint i = 0; i < formula->n_children; i++)
    if (formula->children[i]->depth > 3)
      n_large++;

  return formula->n_children <= 8 || n_large * 2 > formula->n_children;
}

static void
split (NwClaim claim, gboolean into_conjuncts, GArray *parts)
{
  claim = unwrap (claim);

  if (!can_split (&claim, into_conjuncts) || !is_worth_splitting (claim.formula))
    {
      nw_formula_ref (claim.formula);
      g_array_append_val (parts, claim);
      return;
    }

  for (guint i = 0; i < claim.formula->n_children; i++)
    {
      const gboolean is_premise = claim.formula->kind == NW_FORMULA_IMPLIES && i == 0;

      split ((NwClaim){ claim.formula->children[i], claim.value != is_premise, claim.reach },
             into_conjuncts, parts);
    }
}

static gboolean
is_loop (const NwFormula *part)
{
  return part->kind == NW_FORMULA_LOOP;
}

static int
compare_claims (gconstpointer first, gconstpointer second)
{
  const NwClaim *a = first;
  const NwClaim *b = second;
  const gboolean has_loop = nw_formula_find (a->formula, is_loop) != NULL;

  if (a->reach != b->reach)
    return a->reach < b->reach ? -1 : 1;
  if (has_loop != (nw_formula_find (b->formula, is_loop) != NULL))
    return has_loop ? 1 : -1;

  return (a->formula->size > b->formula->size) - (a->formula->size < b->formula->size);
}

static gboolean
is_move (const NwFormula *part)
{
  return part->kind == NW_FORMULA_STEP || part->kind == NW_FORMULA_TEMPORAL;
}

/* Each claim that some event occurs doubles a grammar, which no merging undoes. As one claim they
 * take one filter, which as the last stops at its first word. */
static void
join_occurrences (GArray *conjuncts)
{
  g_autoptr (GPtrArray) occurrences = g_ptr_array_new ();
  NwClaim joined = { NULL, TRUE, NW_REACH_WORD };

  for (guint i = conjuncts->len; i-- > 0;)
    {
      const NwClaim *claim = &g_array_index (conjuncts, NwClaim, i);
      NwFormula *event;

      if (claim->reach != NW_REACH_SOMEWHERE || nw_formula_find (claim->formula, is_move) != NULL)
        continue;

      event = nw_formula_ref (claim->formula);
      if (!claim->value)
        event = nw_formula_new_unary (NW_FORMULA_NOT, event);
      g_ptr_array_insert (occurrences, 0, nw_formula_new_unary (NW_FORMULA_SOMEWHERE, event));
      g_array_remove_index (conjuncts, i);
    }

  if (occurrences->len == 0)
    return;

  joined.formula =
      nw_formula_new_list (NW_FORMULA_AND, (NwFormula **) occurrences->pdata, occurrences->len);
  g_array_append_val (conjuncts, joined);
}

static void
clear_claim (gpointer claim)
{
  nw_formula_unref ((NwFormula *) ((NwClaim *) claim)->formula);
}

static GArray *
list_parts (const NwClaim *self, gboolean into_conjuncts)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (NwClaim));

  g_array_set_clear_func (parts, clear_claim);
  split (*self, into_conjuncts, parts);
  if (into_conjuncts && parts->len > 1)
    join_occurrences (parts);
  g_array_sort (parts, compare_claims);

  return parts;
}

GArray *
nw_claim_list_conjuncts (const NwClaim *self)
{
  return list_parts (self, TRUE);
}

GArray *
nw_claim_list_disjuncts (const NwClaim *self)
{
  return list_parts (self, FALSE);
}
