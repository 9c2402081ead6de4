/* Labels and symbols need no declaration, so a slip in one would quietly change a verdict. */

#include <glib/gi18n.h>

#include "syntax/nw-predefined.h"
#include "syntax/reader/nw-reader.h"

/* Each system is held against each formula that is checked on it. This many comparisons keep that
 * quick whatever the document. */
#define MAX_WORK 2000000

typedef struct
{
  NwReader *reader;
  const NwDeclaration *system; /* NULL for the checks without one */
  GHashTable *labels;
  GHashTable *symbols;
  GHashTable *visited; /* NwEntry */
  gsize *work;
} Survey;

/* The events of a system, or one for each label that a program can have. */
static guint
count_events (const NwDeclaration *declaration)
{
  return declaration->system != NULL
             ? declaration->system->n_transitions
             : NW_N_PROGRAM_LABELS + declaration->program->instructions->len;
}

static NwEvent
get_event (const NwDeclaration *declaration, guint index)
{
  if (declaration->system != NULL)
    return declaration->system->transitions[index].event;

  return (NwEvent){
    index < NW_N_PROGRAM_LABELS
        ? nw_program_label (index)
        : nw_program_get_instruction (declaration->program, index - NW_N_PROGRAM_LABELS)->label
  };
}

static void
offer_names (NwSuggestion *suggestion, const NwDeclaration *system, gboolean of_symbols)
{
  for (guint i = 0; i < count_events (system); i++)
    {
      const NwEvent event = get_event (system, i);
      const char *name = of_symbols ? event.symbol : event.label;

      if (name != NULL)
        nw_suggestion_offer (suggestion, name);
    }
}

/* In a formula about a program, a procedure or a global is easily written as a label. */
static char *
suggest_fact (const NwProgram *program, const char *name)
{
  if (program == NULL || name == NULL)
    return NULL;
  if (nw_program_find_procedure (program, name) != NULL)
    return g_strdup_printf ("@%s", name);

  return nw_procedure_find_variable (program->globals, name) != NULL
             ? g_strdup_printf ("{%s}", name)
             : NULL;
}

static void
warn_of_symbol (const Survey *self, const NwMention *mention)
{
  NwSuggestion suggestion = { mention->name };

  offer_names (&suggestion, self->system, TRUE);
  nw_suggestion_offer (&suggestion, "bot");

  if (suggestion.best != NULL)
    nw_reader_warn (self->reader, mention->span,
                    _ ("the system “%s” never uses the symbol “%s”; did you mean “%s”?"),
                    self->system->name, mention->name, suggestion.best);
  else
    nw_reader_warn (self->reader, mention->span, _ ("the system “%s” never uses the symbol “%s”"),
                    self->system->name, mention->name);
}

static void
warn_of_label (const Survey *self, const NwMention *mention)
{
  NwSuggestion suggestion = { mention->name };
  g_autofree char *fact = suggest_fact (self->system->program, mention->name);

  offer_names (&suggestion, self->system, FALSE);
  if (mention->kind == NW_MENTION_BARE_LABEL)
    {
      nw_reader_offer_declarations (self->reader, &suggestion, NW_KIND (NODE) | NW_KIND (PRED));
      nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_NOP, NW_KEYWORD_COLLAPSE);
      nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_TRUE, NW_KEYWORD_FALSE);
      for (guint i = 0; NW_PREDEFINED_NODES[i] != NULL; i++)
        nw_suggestion_offer (&suggestion, NW_PREDEFINED_NODES[i]);
    }

  if (fact != NULL)
    suggestion.best = fact;

  if (suggestion.best != NULL && !g_str_equal (suggestion.best, mention->name))
    nw_reader_warn (self->reader, mention->span,
                    self->system->program != NULL
                        ? _ ("the program “%s” has no event “%s”; did you mean “%s”?")
                        : _ ("the system “%s” never uses the label “%s”; did you mean “%s”?"),
                    self->system->name, mention->name, suggestion.best);
  else if (self->system->program != NULL)
    {
      g_autofree char *labels = g_strjoinv (", ", (char **) nw_program_get_labels ());

      nw_reader_warn (self->reader, mention->span,
                      _ ("the program “%s” has no event “%s”; there are %s, and what it emits"),
                      self->system->name, mention->name, labels);
    }
  else
    nw_reader_warn (self->reader, mention->span, _ ("the system “%s” never uses the label “%s”"),
                    self->system->name, mention->name);
}

