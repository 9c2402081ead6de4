#include "checker/all-runs/nw-proof.h"

#include <glib/gi18n.h>

#include "checker/all-runs/nw-tableau-product.h"
#include "checker/nw-witness.h"
#include "checker/unbounded/nw-run-search.h"

/* A saturation pauses only between nodes and turns, and may overrun by so much. */
#define OVERRUN_STEPS 200000

gboolean
nw_proof_forget (NwProof *self)
{
  const gboolean had_work = self->arena != NULL;

  nw_strategies_clear (&self->strategies);
  g_clear_pointer (&self->arena, nw_arena_free);

  return had_work;
}

void
nw_proof_clear (NwProof *self)
{
  nw_proof_forget (self);
  nw_found_run_clear (&self->run);
}

/* Without an obstacle the product is exact. Should a run of it be no witness all the same, the
 * check's own second check will say so. */
static gboolean
is_spurious (const NwProof *self, const NwFoundRun *run, NwBudget *budget)
{
  if (self->obstacle.kind == NW_OBSTACLE_NONE)
    return FALSE;

  return run->transitions == NULL ||
         !nw_witness_test (self->query, self->system, run->transitions, budget);
}

/* Means nothing if the budget is exhausted. */
static NwProofState
search (NwProof *self, guint64 steps, NwBudget *budget)
{
  NwSaturation *winner;

  nw_budget_begin_phase (budget, "saturate", _ ("Summarising all runs"));
  if (self->arena == NULL)
    {
      self->arena = nw_arena_new (budget);
      self->strategies.machine =
          nw_tableau_product_new (self->query, self->system, &self->obstacle, self->arena);
    }

  winner =
      self->strategies.machine != NULL ? nw_strategies_advance (&self->strategies, steps) : NULL;
  if (winner == NULL)
    return NW_PROOF_OPEN;
  if (!nw_saturation_unfold (winner, &self->run))
    return NW_PROOF_COMPLETE;

  return is_spurious (self, &self->run, budget) ? NW_PROOF_BLOCKED : NW_PROOF_REFUTED;
}

static void
shorten (NwProof *self, guint64 steps, NwBudget *budget)
{
  NwMachine *product = self->strategies.machine;
  g_auto (NwFoundRun) shorter = { 0 };

  nw_strategies_clear (&self->strategies);
  shorter = nw_machine_find_shorter_run (product, &self->run, steps);
  if (shorter.length > 0 && !is_spurious (self, &shorter, budget))
    nw_found_run_move (&self->run, &shorter);
}

void
nw_proof_advance (NwProof *self, guint64 steps, NwBudget *budget)
{
  const guint64 steps_before = nw_budget_get_steps (budget);
  const guint64 earlier_steps = self->arena != NULL ? self->n_steps : 0;
  NwProofState state;

  if (self->system->initial == NW_NONE)
    self->state = NW_PROOF_COMPLETE;
  if (self->state != NW_PROOF_OPEN ||
      (self->arena != NULL ? steps : steps / 3 * 2) <= self->n_steps || !nw_budget_poll (budget))
    return;

  self->n_steps = steps;
  nw_budget_begin_attempt (budget,
                           nw_saturating_add (nw_saturating_add (steps, steps), OVERRUN_STEPS));
  state = search (self, steps - earlier_steps, budget);
  if (steps == G_MAXUINT64 ? nw_budget_is_exhausted (budget) : !nw_budget_end_attempt (budget))
    {
      nw_proof_clear (self);
      return;
    }

  self->state = state;
  if (state == NW_PROOF_BLOCKED)
    nw_found_run_clear (&self->run);
  if (state == NW_PROOF_REFUTED && self->gives_witness && nw_budget_allows_shortening (budget))
    shorten (self, earlier_steps + nw_budget_get_steps (budget) - steps_before, budget);
  if (state != NW_PROOF_OPEN)
    nw_proof_forget (self);
}
