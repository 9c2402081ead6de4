/* Minimal deterministic automata on words, whose letters are rows of bits. As in MONA, the moves of
 * a state are one ordered decision diagram, which tests only the bits that matter. */

#pragma once

#include "checker/tables/nw-interner.h"

/* The number of a decision, or a state with NW_BRANCH_LEAF set. */
typedef guint NwBranch;

#define NW_BRANCH_LEAF 0x80000000U

typedef struct
{
  guint bit; /* smaller than any that its branches test */
  NwBranch branches[2];
} NwDfaDecision;

/* Immutable, and lives in an arena. The initial state is 0. */
typedef struct
{
  const NwDfaDecision *decisions;
  const NwBranch *moves;   /* of each state */
  const guint *acceptance; /* of each state */
  gboolean is_complemented;
} NwDfa;

static inline gboolean
nw_dfa_accepts (const NwDfa *self, guint state)
{
  return (gboolean) self->acceptance[state] != self->is_complemented;
}

/* The bit that @branch tests first; NW_NONE for a leaf. */
static inline guint
nw_dfa_get_bit (const NwDfa *self, NwBranch branch)
{
  return (branch & NW_BRANCH_LEAF) != 0 ? NW_NONE : self->decisions[branch].bit;
}

/* What is left of @branch, which tests no earlier bit, once @bit has @value. */
static inline NwBranch
nw_dfa_follow (const NwDfa *self, NwBranch branch, guint bit, guint value)
{
  return nw_dfa_get_bit (self, branch) == bit ? self->decisions[branch].branches[value] : branch;
}

/* Whether @branch leads to a state that is never left, and that accepts or not as @accepts says. */
static inline gboolean
nw_dfa_is_sink (const NwDfa *self, NwBranch branch, gboolean accepts)
{
  const guint state = branch & ~NW_BRANCH_LEAF;

  return state != branch && self->moves[state] == branch && nw_dfa_accepts (self, state) == accepts;
}

static inline NwDfa
nw_dfa_complement (NwDfa self)
{
  self.is_complemented = !self.is_complemented;
  return self;
}

/* An automaton in the making. States are added in order, and all can be reached. */
typedef struct
{
  NwArena *arena; /* its own */
  NwInterner decisions;
  NwIds moves;
  NwIds acceptance;
} NwDfaDraft;

void nw_dfa_draft_init (NwDfaDraft *self, NwBudget *budget);
NwBranch nw_dfa_draft_decide (NwDfaDraft *self, guint bit, NwBranch if_clear, NwBranch if_set);
void nw_dfa_draft_add_state (NwDfaDraft *self, NwBranch moves, gboolean accepts);

/* Frees the draft, and gives its minimal form. Here and below, a result is an automaton but means
 * nothing if the budget of @arena is exhausted. */
NwDfa nw_dfa_draft_finish (NwDfaDraft *self, NwArena *arena);

typedef enum
{
  NW_DFA_BOTH_ACCEPT,
  NW_DFA_BOTH_AGREE,
} NwDfaProduct;

NwDfa nw_dfa_multiply (NwDfa a, NwDfa b, NwDfaProduct product, NwArena *arena);

/* Accepts a word if some values of @bit make @dfa accept it. */
NwDfa nw_dfa_project (NwDfa dfa, guint bit, NwArena *arena);
