/* Runs the strategies in turns, since none is the fastest on every system. */

#pragma once

#include "checker/unbounded/nw-saturation.h"

/* The first saturation that settles @search. Any run that it has is real, and if there is no goal,
 * so is every node that edges other than speculative ones lead to. Incomplete if @budget is
 * exhausted. */
NwSaturation *nw_race_strategies (const NwRunSearch *search, NwBudget *budget);

/* Without a push2 there are no holes. All strategies then agree, and find a shortest run. */
gboolean nw_system_makes_copies (const NwSystem *system);
