#include "checker/grammar/nw-exits.h"

static guint
number_symbol (GHashTable *numbers, GPtrArray *symbols, const char *name)
{
  gpointer number;

  if (name == NULL)
    return NW_NONE;
  if (g_hash_table_lookup_extended (numbers, name, NULL, &number))
    return GPOINTER_TO_UINT (number);

  g_hash_table_insert (numbers, (gpointer) name, GUINT_TO_POINTER (symbols->len));
  g_ptr_array_add (symbols, (gpointer) name);
  return symbols->len - 1;
}

static int
compare_exits (const void *first, const void *second)
{
  const NwExit *a = first;
  const NwExit *b = second;

  if (a->guard != b->guard)
    return a->guard < b->guard ? -1 : 1;

  return a->transition < b->transition ? -1 : 1;
}

gboolean
nw_exits_init (NwExits *self, const NwSystem *system, GPtrArray *symbols, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);

  number_symbol (numbers, symbols, NW_BOTTOM);
  self->exits = nw_arena_new0 (arena, NwExit, system->n_transitions);
  self->first = nw_arena_new0 (arena, guint, system->n_states + 1);

  for (guint state = 0; state < system->n_states && nw_budget_spend (budget, 1); state++)
    {
      guint count;
      const guint *outgoing = nw_system_get_outgoing (system, state, &count);
      NwExit *exits = self->exits + self->first[state];

      for (guint i = 0; i < count && nw_budget_spend (budget, 2); i++)
        {
          const NwEvent *event = &system->transitions[outgoing[i]].event;

          exits[i].transition = outgoing[i];
          exits[i].guard = number_symbol (numbers, symbols, event->guard);
          exits[i].pushed = number_symbol (numbers, symbols, event->symbol);
        }

      qsort (exits, count, sizeof (NwExit), compare_exits);
      self->first[state + 1] = self->first[state] + count;
    }

  return !nw_budget_is_exhausted (budget);
}

NwExitList
nw_exits_find (const NwExits *self, guint state, guint guard)
{
  const guint end = self->first[state + 1];
  guint low = self->first[state];
  guint high = end;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (self->exits[middle].guard < guard)
        low = middle + 1;
      else
        high = middle;
    }

  while (high < end && self->exits[high].guard == guard)
    high++;

  return (NwExitList){ self->exits + low, high - low };
}
