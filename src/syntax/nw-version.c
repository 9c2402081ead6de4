#include "syntax/nw-version.h"

#include "syntax/nw-lexer.h"
#include "syntax/nw-predefined.h"
#include "syntax/rewrite/nw-patch.h"

static gboolean
system_needs_version_2 (const NwSystem *system)
{
  for (guint i = 0; i < system->n_states; i++)
    if (system->states[i].is_folded)
      return TRUE;
  for (guint i = 0; i < system->n_transitions; i++)
    if (system->transitions[i].is_label_moved)
      return TRUE;

  return FALSE;
}

static gboolean
formula_needs_version_2 (const NwFormula *formula)
{
  /* Any other definition counts where it is declared. */
  if (formula->kind == NW_FORMULA_REFERENCE)
    return nw_formula_is_predefined (formula, NW_SORT_PATH);

  for (guint i = 0; i < formula->n_children; i++)
    if (formula_needs_version_2 (formula->children[i]))
      return TRUE;

  return formula->kind == NW_FORMULA_TEMPORAL || formula->kind == NW_FORMULA_FACT ||
         (formula->kind == NW_FORMULA_LABEL && formula->name == NULL);
}

static gboolean
check_needs_version_2 (const NwCheckDeclaration *check)
{
  const NwQuery *query = check->query;

  return check->names_runs || query->kind == NW_QUERY_ACCEPTANCE ||
         (query->bound == NW_UNBOUNDED && !nw_query_is_plain_emptiness (query));
}

static gboolean
needs_version_2 (const NwDeclaration *declaration)
{
  switch (nw_declaration_get_content (declaration))
    {
    case NW_CONTENT_SYSTEM:
      return system_needs_version_2 (declaration->system);
    case NW_CONTENT_WORD:
      return FALSE;
    case NW_CONTENT_PROGRAM:
      return TRUE;
    case NW_CONTENT_FORMULA:
      return formula_needs_version_2 (declaration->formula);
    case NW_CONTENT_CHECK:
      return check_needs_version_2 (&declaration->check);
    }

  g_assert_not_reached ();
}

guint
nw_declarations_get_version (const NwDeclaration *declarations, guint n_declarations)
{
  for (guint i = 0; i < n_declarations; i++)
    if (needs_version_2 (&declarations[i]))
      return 2;

  return 1;
}

char *
nw_spec_raise_version (const NwSpec *spec)
{
  const char *text = nw_spec_get_text (spec);
  const NwToken first = nw_token_scan (text, 0);
  const NwToken number = nw_token_scan (text, first.span.end);
  const gboolean has_line = first.keyword == NW_KEYWORD_NESTWORK && number.kind == NW_TOKEN_NAME;
  g_autoptr (NwPatch) patch = NULL;
  g_autofree char *digits = NULL;
  guint needed = 1;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec) && needed < NW_FORMAT_VERSION; i++)
    needed = nw_declarations_get_version (nw_spec_get_declaration (spec, i), 1);
  if (needed == 1 || (has_line && g_ascii_strtoull (number.name, NULL, 10) != 1))
    return NULL;
  if (!has_line)
    return g_strdup_printf ("nestwork %u\n%s", needed, text);

  digits = g_strdup_printf ("%u", needed);
  patch = nw_patch_new (text);
  nw_patch_replace (patch, number.span, digits);

  return nw_patch_apply (patch);
}
