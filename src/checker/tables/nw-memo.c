#include "checker/tables/nw-memo.h"

#define FIRST_SIZE (1U << 8)
#define LAST_SIZE (1U << 18)

static void
restart (NwMemo *self, guint size)
{
  self->entries = nw_arena_resize (self->arena, self->entries, size * sizeof (NwMemoEntry));
  memset (self->entries, 0xff, size * sizeof (NwMemoEntry));
  self->mask = size - 1;
  self->n_stored = 0;
}

void
nw_memo_init (NwMemo *self, NwArena *arena)
{
  *self = (NwMemo){ .arena = arena };
  restart (self, FIRST_SIZE);
}

void
nw_memo_store (NwMemo *self, guint a, guint b, guint c, guint value)
{
  if (self->mask + 1 < LAST_SIZE && ++self->n_stored > self->mask)
    restart (self, (self->mask + 1) * 4);

  *nw_memo_get_entry (self, a, b, c) = (NwMemoEntry){ { a, b, c }, value };
}
