#include "logic/nw-collapse.h"

#include <glib/gi18n.h>

#include "logic/nw-glossary.h"
#include "logic/nw-link-guessing.h"
#include "logic/nw-pdl-to-mso.h"
#include "syntax/nw-print.h"
#include "syntax/nw-rewrite.h"

typedef struct
{
  NwEncoding *encoding;
  NwGlossary *glossary;
  GArray *declarations; /* NwDeclaration, each owning its value */
  /* From a system's name to its guessing form's, by counts_prefixes. */
  GHashTable *guessing_systems[2];
} Elimination;

static guint
count_events (const NwDeclaration *declaration)
{
  if (declaration->system != NULL)
    return declaration->system->n_transitions;

  return declaration->word != NULL ? nw_word_get_length (declaration->word) : 0;
}

static const NwEvent *
get_event (const NwDeclaration *declaration, guint index)
{
  return declaration->system != NULL ? &declaration->system->transitions[index].event
                                     : nw_word_get_event (declaration->word, index);
}

/* The labels, and the names of declarations. */
static GHashTable *
collect_names (const NwSpec *spec)
{
  GHashTable *names = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);
      g_autoptr (GPtrArray) labels = g_ptr_array_new ();

      if (declaration->formula != NULL)
        nw_formula_collect_names (declaration->formula, NW_FORMULA_LABEL, labels);
      for (guint j = 0; j < labels->len; j++)
        g_hash_table_add (names, g_ptr_array_index (labels, j));
      for (guint j = 0; j < count_events (declaration); j++)
        g_hash_table_add (names, (gpointer) get_event (declaration, j)->label);
      g_hash_table_add (names, (gpointer) declaration->name);
    }

  return names;
}

/* A model of a sentence may collapse with any of its labels, or with none. */
static void
make_marks (NwEncoding *encoding, const NwDeclaration *declaration)
{
  const NwQuery *query = declaration->check.query;
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();

  for (guint i = 0; i < count_events (declaration); i++)
    if (get_event (declaration, i)->operation == NW_OP_COLLAPSE)
      nw_encoding_ensure_mark (encoding, get_event (declaration, i)->label);

  if (query == NULL || query->kind != NW_QUERY_SATISFIABILITY)
    return;

  g_ptr_array_add (labels, NULL);
  nw_formula_collect_names (query->sentence, NW_FORMULA_LABEL, labels);
  if (query->assumption != NULL)
    nw_formula_collect_names (query->assumption, NW_FORMULA_LABEL, labels);
  if (nw_query_sees_any_label (query))
    g_ptr_array_add (labels, (gpointer) nw_take_fresh_name (encoding->taken, "other"));
  for (guint i = 0; i < labels->len; i++)
    nw_encoding_ensure_mark (encoding, g_ptr_array_index (labels, i));
}

/* Declares, for the check @check_name, a sentence that joins @premise, which it takes, to
 * @sentence. Gives a reference to it. */
static NwFormula *
declare_sentence (Elimination *self, const char *check_name, gboolean in_mso, NwFormulaKind kind,
                  NwFormula *premise, const NwFormula *sentence)
{
  NwFormula *body = nw_formula_new_binary (kind, premise, nw_formula_ref (sentence));
  const NwDeclaration declaration = {
    .kind = in_mso ? NW_DECLARATION_MSO : NW_DECLARATION_PDL,
    .name = nw_take_fresh_name (self->encoding->taken, "%s_joined", check_name),
    .formula = body,
  };

  g_array_append_val (self->declarations, declaration);

  return nw_formula_new_reference (declaration.name, nw_formula_ref (body));
}

/* Whether a sentence is declared as one of MSO, which even `true` may be. */
static gboolean
is_mso (const NwSpec *spec, const NwFormula *reference)
{
  return nw_declaration_kind_is_mso (nw_spec_find (spec, reference->name)->kind);
}

/* Keeps @query to the words that satisfy @validity. A check has room for one assumption, and no
 * sentence can mix the logics. */
static NwQuery *
restrict_query (Elimination *self, const NwSpec *spec, const char *name, NwQuery query,
                const NwFormula *validity, GError **error)
{
  const NwFormula *assumption = query.assumption;
  g_autoptr (NwFormula) joined = NULL;
  NwFormula *premise;
  gboolean joins_mso;

  query.assumption = validity;
  if (assumption == NULL)
    return nw_query_new (&query);

  if (!is_mso (spec, assumption) || query.sentence == NULL)
    {
      joins_mso = is_mso (spec, assumption);
      premise = joins_mso ? nw_translate_pdl_to_mso (validity, error) : nw_formula_ref (validity);
      if (premise == NULL)
        return NULL;

      joined = declare_sentence (self, name, joins_mso, NW_FORMULA_AND, premise, assumption);
      query.assumption = joined;
      return nw_query_new (&query);
    }

  /* Whichever of the two assumptions is of the sentence's logic becomes its premise. */
  joins_mso = is_mso (spec, query.sentence);
  premise = nw_formula_ref (joins_mso ? assumption : validity);
  joined =
      declare_sentence (self, name, joins_mso,
                        query.kind == NW_QUERY_SATISFIABILITY ? NW_FORMULA_AND : NW_FORMULA_IMPLIES,
                        premise, query.sentence);
  query.assumption = joins_mso ? validity : assumption;
  query.sentence = joined;

  return nw_query_new (&query);
}

