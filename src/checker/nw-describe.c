#include "checker/nw-describe.h"

#include <glib/gi18n.h>

const char *
nw_describe_verdict (NwVerdict verdict)
{
  static const char *const words[] = {
    [NW_VERDICT_UNKNOWN] = NC_ ("verdict", "unknown"),
    [NW_VERDICT_HOLDS] = NC_ ("verdict", "holds"),
    [NW_VERDICT_VIOLATED] = NC_ ("verdict", "violated"),
    [NW_VERDICT_UNSATISFIABLE] = NC_ ("verdict", "unsatisfiable"),
    [NW_VERDICT_SATISFIABLE] = NC_ ("verdict", "satisfiable"),
    [NW_VERDICT_EMPTY] = NC_ ("verdict", "empty"),
    [NW_VERDICT_NONEMPTY] = NC_ ("verdict", "nonempty"),
  };

  return g_dpgettext2 (NULL, "verdict", words[verdict]);
}

static char *
describe_holds (guint bound, gboolean is_complete)
{
  if (bound == 0)
    return g_strdup (is_complete ? _ ("holds for all runs: no symbol is ever popped")
                                 : _ ("holds for all runs in which no symbol is popped"));

  return g_strdup_printf (
      is_complete
          ? ngettext ("holds for all runs: no symbol is ever popped more than once",
                      "holds for all runs: no symbol is ever popped more than %u times", bound)
          : ngettext ("holds for all runs in which no symbol is popped more than once",
                      "holds for all runs in which no symbol is popped more than %u times", bound),
      bound);
}

static char *
describe_unsatisfiable (guint bound, gboolean is_complete)
{
  if (is_complete)
    return g_strdup (_ ("unsatisfiable at every bound"));
  if (bound == 0)
    return g_strdup (_ ("unsatisfiable by words in which no symbol is popped"));

  return g_strdup_printf (
      ngettext ("unsatisfiable by words in which no symbol is popped more than once",
                "unsatisfiable by words in which no symbol is popped more than %u times", bound),
      bound);
}

static char *
describe_empty (guint bound, gboolean is_complete)
{
  if (is_complete || bound == NW_UNBOUNDED)
    return g_strdup (_ ("empty: there is no accepting run at all"));
  if (bound == 0)
    return g_strdup (_ ("empty: there is no accepting run in which no symbol is popped"));

  return g_strdup_printf (
      ngettext ("empty: there is no accepting run in which no symbol is popped more than once",
                "empty: there is no accepting run in which no symbol is popped more than %u times",
                bound),
      bound);
}

/* @length is 0 if the witness is too long to measure. */
static char *
describe_witness (NwVerdict verdict, guint64 length)
{
  /* gettext's advice for numbers that may not fit in a long. */
  const gulong plural = length > G_MAXUINT32 ? length % 1000000 + 1000000 : length;
  g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, length);

  if (verdict == NW_VERDICT_VIOLATED && length == 0)
    return g_strdup (_ ("violated by a run that is too long to measure"));
  if (verdict == NW_VERDICT_VIOLATED)
    return g_strdup_printf (
        ngettext ("violated by a run of %s event", "violated by a run of %s events", plural),
        count);

  if (verdict == NW_VERDICT_SATISFIABLE && length == 0)
    return g_strdup (_ ("satisfiable by a word that is too long to measure"));
  if (verdict == NW_VERDICT_SATISFIABLE)
    return g_strdup_printf (ngettext ("satisfiable by a word of %s event",
                                      "satisfiable by a word of %s events", plural),
                            count);

  if (length == 0)
    return g_strdup (_ ("nonempty: there is an accepting run that is too long to measure"));
  return g_strdup_printf (ngettext ("nonempty: there is an accepting run of %s event",
                                    "nonempty: there is an accepting run of %s events", plural),
                          count);
}

