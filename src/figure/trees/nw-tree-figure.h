/* Whole trees, for export. */

#pragma once

#include "figure/trees/nw-tree-model.h"

#define NW_MAX_TREE_FIGURE_NODES 5000

/* The tree of @word with nothing folded; for a word with collapse, below that word and its
 * encoding. Blocks. Fails, in NW_LOGIC_ERROR, if the tree has more nodes than a figure may. */
NwScene *nw_tree_figure_new (NwTreeKind kind, const NwWord *word, GCancellable *cancellable,
                             GError **error);
