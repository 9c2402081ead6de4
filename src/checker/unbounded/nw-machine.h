/* What a saturation explores: a 2-CPDS whose states and symbols are numbers, and whose moves are
 * made as they are asked for. Each of its runs is a run of one system. */

#pragma once

#include "checker/tables/nw-vector.h"
#include "core/nw-system.h"

typedef struct
{
  NwOperation operation;
  guint transition; /* of the system */
  guint target;
  guint stored; /* the symbol of a push1, or what a push2 leaves for resume() */
} NwMachineMove;

typedef struct _NwMachine NwMachine;

struct _NwMachine
{
  const NwSystem *system;
  guint initial;
  NwArena *arena;
  NW_VECTOR (NwMachineMove) moves;

  /* Appends to .moves those whose guard holds while @symbol is on top. */
  void (*add_moves) (NwMachine *self, guint state, guint symbol);

  /* Optional: without it, everything is visited. */
  gboolean (*is_goal) (NwMachine *self, guint state);

  /* Optional: the state in which to go on, once a move to @state has uncovered the stack that a
   * push2 left with @stored. It saves pushing a marker before each push2. */
  guint (*resume) (NwMachine *self, guint state, guint stored);

  /* Optional, for the eager strategy: appends every pop1 of @symbol, from whatever state. */
  void (*add_pops) (NwMachine *self, guint symbol);

  gboolean has_few_runs; /* so that following only those is best */
};

static inline void
nw_machine_add_move (NwMachine *self, NwMachineMove move)
{
  nw_vector_append (&self->moves, self->arena, move);
}
