#include "app/editors/nw-declaration-editor.h"

#include "app/editors/nw-check-form.h"
#include "app/editors/nw-formula-editor.h"
#include "app/editors/nw-result-card.h"
#include "app/editors/nw-word-editor.h"
#include "model/nw-observe.h"

struct _NwDeclarationEditor
{
  AdwBin parent_instance;

  GtkStack *stack;
  NwWordEditor *word_editor;
  NwFormulaEditor *formula_editor;
  NwResultCard *result_card;
  NwCheckForm *check_form;

  NwDocument *document;
  NwSelection *selection;
  NwCheckRunner *runner;
  NwTrace *trace;
  GtkWidget *main_field;    /* of the page on show, or NULL */
  const char *check_to_run; /* once a long document has been read */
};

G_DEFINE_FINAL_TYPE (NwDeclarationEditor, nw_declaration_editor, ADW_TYPE_BIN)

static void
show_page (NwDeclarationEditor *self, const char *name, gpointer main_field)
{
  self->main_field = main_field;
  gtk_stack_set_visible_child_name (self->stack, name);
}

static void
load (NwDeclarationEditor *self, NwContent content, const char *name)
{
  switch (content)
    {
    case NW_CONTENT_SYSTEM:
    case NW_CONTENT_PROGRAM:
      show_page (self, "blank", NULL);
      break;
    case NW_CONTENT_WORD:
      nw_word_editor_load (self->word_editor, self->document, self->trace, name);
      show_page (self, "word", self->word_editor);
      break;
    case NW_CONTENT_FORMULA:
      nw_formula_editor_load (self->formula_editor, self->document, name);
      show_page (self, "formula", self->formula_editor);
      break;
    case NW_CONTENT_CHECK:
      nw_check_form_load (self->check_form, self->document, name);
      nw_result_card_load (self->result_card, self->document, self->runner, name);
      show_page (self, "check", self->check_form);
      break;
    }
}

static void
run_awaited_check (NwDeclarationEditor *self)
{
  NwCheckItem *item =
      self->check_to_run != NULL ? nw_check_runner_find (self->runner, self->check_to_run) : NULL;

  if (item == NULL)
    return;

  self->check_to_run = NULL;
  nw_check_runner_run (self->runner, item, NW_CHECK_MODE_PLAIN);
}

static void
check_this_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwDeclarationEditor *self = NW_DECLARATION_EDITOR (widget);

  self->check_to_run = nw_selection_ensure_check (self->selection);
  run_awaited_check (self);
  gtk_widget_grab_focus (widget);
}

/* What is checked must be what the page shows. */
static void
update_check_action (NwDeclarationEditor *self)
{
  const NwDeclaration *selected =
      self->selection != NULL ? nw_selection_get_declaration (self->selection) : NULL;

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "editor.check-this",
                                 selected != NULL && nw_document_is_editable (self->document) &&
                                     nw_document_get_unfinished (self->document, selected->name) ==
                                         NULL);
}

static void
update (NwDeclarationEditor *self)
{
  const NwDeclaration *selected;

  if (self->selection == NULL)
    return;

  selected = nw_selection_get_declaration (self->selection);
  if (selected == NULL)
    show_page (self, "blank", NULL);
  else
    load (self, nw_declaration_get_content (selected), selected->name);

  update_check_action (self);
  run_awaited_check (self);
}

static gboolean
nw_declaration_editor_grab_focus (GtkWidget *widget)
{
  GtkWidget *field = NW_DECLARATION_EDITOR (widget)->main_field;

  return field != NULL && gtk_widget_grab_focus (field);
}

static void
nw_declaration_editor_dispose (GObject *object)
{
  NwDeclarationEditor *self = NW_DECLARATION_EDITOR (object);

  self->main_field = NULL;
  g_clear_object (&self->selection);
  g_clear_object (&self->runner);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_declaration_editor_parent_class)->dispose (object);
}

static void
nw_declaration_editor_class_init (NwDeclarationEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_declaration_editor_dispose;
  widget_class->grab_focus = nw_declaration_editor_grab_focus;

  g_type_ensure (NW_TYPE_WORD_EDITOR);
  g_type_ensure (NW_TYPE_FORMULA_EDITOR);
  g_type_ensure (NW_TYPE_RESULT_CARD);
  g_type_ensure (NW_TYPE_CHECK_FORM);
  gtk_widget_class_install_action (widget_class, "editor.check-this", NULL, check_this_action);
  gtk_widget_class_set_css_name (widget_class, "nwdeclarationeditor");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/editors/nw-declaration-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, NwDeclarationEditor, stack);
  gtk_widget_class_bind_template_child (widget_class, NwDeclarationEditor, word_editor);
  gtk_widget_class_bind_template_child (widget_class, NwDeclarationEditor, formula_editor);
  gtk_widget_class_bind_template_child (widget_class, NwDeclarationEditor, result_card);
  gtk_widget_class_bind_template_child (widget_class, NwDeclarationEditor, check_form);
}

static void
nw_declaration_editor_init (NwDeclarationEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_declaration_editor_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner,
                           NwTrace *trace)
{
  NwDeclarationEditor *self = g_object_new (NW_TYPE_DECLARATION_EDITOR, NULL);

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->runner = g_object_ref (runner);
  self->trace = g_object_ref (trace);

  nw_observe (document, "parsed", update, self);
  nw_observe (document, "notify::modified", update_check_action, self);
  nw_observe (selection, "changed", update, self);
  update (self);

  return GTK_WIDGET (self);
}
