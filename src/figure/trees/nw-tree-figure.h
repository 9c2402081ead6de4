/* Whole trees, for export. */

#pragma once

#include "figure/trees/nw-tree-model.h"

#define NW_MAX_TREE_FIGURE_NODES 5000

/* The tree of @word; for a word with collapse, below that word and its encoding. It is folded as
 * @unfolded, from nw_tree_outline_list_unfolded(), says, and cut into parts if wider than @width.
 * Blocks. Fails, in NW_LOGIC_ERROR, if it has more nodes than a figure may. */
NwScene *nw_tree_figure_new (NwTreeKind kind, const NwWord *word, const GArray *unfolded,
                             double width, GCancellable *cancellable, GError **error);
