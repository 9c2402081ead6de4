#include "syntax/import/scheme/nw-number-lists.h"

typedef struct
{
  guint number;
  guint length;
  guint *items;
} List;

struct _NwNumberLists
{
  GPtrArray *lists;
  GHashTable *known; /* a set of the same lists */
  GArray *written;
  guint64 work;
};

static guint
hash_list (gconstpointer data)
{
  const List *list = data;
  guint hash = list->length;

  for (guint i = 0; i < list->length; i++)
    hash = (hash ^ hash >> 15) * 0x9e3779b1U + list->items[i];

  return hash;
}

static gboolean
lists_equal (gconstpointer first, gconstpointer second)
{
  const List *a = first;
  const List *b = second;

  return a->length == b->length &&
         (a->length == 0 || memcmp (a->items, b->items, a->length * sizeof (guint)) == 0);
}

static void
free_list (gpointer data)
{
  g_free (((List *) data)->items);
  g_free (data);
}

NwNumberLists *
nw_number_lists_new (void)
{
  NwNumberLists *self = g_new0 (NwNumberLists, 1);

  self->lists = g_ptr_array_new_with_free_func (free_list);
  self->known = g_hash_table_new (hash_list, lists_equal);
  self->written = g_array_new (FALSE, FALSE, sizeof (guint));
  nw_number_lists_finish (self); /* NW_EMPTY_LIST */

  return self;
}

void
nw_number_lists_free (NwNumberLists *self)
{
  g_hash_table_unref (self->known);
  g_ptr_array_unref (self->lists);
  g_array_unref (self->written);
  g_free (self);
}

void
nw_number_lists_append (NwNumberLists *self, guint item)
{
  g_array_append_val (self->written, item);
  self->work++;
}

guint
nw_number_lists_finish (NwNumberLists *self)
{
  const List written = { self->lists->len, self->written->len, (guint *) self->written->data };
  List *list = g_hash_table_lookup (self->known, &written);

  if (list == NULL)
    {
      list = g_memdup2 (&written, sizeof written);
      list->items = g_memdup2 (written.items, written.length * sizeof (guint));
      g_ptr_array_add (self->lists, list);
      g_hash_table_add (self->known, list);
    }

  g_array_set_size (self->written, 0);
  return list->number;
}

const guint *
nw_number_lists_get (const NwNumberLists *self, guint list, guint *length)
{
  const List *found = self->lists->pdata[list];

  *length = found->length;
  return found->items;
}

guint64
nw_number_lists_get_work (const NwNumberLists *self)
{
  return self->work;
}
