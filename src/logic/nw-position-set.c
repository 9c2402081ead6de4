#include "logic/nw-position-set.h"

/* There is always a last word with bits to spare, and those stay clear. */
static guint
count_words (guint length)
{
  return length / 64 + 1;
}

static gsize
measure (guint length)
{
  return sizeof (NwPositionSet) + count_words (length) * sizeof (guint64);
}

NwPositionSet *
nw_position_set_new (guint length)
{
  NwPositionSet *self = g_atomic_rc_box_alloc0 (measure (length));

  self->length = length;

  return self;
}

NwPositionSet *
nw_position_set_copy (const NwPositionSet *self)
{
  return g_atomic_rc_box_dup (measure (self->length), (NwPositionSet *) self);
}

NwPositionSet *
nw_position_set_ref (const NwPositionSet *self)
{
  return g_atomic_rc_box_acquire ((NwPositionSet *) self);
}

void
nw_position_set_unref (NwPositionSet *self)
{
  g_atomic_rc_box_release (self);
}

void
nw_position_set_complement (NwPositionSet *self)
{
  for (guint i = 0; i < self->length / 64; i++)
    self->bits[i] = ~self->bits[i];

  self->bits[self->length / 64] ^= (G_GUINT64_CONSTANT (1) << (self->length % 64)) - 1;
}

void
nw_position_set_unite (NwPositionSet *self, const NwPositionSet *other)
{
  for (guint i = 0; i < count_words (self->length); i++)
    self->bits[i] |= other->bits[i];
}

void
nw_position_set_intersect (NwPositionSet *self, const NwPositionSet *other)
{
  for (guint i = 0; i < count_words (self->length); i++)
    self->bits[i] &= other->bits[i];
}

void
nw_position_set_toggle (NwPositionSet *self, const NwPositionSet *other)
{
  for (guint i = 0; i < count_words (self->length); i++)
    self->bits[i] ^= other->bits[i];
}

guint
nw_position_set_count (const NwPositionSet *self)
{
  guint count = 0;

  for (guint i = 0; i < count_words (self->length); i++)
    count += (guint) __builtin_popcountll (self->bits[i]);

  return count;
}

guint
nw_position_set_find (const NwPositionSet *self, guint start, gboolean is_member)
{
  for (guint position = start; position < self->length; position = (position / 64 + 1) * 64)
    {
      const guint64 word = self->bits[position / 64];
      const guint64 rest = (is_member ? word : ~word) >> (position % 64);

      if (rest != 0)
        {
          position += (guint) __builtin_ctzll (rest);
          return position < self->length ? position : NW_NONE;
        }
    }

  return NW_NONE;
}
