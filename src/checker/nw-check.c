#include "checker/nw-check.h"

#include "checker/nw-coverage.h"
#include "checker/nw-searched-system.h"
#include "checker/nw-spelling.h"
#include "checker/nw-turns.h"
#include "checker/nw-witness.h"
#include "checker/program/nw-program-check.h"
#include "checker/unbounded/nw-unbounded.h"

NwResult *
nw_result_new (guint bound)
{
  NwResult *self = g_atomic_rc_box_new0 (NwResult);

  self->bound = bound;
  self->holds_up_to = NW_NONE;

  return self;
}

NwResult *
nw_result_ref (const NwResult *self)
{
  return g_atomic_rc_box_acquire ((NwResult *) self);
}

static void
clear_result (gpointer data)
{
  NwResult *self = data;

  if (self->original != NULL)
    {
      if (self->unmet_premise != NULL)
        nw_formula_unref ((NwFormula *) self->unmet_premise);
      g_clear_pointer (&self->example, nw_result_unref);
      nw_result_unref (self->original);
      return;
    }

  g_clear_error (&self->reason);
  g_free (self->rejection);
  g_clear_pointer (&self->witness, nw_word_unref);
  g_clear_pointer (&self->phases, g_array_unref);
  g_free (self->transitions);
  g_clear_pointer (&self->program_run, nw_system_unref);
  g_clear_pointer (&self->unreached, g_array_unref);
  if (self->obstacle.part != NULL)
    nw_formula_unref ((NwFormula *) self->obstacle.part);
}

void
nw_result_unref (NwResult *self)
{
  g_atomic_rc_box_release_full (self, clear_result);
}

static NwFinding
find (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache, NwBudget *budget)
{
  NwFinding finding = { .is_complete = TRUE, .holds_up_to = NW_NONE };

  if (!nw_query_is_plain_emptiness (query))
    return nw_take_turns (query, system, cache, budget);

  nw_unbounded_find_run (system, budget, &finding.witness.length, &finding.witness.transitions);
  return finding;
}

/* The result but for what the budget reports. */
static NwResult *
decide (const NwQuery *query, NwGrammarCache *cache, NwBudget *budget)
{
  NwResult *result = nw_result_new (query->bound);
  g_autoptr (NwSystem) system = nw_query_get_searched_system (query);
  g_auto (NwFinding) finding = { 0 };
  const NwFoundRun *run = &finding.witness;

  nw_budget_set_bound (budget, query->bound);
  finding = find (query, system, cache, budget);

  if (!nw_budget_is_exhausted (budget) && run->transitions != NULL)
    result->witness = nw_witness_confirm (query, system, run->transitions, budget);
  if (nw_budget_is_exhausted (budget))
    {
      result->holds_up_to = finding.holds_up_to;
      if (query->bound == NW_UNBOUNDED && finding.obstacle.part != NULL)
        result->obstacle =
            (NwObstacle){ finding.obstacle.kind, nw_formula_ref (finding.obstacle.part) };
      return result;
    }

  result->verdict = nw_query_kind_get_verdict (query->kind, run->length > 0);
  result->length = run->length <= NW_MAX_MEASURED_LENGTH ? run->length : 0;
  result->is_vacuous = result->verdict == NW_VERDICT_HOLDS && finding.is_vacuous;
  if (result->witness != NULL && query->system != NULL)
    result->transitions = g_array_steal (run->transitions, NULL);
  if (run->length > 0 || finding.is_complete)
    result->coverage = NW_COVERAGE_COMPLETE;

  return result;
}

NwResult *
nw_check_run (const NwQuery *query, const NwCheckOptions *options)
{
  NwCheckOptions limits = options != NULL ? *options : (NwCheckOptions){ 0 };
  g_autoptr (NwBudget) budget = NULL;
  NwResult *result;

  if (limits.timeout <= 0 && query->bound == NW_UNBOUNDED && !nw_query_is_plain_emptiness (query))
    limits.timeout = NW_DEFAULT_TIMEOUT;

  budget = nw_budget_new (&limits);
  result = query->kind == NW_QUERY_ACCEPTANCE
               ? nw_spelling_decide (query, budget)
               : nw_decide_with_translation (decide, query, limits.cache, budget);
  nw_budget_report (budget, result);

  return result;
}

static NwResult *
decide_coverage (const NwQuery *query, NwGrammarCache *cache, NwBudget *budget)
{
  NwResult *result = nw_result_new (query->bound);

  result->coverage = nw_coverage_find (query, budget);
  return result;
}

NwCoverage
nw_check_find_coverage (const NwQuery *query, const NwCheckOptions *options)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  g_autoptr (NwResult) result = nw_decide_with_translation (decide_coverage, query, NULL, budget);

  return result->coverage;
}

static NwResult *
decide_least_bound (const NwQuery *query, NwGrammarCache *cache, NwBudget *budget)
{
  NwQuery bounded = *query;

  for (;; bounded.bound++)
    {
      g_autoptr (NwResult) result = decide (&bounded, cache, budget);
      gboolean is_last = result->verdict == NW_VERDICT_UNKNOWN || bounded.bound == NW_MAX_BOUND ||
                         nw_verdict_has_witness (result->verdict);

      /* A limit that is reached here leaves the next bound unknown, and not this one. What holds
       * vacuously may yet do so for a better reason at a larger one. */
      if (!is_last && result->is_vacuous)
        result->coverage = nw_coverage_find_by_pops (&bounded, budget);
      else if (!is_last && result->coverage != NW_COVERAGE_COMPLETE)
        result->coverage = nw_coverage_find (&bounded, budget);

      if (is_last || result->coverage == NW_COVERAGE_COMPLETE)
        return g_steal_pointer (&result);
    }
}

NwResult *
nw_check_find_least_bound (const NwQuery *query, const NwCheckOptions *options)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  NwQuery first = *query;
  NwResult *result;

  if (query->kind == NW_QUERY_ACCEPTANCE)
    return nw_check_run (query, options);

  first.bound = 0;
  result = nw_decide_with_translation (decide_least_bound, &first,
                                       options != NULL ? options->cache : NULL, budget);
  nw_budget_report (budget, result);

  return result;
}
