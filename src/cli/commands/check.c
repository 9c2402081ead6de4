#include <glib/gi18n.h>

#include "cli/nw-drawing.h"
#include "cli/nw-input.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-outcome.h"
#include "cli/nw-output.h"

#define MAX_JOBS 256

static char **only_names;
static char *report_path;
static char *inputs_path;
static NwCheckPlan plan = { .bound = NW_NONE, .finds_coverage = TRUE };
static NwOutcomeStyle style;

static gboolean
parse_jobs (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_count (option, text, 1, MAX_JOBS, &plan.n_threads, error);
}

static gboolean
parse_bound (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_count (option, text, 0, NW_MAX_BOUND, &plan.bound, error);
}

static const GOptionEntry options[] = {
  { "only", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &only_names,
    N_ ("Run only this check; may be repeated"), N_ ("NAME") },
  { "inputs", 0, 0, G_OPTION_ARG_FILENAME, &inputs_path,
    N_ ("Run only this document’s test inputs, on the first system of FILE"), N_ ("TESTS") },
  { "explain", 0, 0, G_OPTION_ARG_NONE, &style.explains,
    N_ ("Say why the formula is false or true on each witness") },
  { "bound", 0, 0, G_OPTION_ARG_CALLBACK, parse_bound,
    N_ ("Use this bound instead of each check’s own"), "N" },
  { "least-bound", 0, 0, G_OPTION_ARG_NONE, &plan.seeks_least_bound,
    N_ ("Try bounds 0, 1, 2, … until there is a witness") },
  { "stats", 0, 0, G_OPTION_ARG_NONE, &style.shows_statistics,
    N_ ("Show the size and time of each phase") },
  { "report", 0, 0, G_OPTION_ARG_FILENAME, &report_path,
    N_ ("Also write systems, verdicts and witnesses to a PDF"), N_ ("OUT.pdf") },
  { "jobs", 'j', 0, G_OPTION_ARG_CALLBACK, parse_jobs,
    N_ ("Run this many checks at once (default: one a core, up to eight)"), "N" },
  G_OPTION_ENTRY_NULL,
};

/* In the document's order, whatever that of --only. */
static GPtrArray *
select_checks (const NwSpec *spec, GError **error)
{
  g_autoptr (GPtrArray) named = g_ptr_array_new ();
  GPtrArray *checks;

  for (guint i = 0; only_names != NULL && only_names[i] != NULL; i++)
    {
      const NwDeclaration *check = nw_input_find (spec, only_names[i], NW_WANT_CHECK, error);

      if (check == NULL)
        return NULL;
      g_ptr_array_add (named, (gpointer) check);
    }

  checks = g_ptr_array_new ();
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);

      if (declaration->kind == NW_DECLARATION_CHECK &&
          (only_names == NULL || g_ptr_array_find (named, declaration, NULL)))
        g_ptr_array_add (checks, (gpointer) declaration);
    }

  return checks;
}

static void
free_check (gpointer check)
{
  nw_declaration_release (check);
  g_free (check);
}

/* Copies of the test inputs among @checks, for the first system of @spec. */
static GPtrArray *
aim_inputs (const GPtrArray *checks, const NwSpec *spec, GError **error)
{
  g_autoptr (GPtrArray) aimed = g_ptr_array_new_with_free_func (free_check);
  const NwDeclaration *system = NULL;

  for (guint i = nw_spec_get_n_declarations (spec); i-- > 0;)
    if (nw_spec_get_declaration (spec, i)->system != NULL)
      system = nw_spec_get_declaration (spec, i);

  for (guint i = 0; system != NULL && i < checks->len; i++)
    {
      NwDeclaration check = *(const NwDeclaration *) checks->pdata[i];
      NwQuery query = *check.check.query;

      if (query.kind != NW_QUERY_ACCEPTANCE)
        continue;

      query.system = system->system;
      check.check.query = nw_query_new (&query);
      check.check.system_name = system->name;
      g_ptr_array_add (aimed, g_memdup2 (&check, sizeof check));
    }

  if (system == NULL)
    nw_fail (error, _ ("there is no system to try the inputs on"));
  else if (aimed->len == 0)
    nw_fail (error, _ ("“%s” has no test inputs"), nw_input_get_display_name (inputs_path));

  return aimed->len > 0 ? g_steal_pointer (&aimed) : NULL;
}

