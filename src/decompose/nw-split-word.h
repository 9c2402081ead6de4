/* Split-words: parts of a word without collapse, cut into factors. */

#pragma once

#include "core/nw-word.h"

/* The positions from first to last, both included. */
typedef struct
{
  guint first;
  guint last;
} NwFactor;

/* Disjoint factors in increasing order, borrowed. Two that touch have no edge between them. Each
 * nesting edge of the word has both its ends in a split-word, or neither. */
typedef struct
{
  const NwFactor *factors;
  guint width;
} NwSplitWord;

/* A view of an array of NwFactor. */
static inline NwSplitWord
nw_split_word_view (const GArray *factors)
{
  return (NwSplitWord){ (const NwFactor *) factors->data, factors->len };
}

/* A new array of NwFactor. */
GArray *nw_split_word_copy (NwSplitWord self);

guint nw_split_word_count_positions (NwSplitWord self);

/* The index of the factor that holds @position, or NW_NONE. */
guint nw_split_word_find_factor (NwSplitWord self, guint position);

/* Whether it is one event without nesting edges, or one push with all its pops, and every factor is
 * one position. */
gboolean nw_split_word_is_atomic (NwSplitWord self, const NwWord *word);

/* Eve's move, or its undoing. In an array of NwFactor, removes the successor edge after @position,
 * or puts it back. FALSE unless both its ends are there. */
gboolean nw_factors_toggle_edge (GArray *factors, guint position);

/* Adam's choices: the connected components, each an array of NwFactor, by first position. */
GPtrArray *nw_split_word_list_components (NwSplitWord self, const NwWord *word);

/* Such as "0–3 | 5 | 6–9". */
char *nw_split_word_to_string (NwSplitWord self);
