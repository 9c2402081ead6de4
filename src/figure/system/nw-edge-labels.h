/* The places of labels, and of self-loops, which need room for theirs. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* The other edges must have their curves, and be among @obstacles. */
void nw_place_loops_and_labels (NwSystemLayout *layout, NwObstacles *obstacles);
