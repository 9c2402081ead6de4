/* Sets of a word's positions, one bit each. A set that is shared is no longer changed. */

#pragma once

#include "core/nw-event.h"

/* The positions from first to last, both included. */
typedef struct
{
  guint first;
  guint last;
} NwRange;

typedef struct
{
  guint length; /* of the word */
  guint64 bits[];
} NwPositionSet;

/* An empty set. */
NwPositionSet *nw_position_set_new (guint length);
NwPositionSet *nw_position_set_copy (const NwPositionSet *self);
NwPositionSet *nw_position_set_ref (const NwPositionSet *self);
void nw_position_set_unref (NwPositionSet *self);

static inline gboolean
nw_position_set_contains (const NwPositionSet *self, guint position)
{
  return (self->bits[position / 64] >> (position % 64) & 1) != 0;
}

static inline void
nw_position_set_add (NwPositionSet *self, guint position)
{
  self->bits[position / 64] |= G_GUINT64_CONSTANT (1) << (position % 64);
}

void nw_position_set_complement (NwPositionSet *self);
void nw_position_set_unite (NwPositionSet *self, const NwPositionSet *other);
void nw_position_set_intersect (NwPositionSet *self, const NwPositionSet *other);

/* Keeps the positions that are in exactly one of the two sets. */
void nw_position_set_toggle (NwPositionSet *self, const NwPositionSet *other);

guint nw_position_set_count (const NwPositionSet *self);

/* The first position from @start on that is in the set if @is_member, else out of it; or NW_NONE.
 */
guint nw_position_set_find (const NwPositionSet *self, guint start, gboolean is_member);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPositionSet, nw_position_set_unref)
