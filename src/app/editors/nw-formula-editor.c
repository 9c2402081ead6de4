#include "app/editors/nw-formula-editor.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"
#include "app/editors/nw-body-field.h"
#include "app/editors/nw-operators.h"
#include "app/editors/nw-snippet.h"
#include "app/editors/nw-template-chooser.h"
#include "syntax/nw-parse.h"

struct _NwFormulaEditor
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkLabel *subtitle;
  GtkWidget *templates_button;
  NwTemplateChooser *templates;
  GtkWidget *check_button;
  GtkFlowBox *palette;
  NwBodyField *field;
  GtkLabel *preview;
  GtkWidget *unsaved_note;

  NwDeclarationKind palette_kind; /* that of a system until the palette is filled */
};

G_DEFINE_FINAL_TYPE (NwFormulaEditor, nw_formula_editor, ADW_TYPE_BIN)

static void
on_operator_clicked (NwFormulaEditor *self, GtkButton *button)
{
  nw_snippet_insert (nw_body_field_get_buffer (self->field),
                     g_object_get_data (G_OBJECT (button), "snippet"));
  gtk_widget_grab_focus (GTK_WIDGET (self->field));
}

static void
add_operator (NwFormulaEditor *self, const NwOperator *known)
{
  g_autoptr (GString) spelling = g_string_new (known->text);
  GtkWidget *label = gtk_label_new (NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", label, "focus-on-click", FALSE, NULL);
  g_autofree char *tooltip = NULL;

  g_string_replace (spelling, "$", "…", 1);
  tooltip = g_markup_printf_escaped ("%s\n<tt>%s</tt>", _ (known->description), spelling->str);

  nw_typeset_text (GTK_LABEL (label), known->glyph);
  gtk_widget_set_tooltip_markup (button, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (known->description), -1);
  g_object_set_data (G_OBJECT (button), "snippet", (gpointer) known->text);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_operator_clicked), self);

  gtk_flow_box_append (self->palette, button);
  gtk_widget_set_focusable (gtk_widget_get_parent (button), FALSE);
}

static void
fill_palette (NwFormulaEditor *self, NwDeclarationKind kind)
{
  GtkFlowBoxChild *child;

  if (kind == self->palette_kind)
    return;

  self->palette_kind = kind;
  while ((child = gtk_flow_box_get_child_at_index (self->palette, 0)) != NULL)
    gtk_flow_box_remove (self->palette, GTK_WIDGET (child));

  for (const NwOperator *known = NW_OPERATORS; known->text != NULL; known++)
    if (known->glyph != NULL && nw_operator_fits (known, kind))
      add_operator (self, known);
}

static void
on_edited (NwFormulaEditor *self)
{
  const NwSpec *spec = nw_body_field_get_spec (self->field);
  g_autofree char *text = nw_body_field_get_text (self->field);
  g_autoptr (GError) error = NULL;
  NwSpan where = { 0, 0 };
  g_autoptr (NwFormula) formula = nw_parse_definition_body (
      text, spec, nw_body_field_get_declaration (self->field), &where, &error);

  gtk_widget_set_visible (self->unsaved_note, formula == NULL);
  if (formula == NULL)
    nw_body_field_refuse (self->field, where, error->message);
  else
    nw_body_field_accept (self->field);
}

static void
on_templates_shown (NwFormulaEditor *self)
{
  nw_template_chooser_fill (self->templates, nw_body_field_get_spec (self->field),
                            nw_body_field_get_declaration (self->field)->kind);
}

static void
on_template_chosen (NwFormulaEditor *self, const char *formula)
{
  gtk_text_buffer_set_text (nw_body_field_get_buffer (self->field), formula, -1);
  gtk_widget_grab_focus (GTK_WIDGET (self->field));
}

static void
show_heading (NwFormulaEditor *self, const NwDeclaration *declaration)
{
  g_autoptr (GString) title = g_string_new (declaration->name);

  for (guint i = 0; i < declaration->n_parameters; i++)
    g_string_append_printf (title, "%s%s", i == 0 ? "(" : ", ", declaration->parameters[i]);
  if (declaration->n_parameters > 0)
    g_string_append_c (title, ')');

  gtk_label_set_text (self->title, title->str);
  gtk_label_set_text (self->subtitle, _ (nw_kind_get (declaration->kind)->description));
}

void
nw_formula_editor_load (NwFormulaEditor *self, NwDocument *document, const char *name)
{
  const NwSpec *spec = nw_document_get_spec (document);
  const NwDeclaration *declaration = nw_spec_find (spec, name);

  nw_body_field_load (self->field, document, name);
  show_heading (self, declaration);
  fill_palette (self, declaration->kind);
  nw_typeset_formula (self->preview, declaration->formula, spec);

  gtk_widget_set_visible (self->templates_button, !nw_kind_get (declaration->kind)->has_parameters);
  gtk_widget_set_visible (self->check_button, nw_declaration_kind_is_sentence (declaration->kind));
  gtk_widget_set_sensitive (self->templates_button, nw_body_field_is_editable (self->field));
  gtk_widget_set_sensitive (GTK_WIDGET (self->palette), nw_body_field_is_editable (self->field));
}

static gboolean
nw_formula_editor_grab_focus (GtkWidget *widget)
{
  NwBodyField *field = NW_FORMULA_EDITOR (widget)->field;
  g_autofree char *text = nw_body_field_get_text (field);
  GtkTextIter start;
  GtkTextIter end;

  /* The first key replaces the single word that a new formula starts as. */
  gtk_text_buffer_get_bounds (nw_body_field_get_buffer (field), &start, &end);
  if (g_str_equal (text, "true") || g_str_equal (text, "next"))
    gtk_text_buffer_select_range (nw_body_field_get_buffer (field), &end, &start);

  return gtk_widget_grab_focus (GTK_WIDGET (field));
}

static void
nw_formula_editor_class_init (NwFormulaEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = nw_formula_editor_grab_focus;

  g_type_ensure (NW_TYPE_BODY_FIELD);
  g_type_ensure (NW_TYPE_TEMPLATE_CHOOSER);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/editors/nw-formula-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, title);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, subtitle);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, templates_button);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, templates);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, check_button);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, palette);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, field);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, preview);
  gtk_widget_class_bind_template_child (widget_class, NwFormulaEditor, unsaved_note);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_templates_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_template_chosen);
}

static void
nw_formula_editor_init (NwFormulaEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
