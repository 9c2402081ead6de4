#include "app/source/nw-search-bar.h"

#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "model/nw-observe.h"

struct _NwSearchBar
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkSourceSearchContext *context; /* NULL while the bar is closed */

  GtkSearchBar *bar;
  GtkEditable *entry;
  GtkLabel *count;
};

G_DEFINE_FINAL_TYPE (NwSearchBar, nw_search_bar, ADW_TYPE_BIN)

typedef enum
{
  FROM_HERE,
  NEXT,
  PREVIOUS,
} Direction;

static void
find (NwSearchBar *self, Direction direction)
{
  GtkTextBuffer *buffer;
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter from;
  gboolean is_found;

  if (self->context == NULL)
    return;

  buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  from = direction == NEXT ? end : start;
  is_found = direction == PREVIOUS
                 ? gtk_source_search_context_backward (self->context, &from, &start, &end, NULL)
                 : gtk_source_search_context_forward (self->context, &from, &start, &end, NULL);

  if (is_found)
    {
      gtk_text_buffer_select_range (buffer, &start, &end);
      gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (buffer), 0.2, FALSE, 0,
                                    0);
    }
}

static void
on_next (NwSearchBar *self)
{
  find (self, NEXT);
}

static void
on_previous (NwSearchBar *self)
{
  find (self, PREVIOUS);
}

static void
on_search_changed (NwSearchBar *self)
{
  if (self->context != NULL)
    gtk_source_search_settings_set_search_text (
        gtk_source_search_context_get_settings (self->context),
        gtk_editable_get_text (self->entry));

  find (self, FROM_HERE);
}

static void
on_count_changed (NwSearchBar *self)
{
  int count = gtk_source_search_context_get_occurrences_count (self->context);
  g_autofree char *text = NULL;

  if (count >= 0 && *gtk_editable_get_text (self->entry) != '\0')
    text = g_strdup_printf (ngettext ("%d match", "%d matches", count), count);

  gtk_label_set_text (self->count, text != NULL ? text : "");
}

static void
on_mode_changed (NwSearchBar *self)
{
  if (gtk_search_bar_get_search_mode (self->bar) || self->context == NULL)
    return;

  g_signal_handlers_disconnect_by_data (self->context, self);
  g_clear_object (&self->context);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
nw_search_bar_dispose (GObject *object)
{
  g_clear_object (&NW_SEARCH_BAR (object)->context);

  G_OBJECT_CLASS (nw_search_bar_parent_class)->dispose (object);
}

static void
nw_search_bar_class_init (NwSearchBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_search_bar_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-search-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, NwSearchBar, bar);
  gtk_widget_class_bind_template_child (widget_class, NwSearchBar, entry);
  gtk_widget_class_bind_template_child (widget_class, NwSearchBar, count);
  gtk_widget_class_bind_template_callback (widget_class, on_next);
  gtk_widget_class_bind_template_callback (widget_class, on_previous);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_mode_changed);
}

static void
nw_search_bar_init (NwSearchBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_bar_connect_entry (self->bar, self->entry);
}

void
nw_search_bar_open (NwSearchBar *self, GtkSourceView *view)
{
  self->view = GTK_TEXT_VIEW (view);

  if (self->context == NULL)
    {
      self->context = gtk_source_search_context_new (
          GTK_SOURCE_BUFFER (gtk_text_view_get_buffer (self->view)), NULL);
      gtk_source_search_settings_set_wrap_around (
          gtk_source_search_context_get_settings (self->context), TRUE);
      nw_observe (self->context, "notify::occurrences-count", on_count_changed, self);
      gtk_label_set_text (self->count, "");
    }

  gtk_search_bar_set_search_mode (self->bar, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}
