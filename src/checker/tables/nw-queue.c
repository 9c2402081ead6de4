#include "checker/tables/nw-queue.h"

void
nw_queue_push (NwQueue *self, guint64 cost, guint id)
{
  const guint bucket = cost == self->floor ? 0 : 64 - __builtin_clzll (cost ^ self->floor);

  nw_vector_append (&self->buckets[bucket], self->arena, (NwQueueEntry){ cost, id });
}

/* Raises the floor to the cheapest cost, which moves that entry's bucket into lower ones. */
static void
refill (NwQueue *self)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  const NwQueueEntry *entries;
  guint bucket = 1;
  guint length;

  while (bucket < G_N_ELEMENTS (self->buckets) && self->buckets[bucket].length == 0)
    bucket++;
  if (bucket == G_N_ELEMENTS (self->buckets))
    return;

  entries = self->buckets[bucket].items;
  length = self->buckets[bucket].length;
  self->buckets[bucket].length = 0;

  self->floor = G_MAXUINT64;
  for (guint i = 0; i < length; i++)
    self->floor = MIN (self->floor, entries[i].cost);

  /* Backwards, so that of equal costs the first in is the first out. */
  for (guint i = length; i > 0 && nw_budget_spend (budget, i % 2); i--)
    nw_queue_push (self, entries[i - 1].cost, entries[i - 1].id);
}

gboolean
nw_queue_pop (NwQueue *self, NwQueueEntry *entry)
{
  if (self->buckets[0].length == 0)
    refill (self);
  if (self->buckets[0].length == 0 || !nw_budget_spend (nw_arena_get_budget (self->arena), 1))
    return FALSE;

  *entry = self->buckets[0].items[--self->buckets[0].length];
  return TRUE;
}
