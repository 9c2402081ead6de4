#include "checker/unbounded/nw-run-search.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-strategies.h"

/* The steps that looking for a shorter run may take, besides as many as the verdict took. More are
 * well spent if the run is too long to be shown. */
#define SHORTENING_STEPS 200000
#define RESCUE_STEPS 1000000

/* @saturation is over. */
static NwRunSearchResult
get_result (const NwRunSearch *self, NwSaturation *saturation, NwBudget *budget)
{
  NwSummaries *tables = nw_saturation_get_summaries (saturation);
  NwRunSearchResult result = { 0 };
  NwRunTerm run = NW_EMPTY_RUN;

  if (nw_budget_is_exhausted (budget))
    return result;

  result.is_found = nw_saturation_get_run (saturation, &run);
  if (result.is_found)
    {
      result.length = nw_run_terms_measure (&tables->terms, run);
      if (result.length <= NW_MAX_WITNESS_LENGTH)
        result.transitions = nw_run_terms_unfold (&tables->terms, run);
    }
  else if (self->letters != NULL)
    for (guint node = 0; node < tables->nodes.length && nw_budget_spend (budget, 1); node++)
      result.n_letters_read =
          MAX (result.n_letters_read, nw_saturation_get_n_letters_read (saturation, node));

  return result;
}

static void
shorten (const NwRunSearch *self, NwRunSearchResult *result, guint64 steps, NwBudget *budget)
{
  g_autoptr (NwSaturation) saturation = NULL;
  NwRunSearchResult other;

  nw_budget_begin_phase (budget, "shorten", _ ("Looking for a shorter run"));
  nw_budget_begin_attempt (budget,
                           steps + (result->transitions != NULL ? SHORTENING_STEPS : RESCUE_STEPS));
  saturation = nw_saturation_new (self, NW_STRATEGY_SHORT,
                                  MIN (result->length - 1, NW_MAX_WITNESS_LENGTH), budget);
  nw_saturation_advance (saturation, G_MAXUINT64);
  other = get_result (self, saturation, budget);

  if (nw_budget_end_attempt (budget) && other.is_found && other.length < result->length)
    {
      g_clear_pointer (&result->transitions, g_array_unref);
      *result = other;
    }
  else
    g_clear_pointer (&other.transitions, g_array_unref);
}

NwRunSearchResult
nw_run_search_decide (const NwRunSearch *self, NwBudget *budget)
{
  const guint64 steps_before = nw_budget_get_steps (budget);
  NwSaturation *winner;
  NwRunSearchResult result;

  nw_budget_begin_phase (budget, "saturate", _ ("Summarising all runs"));
  winner = nw_race_strategies (self, budget);
  result = get_result (self, winner, budget);
  nw_saturation_free (winner);

  if (!nw_budget_is_exhausted (budget) && result.length > 1 &&
      nw_system_makes_copies (self->system))
    shorten (self, &result, nw_budget_get_steps (budget) - steps_before, budget);

  if (nw_budget_is_exhausted (budget))
    {
      g_clear_pointer (&result.transitions, g_array_unref);
      result.is_found = FALSE;
    }

  return result;
}
