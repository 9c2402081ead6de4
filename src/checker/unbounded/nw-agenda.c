#include "checker/unbounded/nw-agenda.h"

static inline gboolean
precedes (NwQueueEntry a, NwQueueEntry b)
{
  return a.cost != b.cost ? a.cost < b.cost : a.id < b.id;
}

void
nw_agenda_push (NwAgenda *self, guint64 cost, guint id)
{
  const NwQueueEntry entry = { cost, id };
  guint place = self->heap.length;

  nw_vector_append (&self->heap, self->arena, entry);
  for (; place > 0 && precedes (entry, self->heap.items[(place - 1) / 2]); place = (place - 1) / 2)
    self->heap.items[place] = self->heap.items[(place - 1) / 2];
  self->heap.items[place] = entry;
}

gboolean
nw_agenda_pop (NwAgenda *self, guint *id)
{
  NwQueueEntry *heap = self->heap.items;
  NwQueueEntry last;
  guint place = 0;

  if (self->heap.length == 0)
    return FALSE;

  *id = heap[0].id;
  last = heap[--self->heap.length];
  for (guint child = 1; child < self->heap.length; child = 2 * place + 1)
    {
      if (child + 1 < self->heap.length && precedes (heap[child + 1], heap[child]))
        child++;
      if (!precedes (heap[child], last))
        break;

      heap[place] = heap[child];
      place = child;
    }

  heap[place] = last;
  return TRUE;
}
