/* Split-trees: Eve's strategies in the split game. Nodes are numbered from 0, the root, and a child
 * after its parent. A tree may be as deep as its word is long. One thread builds a tree; after that
 * it may be shared between threads. */

#pragma once

#include "decompose/nw-split-word.h"
#include "logic/nw-meter.h"

typedef struct
{
  guint parent; /* NW_NONE for the root */

  /* One for a move of Eve, which cuts factors; two for a choice of Adam; none for a leaf. */
  guint children[2];
  guint n_children;
} NwSplitNode;

typedef struct _NwSplitTree NwSplitTree;

/* A tree of one node: @root, or the whole of @word if that is NULL. Fails, in NW_LOGIC_ERROR, if
 * @word has a collapse or no events. */
NwSplitTree *nw_split_tree_new (const NwWord *word, const NwSplitWord *root, GError **error);
void nw_split_tree_free (NwSplitTree *self);

/* Adds any child, right or wrong, to a node that has at most one. @label must not be borrowed from
 * this tree. */
guint nw_split_tree_add_child (NwSplitTree *self, guint parent, NwSplitWord label);

/* Under the childless @node, makes the cuts that part the positions in @part from the others, and
 * gives each side a node: @part's in @inside, and the rest's in @outside, which is NW_NONE if there
 * is no rest. Factors are cut at the ends of @part's, which must hold some position of the node. */
void nw_split_tree_carve (NwSplitTree *self, guint node, NwSplitWord part, guint *inside,
                          guint *outside);

/* Whether this is a split-tree by the paper's definition; if not, @error names the node and the
 * fault. The root is taken on trust. */
gboolean nw_split_tree_verify (const NwSplitTree *self, GError **error);

const NwWord *nw_split_tree_get_word (const NwSplitTree *self);
guint nw_split_tree_get_n_nodes (const NwSplitTree *self);

/* These two point into the tree, and are valid until it next changes. */
const NwSplitNode *nw_split_tree_get_node (const NwSplitTree *self, guint node);
NwSplitWord nw_split_tree_get_label (const NwSplitTree *self, guint node);

/* The most factors in one label, and the factors in all labels together. */
guint nw_split_tree_get_width (const NwSplitTree *self);
gsize nw_split_tree_get_size (const NwSplitTree *self);

/* An outline, a node a line. Its indentation is logarithmic, however deep the tree. */
char *nw_split_tree_to_text (const NwSplitTree *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSplitTree, nw_split_tree_free)
