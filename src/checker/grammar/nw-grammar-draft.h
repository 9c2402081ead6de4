/* A grammar being written, in any order and with useless parts. */

#pragma once

#include "checker/grammar/nw-grammar.h"

/* All zeros, with an arena and an alphabet, is an empty draft. */
typedef struct
{
  NwArena *arena;
  const NwAlphabet *alphabet;
  NW_VECTOR (NwNonterminal) nonterminals;
  NW_VECTOR (NwRule) rules;
  NW_VECTOR (NwLeaf) leaves;
  NwIds starts;

  /* Optional: all the nonterminals, in the order in which the grammar is to number them. */
  const guint *order;
} NwGrammarDraft;

/* The grammar of what the starts use, or NULL if the budget is exhausted. This uses up the draft,
 * in which every nonterminal must derive a word, as it does if it was written bottom-up. */
NwGrammar *nw_grammar_draft_finish (NwGrammarDraft *self);

/* @grammar without the leaves whose valuation is NW_EXCLUDED, or NULL if the budget is exhausted.
 */
NwGrammar *nw_grammar_drop_excluded_leaves (const NwGrammar *grammar, NwBudget *budget);
