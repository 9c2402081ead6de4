#include "app/editors/nw-check-form.h"

#include <glib/gi18n.h>

#include "app/common/nw-choices.h"
#include "app/common/nw-typeset.h"
#include "checker/nw-describe.h"
#include "syntax/nw-rewrite.h"

struct _NwCheckForm
{
  AdwBin parent_instance;

  GtkDropDown *question;
  GtkDropDown *system;
  GtkDropDown *sentence;
  GtkDropDown *runs;
  GtkDropDown *assumption;
  GtkDropDown *expectation;
  GtkSpinButton *bound;
  GtkCheckButton *unbounded;
  GtkSpinButton *timeout;
  GtkSpinButton *memory;
  GtkLabel *hint;

  NwDocument *document;
  const char *name;
  gboolean is_loading;
  gboolean names_runs;           /* the check or the user has chosen them, so no default applies */
  gboolean has_unwritten_change; /* made while a long document was being parsed */
  guint write_source;
};

G_DEFINE_FINAL_TYPE (NwCheckForm, nw_check_form, ADW_TYPE_BIN)

static void
add_names (GPtrArray *names, const NwSpec *spec, NwRank rank)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);

      if (nw_kind_get (declaration->kind)->rank == rank)
        g_ptr_array_add (names, (gpointer) declaration->name);
    }
}

/* A field that the check does not use keeps its choice, in case the question changes back. */
static void
show_names (NwCheckForm *self, const NwSpec *spec, const NwCheckDeclaration *check)
{
  const NwQuery *query = check->query;
  g_autoptr (GPtrArray) systems = g_ptr_array_new ();
  g_autoptr (GPtrArray) sentences = g_ptr_array_new ();

  add_names (systems, spec, NW_RANK_SYSTEM);
  add_names (sentences, spec, NW_RANK_SENTENCE);

  nw_choices_set (self->system, systems,
                  check->system_name != NULL ? check->system_name : nw_choices_get (self->system));
  nw_choices_set (self->sentence, sentences,
                  query->sentence != NULL ? query->sentence->name
                                          : nw_choices_get (self->sentence));

  /* Translators: a check assumes nothing. */
  g_ptr_array_insert (sentences, 0, _ ("(nothing)"));
  nw_choices_set (self->assumption, sentences,
                  query->assumption != NULL ? query->assumption->name : NULL);

  gtk_widget_set_sensitive (GTK_WIDGET (self->system), check->system_name != NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->sentence), query->sentence != NULL);
}

static void
show_expectation (NwCheckForm *self, const NwCheckDeclaration *check)
{
  g_autoptr (GPtrArray) verdicts = g_ptr_array_new ();

  /* Translators: a check expects no verdict in particular. */
  g_ptr_array_add (verdicts, _ ("(any verdict)"));
  for (gboolean has_witness = FALSE; has_witness <= TRUE; has_witness++)
    g_ptr_array_add (verdicts, (gpointer) nw_describe_verdict (
                                   nw_query_kind_get_verdict (check->query->kind, has_witness)));

  nw_choices_set (self->expectation, verdicts, nw_describe_verdict (check->expected));
}

static void
show_check (NwCheckForm *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwCheckDeclaration *check = &nw_spec_find (spec, self->name)->check;
  const NwQuery *query = check->query;

  /* A test input is edited in the side panel. */
  gtk_widget_set_visible (GTK_WIDGET (self), query->kind != NW_QUERY_ACCEPTANCE);
  if (query->kind == NW_QUERY_ACCEPTANCE)
    return;

  self->is_loading = TRUE;
  gtk_drop_down_set_selected (self->question, query->kind);
  show_names (self, spec, check);
  show_expectation (self, check);

  if (query->bound != NW_UNBOUNDED)
    gtk_spin_button_set_value (self->bound, query->bound);
  gtk_widget_set_visible (GTK_WIDGET (self->bound), query->bound != NW_UNBOUNDED);
  gtk_check_button_set_active (self->unbounded, query->bound == NW_UNBOUNDED);

  self->names_runs = check->names_runs;
  gtk_drop_down_set_selected (self->runs, (guint) query->counts_prefixes);
  gtk_widget_set_sensitive (GTK_WIDGET (self->runs), query->kind != NW_QUERY_SATISFIABILITY);

  gtk_spin_button_set_value (self->timeout, check->timeout);
  gtk_spin_button_set_value (self->memory, check->memory);
  self->is_loading = FALSE;
}

static void
show_hint (NwCheckForm *self, const char *hint)
{
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
}

static NwFormula *
refer_to_choice (const NwSpec *spec, GtkDropDown *drop_down, gboolean is_used)
{
  const NwDeclaration *chosen = is_used ? nw_spec_find (spec, nw_choices_get (drop_down)) : NULL;

  return chosen != NULL && chosen->formula != NULL ? nw_declaration_new_reference (chosen) : NULL;
}

/* Takes @text, and gives it back unless it has an error, as when a formula names what the chosen
 * program lacks. */
static char *
refuse_faults (NwCheckForm *self, char *text)
{
  g_autoptr (NwSpec) spec = nw_spec_parse (text);

  for (guint i = 0; i < nw_spec_get_n_diagnostics (spec); i++)
    if (nw_spec_get_diagnostic (spec, i)->severity == NW_SEVERITY_ERROR)
      {
        g_autofree char *hint = nw_capitalize (nw_spec_get_diagnostic (spec, i)->message);

        show_hint (self, hint);
        g_free (text);
        return NULL;
      }

  return text;
}

