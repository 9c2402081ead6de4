/* Reachability over all runs, with no pop bound. */

#pragma once

#include "checker/nw-budget.h"

/* Whether @system has an accepting run of one or more events. If so, sets @length, which stops at
 * G_MAXUINT64, and up to NW_MAX_WITNESS_LENGTH also @transitions, a new array of guint indices. The
 * run need not be the shortest. The answer means nothing if @budget is exhausted. */
gboolean nw_unbounded_find_run (const NwSystem *system, NwBudget *budget, guint64 *length,
                                GArray **transitions);

/* Sets @states[i] and @transitions[i] to whether some run, accepting or not, visits or takes it.
 * Returns FALSE if @budget ran out, and the arrays then mean nothing. */
gboolean nw_unbounded_find_reachable (const NwSystem *system, NwBudget *budget, gboolean *states,
                                      gboolean *transitions);
