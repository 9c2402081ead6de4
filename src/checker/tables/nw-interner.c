#include "checker/tables/nw-interner.h"

#define FIRST_SIZE 16
#define SLOTS_A_STEP 1024
#define NEIGHBOURHOOD_SIZE 256
#define MAX_NEIGHBOURHOODS 4096

static NwInternerSlot *
new_slots_anyway (NwArena *arena, gsize size)
{
  NwInternerSlot *slots = nw_arena_resize (arena, NULL, size * sizeof (NwInternerSlot));

  return memset (slots, 0, size * sizeof (NwInternerSlot));
}

void
nw_interner_init (NwInterner *self, NwArena *arena, guint width)
{
  *self = (NwInterner){ .arena = arena, .width = width };
  nw_vector_reserve (&self->words, arena, 1);
}

/* With an exhausted budget the table fills up instead, for as long as it can. */
static void
grow (NwShard *self, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  const gboolean is_needed = self->count >= self->mask;
  const gsize size = ((gsize) self->mask + 1) * 2;
  NwInternerSlot *slots;

  if (!is_needed && nw_budget_is_exhausted (budget))
    return;

  slots = is_needed ? new_slots_anyway (arena, size) : nw_arena_new0 (arena, NwInternerSlot, size);
  if (slots == NULL)
    return;

  for (gsize i = 0; i <= self->mask; i++)
    {
      gsize place = self->slots[i].hash & (size - 1);

      if (i % SLOTS_A_STEP == 0 && !nw_budget_spend (budget, MIN (SLOTS_A_STEP, self->mask) / 4) &&
          !is_needed)
        {
          nw_arena_release (arena, slots);
          return;
        }
      if (self->slots[i].number == 0)
        continue;

      while (slots[place].number != 0)
        place = (place + 1) & (size - 1);
      slots[place] = self->slots[i];
    }

  nw_arena_release (arena, self->slots);
  self->slots = slots;
  self->mask = (guint) (size - 1);
}

static gboolean
holds_tuple (const NwInterner *self, guint id, const guint *items, guint length)
{
  const NwTuple tuple = nw_interner_get (self, id);

  if (tuple.length != length)
    return FALSE;

  for (guint i = 0; i < length; i++)
    if (tuple.items[i] != items[i])
      return FALSE;

  return TRUE;
}

guint
nw_interner_add_in_shard (NwInterner *self, NwShard *shard, const guint *items, guint length)
{
  guint64 wide_hash = length;
  guint hash;
  guint place;

  for (guint i = 0; i < length; i++)
    wide_hash = nw_hash_mix (wide_hash, (guint64) items[i] + 1);
  hash = (guint) nw_hash_mix (wide_hash, 0);

  if (shard->slots == NULL)
    *shard = (NwShard){ new_slots_anyway (self->arena, FIRST_SIZE), FIRST_SIZE - 1 };

  for (place = hash & shard->mask; shard->slots[place].number != 0;
       place = (place + 1) & shard->mask)
    if (shard->slots[place].hash == hash &&
        holds_tuple (self, shard->slots[place].number - 1, items, length))
      return shard->slots[place].number - 1;

  nw_vector_reserve (&self->words, self->arena, length);
  for (guint i = 0; i < length; i++)
    self->words.items[self->words.length++] = items[i];
  if (self->width == 0)
    nw_vector_append (&self->ends, self->arena, self->words.length);

  shard->slots[place] = (NwInternerSlot){ hash, ++self->count };
  if (++shard->count > shard->mask / 8 * 5)
    grow (shard, self->arena);

  return self->count - 1;
}

guint
nw_interner_add (NwInterner *self, const guint *items, guint length)
{
  return nw_interner_add_in_shard (self, &self->shard, items, length);
}

guint
nw_interner_add_near (NwInterner *self, guint neighbour, const guint *items, guint length)
{
  /* Ids may be sparse, and NW_NONE joins the first ones. */
  const guint index = (neighbour + 1) / NEIGHBOURHOOD_SIZE % MAX_NEIGHBOURHOODS;

  while (self->neighbourhoods.length <= index)
    nw_vector_append (&self->neighbourhoods, self->arena, (NwShard){ 0 });

  return nw_interner_add_in_shard (self, &self->neighbourhoods.items[index], items, length);
}

void
nw_interner_freeze (NwInterner *self)
{
  nw_arena_release (self->arena, g_steal_pointer (&self->shard.slots));
  while (self->neighbourhoods.length > 0)
    nw_arena_release (self->arena, self->neighbourhoods.items[--self->neighbourhoods.length].slots);
}
