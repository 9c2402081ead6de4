/* What is shown beside a tree: the graph of the selected subterm, or a word with collapse and its
 * encoding. A click on a position moves the cursor. */

#pragma once

#include "app/trees/nw-tree-view.h"

#define NW_TYPE_TREE_DETAILS (nw_tree_details_get_type ())
G_DECLARE_FINAL_TYPE (NwTreeDetails, nw_tree_details, NW, TREE_DETAILS, NwSceneView)

void nw_tree_details_attach (NwTreeDetails *self, NwTrace *trace, NwTreeView *tree);

/* To be called when the tree has another outline. Says whether there is anything to show. */
gboolean nw_tree_details_reset (NwTreeDetails *self);
