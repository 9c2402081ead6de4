/* Why a temporal operator has its value, in the operator's own terms. */

#include <glib/gi18n.h>

#include "logic/nw-reason-text.h"

static char *
describe_decided (NwTemporal temporal, gboolean value, guint end)
{
  switch (temporal)
    {
    case NW_TEMPORAL_NEXT:
      return g_strdup_printf (value ? _ ("Its formula holds at the next labelled event, %u.")
                                    : _ ("Its formula fails at the next labelled event, %u."),
                              end);
    case NW_TEMPORAL_YESTERDAY:
      return g_strdup_printf (value ? _ ("Its formula holds at the previous labelled event, %u.")
                                    : _ ("Its formula fails at the previous labelled event, %u."),
                              end);
    case NW_TEMPORAL_UNTIL:
    case NW_TEMPORAL_WEAK_UNTIL:
      return g_strdup_printf (
          value ? _ ("Its right side holds at position %u, and its left side until then.")
                : _ ("Its left side fails at position %u, before its right side has held."),
          end);
    case NW_TEMPORAL_SINCE:
      return g_strdup_printf (
          value ? _ ("Its right side holds at position %u, and its left side ever since.")
                : _ ("Its left side fails at position %u, and its right side has not held since."),
          end);
    case NW_TEMPORAL_RELEASE:
      return g_strdup_printf (
          value ? _ ("Its left side holds at position %u, and its right side up to there.")
                : _ ("Its right side fails at position %u, before its left side has released it."),
          end);
    default:
      return g_strdup_printf (value ? _ ("Its formula holds at position %u.")
                                    : _ ("Its formula fails at position %u."),
                              end);
    }
}

/* That what `F`, `O`, `U` or `S` waits for never comes. */
static char *
describe_absence (const NwReason *reason, const NwWord *word, gboolean is_past)
{
  const NwFormula *awaited = reason->formula->children[reason->formula->n_children - 1];
  const char *here =
      reason->position != NW_NONE ? nw_word_get_event (word, reason->position)->label : NULL;

  if (awaited->kind != NW_FORMULA_LABEL || awaited->name == NULL)
    return g_strdup (is_past ? _ ("What it looks back for holds at no labelled event up to here.")
                             : _ ("What it waits for holds at no labelled event from here on."));
  if (here != NULL)
    /* Translators: both are labels, as in: No “answer” comes after this “request”. */
    return g_strdup_printf (is_past ? _ ("No “%s” comes before this “%s”.")
                                    : _ ("No “%s” comes after this “%s”."),
                            awaited->name, here);
  if (reason->position == NW_NONE && !is_past)
    return g_strdup_printf (_ ("No “%s” ever comes."), awaited->name);

  return g_strdup_printf (
      is_past ? _ ("No “%s” comes up to here.") : _ ("No “%s” comes from here on."), awaited->name);
}

char *
nw_reason_compose_temporal_text (const NwReason *reason, const NwWord *word, guint end)
{
  const NwTemporal temporal = reason->formula->temporal;

  if (end != NW_NONE)
    return describe_decided (temporal, reason->value, end);

  switch (temporal)
    {
    case NW_TEMPORAL_SENTENCE:
      return g_strdup (_ ("There is no labelled event at all."));
    case NW_TEMPORAL_NEXT:
      return g_strdup (_ ("No labelled event comes after this one."));
    case NW_TEMPORAL_YESTERDAY:
      return g_strdup (_ ("No labelled event comes before this one."));
    case NW_TEMPORAL_ALWAYS:
      return g_strdup (reason->position == NW_NONE
                           ? _ ("Its formula holds at every labelled event.")
                           : _ ("Its formula holds at every labelled event from here on."));
    case NW_TEMPORAL_HISTORICALLY:
      return g_strdup (_ ("Its formula holds at every labelled event up to here."));
    case NW_TEMPORAL_WEAK_UNTIL:
      return g_strdup (_ ("Its left side holds to the end."));
    case NW_TEMPORAL_RELEASE:
      return g_strdup (_ ("Its right side holds to the end."));
    default:
      return describe_absence (reason, word,
                               temporal == NW_TEMPORAL_ONCE || temporal == NW_TEMPORAL_SINCE);
    }
}
