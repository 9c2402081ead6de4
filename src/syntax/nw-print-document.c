/* Writing declarations and documents. */

#include "syntax/nw-print-private.h"
#include "syntax/nw-version.h"

/* A word's later lines are aligned with its first, unless its name is very long. */
#define MAX_INDENT 24

void
nw_print_declared_name (GString *out, NwDeclarationKind kind, const char *name)
{
  if (nw_declaration_kind_is_formula (kind) && !nw_name_fits_formulas (name))
    nw_print_quoted (out, name);
  else
    nw_print_name (out, name);
}

static void
print_sentence (GString *out, const char *before, const NwFormula *reference)
{
  if (reference != NULL)
    nw_print_formula (g_string_append (out, before), reference, NW_NOTATION_ASCII, NULL);
}

void
nw_print_check (GString *out, const NwCheckDeclaration *check)
{
  const NwQuery *query = check->query;

  if (query->kind == NW_QUERY_NONEMPTINESS)
    g_string_append (out, "nonempty ");
  if (query->kind != NW_QUERY_SATISFIABILITY)
    nw_print_name (out, check->system_name);

  if (query->kind == NW_QUERY_ACCEPTANCE)
    nw_print_quoted (g_string_append (out, " accepts "), query->input);

  print_sentence (out, query->kind == NW_QUERY_SATISFIABILITY ? "sat " : " |= ", query->sentence);
  print_sentence (out, " assuming ", query->assumption);

  if (check->names_runs)
    g_string_append_printf (out, " %s", nw_query_get_runs_keyword (query));
  if (query->bound != NW_UNBOUNDED)
    g_string_append_printf (out, " bound %u", query->bound);
  if (check->expected != NW_VERDICT_UNKNOWN)
    g_string_append_printf (out, " expect %s", nw_verdict_get_keyword (check->expected));
  if (check->timeout > 0)
    nw_print_number (g_string_append (out, " timeout "), MAX (check->timeout, 0.001));
  if (check->memory > 0)
    nw_print_number (g_string_append (out, " memory "), check->memory);
}

static void
print_declaration (GString *out, const NwDeclaration *declaration, NwIsDefinedFunc is_defined,
                   gconstpointer scope)
{
  const gsize start = out->len;

  g_string_append_printf (out, "%s ", nw_declaration_kind_get_keyword (declaration->kind));
  nw_print_declared_name (out, declaration->kind, declaration->name);

  for (guint i = 0; i < declaration->n_parameters; i++)
    g_string_append_printf (out, "%s%s%s", i == 0 ? "(" : ", ", declaration->parameters[i],
                            i + 1 == declaration->n_parameters ? ")" : "");

  switch (nw_declaration_get_content (declaration))
    {
    case NW_CONTENT_SYSTEM:
      nw_print_system (g_string_append (out, " {"), declaration->system);
      g_string_append_c (out, '}');
      break;
    case NW_CONTENT_PROGRAM:
      g_string_append_printf (
          out, " %s", declaration->program->source->text + declaration->program->body_start);
      break;
    case NW_CONTENT_WORD:
      g_string_append (out, nw_word_get_length (declaration->word) > 0 ? " = " : " =");
      nw_print_word (out, declaration->word,
                     (guint) MIN (g_utf8_strlen (out->str + start, -1), MAX_INDENT));
      break;
    case NW_CONTENT_FORMULA:
      nw_print_formula_in (g_string_append (out, " = "), declaration->formula, NW_NOTATION_ASCII,
                           is_defined, scope);
      break;
    case NW_CONTENT_CHECK:
      nw_print_check (g_string_append (out, ": "), &declaration->check);
      break;
    }
}

void
nw_print_declaration (GString *out, const NwDeclaration *declaration, const NwSpec *scope)
{
  print_declaration (out, declaration, nw_spec_defines, scope);
}

gboolean
nw_declarations_go_together (NwDeclarationKind first, NwDeclarationKind second)
{
  if (nw_declaration_kind_is_formula (first))
    return nw_declaration_kind_is_formula (second);

  return first == NW_DECLARATION_CHECK && second == NW_DECLARATION_CHECK;
}

static gboolean
is_in_set (const char *name, gconstpointer set)
{
  return g_hash_table_contains ((GHashTable *) set, name);
}

void
nw_print_comment (GString *out, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    g_string_append_printf (out, "# %s\n", g_strstrip (lines[i]));
}

char *
nw_print_document (const char *preamble, const NwDeclaration *declarations, guint n_declarations)
{
  g_autoptr (GHashTable) defined = g_hash_table_new (g_str_hash, g_str_equal);
  GString *out = g_string_new (NULL);

  g_string_printf (out, "nestwork %u\n%s",
                   nw_declarations_get_version (declarations, n_declarations), preamble);

  for (guint i = 0; i < n_declarations; i++)
    if (nw_declaration_kind_is_formula (declarations[i].kind))
      g_hash_table_add (defined, (gpointer) declarations[i].name);

  for (guint i = 0; i < n_declarations; i++)
    {
      if (i == 0 || !nw_declarations_go_together (declarations[i - 1].kind, declarations[i].kind))
        g_string_append_c (out, '\n');
      print_declaration (out, &declarations[i], is_in_set, defined);
      g_string_append_c (out, '\n');
    }

  return g_string_free (out, FALSE);
}

char *
nw_spec_to_string (const NwSpec *spec)
{
  const guint count = nw_spec_get_n_declarations (spec);
  g_autofree NwDeclaration *declarations = g_new0 (NwDeclaration, count + 1);

  for (guint i = 0; i < count; i++)
    declarations[i] = *nw_spec_get_declaration (spec, i);

  return nw_print_document ("", declarations, count);
}
