#include "cli/nw-outcome.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"
#include "cli/nw-json.h"
#include "cli/nw-output.h"
#include "cli/nw-scheme-outcome.h"
#include "cli/nw-steps.h"
#include "cli/nw-table.h"
#include "cli/nw-why.h"
#include "syntax/nw-print.h"

#define INDENT 4
#define MAX_ROWS 24
#define MAX_EXPLAINED_ROWS 100

NwExitStatus
nw_outcome_get_status (const NwOutcome *self)
{
  const NwVerdict verdict = self->result->verdict;
  const NwVerdict expected = self->declaration->check.expected;

  if (verdict == NW_VERDICT_UNKNOWN)
    return NW_EXIT_UNKNOWN;
  if (expected != NW_VERDICT_UNKNOWN ? verdict != expected : verdict == NW_VERDICT_VIOLATED)
    return NW_EXIT_FAILED_CHECK;

  return NW_EXIT_SUCCESS;
}

/* NULL if there is nothing to explain. A failure to explain takes nothing from the verdict. */
static NwWhy *
explain (const NwOutcome *self, const NwOutcomeStyle *style)
{
  g_autoptr (GError) error = NULL;
  NwWhy *why;

  if (!style->explains || self->result->witness == NULL || self->query->sentence == NULL)
    return NULL;

  why = nw_why_new (self->query->sentence, self->result->witness, NW_NONE, &error);
  if (why == NULL)
    g_printerr (_ ("nestwork-cli: warning: no explanation for “%s”: %s\n"), self->declaration->name,
                error->message);

  return why;
}

/* Takes ownership of @sentence, which may be NULL. */
static void
print_remark (char *sentence)
{
  if (sentence != NULL)
    nw_out_indented (sentence, INDENT);
  g_free (sentence);
}

static void
print_headline (const NwOutcome *self)
{
  static const NwTerminalStyle styles[] = {
    [NW_EXIT_SUCCESS] = NW_TERMINAL_GREEN,
    [NW_EXIT_FAILED_CHECK] = NW_TERMINAL_RED,
    [NW_EXIT_UNKNOWN] = NW_TERMINAL_YELLOW,
  };
  const NwExitStatus status = nw_outcome_get_status (self);
  g_autofree char *description = nw_describe_result (self->query, self->result, self->coverage);

  nw_out_in (NW_TERMINAL_BOLD, self->declaration->name);
  nw_out_string (": ");
  nw_out_in ((self->result->is_vacuous || self->result->unmet_premise != NULL) &&
                     status == NW_EXIT_SUCCESS
                 ? NW_TERMINAL_YELLOW
                 : styles[status],
             description);
  if (status == NW_EXIT_SUCCESS && self->result->verdict == NW_VERDICT_VIOLATED)
    nw_out (" %s", _ ("(as expected)"));
  nw_out_string ("\n");
}

static void
print_statistics (const NwResult *result)
{
  g_autoptr (NwTable) table = nw_table_new ("lrr", INDENT);
  g_autofree char *memory = g_format_size_full (result->peak_memory, G_FORMAT_SIZE_IEC_UNITS);

  nw_table_add (table, "%s", _ ("Phase"));
  nw_table_add (table, "%s", _ ("Size"));
  nw_table_add (table, "%s", _ ("Seconds"));
  for (guint i = 0; i < result->phases->len; i++)
    {
      const NwPhaseStatistics *phase = &g_array_index (result->phases, NwPhaseStatistics, i);

      nw_table_add (table, "%s", phase->phase);
      nw_table_add (table, "%'" G_GUINT64_FORMAT, phase->count);
      nw_table_add (table, "%.3f", phase->seconds);
    }
  nw_table_add (table, "%s", _ ("In all, with peak memory"));
  nw_table_add (table, "%s", memory);
  nw_table_add (table, "%.3f", result->seconds);

  nw_table_flush (table);
}

