/* The control states and stack symbols of a program that can be reached, and the transitions
 * between them. States and symbols are numbered after their dead slots are forgotten. */

#pragma once

#include "checker/program/nw-stepper.h"
#include "checker/tables/nw-interner.h"

#define NW_MAX_PROGRAM_TRANSITIONS 10000000

typedef struct
{
  guint source;
  guint action; /* an index of .events */
  guint symbol; /* the one pushed, or the one that must be on top, or NW_NONE */
  guint target;
} NwProgramEdge;

typedef struct
{
  NwArena *arena;
  NwStepper stepper;
  const GPtrArray *facts;

  NwInterner states; /* the first is the initial one */
  NwInterner symbols;
  NW_VECTOR (NwProgramEdge) edges;

  /* An action is all that the formulas can see of a move: its label, its operation, and which of
   * their atoms are true. Its event has the moment of the first such move. */
  NwInterner actions;
  GArray *events; /* NwEvent */

  /*< private >*/
  guint *words;
} NwExploration;

/* It is incomplete if the budget runs out. @facts must outlive it. */
void nw_exploration_init (NwExploration *self, const NwProgram *program, const GPtrArray *facts,
                          NwArena *arena);
void nw_exploration_clear (NwExploration *self);

/* The numbers that @move has, from no source. */
NwProgramEdge nw_exploration_number (NwExploration *self, const NwProgramMove *move);

NwStage nw_tuple_get_stage (NwTuple tuple);

/* Fills @control from a tuple of the states or the symbols. Dead slots are 0. */
const NwControl *nw_exploration_unpack (const NwExploration *self, NwTuple tuple,
                                        NwControl *control);
