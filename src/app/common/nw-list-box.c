#include "app/common/nw-list-box.h"

void
nw_list_box_clear (GtkListBox *list)
{
  nw_list_box_truncate (list, 0);
}

void
nw_list_box_truncate (GtkListBox *list, int n_rows)
{
  while (gtk_list_box_get_row_at_index (list, n_rows) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (gtk_list_box_get_row_at_index (list, n_rows)));
}

static void
on_released (GtkGesture *gesture, int n_presses, double x, double y)
{
  g_autoptr (GtkWidget) row =
      g_object_ref (gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (gesture)));

  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  if (gtk_widget_contains (row, x, y))
    gtk_widget_activate (row);
}

void
nw_list_box_row_take_clicks (GtkListBoxRow *row)
{
  GtkGesture *click = gtk_gesture_click_new ();

  g_signal_connect (click, "released", G_CALLBACK (on_released), NULL);
  gtk_widget_add_controller (GTK_WIDGET (row), GTK_EVENT_CONTROLLER (click));
}
