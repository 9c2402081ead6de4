/* The search behind every question about all runs. docs/unbounded.md explains it. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "checker/unbounded/nw-saturation.h"

/* Whether @saturation, which is over, has a run that meets the goal. If so, sets @run, which may
 * have no events. FALSE if the budget is exhausted. */
gboolean nw_saturation_unfold (NwSaturation *saturation, NwFoundRun *run);

/* A run that is shorter than @run, or none. This is an attempt of a little more than @steps, after
 * which @self is of no more use. */
NwFoundRun nw_machine_find_shorter_run (NwMachine *self, const NwFoundRun *run, guint64 steps);

/* Saturates @self, unfolds its run, and spends a little work on finding a shorter one. */
gboolean nw_machine_find_short_run (NwMachine *self, NwFoundRun *run);
