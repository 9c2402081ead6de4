#include "model/nw-warnings.h"

#include <glib/gi18n.h>

#define MAX_WARNINGS 3

/* @names is a set. */
static void
add_definitions (const NwFormula *formula, GHashTable *names)
{
  if (formula == NULL || (formula->kind == NW_FORMULA_REFERENCE &&
                          !g_hash_table_add (names, (gpointer) formula->name)))
    return;

  for (guint i = 0; i < formula->n_children; i++)
    add_definitions (formula->children[i], names);
}

static gboolean
lies_in_any (const NwSpec *spec, const NwDiagnostic *warning, GHashTable *names)
{
  GHashTableIter iter;
  gpointer name;

  for (g_hash_table_iter_init (&iter, names); g_hash_table_iter_next (&iter, &name, NULL);)
    {
      const NwDeclaration *used = nw_spec_find (spec, name);

      if (used != NULL && warning->span.start >= used->span.start &&
          warning->span.start < used->span.end)
        return TRUE;
    }

  return FALSE;
}

char *
nw_spec_describe_warnings (const NwSpec *spec, const char *name)
{
  const NwDeclaration *declaration = nw_spec_find (spec, name);
  g_autoptr (GHashTable) names = NULL;
  g_autoptr (GString) text = NULL;
  guint count = 0;

  if (declaration == NULL || nw_spec_get_n_diagnostics (spec) == 0)
    return NULL;

  names = g_hash_table_new (NULL, NULL);
  g_hash_table_add (names, (gpointer) declaration->name);
  if (declaration->check.system_name != NULL)
    g_hash_table_add (names, (gpointer) declaration->check.system_name);
  if (declaration->check.query != NULL)
    {
      add_definitions (declaration->check.query->sentence, names);
      add_definitions (declaration->check.query->assumption, names);
    }

  text = g_string_new (NULL);
  for (guint i = 0; i < nw_spec_get_n_diagnostics (spec) && count < MAX_WARNINGS; i++)
    {
      const NwDiagnostic *warning = nw_spec_get_diagnostic (spec, i);

      if (warning->severity == NW_SEVERITY_WARNING && lies_in_any (spec, warning, names))
        {
          g_string_append (text, count++ > 0 ? "\n" : "");
          g_string_append_printf (text, _ ("Line %u: %s"), warning->line, warning->message);
        }
    }

  return count > 0 ? g_strdup (text->str) : NULL;
}
