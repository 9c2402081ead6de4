#include "app/debugger/nw-inputs-page.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-input-row.h"
#include "app/debugger/nw-name-chooser.h"
#include "model/nw-observe.h"

#define MAX_LISTED_LABELS 16

struct _NwInputsPage
{
  GtkBox parent_instance;

  NwNameChooser *chooser;
  GtkLabel *hint;
  GtkBox *rows; /* of all systems; only those of the chosen one are visible */

  NwTrace *trace;
};

G_DEFINE_FINAL_TYPE (NwInputsPage, nw_inputs_page, GTK_TYPE_BOX)

static char *
list_labels (const NwSystem *system)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (guint i = 0; i < system->n_transitions && labels->len <= MAX_LISTED_LABELS; i++)
    {
      const char *label = system->transitions[i].event.label;

      if (label != NULL && !g_ptr_array_find (labels, label, NULL))
        g_ptr_array_add (labels, (gpointer) (labels->len < MAX_LISTED_LABELS ? label : "…"));
    }

  if (labels->len == 0)
    return g_strdup (_ ("No transition has a label, so only the empty input can be accepted."));

  g_ptr_array_add (labels, NULL);
  list = g_strjoinv (" ", (char **) labels->pdata);

  /* Translators: %s is a list of labels. */
  return g_strdup_printf (_ ("Type labels with spaces between them: %s"), list);
}

static void update (NwInputsPage *self);
static void add_and_focus (NwInputsPage *self);

static void
on_row_removed (NwInputsPage *self, NwInputRow *row)
{
  gtk_box_remove (self->rows, GTK_WIDGET (row));
  update (self);
}

static void
on_row_opened (NwInputsPage *self, NwInputRow *row)
{
  const NwRun *run = nw_input_row_get_run (row);

  nw_trace_set_run (self->trace, run, nw_word_get_length (run->word));
}

static GtkWidget *
add_row (NwInputsPage *self, const NwDeclaration *system)
{
  NwInputRow *row = nw_input_row_new (system->name);

  nw_input_row_set_system (row, system->system);
  nw_observe (row, "entered", add_and_focus, self);
  nw_observe (row, "removed", on_row_removed, self);
  nw_observe (row, "opened", on_row_opened, self);
  gtk_box_append (self->rows, GTK_WIDGET (row));

  return GTK_WIDGET (row);
}

static void
add_and_focus (NwInputsPage *self)
{
  const NwDeclaration *system = nw_name_chooser_get_declaration (self->chooser);

  if (system != NULL)
    gtk_widget_grab_focus (add_row (self, system));
}

static void
add_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  add_and_focus (NW_INPUTS_PAGE (widget));
}

/* Shows the rows of @system, which may be NULL, and says whether there are any. */
static gboolean
show_rows (NwInputsPage *self, const NwDeclaration *system)
{
  gboolean has_rows = FALSE;

  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows)); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    {
      const gboolean is_shown =
          system != NULL && nw_input_row_get_system_name (NW_INPUT_ROW (row)) == system->name;

      gtk_widget_set_visible (row, is_shown);
      if (is_shown)
        nw_input_row_set_system (NW_INPUT_ROW (row), system->system);
      has_rows |= is_shown;
    }

  return has_rows;
}

static void
update (NwInputsPage *self)
{
  const NwDeclaration *system;
  g_autofree char *hint = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  nw_name_chooser_ensure_choice (self->chooser);
  system = nw_name_chooser_get_declaration (self->chooser);
  hint = system != NULL ? list_labels (system->system)
                        : g_strdup (_ ("Add a system to try inputs on it."));
  gtk_label_set_text (self->hint, hint);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "inputs.add", system != NULL);

  if (!show_rows (self, system) && system != NULL)
    add_row (self, system);
}

static void
on_run_changed (NwInputsPage *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run != NULL && run->system != NULL)
    nw_name_chooser_set_name (self->chooser, run->system_name);
  update (self);
}

static void
nw_inputs_page_dispose (GObject *object)
{
  g_clear_object (&NW_INPUTS_PAGE (object)->trace);

  G_OBJECT_CLASS (nw_inputs_page_parent_class)->dispose (object);
}

static void
nw_inputs_page_class_init (NwInputsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_inputs_page_dispose;

  g_type_ensure (NW_TYPE_NAME_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-inputs-page.ui");
  gtk_widget_class_bind_template_child (widget_class, NwInputsPage, chooser);
  gtk_widget_class_bind_template_child (widget_class, NwInputsPage, hint);
  gtk_widget_class_bind_template_child (widget_class, NwInputsPage, rows);
  gtk_widget_class_install_action (widget_class, "inputs.add", NULL, add_action);
}

static void
nw_inputs_page_init (NwInputsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_inputs_page_attach (NwInputsPage *self, NwTrace *trace, NwDocument *document)
{
  self->trace = g_object_ref (trace);
  nw_name_chooser_attach (self->chooser, document, 1U << NW_DECLARATION_SYSTEM,
                          _ ("Choose a System"));

  nw_observe (self->chooser, "chosen", update, self);
  nw_observe (document, "spec-changed", update, self);
  nw_observe (trace, "run-changed", on_run_changed, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  on_run_changed (self);
}
