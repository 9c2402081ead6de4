/* The rules that summarise all runs, working forwards from the initial configuration. */

#pragma once

#include "checker/unbounded/nw-machine.h"
#include "checker/unbounded/nw-summaries.h"

#define NW_START_NODE 0

typedef struct _NwSaturation NwSaturation;

/* Runs that seem longer than @max_cost are ignored. The eager strategy needs the machine's
 * add_pops(). */
NwSaturation *nw_saturation_new (NwMachine *machine, NwStrategy strategy, guint64 max_cost);
void nw_saturation_free (NwSaturation *self);

/* Works for about @steps. Returns whether it is over: a run meets the goal, nothing is left to do,
 * or the budget is exhausted. */
gboolean nw_saturation_advance (NwSaturation *self, guint64 steps);

/* Whether a run meets the goal. If so, sets the optional @run to its term. */
gboolean nw_saturation_get_run (const NwSaturation *self, NwRunTerm *run);

NwSummaries *nw_saturation_get_summaries (NwSaturation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSaturation, nw_saturation_free)
