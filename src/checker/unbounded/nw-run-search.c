#include "checker/unbounded/nw-run-search.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-saturation.h"

/* The steps that looking for a shorter run may take, besides as many as the verdict took. More are
 * well spent if the run is too long to be shown. */
#define SHORTENING_STEPS 200000
#define RESCUE_STEPS 1000000

static NwRunSearchResult
search_once (const NwRunSearch *self, NwAim aim, guint64 max_cost, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwSaturation *saturation = nw_saturation_run (self, aim, max_cost, arena);
  NwRunSearchResult result = { 0 };
  NwRunTerms *terms;
  NwRunTerm run;

  if (nw_budget_is_exhausted (budget))
    return result;

  result.is_found = nw_saturation_get_run (saturation, &terms, &run);
  if (result.is_found)
    {
      result.length = nw_run_terms_measure (terms, run);
      if (result.length <= NW_MAX_WITNESS_LENGTH)
        result.transitions = nw_run_terms_unfold (terms, run);
    }
  else if (self->letters != NULL)
    for (guint node = 0; node < nw_saturation_get_n_nodes (saturation); node++)
      result.n_letters_read =
          MAX (result.n_letters_read, nw_saturation_get_place (saturation, node).n_letters_read);

  return result;
}

/* Without copies there are no holes, and the first run found is a shortest one. */
static gboolean
makes_copies (const NwSystem *system)
{
  for (guint i = 0; i < system->n_transitions; i++)
    if (system->transitions[i].event.operation == NW_OP_PUSH2)
      return TRUE;

  return FALSE;
}

static void
shorten (const NwRunSearch *self, NwRunSearchResult *result, guint64 steps, NwBudget *budget)
{
  NwRunSearchResult other;

  nw_budget_begin_phase (budget, "shorten", _("Looking for a shorter run"));
  nw_budget_begin_attempt (budget,
                           steps + (result->transitions != NULL ? SHORTENING_STEPS : RESCUE_STEPS));
  other =
      search_once (self, NW_AIM_SHORT_RUN, MIN (result->length - 1, NW_MAX_WITNESS_LENGTH), budget);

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
  NwRunSearchResult result;

  nw_budget_begin_phase (budget, "saturate", _("Summarising all runs"));
  result = search_once (self, NW_AIM_VERDICT, G_MAXUINT64, budget);

  if (!nw_budget_is_exhausted (budget) && result.length > 1 && makes_copies (self->system))
    shorten (self, &result, nw_budget_get_steps (budget) - steps_before, budget);

  if (nw_budget_is_exhausted (budget))
    {
      g_clear_pointer (&result.transitions, g_array_unref);
      result.is_found = FALSE;
    }

  return result;
}
