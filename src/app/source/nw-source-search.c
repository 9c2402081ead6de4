#include "app/source/nw-source-search.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

struct _NwSourceSearch
{
  NwSearchBar parent_instance;

  GtkTextView *view;
  GtkSourceSearchContext *context; /* NULL while the bar is closed */
};

G_DEFINE_FINAL_TYPE (NwSourceSearch, nw_source_search, NW_TYPE_SEARCH_BAR)

static void
nw_source_search_step (NwSearchBar *bar, const char *text, int by)
{
  NwSourceSearch *self = NW_SOURCE_SEARCH (bar);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter from;
  gboolean is_found;

  gtk_source_search_settings_set_search_text (
      gtk_source_search_context_get_settings (self->context), text);
  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  from = by > 0 ? end : start;
  is_found = by < 0 ? gtk_source_search_context_backward (self->context, &from, &start, &end, NULL)
                    : gtk_source_search_context_forward (self->context, &from, &start, &end, NULL);

  if (is_found)
    {
      gtk_text_buffer_select_range (buffer, &start, &end);
      gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (buffer), 0.2, FALSE, 0,
                                    0);
    }
}

static void
on_count_changed (NwSourceSearch *self)
{
  GtkSourceSearchSettings *settings = gtk_source_search_context_get_settings (self->context);
  int count = gtk_source_search_context_get_occurrences_count (self->context);
  g_autofree char *text = NULL;

  if (count >= 0 && gtk_source_search_settings_get_search_text (settings) != NULL)
    text = g_strdup_printf (ngettext ("%d match", "%d matches", count), count);

  nw_search_bar_set_count (NW_SEARCH_BAR (self), text != NULL ? text : "");
}

static void
nw_source_search_closed (NwSearchBar *bar)
{
  NwSourceSearch *self = NW_SOURCE_SEARCH (bar);

  if (self->context == NULL)
    return;

  g_signal_handlers_disconnect_by_data (self->context, self);
  g_clear_object (&self->context);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
nw_source_search_dispose (GObject *object)
{
  g_clear_object (&NW_SOURCE_SEARCH (object)->context);

  G_OBJECT_CLASS (nw_source_search_parent_class)->dispose (object);
}

static void
nw_source_search_class_init (NwSourceSearchClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_source_search_dispose;
  NW_SEARCH_BAR_CLASS (klass)->step = nw_source_search_step;
  NW_SEARCH_BAR_CLASS (klass)->closed = nw_source_search_closed;
}

static void
nw_source_search_init (NwSourceSearch *self)
{
}

void
nw_source_search_open (NwSourceSearch *self, GtkSourceView *view)
{
  self->view = GTK_TEXT_VIEW (view);

  if (self->context == NULL)
    {
      self->context = gtk_source_search_context_new (
          GTK_SOURCE_BUFFER (gtk_text_view_get_buffer (self->view)), NULL);
      gtk_source_search_settings_set_wrap_around (
          gtk_source_search_context_get_settings (self->context), TRUE);
      nw_observe (self->context, "notify::occurrences-count", on_count_changed, self);
    }

  nw_search_bar_open (NW_SEARCH_BAR (self), _ ("Find in the source"));
}
