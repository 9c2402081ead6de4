/* A system and a tableau that run side by side, on one stack of pairs. */

#pragma once

#include "checker/all-runs/nw-closure.h"
#include "checker/unbounded/nw-machine.h"

/* It lives in @arena, and is NULL if that has an exhausted budget. @system has an initial state. */
NwMachine *nw_tableau_product_new (const NwSystem *system, const NwClosure *closure,
                                   NwArena *arena);
