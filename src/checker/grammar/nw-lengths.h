/* Shortest derivations, by Knuth's generalisation of Dijkstra's algorithm. */

#pragma once

#include "checker/grammar/nw-grammar.h"

/* Words can be exponentially long, so lengths stop here. */
#define NW_LENGTH_CEILING (G_GUINT64_CONSTANT (1) << 60)

static inline guint64
nw_length_add (guint64 a, guint64 b)
{
  return MIN (a + b, NW_LENGTH_CEILING);
}

static inline guint64
nw_leaf_get_length (const NwLeaf *leaf)
{
  return leaf->transition != NW_NONE ? 1 : 0;
}

/* How a nonterminal derives its shortest fragment. */
typedef struct
{
  guint64 length;
  guint index; /* of a leaf or a rule */
  gboolean is_leaf;
} NwShortest;

/* An entry for each nonterminal, in @arena. NULL if the budget is exhausted. */
const NwShortest *nw_grammar_find_shortest (const NwGrammar *grammar, NwArena *arena);

/* For each nonterminal, the fewest events that a word has outside it. NULL if the budget is
 * exhausted. */
const guint64 *nw_grammar_measure_contexts (const NwGrammar *grammar, NwArena *arena);
