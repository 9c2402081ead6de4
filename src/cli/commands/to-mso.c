#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-input.h"
#include "cli/nw-output.h"
#include "logic/nw-pdl-to-mso.h"
#include "syntax/nw-print.h"

static NwExitStatus
translate_sentence (const NwSpec *spec, const char *argument, GError **error)
{
  NwSort sort;
  g_autoptr (NwFormula) sentence = nw_input_parse_formula (argument, spec, &sort, error);
  g_autoptr (NwFormula) translation = NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  if (sentence == NULL)
    return NW_EXIT_BAD_INPUT;
  if (sort != NW_SORT_PDL && sort != NW_SORT_LTL)
    return nw_fail (error, _ ("“%s” is not a temporal or LCPDL sentence"), argument);

  translation = nw_translate_pdl_to_mso (sentence, error);
  if (translation == NULL)
    return NW_EXIT_BAD_INPUT;

  nw_print_formula (text, translation, NW_NOTATION_ASCII, spec);
  nw_out_indented (text->str, 0);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
translate_document (const NwSpec *spec, GError **error)
{
  const guint n_declarations = nw_spec_get_n_declarations (spec);
  g_autofree NwDeclaration *declarations = g_new (NwDeclaration, n_declarations);
  g_autoptr (GPtrArray) translations =
      g_ptr_array_new_with_free_func ((GDestroyNotify) nw_formula_unref);
  g_autofree char *text = NULL;

  for (guint i = 0; i < n_declarations; i++)
    {
      NwDeclaration *declaration = &declarations[i];

      *declaration = *nw_spec_get_declaration (spec, i);
      if (declaration->check.query != NULL)
        nw_check_declaration_pin_runs (&declaration->check);
      if (!nw_declaration_kind_is_sentence (declaration->kind) ||
          nw_declaration_kind_is_mso (declaration->kind))
        continue;

      declaration->kind = NW_DECLARATION_MSO;
      declaration->formula = nw_translate_pdl_to_mso (declaration->formula, error);
      if (declaration->formula == NULL)
        {
          g_prefix_error (error, "%s: ", declaration->name);
          return NW_EXIT_BAD_INPUT;
        }
      g_ptr_array_add (translations, (gpointer) declaration->formula);
    }

  text = nw_print_document ("", declarations, n_declarations);
  nw_out_string (text);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwLoadedFile) file = nw_input_load (arguments[0], error);

  if (file == NULL)
    return NW_EXIT_BAD_INPUT;

  return arguments[1] != NULL ? translate_sentence (file->spec, arguments[1], error)
                              : translate_document (file->spec, error);
}

const NwCommand nw_command_to_mso = {
  .name = "to-mso",
  .synopsis = N_ ("FILE [FORMULA]"),
  .summary = N_ ("Translate LCPDL and temporal sentences to MSO"),
  .details = N_ ("Without a formula, prints the document with every such sentence translated."),
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
