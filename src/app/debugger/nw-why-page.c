#include "app/debugger/nw-why-page.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"
#include "app/debugger/nw-name-chooser.h"
#include "app/debugger/nw-pin-list.h"
#include "app/debugger/nw-reason-tree.h"
#include "model/nw-cancellable.h"
#include "model/nw-observe.h"

struct _NwWhyPage
{
  GtkBox parent_instance;

  NwNameChooser *chooser;
  GtkSpinner *spinner;
  GtkLabel *verdict;
  GtkLabel *formula;
  GtkLabel *message;
  NwReasonTree *tree;
  NwPinList *pins;

  NwTrace *trace;
  NwDocument *document;
  GCancellable *cancellable;

  /* The cursor goes to the culprit when a check is opened or a sentence chosen, unless the user
   * moves it first. Edits and steps of the simulator leave it alone. */
  gboolean seeks_culprit;
  guint cursor_at_start;
};

G_DEFINE_FINAL_TYPE (NwWhyPage, nw_why_page, GTK_TYPE_BOX)

static void
show_message (NwWhyPage *self, const char *message, gboolean is_busy)
{
  gtk_label_set_text (self->message, message != NULL ? message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->message), message != NULL);
  gtk_spinner_set_spinning (self->spinner, is_busy);
}

static void
show_verdict (NwWhyPage *self, gboolean holds)
{
  const char *classes[] = { "heading", holds ? "success" : "error", NULL };

  /* Translators: these follow the name of a sentence, and say whether it is true of a word. */
  gtk_label_set_text (self->verdict, holds ? _ ("is true") : _ ("is false"));
  gtk_widget_set_css_classes (GTK_WIDGET (self->verdict), classes);
  gtk_widget_set_visible (GTK_WIDGET (self->verdict), TRUE);
}

static void
introduce_bindings (NwWhyPage *self, const NwInquiry *inquiry)
{
  const NwFormula *sentence = nw_trace_get_sentence (self->trace);
  const char *meaning =
      inquiry->holds ? _ ("These values make it true:") : _ ("These values make it false:");

  if (inquiry->bindings->len == 0)
    meaning = _ ("No single choice of positions shows why, so none is marked.");

  nw_typeset_formula (self->formula,
                      sentence->kind == NW_FORMULA_REFERENCE ? sentence->children[0] : sentence,
                      nw_document_get_spec (self->document));
  gtk_widget_set_visible (GTK_WIDGET (self->formula), TRUE);
  show_message (self, meaning, FALSE);
}

static void
on_explained (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  NwInquiry *inquiry = nw_inquiry_start_finish (result, &error);
  NwWhyPage *self = user_data;
  g_autofree char *message = NULL;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  if (inquiry == NULL)
    message = g_strdup_printf (_ ("The sentence could not be explained: %s"), error->message);
  show_message (self, message, FALSE);
  if (inquiry == NULL)
    return;

  show_verdict (self, inquiry->holds);
  if (inquiry->bindings != NULL)
    introduce_bindings (self, inquiry);
  nw_reason_tree_take_inquiry (self->tree, inquiry);
  if (self->seeks_culprit && inquiry->culprit != NW_NONE &&
      nw_trace_get_cursor (self->trace) == self->cursor_at_start)
    nw_trace_set_cursor (self->trace, inquiry->culprit);
  self->seeks_culprit = FALSE;
}

/* The name of the declaration that @sentence is the body of, or refers to; or NULL. */
static const char *
find_name (NwWhyPage *self, const NwFormula *sentence)
{
  const NwSpec *spec = nw_document_get_spec (self->document);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->formula == sentence)
      return nw_spec_get_declaration (spec, i)->name;

  return sentence->kind == NW_FORMULA_REFERENCE ? sentence->name : NULL;
}

static void
explain (NwWhyPage *self)
{
  const NwFormula *sentence = nw_trace_get_sentence (self->trace);
  const NwWord *word = nw_trace_get_word (self->trace);
  const gboolean has_events = word != NULL && nw_word_get_length (word) > 0;

  nw_cancellable_end (&self->cancellable);
  nw_reason_tree_take_inquiry (self->tree, NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->verdict), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->formula), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->pins), has_events);
  self->cursor_at_start = nw_trace_get_cursor (self->trace);
  nw_name_chooser_set_name (self->chooser, sentence != NULL ? find_name (self, sentence) : NULL);

  if (!has_events)
    show_message (self, _ ("Once a run has events, this page says why a sentence holds or fails."),
                  FALSE);
  else if (sentence == NULL)
    show_message (self, _ ("Choose a sentence to see why it holds or fails on this word."), FALSE);
  else
    {
      show_message (self, NULL, TRUE);
      nw_inquiry_start_async (sentence, word, nw_cancellable_renew (&self->cancellable),
                              on_explained, self);
    }
}

static void
on_run_changed (NwWhyPage *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  self->seeks_culprit =
      run != NULL && (run->origin == NW_RUN_COUNTEREXAMPLE || run->origin == NW_RUN_WITNESS);
  explain (self);
}

static void
use_chosen_sentence (NwWhyPage *self)
{
  const NwDeclaration *chosen = nw_name_chooser_get_declaration (self->chooser);
  g_autoptr (NwFormula) sentence =
      chosen != NULL ? nw_formula_new_reference (chosen->name, nw_formula_ref (chosen->formula))
                     : NULL;

  nw_trace_set_sentence (self->trace, sentence);
}

static void
on_chosen (NwWhyPage *self)
{
  self->seeks_culprit = TRUE;
  use_chosen_sentence (self);
}

static void
nw_why_page_dispose (GObject *object)
{
  NwWhyPage *self = NW_WHY_PAGE (object);

  nw_cancellable_end (&self->cancellable);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_why_page_parent_class)->dispose (object);
}

static void
nw_why_page_class_init (NwWhyPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_why_page_dispose;

  g_type_ensure (NW_TYPE_NAME_CHOOSER);
  g_type_ensure (NW_TYPE_PIN_LIST);
  g_type_ensure (NW_TYPE_REASON_TREE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-why-page.ui");
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, chooser);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, spinner);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, verdict);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, formula);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, message);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, tree);
  gtk_widget_class_bind_template_child (widget_class, NwWhyPage, pins);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
nw_why_page_init (NwWhyPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_why_page_attach (NwWhyPage *self, NwTrace *trace, NwDocument *document)
{
  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  nw_name_chooser_attach (self->chooser, document,
                          nw_kinds_select (nw_declaration_kind_is_sentence),
                          _ ("Choose a Sentence"));
  nw_reason_tree_attach (self->tree, trace);
  nw_pin_list_attach (self->pins, trace, document);

  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "sentence-changed", explain, self);
  nw_observe (document, "spec-changed", use_chosen_sentence, self);
  on_run_changed (self);
}
