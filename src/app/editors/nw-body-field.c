#include "app/editors/nw-body-field.h"

#include <glib/gi18n.h>

#include "app/common/nw-highlighting.h"
#include "app/common/nw-typeset.h"
#include "app/editors/nw-completion.h"
#include "model/nw-observe.h"
#include "syntax/nw-rewrite.h"

/* A longer body would make each key slow. */
#define MAX_BODY_BYTES 300000

struct _NwBodyField
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkWidget *fault_box;
  GtkImage *fault_icon;
  GtkLabel *fault_label;
  GtkTextTag *fault_tag;
  NwCompletion *completion;

  NwDocument *document;

  /* Each key rewrites the spec that was loaded, not the latest: that may still be being parsed, and
   * counts a comment at the end of the text as outside the body. */
  NwSpec *spec;
  const NwDeclaration *declaration;
  char *document_text; /* as it was loaded or last written */
  char *accepted;      /* the text that the document has */
  gboolean is_refused;

  guint edited_source;
};

G_DEFINE_FINAL_TYPE (NwBodyField, nw_body_field, ADW_TYPE_BIN)

static guint edited_signal;

static void
show_fault (NwBodyField *self, NwSeverity severity, const char *message)
{
  const gboolean is_error = severity == NW_SEVERITY_ERROR;
  g_autofree char *sentence = message != NULL ? nw_capitalize (message) : NULL;

  gtk_label_set_text (self->fault_label, sentence);
  gtk_widget_set_visible (GTK_WIDGET (self->fault_icon), message != NULL);
  gtk_image_set_from_icon_name (self->fault_icon,
                                is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_remove_css_class (self->fault_box, is_error ? "warning" : "error");
  gtk_widget_add_css_class (self->fault_box, is_error ? "error" : "warning");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  message != NULL ? message : "", -1);
}

static gboolean
is_too_long (const NwDeclaration *declaration)
{
  return declaration->body_span.end - declaration->body_span.start > MAX_BODY_BYTES;
}

static void
show_warning (NwBodyField *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwDeclaration *current = nw_spec_find (spec, self->declaration->name);
  const char *message = NULL;

  if (is_too_long (self->declaration))
    message = _ ("This is too long to show here. Edit it in the source.");

  for (guint i = 0; current != NULL && message == NULL && i < nw_spec_get_n_diagnostics (spec); i++)
    {
      const NwDiagnostic *warning = nw_spec_get_diagnostic (spec, i);

      if (warning->span.start >= current->body_span.start &&
          warning->span.end <= current->body_span.end)
        message = warning->message;
    }

  show_fault (self, NW_SEVERITY_WARNING, message);
}

static gboolean
emit_edited (gpointer data)
{
  NwBodyField *self = data;
  GtkTextIter start;
  GtkTextIter end;

  self->edited_source = 0;
  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->fault_tag, &start, &end);

  if (is_too_long (self->declaration))
    show_warning (self);
  g_signal_emit (self, edited_signal, 0);

  return G_SOURCE_REMOVE;
}

/* The wait makes one edit of a deletion and an insertion, and keeps changes to the document out of
 * its own signals. It is over before the next key. */
static void
queue_edited (NwBodyField *self)
{
  if (self->edited_source == 0 && self->declaration != NULL)
    self->edited_source = g_idle_add_full (G_PRIORITY_HIGH, emit_edited, self, NULL);
}

static void
set_text (NwBodyField *self, const char *text)
{
  g_autofree char *shown = nw_body_field_get_text (self);

  if (!g_str_equal (shown, text))
    gtk_text_buffer_set_text (self->buffer, text, -1);
  queue_edited (self);
}

static void
take_declaration (NwBodyField *self, const char *name)
{
  NwSpec *spec = nw_spec_ref (nw_document_get_spec (self->document));
  const NwDeclaration *declaration = nw_spec_find (spec, name);
  const NwSpan body = declaration->body_span;
  const char *unfinished = nw_document_get_unfinished (self->document, name);

  g_clear_pointer (&self->spec, nw_spec_unref);
  self->spec = spec;
  self->declaration = declaration;
  nw_completion_set_scope (self->completion, spec, declaration);

  g_free (self->document_text);
  g_free (self->accepted);
  self->document_text = g_strdup (nw_spec_get_text (spec));
  self->accepted = g_strndup (self->document_text + body.start,
                              is_too_long (declaration) ? 0 : body.end - body.start);

  set_text (self, unfinished != NULL ? unfinished : self->accepted);
}

gboolean
nw_body_field_is_editable (NwBodyField *self)
{
  return self->declaration != NULL && !is_too_long (self->declaration) &&
         nw_document_get_error (self->document) == NULL &&
         g_str_equal (self->document_text, nw_document_get_text (self->document));
}

void
nw_body_field_load (NwBodyField *self, NwDocument *document, const char *name)
{
  g_set_object (&self->document, document);

  if (self->declaration == NULL || !g_str_equal (self->declaration->name, name) ||
      !g_str_equal (self->document_text, nw_document_get_text (document)))
    take_declaration (self, name);
  else if (!self->is_refused)
    show_warning (self);

  gtk_text_view_set_editable (self->view, nw_body_field_is_editable (self));
  nw_highlighting_set_temporal (GTK_SOURCE_BUFFER (self->buffer),
                                self->declaration->kind == NW_DECLARATION_LTL);
}

