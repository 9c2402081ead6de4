/* Special tree terms, which denote graphs with some coloured vertices. A term is a sequence of
 * operations in postfix order, and a subterm is known by the index of its last. Terms are
 * immutable, and may be shared between threads. */

#pragma once

#include "decompose/nw-split-tree.h"

typedef enum
{
  NW_STT_VERTEX, /* the vertex .position, with the colour .i */
  NW_STT_ADD,    /* an .edge from the colour .i to .j, if vertices have both */
  NW_STT_FORGET, /* takes away the colour .i */
  NW_STT_RENAME, /* exchanges the colours .i and .j */
  NW_STT_UNION,
} NwSttKind;

/* Colours count from 1. */
typedef struct
{
  NwSttKind kind;
  guint i;
  guint j;
  guint position;
  NwStep edge; /* NW_STEP_NEXT, NW_STEP_TO_POP1 or NW_STEP_TO_POP2 */
  guint node;  /* of the split-tree, whose split-word this operation helps to make */

  /* Derived from the rest. */
  guint first;  /* the first operation of this subterm */
  guint parent; /* NW_NONE for the whole term */
} NwSttOperation;

typedef struct
{
  const NwSttOperation *operations;
  guint length;
  guint n_colours; /* the greatest colour */
} NwStt;

/* Takes ownership of an array of NwSttOperation. Fails, in NW_LOGIC_ERROR, unless it is one term.
 */
NwStt *nw_stt_new_take (GArray *operations, GError **error);

/* The term of a valid split-tree. It denotes the root's split-word with the ends of its factors
 * coloured, and has at most twice as many colours as the tree's width. Colours are handed out from
 * the root down, so it needs no renaming. */
NwStt *nw_stt_new_for_split_tree (const NwSplitTree *tree);

void nw_stt_free (NwStt *self);

/* Sets @children to the subterms of @subterm, from the left, and gives their number. */
guint nw_stt_get_children (const NwStt *self, guint subterm, guint children[2]);

/* "next", "nest1" or "nest2". */
const char *nw_stt_edge_get_keyword (NwStep edge);

/* The term on one line, such as "Add[1,2,nest2]((1,0) ⊕ (2,1))". A vertex is its colour and its
 * position. */
char *nw_stt_to_text (const NwStt *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwStt, nw_stt_free)
