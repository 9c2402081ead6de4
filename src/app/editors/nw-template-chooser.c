#include "app/editors/nw-template-chooser.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/common/nw-choices.h"
#include "app/common/nw-list-box.h"
#include "app/editors/nw-templates.h"
#include "model/nw-vocabulary.h"
#include "syntax/nw-print.h"

struct _NwTemplateChooser
{
  GtkPopover parent_instance;

  GtkDropDown *first_label;
  GtkDropDown *second_label;
  GtkDropDown *third_label;
  GtkListBox *list;

  NwSpec *spec; /* NULL while the choices are being filled */
  NwDeclarationKind kind;
  GHashTable *procedures; /* the choices that stand for one, such as "@main" */
};

G_DEFINE_FINAL_TYPE (NwTemplateChooser, nw_template_chooser, GTK_TYPE_POPOVER)

static guint chosen_signal;

static GStrv
spell_labels (const NwTemplateChooser *self, const char *const labels[NW_TEMPLATE_N_LABELS])
{
  GStrv spelled = g_new0 (char *, NW_TEMPLATE_N_LABELS + 1);

  for (guint i = 0; i < NW_TEMPLATE_N_LABELS; i++)
    spelled[i] = g_hash_table_contains (self->procedures, labels[i])
                     ? g_strdup_printf ("(call & %s)", labels[i])
                     : nw_label_to_string (self->spec, labels[i], nw_kind_get (self->kind)->sort);

  return spelled;
}

static GtkWidget *
create_row (NwTemplateChooser *self, const NwTemplate *template)
{
  const char *labels[] = { nw_choices_get (self->first_label), nw_choices_get (self->second_label),
                           nw_choices_get (self->third_label) };
  g_auto (GStrv) spelled = spell_labels (self, labels);
  g_autofree char *title = nw_template_fill (_ (template->title), labels);
  char *formula = nw_template_fill (template->formula, (const char *const *) spelled);
  g_autofree char *title_markup = g_markup_escape_text (title, -1);
  g_autofree char *formula_markup = g_markup_printf_escaped ("<tt>%s</tt>", formula);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle",
                                 formula_markup, "activatable", TRUE, NULL);

  g_object_set_data_full (G_OBJECT (row), "formula", formula, g_free);
  nw_list_box_row_take_clicks (GTK_LIST_BOX_ROW (row));
  return row;
}

static gboolean
has_procedure (NwTemplateChooser *self, GtkDropDown *drop_down)
{
  return g_hash_table_contains (self->procedures, nw_choices_get (drop_down));
}

static void
add_templates (NwTemplateChooser *self, const NwTemplate *templates)
{
  const gboolean first = has_procedure (self, self->first_label);
  const gboolean second = has_procedure (self, self->second_label);
  const gboolean is_met[] = {
    [NW_NEEDS_NOTHING] = TRUE,
    [NW_NEEDS_LABELS] = !first && !second,
    [NW_NEEDS_FIRST_PROCEDURE] = first,
    [NW_NEEDS_PROCEDURES] = first && second,
  };

  for (guint i = 0; templates[i].title != NULL; i++)
    if (templates[i].kind == self->kind && is_met[templates[i].needs])
      gtk_list_box_append (self->list, create_row (self, &templates[i]));
}

static void
list_templates (NwTemplateChooser *self)
{
  if (self->spec == NULL)
    return;

  nw_list_box_clear (self->list);
  add_templates (self, NW_TEMPLATES);
  add_templates (self, NW_PROGRAM_TEMPLATES);
}

static void
on_row_activated (NwTemplateChooser *self, GtkListBoxRow *row)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, chosen_signal, 0, g_object_get_data (G_OBJECT (row), "formula"));
}

static void
offer_procedures (NwTemplateChooser *self, GPtrArray *choices, const NwProgram *program)
{
  for (guint i = 0; program != NULL && i < program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (program->procedures, i);
      g_autofree char *atom = procedure->name != NULL && nw_name_fits_formulas (procedure->name)
                                  ? g_strconcat ("@", procedure->name, NULL)
                                  : NULL;

      if (atom != NULL && g_hash_table_add (self->procedures, (gpointer) g_intern_string (atom)))
        g_ptr_array_add (choices, (gpointer) g_intern_string (atom));
    }
}

void
nw_template_chooser_fill (NwTemplateChooser *self, const NwSpec *spec, NwDeclarationKind kind)
{
  static const char *const spare_labels[] = { "a", "b", "c" };
  GtkDropDown *const drop_downs[] = { self->first_label, self->second_label, self->third_label };
  g_autoptr (NwVocabulary) vocabulary = nw_vocabulary_collect (spec, NULL);
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();

  g_hash_table_remove_all (self->procedures);
  for (guint i = 0; kind == NW_DECLARATION_LTL && i < nw_spec_get_n_declarations (spec); i++)
    offer_procedures (self, labels, nw_spec_get_declaration (spec, i)->program);

  /* The first choices are the defaults, and there is little to ask about `main`. */
  if (g_ptr_array_remove (labels, (gpointer) g_intern_static_string ("@main")))
    g_ptr_array_add (labels, (gpointer) g_intern_static_string ("@main"));
  g_ptr_array_extend (labels, vocabulary->labels, NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (spare_labels) && labels->len < NW_TEMPLATE_N_LABELS; i++)
    if (!g_ptr_array_find (labels, g_intern_string (spare_labels[i]), NULL))
      g_ptr_array_add (labels, (gpointer) g_intern_string (spare_labels[i]));

  g_clear_pointer (&self->spec, nw_spec_unref);
  for (guint i = 0; i < G_N_ELEMENTS (drop_downs); i++)
    {
      const char *chosen = nw_choices_get (drop_downs[i]);

      nw_choices_set (drop_downs[i], labels,
                      g_ptr_array_find (labels, chosen, NULL) ? chosen
                                                              : g_ptr_array_index (labels, i));
    }
  gtk_widget_set_visible (GTK_WIDGET (self->third_label), kind == NW_DECLARATION_LTL);

  self->spec = nw_spec_ref (spec);
  self->kind = kind;
  list_templates (self);
}

static void
nw_template_chooser_dispose (GObject *object)
{
  g_clear_pointer (&NW_TEMPLATE_CHOOSER (object)->spec, nw_spec_unref);
  g_clear_pointer (&NW_TEMPLATE_CHOOSER (object)->procedures, g_hash_table_unref);

  G_OBJECT_CLASS (nw_template_chooser_parent_class)->dispose (object);
}

static void
nw_template_chooser_class_init (NwTemplateChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_template_chooser_dispose;

  chosen_signal = g_signal_new ("chosen", NW_TYPE_TEMPLATE_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/editors/nw-template-chooser.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTemplateChooser, first_label);
  gtk_widget_class_bind_template_child (widget_class, NwTemplateChooser, second_label);
  gtk_widget_class_bind_template_child (widget_class, NwTemplateChooser, third_label);
  gtk_widget_class_bind_template_child (widget_class, NwTemplateChooser, list);
  gtk_widget_class_bind_template_callback (widget_class, list_templates);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
nw_template_chooser_init (NwTemplateChooser *self)
{
  self->procedures = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  nw_choices_init (self->first_label);
  nw_choices_init (self->second_label);
  nw_choices_init (self->third_label);
}
