#include "checker/unbounded/nw-run-search.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-strategies.h"

/* The steps that looking for a shorter run may take, besides as many as the verdict took. More are
 * well spent if the run is too long to be shown. */
#define SHORTENING_STEPS 200000
#define RESCUE_STEPS 1000000

gboolean
nw_saturation_unfold (NwSaturation *saturation, NwFoundRun *run)
{
  NwRunTerms *terms = &nw_saturation_get_summaries (saturation)->terms;
  const NwBudget *budget = nw_arena_get_budget (terms->arena);
  NwRunTerm term;

  if (nw_budget_is_exhausted (budget) || !nw_saturation_get_run (saturation, &term))
    return FALSE;

  run->length = nw_run_terms_measure (terms, term);
  if (run->length <= NW_MAX_WITNESS_LENGTH)
    run->transitions = nw_run_terms_unfold (terms, term);
  if (nw_budget_is_exhausted (budget))
    nw_found_run_clear (run);

  return !nw_budget_is_exhausted (budget);
}

NwFoundRun
nw_machine_find_shorter_run (NwMachine *self, const NwFoundRun *run, guint64 steps)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwSaturation) saturation = NULL;
  NwFoundRun other = { 0 };

  if (run->length <= 1 || !nw_system_has_operation (self->system, NW_OP_PUSH2))
    return other;

  nw_budget_begin_phase (budget, "shorten", _ ("Looking for a shorter run"));
  nw_budget_begin_attempt (budget,
                           steps + (run->transitions != NULL ? SHORTENING_STEPS : RESCUE_STEPS));
  saturation =
      nw_saturation_new (self, NW_STRATEGY_SHORT, MIN (run->length - 1, NW_MAX_WITNESS_LENGTH));
  nw_saturation_advance (saturation, G_MAXUINT64);
  nw_saturation_unfold (saturation, &other);

  if (!nw_budget_end_attempt (budget) || other.length >= run->length)
    nw_found_run_clear (&other);

  return other;
}

gboolean
nw_machine_find_short_run (NwMachine *self, NwFoundRun *run)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  const guint64 steps_before = nw_budget_get_steps (budget);
  g_auto (NwStrategies) strategies = { self };
  g_auto (NwFoundRun) shorter = { 0 };

  nw_budget_begin_phase (budget, "saturate", _ ("Summarising all runs"));
  if (!nw_saturation_unfold (nw_strategies_advance (&strategies, G_MAXUINT64), run))
    return FALSE;

  nw_strategies_clear (&strategies);
  shorter = nw_machine_find_shorter_run (self, run, nw_budget_get_steps (budget) - steps_before);
  if (shorter.transitions != NULL)
    nw_found_run_move (run, &shorter);

  return TRUE;
}
