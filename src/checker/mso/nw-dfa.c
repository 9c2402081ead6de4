#include "checker/mso/nw-dfa.h"

#include "checker/tables/nw-sets.h"

static gboolean
spend (const NwDfaDraft *draft, guint steps)
{
  return nw_budget_spend (nw_arena_get_budget (draft->arena), steps);
}

void
nw_dfa_draft_init (NwDfaDraft *self, NwBudget *budget)
{
  *self = (NwDfaDraft){ nw_arena_new (budget) };
  nw_interner_init (&self->decisions, self->arena, NW_KEY_WIDTH (NwDfaDecision));
}

NwBranch
nw_dfa_draft_decide (NwDfaDraft *self, guint bit, NwBranch if_clear, NwBranch if_set)
{
  if (if_clear == if_set)
    return if_clear;

  return nw_interner_add_key (&self->decisions, (NwDfaDecision){ bit, { if_clear, if_set } });
}

void
nw_dfa_draft_add_state (NwDfaDraft *self, NwBranch moves, gboolean accepts)
{
  nw_vector_append (&self->moves, self->arena, moves);
  nw_vector_append (&self->acceptance, self->arena, (guint) accepts);
}

/* Minimising, by Moore's algorithm. */

static NwBranch
rename_branch (NwBranch branch, const guint *classes, const NwBranch *renamed)
{
  return (branch & NW_BRANCH_LEAF) != 0 ? NW_BRANCH_LEAF | classes[branch & ~NW_BRANCH_LEAF]
                                        : renamed[branch];
}

/* Splits @classes by where their states move, and gives @quotient a state for each new class. Its
 * moves lead to the old classes, so it is right once nothing is split. */
static void
refine (const NwDfaDraft *self, guint *classes, NwBranch *renamed, NwDfaDraft *quotient)
{
  NwInterner signatures;
  NwIds moves = { 0 };

  /* A decision is numbered after its branches. */
  for (guint i = 0; i < self->decisions.count && spend (self, 1); i++)
    {
      const NwDfaDecision old = nw_interner_get_key (&self->decisions, NwDfaDecision, i);

      renamed[i] =
          nw_dfa_draft_decide (quotient, old.bit, rename_branch (old.branches[0], classes, renamed),
                               rename_branch (old.branches[1], classes, renamed));
    }
  for (guint state = 0; state < self->moves.length; state++)
    nw_vector_append (&moves, quotient->arena,
                      rename_branch (self->moves.items[state], classes, renamed));

  nw_interner_init (&signatures, quotient->arena, 3);
  for (guint state = 0; state < self->moves.length && spend (self, 1); state++)
    {
      const guint signature[] = { classes[state], self->acceptance.items[state],
                                  moves.items[state] };

      classes[state] = nw_interner_add (&signatures, signature, G_N_ELEMENTS (signature));
      if (classes[state] == quotient->moves.length)
        nw_dfa_draft_add_state (quotient, moves.items[state],
                                (gboolean) self->acceptance.items[state]);
    }
}

static gconstpointer
copy_ids (const NwIds *ids, NwArena *arena)
{
  guint *copy = nw_arena_new0 (arena, guint, ids->length + 1);

  return copy != NULL ? memcpy (copy, ids->items, ids->length * sizeof (guint)) : NULL;
}

