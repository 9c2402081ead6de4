/* A work list of numbers below a fixed size, each in it at most once. First in is first out, so
 * that changes gather at a number and are passed on together. */

#pragma once

#include "checker/tables/nw-arena.h"

typedef struct
{
  guint *items;
  guint8 *has;
  guint size;
  guint front;
  guint length;
} NwRing;

/* Not to be pushed to if this exhausts the budget. */
static inline NwRing
nw_ring_new (NwArena *arena, guint size)
{
  return (NwRing){ nw_arena_new0 (arena, guint, size), nw_arena_new0 (arena, guint8, size), size };
}

static inline void
nw_ring_push (NwRing *self, guint item)
{
  const guint back = self->front + self->length;

  if (self->has[item])
    return;

  self->has[item] = TRUE;
  self->items[back < self->size ? back : back - self->size] = item;
  self->length++;
}

static inline gboolean
nw_ring_pop (NwRing *self, guint *item)
{
  if (self->length == 0)
    return FALSE;

  *item = self->items[self->front];
  self->has[*item] = FALSE;
  self->front = self->front + 1 < self->size ? self->front + 1 : 0;
  self->length--;
  return TRUE;
}
