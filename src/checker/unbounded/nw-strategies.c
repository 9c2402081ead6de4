#include "checker/unbounded/nw-strategies.h"

/* The lazy strategy finishes most systems alone, in so many steps. */
#define HEAD_START 20000
#define HEAD_START_A_TRANSITION 128

#define STEPS_A_TURN 20000

NwSaturation *
nw_race_strategies (NwMachine *machine)
{
  const NwSystem *system = machine->system;
  g_autoptr (NwSaturation) lazy = nw_saturation_new (machine, NW_STRATEGY_LAZY, G_MAXUINT64);
  g_autoptr (NwSaturation) eager = NULL;
  g_autoptr (NwSaturation) coarse = NULL;
  guint64 head_start = G_MAXUINT64;

  if (!machine->has_few_runs && nw_system_has_operation (system, NW_OP_PUSH2))
    head_start = HEAD_START + (guint64) system->n_transitions * HEAD_START_A_TRANSITION;
  if (nw_saturation_advance (lazy, head_start))
    return g_steal_pointer (&lazy);

  if (machine->add_pops != NULL)
    eager = nw_saturation_new (machine, NW_STRATEGY_EAGER, G_MAXUINT64);
  if (machine->is_goal != NULL)
    coarse = nw_saturation_new (machine, NW_STRATEGY_COARSE, G_MAXUINT64);

  while (eager == NULL || !nw_saturation_advance (eager, 2 * STEPS_A_TURN))
    {
      if (coarse != NULL && nw_saturation_advance (coarse, 2 * STEPS_A_TURN))
        {
          if (!nw_saturation_get_run (coarse, NULL))
            return g_steal_pointer (&coarse);
          g_clear_pointer (&coarse, nw_saturation_free);
        }

      if (nw_saturation_advance (lazy, STEPS_A_TURN))
        return g_steal_pointer (&lazy);
    }

  return g_steal_pointer (&eager);
}
