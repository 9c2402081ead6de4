#include "checker/all-runs/nw-proof.h"

#include "checker/all-runs/nw-tableau-product.h"
#include "checker/nw-witness.h"
#include "checker/unbounded/nw-run-search.h"

void
nw_proof_clear (NwProof *self)
{
  nw_found_run_clear (&self->run);
}

/* Without an obstacle the product is exact. Should a run of it be no witness all the same, the
 * check's own second check will say so. */
static gboolean
is_spurious (const NwProof *self, const NwFoundRun *run, NwObstacle obstacle, NwBudget *budget)
{
  if (obstacle.kind == NW_OBSTACLE_NONE)
    return FALSE;

  return run->transitions == NULL ||
         !nw_witness_test (self->query, self->system, run->transitions, budget);
}

void
nw_proof_try (NwProof *self, guint64 steps, NwBudget *budget)
{
  const guint64 steps_before = nw_budget_get_steps (budget);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_auto (NwFoundRun) run = { 0 };
  NwMachine *product;
  NwClosure closure;
  gboolean is_blocked = FALSE;

  if (self->system->initial == NW_NONE)
    self->state = NW_PROOF_COMPLETE;
  if (self->state != NW_PROOF_OPEN || steps / 3 * 2 < self->n_steps || !nw_budget_poll (budget))
    return;

  self->n_steps = steps;
  nw_budget_begin_attempt (budget, steps);
  nw_closure_init (&closure, self->query, arena);
  product = nw_tableau_product_new (self->system, &closure, arena);
  if (product != NULL && nw_machine_find_run (product, &run))
    is_blocked = is_spurious (self, &run, closure.obstacle, budget);
  if (steps == G_MAXUINT64 ? nw_budget_is_exhausted (budget) : !nw_budget_end_attempt (budget))
    return;

  if (is_blocked)
    {
      self->state = NW_PROOF_BLOCKED;
      self->obstacle = closure.obstacle;
      return;
    }

  self->state = run.length > 0 ? NW_PROOF_REFUTED : NW_PROOF_COMPLETE;
  if (run.length > 0 && self->wants_short_run)
    {
      g_auto (NwFoundRun) shorter =
          nw_machine_find_shorter_run (product, &run, nw_budget_get_steps (budget) - steps_before);

      if (shorter.length > 0 && !is_spurious (self, &shorter, closure.obstacle, budget))
        nw_found_run_move (&run, &shorter);
    }

  nw_found_run_move (&self->run, &run);
}
