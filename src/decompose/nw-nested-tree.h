/* Nested trees: binary trees with a nesting relation, in which every branch is a well-nested word.
 * A push1 is a call and a pop1 a return; other events are internal. A tree is immutable, and may be
 * shared between threads. */

#pragma once

#include "core/nw-word.h"
#include "logic/nw-meter.h"

/* Each is the index of a node, or NW_NONE. */
typedef struct
{
  NwEvent event;
  guint parent;
  guint left;
  guint right;
  guint call; /* of a return: the ancestor that it matches */
} NwTreeNode;

/* Nodes are in preorder, so the root is 0. */
typedef struct
{
  const NwTreeNode *nodes;
  guint n_nodes;
} NwNestedTree;

/* The tree of a word, with a node for each position and of the same number: a pop2 is the right
 * child of its push2, and any other event the left child of the one before. Fails, in
 * NW_LOGIC_ERROR, if the word has a collapse or no events. */
NwNestedTree *nw_nested_tree_new_for_word (const NwWord *word, GError **error);

/* Reads a tree: an event, then optionally "[LEFT, RIGHT]", where either subtree may be left out.
 * Fails, in NW_LOGIC_ERROR, with the column of the fault. */
NwNestedTree *nw_nested_tree_parse (const char *text, GError **error);

void nw_nested_tree_free (NwNestedTree *self);

/* On one line, as nw_nested_tree_parse() reads it. */
char *nw_nested_tree_to_text (const NwNestedTree *self);

/* The word that has the nodes in preorder, with an unlabelled push2 and pop2 round each left
 * subtree, so that its nest1 edges are the tree's nesting. Internal events become nop, and guards
 * are dropped. The optional @positions is set to a new array: where each node went. */
NwWord *nw_nested_tree_encode (const NwNestedTree *self, guint **positions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwNestedTree, nw_nested_tree_free)
