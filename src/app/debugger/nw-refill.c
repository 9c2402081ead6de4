#include "app/debugger/nw-refill.h"

#include "app/common/nw-list-box.h"

NwRefill
nw_refill_begin (GtkListBox *list)
{
  return (NwRefill){ list, .had_focus = gtk_widget_get_focus_child (GTK_WIDGET (list)) != NULL };
}

static GtkListBoxRow *
add_new_row (NwRefill *self, const char *title, const char *subtitle, GtkWidget *suffix)
{
  NwTreeRow *row = nw_tree_row_new (title, subtitle);

  nw_tree_row_add_suffix (row, suffix);
  nw_list_box_truncate (self->list, self->n_rows++);
  gtk_list_box_append (self->list, GTK_WIDGET (row));

  return GTK_LIST_BOX_ROW (row);
}

NwTreeRow *
nw_refill_add_choice (NwRefill *self, const char *title, const char *subtitle)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, self->n_rows);

  if (row != NULL && gtk_list_box_row_get_activatable (row))
    {
      nw_tree_row_set_texts (NW_TREE_ROW (row), title, subtitle);
      self->n_rows++;
    }
  else
    {
      row = add_new_row (self, title, subtitle, gtk_image_new_from_icon_name ("go-next-symbolic"));
      nw_list_box_row_take_clicks (row);
    }

  return NW_TREE_ROW (row);
}

void
nw_refill_add_question (NwRefill *self, const char *title, const char *subtitle, GtkWidget *field)
{
  g_object_set (add_new_row (self, title, subtitle, field), "activatable", FALSE, "focusable",
                FALSE, NULL);
}

void
nw_refill_end (NwRefill *self)
{
  GtkWidget *first;

  nw_list_box_truncate (self->list, self->n_rows);
  first = GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, 0));
  gtk_widget_set_visible (GTK_WIDGET (self->list), first != NULL);

  if (self->had_focus && first != NULL && !gtk_widget_grab_focus (first))
    gtk_widget_child_focus (first, GTK_DIR_TAB_FORWARD);
}