NwDfa
nw_dfa_draft_finish (NwDfaDraft *self, NwArena *arena)
{
  static const NwBranch stay = NW_BRANCH_LEAF;
  static const guint never = FALSE;
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (NwArena) scratch = self->arena;
  guint *classes = nw_arena_new0 (scratch, guint, self->moves.length);
  NwBranch *renamed = nw_arena_new0 (scratch, NwBranch, self->decisions.count + 1);
  guint n_classes = 1;
  NwDfa dfa = { NULL };

  /* The first round would split by acceptance alone. */
  for (guint state = 0; state < self->moves.length && spend (self, 0); state++)
    if (self->acceptance.items[state] != self->acceptance.items[0])
      classes[state] = 1, n_classes = 2;

  while (dfa.moves == NULL && !nw_budget_is_exhausted (budget))
    {
      NwDfaDraft quotient;

      nw_dfa_draft_init (&quotient, budget);
      refine (self, classes, renamed, &quotient);
      if (quotient.moves.length == n_classes)
        dfa = (NwDfa){ copy_ids (&quotient.decisions.words, arena),
                       copy_ids (&quotient.moves, arena), copy_ids (&quotient.acceptance, arena) };
      n_classes = quotient.moves.length;
      nw_arena_free (quotient.arena);
    }

  return nw_budget_is_exhausted (budget) ? (NwDfa){ NULL, &stay, &never } : dfa;
}

/* Products. */

typedef struct
{
  NwDfa factors[2];
  NwDfaProduct product;
  NwDfaDraft draft;
  NwInterner states; /* pairs of states */
  NwInterner pairs;  /* of branches */
  NwIds branches;    /* for each of those */
  guint dead;        /* the one state for all pairs that can never accept, or NW_NONE */
} Multiplication;

static NwBranch
multiply_branches (Multiplication *self, NwBranch a, NwBranch b)
{
  const NwDfa *left = &self->factors[0];
  const NwDfa *right = &self->factors[1];
  const guint bit = MIN (nw_dfa_get_bit (left, a), nw_dfa_get_bit (right, b));
  const gboolean is_dead = self->product == NW_DFA_BOTH_ACCEPT &&
                           (nw_dfa_is_sink (left, a, FALSE) || nw_dfa_is_sink (right, b, FALSE));
  NwBranch halves[2];
  guint pair;

  if (is_dead && self->dead != NW_NONE)
    return NW_BRANCH_LEAF | self->dead;
  if (bit == NW_NONE)
    {
      pair = nw_interner_add_pair (&self->states, a & ~NW_BRANCH_LEAF, b & ~NW_BRANCH_LEAF);
      self->dead = is_dead ? pair : self->dead;
      return NW_BRANCH_LEAF | pair;
    }

  pair = nw_interner_add_pair (&self->pairs, a, b);
  if (pair < self->branches.length)
    return self->branches.items[pair];

  nw_vector_append (&self->branches, self->draft.arena, NW_BRANCH_LEAF);
  if (!spend (&self->draft, 2))
    return NW_BRANCH_LEAF;

  for (guint value = 0; value < 2; value++)
    halves[value] = multiply_branches (self, nw_dfa_follow (left, a, bit, value),
                                       nw_dfa_follow (right, b, bit, value));

  return self->branches.items[pair] = nw_dfa_draft_decide (&self->draft, bit, halves[0], halves[1]);
}

NwDfa
nw_dfa_multiply (NwDfa a, NwDfa b, NwDfaProduct product, NwArena *arena)
{
  Multiplication self = { { a, b }, product, .dead = NW_NONE };

  nw_dfa_draft_init (&self.draft, nw_arena_get_budget (arena));
  nw_interner_init (&self.states, self.draft.arena, 2);
  nw_interner_init (&self.pairs, self.draft.arena, 2);
  nw_interner_add_pair (&self.states, 0, 0);

  for (guint state = 0; state < self.states.count && spend (&self.draft, 2); state++)
    {
      const guint left = nw_interner_get (&self.states, state).items[0];
      const guint right = nw_interner_get (&self.states, state).items[1];
      const gboolean agree = nw_dfa_accepts (&a, left) == nw_dfa_accepts (&b, right);

      nw_dfa_draft_add_state (&self.draft, multiply_branches (&self, a.moves[left], b.moves[right]),
                              agree && (product == NW_DFA_BOTH_AGREE || nw_dfa_accepts (&a, left)));
    }

  return nw_dfa_draft_finish (&self.draft, arena);
}

