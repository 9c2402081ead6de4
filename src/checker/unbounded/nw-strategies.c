#include "checker/unbounded/nw-strategies.h"

/* The lazy strategy finishes most systems alone, in so many steps. */
#define HEAD_START 20000
#define HEAD_START_A_TRANSITION 128

#define STEPS_A_TURN 20000

void
nw_strategies_clear (NwStrategies *self)
{
  g_clear_pointer (&self->lazy, nw_saturation_free);
  g_clear_pointer (&self->eager, nw_saturation_free);
  g_clear_pointer (&self->coarse, nw_saturation_free);
}

static void
begin (NwStrategies *self)
{
  const NwSystem *system = self->machine->system;

  self->lazy = nw_saturation_new (self->machine, NW_STRATEGY_LAZY, G_MAXUINT64);
  self->head_start = self->machine->has_few_runs || !nw_system_has_operation (system, NW_OP_PUSH2)
                         ? G_MAXUINT64
                         : HEAD_START + (guint64) system->n_transitions * HEAD_START_A_TRANSITION;
}

static NwSaturation *
use_head_start (NwStrategies *self, guint64 steps)
{
  NwMachine *machine = self->machine;
  const guint64 used = MIN (steps, self->head_start);

  if (nw_saturation_advance (self->lazy, used))
    return self->lazy;

  self->head_start -= used;
  if (self->head_start == 0 && machine->add_pops != NULL)
    self->eager = nw_saturation_new (machine, NW_STRATEGY_EAGER, G_MAXUINT64);
  if (self->head_start == 0 && machine->is_goal != NULL)
    self->coarse = nw_saturation_new (machine, NW_STRATEGY_COARSE, G_MAXUINT64);

  return NULL;
}

static NwSaturation *
take_turns (NwStrategies *self)
{
  if (self->eager != NULL && nw_saturation_advance (self->eager, 2 * STEPS_A_TURN))
    return self->eager;

  if (self->coarse != NULL && nw_saturation_advance (self->coarse, 2 * STEPS_A_TURN))
    {
      if (!nw_saturation_get_run (self->coarse, NULL))
        return self->coarse;
      g_clear_pointer (&self->coarse, nw_saturation_free);
    }

  return nw_saturation_advance (self->lazy, STEPS_A_TURN) ? self->lazy : NULL;
}

NwSaturation *
nw_strategies_advance (NwStrategies *self, guint64 steps)
{
  const NwBudget *budget = nw_arena_get_budget (self->machine->arena);
  const guint64 end = nw_saturating_add (nw_budget_get_steps (budget), steps);
  NwSaturation *winner = NULL;

  if (self->lazy == NULL)
    begin (self);
  if (self->head_start > 0)
    winner = use_head_start (self, steps);
  while (winner == NULL && self->head_start == 0 && nw_budget_get_steps (budget) < end)
    winner = take_turns (self);

  return winner;
}
