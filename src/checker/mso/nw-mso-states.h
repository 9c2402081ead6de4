/* The states of a lazy deterministic automaton for each node of an MSO program.
 *
 * A state is what a fragment, with some variables placed in it, contributes to the node's truth. It
 * follows the formula's shape, and equal states have equal numbers. NW_MSO_FALSE and NW_MSO_TRUE
 * are the states in which the rest of the word no longer matters. */

#pragma once

#include "checker/grammar/nw-grammar.h"
#include "checker/mso/nw-mso-program.h"
#include "checker/tables/nw-memo.h"

typedef struct
{
  NwArena *arena;
  const NwMsoProgram *program;
  const NwGrammar *grammar;
  NwInterner tuples; /* a node, then what its kind needs */
  NwMemo combined;
  NwMemo evaluated;
  NwIds stack; /* the tuples under construction */
} NwMsoStates;

void nw_mso_states_init (NwMsoStates *self, const NwMsoProgram *program, const NwGrammar *grammar,
                         NwArena *arena);

/* The root's state at a leaf whose event is the position of, or a member of, the @placed
 * variables. */
guint nw_mso_states_read (NwMsoStates *self, const NwLeaf *leaf, NwMsoVariables placed);

/* No position variable may be placed on both sides. */
guint nw_mso_states_combine (NwMsoStates *self, guint wiring, guint left, guint right);

/* The truth in a whole word, with all variables placed. */
gboolean nw_mso_states_evaluate (NwMsoStates *self, guint state);
