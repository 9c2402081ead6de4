/* Büchi's construction: the automaton of a part of an MSO program that follows no arc.
 *
 * Variable n is bit n of the automaton's letters. A position variable stands where its bit is first
 * set, and what a word without such a place gets does not matter. The bits from
 * NW_MSO_MAX_VARIABLES on spell the number of the event's class, highest bit first. */

#pragma once

#include "checker/mso/nw-dfa.h"
#include "checker/mso/nw-mso-program.h"
#include "core/nw-system.h"

typedef struct
{
  const NwMsoProgram *program;
  NwArena *arena;

  NwSets classes; /* of all events of the system */
  guint n_class_bits;
  NwDfa *dfas; /* of each node, once it is made */
} NwMsoDfas;

/* For the events of @system. FALSE if the budget is exhausted. */
gboolean nw_mso_dfas_init (NwMsoDfas *self, const NwMsoProgram *program, const NwSystem *system,
                           NwArena *arena);

/* @node has no edge but `next`. */
NwDfa nw_mso_dfas_get (NwMsoDfas *self, guint node);

/* Accepts the words in which the position @variable has a place. */
NwDfa nw_mso_dfas_get_placed (NwMsoDfas *self, guint variable);

/* Accepts a word if @dfa does with the position @variable somewhere in it. */
NwDfa nw_mso_dfas_quantify (NwMsoDfas *self, NwDfa dfa, guint variable);

/* The value of @bit, which is no variable's, in the letters of @class. */
static inline guint
nw_mso_dfas_get_class_bit (const NwMsoDfas *self, guint class, guint bit)
{
  return class >> (self->n_class_bits - 1 - (bit - NW_MSO_MAX_VARIABLES)) & 1;
}
