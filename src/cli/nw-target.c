#include "cli/nw-target.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"
#include "cli/nw-check-pool.h"
#include "cli/nw-command.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"
#include "syntax/nw-print.h"

static gboolean
find_witness (NwTarget *self, const NwDeclaration *check, GError **error)
{
  g_autoptr (GPtrArray) checks = g_ptr_array_new ();
  g_autoptr (NwCheckPool) pool = NULL;
  g_autofree char *description = NULL;
  const NwOutcome *outcome;
  const NwSystem *system;

  g_ptr_array_add (checks, (gpointer) check);
  pool = nw_check_pool_new (checks, &(NwCheckPlan){ .bound = NW_NONE });
  outcome = nw_check_pool_wait (pool, 0);

  self->result = nw_result_ref (outcome->result);
  system = nw_result_get_system (self->result, check->check.query);
  self->system = system != NULL ? nw_system_ref (system) : NULL;
  self->sentence = check->check.query->sentence;
  self->program = check->check.query->program;
  if (self->result->witness != NULL)
    {
      self->word = nw_word_ref (self->result->witness);
      return TRUE;
    }

  description = nw_describe_result (outcome->query, outcome->result, outcome->coverage);
  if (self->result->reason != NULL)
    g_propagate_prefixed_error (error, g_error_copy (self->result->reason), "%s: ", check->name);
  else if (nw_verdict_has_witness (self->result->verdict))
    nw_fail (error, _ ("the witness of “%s” is too long to use (%s)"), check->name, description);
  else
    nw_fail (error, _ ("the check “%s” has no witness (%s)"), check->name, description);

  return FALSE;
}

static gboolean
compile (NwTarget *self, const NwProgram *program, GError **error)
{
  const NwCheckOptions options = nw_limits_get_options ();

  self->system = nw_program_compile (program, &options, error);
  return self->system != NULL;
}

static gboolean
resolve (NwTarget *self, const char *name, NwWanted wanted, GError **error)
{
  g_autoptr (GError) absence = NULL;
  const NwDeclaration *declaration = nw_input_find (self->spec, name, wanted, &absence);
  NwEvent event;

  if (declaration == NULL && (wanted & (NW_WANT_WORD | NW_WANT_SYSTEM)) == NW_WANT_WORD &&
      (strpbrk (name, " :(") != NULL ||
       (g_utf8_validate (name, -1, NULL) && nw_parse_event (name, &event, NULL, NULL))))
    {
      self->word = nw_input_parse_word (name, error);
      return self->word != NULL;
    }

  if (declaration == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&absence));
      return FALSE;
    }

  self->name = declaration->name;
  if (declaration->check.query != NULL)
    return find_witness (self, declaration, error);
  if (declaration->program != NULL)
    return compile (self, declaration->program, error);

  self->word = declaration->word != NULL ? nw_word_ref (declaration->word) : NULL;
  self->system = declaration->system != NULL ? nw_system_ref (declaration->system) : NULL;
  return TRUE;
}

NwTarget *
nw_target_load (const char *path, const char *name, NwWanted wanted, GError **error)
{
  g_autoptr (NwLoadedFile) file = nw_input_load (path, error);
  g_autoptr (NwTarget) self = g_new0 (NwTarget, 1);

  if (file == NULL)
    return NULL;

  self->spec = nw_spec_ref (file->spec);

  return resolve (self, name, wanted, error) ? g_steal_pointer (&self) : NULL;
}

NwTarget *
nw_target_load_word (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) self = NULL;

  if (arguments[1] != NULL)
    return nw_target_load (arguments[0], arguments[1], NW_WANT_WORD | NW_WANT_CHECK, error);

  if (g_str_has_suffix (arguments[0], ".nest"))
    {
      nw_fail_usage (error, _ ("the name of a word must follow the file “%s”"), arguments[0]);
      return NULL;
    }

  self = g_new0 (NwTarget, 1);
  self->word = nw_input_parse_word (arguments[0], error);

  return self->word == NULL ? NULL : g_steal_pointer (&self);
}

void
nw_target_free (NwTarget *self)
{
  g_clear_pointer (&self->spec, nw_spec_unref);
  g_clear_pointer (&self->word, nw_word_unref);
  g_clear_pointer (&self->system, nw_system_unref);
  g_clear_pointer (&self->result, nw_result_unref);
  g_free (self);
}

NwFormula *
nw_target_parse_formula (const NwTarget *self, const char *argument, NwSort *sort, GError **error)
{
  g_autoptr (NwFormula) formula = nw_input_parse_formula (argument, self->spec, sort, error);

  /* A misspelled variable or procedure would silently be false everywhere. */
  if (formula != NULL && self->program != NULL &&
      !nw_formula_check_facts (formula, self->program, error))
    return NULL;

  return g_steal_pointer (&formula);
}

void
nw_target_print_encoding (const NwTarget *self, const NwWord *encoding)
{
  g_autofree char *text = NULL;

  if (!nw_word_has_collapse (self->word))
    return;

  text = nw_word_to_string (encoding);
  nw_out ("%s\n", _ ("The word has a collapse, so this is about its encoding:"));
  nw_out_indented (text, 2);
  nw_out_string ("\n");
}
