#include "app/common/nw-popovers.h"

#include <gtk/gtk.h>

static gboolean
release_surface (gpointer popover)
{
  if (!gtk_widget_get_visible (popover))
    gtk_widget_unrealize (popover);

  return G_SOURCE_REMOVE;
}

/* The event that closed the popover is still on its way through it. */
static gboolean
on_closed (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  g_idle_add_full (G_PRIORITY_HIGH, release_surface, g_value_dup_object (values), g_object_unref);

  return TRUE;
}

void
nw_popovers_release_when_closed (void)
{
  /* A class has its signals only once it is in use. */
  g_autoptr (GTypeClass) class = g_type_class_ref (GTK_TYPE_POPOVER);

  g_signal_add_emission_hook (g_signal_lookup ("closed", GTK_TYPE_POPOVER), 0, on_closed, NULL,
                              NULL);
}
