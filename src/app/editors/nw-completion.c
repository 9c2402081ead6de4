#include "app/editors/nw-completion.h"

#include <glib/gi18n.h>

#include "app/editors/nw-operators.h"
#include "app/editors/nw-snippet.h"
#include "model/nw-vocabulary.h"
#include "syntax/nw-print.h"
#include "syntax/program/nw-names-in-sight.h"

#define MAX_PROPOSALS 50

#define NW_TYPE_PROPOSAL (nw_proposal_get_type ())
G_DECLARE_FINAL_TYPE (NwProposal, nw_proposal, NW, PROPOSAL, GObject)

struct _NwProposal
{
  GObject parent_instance;

  char *snippet;
  const char *description;
};

G_DEFINE_FINAL_TYPE_WITH_CODE (NwProposal, nw_proposal, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

static void
nw_proposal_finalize (GObject *object)
{
  g_free (NW_PROPOSAL (object)->snippet);

  G_OBJECT_CLASS (nw_proposal_parent_class)->finalize (object);
}

static void
nw_proposal_class_init (NwProposalClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_proposal_finalize;
}

static void
nw_proposal_init (NwProposal *self)
{
}

struct _NwCompletion
{
  GObject parent_instance;

  NwSpec *spec;
  const NwDeclaration *declaration;
  gboolean is_for_programs;
};

static void implement_provider (GtkSourceCompletionProviderInterface *provider);

G_DEFINE_FINAL_TYPE_WITH_CODE (NwCompletion, nw_completion, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROVIDER,
                                                      implement_provider))

typedef struct
{
  GListStore *proposals;
  const char *typed;
  const NwVocabulary *vocabulary;
} Offer;

static void
propose (const Offer *offer, const char *snippet, const char *description)
{
  g_autoptr (NwProposal) proposal = NULL;

  if (!g_str_has_prefix (snippet + (*snippet == '"'), offer->typed) ||
      g_str_equal (snippet, offer->typed) ||
      g_list_model_get_n_items (G_LIST_MODEL (offer->proposals)) == MAX_PROPOSALS)
    return;

  proposal = g_object_new (NW_TYPE_PROPOSAL, NULL);
  proposal->snippet = g_strdup (snippet);
  proposal->description = description;
  g_list_store_append (offer->proposals, proposal);
}

static void
propose_labels (const NwCompletion *self, const Offer *offer)
{
  const NwDeclarationKind kind = self->declaration->kind;
  const GPtrArray *labels = offer->vocabulary->labels;

  for (guint i = 0; i < labels->len; i++)
    {
      const char *label = g_ptr_array_index (labels, i);
      g_autofree char *spelled =
          kind == NW_DECLARATION_WORD
              ? nw_name_to_string (label)
              : nw_label_to_string (self->spec, label, nw_kind_get (kind)->sort);
      g_autofree char *snippet =
          g_strconcat (spelled, kind == NW_DECLARATION_WORD ? ":" : "", NULL);

      propose (offer, snippet, _ ("Label"));
    }
}

static void
propose_symbols (const Offer *offer)
{
  const GPtrArray *symbols = offer->vocabulary->symbols;

  for (guint i = 0; i < symbols->len; i++)
    {
      g_autofree char *snippet = nw_name_to_string (g_ptr_array_index (symbols, i));

      propose (offer, snippet, _ ("Stack symbol"));
    }
}

static void
propose_definitions (const NwCompletion *self, const Offer *offer)
{
  for (guint i = 0; nw_spec_get_declaration (self->spec, i) != self->declaration; i++)
    {
      const NwDeclaration *earlier = nw_spec_get_declaration (self->spec, i);

      if (nw_declaration_kind_is_formula (earlier->kind) &&
          nw_declaration_kind_is_mso (earlier->kind) ==
              nw_declaration_kind_is_mso (self->declaration->kind) &&
          nw_name_fits_formulas (earlier->name))
        propose (offer, earlier->name, _ ("Definition"));
    }
}

/* Whether the text just before the word being typed matches @pattern. */
static gboolean
follows (GtkSourceCompletionContext *context, const char *pattern)
{
  g_autofree char *before = NULL;
  GtkTextIter start;
  GtkTextIter end;

  gtk_source_completion_context_get_bounds (context, &end, &start);
  start = end;
  gtk_text_iter_backward_chars (&start, 40);
  before = gtk_text_iter_get_text (&start, &end);

  return g_regex_match_simple (pattern, before, 0, 0);
}

static void
propose_variables (const Offer *offer, const NwProcedure *owner)
{
  for (guint i = 0; i < owner->variables->len; i++)
    {
      const NwVariable *variable = nw_procedure_get_variable (owner, i);
      g_autofree char *snippet = owner->name != NULL
                                     ? g_strconcat (owner->name, ".", variable->name, NULL)
                                     : g_strdup (variable->name);

      if (variable->signature == NULL)
        propose (offer, snippet, _ ("Variable"));
    }
}

/* What may follow `@`, or else stand within `{…}`. */
static void
propose_for_fact (const NwProgram *program, const Offer *offer, gboolean is_procedure)
{
  if (!is_procedure)
    propose_variables (offer, program->globals);

  for (guint i = 0; i < program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (program->procedures, i);

      if (procedure->name != NULL && is_procedure)
        propose (offer, procedure->name, _ ("Procedure"));
      else if (procedure->name != NULL)
        propose_variables (offer, procedure);
    }
}

