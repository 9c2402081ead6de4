#include "checker/nw-coverage.h"

#include <glib/gi18n.h>

#include "checker/all-runs/nw-proof.h"
#include "checker/grammar/nw-exits.h"
#include "checker/grammar/nw-run-grammar.h"
#include "checker/nw-searched-system.h"

#define N_WALKS 64
#define WALK_LENGTH 512
#define WALK_SEED 1

/* About a tenth of a second, and more for a system that took longer to check. */
#define BASE_STEPS 4000000
#define STEPS_A_TRANSITION 200

typedef struct
{
  const NwSystem *system;
  NwExits exits;
  GRand *rand;
  guint symbols[WALK_LENGTH]; /* pushed at each position */
  guint pops[WALK_LENGTH];    /* of each push so far */
} Walker;

/* Takes a random enabled transition; NW_NONE if a few tries find none. */
static guint
take_step (Walker *self, NwHistory *history, guint state)
{
  const guint position = nw_history_get_length (history);
  const guint push = nw_history_get_stack (history, position)->push1;
  const NwExitList guarded =
      nw_exits_find (&self->exits, state, push != NW_NONE ? self->symbols[push] : NW_BOTTOM_SYMBOL);
  const NwExitList open = nw_exits_find (&self->exits, state, NW_NONE);
  const guint count = guarded.length + open.length;

  for (guint tries = 0; tries < MIN (4 * count, 32); tries++)
    {
      const guint choice = (guint) g_rand_int_range (self->rand, 0, (gint32) count);
      const NwExit *taken =
          choice < guarded.length ? &guarded.items[choice] : &open.items[choice - guarded.length];

      if (nw_history_append (history, &self->system->transitions[taken->transition].event) ==
          NW_REFUSAL_NONE)
        {
          self->symbols[position] = taken->pushed;
          self->pops[position] = 0;
          return taken->transition;
        }
    }

  return NW_NONE;
}

static gboolean
walk_beyond_bound (Walker *self, guint bound)
{
  g_autoptr (NwHistory) history = nw_history_new ();
  guint state = self->system->initial;

  for (guint position = 0; position < WALK_LENGTH; position++)
    {
      const guint push = nw_history_get_stack (history, position)->push1;
      const guint taken = take_step (self, history, state);

      if (taken == NW_NONE)
        break;
      if (self->system->transitions[taken].event.operation == NW_OP_POP1 &&
          ++self->pops[push] > bound)
        return TRUE;
      state = self->system->transitions[taken].target;
    }

  return FALSE;
}

/* Where the bound cuts runs off, it mostly cuts off many, and chance finds one at once. */
static gboolean
stumble_beyond_bound (const NwSystem *system, guint bound, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (WALK_SEED);
  Walker walker = { .system = system, .rand = rand };

  if (system->initial == NW_NONE || !nw_exits_init (&walker.exits, system, symbols, arena))
    return FALSE;

  for (guint i = 0; i < N_WALKS && nw_budget_spend (budget, WALK_LENGTH); i++)
    if (walk_beyond_bound (&walker, bound))
      return TRUE;

  return FALSE;
}

/* A run that goes beyond the bound does so first by one pop, and may as well stop there. */
static NwCoverage
decide_by_grammar (const NwSystem *system, guint bound, NwBudget *budget)
{
  g_autoptr (NwGrammar) grammar = nw_run_grammar_build (system, bound + 1, NW_RUNS_ALL, budget);

  if (grammar == NULL)
    return NW_COVERAGE_UNDETERMINED;

  for (guint i = 0; i < grammar->n_nonterminals; i++)
    if (grammar->nonterminals[i].tag > bound)
      return NW_COVERAGE_CUT_OFF;

  return NW_COVERAGE_COMPLETE;
}

static guint64
get_allowance (const NwSystem *system)
{
  return BASE_STEPS + (guint64) system->n_transitions * STEPS_A_TRANSITION;
}

NwCoverage
nw_coverage_find_by_pops (const NwQuery *query, NwBudget *budget)
{
  NwCoverage coverage;

  if (query->kind == NW_QUERY_SATISFIABILITY)
    return nw_query_sees_stack (query) ? NW_COVERAGE_CUT_OFF : NW_COVERAGE_COMPLETE;

  nw_budget_begin_phase (budget, "coverage", _ ("Finding out whether the bound matters"));
  nw_budget_begin_attempt (budget, get_allowance (query->system));

  if (stumble_beyond_bound (query->system, query->bound, budget))
    coverage = NW_COVERAGE_CUT_OFF;
  else
    coverage = decide_by_grammar (query->system, query->bound, budget);

  nw_budget_end_attempt (budget);
  return coverage;
}

NwCoverage
nw_coverage_find (const NwQuery *query, NwBudget *budget)
{
  g_autoptr (NwSystem) system = nw_query_get_searched_system (query);
  g_auto (NwProof) proof = { query, system };
  NwCoverage coverage;

  if (query->bound == NW_UNBOUNDED)
    return NW_COVERAGE_COMPLETE;

  coverage = nw_coverage_find_by_pops (query, budget);
  if (coverage != NW_COVERAGE_COMPLETE)
    nw_proof_advance (&proof, get_allowance (system), budget);

  return proof.state == NW_PROOF_COMPLETE ? NW_COVERAGE_COMPLETE : coverage;
}