/* Without a system any label is possible, so only one that is nearly an operation is suspect. */
static void
warn_of_near_operation (const Survey *self, const NwMention *mention)
{
  NwSuggestion suggestion = { mention->name };

  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_PUSH1, NW_KEYWORD_COLLAPSE);
  if (suggestion.best != NULL && suggestion.distance <= 1)
    nw_reader_warn (self->reader, mention->span, _ ("“%s” is read as a label; did you mean “%s”?"),
                    mention->name, suggestion.best);
}

static void
survey_name (Survey *self, const NwMention *mention)
{
  const gboolean is_symbol = mention->kind == NW_MENTION_SYMBOL;

  /* Adding the name keeps the warning from being repeated. */
  if (!g_hash_table_add (is_symbol ? self->symbols : self->labels, (gpointer) mention->name))
    return;

  if (self->system == NULL)
    {
      if (mention->kind == NW_MENTION_BARE_LABEL)
        warn_of_near_operation (self, mention);
      return;
    }

  *self->work += count_events (self->system) + self->reader->scope->entries->len;
  if (is_symbol)
    warn_of_symbol (self, mention);
  else
    warn_of_label (self, mention);
}

/* The recursion is no deeper than a formula. */
static void
survey_entry (Survey *self, const NwEntry *entry)
{
  if ((entry->declaration.formula == NULL && entry->declaration.check.query == NULL) ||
      !g_hash_table_add (self->visited, (gpointer) entry))
    return;

  for (guint i = 0; i < entry->mentions->len; i++)
    {
      const NwMention *mention = nw_entry_get_mention (entry, i);

      if (++*self->work > MAX_WORK || nw_reader_has_warned_enough (self->reader))
        return;

      if (mention->kind == NW_MENTION_DECLARATION)
        survey_entry (self, nw_spec_find_entry (self->reader->scope, mention->name));
      else
        survey_name (self, mention);
    }
}

static void
survey_checks (Survey survey, const GPtrArray *checks)
{
  g_autoptr (GHashTable) labels = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) symbols = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) visited = g_hash_table_new (NULL, NULL);

  for (guint i = 0; survey.system != NULL && i < count_events (survey.system); i++)
    {
      const NwEvent event = get_event (survey.system, i);

      g_hash_table_add (labels, (gpointer) event.label);
      g_hash_table_add (symbols, (gpointer) event.symbol);
      g_hash_table_add (symbols, (gpointer) event.guard);
    }

  survey.labels = labels;
  survey.symbols = symbols;
  survey.visited = visited;
  for (guint i = 0; i < checks->len; i++)
    survey_entry (&survey, g_ptr_array_index (checks, i));
}

static void
warn_of_early_uses (NwReader *self, const NwEntry *entry)
{
  for (guint i = 0; i < entry->mentions->len; i++)
    {
      const NwMention *mention = nw_entry_get_mention (entry, i);
      const NwEntry *later = mention->kind == NW_MENTION_BARE_LABEL
                                 ? nw_spec_find_entry (self->scope, mention->name)
                                 : NULL;

      if (later != NULL && later->index > entry->index &&
          (later->declaration.kind == NW_DECLARATION_NODE ||
           later->declaration.kind == NW_DECLARATION_PRED))
        nw_reader_warn (self, mention->span,
                        _ ("“%s” is read as a label, since its definition comes only later"),
                        mention->name);
    }
}

void
nw_warn_of_unknown_names (NwReader *self)
{
  const NwSpec *spec = self->scope;
  g_autoptr (GHashTable) checks_of =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GPtrArray) system_names = g_ptr_array_new ();
  gsize work = 0;

  for (guint i = 0; i < spec->entries->len; i++)
    {
      const NwEntry *entry = nw_spec_get_entry (spec, i);
      gpointer system_name = (gpointer) entry->declaration.check.system_name;

      warn_of_early_uses (self, entry);
      if (entry->declaration.kind != NW_DECLARATION_CHECK)
        continue;

      if (!g_hash_table_contains (checks_of, system_name))
        {
          g_hash_table_insert (checks_of, system_name, g_ptr_array_new ());
          g_ptr_array_add (system_names, system_name);
        }
      g_ptr_array_add (g_hash_table_lookup (checks_of, system_name), (gpointer) entry);
    }

  for (guint i = 0; i < system_names->len; i++)
    {
      const char *name = g_ptr_array_index (system_names, i);

      survey_checks ((Survey){ .reader = self, .system = nw_spec_find (spec, name), .work = &work },
                     g_hash_table_lookup (checks_of, name));
    }
}
