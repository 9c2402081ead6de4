/* No run meets the premise p of `… p => q …` just if the sentence also holds with `false` for q. If
 * it does not, the counterexample is a run that meets p, and so shows the sentence at work. */

#include "checker/nw-vacuity.h"

#define MAX_PREMISES 6
#define MIN_SECONDS 1.0

typedef struct
{
  const NwFormula *premise;
  NwFormula *denial; /* says, in the place of the formula in hand, that the premise is never met */
} Premise;

static void
clear_premise (gpointer data)
{
  nw_formula_unref (((Premise *) data)->denial);
}

/* Whether @formula asserts its last child, wherever it looks. */
static gboolean
asserts_last_child (const NwFormula *formula)
{
  return formula->kind == NW_FORMULA_EVERYWHERE || formula->kind == NW_FORMULA_FORALL ||
         formula->kind == NW_FORMULA_REFERENCE || formula->kind == NW_FORMULA_IMPLIES ||
         formula->kind == NW_FORMULA_BOX || formula->temporal == NW_TEMPORAL_SENTENCE ||
         formula->temporal == NW_TEMPORAL_ALWAYS;
}

/* Takes @child. */
static NwFormula *
replace_last_child (const NwFormula *formula, NwFormula *child)
{
  const NwFormula *children[2] = { child, child };
  NwFormula model = *formula;

  if (formula->n_children == 2)
    children[0] = nw_formula_ref (formula->children[0]);
  model.children = children;

  return nw_formula_new (&model);
}

/* Outer premises come before those that depend on them. */
static void
collect_premises (const NwFormula *formula, GArray *premises)
{
  guint first_inner;

  if (premises->len == MAX_PREMISES)
    return;

  for (guint i = 0; formula->kind == NW_FORMULA_AND && i < formula->n_children; i++)
    collect_premises (formula->children[i], premises);
  if (!asserts_last_child (formula))
    return;

  /* `p => false` means to say that p is never met. */
  if (formula->kind == NW_FORMULA_IMPLIES && formula->children[1]->kind != NW_FORMULA_FALSE)
    {
      const Premise own = { formula->children[0],
                            replace_last_child (formula, nw_formula_new_constant (FALSE)) };

      g_array_append_val (premises, own);
    }

  first_inner = premises->len;
  collect_premises (formula->children[formula->n_children - 1], premises);
  for (guint i = first_inner; i < premises->len; i++)
    {
      Premise *inner = &g_array_index (premises, Premise, i);

      inner->denial = replace_last_child (formula, inner->denial);
    }
}

/* Takes the time that it spends from @options. */
static NwResult *
ask (const NwQuery *query, NwCheckOptions *options)
{
  NwResult *answer = nw_check_run (query, options);

  options->timeout = MAX (options->timeout - answer->seconds, G_MINDOUBLE);

  return answer;
}

/* The longer witness meets more premises, as a rule. */
static void
offer_example (NwResult *self, const NwResult *answer)
{
  if (answer->witness == NULL || (self->example != NULL && self->example->length >= answer->length))
    return;

  g_clear_pointer (&self->example, nw_result_unref);
  self->example = nw_result_ref (answer);
}

gboolean
nw_result_can_be_examined (const NwResult *result)
{
  return result->verdict == NW_VERDICT_HOLDS && !result->is_vacuous && result->original == NULL;
}

NwResult *
nw_result_examine (const NwResult *result, const NwQuery *query, gboolean wants_example,
                   const NwCheckOptions *options)
{
  g_autoptr (GArray) premises = g_array_new (FALSE, FALSE, sizeof (Premise));
  NwResult *self = g_atomic_rc_box_dup (sizeof *result, (NwResult *) result);
  NwCheckOptions limits = *options;
  NwQuery question = *query;

  self->original = nw_result_ref (result);
  limits.timeout = MAX (result->seconds, MIN_SECONDS);
  limits.progress = NULL;
  limits.skips_shortening = !wants_example;
  g_array_set_clear_func (premises, clear_premise);
  collect_premises (query->sentence, premises);

  for (guint i = 0; i < premises->len && self->unmet_premise == NULL; i++)
    {
      g_autoptr (NwResult) answer = NULL;

      question.sentence = g_array_index (premises, Premise, i).denial;
      answer = ask (&question, &limits);
      if (answer->verdict == NW_VERDICT_HOLDS)
        self->unmet_premise = nw_formula_ref (g_array_index (premises, Premise, i).premise);
      else if (wants_example)
        offer_example (self, answer);
    }

  if (self->unmet_premise != NULL)
    g_clear_pointer (&self->example, nw_result_unref);
  else if (wants_example && premises->len == 0)
    {
      g_autoptr (NwResult) any_run = NULL;

      question.kind = NW_QUERY_NONEMPTINESS;
      question.sentence = NULL;
      any_run = ask (&question, &limits);
      offer_example (self, any_run);
    }

  return self;
}