char *
nw_describe_result (const NwQuery *query, const NwResult *result, NwCoverage coverage)
{
  const gboolean is_complete = coverage == NW_COVERAGE_COMPLETE;

  switch (result->verdict)
    {
    case NW_VERDICT_UNKNOWN:
      /* Translators: %s is a reason, such as "the check was cancelled". */
      return g_strdup_printf (_ ("unknown: %s"), result->reason->message);
    case NW_VERDICT_HOLDS:
      if (result->is_vacuous)
        return g_strdup (_ ("holds, but only vacuously"));
      return describe_holds (result->bound, is_complete);
    case NW_VERDICT_UNSATISFIABLE:
      return describe_unsatisfiable (result->bound, is_complete);
    case NW_VERDICT_EMPTY:
      return describe_empty (result->bound, is_complete);
    default:
      return describe_witness (result->verdict, result->length);
    }
}

static char *
describe_vacuity (const NwQuery *query, guint bound, gboolean is_complete)
{
  if (query->assumption != NULL)
    return g_strdup_printf (
        _ ("No accepting run within bound %u satisfies the assumption, so every "
           "formula would hold."),
        bound);
  if (is_complete)
    return g_strdup (_ ("The system has no accepting run at all, so every formula would hold."));

  return g_strdup_printf (
      _ ("The system has no accepting run within bound %u, so every formula would hold."), bound);
}

char *
nw_describe_caveat (const NwQuery *query, const NwResult *result, NwCoverage coverage)
{
  const gboolean has_witness = nw_verdict_has_witness (result->verdict);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) sentences = NULL;

  if (result->verdict == NW_VERDICT_UNKNOWN)
    return NULL;

  if (result->is_vacuous)
    {
      g_autofree char *vacuity =
          describe_vacuity (query, result->bound, coverage == NW_COVERAGE_COMPLETE);

      g_strv_builder_add (builder, vacuity);
    }
  else if (query->assumption != NULL && !has_witness)
    g_strv_builder_add (builder, _ ("Only words that satisfy the assumption were considered."));

  if (has_witness && result->witness == NULL)
    g_strv_builder_add (builder, _ ("The witness is too long to show."));
  if (!has_witness && coverage == NW_COVERAGE_CUT_OFF)
    g_strv_builder_add (builder,
                        _ ("The bound cut some runs off: a larger one may change the verdict."));

  sentences = g_strv_builder_end (builder);

  return sentences[0] == NULL ? NULL : g_strjoinv (" ", sentences);
}

char *
nw_describe_least_bound (const NwResult *result)
{
  if (nw_verdict_has_witness (result->verdict))
    return g_strdup_printf (_ ("The least bound with a witness is %u."), result->bound);
  if (result->verdict == NW_VERDICT_UNKNOWN && result->bound == 0)
    return g_strdup (_ ("The search for the least bound ended before bound 0 was decided."));
  if (result->verdict == NW_VERDICT_UNKNOWN)
    return g_strdup_printf (_ ("There is no witness up to bound %u; bound %u was not decided."),
                            result->bound - 1, result->bound);
  if (result->coverage == NW_COVERAGE_COMPLETE)
    return g_strdup (_ ("There is no witness at any bound."));

  return g_strdup_printf (_ ("There is no witness up to bound %u, the largest that can be tried."),
                          result->bound);
}

char *
nw_describe_expectation (NwVerdict verdict)
{
  /* Translators: %s is a verdict, such as "holds". */
  return g_strdup_printf (_ ("The expected verdict was “%s”."), nw_describe_verdict (verdict));
}

char *
nw_describe_progress (const NwProgress *progress)
{
  g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, progress->count);

  if (progress->fraction >= 0)
    /* Translators: a phase of a check, how many things it has built, and a percentage. */
    return g_strdup_printf (_ ("%s (%s), %u%%"), progress->phase, count,
                            (guint) (100 * MIN (progress->fraction, 1)));

  /* Translators: a phase of a check, and how many things it has built. */
  return g_strdup_printf (C_ ("progress", "%s (%s)"), progress->phase, count);
}
