#include "app/debugger/nw-source-pane.h"

#include <glib/gi18n.h>

#include "app/common/nw-highlighting.h"

struct _NwSourcePane
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkTextTag *current;

  NwSource *source;
  NwSpan marked;
  gboolean is_loaded; /* a large text is costly, so the buffer gets it only once it is on screen */
};

G_DEFINE_FINAL_TYPE (NwSourcePane, nw_source_pane, ADW_TYPE_BIN)

static guint clicked_signal;

static void
get_iter_at_byte (NwSourcePane *self, GtkTextIter *iter, guint byte)
{
  const char *text = self->source->text;

  gtk_text_buffer_get_iter_at_offset (self->buffer, iter, (int) g_utf8_strlen (text, byte));
}

/* The mark is only a colour, which a screen reader does not tell. */
static void
describe_mark (NwSourcePane *self)
{
  g_autofree char *description = NULL;

  if (self->source != NULL && !nw_span_is_empty (self->marked))
    {
      g_autofree char *text = g_strndup (self->source->text + self->marked.start,
                                         self->marked.end - self->marked.start);

      description = g_strdup_printf (_ ("Line %u: %s"),
                                     nw_source_get_line (self->source, self->marked.start), text);
    }

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description != NULL ? description : "", -1);
}

static void
update (NwSourcePane *self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  if (!self->is_loaded)
    gtk_text_buffer_set_text (self->buffer, self->source != NULL ? self->source->text : "", -1);
  self->is_loaded = TRUE;
  describe_mark (self);

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->current, &start, &end);
  if (self->source == NULL || nw_span_is_empty (self->marked))
    return;

  get_iter_at_byte (self, &start, self->marked.start);
  get_iter_at_byte (self, &end, self->marked.end);
  gtk_text_buffer_apply_tag (self->buffer, self->current, &start, &end);
  gtk_text_buffer_place_cursor (self->buffer, &start);
  gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (self->buffer), 0.25, FALSE,
                                0, 0);
}

static void
on_released (NwSourcePane *self, int n_presses, double x, double y)
{
  GtkTextIter place;
  int buffer_x;
  int buffer_y;

  if (self->source == NULL || gtk_text_buffer_get_has_selection (self->buffer))
    return;

  gtk_text_view_window_to_buffer_coords (self->view, GTK_TEXT_WINDOW_WIDGET, (int) x, (int) y,
                                         &buffer_x, &buffer_y);
  gtk_text_view_get_iter_at_location (self->view, &place, buffer_x, buffer_y);
  g_signal_emit (
      self, clicked_signal, 0,
      (guint) (g_utf8_offset_to_pointer (self->source->text, gtk_text_iter_get_offset (&place)) -
               self->source->text));
}

static void
nw_source_pane_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (nw_source_pane_parent_class)->map (widget);
  update (NW_SOURCE_PANE (widget));
}

static void
nw_source_pane_finalize (GObject *object)
{
  g_clear_pointer (&NW_SOURCE_PANE (object)->source, nw_source_unref);

  G_OBJECT_CLASS (nw_source_pane_parent_class)->finalize (object);
}

static void
nw_source_pane_class_init (NwSourcePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_source_pane_finalize;
  widget_class->map = nw_source_pane_map;

  clicked_signal = g_signal_new ("clicked", NW_TYPE_SOURCE_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-source-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, NwSourcePane, view);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
}

static void
nw_source_pane_init (NwSourcePane *self)
{
  /* The yellow of a run's cursor, thin enough for light and dark text alike. */
  static const GdkRGBA tint = { 0.96F, 0.76F, 0.07F, 0.4F };

  gtk_widget_init_template (GTK_WIDGET (self));

  self->buffer = gtk_text_view_get_buffer (self->view);
  self->current =
      gtk_text_buffer_create_tag (self->buffer, "current", "background-rgba", &tint, NULL);
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  gtk_source_buffer_set_highlight_matching_brackets (GTK_SOURCE_BUFFER (self->buffer), FALSE);
  nw_highlighting_enable (GTK_SOURCE_BUFFER (self->buffer));
  nw_highlighting_draw_scrollbars_first (GTK_SOURCE_VIEW (self->view));
}

void
nw_source_pane_show (NwSourcePane *self, const NwSource *source, const char *language)
{
  if (source == self->source)
    return;

  g_clear_pointer (&self->source, nw_source_unref);
  self->source = source != NULL ? nw_source_ref (source) : NULL;
  self->marked = (NwSpan){ 0 };
  self->is_loaded = FALSE;
  gtk_source_buffer_set_language (GTK_SOURCE_BUFFER (self->buffer),
                                  gtk_source_language_manager_get_language (
                                      gtk_source_language_manager_get_default (), language));
  update (self);
}

void
nw_source_pane_mark (NwSourcePane *self, NwSpan span)
{
  self->marked = span;
  update (self);
}
