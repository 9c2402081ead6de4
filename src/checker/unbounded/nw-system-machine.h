/* A system as a machine, perhaps with a count of the letters that it has read. */

#pragma once

#include "checker/grammar/nw-exits.h"
#include "checker/tables/nw-index.h"
#include "checker/unbounded/nw-machine.h"

typedef enum
{
  NW_GOAL_NONE,
  NW_GOAL_FINAL_STATE,
  NW_GOAL_ANY_STATE,
} NwGoal;

typedef struct
{
  const NwSystem *system; /* with an initial state */
  NwGoal goal;

  /* Interned labels that a run must read, all of them to meet the goal. If this is NULL, labels do
   * not matter, and a run needs at least one event. */
  const char *const *letters;
  guint n_letters;
} NwRunSearch;

typedef struct
{
  NwMachine machine;
  NwRunSearch search;
  NwExits exits;
  guint n_symbols;
  NwIndex pops;         /* the exits that are a pop1, by guard, and then those without one */
  guint n_letters_read; /* the most in any state that was explored */
} NwSystemMachine;

/* FALSE if the budget of @arena is exhausted. */
gboolean nw_system_machine_init (NwSystemMachine *self, const NwRunSearch *search, NwArena *arena);

/* The system's state in a state of the machine. */
guint nw_system_machine_get_state (const NwSystemMachine *self, guint state);
