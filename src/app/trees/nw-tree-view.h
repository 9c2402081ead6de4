/* A tree that folds, and that shares its selection and its cursor with a trace.
 *
 * A click selects a node, and a double click folds or unfolds it. With the focus, the arrow keys
 * move the selection, Home takes it to the root, and Space or Enter folds.
 *
 * Signal: "node-selected", without arguments, also when none is. */

#pragma once

#include "app/scene/nw-scene-view.h"
#include "figure/trees/nw-tree-outline.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_TREE_VIEW (nw_tree_view_get_type ())
G_DECLARE_FINAL_TYPE (NwTreeView, nw_tree_view, NW, TREE_VIEW, NwSceneView)

/* Once, before anything is shown. */
void nw_tree_view_attach (NwTreeView *self, NwTrace *trace);

/* Takes @outline, which is of the trace's word, or is NULL. */
void nw_tree_view_take_outline (NwTreeView *self, NwTreeOutline *outline);

/* Or NULL. */
const NwTreeModel *nw_tree_view_get_model (NwTreeView *self);

/* What nw_tree_outline_list_unfolded() gives, or NULL without a tree. */
GArray *nw_tree_view_list_unfolded (NwTreeView *self);

/* Or NW_NONE. */
guint nw_tree_view_get_selected (NwTreeView *self);

/* Selects in @trace the positions that @factors, of the word of @model, come from. */
void nw_trace_select_factors (NwTrace *trace, const NwTreeModel *model, NwSplitWord factors);
