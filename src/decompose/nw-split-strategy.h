/* Finding split-trees. Each function takes the split-word at the @root, or NULL for the whole word,
 * which must have no collapse: see logic/nw-collapse.h. Failures are in NW_LOGIC_ERROR. */

#pragma once

#include "decompose/nw-split-tree.h"

/* The most factors in all labels of one tree together. A word has about its length times its pop
 * bound. */
#define NW_MAX_SPLIT_SIZE 50000000

/* The most atoms, that is, events other than pops, in an exact search. It takes 3^atoms steps. */
#define NW_MAX_EXACT_ATOMS 18

/* The bound of the split-width theorem: max(3, 2β + 2). */
guint nw_get_split_width_bound (guint pop_bound);

/* The tree that the theorem's proof gives. For a whole word, its width is within that bound. */
NwSplitTree *nw_split_by_theorem (const NwWord *word, const NwSplitWord *root, NwMeter *meter,
                                  GError **error);

/* A tree of the least width, which is the split-width. */
NwSplitTree *nw_split_exactly (const NwWord *word, const NwSplitWord *root, NwMeter *meter,
                               GError **error);

/* The number of leaves in any split-tree of @part. */
guint nw_split_word_count_atoms (NwSplitWord part, const NwWord *word);

/* Under the childless @node, cuts out its first position, with the pops of that if it is a push.
 * Gives the node of the rest, or NW_NONE. */
guint nw_split_tree_carve_first_atom (NwSplitTree *self, guint node);
