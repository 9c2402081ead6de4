/* A system and a tableau that run side by side, on one stack of pairs; and with them a word
 * automaton, if the query has MSO. */

#pragma once

#include "checker/unbounded/nw-machine.h"
#include "core/nw-query.h"

/* It lives in @arena, and is NULL if that has an exhausted budget. @system has an initial state.
 * Sets @obstacle to the likeliest reason why a run of it might be no witness. */
NwMachine *nw_tableau_product_new (const NwQuery *query, const NwSystem *system,
                                   NwObstacle *obstacle, NwArena *arena);
