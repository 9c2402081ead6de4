#include "app/common/nw-check-summary.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"

static NwCheckSummary
summarize_progress (const NwProgress *progress)
{
  NwCheckSummary summary = { .style = "dim-label" };

  if (progress != NULL && progress->fraction >= 0)
    /* Translators: how far a check has got. */
    summary.caption = g_strdup_printf (_ ("checking, %u%%"), (guint) (100 * progress->fraction));
  else
    summary.caption = g_strdup (progress != NULL ? progress->phase : _ ("checking"));

  if (progress != NULL)
    summary.tooltip = nw_describe_progress (progress);

  return summary;
}

static char *
describe_briefly (NwCheckItem *item, const NwCheckOutcome *outcome)
{
  const NwResult *result = outcome->result;
  const char *verdict = nw_describe_verdict (result->verdict);

  if (result->verdict == NW_VERDICT_UNKNOWN && result->holds_up_to != NW_NONE)
    return g_strdup_printf (_ ("unknown beyond bound %u"), result->holds_up_to);
  if (g_error_matches (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_CANCELLED))
    return g_strdup (_ ("unknown: cancelled"));
  if (g_error_matches (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_TIME))
    return g_strdup (_ ("unknown: out of time"));
  if (g_error_matches (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY))
    return g_strdup (_ ("unknown: out of memory"));
  if (result->verdict == NW_VERDICT_UNKNOWN)
    return g_strdup (verdict);

  if (outcome->query->decides_scheme)
    return nw_describe_result (outcome->query, result, outcome->coverage);
  if (nw_check_item_is_unexpected (item))
    /* Translators: %s is a verdict, such as "holds". */
    return g_strdup_printf (_ ("%s, not as expected"), verdict);
  if (result->is_vacuous)
    return g_strdup (_ ("holds vacuously"));
  if (result->unmet_premise != NULL)
    return g_strdup (_ ("holds, premise never met"));
  if (outcome->query->input != NULL)
    /* Translators: a verdict, "accepted" or "rejected", and a test input. */
    return g_strdup_printf (_ ("%s: “%s”"), verdict, outcome->query->input);
  if (outcome->mode == NW_CHECK_MODE_LEAST_BOUND && nw_verdict_has_witness (result->verdict))
    /* Translators: %s is a verdict, such as "violated". */
    return g_strdup_printf (_ ("%s from bound %u"), verdict, result->bound);
  if (result->witness != NULL)
    /* Translators: a verdict, such as "violated", and the length of its witness. */
    return g_strdup_printf (ngettext ("%s, %'u event", "%s, %'u events", result->length), verdict,
                            (guint) result->length);
  if (result->verdict == NW_VERDICT_HOLDS && outcome->coverage == NW_COVERAGE_COMPLETE)
    return g_strdup (outcome->query->program != NULL && !outcome->query->counts_prefixes
                         ? _ ("holds for all runs that end")
                         : _ ("holds for all runs"));
  if (nw_verdict_has_witness (result->verdict) || result->bound == NW_UNBOUNDED)
    return g_strdup (verdict);

  return outcome->coverage == NW_COVERAGE_COMPLETE
             /* Translators: %s is a verdict, such as "holds". */
             ? g_strdup_printf (_ ("%s at every bound"), verdict)
             /* Translators: %s is a verdict, such as "holds". */
             : g_strdup_printf (_ ("%s up to bound %u"), verdict, result->bound);
}

static char *
describe_fully (NwCheckItem *item, const NwCheckOutcome *outcome)
{
  g_autofree char *result = nw_describe_result (outcome->query, outcome->result, outcome->coverage);
  g_autofree char *caveat = nw_describe_caveat (outcome->query, outcome->result, outcome->coverage);
  g_autofree char *expectation = nw_describe_expectation (
      outcome->query, outcome->result, nw_check_item_get_declaration (item)->expected);
  GString *text = g_string_new (result);

  if (caveat != NULL)
    g_string_append_printf (text, "\n%s", caveat);
  if (expectation != NULL && nw_check_item_is_unexpected (item))
    g_string_append_printf (text, "\n%s", expectation);

  return g_string_free (text, FALSE);
}

/* The shape tells what was found, and brackets that it goes only as far as the bound. */
static const char *
choose_shape (const NwCheckOutcome *outcome)
{
  const NwResult *result = outcome->result;
  const gboolean is_complete =
      outcome->coverage == NW_COVERAGE_COMPLETE || result->bound == NW_UNBOUNDED;

  if (nw_verdict_has_witness (result->verdict))
    return "nw-check-found-symbolic";
  if (result->verdict == NW_VERDICT_HOLDS)
    return is_complete ? "nw-check-passed-symbolic" : "nw-check-bounded-symbolic";

  return is_complete ? "nw-check-none-symbolic" : "nw-check-none-bounded-symbolic";
}

/* Whether a word or a run exists is good or bad news only if the check says which it expects. */
static NwCheckSummary
choose_icon (NwCheckItem *item, const NwCheckOutcome *outcome)
{
  const NwResult *result = outcome->result;
  const gboolean is_good = result->verdict == NW_VERDICT_HOLDS ||
                           result->verdict == nw_check_item_get_declaration (item)->expected;

  if (result->verdict == NW_VERDICT_UNKNOWN)
    return (NwCheckSummary){ "nw-check-unknown-symbolic", "warning" };
  if (result->verdict == NW_VERDICT_VIOLATED)
    return (NwCheckSummary){ "nw-check-failed-symbolic", "error" };
  if (nw_check_item_is_unexpected (item) && result->verdict != NW_VERDICT_HOLDS)
    return (NwCheckSummary){ "nw-check-failed-symbolic", "error" };
  if (nw_check_item_is_unexpected (item) || result->is_vacuous || result->unmet_premise != NULL)
    return (NwCheckSummary){ "dialog-warning-symbolic", "warning" };

  return (NwCheckSummary){ choose_shape (outcome), is_good ? "success" : "accent" };
}

NwCheckSummary
nw_check_summarize (NwCheckItem *item)
{
  const NwCheckOutcome *outcome = nw_check_item_get_outcome (item);
  NwCheckSummary summary = { "nw-check-idle-symbolic", "dim-label" };

  if (nw_check_item_get_state (item) == NW_CHECK_STATE_RUNNING)
    return summarize_progress (nw_check_item_get_progress (item));

  if (nw_check_item_get_state (item) == NW_CHECK_STATE_WAITING)
    summary.caption = g_strdup (_ ("waiting"));
  else if (outcome == NULL)
    summary.caption = g_strdup (_ ("not run yet"));
  else if (nw_check_item_is_stale (item))
    {
      summary.icon_name = "view-refresh-symbolic";
      summary.caption =
          /* Translators: %s is the verdict that a check had before an edit, such as "holds". */
          g_strdup_printf (_ ("stale, was “%s”"), nw_describe_verdict (outcome->result->verdict));
      summary.tooltip = g_strdup (_ ("The document has changed since this check ran."));
    }
  else
    {
      summary = choose_icon (item, outcome);
      summary.caption = describe_briefly (item, outcome);
      summary.tooltip = describe_fully (item, outcome);
    }

  return summary;
}

void
nw_check_summary_clear (NwCheckSummary *self)
{
  g_free (self->caption);
  g_free (self->tooltip);
}
