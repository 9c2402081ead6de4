/* The curves of the arrows between states. Each function adds what it draws to the obstacles. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* Gives a curve to each edge that is no loop: straight if it can be, else apart from its opposite
 * and round the states in its way. */
void nw_route_edges (NwSystemLayout *layout, NwObstacles *obstacles);

/* Points the initial mark at its state from the left, or from another side if that is taken. */
void nw_route_initial_mark (NwSystemLayout *layout, NwObstacles *obstacles);
