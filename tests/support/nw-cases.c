#include "support/nw-cases.h"

#include "syntax/nw-print.h"

NwSpec *
nw_cases_load (const char *file_name)
{
  g_autofree char *path = g_build_filename (NW_CASES_DIR, file_name, NULL);
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);

  return nw_cases_parse (text);
}

NwSpec *
nw_cases_parse (const char *text)
{
  NwSpec *spec = nw_spec_parse (text);

  for (guint i = 0; i < nw_spec_get_n_diagnostics (spec); i++)
    {
      const NwDiagnostic *diagnostic = nw_spec_get_diagnostic (spec, i);

      if (diagnostic->severity == NW_SEVERITY_ERROR)
        g_error ("%u:%u: %s\n%.4000s", diagnostic->line, diagnostic->column, diagnostic->message,
                 text);
    }

  return spec;
}

const NwDeclaration *
nw_cases_get (const NwSpec *spec, const char *name)
{
  const NwDeclaration *declaration = nw_spec_find (spec, name);

  if (declaration == NULL)
    g_error ("Nothing is declared as %s", name);

  return declaration;
}

NwWord *
nw_cases_parse_word (const char *events)
{
  g_autofree char *text = g_strconcat ("word w = ", events, NULL);
  g_autoptr (NwSpec) spec = nw_cases_parse (text);

  return nw_word_ref (nw_cases_get (spec, "w")->word);
}

NwSystem *
nw_cases_new_line (const NwEvent *events, guint length, guint first_final)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint time = 0; time <= length; time++)
    {
      g_autofree char *name = g_strdup_printf ("q%u", time);

      nw_system_builder_ensure_state (builder, g_intern_string (name));
      if (time >= first_final)
        nw_system_builder_set_final (builder, time);
      if (time > 0)
        nw_system_builder_add_transition (builder,
                                          &(NwTransition){ time - 1, time, events[time - 1] });
    }

  nw_system_builder_set_initial (builder, 0);
  return nw_system_builder_build (builder);
}

char *
nw_cases_format_edges (const NwWord *word, guint order)
{
  GString *text = g_string_new (NULL);

  for (guint push = 0; push < nw_word_get_length (word); push++)
    {
      const NwPositions pops =
          nw_word_follow (word, push, order == 1 ? NW_STEP_TO_POP1 : NW_STEP_TO_POP2);

      for (guint i = 0; i < pops.length; i++)
        g_string_append_printf (text, "%s%u-%u", text->len > 0 ? " " : "", push, pops.items[i]);
    }

  return g_string_free (text, FALSE);
}

static void
declare (GString *text, const NwDeclaration *declaration)
{
  g_string_append_c (text, '\n');
  nw_print_declaration (text, declaration, NULL);
  g_string_append_c (text, '\n');
}

static void
declare_preds (GString *text, const NwFormula *formula)
{
  for (guint i = 0; i < formula->n_children; i++)
    declare_preds (text, formula->children[i]);

  if (formula->kind == NW_FORMULA_REFERENCE && formula->n_variables > 0)
    declare (text, &(NwDeclaration){ .kind = NW_DECLARATION_PRED,
                                     .name = formula->name,
                                     .formula = formula->children[0],
                                     .parameters = formula->parameters,
                                     .n_parameters = formula->n_variables });
}

void
nw_cases_declare_sentence (GString *text, const char *name, const NwFormula *sentence)
{
  NwDeclarationKind kind = sentence->is_mso ? NW_DECLARATION_MSO : NW_DECLARATION_PDL;

  if (sentence->temporal == NW_TEMPORAL_SENTENCE)
    kind = NW_DECLARATION_LTL;

  declare_preds (text, sentence);
  declare (text, &(NwDeclaration){ .kind = kind, .name = name, .formula = sentence });
}
