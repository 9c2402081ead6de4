/* Which nodes of a tree are on show: a top node, and below it those that are not folded away. They
 * are never many, so that a tree of any size is quick to draw. An outline belongs to one thread at
 * a time. */

#pragma once

#include "figure/trees/nw-tree-layout.h"

typedef struct _NwTreeOutline NwTreeOutline;

/* Starts at the root, with about @n_nodes on show, the higher ones first. */
NwTreeOutline *nw_tree_outline_new (const NwTreeModel *model, guint n_nodes);
void nw_tree_outline_free (NwTreeOutline *self);

const NwTreeModel *nw_tree_outline_get_model (const NwTreeOutline *self);
guint nw_tree_outline_get_top (const NwTreeOutline *self);

gboolean nw_tree_outline_shows (const NwTreeOutline *self, guint node);

/* Whether @node is on show, and has children that are not. */
gboolean nw_tree_outline_is_folded (const NwTreeOutline *self, guint node);

/* Folds or unfolds a node on show; reveals any other. */
void nw_tree_outline_toggle (NwTreeOutline *self, guint node);

/* Puts @node on show, by unfolding if it is near, or else by starting afresh a little above it. */
void nw_tree_outline_reveal (NwTreeOutline *self, guint node);

/* The top, and then the nodes that are on show and unfolded; NULL if the whole tree is on show. */
GArray *nw_tree_outline_list_unfolded (const NwTreeOutline *self);

/* Shows what such a list of an equal tree says. */
void nw_tree_outline_restore (NwTreeOutline *self, const GArray *unfolded);

NwScene *nw_tree_outline_draw (NwTreeOutline *self, NwTreeFinish finish);

/* For paper, and cut into parts if it is wider than @width. */
NwScene *nw_tree_outline_draw_within (NwTreeOutline *self, double width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTreeOutline, nw_tree_outline_free)
