#include "checker/nw-spelling.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-letters.h"

#define SEPARATORS " \t,"

static gboolean
has_label (const NwSystem *system, const char *start, gsize length)
{
  for (guint i = 0; i < system->n_transitions; i++)
    {
      const char *label = system->transitions[i].event.label;

      if (label != NULL && strlen (label) == length && memcmp (label, start, length) == 0)
        return TRUE;
    }

  return FALSE;
}

/* The length of the longest label that @text starts with and that a separator or the end follows.
 */
static gsize
match_label (const NwSystem *system, const char *text)
{
  gsize longest = 0;

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const char *label = system->transitions[i].event.label;

      if (label != NULL && g_str_has_prefix (text, label) &&
          strchr (SEPARATORS, text[strlen (label)]) != NULL)
        longest = MAX (longest, strlen (label));
    }

  return longest;
}

static gsize
measure_character (const char *text)
{
  return (gsize) (g_utf8_next_char (text) - text);
}

static gboolean
is_spelt_in_labels (const NwSystem *system, const char *start, gsize length)
{
  for (const char *at = start; at < start + length; at = g_utf8_next_char (at))
    if (!has_label (system, at, measure_character (at)))
      return FALSE;

  return TRUE;
}

static void
add_letter (GPtrArray *letters, const char *start, gsize length)
{
  g_autofree char *letter = g_strndup (start, length);

  g_ptr_array_add (letters, (gpointer) g_intern_string (letter));
}

GPtrArray *
nw_spelling_split (const char *text, const NwSystem *system)
{
  g_autofree char *composed = g_utf8_normalize (text, -1, G_NORMALIZE_NFC);
  GPtrArray *letters = g_ptr_array_new ();
  const char *at = composed;

  while (*at != '\0')
    {
      const gsize label_length = match_label (system, at);
      const gsize length = label_length > 0 ? label_length : strcspn (at, SEPARATORS);
      const char *end = at + length;

      if (label_length == 0 && is_spelt_in_labels (system, at, length))
        for (; at < end; at = g_utf8_next_char (at))
          add_letter (letters, at, measure_character (at));
      else
        add_letter (letters, at, length);

      at = *end != '\0' ? end + 1 : end;
    }

  return letters;
}

char *
nw_spelling_explain_rejection (const NwSystem *system, const GPtrArray *letters, guint n_read)
{
  const char *letter = n_read < letters->len ? g_ptr_array_index (letters, n_read) : NULL;

  if (system->initial == NW_NONE)
    return g_strdup (_ ("The system has no initial state."));
  if (letter == NULL)
    return g_strdup (_ ("No run that reads it ends in a final state."));
  if (!has_label (system, letter, strlen (letter)))
    return g_strdup_printf (_ ("No transition has the label “%s”."), letter);

  return g_strdup_printf (_ ("No run can read letter %u, “%s”."), n_read + 1, letter);
}

NwResult *
nw_spelling_decide (const NwQuery *query, NwBudget *budget)
{
  NwResult *result = nw_result_new (NW_UNBOUNDED);
  g_autoptr (GPtrArray) letters = nw_spelling_split (query->input, query->system);
  g_autoptr (NwLettersAnswer) answer = NULL;

  nw_budget_set_bound (budget, NW_UNBOUNDED);
  answer =
      nw_letters_search (query->system, (const char *const *) letters->pdata, letters->len, budget);
  if (answer == NULL)
    return result;

  result->verdict = nw_query_kind_get_verdict (query->kind, answer->is_accepted);
  result->coverage = NW_COVERAGE_COMPLETE;
  if (!answer->is_accepted)
    result->rejection =
        nw_spelling_explain_rejection (query->system, letters, answer->n_letters_read);
  else if (answer->length > 0 && answer->length <= NW_MAX_MEASURED_LENGTH)
    {
      result->length = answer->length;
      result->witness = g_steal_pointer (&answer->word);
      result->transitions = g_steal_pointer (&answer->transitions);
    }

  return result;
}
