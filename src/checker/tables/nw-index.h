/* The numbers 0, 1, 2, … grouped by a key. */

#pragma once

#include "checker/tables/nw-interner.h"

typedef struct
{
  guint *starts; /* where each key's group starts in members, and where the last one ends */
  guint *members;
} NwIndex;

/* The key of @member, or NW_NONE to leave it out. */
typedef guint (*NwKeyFunc) (gconstpointer data, guint member);

/* A counting sort. It is inlined so that @get_key is. FALSE if the budget is exhausted. */
static inline gboolean
nw_index_build (NwIndex *self, NwArena *arena, guint n_keys, guint n_members, NwKeyFunc get_key,
                gconstpointer data)
{
  NwBudget *budget = nw_arena_get_budget (arena);

  self->starts = nw_arena_new0 (arena, guint, (gsize) n_keys + 2);
  self->members = nw_arena_new0 (arena, guint, n_members);
  if (nw_budget_is_exhausted (budget))
    return FALSE;

  for (guint member = 0; member < n_members && nw_budget_spend (budget, member % 4 == 0); member++)
    if (get_key (data, member) != NW_NONE)
      self->starts[get_key (data, member) + 2]++;

  for (guint key = 0; key < n_keys; key++)
    self->starts[key + 2] += self->starts[key + 1];

  for (guint member = 0; member < n_members && nw_budget_spend (budget, member % 4 == 0); member++)
    if (get_key (data, member) != NW_NONE)
      self->members[self->starts[get_key (data, member) + 1]++] = member;

  return !nw_budget_is_exhausted (budget);
}

static inline NwTuple
nw_index_get (const NwIndex *self, guint key)
{
  return (NwTuple){ self->members + self->starts[key], self->starts[key + 1] - self->starts[key] };
}
