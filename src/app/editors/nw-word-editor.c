#include "app/editors/nw-word-editor.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"
#include "app/editors/nw-body-field.h"
#include "model/nw-observe.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

struct _NwWordEditor
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkLabel *subtitle;
  GtkWidget *controls;
  GtkBox *operations;
  GtkEditable *label_entry;
  GtkEditable *symbol_entry;
  GtkWidget *erase_button;
  NwBodyField *field;
  GtkWidget *buttons[NW_N_OPERATIONS];

  NwTrace *trace;
  NwWord *word;  /* the events before the first fault; NULL while the text is newer */
  GArray *spans; /* NwSpan of each of them */
};

G_DEFINE_FINAL_TYPE (NwWordEditor, nw_word_editor, ADW_TYPE_BIN)

static const char *const descriptions[NW_N_OPERATIONS] = {
  [NW_OP_NOP] = N_ ("Leaves the stack alone"),
  [NW_OP_PUSH1] = N_ ("Pushes a symbol"),
  [NW_OP_POP1] = N_ ("Pops a symbol"),
  [NW_OP_PUSH2] = N_ ("Copies the top stack"),
  [NW_OP_POP2] = N_ ("Drops the top stack"),
  [NW_OP_COLLAPSE] = N_ ("Follows the top symbol’s link"),
};

/* The number of events that start before the text's cursor. */
static guint
get_time_at_cursor (NwWordEditor *self)
{
  g_autofree char *text = nw_body_field_get_text (self->field);
  guint time = 0;
  int cursor;
  guint byte;

  g_object_get (nw_body_field_get_buffer (self->field), "cursor-position", &cursor, NULL);
  byte = (guint) (g_utf8_offset_to_pointer (text, cursor) - text);
  while (time < self->spans->len && g_array_index (self->spans, NwSpan, time).start < byte)
    time++;

  return time;
}

/* The end of the first @time events. */
static void
get_iter_at_time (NwWordEditor *self, GtkTextIter *iter, guint time)
{
  g_autofree char *text = nw_body_field_get_text (self->field);
  const guint byte = time > 0 ? g_array_index (self->spans, NwSpan, time - 1).end : 0;

  gtk_text_buffer_get_iter_at_offset (nw_body_field_get_buffer (self->field), iter,
                                      (int) g_utf8_strlen (text, byte));
}

static NwEvent
make_event (NwWordEditor *self, NwOperation operation)
{
  NwEvent event = { .operation = operation };

  event.label = nw_name_from_input (gtk_editable_get_text (self->label_entry));
  if (operation == NW_OP_PUSH1)
    event.symbol = nw_name_from_input (gtk_editable_get_text (self->symbol_entry));
  if (operation == NW_OP_PUSH1 && event.symbol == NULL)
    event.symbol = g_intern_static_string ("a");

  return event;
}

static void
update_button (NwWordEditor *self, NwOperation operation, const NwHistory *history)
{
  const NwEvent event = { .operation = operation };
  const NwRefusal refusal = nw_history_test (history, &event);
  g_autofree char *reason = NULL;

  if (refusal != NW_REFUSAL_NONE)
    reason = nw_refusal_describe (refusal, &event,
                                  nw_history_get_top (history, nw_history_get_length (history)));

  gtk_widget_set_sensitive (self->buttons[operation], reason == NULL);
  gtk_widget_set_tooltip_text (self->buttons[operation],
                               reason != NULL ? reason : _ (descriptions[operation]));
}

static gboolean
is_on_show (NwWordEditor *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  return run != NULL && run->origin == NW_RUN_WORD &&
         run->name == nw_body_field_get_declaration (self->field)->name;
}

static gboolean
has_focus_within (NwWordEditor *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self));
}

static void
on_cursor_moved (NwWordEditor *self)
{
  g_autoptr (NwHistory) history = NULL;
  guint time;

  if (self->word == NULL)
    return;

  time = get_time_at_cursor (self);
  history = nw_history_copy (nw_word_get_history (self->word));
  nw_history_truncate (history, time);
  for (guint operation = 0; operation < NW_N_OPERATIONS; operation++)
    update_button (self, (NwOperation) operation, history);
  gtk_widget_set_sensitive (self->erase_button, time > 0);

  if (has_focus_within (self) && is_on_show (self))
    nw_trace_set_cursor (self->trace, time > 0 ? time - 1 : NW_NONE);
}

static void
forget_word (NwWordEditor *self)
{
  g_clear_pointer (&self->word, nw_word_unref);
}

static void
on_edited (NwWordEditor *self)
{
  g_autofree char *text = nw_body_field_get_text (self->field);
  g_autoptr (GError) error = NULL;
  NwSpan where = { 0, 0 };

  forget_word (self);
  g_array_set_size (self->spans, 0);
  self->word = nw_parse_word_prefix (text, self->spans, &where, &error);

  if (error != NULL)
    nw_body_field_refuse (self->field, where, error->message);
  else
    nw_body_field_accept (self->field);

  if (self->word != NULL && has_focus_within (self) && nw_body_field_is_editable (self->field))
    nw_trace_show_word (self->trace, nw_body_field_get_declaration (self->field)->name, self->word);
  on_cursor_moved (self);
}

