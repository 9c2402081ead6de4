#include "app/common/nw-job.h"

typedef struct
{
  GCancellable **slot;
  const NwJobClass *class;
  gpointer input;
  gpointer owner;
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  if (job->class->free_input != NULL)
    job->class->free_input (job->input);
  g_free (job);
}

static void
run (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  GError *error = NULL;
  gpointer result = job->class->work (job->input, cancellable, &error);

  if (result != NULL)
    g_task_return_pointer (task, result, job->class->free_result);
  else
    g_task_return_error (task, error);
}

static void
on_finished (GObject *source, GAsyncResult *task, gpointer data)
{
  const Job *job = data;
  g_autoptr (GError) error = NULL;
  gpointer result;

  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (task))))
    return;

  result = g_task_propagate_pointer (G_TASK (task), &error);
  g_clear_object (job->slot);
  job->class->finish (job->owner, result, error);
}

void
nw_job_start (GCancellable **slot, const NwJobClass *class, gpointer input, gpointer owner)
{
  Job *job = g_new (Job, 1);
  g_autoptr (GTask) task = NULL;

  *job = (Job){ slot, class, input, owner };

  task = g_task_new (NULL, nw_cancellable_renew (slot), on_finished, job);
  g_task_set_task_data (task, job, free_job);
  g_task_run_in_thread (task, run);
}
