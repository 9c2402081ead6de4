#include "app/common/nw-choices.h"

void
nw_choices_init (GtkDropDown *drop_down)
{
  g_autoptr (GtkStringList) list = gtk_string_list_new (NULL);
  g_autoptr (GtkListItemFactory) factory = gtk_builder_list_item_factory_new_from_resource (
      NULL, "/org/nestwork/Nestwork/common/choice.ui");
  g_autoptr (GtkListItemFactory) list_factory = NULL;

  /* GTK's own factory stays for the list, where it marks the selected row. */
  if (gtk_drop_down_get_model (drop_down) == NULL)
    gtk_drop_down_set_model (drop_down, G_LIST_MODEL (list));
  list_factory = g_object_ref (gtk_drop_down_get_factory (drop_down));
  gtk_drop_down_set_factory (drop_down, factory);
  gtk_drop_down_set_list_factory (drop_down, list_factory);
}

void
nw_choices_set (GtkDropDown *drop_down, const GPtrArray *choices, const char *selected)
{
  GtkStringList *list = GTK_STRING_LIST (gtk_drop_down_get_model (drop_down));
  const guint old_count = g_list_model_get_n_items (G_LIST_MODEL (list));
  g_autofree const char **strings = g_new0 (const char *, choices->len + 1);
  gboolean is_same = old_count == choices->len;
  guint index = 0;

  for (guint i = 0; i < choices->len; i++)
    {
      strings[i] = g_ptr_array_index (choices, i);
      is_same = is_same && g_str_equal (strings[i], gtk_string_list_get_string (list, i));
      if (g_strcmp0 (strings[i], selected) == 0)
        index = i;
    }

  /* The list may be in the middle of telling of its own selection. */
  if (!is_same)
    gtk_string_list_splice (list, 0, old_count, strings);
  if (choices->len > 0)
    gtk_drop_down_set_selected (drop_down, index);
}

const char *
nw_choices_get (GtkDropDown *drop_down)
{
  GtkStringObject *item = gtk_drop_down_get_selected_item (drop_down);

  return item != NULL ? g_intern_string (gtk_string_object_get_string (item)) : NULL;
}
