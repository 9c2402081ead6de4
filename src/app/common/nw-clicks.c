#include "app/common/nw-clicks.h"

#include <gtk/gtk.h>

static gboolean
on_event (GtkEventControllerLegacy *controller, GdkEvent *event)
{
  static gboolean is_pressed;
  const GdkEventType type = gdk_event_get_event_type (event);

  if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE)
    is_pressed =
        type == GDK_BUTTON_PRESS && gdk_button_event_get_button (event) == GDK_BUTTON_PRIMARY;
  if (type != GDK_MOTION_NOTIFY || (gdk_event_get_modifier_state (event) & GDK_BUTTON1_MASK) != 0)
    return GDK_EVENT_PROPAGATE;

  /* A real motion has a time, and shows that the release went elsewhere. */
  if (gdk_event_get_time (event) != GDK_CURRENT_TIME)
    is_pressed = FALSE;

  return is_pressed ? GDK_EVENT_STOP : GDK_EVENT_PROPAGATE;
}

static void
on_windows_changed (GListModel *windows, guint position, guint n_removed, guint n_added)
{
  for (guint i = position; i < position + n_added; i++)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);
      GtkEventController *controller = gtk_event_controller_legacy_new ();

      gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
      gtk_event_controller_set_propagation_limit (controller, GTK_LIMIT_NONE);
      g_signal_connect (controller, "event", G_CALLBACK (on_event), NULL);
      gtk_widget_add_controller (window, controller);
    }
}

void
nw_clicks_protect (void)
{
  g_signal_connect (gtk_window_get_toplevels (), "items-changed", G_CALLBACK (on_windows_changed),
                    NULL);
}
