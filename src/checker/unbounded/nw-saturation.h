/* The rules that summarise all runs, working forwards from the initial configuration. */

#pragma once

#include "checker/grammar/nw-exits.h"
#include "checker/unbounded/nw-run-search.h"
#include "checker/unbounded/nw-summaries.h"

/* A node of its own, so that the run of no events can be told from one that comes back. */
#define NW_START_NODE 0

typedef struct _NwSaturation NwSaturation;

/* Runs that seem longer than @max_cost are ignored. Letters need a lazy strategy. */
NwSaturation *nw_saturation_new (const NwRunSearch *search, NwStrategy strategy, guint64 max_cost,
                                 NwBudget *budget);
void nw_saturation_free (NwSaturation *self);

/* Works for about @steps. Returns whether it is over: a run meets the goal, nothing is left to do,
 * or the budget is exhausted. */
gboolean nw_saturation_advance (NwSaturation *self, guint64 steps);

/* Whether a run meets the goal. If so, sets the optional @run to its term. */
gboolean nw_saturation_get_run (const NwSaturation *self, NwRunTerm *run);

NwSummaries *nw_saturation_get_summaries (NwSaturation *self);

guint nw_saturation_get_state (const NwSaturation *self, guint node);
guint nw_saturation_get_n_letters_read (const NwSaturation *self, guint node);

/* The exits from @node that have no guard, and those whose guard holds. Returns its top symbol. */
guint nw_saturation_list_exits (const NwSaturation *self, guint node, NwExitList exits[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSaturation, nw_saturation_free)
