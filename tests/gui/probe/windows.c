#include "nw-probe.h"

#include <gdk/x11/gdkx.h>

/* Without references, which would keep a closed window from being disposed. */
static GPtrArray *windows;
static gboolean has_changed;

static Display *
get_display (void)
{
  return gdk_x11_display_get_xdisplay (gdk_display_get_default ());
}

static Window
get_xid (gpointer native)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (native));
}

graphene_point_t
nw_probe_get_origin (GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_point_t point = { 0 };
  double inset_x;
  double inset_y;
  Window child;
  int x;
  int y;

  if (!gtk_widget_compute_point (widget, GTK_WIDGET (native), graphene_point_zero (), &point))
    return point;

  gtk_native_get_surface_transform (native, &inset_x, &inset_y);
  XTranslateCoordinates (get_display (), get_xid (native), DefaultRootWindow (get_display ()), 0, 0,
                         &x, &y, &child);

  return GRAPHENE_POINT_INIT (point.x + (float) (x + inset_x), point.y + (float) (y + inset_y));
}

/* A main window fills the screen, and a dialog lies in its middle. */
static void
place (GtkWindow *window)
{
  Display *display = get_display ();
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));
  const int screen_width = DisplayWidth (display, DefaultScreen (display));
  const int screen_height = DisplayHeight (display, DefaultScreen (display));
  const gboolean is_main = GTK_IS_APPLICATION_WINDOW (window);
  const int width = is_main ? screen_width : MIN (gdk_surface_get_width (surface), screen_width);
  const int height =
      is_main ? screen_height : MIN (gdk_surface_get_height (surface), screen_height);

  if (width != gdk_surface_get_width (surface) || height != gdk_surface_get_height (surface))
    gtk_window_set_default_size (window, width, height);
  XMoveWindow (display, get_xid (window), (screen_width - width) / 2, (screen_height - height) / 2);
}

static void
forget (GtkWidget *window, gpointer data)
{
  g_signal_handlers_disconnect_by_func (window, forget, data);
  g_ptr_array_remove (windows, window);
  has_changed = TRUE;
}

static gboolean
has_been_drawn (GtkWidget *window)
{
  return gtk_widget_get_mapped (window) && gtk_widget_get_width (window) > 1;
}

const GPtrArray *
nw_probe_get_windows (void)
{
  nw_probe_manage_windows ();

  return windows;
}

void
nw_probe_manage_windows (void)
{
  g_autoptr (GList) toplevels = gtk_window_list_toplevels ();

  if (windows == NULL)
    windows = g_ptr_array_new ();

  for (const GList *link = toplevels; link != NULL; link = link->next)
    if (has_been_drawn (link->data) && !g_ptr_array_find (windows, link->data, NULL))
      {
        g_ptr_array_add (windows, link->data);
        g_signal_connect (link->data, "unmap", G_CALLBACK (forget), NULL);
        place (link->data);
        has_changed = TRUE;
      }

  if (has_changed && windows->len > 0)
    {
      gdk_x11_display_error_trap_push (gdk_display_get_default ());
      XSetInputFocus (get_display (), get_xid (windows->pdata[windows->len - 1]), RevertToParent,
                      CurrentTime);
      gdk_x11_display_error_trap_pop_ignored (gdk_display_get_default ());
    }
  has_changed = FALSE;
}
