#include "app/debugger/nw-inputs-page.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-input-row.h"
#include "app/debugger/nw-name-chooser.h"
#include "model/nw-observe.h"
#include "syntax/nw-rewrite.h"

#define MAX_LISTED_LABELS 16

/* Each row tries its input in a thread. The outline has them all. */
#define MAX_ROWS 200

struct _NwInputsPage
{
  GtkBox parent_instance;

  NwNameChooser *chooser;
  GtkLabel *hint;
  GtkBox *rows; /* the chosen system's checks of inputs, and rows that are still blank */

  NwTrace *trace;
  NwDocument *document;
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
  const char *name = nw_input_row_get_input (row)->check_name;
  g_autofree char *text = NULL;

  /* In the next row's entry, Ctrl+Z would not bring this one back. */
  gtk_widget_child_focus (GTK_WIDGET (self->chooser), GTK_DIR_TAB_FORWARD);

  if (name == NULL)
    {
      gtk_box_remove (self->rows, GTK_WIDGET (row));
      update (self);
    }
  else if (nw_document_is_editable (self->document))
    {
      text = nw_rewrite_remove (nw_document_get_spec (self->document), name);
      nw_document_apply (self->document, text);
    }
}

/* Puts the row's edit in the document, if that can take it now. */
static void
write_row (NwInputsPage *self, NwInputRow *row)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  NwInput input = *nw_input_row_get_input (row);
  const NwDeclaration *system = nw_spec_find (spec, input.system_name);
  const NwDeclaration *old =
      input.check_name != NULL ? nw_spec_find (spec, input.check_name) : NULL;
  const NwQuery query = { NW_QUERY_ACCEPTANCE, .bound = NW_UNBOUNDED, .input = input.text };
  NwDeclaration check = old != NULL ? *old
                                    : (NwDeclaration){ NW_DECLARATION_CHECK,
                                                       nw_spec_make_fresh_name (spec, "input") };
  g_autofree char *text = NULL;

  if (!input.is_unwritten || !nw_document_is_editable (self->document) || system == NULL ||
      system->system == NULL || check.kind != NW_DECLARATION_CHECK)
    return;

  check.check.query = &query;
  check.check.system_name = input.system_name;
  check.check.expected = input.expected;
  text = old != NULL ? nw_rewrite_check (spec, check.name, &check.check)
                     : nw_rewrite_add (spec, &check);

  input.check_name = check.name;
  input.is_unwritten = FALSE;
  nw_input_row_set_input (row, &input, system->system);
  nw_document_apply_typed (self->document, text, row);
}

/* Writing a row may add and remove others, so this writes one; the new parse brings it back. */
static void
write_late_edit (NwInputsPage *self)
{
  GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows));

  while (row != NULL && !nw_input_row_get_input (NW_INPUT_ROW (row))->is_unwritten)
    row = gtk_widget_get_next_sibling (row);
  if (row != NULL)
    write_row (self, NW_INPUT_ROW (row));
}

static void
on_row_opened (NwInputsPage *self, NwInputRow *row)
{
  const NwRun *run = nw_input_row_get_run (row);

  nw_trace_set_run (self->trace, run, nw_word_get_length (run->word));
}

/* A blank one if @input is NULL. */
static GtkWidget *
add_row (NwInputsPage *self, const NwDeclaration *system, const NwInput *input)
{
  NwInputRow *row = g_object_new (NW_TYPE_INPUT_ROW, NULL);

  nw_input_row_set_input (
      row, input != NULL ? input : &(NwInput){ system->name, .text = g_intern_static_string ("") },
      system->system);
  nw_observe (row, "edited", write_row, self);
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
    gtk_widget_grab_focus (add_row (self, system, NULL));
}

static void
add_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  add_and_focus (NW_INPUTS_PAGE (widget));
}

/* Whether @check, which may be NULL, is a test input of @system; if so, sets @input. */
static gboolean
read_input (const NwDeclaration *check, const NwDeclaration *system, NwInput *input)
{
  if (check == NULL || check->check.system_name != system->name ||
      check->check.query->kind != NW_QUERY_ACCEPTANCE)
    return FALSE;

  *input = (NwInput){ system->name, check->name, check->check.query->input, check->check.expected };
  return TRUE;
}

/* Whether the row still has a place under @system, which may be NULL. */
static gboolean
refresh_row (NwInputRow *row, const NwSpec *spec, const NwDeclaration *system)
{
  NwInput input = *nw_input_row_get_input (row);

  if (system == NULL || input.system_name != system->name)
    return FALSE;
  if (input.check_name != NULL && !input.is_unwritten &&
      !read_input (nw_spec_find (spec, input.check_name), system, &input))
    return FALSE;

  nw_input_row_set_input (row, &input, system->system);
  return TRUE;
}

/* Shows the rows of @system, which may be NULL, and says whether there are any. */
static gboolean
show_rows (NwInputsPage *self, const NwDeclaration *system)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  g_autoptr (GHashTable) shown = g_hash_table_new (NULL, NULL);
  GtkWidget *next = gtk_widget_get_first_child (GTK_WIDGET (self->rows));
  NwInput input;

  for (GtkWidget *row = next; row != NULL; row = next)
    {
      next = gtk_widget_get_next_sibling (row);
      if (refresh_row (NW_INPUT_ROW (row), spec, system))
        g_hash_table_add (shown,
                          (gpointer) nw_input_row_get_input (NW_INPUT_ROW (row))->check_name);
      else
        gtk_box_remove (self->rows, row);
    }

  for (guint i = 0; system != NULL && i < nw_spec_get_n_declarations (spec); i++)
    if (read_input (nw_spec_get_declaration (spec, i), system, &input) &&
        g_hash_table_size (shown) < MAX_ROWS &&
        g_hash_table_add (shown, (gpointer) input.check_name))
      add_row (self, system, &input);

  return g_hash_table_size (shown) > 0;
}

static void
update (NwInputsPage *self)
{
  const NwDeclaration *system;
  g_autofree char *hint = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || nw_document_is_parsing (self->document))
    return;

  nw_name_chooser_ensure_choice (self->chooser);
  system = nw_name_chooser_get_declaration (self->chooser);
  hint = system != NULL ? list_labels (system->system)
                        : g_strdup (_ ("Add a system to try inputs on it."));
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_sensitive (GTK_WIDGET (self->rows),
                            nw_document_get_error (self->document) == NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "inputs.add", system != NULL);

  if (!show_rows (self, system) && system != NULL)
    add_row (self, system, NULL);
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
  g_clear_object (&NW_INPUTS_PAGE (object)->document);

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
  self->document = g_object_ref (document);
  nw_name_chooser_attach (self->chooser, document, NW_KIND (SYSTEM), _ ("Choose a System"));

  nw_observe (self->chooser, "chosen", update, self);
  nw_observe (document, "parsed", update, self);
  nw_observe (document, "parsed", write_late_edit, self);
  nw_observe (trace, "run-changed", on_run_changed, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  on_run_changed (self);
}
