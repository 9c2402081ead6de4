#include "checker/nw-describe.h"

#include <glib/gi18n.h>

#include "syntax/nw-print.h"

/* In characters, of a formula that a sentence quotes. */
#define MAX_PART_LENGTH 100

#define MAX_LISTED_LINES 8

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
    [NW_VERDICT_REJECTED] = NC_ ("verdict", "rejected"),
    [NW_VERDICT_ACCEPTED] = NC_ ("verdict", "accepted"),
  };

  return g_dpgettext2 (NULL, "verdict", words[verdict]);
}

static char *
describe_holds (const NwQuery *query, guint bound, gboolean is_complete)
{
  if (is_complete && query->program != NULL && !query->counts_prefixes)
    return g_strdup (_ ("holds for all runs that end"));
  if (is_complete)
    return g_strdup (query->counts_prefixes ? _ ("holds for all runs, finished or not")
                                            : _ ("holds for all runs"));
  if (bound == 0)
    return g_strdup (_ ("holds for all runs in which no symbol is popped"));

  return g_strdup_printf (
      ngettext ("holds for all runs in which no symbol is popped more than once",
                "holds for all runs in which no symbol is popped more than %u times", bound),
      bound);
}

static char *
describe_unsatisfiable (guint bound, gboolean is_complete)
{
  if (is_complete)
    return g_strdup (_ ("unsatisfiable by any word"));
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

static char *
quote_part (const NwFormula *part)
{
  g_autofree char *whole = nw_formula_to_string (part, NW_NOTATION_ASCII);

  if (g_utf8_strlen (whole, -1) <= MAX_PART_LENGTH)
    return g_steal_pointer (&whole);

  return g_strdup_printf ("%.*s…",
                          (int) (g_utf8_offset_to_pointer (whole, MAX_PART_LENGTH) - whole), whole);
}

static char *
describe_unmet_premise (const NwResult *result)
{
  g_autofree char *premise = quote_part (result->unmet_premise);

  if (result->bound == NW_UNBOUNDED)
    return g_strdup_printf (_ ("holds, but only because no run meets the premise “%s”"), premise);

  return g_strdup_printf (
      _ ("holds, but only because no run within bound %u meets the premise “%s”"), result->bound,
      premise);
}

/* The user of a scheme asked about a tree, not about the runs of the system that was made of it. */
static char *
describe_scheme (const NwResult *result, gboolean is_complete)
{
  if (result->verdict == NW_VERDICT_NONEMPTY)
    return g_strdup (_ ("the property is violated"));
  if (is_complete)
    return g_strdup (_ ("the property holds"));

  return g_strdup_printf (_ ("the property is not violated up to bound %u"), result->bound);
}

char *
nw_describe_result (const NwQuery *query, const NwResult *result, NwCoverage coverage)
{
  const gboolean is_complete = coverage == NW_COVERAGE_COMPLETE;

  if (query->decides_scheme && result->verdict != NW_VERDICT_UNKNOWN)
    return describe_scheme (result, is_complete);

  switch (result->verdict)
    {
    case NW_VERDICT_UNKNOWN:
      /* Translators: %s is a reason, such as "the check was cancelled". */
      return g_strdup_printf (_ ("unknown: %s"), result->reason->message);
    case NW_VERDICT_HOLDS:
      if (result->is_vacuous)
        return g_strdup (_ ("holds, but only vacuously"));
      if (result->unmet_premise != NULL)
        return describe_unmet_premise (result);
      return describe_holds (query, result->bound, is_complete);
    case NW_VERDICT_UNSATISFIABLE:
      return describe_unsatisfiable (result->bound, is_complete);
    case NW_VERDICT_EMPTY:
      return describe_empty (result->bound, is_complete);
    case NW_VERDICT_ACCEPTED:
      return g_strdup_printf (_ ("accepted: an accepting run reads “%s”"), query->input);
    case NW_VERDICT_REJECTED:
      return g_strdup_printf (_ ("rejected: no accepting run reads “%s”"), query->input);
    default:
      return describe_witness (result->verdict, result->length);
    }
}

static char *
describe_vacuity (const NwQuery *query, guint bound)
{
  if (bound == NW_UNBOUNDED && query->program != NULL && query->assumption == NULL)
    return g_strdup (_ ("No run of the program ends, so every formula would hold. Add “prefixes” "
                        "to the check to count unfinished runs."));
  if (bound == NW_UNBOUNDED)
    return g_strdup (
        query->assumption != NULL
            ? _ ("No accepting run satisfies the assumption, so every formula would hold.")
            : _ ("The system has no accepting run at all, so every formula would hold."));

  return g_strdup_printf (
      query->assumption != NULL
          ? _ ("No accepting run within bound %u satisfies the assumption, so every formula would "
               "hold.")
          : _ ("The system has no accepting run within bound %u, so every formula would hold."),
      bound);
}

static char *
describe_holds_up_to (NwQueryKind kind, guint bound)
{
  return g_strdup_printf (kind == NW_QUERY_MODEL_CHECKING
                              ? _ ("It holds up to bound %u.")
                              : _ ("There is no witness up to bound %u."),
                          bound);
}

static char *
describe_obstacle (NwObstacle obstacle)
{
  g_autofree char *part = quote_part (obstacle.part);

  switch (obstacle.kind)
    {
    case NW_OBSTACLE_DEBTS:
      return g_strdup_printf (_ ("The proof for all runs does not go through “%s”: several symbols "
                                 "at once may wait for a pop in a copy of the stack."),
                              part);
    case NW_OBSTACLE_TWO_WAY_STAR:
      return g_strdup_printf (_ ("The proof for all runs does not go through “%s”: its path may go "
                                 "to and fro without end."),
                              part);
    case NW_OBSTACLE_LOOP:
      return g_strdup_printf (_ ("The proof for all runs does not go through “%s”: “loop” is "
                                 "decided only bound by bound."),
                              part);
    case NW_OBSTACLE_MSO:
      return g_strdup_printf (
          _ ("The proof for all runs does not go through “%s”: an arc in MSO is "
             "decided only bound by bound."),
          part);
    case NW_OBSTACLE_NONE:
      break;
    }

  g_assert_not_reached ();
}

static char *
describe_unreached (const NwSource *source, const GArray *spans)
{
  g_autoptr (GString) lines = g_string_new (NULL);
  guint n_lines = 0;
  guint last = 0;

  for (guint i = 0; i < spans->len && n_lines <= MAX_LISTED_LINES; i++)
    {
      const guint line = nw_source_get_line (source, g_array_index (spans, NwSpan, i).start);

      if (line != last && n_lines++ < MAX_LISTED_LINES)
        g_string_append_printf (lines, "%s%u", n_lines > 1 ? ", " : "", line);
      last = line;
    }
  if (n_lines > MAX_LISTED_LINES)
    g_string_append (lines, ", …");

  return g_strdup_printf (ngettext ("No run reaches some code on line %s.",
                                    "No run reaches some code on lines %s.", n_lines),
                          lines->str);
}

char *
nw_describe_caveat (const NwQuery *query, const NwResult *result, NwCoverage coverage)
{
  const gboolean has_witness = nw_verdict_has_witness (result->verdict);
  const gboolean has_none = !has_witness && result->verdict != NW_VERDICT_UNKNOWN;
  g_autoptr (GPtrArray) sentences = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  if (result->verdict == NW_VERDICT_UNKNOWN && result->holds_up_to != NW_NONE)
    g_ptr_array_add (sentences, describe_holds_up_to (query->kind, result->holds_up_to));
  if (result->obstacle.part != NULL)
    g_ptr_array_add (sentences, describe_obstacle (result->obstacle));

  if (result->is_vacuous)
    g_ptr_array_add (sentences, describe_vacuity (query, result->bound));
  else if (query->assumption != NULL && has_none)
    g_ptr_array_add (sentences,
                     g_strdup (_ ("Only words that satisfy the assumption were considered.")));

  if (has_none && query->program != NULL && !query->counts_prefixes &&
      coverage != NW_COVERAGE_COMPLETE)
    g_ptr_array_add (sentences, g_strdup (_ ("Only runs that end were considered.")));
  if (has_none && query->program != NULL && result->unreached != NULL && result->unreached->len > 0)
    g_ptr_array_add (sentences, describe_unreached (query->program->source, result->unreached));

  if (result->rejection != NULL)
    g_ptr_array_add (sentences, g_strdup (result->rejection));
  if (has_witness && result->witness == NULL && (result->length > 0 || query->input == NULL))
    g_ptr_array_add (sentences, g_strdup (_ ("The witness is too long to show.")));
  if (has_none && coverage == NW_COVERAGE_CUT_OFF)
    g_ptr_array_add (
        sentences,
        g_strdup (_ ("The bound cut some runs off: a larger one may change the verdict.")));

  return sentences->len == 0 ? NULL : g_strjoinv (" ", (char **) sentences->pdata);
}

char *
nw_describe_least_bound (const NwResult *result)
{
  if (result->bound == NW_UNBOUNDED)
    return NULL;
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
nw_describe_expectation (const NwQuery *query, const NwResult *result, NwVerdict expected)
{
  if (query->decides_scheme || expected == NW_VERDICT_UNKNOWN ||
      result->verdict == NW_VERDICT_UNKNOWN || result->verdict == expected)
    return NULL;

  /* Translators: %s is a verdict, such as "holds". */
  return g_strdup_printf (_ ("The expected verdict was “%s”."), nw_describe_verdict (expected));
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