/* Projection, by the subset construction. */

typedef struct
{
  NwDfa dfa;
  guint bit;
  NwDfaDraft draft;
  NwSets sets;    /* of branches */
  NwIds branches; /* for each of those, or NW_NONE */
  NwIds states;   /* the set of leaves that each is */
} Projection;

/* Finishes the drafted set, less what cannot matter to whether one of its branches accepts. */
static NwSet
finish_set (Projection *self)
{
  NwIds *members = &self->sets.draft;
  guint n_kept = 0;

  for (guint i = 0; i < members->length; i++)
    if (nw_dfa_is_sink (&self->dfa, members->items[i], TRUE))
      {
        members->items[0] = members->items[i];
        n_kept = 1;
        break;
      }
    else if (!nw_dfa_is_sink (&self->dfa, members->items[i], FALSE))
      members->items[n_kept++] = members->items[i];

  members->length = n_kept;
  return nw_sets_finish (&self->sets);
}

static void
draft_followers (Projection *self, NwSet set, guint bit, guint value)
{
  const NwTuple branches = nw_sets_get (&self->sets, set);

  for (guint i = 0; i < branches.length; i++)
    nw_sets_draft (&self->sets, nw_dfa_follow (&self->dfa, branches.items[i], bit, value));
}

static NwBranch project_branches (Projection *self, NwSet set);

static NwBranch
project_afresh (Projection *self, NwSet set)
{
  const NwTuple branches = nw_sets_get (&self->sets, set);
  NwBranch halves[2];
  guint bit = NW_NONE;

  for (guint i = 0; i < branches.length; i++)
    bit = MIN (bit, nw_dfa_get_bit (&self->dfa, branches.items[i]));

  if (bit == NW_NONE)
    {
      nw_vector_append (&self->states, self->draft.arena, set);
      return NW_BRANCH_LEAF | (self->states.length - 1);
    }

  if (bit == self->bit)
    {
      draft_followers (self, set, bit, 0);
      draft_followers (self, set, bit, 1);
      return project_branches (self, finish_set (self));
    }

  for (guint value = 0; value < 2; value++)
    {
      draft_followers (self, set, bit, value);
      halves[value] = project_branches (self, finish_set (self));
    }

  return nw_dfa_draft_decide (&self->draft, bit, halves[0], halves[1]);
}

static NwBranch
project_branches (Projection *self, NwSet set)
{
  NwBranch branch;

  while (self->branches.length <= set)
    nw_vector_append (&self->branches, self->draft.arena, NW_NONE);
  if (self->branches.items[set] != NW_NONE)
    return self->branches.items[set];
  if (!spend (&self->draft, 1))
    return NW_BRANCH_LEAF;

  branch = project_afresh (self, set);
  return self->branches.items[set] = branch;
}

NwDfa
nw_dfa_project (NwDfa dfa, guint bit, NwArena *arena)
{
  Projection self = { dfa, bit };

  nw_dfa_draft_init (&self.draft, nw_arena_get_budget (arena));
  nw_sets_init (&self.sets, self.draft.arena);
  project_branches (&self, nw_sets_make_singleton (&self.sets, NW_BRANCH_LEAF));

  for (guint state = 0; state < self.states.length && spend (&self.draft, 2); state++)
    {
      const NwTuple leaves = nw_sets_get (&self.sets, self.states.items[state]);
      gboolean accepts = FALSE;

      for (guint i = 0; i < leaves.length; i++)
        {
          accepts |= nw_dfa_accepts (&dfa, leaves.items[i] & ~NW_BRANCH_LEAF);
          nw_sets_draft (&self.sets, dfa.moves[leaves.items[i] & ~NW_BRANCH_LEAF]);
        }

      nw_dfa_draft_add_state (&self.draft, project_branches (&self, finish_set (&self)), accepts);
    }

  return nw_dfa_draft_finish (&self.draft, arena);
}
