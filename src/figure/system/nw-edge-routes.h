/* The curves of the arrows between states. A function that is given obstacles adds to them what it
 * draws. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* Gives a curve to each edge that is no loop: straight if it can be, else apart from its opposite
 * and round the states in its way. */
void nw_route_edges (NwSystemLayout *layout, NwObstacles *obstacles);

/* Points the initial mark at its state from the left, or from another side if that is taken. */
void nw_route_initial_mark (NwSystemLayout *layout, NwObstacles *obstacles);

/* These heed no obstacles. @like, the same edge in another layout, may be NULL. */
void nw_route_edge_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like);

/* Gives @edge the curve whose middle lies @offset to the left of where @bend would put it. */
void nw_bend_edge_aside (const NwSystemLayout *layout, NwEdge *edge, double bend, double offset);
void nw_put_initial_mark (NwSystemLayout *layout, double angle);