static GPtrArray *
borrow_inputs (const NwSpec *spec, GError **error)
{
  g_autoptr (NwLoadedFile) tests = nw_input_load (inputs_path, error);
  g_autoptr (GPtrArray) checks = tests != NULL ? select_checks (tests->spec, error) : NULL;

  return checks != NULL ? aim_inputs (checks, spec, error) : NULL;
}

/* Prints each outcome as soon as those before it are known. */
static NwExitStatus
print_outcomes (NwCheckPool *pool, guint n_checks)
{
  guint counts[NW_EXIT_UNKNOWN + 1] = { 0 };

  if (nw_json_is_wanted ())
    nw_json_begin_array (NULL);

  for (guint i = 0; i < n_checks && nw_output_flush (); i++)
    {
      const NwOutcome *outcome = nw_check_pool_wait (pool, i);

      counts[nw_outcome_get_status (outcome)]++;
      if (nw_json_is_wanted ())
        nw_outcome_write_json (outcome, &style);
      else
        nw_outcome_print (outcome, &style);
    }

  if (nw_json_is_wanted ())
    nw_json_end_array ();
  else if (n_checks > 1)
    nw_out (_ ("\nPassed: %u. Failed: %u. Unknown: %u.\n"), counts[NW_EXIT_SUCCESS],
            counts[NW_EXIT_FAILED_CHECK], counts[NW_EXIT_UNKNOWN]);

  if (counts[NW_EXIT_FAILED_CHECK] > 0)
    return NW_EXIT_FAILED_CHECK;

  return counts[NW_EXIT_UNKNOWN] > 0 ? NW_EXIT_UNKNOWN : NW_EXIT_SUCCESS;
}

static gboolean
write_report (const char *path, const NwSpec *spec, NwCheckPool *pool, guint n_checks,
              GError **error)
{
  g_autofree NwReportEntry *entries = g_new (NwReportEntry, n_checks);
  g_autofree char *title = g_filename_display_basename (nw_input_get_display_name (path));

  for (guint i = 0; i < n_checks; i++)
    {
      const NwOutcome *outcome = nw_check_pool_wait (pool, i);

      entries[i] = (NwReportEntry){ outcome->declaration, outcome->query, outcome->result,
                                    outcome->coverage };
    }

  return nw_drawing_write_report (report_path, title, spec, entries, n_checks, error);
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwLoadedFile) file = NULL;
  g_autoptr (GPtrArray) checks = NULL;
  g_autoptr (NwCheckPool) pool = NULL;
  NwExitStatus status;

  if (plan.seeks_least_bound && plan.bound != NW_NONE)
    return nw_fail_usage (error, _ ("--bound and --least-bound exclude each other"));
  if (inputs_path != NULL && report_path != NULL)
    return nw_fail_usage (error, _ ("--inputs and --report exclude each other"));
  if (report_path != NULL && !nw_drawing_require_report (report_path, error))
    return NW_EXIT_BAD_INPUT;

  file = nw_input_load (arguments[0], error);
  if (file != NULL)
    checks = (inputs_path != NULL ? borrow_inputs : select_checks) (file->spec, error);
  if (checks == NULL)
    return NW_EXIT_BAD_INPUT;
  if (checks->len == 0)
    g_printerr (_ ("%s: warning: the document has no checks\n"),
                nw_input_get_display_name (arguments[0]));

  style.is_least_bound = plan.seeks_least_bound;
  style.is_imported = file->kind != NW_FILE_KIND_DOCUMENT;
  style.scheme = plan.scheme = file->scheme;
  pool = nw_check_pool_new (checks, &plan);
  status = print_outcomes (pool, checks->len);

  if (report_path != NULL && !write_report (arguments[0], file->spec, pool, checks->len, error))
    return NW_EXIT_BAD_INPUT;

  return status;
}

const NwCommand nw_command_check = {
  .name = "check",
  .synopsis = N_ ("FILE"),
  .summary = N_ ("Run the checks of a document"),
  .details = N_ ("The limits are for each check, and Ctrl+C leaves the rest unknown. The exit "
                 "status\nis 1 if a check missed its “expect”, or is violated and has none; else 3 "
                 "if one\nis unknown; else 0. Bad input gives 2."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 1,
  .max_arguments = 1,
  .run = run,
};