void
nw_outcome_print (const NwOutcome *self, const NwOutcomeStyle *style)
{
  const NwResult *result = self->result;
  g_autoptr (NwWhy) why = NULL;

  print_headline (self);
  print_remark (nw_describe_expectation (self->query, result, self->declaration->check.expected));
  print_remark (nw_describe_caveat (self->query, result, self->coverage));
  if (style->is_least_bound)
    print_remark (nw_describe_least_bound (result));
  if (style->is_imported && self->query->program != NULL &&
      (result->witness != NULL || (result->unreached != NULL && result->unreached->len > 0)))
    nw_out_indented (_ ("Lines are those of the document that “import” prints."), INDENT);

  if (self->query->decides_scheme && result->witness != NULL)
    nw_scheme_outcome_print (style->scheme, result, style->explains ? G_MAXUINT : MAX_ROWS, INDENT);

  nw_output_flush ();
  why = explain (self, style);
  if (result->witness != NULL && self->query->program != NULL)
    nw_steps_print (result->witness, why != NULL ? why->culprit : NW_NONE, MAX_EXPLAINED_ROWS,
                    INDENT);
  else if (result->witness != NULL && (!self->query->decides_scheme || style->explains))
    nw_table_print_run (result->witness, self->query->system, result->transitions,
                        why != NULL ? why->culprit : NW_NONE,
                        style->explains ? MAX_EXPLAINED_ROWS : MAX_ROWS, INDENT);
  if (why != NULL)
    {
      nw_out_string ("\n");
      nw_out_indented (why->text, INDENT);
    }

  if (style->shows_statistics)
    print_statistics (result);
}

/* Unlike its message, this is never translated. */
static const char *
get_reason_keyword (const GError *reason)
{
  static const char *const keywords[] = {
    [NW_CHECK_ERROR_CANCELLED] = "cancelled", [NW_CHECK_ERROR_TIME] = "timeout",
    [NW_CHECK_ERROR_MEMORY] = "memory",       [NW_CHECK_ERROR_TOO_LARGE] = "too-large",
    [NW_CHECK_ERROR_INTERNAL] = "internal",
  };

  return keywords[reason->code];
}

static void
write_statistics (const NwResult *result)
{
  nw_json_count ("peak_memory", result->peak_memory);
  nw_json_begin_array ("phases");
  for (guint i = 0; i < result->phases->len; i++)
    {
      const NwPhaseStatistics *phase = &g_array_index (result->phases, NwPhaseStatistics, i);

      nw_json_begin_object (NULL);
      nw_json_string ("phase", phase->key);
      nw_json_count ("size", phase->count);
      nw_json_seconds ("seconds", phase->seconds);
      nw_json_end_object ();
    }
  nw_json_end_array ();
}

/* What a check without a bound had learnt when a limit ended it. */
static void
write_knowledge (const NwResult *result)
{
  g_autofree char *obstacle = result->obstacle.part != NULL
                                  ? nw_formula_to_string (result->obstacle.part, NW_NOTATION_ASCII)
                                  : NULL;

  nw_json_index ("holds_up_to", result->holds_up_to);
  nw_json_string ("obstacle", obstacle);
}

void
nw_outcome_write_json (const NwOutcome *self, const NwOutcomeStyle *style)
{
  const NwResult *result = self->result;
  g_autoptr (NwWhy) why = explain (self, style);
  g_autofree char *premise = result->unmet_premise != NULL
                                 ? nw_formula_to_string (result->unmet_premise, NW_NOTATION_ASCII)
                                 : NULL;

  nw_json_begin_object (NULL);
  nw_json_string ("name", self->declaration->name);
  nw_json_string ("verdict", nw_verdict_get_keyword (result->verdict));
  if (result->reason != NULL)
    nw_json_string ("reason", get_reason_keyword (result->reason));
  nw_json_index ("bound", result->bound);
  if (result->verdict == NW_VERDICT_UNKNOWN && result->bound == NW_UNBOUNDED)
    write_knowledge (result);
  nw_json_string ("runs", nw_query_get_runs_keyword (self->query));
  if (result->length > 0)
    nw_json_count ("length", result->length);
  else
    nw_json_null ("length");
  nw_json_run (result->witness, nw_result_get_system (result, self->query), result->transitions);
  if (self->query->program != NULL)
    nw_steps_write_json (result->witness);
  if (self->query->decides_scheme)
    nw_scheme_outcome_write_json (style->scheme, result);
  nw_json_boolean ("vacuous", result->is_vacuous);
  nw_json_string ("unmet_premise", premise);
  if (self->query->input != NULL)
    nw_json_string ("input", self->query->input);
  nw_json_boolean ("complete", self->coverage == NW_COVERAGE_COMPLETE);
  nw_json_seconds ("seconds", result->seconds);
  if (style->explains)
    nw_why_write_json (why);
  if (style->shows_statistics)
    write_statistics (result);
  nw_json_end_object ();
}