static void
on_operation_clicked (NwWordEditor *self, GtkButton *button)
{
  GtkTextBuffer *buffer = nw_body_field_get_buffer (self->field);
  const NwEvent event = make_event (
      self, (NwOperation) GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "operation")));
  const guint time = get_time_at_cursor (self);
  g_autoptr (GString) text = g_string_new (time > 0 ? " " : "");
  GtkTextIter place;

  nw_print_word_event (text, &event);
  get_iter_at_time (self, &place, time);
  gtk_text_buffer_insert (buffer, &place, text->str, -1);
  if (!gtk_text_iter_is_end (&place) && !g_unichar_isspace (gtk_text_iter_get_char (&place)))
    {
      gtk_text_buffer_insert (buffer, &place, " ", 1);
      gtk_text_iter_backward_char (&place);
    }

  gtk_text_buffer_place_cursor (buffer, &place);
  gtk_editable_set_text (self->label_entry, "");
  if (!gtk_widget_has_focus (GTK_WIDGET (button)))
    gtk_widget_grab_focus (GTK_WIDGET (self->field));
}

static void
on_erase_clicked (NwWordEditor *self)
{
  g_autofree char *text = nw_body_field_get_text (self->field);
  const guint time = get_time_at_cursor (self);
  GtkTextIter start;
  GtkTextIter end;
  NwSpan span;

  if (time == 0)
    return;

  span = g_array_index (self->spans, NwSpan, time - 1);
  if (span.start > 0 && text[span.start - 1] == ' ')
    span.start--;

  get_iter_at_time (self, &end, time);
  start = end;
  gtk_text_iter_backward_chars (&start,
                                (int) g_utf8_strlen (text + span.start, span.end - span.start));
  gtk_text_buffer_delete (nw_body_field_get_buffer (self->field), &start, &end);
  if (!gtk_widget_has_focus (self->erase_button))
    gtk_widget_grab_focus (GTK_WIDGET (self->field));
}

void
nw_word_editor_load (NwWordEditor *self, NwDocument *document, NwTrace *trace, const char *name)
{
  const NwWord *word = nw_spec_find (nw_document_get_spec (document), name)->word;
  const guint length = nw_word_get_length (word);
  g_autofree char *summary =
      g_strdup_printf (ngettext ("Word of %'u event, with pop bound %u",
                                 "Word of %'u events, with pop bound %u", length),
                       length, nw_word_get_pop_bound (word));

  g_set_object (&self->trace, trace);
  nw_body_field_load (self->field, document, name);

  gtk_label_set_text (self->title, name);
  gtk_label_set_text (
      self->subtitle,
      length > 0 ? summary : _ ("Press the buttons, or type events such as push1(a) ret:pop1"));
  gtk_widget_set_sensitive (self->controls, nw_body_field_is_editable (self->field));
}

static gboolean
nw_word_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_WORD_EDITOR (widget)->field));
}

static void
nw_word_editor_dispose (GObject *object)
{
  NwWordEditor *self = NW_WORD_EDITOR (object);

  forget_word (self);
  g_clear_object (&self->trace);
  g_clear_pointer (&self->spans, g_array_unref);

  G_OBJECT_CLASS (nw_word_editor_parent_class)->dispose (object);
}

static void
nw_word_editor_class_init (NwWordEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_word_editor_dispose;
  widget_class->grab_focus = nw_word_editor_grab_focus;

  g_type_ensure (NW_TYPE_BODY_FIELD);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/editors/nw-word-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, title);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, subtitle);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, controls);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, operations);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, label_entry);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, symbol_entry);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, erase_button);
  gtk_widget_class_bind_template_child (widget_class, NwWordEditor, field);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_erase_clicked);
}

static void
add_button (NwWordEditor *self, NwOperation operation)
{
  GtkWidget *label = gtk_label_new (NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", label, "focus-on-click", FALSE, NULL);

  nw_typeset_text (GTK_LABEL (label), nw_operation_get_keyword (operation));
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  nw_operation_get_keyword (operation), -1);
  g_object_set_data (G_OBJECT (button), "operation", GUINT_TO_POINTER (operation));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_operation_clicked), self);

  gtk_box_append (self->operations, button);
  self->buttons[operation] = button;
}

static void
nw_word_editor_init (NwWordEditor *self)
{
  GtkTextBuffer *buffer;

  gtk_widget_init_template (GTK_WIDGET (self));

  self->spans = g_array_new (FALSE, FALSE, sizeof (NwSpan));
  for (guint operation = NW_OP_PUSH1; operation < NW_N_OPERATIONS; operation++)
    add_button (self, (NwOperation) operation);
  add_button (self, NW_OP_NOP);

  buffer = nw_body_field_get_buffer (self->field);
  nw_observe (buffer, "changed", forget_word, self);
  nw_observe (buffer, "notify::cursor-position", on_cursor_moved, self);
}
