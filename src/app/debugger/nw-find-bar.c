#include "app/debugger/nw-find-bar.h"

#include <glib/gi18n.h>

#include "model/nw-cancellable.h"
#include "model/nw-observe.h"
#include "model/trace/nw-position-search.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

struct _NwFindBar
{
  GtkBox parent_instance;

  GtkWidget *entry;
  GtkLabel *status;

  NwTrace *trace;
  NwDocument *document;
  NwFormula *node;
  NwPositionSet *found;
  GCancellable *cancellable;
  int awaited_step; /* 1 or -1 if a step was asked for before the matches were known */
};

G_DEFINE_FINAL_TYPE (NwFindBar, nw_find_bar, GTK_TYPE_BOX)

static guint closed_signal;

static void
show_status (NwFindBar *self, const char *text, gboolean is_error)
{
  const gboolean can_step = self->found != NULL && nw_position_set_count (self->found) > 0;

  gtk_label_set_text (self->status, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->status), is_error ? text : NULL);
  if (is_error)
    gtk_widget_add_css_class (self->entry, "error");
  else
    gtk_widget_remove_css_class (self->entry, "error");

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "find.next", can_step);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "find.previous", can_step);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "find.pin", self->node != NULL);
}

static void
on_found (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  NwPositionSet *found = nw_position_search_finish (result, &error);
  NwFindBar *self = user_data;
  g_autofree char *text = NULL;
  guint count;

  if (found == NULL)
    {
      if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        show_status (self, error->message, TRUE);
      return;
    }

  self->found = found;
  count = nw_position_set_count (found);
  text = g_strdup_printf (ngettext ("Holds at %u position", "Holds at %u positions", count), count);
  show_status (self, count > 0 ? text : _ ("Holds nowhere"), FALSE);

  if (self->awaited_step != 0)
    nw_find_bar_step (self, self->awaited_step > 0);
}

static void
forget (NwFindBar *self)
{
  nw_cancellable_end (&self->cancellable);
  g_clear_pointer (&self->node, nw_formula_unref);
  g_clear_pointer (&self->found, nw_position_set_unref);
  self->awaited_step = 0;
}

static void
search (NwFindBar *self)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->entry));
  const NwWord *word = nw_trace_get_word (self->trace);
  g_autoptr (GError) error = NULL;

  forget (self);
  if (text[0] != '\0')
    self->node = nw_parse_temporal_node (text, nw_document_get_spec (self->document), &error);

  show_status (self, error != NULL ? error->message : "", error != NULL);
  if (self->node != NULL && word != NULL && nw_word_get_length (word) > 0)
    nw_position_search_async (self->node, word, nw_cancellable_renew (&self->cancellable), on_found,
                              self);
}

void
nw_find_bar_step (NwFindBar *self, gboolean is_forward)
{
  guint position;

  if (self->found == NULL)
    {
      self->awaited_step = is_forward ? 1 : -1;
      return;
    }

  position = nw_position_search_step (self->found, nw_trace_get_cursor (self->trace), is_forward);
  if (position != NW_NONE)
    nw_trace_set_cursor (self->trace, position);
}

static void
step_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  nw_find_bar_step (NW_FIND_BAR (widget), g_str_equal (name, "find.next"));
}

static void
on_activated (NwFindBar *self)
{
  nw_find_bar_step (self, TRUE);
}

static void
pin_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwFindBar *self = NW_FIND_BAR (widget);
  g_autofree char *title = nw_formula_to_string (self->node, NW_NOTATION_UNICODE);

  nw_findings_pin (nw_trace_get_findings (self->trace), self->node, title);
}

static void
close_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_signal_emit (widget, closed_signal, 0);
  gtk_widget_set_visible (widget, FALSE);
}

static void
nw_find_bar_dispose (GObject *object)
{
  NwFindBar *self = NW_FIND_BAR (object);

  forget (self);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_find_bar_parent_class)->dispose (object);
}

static void
nw_find_bar_class_init (NwFindBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_find_bar_dispose;
  closed_signal = g_signal_new ("closed", NW_TYPE_FIND_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-find-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, NwFindBar, entry);
  gtk_widget_class_bind_template_child (widget_class, NwFindBar, status);
  gtk_widget_class_bind_template_callback (widget_class, search);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);

  gtk_widget_class_install_action (widget_class, "find.next", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "find.previous", NULL, step_action);
  gtk_widget_class_install_action (widget_class, "find.pin", NULL, pin_action);
  gtk_widget_class_install_action (widget_class, "find.close", NULL, close_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "find.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_SHIFT_MASK,
                                       "find.previous", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_CONTROL_MASK, "find.pin",
                                       NULL);
}

static void
nw_find_bar_init (NwFindBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_find_bar_attach (NwFindBar *self, NwTrace *trace, NwDocument *document)
{
  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  nw_observe (trace, "run-changed", search, self);
  nw_observe (document, "spec-changed", search, self);
  search (self);
}

void
nw_find_bar_open (NwFindBar *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (self->entry);
}
