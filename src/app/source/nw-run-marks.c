#include "app/source/nw-run-marks.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"
#include "model/trace/nw-origins.h"

#define CURSOR_CATEGORY "cursor"
#define CULPRIT_CATEGORY "culprit"

struct _NwRunMarks
{
  GObject parent_instance;

  GtkTextView *view;
  NwSourceBuffer *buffer;
  NwDocument *document;
  NwTrace *trace;

  GtkTextTag *event_tag;
  GtkTextMark *cursor; /* or NULL */
  gboolean has_marks;
};

G_DEFINE_FINAL_TYPE (NwRunMarks, nw_run_marks, G_TYPE_OBJECT)

static guint moved_signal;

/* There are none while the text is not that of the spec. */
static NwOrigins
get_origins (NwRunMarks *self)
{
  const gboolean is_current =
      nw_document_get_error (self->document) == NULL && !nw_document_is_parsing (self->document);

  return nw_origins_find (is_current ? nw_trace_get_run (self->trace) : NULL,
                          nw_document_get_spec (self->document));
}

static void
clear_marks (NwRunMarks *self)
{
  GtkTextIter start;
  GtkTextIter end;

  self->cursor = NULL;
  if (!self->has_marks)
    return;

  self->has_marks = FALSE;
  gtk_text_buffer_get_bounds (GTK_TEXT_BUFFER (self->buffer), &start, &end);
  gtk_text_buffer_remove_tag (GTK_TEXT_BUFFER (self->buffer), self->event_tag, &start, &end);
  gtk_source_buffer_remove_source_marks (GTK_SOURCE_BUFFER (self->buffer), &start, &end,
                                         CURSOR_CATEGORY);
  gtk_source_buffer_remove_source_marks (GTK_SOURCE_BUFFER (self->buffer), &start, &end,
                                         CULPRIT_CATEGORY);
  gtk_accessible_reset_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

static GtkTextMark *
mark_line (NwRunMarks *self, NwSpan origin, const char *category)
{
  GtkTextIter start;

  if (nw_span_is_empty (origin))
    return NULL;

  self->has_marks = TRUE;
  nw_source_buffer_get_iter_at_byte (self->buffer, &start, origin.start);
  gtk_text_iter_set_line_offset (&start, 0);

  return GTK_TEXT_MARK (gtk_source_buffer_create_source_mark (GTK_SOURCE_BUFFER (self->buffer),
                                                              NULL, category, &start));
}

/* A line may hold several statements, so the event's own text stands out within it. */
static void
mark_event (NwRunMarks *self, NwSpan origin)
{
  g_autofree char *text = NULL;
  g_autofree char *description = NULL;
  GtkTextIter start;
  GtkTextIter end;

  origin.end = MIN (
      origin.end,
      origin.start + (guint) strcspn (nw_document_get_text (self->document) + origin.start, "\n"));
  nw_source_buffer_get_iter_at_byte (self->buffer, &start, origin.start);
  nw_source_buffer_get_iter_at_byte (self->buffer, &end, origin.end);
  gtk_text_buffer_apply_tag (GTK_TEXT_BUFFER (self->buffer), self->event_tag, &start, &end);

  text = gtk_text_iter_get_text (&start, &end);
  description =
      g_strdup_printf (_ ("The run is at line %d: %s"), gtk_text_iter_get_line (&start) + 1, text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

static void
update (NwRunMarks *self)
{
  const NwInquiry *inquiry = nw_findings_get_inquiry (nw_trace_get_findings (self->trace));
  NwOrigins origins;
  NwSpan origin;

  clear_marks (self);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self->view)))
    return;

  origins = get_origins (self);
  origin = nw_origins_get (&origins, nw_trace_get_cursor (self->trace));
  if (inquiry != NULL && !inquiry->holds)
    mark_line (self, nw_origins_get (&origins, inquiry->culprit), CULPRIT_CATEGORY);
  self->cursor = mark_line (self, origin, CURSOR_CATEGORY);
  if (self->cursor != NULL)
    mark_event (self, origin);
}

static void
on_cursor_changed (NwRunMarks *self)
{
  update (self);
  if (self->cursor != NULL)
    g_signal_emit (self, moved_signal, 0);
}

