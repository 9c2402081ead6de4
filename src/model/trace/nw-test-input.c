#include "model/trace/nw-test-input.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-letters.h"

#define SEPARATORS " \t,"
#define TIMEOUT_SECONDS 30

typedef struct
{
  char *text;
  const char *system_name;
  NwSystem *system;
} Trial;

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
nw_test_input_split (const char *text, const NwSystem *system)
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

static char *
explain_rejection (const NwSystem *system, const GPtrArray *letters, guint n_read)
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

static void
try_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Trial *trial = data;
  const NwCheckOptions options = { .timeout = TIMEOUT_SECONDS, .cancellable = cancellable };
  g_autoptr (GPtrArray) letters = nw_test_input_split (trial->text, trial->system);
  GError *error = NULL;
  g_autoptr (NwLettersAnswer) found = nw_letters_decide (
      trial->system, (const char *const *) letters->pdata, letters->len, &options, &error);
  NwTestAnswer *answer;

  if (found == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  answer = g_new0 (NwTestAnswer, 1);
  answer->is_accepted = found->is_accepted;
  if (!found->is_accepted)
    answer->reason = explain_rejection (trial->system, letters, found->n_letters_read);
  if (found->word != NULL)
    answer->run = nw_run_new (&(NwRun){ .origin = NW_RUN_SIMULATION,
                                        .word = found->word,
                                        .system_name = trial->system_name,
                                        .system = trial->system,
                                        .transitions = found->transitions,
                                        .bound = NW_UNBOUNDED });

  g_task_return_pointer (task, answer, (GDestroyNotify) nw_test_answer_free);
}

static void
trial_free (gpointer data)
{
  Trial *trial = data;

  g_free (trial->text);
  nw_system_unref (trial->system);
  g_free (trial);
}

void
nw_test_input_try_async (const char *text, const char *system_name, const NwSystem *system,
                         GCancellable *cancellable, GAsyncReadyCallback callback,
                         gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Trial *trial = g_new (Trial, 1);

  *trial = (Trial){ g_strdup (text), g_intern_string (system_name), nw_system_ref (system) };
  g_task_set_task_data (task, trial, trial_free);
  g_task_run_in_thread (task, try_in_thread);
}

NwTestAnswer *
nw_test_input_try_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

void
nw_test_answer_free (NwTestAnswer *self)
{
  g_clear_pointer (&self->run, nw_run_unref);
  g_free (self->reason);
  g_free (self);
}
