/* Stepping a system by hand. Runs are immutable, so each step gives a new one. Every run given to
 * these functions has a system, and @time is at most its length. */

#pragma once

#include "logic/nw-runs.h"
#include "model/trace/nw-run.h"

/* The NwMove array for the configuration after @time events. */
GArray *nw_simulator_list_moves (const NwRun *run, guint time);

/* The first @time events of @run, as a simulation. */
NwRun *nw_simulator_rewind (const NwRun *run, guint time);

/* The first @time events of @run and then @transition; NULL if that is not enabled. */
NwRun *nw_simulator_fire (const NwRun *run, guint time, guint transition);

/* The first @time events of @run, and then @n_steps enabled transitions taken at random, or as many
 * as there are before none is enabled. One @seed always gives one walk. */
NwRun *nw_simulator_walk (const NwRun *run, guint time, guint n_steps, guint32 seed);

/* The run of @system that takes @transitions, as far as they are enabled. */
NwRun *nw_simulator_replay (const char *system_name, const NwSystem *system,
                            const guint *transitions, guint n_transitions);

/* @run in @system, an edited form of its own. The result stops at the first transition that is gone
 * or no longer enabled. NULL if @system has no initial state. */
NwRun *nw_simulator_transfer (const NwRun *run, const NwSystem *system);

/* Whether @run ends in a final state. */
gboolean nw_simulator_is_accepting (const NwRun *run);
