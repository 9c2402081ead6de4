#include "checker/nw-check.h"

#include "checker/nw-coverage.h"
#include "checker/nw-race.h"
#include "checker/nw-searched-system.h"
#include "checker/nw-witness.h"
#include "checker/unbounded/nw-unbounded.h"

NwResult *
nw_result_ref (const NwResult *self)
{
  return g_atomic_rc_box_acquire ((NwResult *) self);
}

static void
clear_result (gpointer data)
{
  NwResult *self = data;

  g_clear_error (&self->reason);
  g_clear_pointer (&self->witness, nw_word_unref);
  g_clear_pointer (&self->phases, g_array_unref);
  g_free (self->transitions);
}

void
nw_result_unref (NwResult *self)
{
  g_atomic_rc_box_release_full (self, clear_result);
}

static NwFoundRun
find_witness (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache, NwBudget *budget,
              gboolean *has_runs)
{
  NwFoundRun run = { 0 };

  if (query->bound != NW_UNBOUNDED)
    return nw_race_for_witness (query, system, cache, budget, has_runs);

  nw_unbounded_find_run (system, budget, &run.length, &run.transitions);
  return run;
}

/* The result but for what the budget reports. */
static NwResult *
decide (const NwQuery *query, const NwCheckOptions *options, NwBudget *budget)
{
  NwResult *result = g_atomic_rc_box_new0 (NwResult);
  g_autoptr (NwSystem) system = nw_query_get_searched_system (query);
  g_auto (NwFoundRun) run = { 0 };
  gboolean has_runs = TRUE;

  result->bound = query->bound;
  nw_budget_set_bound (budget, query->bound);
  run = find_witness (query, system, options != NULL ? options->cache : NULL, budget, &has_runs);

  if (!nw_budget_is_exhausted (budget) && run.transitions != NULL)
    result->witness = nw_witness_confirm (query, system, run.transitions, budget);
  if (nw_budget_is_exhausted (budget))
    return result;

  result->verdict = nw_query_kind_get_verdict (query->kind, run.length > 0);
  result->length = run.length <= NW_MAX_MEASURED_LENGTH ? run.length : 0;
  result->is_vacuous = result->verdict == NW_VERDICT_HOLDS && !has_runs;
  if (result->witness != NULL && query->system != NULL)
    result->transitions = g_array_steal (run.transitions, NULL);
  if (run.length > 0 || query->bound == NW_UNBOUNDED)
    result->coverage = NW_COVERAGE_COMPLETE;

  return result;
}

NwResult *
nw_check_run (const NwQuery *query, const NwCheckOptions *options)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  NwResult *result = decide (query, options, budget);

  nw_budget_report (budget, result);
  return result;
}

NwCoverage
nw_check_find_coverage (const NwQuery *query, const NwCheckOptions *options)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);

  return nw_coverage_find (query, budget);
}

NwResult *
nw_check_find_least_bound (const NwQuery *query, const NwCheckOptions *options)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  NwQuery bounded = *query;

  for (bounded.bound = 0;; bounded.bound++)
    {
      g_autoptr (NwResult) result = decide (&bounded, options, budget);
      gboolean is_last = result->verdict == NW_VERDICT_UNKNOWN || bounded.bound == NW_MAX_BOUND ||
                         nw_verdict_has_witness (result->verdict);

      /* A limit that is reached here leaves the next bound unknown, and not this one. */
      if (!is_last)
        result->coverage = nw_coverage_find (&bounded, budget);

      if (is_last || result->coverage == NW_COVERAGE_COMPLETE)
        {
          nw_budget_report (budget, result);
          return g_steal_pointer (&result);
        }
    }
}
