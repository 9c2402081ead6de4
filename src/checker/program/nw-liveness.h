/* Which slots of a program can still matter: to a test, to a failure, or to an atom of a formula. A
 * slot that only flows into dead ones is dead too. The translation forgets the rest. */

#pragma once

#include "checker/tables/nw-arena.h"
#include "checker/tables/nw-bits.h"
#include "core/program/nw-program.h"

/* Sets of the slots that one instruction's procedure sees. */
typedef struct
{
  NwBits *before;
  NwBits *kept;   /* of a call: the caller's locals that its frame keeps */
  NwBits *passed; /* of a call: the globals and whatever the arguments read */
} NwLiveSlots;

/* The sets of each instruction, in @arena. @facts are the FACT atoms of the formulas. They are
 * incomplete if the budget runs out. */
const NwLiveSlots *nw_liveness_find (const NwProgram *program, const GPtrArray *facts,
                                     NwArena *arena);
