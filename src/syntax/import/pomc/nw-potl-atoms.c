/* What a name or an expression in a POTL formula stands for. */

#include <glib/gi18n.h>

#include "syntax/import/pomc/nw-potl.h"

static const char *const KINDS_OF_POSITION[] = { "call", "ret", "stm", "han", "exc", NULL };

static const NwMiniVariable *
find_scalar (const NwMiniScope *scope, const char *name)
{
  const NwMiniVariable *variable = g_hash_table_lookup (scope->by_name, name);

  return variable != NULL && variable->type.length == 0 ? variable : NULL;
}

/* Of several variables with one name, POMC takes the local of the last function that has one. Gives
 * a snippet without a text if there is none. */
static NwSnippet
name_variable (NwPomcScanner *scanner, const NwMiniProgram *program, const char *name, guint start)
{
  const NwMiniVariable *global = find_scalar (program->globals, name);
  const NwMiniScope *owner = NULL;
  guint count = global != NULL;

  for (guint i = 0; i < program->functions->len; i++)
    if (find_scalar (program->functions->pdata[i], name) != NULL)
      {
        owner = program->functions->pdata[i];
        count++;
      }

  if (owner == NULL)
    return global != NULL ? nw_snippet_new ("{%s}", global->spelling) : (NwSnippet){ NULL };

  if (count > 1)
    nw_pomc_warn (scanner, start,
                  _ ("several variables are called “%s”; as in POMC, this is that of “%s”"), name,
                  owner->name);
  return nw_snippet_new ("{%s.%s}", owner->spelling, find_scalar (owner, name)->spelling);
}

/* `A::B::f` lies in the modules `A::B` and `A`. */
static gboolean
lies_in (const char *function, const char *name)
{
  const gsize length = strlen (name);

  return strncmp (function, name, length) == 0 &&
         (function[length] == '\0' || strncmp (function + length, "::", 2) == 0);
}

static NwSnippet
translate_name (NwPomcScanner *scanner, const NwMiniProgram *program, const char *name, guint start)
{
  NwSnippet snippet = name_variable (scanner, program, name, start);

  if (snippet.text != NULL)
    return snippet;
  if (g_strv_contains (KINDS_OF_POSITION, name))
    return nw_snippet_new ("%s", name);

  for (guint i = 0; i < program->functions->len; i++)
    {
      const NwMiniScope *function = program->functions->pdata[i];

      if (lies_in (function->name, name))
        {
          const NwSnippet inside = nw_snippet_new ("@%s", function->spelling);

          snippet = snippet.text != NULL ? nw_snippet_join (snippet, "|", NW_TIGHT_AS_OR, inside)
                                         : inside;
        }
    }

  if (snippet.text != NULL)
    return snippet;

  nw_pomc_warn (scanner, start, _ ("the program has no “%s”, so this is false, as in POMC"), name);
  return nw_snippet_new ("false");
}

/* Reads `f| e]` or `| e]`. */
static NwSnippet
translate_expression (NwPomcScanner *scanner, const NwMiniProgram *program)
{
  const guint start = scanner->place;
  const char *name = nw_pomc_read_name (scanner);
  NwMiniContext context = { scanner, program, .is_in_formula = TRUE };
  NwSnippet fact;

  if (name != NULL && (context.function = g_hash_table_lookup (program->by_name, name)) == NULL)
    nw_pomc_fail (scanner, start, _ ("“%s” is not declared"), name);

  nw_pomc_expect (scanner, "|");
  fact = nw_snippet_enclose ("{", nw_mini_value_settle (nw_mini_read_scalar (&context)), "}");
  nw_pomc_expect (scanner, "]");

  if (context.function == NULL)
    return fact;

  return nw_snippet_join (nw_snippet_new ("@%s", context.function->spelling), "&", NW_TIGHT_AS_AND,
                          fact);
}

NwSnippet
nw_potl_read_atom (NwPomcScanner *scanner, const NwMiniProgram *program)
{
  const guint start = scanner->place;
  gboolean is_quoted;
  const char *name;

  if (nw_pomc_accept (scanner, "["))
    {
      if (program != NULL)
        return translate_expression (scanner, program);

      nw_pomc_skip_brackets (scanner, "[", "]");
      return nw_snippet_new ("false");
    }

  is_quoted = nw_pomc_accept (scanner, "\"");
  name = nw_pomc_read_word (scanner, is_quoted ? "_:()& .~=-+<>;" : "_");
  if (name == NULL)
    nw_pomc_fail (scanner, scanner->place, _ ("expected a formula"));
  if (is_quoted)
    nw_pomc_expect (scanner, "\"");

  if (name == NULL || program == NULL || scanner->has_failed)
    return nw_snippet_new ("false");

  return translate_name (scanner, program, name, start);
}
