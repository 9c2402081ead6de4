#include "checker/unbounded/nw-strategies.h"

/* The lazy strategy finishes most systems alone, in so many steps. */
#define HEAD_START 20000
#define HEAD_START_A_TRANSITION 128

#define STEPS_A_TURN 20000

gboolean
nw_system_makes_copies (const NwSystem *system)
{
  for (guint i = 0; i < system->n_transitions; i++)
    if (system->transitions[i].event.operation == NW_OP_PUSH2)
      return TRUE;

  return FALSE;
}

NwSaturation *
nw_race_strategies (const NwRunSearch *search, NwBudget *budget)
{
  g_autoptr (NwSaturation) lazy = nw_saturation_new (search, NW_STRATEGY_LAZY, G_MAXUINT64, budget);
  g_autoptr (NwSaturation) eager = NULL;
  g_autoptr (NwSaturation) coarse = NULL;
  guint64 head_start = G_MAXUINT64;

  /* Letters leave so few runs that following only those is best. */
  if (search->letters == NULL && nw_system_makes_copies (search->system))
    head_start = HEAD_START + (guint64) search->system->n_transitions * HEAD_START_A_TRANSITION;
  if (nw_saturation_advance (lazy, head_start))
    return g_steal_pointer (&lazy);

  eager = nw_saturation_new (search, NW_STRATEGY_EAGER, G_MAXUINT64, budget);
  if (search->goal != NW_GOAL_NONE)
    coarse = nw_saturation_new (search, NW_STRATEGY_COARSE, G_MAXUINT64, budget);

  while (!nw_saturation_advance (eager, 2 * STEPS_A_TURN))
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
