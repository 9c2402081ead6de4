/* The places of labels, and of self-loops, which need room for theirs. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* The other edges must have their curves, and be among @obstacles. Where room is short, labels are
 * left overlapping. */
void nw_place_loops_and_labels (NwSystemLayout *layout, NwObstacles *obstacles);

/* Puts the label of @edge, in its present shape, at the best place beside its curve; and for a loop
 * that is free to turn, finds the best direction too. Gives the cost of the label. Adds nothing to
 * @obstacles, which must not have the label. */
double nw_find_label_place (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge);

/* Centres the label on @point, and ties it with a leader to @t of the curve. */
void nw_put_label_with_leader (NwEdge *edge, NwPoint point, double t);

/* The part of the curve that a leader from @point should go to. */
double nw_find_leader_stop (const NwEdge *edge, NwPoint point);

/* This heeds no obstacles. @like, the same edge in another layout, may be NULL. */
void nw_place_label_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like);
