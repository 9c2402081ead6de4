#include "syntax/nw-parse.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-rewrite.h"
#include "syntax/program/nw-read-program.h"
#include "syntax/reader/nw-reader.h"

/* Whether all of the text was read without an error. */
static gboolean
finish (NwReader *reader, NwSpan *where, GError **error)
{
  if (reader->n_errors == 0 && nw_keyword_is_reserved (reader->token.keyword) &&
      !nw_keyword_is_operation (reader->token.keyword))
    nw_reader_reject_reserved (reader);
  else if (reader->n_errors == 0 && reader->token.kind != NW_TOKEN_END)
    nw_reader_reject (reader, _ ("expected nothing more here"));

  for (guint i = 0; i < reader->diagnostics->len; i++)
    {
      const NwDiagnostic *fault = &g_array_index (reader->diagnostics, NwDiagnostic, i);

      if (fault->severity != NW_SEVERITY_ERROR)
        continue;

      if (where != NULL)
        *where = fault->span;
      g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID, fault->message);
      return FALSE;
    }

  return TRUE;
}

gboolean
nw_parse_event (const char *text, NwEvent *event, NwSpan *where, GError **error)
{
  g_auto (NwReader) reader = { NULL };

  nw_reader_init (&reader, text, NULL);
  nw_read_event (&reader, event, FALSE);

  return finish (&reader, where, error);
}

static gboolean
parse_word (const char *text, NwWord **prefix, GArray *spans, NwSpan *where, GError **error)
{
  g_auto (NwReader) reader = { NULL };

  nw_reader_init (&reader, text, NULL);
  *prefix = nw_read_word (&reader, spans);

  return finish (&reader, where, error);
}

NwWord *
nw_parse_word (const char *text, NwSpan *where, GError **error)
{
  g_autoptr (NwWord) word = NULL;

  return parse_word (text, &word, NULL, where, error) ? g_steal_pointer (&word) : NULL;
}

NwWord *
nw_parse_word_prefix (const char *text, GArray *spans, NwSpan *where, GError **error)
{
  NwWord *word = NULL;

  parse_word (text, &word, spans, where, error);
  return word;
}

static NwFormula *
read_whole_formula (NwReader *reader, NwSort sort, NwSpan *where, GError **error)
{
  g_autoptr (NwFormula) formula = nw_read_definition (reader, sort);

  return finish (reader, where, error) ? g_steal_pointer (&formula) : NULL;
}

NwFormula *
nw_parse_formula (const char *text, NwSort sort, const NwSpec *scope, NwSpan *where, GError **error)
{
  g_auto (NwReader) reader = { NULL };

  nw_reader_init (&reader, text, scope);
  return read_whole_formula (&reader, sort, where, error);
}

NwFormula *
nw_parse_temporal_node (const char *text, const NwSpec *scope, GError **error)
{
  g_autoptr (NwFormula) sentence = NULL;
  NwFormula *node = nw_parse_formula (text, NW_SORT_NODE, scope, NULL, NULL);

  /* On its own, a name such as F is a label. */
  if (node != NULL)
    return node;

  sentence = nw_parse_formula (text, NW_SORT_LTL, scope, NULL, error);
  return sentence != NULL ? nw_formula_ref (sentence->children[0]) : NULL;
}

NwFormula *
nw_parse_any_formula (const char *text, const NwSpec *scope, NwSort *sort, NwSpan *where,
                      GError **error)
{
  static const NwSort sorts[] = { NW_SORT_NODE, NW_SORT_PDL, NW_SORT_MSO, NW_SORT_LTL };
  g_autoptr (NwFormula) node = NULL;
  NwSort likeliest = NW_SORT_NODE;
  guint furthest = 0;

  /* A formula of constants alone counts as a sentence, and one without a temporal operator as a
   * node formula. If no sort fits, the one that is read furthest gives the error. */
  for (guint i = 0; i < G_N_ELEMENTS (sorts); i++)
    {
      NwSpan fault = { 0, 0 };
      g_autoptr (NwFormula) formula = nw_parse_formula (text, sorts[i], scope, &fault, NULL);

      if (formula != NULL && sorts[i] == NW_SORT_LTL && node != NULL)
        break;
      if (formula != NULL && sorts[i] != NW_SORT_NODE)
        {
          *sort = sorts[i];
          return g_steal_pointer (&formula);
        }

      if (formula != NULL)
        node = g_steal_pointer (&formula);
      else if (fault.start > furthest)
        {
          furthest = fault.start;
          likeliest = sorts[i];
        }
    }

  *sort = node != NULL ? NW_SORT_NODE : likeliest;
  return node != NULL ? g_steal_pointer (&node)
                      : nw_parse_formula (text, likeliest, scope, where, error);
}

gboolean
nw_formula_check_facts (const NwFormula *formula, const NwProgram *program, GError **error)
{
  g_auto (NwReader) reader = { NULL };

  nw_reader_init (&reader, "", NULL);
  nw_reader_check_facts (&reader, formula, program, (NwSpan){ 0 });

  return finish (&reader, NULL, error);
}

/* Otherwise the fault would turn up at a check, and stop the editing of the whole document. */
static void
check_facts_in_use (NwReader *reader, const NwFormula *formula, const NwDeclaration *definition)
{
  g_autoptr (GPtrArray) dependents = nw_spec_list_dependents (reader->scope, definition->name);

  for (guint i = 0; i < dependents->len && reader->n_errors == 0; i++)
    {
      const NwQuery *query =
          ((const NwDeclaration *) g_ptr_array_index (dependents, i))->check.query;

      if (query != NULL)
        nw_reader_check_facts (reader, formula, query->program, nw_reader_span_from (reader, 0));
    }
}

NwFormula *
nw_parse_definition_body (const char *text, const NwSpec *scope, const NwDeclaration *definition,
                          NwSpan *where, GError **error)
{
  g_auto (NwReader) reader = { NULL };
  g_autoptr (NwFormula) formula = NULL;

  nw_reader_init (&reader, text, scope);
  reader.n_visible = nw_spec_find_entry (scope, definition->name)->index;
  for (guint i = 0; i < definition->n_parameters; i++)
    g_ptr_array_add (reader.variables, (gpointer) definition->parameters[i]);

  formula = nw_read_definition (&reader, nw_kind_get (definition->kind)->sort);
  if (formula != NULL)
    check_facts_in_use (&reader, formula, definition);

  return finish (&reader, where, error) ? g_steal_pointer (&formula) : NULL;
}

const char *
nw_name_from_input (const char *text)
{
  g_autofree char *name = nw_compose_accents (text);

  return *g_strstrip (name) != '\0' ? g_intern_string (name) : NULL;
}
