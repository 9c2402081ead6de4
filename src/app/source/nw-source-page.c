#include "app/source/nw-source-page.h"

#include <glib/gi18n.h>

#include "app/common/nw-highlighting.h"
#include "app/common/nw-list-box.h"
#include "app/common/nw-resources.h"
#include "app/editors/nw-completion.h"
#include "app/source/nw-indenter.h"
#include "app/source/nw-run-marks.h"
#include "app/source/nw-source-search.h"
#include "model/nw-observe.h"

/* Half a word is a fault that nobody needs to hear of. */
#define FAULT_DELAY_MS 350

#define MAX_LISTED_FAULTS 30

/* Beyond either of these, a text view takes seconds to lay the text out. */
#define MAX_COMFORTABLE_SIZE ((gsize) 8 * 1024 * 1024)
#define MAX_COMFORTABLE_LINE 20000

struct _NwSourcePage
{
  AdwBin parent_instance;

  NwDocument *document;
  NwSelection *selection;
  NwTrace *trace;
  NwSourceBuffer *buffer; /* NULL until the page is first shown, since a large text is costly */
  NwRunMarks *run_marks;  /* comes with the buffer */
  GtkTextMark *revealed;  /* what is being scrolled to */
  guint fault_source;
  guint reveal_tick;
  double text_height;            /* at that tick */
  gboolean is_selection_pending; /* whether it changed while the page was hidden */

  GtkStack *stack;
  GtkTextView *view;
  NwSourceSearch *search_bar;
  GtkWidget *fault_panel;
  GtkListBox *fault_list;
};

G_DEFINE_FINAL_TYPE (NwSourcePage, nw_source_page, ADW_TYPE_BIN)

static const char *
get_icon_name (NwSeverity severity)
{
  return severity == NW_SEVERITY_ERROR ? "nw-check-failed-symbolic" : "dialog-warning-symbolic";
}

static GtkWidget *
create_fault_row (const NwDiagnostic *fault)
{
  g_autofree char *text = g_strdup_printf (_ ("Line %u: %s"), fault->line, fault->message);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon = gtk_image_new_from_icon_name (get_icon_name (fault->severity));

  gtk_widget_add_css_class (icon, fault->severity == NW_SEVERITY_ERROR ? "error" : "warning");
  gtk_box_append (GTK_BOX (box), icon);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));

  return box;
}

static gboolean
show_faults (gpointer user_data)
{
  NwSourcePage *self = user_data;
  const NwSpec *parse = nw_document_get_latest_parse (self->document);
  guint count = MIN (nw_spec_get_n_diagnostics (parse), MAX_LISTED_FAULTS);

  self->fault_source = 0;
  nw_source_buffer_mark_faults (self->buffer);

  nw_list_box_clear (self->fault_list);
  for (guint i = 0; i < count; i++)
    gtk_list_box_append (self->fault_list, create_fault_row (nw_spec_get_diagnostic (parse, i)));

  gtk_widget_set_visible (self->fault_panel, count > 0);

  return G_SOURCE_REMOVE;
}

static void
on_parsed (NwSourcePage *self)
{
  g_clear_handle_id (&self->fault_source, g_source_remove);

  if (self->buffer != NULL)
    self->fault_source = g_timeout_add (FAULT_DELAY_MS, show_faults, self);
}

static void
on_fault_activated (NwSourcePage *self, GtkListBoxRow *row)
{
  const NwSpec *parse = nw_document_get_latest_parse (self->document);
  guint index = gtk_list_box_row_get_index (row);

  if (index < nw_spec_get_n_diagnostics (parse))
    nw_source_page_go_to (self, nw_spec_get_diagnostic (parse, index)->span);
}

/* A text view guesses the height of lines that it has not laid out, and scrolls by its guess. So
 * this goes on until the place is really in sight, and has stayed where it is for a frame. */
