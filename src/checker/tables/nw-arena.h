/* Memory that is charged to a budget, and freed all at once. */

#pragma once

#include "checker/nw-budget.h"

typedef struct _NwArena NwArena;

NwArena *nw_arena_new (NwBudget *budget);
void nw_arena_free (NwArena *self);

NwBudget *nw_arena_get_budget (const NwArena *self);

/* Zeroed memory, or NULL if the budget refuses it. One test of the budget may follow several
 * allocations. */
gpointer nw_arena_alloc0 (NwArena *self, gsize size);

#define nw_arena_new0(self, Type, count)                                                           \
  ((Type *) nw_arena_alloc0 ((self), sizeof (Type) * (gsize) (count)))

/* Like realloc(), but NULL, with @memory untouched, if the budget refuses. */
gpointer nw_arena_try_resize (NwArena *self, gpointer memory, gsize size);

/* Like realloc(). It goes past an exhausted budget, for the little that a loop still needs before
 * it notices. */
gpointer nw_arena_resize (NwArena *self, gpointer memory, gsize size);

/* Frees one allocation early. */
void nw_arena_release (NwArena *self, gpointer memory);

/* Lets the arena outlive its budget; nothing more can be allocated. Gives the bytes that it holds,
 * which the budget gets back. */
gsize nw_arena_detach (NwArena *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwArena, nw_arena_free)
