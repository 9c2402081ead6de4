/* The grammar of L1 and L2, which says why a push and a pop match; and the contexts of pops.
 *
 * The factor from i to j is in L1 if the top symbol after j was pushed at i, and in L2 if the top
 * stack after j was made at i. */

#pragma once

#include "core/nw-word.h"

/* The paper's push₁(j) for @order 1 and Push₂(j) for @order 2, or NW_NONE for its -1. */
guint nw_word_get_origin (const NwWord *word, guint order, guint position);

/* The nonterminal S1 or S2, deriving the positions from first to last. */
typedef struct
{
  guint order;
  guint first;
  guint last;
} NwPhrase;

/* One use of a rule: the head derives its parts, then the event at its last position. */
typedef struct
{
  const char *text; /* static, such as "S₁ → S₁ S₂ ↓₂" */
  NwPhrase parts[3];
  guint n_parts;
} NwProduction;

/* The rule at the root of @phrase's derivation, in constant time. The grammar is unambiguous, so
 * applying this to the parts in turn gives the whole derivation, which may be as deep as the phrase
 * is long. */
NwProduction nw_phrase_expand (const NwWord *word, NwPhrase phrase);

/* An array of NwPhrase that lie side by side from @push to just before @pop, and justify that edge:
 * one S1 for a pop1; one S2 for a pop2; and an S2 for each stack that a collapse drops from @push's
 * on, or, for the lowest of those, the S2 and the S1 of the rule. NULL if there is no such edge. */
GArray *nw_word_justify_arc (const NwWord *word, guint push, guint pop);

/* The derivation of that edge, a rule a line, and no more than @max_rules of them. */
char *nw_word_describe_arc (const NwWord *word, guint push, guint pop, guint max_rules);

typedef struct
{
  guint pop; /* the end of the innermost nest2 edge over the position; NW_NONE at top level */

  /* The context-suffix: what lies after the position and before that pop, or the word's end. */
  guint suffix_first;
  guint suffix_length;
} NwContext;

/* The context-pop and context-suffix of the pop1 at @position, in constant time. */
NwContext nw_word_get_context (const NwWord *word, guint position);
