#include "app/source/nw-source-buffer.h"

#include "app/common/nw-highlighting.h"
#include "model/nw-observe.h"

#define MAX_MARKED_FAULTS 100

struct _NwSourceBuffer
{
  GtkSourceBuffer parent_instance;

  NwDocument *document;
  GtkTextTag *fault_tags[2]; /* by severity */
  gboolean is_syncing;       /* whether one side is being told of the other's change */
};

G_DEFINE_FINAL_TYPE (NwSourceBuffer, nw_source_buffer, GTK_SOURCE_TYPE_BUFFER)

static const char *const categories[] = {
  [NW_SEVERITY_WARNING] = "warning", [NW_SEVERITY_ERROR] = "error"
};

void
nw_source_buffer_get_iter_at_byte (NwSourceBuffer *self, GtkTextIter *iter, guint byte)
{
  glong offset = g_utf8_strlen (nw_document_get_text (self->document), byte);

  gtk_text_buffer_get_iter_at_offset (GTK_TEXT_BUFFER (self), iter, (int) offset);
}

guint
nw_source_buffer_get_byte_at_iter (NwSourceBuffer *self, const GtkTextIter *iter)
{
  const char *text = nw_document_get_text (self->document);

  return g_utf8_offset_to_pointer (text, gtk_text_iter_get_offset (iter)) - text;
}

static void
tell_document (NwSourceBuffer *self, const GtkTextIter *start, const GtkTextIter *end,
               const char *text)
{
  NwSpan span;

  if (self->is_syncing)
    return;

  span.start = nw_source_buffer_get_byte_at_iter (self, start);
  span.end = nw_source_buffer_get_byte_at_iter (self, end);

  self->is_syncing = TRUE;
  nw_document_type (self->document, span, text);
  self->is_syncing = FALSE;
}

/* Here and below, the group keeps the new spec unannounced until the buffer has the new text. */
static void
nw_source_buffer_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text,
                              int length)
{
  NwSourceBuffer *self = NW_SOURCE_BUFFER (buffer);
  g_autofree char *terminated = g_strndup (text, length);

  nw_document_begin_group (self->document);
  tell_document (self, place, place, terminated);
  GTK_TEXT_BUFFER_CLASS (nw_source_buffer_parent_class)->insert_text (buffer, place, text, length);
  nw_document_end_group (self->document);
}

static void
nw_source_buffer_delete_range (GtkTextBuffer *buffer, GtkTextIter *start, GtkTextIter *end)
{
  NwSourceBuffer *self = NW_SOURCE_BUFFER (buffer);

  nw_document_begin_group (self->document);
  tell_document (self, start, end, "");
  GTK_TEXT_BUFFER_CLASS (nw_source_buffer_parent_class)->delete_range (buffer, start, end);
  nw_document_end_group (self->document);
}

static void
on_text_changed (NwSourceBuffer *self, guint start, guint removed, guint added)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  const char *text = nw_document_get_text (self->document);
  int n_kept_after;
  GtkTextIter from;
  GtkTextIter to;

  if (self->is_syncing)
    return;

  n_kept_after = (int) g_utf8_strlen (text + start + added, -1);
  nw_source_buffer_get_iter_at_byte (self, &from, start);
  gtk_text_buffer_get_iter_at_offset (buffer, &to,
                                      gtk_text_buffer_get_char_count (buffer) - n_kept_after);

  nw_document_begin_group (self->document);
  self->is_syncing = TRUE;
  gtk_text_buffer_delete (buffer, &from, &to);
  gtk_text_buffer_insert (buffer, &from, text + start, (int) added);
  gtk_text_buffer_place_cursor (buffer, &from);
  self->is_syncing = FALSE;
  nw_document_end_group (self->document);
}

static void
mark_fault (NwSourceBuffer *self, const NwDiagnostic *fault)
{
  GtkTextIter start;
  GtkTextIter end;

  nw_source_buffer_get_iter_at_byte (self, &start, fault->span.start);
  nw_source_buffer_get_iter_at_byte (self, &end, fault->span.end);

  /* Something that is missing has no width to underline. */
  if (gtk_text_iter_equal (&start, &end) && gtk_text_iter_ends_line (&end))
    gtk_text_iter_backward_char (&start);
  else if (gtk_text_iter_equal (&start, &end))
    gtk_text_iter_forward_char (&end);

  gtk_text_buffer_apply_tag (GTK_TEXT_BUFFER (self), self->fault_tags[fault->severity], &start,
                             &end);

  gtk_text_iter_set_line_offset (&start, 0);
  gtk_source_buffer_create_source_mark (GTK_SOURCE_BUFFER (self), NULL, categories[fault->severity],
                                        &start);
}

void
nw_source_buffer_mark_faults (NwSourceBuffer *self)
{
  const NwSpec *parse = nw_document_get_latest_parse (self->document);
  GtkTextIter start;
  GtkTextIter end;

  if (nw_document_is_parsing (self->document))
    return;

  gtk_text_buffer_get_bounds (GTK_TEXT_BUFFER (self), &start, &end);
  for (guint i = 0; i < G_N_ELEMENTS (self->fault_tags); i++)
    {
      gtk_text_buffer_remove_tag (GTK_TEXT_BUFFER (self), self->fault_tags[i], &start, &end);
      gtk_source_buffer_remove_source_marks (GTK_SOURCE_BUFFER (self), &start, &end, categories[i]);
    }

  for (guint i = 0; i < MIN (nw_spec_get_n_diagnostics (parse), MAX_MARKED_FAULTS); i++)
    mark_fault (self, nw_spec_get_diagnostic (parse, i));
}

static void
nw_source_buffer_finalize (GObject *object)
{
  g_object_unref (NW_SOURCE_BUFFER (object)->document);

  G_OBJECT_CLASS (nw_source_buffer_parent_class)->finalize (object);
}

static void
nw_source_buffer_class_init (NwSourceBufferClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_source_buffer_finalize;
  GTK_TEXT_BUFFER_CLASS (klass)->insert_text = nw_source_buffer_insert_text;
  GTK_TEXT_BUFFER_CLASS (klass)->delete_range = nw_source_buffer_delete_range;
}

static void
nw_source_buffer_init (NwSourceBuffer *self)
{
}

static GtkTextTag *
create_underline (NwSourceBuffer *self, PangoUnderline style, const char *color)
{
  GdkRGBA rgba;

  gdk_rgba_parse (&rgba, color);

  return gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (self), NULL, "underline", style,
                                     "underline-rgba", &rgba, NULL);
}

NwSourceBuffer *
nw_source_buffer_new (NwDocument *document)
{
  NwSourceBuffer *self = g_object_new (NW_TYPE_SOURCE_BUFFER, "enable-undo", FALSE,
                                       "implicit-trailing-newline", FALSE, NULL);
  GtkTextIter start;

  self->document = g_object_ref (document);
  self->fault_tags[NW_SEVERITY_ERROR] = create_underline (self, PANGO_UNDERLINE_ERROR, "#ed333b");
  self->fault_tags[NW_SEVERITY_WARNING] =
      create_underline (self, PANGO_UNDERLINE_SINGLE, "#e5a50a");
  nw_highlighting_enable (GTK_SOURCE_BUFFER (self));

  on_text_changed (self, 0, 0, strlen (nw_document_get_text (document)));
  gtk_text_buffer_get_start_iter (GTK_TEXT_BUFFER (self), &start);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self), &start);

  nw_observe (document, "text-changed", on_text_changed, self);
  nw_observe (self, "begin-user-action", nw_document_begin_group, document);
  nw_observe (self, "end-user-action", nw_document_end_group, document);

  return self;
}