void
nw_body_field_accept (NwBodyField *self)
{
  g_autofree char *body = g_strstrip (nw_body_field_get_text (self));
  g_autofree char *text = NULL;

  self->is_refused = FALSE;
  if (nw_body_field_is_editable (self))
    {
      nw_document_set_unfinished (self->document, self->declaration->name, NULL, NULL);
      text = nw_rewrite_body (self->spec, self->declaration->name, body);
    }

  if (text != NULL && !g_str_equal (body, self->accepted))
    {
      g_free (self->accepted);
      g_free (self->document_text);
      self->accepted = g_steal_pointer (&body);
      self->document_text = g_strdup (text);
      nw_document_apply_typed (self->document, text, self);
    }

  show_warning (self);
}

void
nw_body_field_refuse (NwBodyField *self, NwSpan where, const char *message)
{
  g_autofree char *text = nw_body_field_get_text (self);
  GtkTextIter start;
  GtkTextIter end;

  if (is_too_long (self->declaration))
    return;

  gtk_text_buffer_get_iter_at_offset (self->buffer, &start,
                                      (int) g_utf8_strlen (text, where.start));
  gtk_text_buffer_get_iter_at_offset (self->buffer, &end, (int) g_utf8_strlen (text, where.end));
  if (where.start == where.end)
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (self->buffer, self->fault_tag, &start, &end);

  self->is_refused = TRUE;
  if (nw_body_field_is_editable (self))
    nw_document_set_unfinished (self->document, self->declaration->name, self->accepted, text);
  show_fault (self, NW_SEVERITY_ERROR, message);
}

/* An unfinished body is not in the history, so Undo first goes back to the last good text. */
static gboolean
drop_unfinished (GtkWidget *widget, GVariant *arguments, gpointer user_data)
{
  NwBodyField *self = NW_BODY_FIELD (widget);

  if (self->is_refused)
    set_text (self, self->accepted);

  return self->is_refused;
}

const NwSpec *
nw_body_field_get_spec (NwBodyField *self)
{
  return self->spec;
}

const NwDeclaration *
nw_body_field_get_declaration (NwBodyField *self)
{
  return self->declaration;
}

GtkTextBuffer *
nw_body_field_get_buffer (NwBodyField *self)
{
  return self->buffer;
}

char *
nw_body_field_get_text (NwBodyField *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  return gtk_text_buffer_get_text (self->buffer, &start, &end, TRUE);
}

static gboolean
nw_body_field_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_BODY_FIELD (widget)->view));
}

static void
nw_body_field_dispose (GObject *object)
{
  NwBodyField *self = NW_BODY_FIELD (object);

  self->declaration = NULL;
  g_clear_handle_id (&self->edited_source, g_source_remove);
  g_clear_object (&self->completion);
  g_clear_object (&self->document);
  g_clear_pointer (&self->spec, nw_spec_unref);
  g_clear_pointer (&self->document_text, g_free);
  g_clear_pointer (&self->accepted, g_free);

  G_OBJECT_CLASS (nw_body_field_parent_class)->dispose (object);
}

static void
nw_body_field_class_init (NwBodyFieldClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_body_field_dispose;
  widget_class->grab_focus = nw_body_field_grab_focus;

  edited_signal = g_signal_new ("edited", NW_TYPE_BODY_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/editors/nw-body-field.ui");
  gtk_widget_class_bind_template_child (widget_class, NwBodyField, view);
  gtk_widget_class_bind_template_child (widget_class, NwBodyField, fault_box);
  gtk_widget_class_bind_template_child (widget_class, NwBodyField, fault_icon);
  gtk_widget_class_bind_template_child (widget_class, NwBodyField, fault_label);
}

static void
nw_body_field_init (NwBodyField *self)
{
  const GdkRGBA red = { 0.93F, 0.2F, 0.23F, 1 };
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();
  GtkSourceCompletion *popup;

  gtk_widget_init_template (GTK_WIDGET (self));

  self->buffer = gtk_text_view_get_buffer (self->view);
  self->fault_tag = gtk_text_buffer_create_tag (
      self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, "underline-rgba", &red, NULL);
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  nw_highlighting_enable (GTK_SOURCE_BUFFER (self->buffer));
  nw_highlighting_draw_scrollbars_first (GTK_SOURCE_VIEW (self->view));
  nw_observe (self->buffer, "changed", queue_edited, self);

  self->completion = nw_completion_new ();
  popup = gtk_source_view_get_completion (GTK_SOURCE_VIEW (self->view));
  g_object_set (popup, "show-icons", FALSE, "select-on-show", TRUE, NULL);
  gtk_source_completion_add_provider (popup, GTK_SOURCE_COMPLETION_PROVIDER (self->completion));

  gtk_event_controller_set_propagation_phase (shortcuts, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (shortcuts),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_z, GDK_CONTROL_MASK),
                        gtk_callback_action_new (drop_unfinished, NULL, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (self), shortcuts);
}
