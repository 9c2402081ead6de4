/* The sections of one of POMC's files. The formulas come first, but need the program's
 * declarations, so they are read twice. */

#include <glib/gi18n.h>

#include "syntax/import/pomc/nw-potl.h"
#include "syntax/nw-decode.h"
#include "syntax/nw-print.h"

static const char *const SECTIONS[] = {
  "formulas", "program", "include", "prec", "opa", "strings", "probabilistic", NULL,
};

gboolean
nw_looks_like_pomc (const char *text)
{
  text = nw_pomc_skip_space (text);

  /* A document may start with `program`, but not with a colon after it. */
  for (guint i = 0; SECTIONS[i] != NULL; i++)
    if (g_str_has_prefix (text, SECTIONS[i]))
      {
        const char *rest = nw_pomc_skip_space (text + strlen (SECTIONS[i]));

        return *rest == '=' || *rest == ':' || g_str_has_prefix (rest, "query");
      }

  return FALSE;
}

static void
refuse_other_models (NwPomcScanner *scanner)
{
  const guint start = scanner->place;

  if (nw_pomc_accept (scanner, "prec"))
    while (!nw_pomc_is_at_end (scanner) && !nw_pomc_accept (scanner, ";"))
      nw_pomc_skip_character (scanner);

  if (nw_pomc_accept (scanner, "strings"))
    nw_pomc_fail (scanner, start, _ ("this file checks “strings”; only programs can be imported"));
  else if (nw_pomc_accept (scanner, "probabilistic"))
    nw_pomc_fail (scanner, start, _ ("probabilistic queries cannot be imported"));
  else if (nw_pomc_accept (scanner, "opa") || scanner->place != start)
    nw_pomc_fail (scanner, start,
                  _ ("this file has an operator precedence automaton (“opa:”); only programs can "
                     "be imported"));
}

/* Appends each formula with its check, and to @bodies all that needs definitions. */
static void
translate_formulas (NwPomcScanner *scanner, const NwMiniProgram *program, GString *out,
                    GString *bodies)
{
  guint number = 0;

  do
    {
      const guint start = scanner->place;
      g_auto (NwSnippet) body = nw_potl_translate (scanner, program);
      g_autofree char *original = NULL;

      if (out->len > NW_MAX_FILE_SIZE)
        nw_pomc_fail (scanner, start, _ ("this is too long to import"));
      if (scanner->has_failed)
        return;

      original =
          g_strndup (nw_pomc_text_get (scanner->text) + start, scanner->previous_end - start);
      number++;
      nw_print_comment (g_string_append_c (out, '\n'), original);
      g_string_append_printf (out, "ltl formula%u = %s\n", number, body.text->str);
      g_string_append_printf (out, "check f%u: " NW_IMPORTED_SYSTEM " |= formula%u%s ended\n",
                              number, number, program->can_fail ? " assuming never_fails" : "");
      g_string_append_printf (bodies, " %s", body.text->str);
    }
  while (nw_pomc_accept (scanner, ","));
}

static void
translate (NwPomcScanner *scanner, GString *out)
{
  g_autoptr (NwMiniProgram) program = NULL;
  g_autoptr (GString) checks = g_string_new (NULL);
  g_autoptr (GString) bodies = g_string_new (NULL);
  const guint start = scanner->place;
  guint first_formula;

  refuse_other_models (scanner);
  nw_pomc_expect (scanner, "formulas");
  nw_pomc_expect (scanner, "=");
  first_formula = scanner->place;
  do
    {
      g_auto (NwSnippet) ignored = nw_potl_translate (scanner, NULL);
    }
  while (nw_pomc_accept (scanner, ","));
  nw_pomc_expect (scanner, ";");

  refuse_other_models (scanner);
  nw_pomc_expect (scanner, "program");
  nw_pomc_expect (scanner, ":");
  program = nw_mini_program_read (scanner);
  if (scanner->has_failed)
    return;

  nw_mini_program_translate (program, scanner, out);
  nw_pomc_move_to (scanner, first_formula);
  translate_formulas (scanner, program, checks, bodies);
  nw_potl_print_definitions (bodies->str, out);
  if (program->can_fail)
    {
      nw_print_comment (g_string_append_c (out, '\n'),
                        _ ("POMC has no run past a division by zero or an index out of range."));
      g_string_append (out, "ltl never_fails = G !fail\n");
    }
  g_string_append (out, checks->str);

  nw_pomc_move_to (scanner, start);
  nw_pomc_accept (scanner, "formulas");
  nw_pomc_warn (scanner, start,
                _ ("only runs that end are checked, as with “pomc --finite”; infinite runs, POMC’s "
                   "default, are not"));
}

char *
nw_import_pomc (NwImport *import)
{
  g_autoptr (NwImporter) importer = nw_importer_new (import->source);
  g_autoptr (NwPomcText) text = nw_pomc_text_new (importer, import->path);
  g_autoptr (GStringChunk) names = g_string_chunk_new (1024);
  g_autoptr (GString) out = g_string_new ("nestwork 2\n");
  NwPomcScanner scanner = { text, names };

  nw_print_comment (out, _ ("Imported from POMC. The checks are on runs that end, as with\n"
                            "“pomc --finite”; infinite runs, POMC’s default, are not checked."));
  g_string_append_c (out, '\n');

  if (importer->n_errors == 0)
    {
      nw_pomc_move_to (&scanner, 0);
      translate (&scanner, out);
    }

  return nw_importer_hand_over (importer, import->diagnostics)
             ? g_string_free (g_steal_pointer (&out), FALSE)
             : NULL;
}
