#include "checker/tables/nw-sets.h"

void
nw_sets_init (NwSets *self, NwArena *arena)
{
  *self = (NwSets){ 0 };
  nw_interner_init (&self->members, arena, 0);
  nw_vector_reserve (&self->draft, arena, 1);
  nw_sets_finish (self);
}

NwSet
nw_sets_finish (NwSets *self)
{
  const guint length = nw_ids_sort_unique (self->draft.items, self->draft.length);

  nw_budget_spend (nw_arena_get_budget (self->members.arena), 1 + self->draft.length);
  self->draft.length = 0;

  return nw_interner_add (&self->members, self->draft.items, length);
}

NwSet
nw_sets_make_singleton (NwSets *self, guint member)
{
  nw_sets_draft (self, member);
  return nw_sets_finish (self);
}

/* Drafts the members of @set that are in @other, or those that are not. */
static void
draft_members (NwSets *self, NwSet set, NwSet other, gboolean in_other)
{
  const NwTuple members = nw_sets_get (self, set);

  for (guint i = 0; i < members.length; i++)
    if (nw_sets_has (self, other, members.items[i]) == in_other)
      nw_sets_draft (self, members.items[i]);
}

NwSet
nw_sets_unite (NwSets *self, NwSet a, NwSet b)
{
  if (a == NW_EMPTY_SET || b == NW_EMPTY_SET || a == b)
    return a == NW_EMPTY_SET ? b : a;

  draft_members (self, a, NW_EMPTY_SET, FALSE);
  draft_members (self, b, NW_EMPTY_SET, FALSE);
  return nw_sets_finish (self);
}

NwSet
nw_sets_intersect (NwSets *self, NwSet a, NwSet b)
{
  draft_members (self, a, b, TRUE);
  return nw_sets_finish (self);
}

NwSet
nw_sets_subtract (NwSets *self, NwSet a, NwSet b)
{
  draft_members (self, a, b, FALSE);
  return nw_sets_finish (self);
}

gboolean
nw_sets_has (const NwSets *self, NwSet set, guint member)
{
  const NwTuple members = nw_sets_get (self, set);
  guint first = 0;

  for (guint span = members.length; span > 0; span /= 2)
    if (members.items[first + span / 2] < member)
      first += span - span / 2;

  return first < members.length && members.items[first] == member;
}

gboolean
nw_sets_is_subset (const NwSets *self, NwSet part, NwSet whole)
{
  const NwTuple wanted = nw_sets_get (self, part);
  const NwTuple present = nw_sets_get (self, whole);
  guint n_found = 0;

  if (wanted.length >= present.length)
    return part == whole;

  for (guint i = 0; i < present.length && n_found < wanted.length; i++)
    if (present.items[i] == wanted.items[n_found])
      n_found++;

  return n_found == wanted.length;
}
