#include "app/window/nw-panes.h"

#include "app/common/nw-settings.h"

/* Whatever was stored, the panels leave room for the centre. */
#define MAX_FIRST_SIZE 600

#define BORROWED_KEY "nw-borrowed"

static GtkPaned *
get_paned (GtkWidget *panel)
{
  return GTK_PANED (gtk_widget_get_parent (panel));
}

static gboolean
is_beside (GtkWidget *panel)
{
  return gtk_orientable_get_orientation (GTK_ORIENTABLE (get_paned (panel))) ==
         GTK_ORIENTATION_HORIZONTAL;
}

static int
get_size (GtkWidget *panel)
{
  return is_beside (panel) ? gtk_widget_get_allocated_width (panel)
                           : gtk_widget_get_allocated_height (panel);
}

static gboolean
pin_position (GtkWidget *panel, GdkFrameClock *clock, gpointer user_data)
{
  if (get_size (panel) == 0)
    return G_SOURCE_CONTINUE;

  gtk_paned_set_position (get_paned (panel), gtk_paned_get_position (get_paned (panel)));
  gtk_widget_set_size_request (panel, -1, -1);

  return G_SOURCE_REMOVE;
}

static void
on_first_map (GtkWidget *panel)
{
  g_signal_handlers_disconnect_by_func (panel, on_first_map, NULL);
  gtk_widget_add_tick_callback (panel, pin_position, NULL, NULL);
}

static int
get_borrowed (GtkWidget *panel)
{
  return GPOINTER_TO_INT (g_object_get_data (G_OBJECT (panel), BORROWED_KEY));
}

static gboolean
is_sharing (GtkWidget *panel)
{
  GtkWidget *start = gtk_paned_get_start_child (get_paned (panel));

  return start == panel || (start != NULL && gtk_widget_get_visible (start));
}

static void
store_size (GtkWidget *panel, const char *size_key)
{
  if (is_sharing (panel) && get_size (panel) > get_borrowed (panel))
    g_settings_set_int (nw_settings_get_default (), size_key,
                        get_size (panel) - get_borrowed (panel));
}

void
nw_panel_remember_size (GtkWidget *panel, const char *size_key)
{
  int size = MIN (g_settings_get_int (nw_settings_get_default (), size_key), MAX_FIRST_SIZE);

  /* A paned counts from its start, and its own size is not yet known. So the panel asks for its
   * size until it has had it once. */
  gtk_widget_set_size_request (panel, is_beside (panel) ? size : -1, is_beside (panel) ? -1 : size);
  g_signal_connect (panel, "map", G_CALLBACK (on_first_map), NULL);
  g_signal_connect (panel, "unmap", G_CALLBACK (store_size), (gpointer) size_key);
}

void
nw_panel_borrow_beyond (GtkWidget *panel, int needed)
{
  const int usual = gtk_paned_get_position (get_paned (panel)) + get_borrowed (panel);
  const int borrowed = MAX (usual - needed, 0);

  if (borrowed == get_borrowed (panel))
    return;

  g_object_set_data (G_OBJECT (panel), BORROWED_KEY, GINT_TO_POINTER (borrowed));
  gtk_paned_set_position (get_paned (panel), usual - borrowed);
}

void
nw_panel_remember_visibility (GtkWidget *panel, const char *key)
{
  /* Each window has its own state, and the last one changed is that of the next window. */
  g_settings_bind (nw_settings_get_default (), key, panel, "visible",
                   G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES |
                       G_SETTINGS_BIND_NO_SENSITIVITY);
}
