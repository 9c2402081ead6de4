#include "checker/tables/nw-vector.h"

#include <glib/gi18n.h>

/* Leaves the top bit of an index free, and NW_NONE unused. */
#define MAX_LENGTH (G_MAXINT - 1000000)
#define SMALLEST_CAPACITY 16
#define SHORT_LIST 16

gpointer
nw_vector_grow (NwArena *arena, gpointer items, gsize item_size, gsize needed, guint *capacity)
{
  gsize wanted = MIN (MAX (needed + needed / 2, SMALLEST_CAPACITY), MAX_LENGTH);
  gpointer grown = NULL;

  if (needed > MAX_LENGTH)
    nw_budget_fail (nw_arena_get_budget (arena), NW_CHECK_ERROR_TOO_LARGE,
                    _ ("a table grew past two thousand million entries"));
  else
    grown = nw_arena_try_resize (arena, items, wanted * item_size);

  if (grown == NULL)
    {
      wanted = needed + SMALLEST_CAPACITY;
      grown = nw_arena_resize (arena, items, wanted * item_size);
    }

  *capacity = (guint) wanted;
  return grown;
}

static int
compare_ids (const void *a, const void *b)
{
  return (*(const guint *) a > *(const guint *) b) - (*(const guint *) a < *(const guint *) b);
}

static void
insertion_sort (guint *ids, guint length)
{
  for (guint i = 1; i < length; i++)
    {
      const guint id = ids[i];
      guint place = i;

      for (; place > 0 && ids[place - 1] > id; place--)
        ids[place] = ids[place - 1];
      ids[place] = id;
    }
}

guint
nw_ids_sort_unique (guint *ids, guint length)
{
  guint kept = 0;

  if (length <= SHORT_LIST)
    insertion_sort (ids, length);
  else
    qsort (ids, length, sizeof (guint), compare_ids);

  for (guint i = 0; i < length; i++)
    if (kept == 0 || ids[i] != ids[kept - 1])
      ids[kept++] = ids[i];

  return kept;
}