static const char *
ensure_guessing_system (Elimination *self, const NwCheckDeclaration *check)
{
  GHashTable *known = self->guessing_systems[check->query->counts_prefixes];
  NwDeclaration declaration = { .kind = NW_DECLARATION_SYSTEM };

  declaration.name = g_hash_table_lookup (known, check->system_name);
  if (declaration.name == NULL)
    {
      g_autoptr (NwSystem) system = check->query->counts_prefixes
                                        ? nw_system_new_of_prefixes (check->query->system)
                                        : nw_system_ref (check->query->system);

      declaration.name =
          nw_take_fresh_name (self->encoding->taken, "%s_guessing", check->system_name);
      declaration.system = nw_system_guess_links (system);
      g_array_append_val (self->declarations, declaration);
      g_hash_table_insert (known, (gpointer) check->system_name, (gpointer) declaration.name);
    }

  return declaration.name;
}

/* A check is printed by names alone, so its query may keep the old values. */
static gboolean
translate_check (Elimination *self, const NwSpec *spec, NwDeclaration *declaration, GError **error)
{
  NwCheckDeclaration *check = &declaration->check;
  const NwQuery *query = check->query;
  const gboolean has_blocks = query->system != NULL
                                  ? nw_system_has_operation (query->system, NW_OP_COLLAPSE)
                                  : query->program == NULL;
  g_autoptr (NwFormula) validity = NULL;

  nw_check_declaration_pin_runs (check);

  if (has_blocks && !nw_query_is_plain_emptiness (query))
    {
      validity = nw_glossary_use (self->glossary, query->system != NULL ? NW_DEFINITION_VALID
                                                                        : NW_DEFINITION_ENCODING);
      check->query = restrict_query (self, spec, declaration->name, *query, validity, error);
      return check->query != NULL;
    }

  /* An assumption would make emptiness undecidable, so the system itself must be exact. Its final
   * states already say which runs count. */
  if (has_blocks)
    {
      check->system_name = ensure_guessing_system (self, check);
      check->names_runs = FALSE;
    }
  nw_query_ref (query);

  return TRUE;
}

/* Whether the system may meet a translated formula. */
static gboolean
is_checked (const NwSpec *spec, const char *system_name)
{
  g_autoptr (GPtrArray) checks = nw_spec_list_users (spec, system_name);

  for (guint i = 0; i < checks->len; i++)
    {
      const NwQuery *query = ((const NwDeclaration *) g_ptr_array_index (checks, i))->check.query;

      if (!nw_query_is_plain_emptiness (query))
        return TRUE;
    }

  return FALSE;
}

static gboolean
add_translation (Elimination *self, const NwSpec *spec, NwDeclaration declaration, GError **error)
{
  const NwQuery *query = declaration.check.query;

  /* The blocks have labels, which a test input does not spell. */
  if (query != NULL && query->kind == NW_QUERY_ACCEPTANCE &&
      nw_system_has_operation (query->system, NW_OP_COLLAPSE))
    return TRUE;

  if (declaration.system != NULL)
    declaration.system = nw_encoding_encode_system (self->encoding, declaration.system,
                                                    is_checked (spec, declaration.name));
  else if (declaration.program != NULL)
    nw_program_ref (declaration.program);
  else if (declaration.word != NULL)
    declaration.word = nw_encoding_encode_word (self->encoding, declaration.word, NULL);
  else if (declaration.formula != NULL)
    declaration.formula = nw_glossary_translate (self->glossary, declaration.formula);
  else if (!translate_check (self, spec, &declaration, error))
    return FALSE;

  if (declaration.kind == NW_DECLARATION_LTL &&
      declaration.formula->temporal != NW_TEMPORAL_SENTENCE)
    declaration.kind = NW_DECLARATION_PDL;
  g_array_append_val (self->declarations, declaration);

  return TRUE;
}

static char *
print_document (const Elimination *self)
{
  g_autoptr (GString) preamble = g_string_new (NULL);
  g_autofree char *blocks = g_strdup_printf (
      _ ("A block, that is, a marked nop and some pop2 labelled %s, stands for one event."),
      self->encoding->hash);

  if (self->encoding->all_marks->len > 0)
    {
      nw_print_comment (preamble, blocks);
      nw_print_comment (preamble,
                        _ ("An unreachable state lists the labels that only formulas name."));
    }
  nw_glossary_print (self->glossary, preamble);

  return nw_print_document (preamble->str, (const NwDeclaration *) self->declarations->data,
                            self->declarations->len);
}

static gboolean
check_readable (const char *text, GError **error)
{
  g_autoptr (NwSpec) spec = nw_spec_parse (text);

  if (!nw_spec_has_errors (spec))
    return TRUE;

  g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
               _ ("without collapse, the document would be beyond a limit: %s"),
               nw_spec_get_first_error (spec)->message);
  return FALSE;
}

char *
nw_spec_eliminate_collapse (const NwSpec *spec, GError **error)
{
  g_autoptr (GHashTable) names = collect_names (spec);
  g_autoptr (NwEncoding) encoding = nw_encoding_new (names);
  g_autoptr (NwGlossary) glossary = NULL;
  g_autoptr (GArray) declarations = g_array_new (FALSE, FALSE, sizeof (NwDeclaration));
  g_autoptr (GHashTable) guessing_systems = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) guessing_prefixes = g_hash_table_new (NULL, NULL);
  g_autofree char *text = NULL;
  Elimination elimination;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    make_marks (encoding, nw_spec_get_declaration (spec, i));
  glossary = nw_glossary_new (encoding, error);
  if (glossary == NULL)
    return NULL;

  g_array_set_clear_func (declarations, (GDestroyNotify) nw_declaration_release);
  elimination =
      (Elimination){ encoding, glossary, declarations, { guessing_systems, guessing_prefixes } };
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (!add_translation (&elimination, spec, *nw_spec_get_declaration (spec, i), error))
      return NULL;

  text = print_document (&elimination);

  return check_readable (text, error) ? g_steal_pointer (&text) : NULL;
}
