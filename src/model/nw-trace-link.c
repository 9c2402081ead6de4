#include "model/nw-trace-link.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

struct _NwTraceLink
{
  GObject parent_instance;

  NwDocument *document;
  NwSelection *selection;
  NwCheckRunner *runner;
  NwTrace *trace;

  /* What was last put in the trace. While that stands, the user's own steps are left alone. */
  const char *name;
  NwResult *result;
  NwWord *word;
  NwFormula *sentence;

  NwCheckItem *item; /* the selected check, or NULL */
};

G_DEFINE_FINAL_TYPE (NwTraceLink, nw_trace_link, G_TYPE_OBJECT)

static void
forget (NwTraceLink *self)
{
  g_clear_pointer (&self->result, nw_result_unref);
  g_clear_pointer (&self->word, nw_word_unref);
  g_clear_pointer (&self->sentence, nw_formula_unref);
}

static void
show_notice (NwTraceLink *self, const char *notice)
{
  forget (self);

  if (nw_trace_get_run (self->trace) != NULL ||
      g_strcmp0 (nw_trace_get_notice (self->trace), notice) != 0)
    nw_trace_show_notice (self->trace, notice);
}

static void
show_check (NwTraceLink *self)
{
  const NwCheckOutcome *outcome = nw_check_item_get_outcome (self->item);

  if (outcome != NULL && !nw_check_item_is_stale (self->item))
    {
      if (outcome->result == self->result)
        return;

      forget (self);
      self->result = nw_result_ref (outcome->result);
      nw_trace_show_result (self->trace, nw_check_item_get_name (self->item), outcome->system_name,
                            outcome->query, outcome->result);
    }
  else if (nw_check_item_get_state (self->item) != NW_CHECK_STATE_IDLE)
    show_notice (self, _ ("Checking…"));
  else if (outcome == NULL)
    show_notice (self,
                 _ ("Run the check. If it finds a counterexample or a witness, that shows here."));
  else
    show_notice (self, _ ("The document has changed since this check ran. Run it again."));
}

/* A counterexample stays, so that it can be followed on its system's diagram. */
static void
show_system (NwTraceLink *self, const NwDeclaration *declaration)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run == NULL || run->system_name != declaration->name ||
      !nw_system_equal_but_for_layout (run->system, declaration->system))
    nw_trace_show_system (self->trace, declaration->name, declaration->system);
}

static void
show_program (NwTraceLink *self, const NwDeclaration *declaration)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run == NULL || !nw_program_equal (run->program, declaration->program))
    nw_trace_show_program (self->trace, declaration->name, declaration->program);
}

static void
show_word (NwTraceLink *self, const NwDeclaration *declaration)
{
  if (self->word != NULL && nw_word_equal (self->word, declaration->word))
    return;

  forget (self);
  self->word = nw_word_ref (declaration->word);
  nw_trace_show_word (self->trace, declaration->name, declaration->word);
}

/* Whether the run on show is still one of the document's. */
static gboolean
has_current_run (NwTraceLink *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwRun *run = nw_trace_get_run (self->trace);

  return run != NULL && (run->name == NULL || nw_spec_find (spec, run->name) != NULL) &&
         (run->system_name == NULL || nw_spec_find (spec, run->system_name) != NULL);
}

static void
show_formula (NwTraceLink *self, const NwDeclaration *declaration)
{
  if (!has_current_run (self))
    show_notice (self, _ ("To try a formula on a run, first select a word, a system or a check."));
  else if (nw_declaration_kind_is_sentence (declaration->kind) &&
           !nw_formula_equal (self->sentence, declaration->formula))
    {
      forget (self);
      self->sentence = nw_formula_ref (declaration->formula);
      nw_trace_set_sentence (self->trace, self->sentence);
    }
}

static void
watch_item (NwTraceLink *self, NwCheckItem *item)
{
  if (self->item == item)
    return;

  if (self->item != NULL)
    g_signal_handlers_disconnect_by_data (self->item, self);
  g_set_object (&self->item, item);
  if (item != NULL)
    nw_observe (item, "changed", show_check, self);
}

static void
show_declaration (NwTraceLink *self, const NwDeclaration *declaration)
{
  switch (nw_declaration_get_content (declaration))
    {
    case NW_CONTENT_SYSTEM:
      show_system (self, declaration);
      break;
    case NW_CONTENT_PROGRAM:
      show_program (self, declaration);
      break;
    case NW_CONTENT_WORD:
      show_word (self, declaration);
      break;
    case NW_CONTENT_FORMULA:
      show_formula (self, declaration);
      break;
    case NW_CONTENT_CHECK:
      /* The runner may not have heard of it yet. */
      break;
    }
}

static void
update (NwTraceLink *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);
  const char *name = nw_selection_get_name (self->selection);

  if (name != self->name)
    forget (self);
  self->name = name;
  watch_item (self, nw_check_runner_find (self->runner, name));

  if (declaration == NULL)
    show_notice (self, NULL);
  else if (self->item != NULL)
    show_check (self);
  else
    show_declaration (self, declaration);
}

static void
nw_trace_link_finalize (GObject *object)
{
  NwTraceLink *self = NW_TRACE_LINK (object);

  forget (self);
  g_clear_object (&self->item);
  g_object_unref (self->document);
  g_object_unref (self->selection);
  g_object_unref (self->runner);
  g_object_unref (self->trace);

  G_OBJECT_CLASS (nw_trace_link_parent_class)->finalize (object);
}

static void
nw_trace_link_class_init (NwTraceLinkClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_trace_link_finalize;
}

static void
nw_trace_link_init (NwTraceLink *self)
{
}

NwTraceLink *
nw_trace_link_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner,
                   NwTrace *trace)
{
  NwTraceLink *self = g_object_new (NW_TYPE_TRACE_LINK, NULL);

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->runner = g_object_ref (runner);
  self->trace = g_object_ref (trace);

  g_signal_connect_object (document, "spec-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  nw_observe (selection, "changed", update, self);
  update (self);

  return self;
}

void
nw_trace_link_restore (NwTraceLink *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run == NULL || run->name != self->name)
    forget (self);

  update (self);
}
