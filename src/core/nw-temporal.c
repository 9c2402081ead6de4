#include "core/nw-temporal.h"

static const NwTemporalInfo infos[] = {
  [NW_TEMPORAL_NEXT] = { 'X', 1, NW_STEP_NEXT },
  [NW_TEMPORAL_EVENTUALLY] = { 'F', 1, NW_STEP_NEXT },
  [NW_TEMPORAL_ALWAYS] = { 'G', 1, NW_STEP_NEXT, TRUE },
  [NW_TEMPORAL_UNTIL] = { 'U', 2, NW_STEP_NEXT },
  [NW_TEMPORAL_WEAK_UNTIL] = { 'W', 2, NW_STEP_NEXT, TRUE },
  [NW_TEMPORAL_RELEASE] = { 'R', 2, NW_STEP_NEXT, TRUE },
  [NW_TEMPORAL_YESTERDAY] = { 'Y', 1, NW_STEP_PREV },
  [NW_TEMPORAL_ONCE] = { 'O', 1, NW_STEP_PREV },
  [NW_TEMPORAL_HISTORICALLY] = { 'H', 1, NW_STEP_PREV, TRUE },
  [NW_TEMPORAL_SINCE] = { 'S', 2, NW_STEP_PREV },
};

const NwTemporalInfo *
nw_temporal_get_info (NwTemporal temporal)
{
  g_assert (temporal != NW_TEMPORAL_NONE && temporal != NW_TEMPORAL_SENTENCE);

  return &infos[temporal];
}

NwTemporal
nw_temporal_find (char letter)
{
  for (NwTemporal temporal = NW_TEMPORAL_NEXT; temporal < G_N_ELEMENTS (infos); temporal++)
    if (infos[temporal].letter == letter)
      return temporal;

  return NW_TEMPORAL_NONE;
}

gboolean
nw_name_spells_temporal (const char *name)
{
  for (const char *at = name; *at != '\0'; at++)
    {
      const NwTemporal temporal = nw_temporal_find (*at);

      if (temporal == NW_TEMPORAL_NONE || (infos[temporal].n_operands == 2 && name[1] != '\0'))
        return FALSE;
    }

  return *name != '\0';
}

NwFormula *
nw_formula_new_temporal (NwTemporal temporal, NwFormula *left, NwFormula *right)
{
  const NwFormula *children[] = { left, right };

  return nw_formula_new (&(NwFormula){ .kind = NW_FORMULA_TEMPORAL,
                                       .temporal = temporal,
                                       .children = children,
                                       .n_children = right != NULL ? 2 : 1 });
}

static NwFormula *
new_not (NwFormula *formula)
{
  return nw_formula_new_unary (NW_FORMULA_NOT, formula);
}

/* That the event is labelled and @goal holds; or, if @is_universal, that it holds if labelled. */
static NwFormula *
at_labelled_event (gboolean is_universal, NwFormula *goal)
{
  return nw_formula_new_binary (is_universal ? NW_FORMULA_IMPLIES : NW_FORMULA_AND,
                                new_not (nw_formula_new_label (NULL, NULL)), goal);
}

static NwFormula *
new_modality (gboolean is_universal, NwFormula *path, NwFormula *goal)
{
  return nw_formula_new_binary (is_universal ? NW_FORMULA_BOX : NW_FORMULA_DIAMOND, path,
                                at_labelled_event (is_universal, goal));
}

/* Goes past unlabelled events, and those at which the optional @passable holds. */
static NwFormula *
new_walk (NwStep direction, NwFormula *passable)
{
  NwFormula *test = nw_formula_new_label (NULL, NULL);

  if (passable != NULL)
    test = nw_formula_new_binary (NW_FORMULA_OR, test, passable);
  test = nw_formula_new_unary (NW_FORMULA_TEST, test);

  return nw_formula_new_unary (
      NW_FORMULA_STAR,
      nw_formula_new_binary (NW_FORMULA_SEQUENCE, test, nw_formula_new_step (direction)));
}