static void
propose_in_program (const Offer *offer, GtkSourceCompletionContext *context)
{
  static const char *const descriptions[] = {
    [NW_NAME_VARIABLE] = N_ ("Variable"),
    [NW_NAME_PROCEDURE] = N_ ("Procedure"),
    [NW_NAME_KEYWORD] = N_ ("Keyword"),
    [NW_NAME_TYPE] = N_ ("Type"),
  };
  GtkSourceBuffer *buffer = gtk_source_completion_context_get_buffer (context);
  g_autoptr (GArray) names = NULL;
  g_autofree char *text = NULL;
  GtkTextIter start;
  GtkTextIter end;

  gtk_source_completion_context_get_bounds (context, &start, &end);
  if (follows (context, "#[^\n]*\\z"))
    return;

  g_object_get (buffer, "text", &text, NULL);
  names = nw_list_names_in_sight (
      text, (guint) (g_utf8_offset_to_pointer (text, gtk_text_iter_get_offset (&end)) - text));
  for (guint i = 0; i < names->len; i++)
    propose (offer, g_array_index (names, NwNameInSight, i).name,
             _ (descriptions[g_array_index (names, NwNameInSight, i).kind]));
}

static void
refilter (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
          GListModel *model)
{
  const NwCompletion *self = NW_COMPLETION (provider);
  g_autofree char *typed = gtk_source_completion_context_get_word (context);
  g_autoptr (NwVocabulary) vocabulary = NULL;
  Offer offer = { G_LIST_STORE (model), typed };
  const gboolean was_asked_for = gtk_source_completion_context_get_activation (context) ==
                                 GTK_SOURCE_COMPLETION_ACTIVATION_USER_REQUESTED;

  /* One letter is often a whole name or a variable. */
  g_list_store_remove_all (offer.proposals);
  if (!was_asked_for && strlen (typed) < 2)
    return;
  if (self->is_for_programs)
    propose_in_program (&offer, context);
  if (self->spec == NULL)
    return;

  for (guint i = 0;
       follows (context, "(@|\\{[^{}]*)$") && i < nw_spec_get_n_declarations (self->spec); i++)
    if (nw_spec_get_declaration (self->spec, i)->program != NULL)
      propose_for_fact (nw_spec_get_declaration (self->spec, i)->program, &offer,
                        follows (context, "@$"));
  if (follows (context, "@$"))
    return;

  vocabulary = nw_vocabulary_collect (self->spec, NULL);
  offer.vocabulary = vocabulary;
  if (follows (context, "\\b(top\\(([\\w']+,)?|push1\\()\\s*$"))
    {
      propose_symbols (&offer);
      return;
    }

  propose_labels (self, &offer);
  if (self->declaration->kind != NW_DECLARATION_WORD)
    propose_definitions (self, &offer);

  for (const NwOperator *known = NW_OPERATORS; known->text != NULL; known++)
    if (nw_operator_fits (known, self->declaration->kind) && g_ascii_isalpha (*known->text))
      propose (&offer, known->text, _ (known->description));
}

static GListModel *
populate (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
          GError **error)
{
  GListModel *proposals = G_LIST_MODEL (g_list_store_new (NW_TYPE_PROPOSAL));

  refilter (provider, context, proposals);
  return proposals;
}

static void
display (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
         GtkSourceCompletionProposal *proposal, GtkSourceCompletionCell *cell)
{
  const GtkSourceCompletionColumn column = gtk_source_completion_cell_get_column (cell);
  g_autoptr (GString) shown = g_string_new (NW_PROPOSAL (proposal)->snippet);

  if (*shown->str != '"')
    g_string_replace (shown, "$", "…", 1);

  if (column == GTK_SOURCE_COMPLETION_COLUMN_TYPED_TEXT)
    gtk_source_completion_cell_set_text (cell, shown->str);
  else if (column == GTK_SOURCE_COMPLETION_COLUMN_AFTER)
    gtk_source_completion_cell_set_text (cell, NW_PROPOSAL (proposal)->description);
  else
    gtk_source_completion_cell_set_text (cell, NULL);
}

static void
activate (GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
          GtkSourceCompletionProposal *proposal)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (gtk_source_completion_context_get_buffer (context));
  GtkTextIter start;
  GtkTextIter end;

  if (gtk_source_completion_context_get_bounds (context, &start, &end))
    gtk_text_buffer_delete (buffer, &start, &end);

  nw_snippet_insert (buffer, NW_PROPOSAL (proposal)->snippet);
}

static void
implement_provider (GtkSourceCompletionProviderInterface *provider)
{
  provider->populate = populate;
  provider->refilter = refilter;
  provider->display = display;
  provider->activate = activate;
}

static void
nw_completion_finalize (GObject *object)
{
  g_clear_pointer (&NW_COMPLETION (object)->spec, nw_spec_unref);

  G_OBJECT_CLASS (nw_completion_parent_class)->finalize (object);
}

static void
nw_completion_class_init (NwCompletionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_completion_finalize;
}

static void
nw_completion_init (NwCompletion *self)
{
}

NwCompletion *
nw_completion_new (void)
{
  return g_object_new (NW_TYPE_COMPLETION, NULL);
}

NwCompletion *
nw_completion_new_for_programs (void)
{
  NwCompletion *self = nw_completion_new ();

  self->is_for_programs = TRUE;
  return self;
}

void
nw_completion_set_scope (NwCompletion *self, const NwSpec *spec, const NwDeclaration *declaration)
{
  NwSpec *kept = nw_spec_ref (spec);

  g_clear_pointer (&self->spec, nw_spec_unref);
  self->spec = kept;
  self->declaration = declaration;
}
