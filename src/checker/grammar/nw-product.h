/* The product of a grammar with a bottom-up automaton, built only as far as it occurs. */

#pragma once

#include "checker/grammar/nw-grammar.h"

/* One way to read a leaf. */
typedef struct
{
  guint state;
  guint valuation; /* the leaf's valuation in the product */
} NwLeafState;

typedef NW_VECTOR (NwLeafState) NwLeafStates;

/* States are numbers of the automaton's choosing. Its own data follows this struct. */
typedef struct _NwAutomaton NwAutomaton;

struct _NwAutomaton
{
  /* Appends to @states, which lives in @arena, each way to read @leaf. */
  void (*read) (NwAutomaton *self, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena);

  /* The state of the head, or NW_NONE if no accepted word has such a fragment. It may depend only
   * on the two states, the rule's wiring and the context of its head. */
  guint (*combine) (NwAutomaton *self, const NwRule *rule, guint left, guint right);

  /* Whether a whole word in this state is accepted. */
  gboolean (*accepts) (NwAutomaton *self, guint state);

  /* Optional: whether every word that is accepted with a fragment in state @worse still is with one
   * in state @better in its place. */
  gboolean (*dominates) (NwAutomaton *self, guint better, guint worse);

  /* Optional: a small number for each nonterminal. */
  const guint *contexts;
};

#define NW_ANY_LENGTH G_MAXUINT64

/* Which words a result must keep. */
typedef struct
{
  guint64 max_length;     /* it may lose longer ones */
  gboolean shortest_only; /* it may lose all but one of the shortest */
} NwScope;

/* The grammar of the words that @automaton accepts, or NULL if the budget is exhausted. Each
 * nonterminal's tag is its state. */
NwGrammar *nw_grammar_intersect (const NwGrammar *grammar, NwAutomaton *automaton, NwScope scope,
                                 NwBudget *budget);
