/* Sets of small integers, as rows of machine words. */

#pragma once

#include <glib.h>

typedef guint64 NwBits;

#define NW_BITS_WIDTH 64

static inline guint
nw_bits_count_words (guint n_bits)
{
  return (n_bits + NW_BITS_WIDTH - 1) / NW_BITS_WIDTH;
}

static inline gboolean
nw_bits_has (const NwBits *row, guint bit)
{
  return (row[bit / NW_BITS_WIDTH] >> bit % NW_BITS_WIDTH & 1) != 0;
}

static inline void
nw_bits_add (NwBits *row, guint bit)
{
  row[bit / NW_BITS_WIDTH] |= (NwBits) 1 << bit % NW_BITS_WIDTH;
}

/* Removes the lowest bit of a word that is not 0, and gives its number in a row whose word number
 * @index this is. */
static inline guint
nw_bits_take_lowest (NwBits *word, guint index)
{
  const guint bit = index * NW_BITS_WIDTH + (guint) __builtin_ctzll (*word);

  *word &= *word - 1;
  return bit;
}
