/* Runs the strategies in turns, since none is the fastest on every system. */

#pragma once

#include "checker/unbounded/nw-saturation.h"

/* The first saturation that settles @machine. Any run that it has is real, and if there is no goal,
 * so is every node that edges other than speculative ones lead to. Incomplete if the budget is
 * exhausted. Without a push2 there are no holes, and the run is a shortest one. */
NwSaturation *nw_race_strategies (NwMachine *machine);
