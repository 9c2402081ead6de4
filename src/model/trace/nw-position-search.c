#include "model/trace/nw-position-search.h"

typedef struct
{
  NwFormula *node;
  NwWord *word;
} Search;

static void
search_free (gpointer data)
{
  Search *search = data;

  nw_formula_unref (search->node);
  nw_word_unref (search->word);
  g_free (search);
}

static void
search_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Search *search = data;
  GError *error = NULL;
  NwPositionSet *found = nw_evaluate_node (search->node, search->word,
                                           &(NwMeter){ .cancellable = cancellable }, &error);

  if (found != NULL)
    g_task_return_pointer (task, found, (GDestroyNotify) nw_position_set_unref);
  else
    g_task_return_error (task, error);
}

void
nw_position_search_async (const NwFormula *node, const NwWord *word, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Search *search = g_new (Search, 1);

  *search = (Search){ nw_formula_ref (node), nw_word_ref (word) };
  g_task_set_task_data (task, search, search_free);
  g_task_run_in_thread (task, search_in_thread);
}

NwPositionSet *
nw_position_search_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

guint
nw_position_search_step (const NwPositionSet *found, guint cursor, gboolean is_forward)
{
  guint position = cursor;

  if (cursor == NW_NONE)
    position = is_forward ? found->length - 1 : 0;

  for (guint n_tried = 0; n_tried < found->length; n_tried++)
    {
      position = (position + (is_forward ? 1 : found->length - 1)) % found->length;
      if (nw_position_set_contains (found, position))
        return position;
    }

  return NW_NONE;
}