static NwFormula *
expand_operator (const NwFormula *formula)
{
  const NwTemporalInfo *info = nw_temporal_get_info (formula->temporal);
  const NwFormula *left = formula->children[0];
  const NwFormula *right = formula->children[formula->n_children - 1];
  NwFormula *goal = nw_formula_ref (right);
  NwFormula *path;

  switch (formula->temporal)
    {
    case NW_TEMPORAL_NEXT:
    case NW_TEMPORAL_YESTERDAY:
      path = nw_formula_new_binary (NW_FORMULA_SEQUENCE, nw_formula_new_step (info->direction),
                                    new_walk (info->direction, NULL));
      break;
    case NW_TEMPORAL_UNTIL:
    case NW_TEMPORAL_SINCE:
      path = new_walk (info->direction, nw_formula_ref (left));
      break;
    case NW_TEMPORAL_WEAK_UNTIL:
      path = new_walk (info->direction, new_not (nw_formula_ref (right)));
      goal = nw_formula_new_binary (NW_FORMULA_OR, nw_formula_ref (left), goal);
      break;
    case NW_TEMPORAL_RELEASE:
      path = new_walk (info->direction, new_not (nw_formula_ref (left)));
      break;
    default:
      path = nw_formula_new_unary (NW_FORMULA_STAR, nw_formula_new_step (info->direction));
    }

  return new_modality (info->is_universal, path, goal);
}

/* A sentence is taken apart at its top, so that the checker can treat each part alone, and `G` and
 * `F` there cost no modality. */
static NwFormula *
expand_sentence (const NwFormula *node)
{
  const gboolean is_universal =
      node->kind == NW_FORMULA_BOX ||
      (node->kind == NW_FORMULA_TEMPORAL && nw_temporal_get_info (node->temporal)->is_universal);
  const NwFormulaKind quantifier = is_universal ? NW_FORMULA_EVERYWHERE : NW_FORMULA_SOMEWHERE;
  NwFormula *is_first;

  if (node->kind == NW_FORMULA_REFERENCE)
    return expand_sentence (node->children[0]);

  if (nw_formula_is_connective (node))
    {
      g_autofree const NwFormula **parts = g_new (const NwFormula *, node->n_children);

      for (guint i = 0; i < node->n_children; i++)
        parts[i] = expand_sentence (node->children[i]);
      return nw_formula_new (
          &(NwFormula){ .kind = node->kind, .children = parts, .n_children = node->n_children });
    }

  if (node->temporal == NW_TEMPORAL_ALWAYS || node->temporal == NW_TEMPORAL_EVENTUALLY)
    return nw_formula_new_unary (
        quantifier, at_labelled_event (is_universal, nw_formula_ref (node->children[0])));

  is_first = new_not (
      nw_formula_new_temporal (NW_TEMPORAL_YESTERDAY, nw_formula_new_constant (TRUE), NULL));
  return nw_formula_new_unary (
      quantifier,
      at_labelled_event (is_universal,
                         nw_formula_new_binary (is_universal ? NW_FORMULA_IMPLIES : NW_FORMULA_AND,
                                                is_first, nw_formula_ref (node))));
}

NwFormula *
nw_temporal_expand (const NwFormula *formula)
{
  return formula->temporal == NW_TEMPORAL_SENTENCE ? expand_sentence (formula->children[0])
                                                   : expand_operator (formula);
}

static gboolean
looks_ahead (const NwFormula *part)
{
  if (part->kind == NW_FORMULA_TEMPORAL)
    return nw_step_is_forward (nw_temporal_get_info (part->temporal)->direction);

  return part->kind == NW_FORMULA_STEP && nw_step_is_forward (part->step);
}

gboolean
nw_sentence_is_invariant (const NwFormula *sentence)
{
  if (sentence->temporal == NW_TEMPORAL_ALWAYS)
    return nw_formula_find (sentence->children[0], looks_ahead) == NULL;
  if (sentence->kind != NW_FORMULA_AND && sentence->kind != NW_FORMULA_REFERENCE &&
      sentence->temporal != NW_TEMPORAL_SENTENCE)
    return FALSE;

  for (guint i = 0; i < sentence->n_children; i++)
    if (!nw_sentence_is_invariant (sentence->children[i]))
      return FALSE;

  return TRUE;
}
