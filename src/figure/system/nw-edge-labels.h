/* The places of labels, and of self-loops, which need room for theirs. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* The other edges must have their curves, and be among @obstacles. */
void nw_place_loops_and_labels (NwSystemLayout *layout, NwObstacles *obstacles);

/* This heeds no obstacles. @like, the same edge in another layout, may be NULL. */
void nw_place_label_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like);
