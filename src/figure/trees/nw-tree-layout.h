/* Placing and drawing the nodes of a tree that are on show.
 *
 * Tags: NW_TAG_NODE and NW_TAG_EXPANDER, with the node; the way up from a subtree is the expander
 * of its top's parent. */

#pragma once

#include "figure/trees/nw-tree-model.h"

/* A node on show. Each comes after its parent, and no deeper one before it. */
typedef struct
{
  guint node;
  guint parent; /* the index of its place, or NW_NONE */
  guint depth;
  guint first_child; /* the places of the children on show follow one another */
  guint n_children;
  gboolean is_folded;

  const NwScene *picture;
  NwBox frame; /* in the picture; after placing, in the figure */
  NwPoint offset;
} NwTreePlace;

/* Whether the node at @index is drawn below its parent in a tree that lies sideways. */
gboolean nw_tree_place_is_branch (const NwTreeModel *model, const NwTreePlace *places, guint index);

/* Sets the offsets, and moves the frames by them. Subtrees come as close as their outlines let
 * them.
 */
void nw_tree_place_nodes (const NwTreeModel *model, NwTreePlace *places, guint n_places);

/* The point at @distance before a placed node, on the way to its parent. */
NwPoint nw_tree_get_stub_end (const NwTreeModel *model, const NwTreePlace *place, double distance);

typedef enum
{
  NW_TREE_FOR_PAPER,  /* with dotted stubs for what is not on show */
  NW_TREE_FOR_SCREEN, /* with expanders */
  NW_TREE_FROM_AFAR,  /* only frames and edges, for a zoom at which nothing could be read */
} NwTreeFinish;

NwScene *nw_tree_draw_places (const NwTreeModel *model, const NwTreePlace *places, guint n_places,
                              NwTreeFinish finish);
