#include "checker/unbounded/nw-contexts.h"

/* Costs that agree in so many leading bits count as the same. */
#define SIGNIFICANT_BITS 2

void
nw_contexts_init (NwContexts *self, NwArena *arena, gboolean tells_costs_apart)
{
  *self = (NwContexts){ .arena = arena, .tells_costs_apart = tells_costs_apart };
  nw_interner_init (&self->hole_ids, arena, 2);
  nw_interner_init (&self->keys, arena, 0);
  nw_vector_reserve (&self->holes, arena, 1);
  nw_vector_append (&self->starts, arena, 0);
}

NwHole
nw_contexts_make_hole (NwContexts *self, guint entry, guint exit, guint64 cost)
{
  return (NwHole){ entry, exit, nw_interner_add_pair (&self->hole_ids, entry, exit), cost };
}

static int
compare_holes (const void *first, const void *second)
{
  const NwHole *a = first;
  const NwHole *b = second;

  if (a->entry != b->entry)
    return a->entry < b->entry ? -1 : 1;

  return (a->exit > b->exit) - (a->exit < b->exit);
}

static guint
grade_cost (guint64 cost)
{
  guint exponent = 0;

  for (; cost >> SIGNIFICANT_BITS != 0; cost >>= 1)
    exponent++;

  return exponent << SIGNIFICANT_BITS | (guint) cost;
}

guint
nw_contexts_add (NwContexts *self, guint symbol, NwHole *holes, guint n_holes)
{
  guint context;

  nw_budget_spend (nw_arena_get_budget (self->arena), 1 + 2 * n_holes);
  if (n_holes > 1)
    qsort (holes, n_holes, sizeof (NwHole), compare_holes);

  self->key.length = 0;
  nw_vector_append (&self->key, self->arena, symbol);
  for (guint i = 0; i < n_holes; i++)
    {
      nw_vector_append (&self->key, self->arena, holes[i].id);
      if (self->tells_costs_apart)
        nw_vector_append (&self->key, self->arena, grade_cost (holes[i].cost));
    }

  context = nw_interner_add (&self->keys, self->key.items, self->key.length);
  if (context + 1 == self->starts.length)
    {
      nw_vector_reserve (&self->holes, self->arena, n_holes);
      for (guint i = 0; i < n_holes; i++)
        self->holes.items[self->holes.length++] = holes[i];
      nw_vector_append (&self->starts, self->arena, self->holes.length);
    }

  return context;
}

NwHoles
nw_contexts_find_holes (const NwContexts *self, guint context, guint entry)
{
  const NwHole *holes = self->holes.items;
  const guint end = self->starts.items[context + 1];
  guint first = self->starts.items[context];
  guint count = 0;

  for (guint span = end - first; span > 0; span /= 2)
    if (holes[first + span / 2].entry < entry)
      first += span - span / 2;

  while (first + count < end && holes[first + count].entry == entry)
    count++;

  return (NwHoles){ holes + first, count };
}