static void
go_to_line (NwRunMarks *self, const GtkTextIter *place)
{
  const NwOrigins origins = get_origins (self);
  GtkTextIter start = *place;
  GtkTextIter end = *place;
  guint position;

  gtk_text_iter_set_line_offset (&start, 0);
  gtk_text_iter_forward_line (&end);
  position =
      nw_origins_find_next (&origins,
                            (NwSpan){ nw_source_buffer_get_byte_at_iter (self->buffer, &start),
                                      nw_source_buffer_get_byte_at_iter (self->buffer, &end) },
                            nw_trace_get_cursor (self->trace), nw_trace_is_in_steps (self->trace));
  if (position != NW_NONE)
    nw_trace_set_cursor (self->trace, position);
}

static gboolean
go_to_insertion (NwRunMarks *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_mark (buffer, &place, gtk_text_buffer_get_insert (buffer));
  go_to_line (self, &place);

  return TRUE;
}

static gboolean
on_shortcut (GtkWidget *view, GVariant *arguments, gpointer self)
{
  return go_to_insertion (self);
}

/* The view claims every click, so a gesture would not see the button go up. */
static gboolean
on_event (NwRunMarks *self, GdkEvent *event)
{
  if (gdk_event_get_event_type (event) == GDK_BUTTON_RELEASE &&
      gdk_button_event_get_button (event) == GDK_BUTTON_PRIMARY &&
      !gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (self->buffer)))
    go_to_insertion (self);

  return GDK_EVENT_PROPAGATE;
}

static void
nw_run_marks_finalize (GObject *object)
{
  NwRunMarks *self = NW_RUN_MARKS (object);

  g_object_unref (self->buffer);
  g_object_unref (self->document);
  g_object_unref (self->trace);

  G_OBJECT_CLASS (nw_run_marks_parent_class)->finalize (object);
}

static void
nw_run_marks_class_init (NwRunMarksClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_run_marks_finalize;

  moved_signal = g_signal_new ("moved", NW_TYPE_RUN_MARKS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
nw_run_marks_init (NwRunMarks *self)
{
}

static void
define_mark (GtkSourceView *view, const char *category, GdkRGBA tint, int priority)
{
  g_autoptr (GtkSourceMarkAttributes) attributes = gtk_source_mark_attributes_new ();

  gtk_source_mark_attributes_set_background (attributes, &tint);
  gtk_source_view_set_mark_attributes (view, category, attributes, priority);
}

static void
listen (NwRunMarks *self)
{
  GtkEventController *clicks = gtk_event_controller_legacy_new ();
  GtkEventController *keys = gtk_shortcut_controller_new ();

  nw_observe (clicks, "event", on_event, self);
  gtk_event_controller_set_propagation_phase (clicks, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self->view), clicks);

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_F4, 0),
                        gtk_callback_action_new (on_shortcut, self, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (self->view), keys);
}

NwRunMarks *
nw_run_marks_new (GtkSourceView *view, NwDocument *document, NwTrace *trace)
{
  NwRunMarks *self = g_object_new (NW_TYPE_RUN_MARKS, NULL);

  self->view = GTK_TEXT_VIEW (view);
  self->buffer = NW_SOURCE_BUFFER (g_object_ref (gtk_text_view_get_buffer (self->view)));
  self->document = g_object_ref (document);
  self->trace = g_object_ref (trace);

  /* Thin enough for light and dark text alike. */
  self->event_tag =
      gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (self->buffer), NULL, "background-rgba",
                                  &(GdkRGBA){ 0.96F, 0.76F, 0.07F, 0.33F }, NULL);
  define_mark (view, CURSOR_CATEGORY, (GdkRGBA){ 0.96F, 0.76F, 0.07F, 0.16F }, 2);
  define_mark (view, CULPRIT_CATEGORY, (GdkRGBA){ 0.93F, 0.2F, 0.23F, 0.18F }, 3);
  listen (self);

  nw_observe (trace, "cursor-changed", on_cursor_changed, self);
  nw_observe (nw_trace_get_findings (trace), "highlight-changed", update, self);
  nw_observe (document, "parsed", update, self);
  g_signal_connect_object (view, "map", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  update (self);

  return self;
}

GtkTextMark *
nw_run_marks_get_cursor (NwRunMarks *self)
{
  return self->cursor;
}