static gboolean
on_reveal_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  NwSourcePage *self = NW_SOURCE_PAGE (widget);
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  const double before = gtk_adjustment_get_value (adjustment);
  const double height = gtk_adjustment_get_upper (adjustment);
  GdkRectangle cursor;
  GtkTextIter place;

  if (gtk_widget_get_mapped (widget) && gtk_widget_get_height (GTK_WIDGET (self->view)) == 0)
    return G_SOURCE_CONTINUE;

  /* This lays out the lines around the place first, so that those on the way do not fly past. */
  if (self->text_height == 0)
    gtk_text_view_scroll_to_mark (self->view, self->revealed, 0, TRUE, 0, 0.25);

  gtk_text_buffer_get_iter_at_mark (GTK_TEXT_BUFFER (self->buffer), &place, self->revealed);
  gtk_text_view_get_iter_location (self->view, &place, &cursor);
  gtk_adjustment_set_value (adjustment, cursor.y - gtk_adjustment_get_page_size (adjustment) / 4);
  if (gtk_adjustment_get_value (adjustment) != before || height != self->text_height)
    {
      self->text_height = height;
      return G_SOURCE_CONTINUE;
    }

  self->reveal_tick = 0;
  return G_SOURCE_REMOVE;
}

static void
reveal (NwSourcePage *self, const GtkTextIter *place)
{
  gtk_text_buffer_move_mark (GTK_TEXT_BUFFER (self->buffer), self->revealed, place);

  self->text_height = 0;
  if (self->reveal_tick == 0)
    self->reveal_tick =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), on_reveal_tick, NULL, NULL);
}

static void
place_cursor (NwSourcePage *self, guint byte)
{
  GtkTextIter place;

  nw_source_buffer_get_iter_at_byte (self->buffer, &place, byte);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self->buffer), &place);
  reveal (self, &place);
}

/* A line in sight stays where it is, so that the eye can follow the steps. */
static void
follow_run (NwSourcePage *self)
{
  GtkTextMark *mark = self->run_marks != NULL ? nw_run_marks_get_cursor (self->run_marks) : NULL;
  GdkRectangle visible;
  GdkRectangle line;
  GtkTextIter place;

  if (mark == NULL)
    return;

  gtk_text_buffer_get_iter_at_mark (GTK_TEXT_BUFFER (self->buffer), &place, mark);
  gtk_text_view_get_visible_rect (self->view, &visible);
  gtk_text_view_get_iter_location (self->view, &place, &line);
  if (self->reveal_tick != 0 || line.y < visible.y ||
      line.y + line.height > visible.y + visible.height)
    reveal (self, &place);
}

static void
on_revealed (NwSourcePage *self, guint byte)
{
  if (nw_document_get_error (self->document) == NULL)
    nw_source_page_go_to (self, (NwSpan){ byte, byte });
}

static void
show_selection (NwSourcePage *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);

  self->is_selection_pending = self->buffer == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self));

  /* Typing a new name changes the selection too, and must not move the cursor. */
  if (!self->is_selection_pending && declaration != NULL &&
      nw_document_is_editable (self->document) && !gtk_widget_is_focus (GTK_WIDGET (self->view)))
    {
      const NwRun *run = nw_trace_get_run (self->trace);

      place_cursor (self, declaration->span.start);
      if (run != NULL && run->program != NULL &&
          (run->name == declaration->name || run->system_name == declaration->name))
        follow_run (self);
    }
}

/* Undoing may change what is out of sight. */
static void
on_text_changed (NwSourcePage *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self->view)))
    gtk_text_view_scroll_mark_onscreen (
        self->view, gtk_text_buffer_get_insert (GTK_TEXT_BUFFER (self->buffer)));
}

static void
load_buffer (NwSourcePage *self)
{
  GtkTextIter start;

  if (self->buffer != NULL)
    return;

  self->buffer = nw_source_buffer_new (self->document);
  gtk_text_view_set_buffer (self->view, GTK_TEXT_BUFFER (self->buffer));
  gtk_text_buffer_get_start_iter (GTK_TEXT_BUFFER (self->buffer), &start);
  self->revealed = gtk_text_buffer_create_mark (GTK_TEXT_BUFFER (self->buffer), NULL, &start, TRUE);
  self->run_marks = nw_run_marks_new (GTK_SOURCE_VIEW (self->view), self->document, self->trace);
  nw_observe (self->run_marks, "moved", follow_run, self);
  gtk_stack_set_visible_child_name (self->stack, "text");
  nw_observe (self->document, "text-changed", on_text_changed, self);
  show_faults (self);
}

static gboolean
is_comfortable (const char *text)
{
  const char *line = text;

  for (const char *end = strchr (line, '\n'); end != NULL; end = strchr (line, '\n'))
    {
      if (end - line > MAX_COMFORTABLE_LINE)
        return FALSE;
      line = end + 1;
    }

  return strlen (line) <= MAX_COMFORTABLE_LINE && (gsize) (line - text) <= MAX_COMFORTABLE_SIZE;
}

