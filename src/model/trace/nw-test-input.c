#include "model/trace/nw-test-input.h"

#include "checker/nw-spelling.h"
#include "checker/unbounded/nw-letters.h"

#define TIMEOUT_SECONDS 30

typedef struct
{
  char *text;
  const char *system_name;
  NwSystem *system;
} Trial;

static void
try_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Trial *trial = data;
  const NwCheckOptions options = { .timeout = TIMEOUT_SECONDS, .cancellable = cancellable };
  g_autoptr (GPtrArray) letters = nw_spelling_split (trial->text, trial->system);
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
    answer->reason = nw_spelling_explain_rejection (trial->system, letters, found->n_letters_read);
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
