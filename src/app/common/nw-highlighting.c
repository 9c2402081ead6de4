#include "app/common/nw-highlighting.h"

#include <adwaita.h>

#include "model/nw-observe.h"

static void
follow_style (GtkSourceBuffer *buffer)
{
  gboolean is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  gtk_source_buffer_set_style_scheme (buffer, gtk_source_style_scheme_manager_get_scheme (
                                                  gtk_source_style_scheme_manager_get_default (),
                                                  is_dark ? "Adwaita-dark" : "Adwaita"));
}

void
nw_highlighting_set_temporal (GtkSourceBuffer *buffer, gboolean is_temporal)
{
  gtk_source_buffer_set_language (
      buffer, gtk_source_language_manager_get_language (gtk_source_language_manager_get_default (),
                                                        is_temporal ? "nestwork-ltl" : "nestwork"));
}

void
nw_highlighting_enable (GtkSourceBuffer *buffer)
{
  nw_highlighting_set_temporal (buffer, FALSE);
  nw_observe (adw_style_manager_get_default (), "notify::dark", follow_style, buffer);
  follow_style (buffer);
}

void
nw_highlighting_draw_scrollbars_first (GtkSourceView *view)
{
  GtkWidget *scroller = gtk_widget_get_parent (GTK_WIDGET (view));

  gtk_scrolled_window_set_overlay_scrolling (GTK_SCROLLED_WINDOW (scroller), FALSE);
  gtk_widget_insert_before (GTK_WIDGET (view), scroller, NULL);
}
