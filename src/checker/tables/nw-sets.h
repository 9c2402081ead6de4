/* Numbers sets of integers, so that equal sets have equal numbers. */

#pragma once

#include "checker/tables/nw-interner.h"

typedef guint NwSet;

#define NW_EMPTY_SET 0U

typedef struct
{
  NwInterner members;
  NwIds draft; /* the set being made */
} NwSets;

void nw_sets_init (NwSets *self, NwArena *arena);

/* In increasing order. Valid until the next set is made. */
static inline NwTuple
nw_sets_get (const NwSets *self, NwSet set)
{
  return nw_interner_get (&self->members, set);
}

/* A set is made by drafting its members in any order, and then finishing it. */
static inline void
nw_sets_draft (NwSets *self, guint member)
{
  nw_vector_append (&self->draft, self->members.arena, member);
}

NwSet nw_sets_finish (NwSets *self);

NwSet nw_sets_make_singleton (NwSets *self, guint member);
NwSet nw_sets_unite (NwSets *self, NwSet a, NwSet b);
NwSet nw_sets_intersect (NwSets *self, NwSet a, NwSet b);
NwSet nw_sets_subtract (NwSets *self, NwSet a, NwSet b);

gboolean nw_sets_has (const NwSets *self, NwSet set, guint member);
gboolean nw_sets_is_subset (const NwSets *self, NwSet part, NwSet whole);
