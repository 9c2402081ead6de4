/* The nesting edges of a strip. An edge to a position that is left out ends at the ellipsis. */

#pragma once

#include "figure/trees/nw-strip.h"

/* @columns are placed, and the arcs end @clearance above their middle. */
void nw_strip_draw_arcs (const NwStrip *strip, const GArray *columns, double clearance,
                         double level_gap, NwScene *scene);
