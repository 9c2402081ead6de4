/* A system's transitions, with symbols as numbers, found by state and top symbol. */

#pragma once

#include "checker/tables/nw-interner.h"
#include "core/nw-system.h"

/* The number of NW_BOTTOM. */
#define NW_BOTTOM_SYMBOL 0U

typedef struct
{
  guint guard; /* NW_NONE for any */
  guint transition;
  guint pushed; /* NW_NONE unless this is a push1 */
} NwExit;

typedef struct
{
  const NwExit *items;
  guint length;
} NwExitList;

typedef struct
{
  NwExit *exits; /* by source, then by guard */
  guint *first;  /* of each state */
} NwExits;

/* Appends the names of the symbols to the empty @symbols. FALSE if the budget is exhausted. */
gboolean nw_exits_init (NwExits *self, const NwSystem *system, GPtrArray *symbols, NwArena *arena);

/* The exits from @state with exactly this guard, which may be NW_NONE. */
NwExitList nw_exits_find (const NwExits *self, guint state, guint guard);
