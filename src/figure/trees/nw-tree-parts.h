/* A tree that is too wide for the page, cut into parts. A circle with its name, T₁, T₂, …, stands
 * where a part was cut off, and before that part. */

#pragma once

#include "figure/trees/nw-tree-layout.h"

/* Draws @places, which have their pictures and frames but are not yet placed, within @width or the
 * width of the widest node. */
NwScene *nw_tree_draw_in_parts (const NwTreeModel *model, const NwTreePlace *places, guint n_places,
                                double width);