/* The new text of the document, or NULL if the question needs what the document lacks. */
static char *
rewrite (NwCheckForm *self, const NwSpec *spec)
{
  const NwQueryKind kind = (NwQueryKind) gtk_drop_down_get_selected (self->question);
  const guint expectation = gtk_drop_down_get_selected (self->expectation);
  g_autoptr (NwFormula) sentence =
      refer_to_choice (spec, self->sentence, kind != NW_QUERY_NONEMPTINESS);
  g_autoptr (NwFormula) assumption =
      refer_to_choice (spec, self->assumption, gtk_drop_down_get_selected (self->assumption) > 0);
  NwQuery query = { .kind = kind, .sentence = sentence, .assumption = assumption };
  const NwCheckDeclaration check = {
    .query = &query,
    .system_name = kind != NW_QUERY_SATISFIABILITY ? nw_choices_get (self->system) : NULL,
    .names_runs = self->names_runs && kind != NW_QUERY_SATISFIABILITY,
    .expected =
        expectation > 0 ? nw_query_kind_get_verdict (kind, expectation == 2) : NW_VERDICT_UNKNOWN,
    .timeout = gtk_spin_button_get_value (self->timeout),
    .memory = (guint) gtk_spin_button_get_value_as_int (self->memory),
  };

  query.bound = (guint) gtk_spin_button_get_value_as_int (self->bound);
  if (gtk_check_button_get_active (self->unbounded))
    query.bound = NW_UNBOUNDED;
  query.counts_prefixes = gtk_drop_down_get_selected (self->runs) == 1;

  if (kind != NW_QUERY_NONEMPTINESS && sentence == NULL)
    show_hint (self, _ ("That question needs a formula. Add a sentence first."));
  else if (kind != NW_QUERY_SATISFIABILITY && check.system_name == NULL)
    show_hint (self, _ ("That question needs a system. Add one first."));
  else
    return refuse_faults (self, nw_rewrite_check (spec, self->name, &check));

  return NULL;
}

static gboolean
write_check (gpointer data)
{
  NwCheckForm *self = data;
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwDeclaration *current = nw_spec_find (spec, self->name);
  g_autofree char *text = NULL;

  self->write_source = 0;
  self->has_unwritten_change = nw_document_is_parsing (self->document);
  if (!nw_document_is_editable (self->document) || current == NULL ||
      current->kind != NW_DECLARATION_CHECK || current->check.query->kind == NW_QUERY_ACCEPTANCE)
    return G_SOURCE_REMOVE;

  show_hint (self, NULL);
  text = rewrite (self, spec);
  if (text != NULL)
    nw_document_apply (self->document, text);
  else
    show_check (self);

  return G_SOURCE_REMOVE;
}

/* The write changes the fields in turn, which must wait until they have finished their signals. */
static void
on_field_changed (NwCheckForm *self)
{
  if (!self->is_loading && self->document != NULL && self->write_source == 0)
    self->write_source = g_idle_add_full (G_PRIORITY_HIGH, write_check, self, NULL);
}

static void
on_runs_changed (NwCheckForm *self)
{
  self->names_runs |= !self->is_loading;
  on_field_changed (self);
}

/* A limit of 0 stands for the one in the preferences. */
static gboolean
on_limit_output (GtkSpinButton *button)
{
  const double value = gtk_spin_button_get_value (button);
  g_autofree char *text = value > 0 ? g_strdup_printf ("%.11g", value) : g_strdup ("");

  gtk_editable_set_text (GTK_EDITABLE (button), text);
  return TRUE;
}

void
nw_check_form_load (NwCheckForm *self, NwDocument *document, const char *name)
{
  const gboolean is_same = self->name == g_intern_string (name);

  /* Leaving a field for another check commits what was typed in it. */
  if (!is_same && self->write_source != 0)
    {
      g_source_remove (self->write_source);
      write_check (self);
    }

  g_set_object (&self->document, document);
  self->name = g_intern_string (name);
  gtk_widget_set_sensitive (GTK_WIDGET (self), nw_document_get_error (document) == NULL);

  if (is_same && self->has_unwritten_change)
    on_field_changed (self);
  else
    {
      self->has_unwritten_change = FALSE;
      show_hint (self, NULL);
      show_check (self);
    }
}

static gboolean
nw_check_form_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_CHECK_FORM (widget)->question));
}

static void
nw_check_form_dispose (GObject *object)
{
  g_clear_handle_id (&NW_CHECK_FORM (object)->write_source, g_source_remove);
  g_clear_object (&NW_CHECK_FORM (object)->document);

  G_OBJECT_CLASS (nw_check_form_parent_class)->dispose (object);
}

static void
nw_check_form_class_init (NwCheckFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_check_form_dispose;
  widget_class->grab_focus = nw_check_form_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/editors/nw-check-form.ui");
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, question);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, system);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, sentence);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, runs);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, assumption);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, expectation);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, bound);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, unbounded);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, timeout);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, memory);
  gtk_widget_class_bind_template_child (widget_class, NwCheckForm, hint);
  gtk_widget_class_bind_template_callback (widget_class, on_field_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_runs_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_limit_output);
}

static void
init_limit (GtkSpinButton *button)
{
  gtk_spin_button_set_range (button, 0, NW_MAX_NUMBER);
  gtk_text_set_placeholder_text (GTK_TEXT (gtk_editable_get_delegate (GTK_EDITABLE (button))),
                                 /* Translators: the limit in the preferences applies. */
                                 _ ("default"));
}

static void
nw_check_form_init (NwCheckForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  nw_choices_init (self->question);
  nw_choices_init (self->system);
  nw_choices_init (self->sentence);
  nw_choices_init (self->runs);
  nw_choices_init (self->assumption);
  nw_choices_init (self->expectation);
  gtk_spin_button_set_range (self->bound, 0, NW_MAX_BOUND);
  init_limit (self->timeout);
  init_limit (self->memory);
}
