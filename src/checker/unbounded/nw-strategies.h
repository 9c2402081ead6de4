/* Runs the strategies in turns, since none is the fastest on every system. */

#pragma once

#include "checker/unbounded/nw-saturation.h"

/* All zeros, with a machine, is a race that has not begun. */
typedef struct
{
  NwMachine *machine;
  NwSaturation *lazy;
  NwSaturation *eager;
  NwSaturation *coarse;
  guint64 head_start; /* the steps that the lazy one still has to itself */
} NwStrategies;

void nw_strategies_clear (NwStrategies *self);

/* Goes on for about @steps. Gives the first saturation that settles the machine, which stays the
 * race's, or NULL if none has yet. Any run that it has is real, and if there is no goal, so is
 * every node that edges other than speculative ones lead to. Incomplete if the budget is exhausted.
 * Without a push2 there are no holes, and the run is a shortest one. */
NwSaturation *nw_strategies_advance (NwStrategies *self, guint64 steps);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwStrategies, nw_strategies_clear)
