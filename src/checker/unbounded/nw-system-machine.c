#include "checker/unbounded/nw-system-machine.h"

#include <glib/gi18n.h>

/* A state of its own, so that the run of no events can be told from one that comes back. Any other
 * is the number of letters read times the number of states, plus the system's state. */
#define START NW_NONE

guint
nw_system_machine_get_state (const NwSystemMachine *self, guint state)
{
  const NwSystem *system = self->search.system;

  return state == START ? system->initial : state % system->n_states;
}

static guint
count_letters (const NwSystemMachine *self, guint state)
{
  return state == START ? 0 : state / self->search.system->n_states;
}

/* Adds nothing if the exit's label is not the next letter. */
static void
add_exit (NwSystemMachine *self, NwExit exit, guint n_read)
{
  const NwRunSearch *search = &self->search;
  const NwTransition *transition = &search->system->transitions[exit.transition];

  if (search->letters != NULL && transition->event.label != NULL &&
      (n_read == search->n_letters || search->letters[n_read++] != transition->event.label))
    return;

  nw_machine_add_move (&self->machine,
                       (NwMachineMove){ transition->event.operation, exit.transition,
                                        n_read * search->system->n_states + transition->target,
                                        exit.pushed });
}

static void
add_moves (NwMachine *machine, guint state, guint symbol)
{
  NwSystemMachine *self = (NwSystemMachine *) machine;
  const guint n_read = count_letters (self, state);
  const guint guards[] = { NW_NONE, symbol };

  self->n_letters_read = MAX (self->n_letters_read, n_read);
  for (guint g = 0; g < G_N_ELEMENTS (guards); g++)
    {
      const NwExitList exits =
          nw_exits_find (&self->exits, nw_system_machine_get_state (self, state), guards[g]);

      for (guint i = 0; i < exits.length; i++)
        add_exit (self, exits.items[i], n_read);
    }
}

static void
add_pops (NwMachine *machine, guint symbol)
{
  NwSystemMachine *self = (NwSystemMachine *) machine;
  const guint keys[] = { symbol, self->n_symbols };

  for (guint k = 0; k < G_N_ELEMENTS (keys); k++)
    {
      const NwTuple pops = nw_index_get (&self->pops, keys[k]);

      for (guint i = 0; i < pops.length; i++)
        add_exit (self, self->exits.exits[pops.items[i]], 0);
    }
}

static gboolean
is_goal (NwMachine *machine, guint state)
{
  const NwSystemMachine *self = (NwSystemMachine *) machine;
  const NwRunSearch *search = &self->search;

  if ((state == START && search->letters == NULL) ||
      count_letters (self, state) < search->n_letters)
    return FALSE;

  return search->goal == NW_GOAL_ANY_STATE ||
         search->system->states[nw_system_machine_get_state (self, state)].is_final;
}

static guint
get_pop_key (gconstpointer data, guint index)
{
  const NwSystemMachine *self = data;
  const NwExit *exit = &self->exits.exits[index];

  if (self->search.system->transitions[exit->transition].event.operation != NW_OP_POP1)
    return NW_NONE;

  return MIN (exit->guard, self->n_symbols);
}

gboolean
nw_system_machine_init (NwSystemMachine *self, const NwRunSearch *search, NwArena *arena)
{
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  const NwSystem *system = search->system;

  g_assert (system->initial != NW_NONE);

  *self = (NwSystemMachine){
    .machine = { system, START, arena, .add_moves = add_moves,
                 .is_goal = search->goal != NW_GOAL_NONE ? is_goal : NULL,
                 .add_pops = search->letters == NULL ? add_pops : NULL,
                 .has_few_runs = search->letters != NULL },
    .search = *search,
  };

  if (((guint64) search->n_letters + 1) * system->n_states >= NW_NONE)
    nw_budget_fail (nw_arena_get_budget (arena), NW_CHECK_ERROR_TOO_LARGE,
                    _ ("there are too many letters for a system of this size"));
  if (!nw_exits_init (&self->exits, system, symbols, arena))
    return FALSE;

  self->n_symbols = symbols->len;
  return nw_index_build (&self->pops, arena, self->n_symbols + 1, system->n_transitions,
                         get_pop_key, self);
}