static void
nw_source_page_map (GtkWidget *widget)
{
  NwSourcePage *self = NW_SOURCE_PAGE (widget);

  if (self->buffer == NULL && is_comfortable (nw_document_get_text (self->document)))
    load_buffer (self);

  GTK_WIDGET_CLASS (nw_source_page_parent_class)->map (widget);

  if (self->is_selection_pending)
    show_selection (self);
}

static gboolean
nw_source_page_grab_focus (GtkWidget *widget)
{
  NwSourcePage *self = NW_SOURCE_PAGE (widget);

  return self->buffer != NULL && gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
nw_source_page_dispose (GObject *object)
{
  NwSourcePage *self = NW_SOURCE_PAGE (object);

  g_clear_handle_id (&self->fault_source, g_source_remove);
  g_clear_object (&self->run_marks);
  g_clear_object (&self->buffer);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);
  g_clear_object (&self->selection);

  G_OBJECT_CLASS (nw_source_page_parent_class)->dispose (object);
}

static void
nw_source_page_class_init (NwSourcePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_source_page_dispose;
  widget_class->map = nw_source_page_map;
  widget_class->grab_focus = nw_source_page_grab_focus;

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  g_type_ensure (NW_TYPE_SOURCE_SEARCH);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-source-page.ui");
  gtk_widget_class_bind_template_child (widget_class, NwSourcePage, stack);
  gtk_widget_class_bind_template_child (widget_class, NwSourcePage, view);
  gtk_widget_class_bind_template_child (widget_class, NwSourcePage, search_bar);
  gtk_widget_class_bind_template_child (widget_class, NwSourcePage, fault_panel);
  gtk_widget_class_bind_template_child (widget_class, NwSourcePage, fault_list);
  gtk_widget_class_bind_template_callback (widget_class, on_fault_activated);
  gtk_widget_class_bind_template_callback (widget_class, load_buffer);
}

static void
define_mark (NwSourcePage *self, const char *category, NwSeverity severity)
{
  g_autoptr (GtkSourceMarkAttributes) attributes = gtk_source_mark_attributes_new ();
  GdkRGBA tint = severity == NW_SEVERITY_ERROR ? (GdkRGBA){ 0.93F, 0.2F, 0.23F, 0.1F }
                                               : (GdkRGBA){ 0.9F, 0.65F, 0.04F, 0.1F };

  gtk_source_mark_attributes_set_background (attributes, &tint);
  gtk_source_view_set_mark_attributes (GTK_SOURCE_VIEW (self->view), category, attributes,
                                       (int) severity);
}

static void
nw_source_page_init (NwSourcePage *self)
{
  g_autoptr (GtkSourceIndenter) indenter = g_object_new (NW_TYPE_INDENTER, NULL);
  g_autoptr (NwCompletion) completion = nw_completion_new_for_programs ();
  GtkSourceCompletion *popup;

  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_source_view_set_indenter (GTK_SOURCE_VIEW (self->view), indenter);
  popup = gtk_source_view_get_completion (GTK_SOURCE_VIEW (self->view));
  g_object_set (popup, "show-icons", FALSE, NULL);
  gtk_source_completion_add_provider (popup, GTK_SOURCE_COMPLETION_PROVIDER (completion));

  nw_highlighting_draw_scrollbars_first (GTK_SOURCE_VIEW (self->view));
  define_mark (self, "warning", NW_SEVERITY_WARNING);
  define_mark (self, "error", NW_SEVERITY_ERROR);
}

GtkWidget *
nw_source_page_new (NwDocument *document, NwSelection *selection, NwTrace *trace)
{
  NwSourcePage *self = g_object_new (NW_TYPE_SOURCE_PAGE, NULL);

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->trace = g_object_ref (trace);
  nw_observe (selection, "revealed", on_revealed, self);
  nw_observe (document, "parsed", on_parsed, self);
  nw_observe (selection, "changed", show_selection, self);

  return GTK_WIDGET (self);
}

void
nw_source_page_go_to (NwSourcePage *self, NwSpan span)
{
  if (self->buffer == NULL || nw_document_is_parsing (self->document))
    return;

  place_cursor (self, span.start);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

void
nw_source_page_find (NwSourcePage *self)
{
  if (self->buffer != NULL)
    nw_source_search_open (self->search_bar, GTK_SOURCE_VIEW (self->view));
}
