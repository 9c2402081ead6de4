#include "app/debugger/nw-input-row.h"

#include <glib/gi18n.h>

#include "model/nw-cancellable.h"
#include "model/trace/nw-test-input.h"

struct _NwInputRow
{
  GtkBox parent_instance;

  GtkWidget *entry;
  GtkWidget *answer_button;
  GtkImage *icon;
  GtkLabel *verdict;
  GtkLabel *reason;
  GtkDropDown *expectation;

  NwInput input;
  gboolean is_loading;
  NwSystem *system;
  NwRun *run;
  GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE (NwInputRow, nw_input_row, GTK_TYPE_BOX)

enum
{
  EDITED,
  ENTERED,
  REMOVED,
  OPENED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* In the order of the template's list. */
static const NwVerdict expectations[] = { NW_VERDICT_UNKNOWN, NW_VERDICT_REJECTED,
                                          NW_VERDICT_ACCEPTED };

static void
show_answer (NwInputRow *self, const char *verdict, const char *icon_name, const char *style,
             const char *reason)
{
  gtk_label_set_text (self->verdict, verdict);
  gtk_image_set_from_icon_name (self->icon, icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char *[]){ style, NULL });
  gtk_label_set_text (self->reason, reason != NULL ? reason : "");
  gtk_widget_set_sensitive (self->answer_button, self->run != NULL);
}

static void
on_answered (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (NwTestAnswer) answer = nw_test_input_try_finish (result, &error);
  NwInputRow *self = user_data;

  if (answer == NULL)
    {
      if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        show_answer (self, C_ ("test input", "Unknown"), "dialog-question-symbolic", "warning",
                     error->message);
      return;
    }

  self->run = g_steal_pointer (&answer->run);
  if (self->input.expected == (answer->is_accepted ? NW_VERDICT_REJECTED : NW_VERDICT_ACCEPTED))
    show_answer (
        self, answer->is_accepted ? C_ ("test input", "Accepted") : C_ ("test input", "Rejected"),
        "dialog-warning-symbolic", "error", _ ("Not as expected."));
  else if (answer->is_accepted)
    show_answer (self, C_ ("test input", "Accepted"), "object-select-symbolic", "success",
                 self->run == NULL ? _ ("Its run is too long to show.") : NULL);
  else
    show_answer (self, C_ ("test input", "Rejected"), "window-close-symbolic",
                 self->input.expected == NW_VERDICT_REJECTED ? "success" : "error", answer->reason);
}

static void
ask (NwInputRow *self)
{
  if (self->system == NULL)
    return;

  g_clear_pointer (&self->run, nw_run_unref);
  show_answer (self, C_ ("test input", "Trying…"), "content-loading-symbolic", "dim-label", NULL);
  nw_test_input_try_async (self->input.text, self->input.system_name, self->system,
                           nw_cancellable_renew (&self->cancellable), on_answered, self);
}

static void
on_edited (NwInputRow *self)
{
  g_autofree char *text = NULL;

  if (self->is_loading || self->system == NULL)
    return;

  text = g_utf8_normalize (gtk_editable_get_text (GTK_EDITABLE (self->entry)), -1, G_NORMALIZE_NFC);
  self->input.text = g_intern_string (text);
  self->input.expected = expectations[gtk_drop_down_get_selected (self->expectation)];
  self->input.is_unwritten = TRUE;
  ask (self);
  g_signal_emit (self, signals[EDITED], 0);
}

static void
on_entered (NwInputRow *self)
{
  g_signal_emit (self, signals[ENTERED], 0);
}

static void
on_remove_clicked (NwInputRow *self)
{
  g_signal_emit (self, signals[REMOVED], 0);
}

static void
on_answer_clicked (NwInputRow *self)
{
  g_signal_emit (self, signals[OPENED], 0);
}

static gboolean
nw_input_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (NW_INPUT_ROW (widget)->entry);
}

static void
nw_input_row_dispose (GObject *object)
{
  NwInputRow *self = NW_INPUT_ROW (object);

  nw_cancellable_end (&self->cancellable);
  g_clear_pointer (&self->system, nw_system_unref);
  g_clear_pointer (&self->run, nw_run_unref);

  G_OBJECT_CLASS (nw_input_row_parent_class)->dispose (object);
}

static void
nw_input_row_class_init (NwInputRowClass *klass)
{
  static const char *const names[N_SIGNALS] = {
    [EDITED] = "edited", [ENTERED] = "entered", [REMOVED] = "removed", [OPENED] = "opened"
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_input_row_dispose;
  widget_class->grab_focus = nw_input_row_grab_focus;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], NW_TYPE_INPUT_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-input-row.ui");
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, entry);
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, answer_button);
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, icon);
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, verdict);
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, reason);
  gtk_widget_class_bind_template_child (widget_class, NwInputRow, expectation);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_answer_clicked);
}

static void
nw_input_row_init (NwInputRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

const NwInput *
nw_input_row_get_input (NwInputRow *self)
{
  return &self->input;
}

void
nw_input_row_set_input (NwInputRow *self, const NwInput *input, const NwSystem *system)
{
  g_autoptr (NwSystem) old = self->system;
  const gboolean is_same = old != NULL && nw_system_equal_but_for_layout (old, system) &&
                           input->text == self->input.text &&
                           input->expected == self->input.expected &&
                           input->system_name == self->input.system_name;

  self->is_loading = TRUE;
  if (input->text != self->input.text)
    {
      /* Ctrl+Z must not take back what nobody typed. */
      gtk_editable_set_enable_undo (GTK_EDITABLE (self->entry), FALSE);
      gtk_editable_set_text (GTK_EDITABLE (self->entry), input->text);
      gtk_editable_set_enable_undo (GTK_EDITABLE (self->entry), TRUE);
    }
  for (guint i = 0; i < G_N_ELEMENTS (expectations); i++)
    if (expectations[i] == input->expected)
      gtk_drop_down_set_selected (self->expectation, i);
  self->is_loading = FALSE;

  self->input = *input;
  self->system = nw_system_ref (system);
  if (!is_same)
    ask (self);
}

const NwRun *
nw_input_row_get_run (NwInputRow *self)
{
  return self->run;
}
