/* Numbers tuples of integers 0, 1, 2, … in the order in which they are first seen. */

#pragma once

#include "checker/tables/nw-vector.h"

typedef struct
{
  const guint *items;
  guint length;
} NwTuple;

typedef struct
{
  guint hash;
  guint number; /* the id + 1, or 0 in a free slot */
} NwInternerSlot;

/* A hash table of some of an interner's tuples. All zeros is an empty one. */
typedef struct
{
  NwInternerSlot *slots;
  guint mask;
  guint count;
} NwShard;

typedef struct
{
  NwArena *arena;
  guint width; /* of every tuple, or 0 if lengths vary */
  guint count;
  NwIds words;
  NwIds ends; /* of each tuple in words, if lengths vary */
  NwShard shard;
  NW_VECTOR (NwShard) neighbourhoods;
} NwInterner;

void nw_interner_init (NwInterner *self, NwArena *arena, guint width);

/* The tuple's id, which equals the count before the call if the tuple is new. @items must not point
 * into the interner. */
guint nw_interner_add (NwInterner *self, const guint *items, guint length);

/* The same, for a caller who can sort tuples into groups that are used together: a small table
 * stays in the cache. A tuple must always be given with the same @shard. */
guint nw_interner_add_in_shard (NwInterner *self, NwShard *shard, const guint *items, guint length);

/* The same, with one shard for each range of @neighbour, an id that the tuple determines. */
guint nw_interner_add_near (NwInterner *self, guint neighbour, const guint *items, guint length);

static inline guint
nw_interner_add_pair (NwInterner *self, guint first, guint second)
{
  return nw_interner_add (self, (const guint[]){ first, second }, 2);
}

/* Valid until the next tuple is added. */
static inline NwTuple
nw_interner_get (const NwInterner *self, guint id)
{
  guint start;

  if (self->width != 0)
    return (NwTuple){ self->words.items + (gsize) id * self->width, self->width };

  start = id > 0 ? self->ends.items[id - 1] : 0;
  return (NwTuple){ self->words.items + start, self->ends.items[id] - start };
}

/* A key is a struct of integers and enums, which gives the items of a tuple their names. */
#define NW_KEY_WIDTH(...) ((guint) sizeof (__VA_ARGS__) / (guint) sizeof (guint))

#define nw_interner_add_key(self, ...)                                                             \
  nw_interner_add ((self), (const guint *) &(__VA_ARGS__), NW_KEY_WIDTH (__VA_ARGS__))

#define nw_interner_add_key_near(self, neighbour, ...)                                             \
  nw_interner_add_near ((self), (neighbour), (const guint *) &(__VA_ARGS__),                       \
                        NW_KEY_WIDTH (__VA_ARGS__))

#define nw_interner_get_key(self, Key, id) (*(const Key *) nw_interner_get ((self), (id)).items)

/* Frees what only adding needs. */
void nw_interner_freeze (NwInterner *self);

static inline guint64
nw_hash_mix (guint64 hash, guint64 value)
{
  hash = (hash ^ value) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}
