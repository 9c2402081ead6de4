/* What makes every label legible, however little room the states leave. */

#pragma once

#include "figure/system/nw-obstacles.h"

/* A label that touches something, or could be taken for another arrow's, is broken over lines, or
 * its arrow is bent. Failing that, it goes to the nearest free spot, with a leader line. All edges
 * must have their places, and be among @obstacles. */
void nw_repair_edges (NwSystemLayout *layout, NwObstacles *obstacles);
