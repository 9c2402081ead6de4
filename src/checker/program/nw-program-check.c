#include "checker/program/nw-program-check.h"

#include "checker/nw-witness.h"
#include "checker/program/nw-blame.h"
#include "checker/program/nw-translation.h"

/* A smaller system is not what made a check run out. */
#define MANY_STATES 100000

static void
blame_variables (const NwTranslation *translation, const NwSystem *system, NwBudget *budget)
{
  if (system == NULL || system->n_states >= MANY_STATES)
    nw_blame_variables (nw_translation_get_exploration (translation), budget);
}

/* The witness is checked once more, on values of which none was forgotten. */
static void
execute_witness (NwResult *result, NwTranslation *translation, const NwQuery *query,
                 NwBudget *budget)
{
  g_autoptr (NwWord) found = g_steal_pointer (&result->witness);
  const guint length = nw_word_get_length (found);
  g_autoptr (NwExecution) execution =
      nw_translation_replay (translation, query->system, result->transitions, length);
  g_autoptr (GArray) transitions = g_array_sized_new (FALSE, FALSE, sizeof (guint), length);
  NwQuery answered = *query;

  answered.bound = result->bound;
  g_clear_pointer (&result->transitions, g_free);
  if (execution == NULL)
    return;

  for (guint position = 0; position < length; position++)
    g_array_append_val (transitions, position);
  result->program_run = nw_execution_build_system (
      execution, query->counts_prefixes || nw_execution_has_ended (execution));
  result->witness = nw_witness_confirm (&answered, result->program_run, transitions, budget);
  if (result->witness != NULL)
    result->transitions = g_array_steal (transitions, NULL);
}

NwResult *
nw_decide_with_translation (NwSystemDecider decide, const NwQuery *query, NwGrammarCache *cache,
                            NwBudget *budget)
{
  g_autoptr (GPtrArray) facts = g_ptr_array_new ();
  g_autoptr (NwTranslation) translation = NULL;
  g_autoptr (NwSystem) system = NULL;
  g_autoptr (NwResult) result = NULL;
  NwQuery translated = *query;

  if (query->program == NULL)
    return decide (query, cache, budget);

  nw_formula_collect_facts (query->sentence, facts);
  nw_formula_collect_facts (query->assumption, facts);
  nw_budget_set_bound (budget, query->bound);
  translation = nw_translation_new (query->program, facts, budget);
  translated.system = system = nw_translation_build_system (translation, FALSE);
  translated.program = NULL;

  /* The system is this check's alone, so nothing of it goes into the cache. */
  result = system != NULL ? decide (&translated, NULL, budget) : nw_result_new (query->bound);
  if (result->witness != NULL)
    execute_witness (result, translation, &translated, budget);
  if (system != NULL)
    result->unreached = nw_translation_list_unreached (translation);

  if (nw_budget_is_exhausted (budget) && nw_verdict_has_witness (result->verdict))
    {
      result->verdict = NW_VERDICT_UNKNOWN;
      result->coverage = NW_COVERAGE_UNDETERMINED;
      result->length = 0;
    }
  blame_variables (translation, system, budget);

  return g_steal_pointer (&result);
}

NwSystem *
nw_program_compile (const NwProgram *program, const NwCheckOptions *options, GError **error)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  g_autoptr (GPtrArray) facts = g_ptr_array_new ();
  g_autoptr (NwTranslation) translation = nw_translation_new (program, facts, budget);
  NwSystem *system = nw_translation_build_system (translation, TRUE);

  blame_variables (translation, system, budget);
  nw_budget_check (budget, error);

  return system;
}
