/* A cache of a function of three integers. It forgets, so that it costs little where the same
 * arguments seldom come back. */

#pragma once

#include "checker/tables/nw-interner.h"

typedef struct
{
  guint key[3];
  guint value;
} NwMemoEntry;

typedef struct
{
  NwArena *arena;
  NwMemoEntry *entries;
  guint mask;
  guint n_stored; /* since the cache last grew */
} NwMemo;

void nw_memo_init (NwMemo *self, NwArena *arena);

static inline NwMemoEntry *
nw_memo_get_entry (const NwMemo *self, guint a, guint b, guint c)
{
  return &self->entries[nw_hash_mix (nw_hash_mix (1, (guint64) a << 32 | b), c) & self->mask];
}

/* @a is never NW_NONE. */
static inline gboolean
nw_memo_look_up (const NwMemo *self, guint a, guint b, guint c, guint *value)
{
  const NwMemoEntry *entry = nw_memo_get_entry (self, a, b, c);

  *value = entry->value;
  return entry->key[0] == a && entry->key[1] == b && entry->key[2] == c;
}

void nw_memo_store (NwMemo *self, guint a, guint b, guint c, guint value);
