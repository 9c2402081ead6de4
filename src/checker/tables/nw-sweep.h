/* A work list of numbers below a fixed size, each in it at most once. It is swept upwards again and
 * again, and each block of 64 numbers is finished before the next. Neighbouring nonterminals mostly
 * feed one another, so this keeps the work in the cache. */

#pragma once

#include "checker/tables/nw-arena.h"
#include "checker/tables/nw-bits.h"

typedef struct
{
  NwBits *blocks;
  NwBits *summary; /* the blocks that may have a member, so that a sweep leaps over the others */
  guint n_blocks;
  guint block; /* where the sweep is */
  guint length;
} NwSweep;

/* Not to be pushed to if this exhausts the budget. */
static inline NwSweep
nw_sweep_new (NwArena *arena, guint size)
{
  const guint n_blocks = nw_bits_count_words (size);

  return (NwSweep){ nw_arena_new0 (arena, NwBits, n_blocks),
                    nw_arena_new0 (arena, NwBits, nw_bits_count_words (n_blocks)), n_blocks };
}

static inline void
nw_sweep_push (NwSweep *self, guint item)
{
  if (nw_bits_has (self->blocks, item))
    return;

  nw_bits_add (self->blocks, item);
  nw_bits_add (self->summary, item / NW_BITS_WIDTH);
  self->length++;
}

/* Leaves the present block, which is empty, for the next one in the summary. */
static inline void
nw_sweep_advance (NwSweep *self)
{
  const NwBits present = (NwBits) 1 << self->block % NW_BITS_WIDTH;
  guint word = self->block / NW_BITS_WIDTH;
  NwBits ahead;

  self->summary[word] &= ~present;
  for (ahead = self->summary[word] & ~(present - 1); ahead == 0; ahead = self->summary[word])
    word = (word + 1) % nw_bits_count_words (self->n_blocks);

  self->block = nw_bits_take_lowest (&ahead, word);
}

static inline gboolean
nw_sweep_pop (NwSweep *self, guint *item)
{
  if (self->length == 0)
    return FALSE;

  if (self->blocks[self->block] == 0)
    nw_sweep_advance (self);

  *item = nw_bits_take_lowest (&self->blocks[self->block], self->block);
  self->length--;
  return TRUE;
}
