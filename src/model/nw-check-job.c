#include "model/nw-check-job.h"

struct _NwCheckJob
{
  NwJobRequest request;
  NwQuery *query;
  GCancellable *cancellable;
  gboolean is_silent; /* in the main thread only */

  GMutex lock; /* guards the next two */
  NwProgress progress;
  gboolean is_report_pending;

  NwResult *result;
  NwCoverage coverage;
};

static void
job_clear (gpointer data)
{
  NwCheckJob *self = data;

  nw_query_unref (self->query);
  g_object_unref (self->cancellable);
  g_mutex_clear (&self->lock);
  g_clear_pointer (&self->result, nw_result_unref);
}

static void
job_unref (gpointer data)
{
  g_atomic_rc_box_release_full (data, job_clear);
}

static gboolean
report_progress (gpointer data)
{
  NwCheckJob *self = data;
  NwProgress progress;

  g_mutex_lock (&self->lock);
  progress = self->progress;
  self->is_report_pending = FALSE;
  g_mutex_unlock (&self->lock);

  if (!self->is_silent)
    self->request.on_progress (&progress, self->request.user_data);

  return G_SOURCE_REMOVE;
}

/* However fast the checker reports, the main loop has at most one callback waiting. */
static void
on_progress_in_thread (const NwProgress *progress, gpointer data)
{
  NwCheckJob *self = data;
  gboolean was_pending;

  g_mutex_lock (&self->lock);
  self->progress = *progress;
  was_pending = self->is_report_pending;
  self->is_report_pending = TRUE;
  g_mutex_unlock (&self->lock);

  if (!was_pending)
    g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, report_progress, g_atomic_rc_box_acquire (self),
                     job_unref);
}

static void
run_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  NwCheckJob *self = data;
  NwCheckOptions options = {
    .timeout = self->request.timeout,
    .memory = self->request.memory,
    .cancellable = self->cancellable,
    .progress = self->request.on_progress != NULL ? on_progress_in_thread : NULL,
    .progress_data = self,
  };

  if (self->request.kind == NW_JOB_FOLLOW_UP)
    {
      g_autoptr (NwResult) verdict = self->result;

      self->coverage =
          verdict->coverage != NW_COVERAGE_UNDETERMINED
              ? verdict->coverage
              : nw_scheduler_find_coverage (self->request.scheduler, self->query, &options);
      self->result =
          nw_scheduler_examine (self->request.scheduler, verdict, self->query, TRUE, &options);
    }
  else
    {
      self->result = nw_scheduler_decide (
          self->request.scheduler,
          self->request.kind == NW_JOB_LEAST_BOUND ? nw_check_find_least_bound : nw_check_run,
          self->query, &options);
      self->coverage = self->result->coverage;
    }

  g_clear_pointer (&self->request.scheduler, nw_scheduler_unref);
  g_task_return_boolean (task, TRUE);
}

static void
on_thread_done (GObject *source, GAsyncResult *result, gpointer data)
{
  NwCheckJob *self = data;

  if (self->is_silent)
    return;

  /* A last report of progress may still be waiting. */
  self->is_silent = TRUE;
  self->request.on_done (self->result, self->coverage, self->request.user_data);
}

NwCheckJob *
nw_check_job_start (const NwJobRequest *request)
{
  NwCheckJob *self = g_atomic_rc_box_new0 (NwCheckJob);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_thread_done, self);

  self->request = *request;
  self->request.scheduler = nw_scheduler_ref (request->scheduler);
  self->query = nw_query_ref (request->query);
  self->result = request->result != NULL ? nw_result_ref (request->result) : NULL;
  self->cancellable = g_cancellable_new ();
  g_mutex_init (&self->lock);

  g_task_set_task_data (task, self, job_unref);
  g_task_run_in_thread (task, run_in_thread);

  return self;
}

void
nw_check_job_cancel (NwCheckJob *self)
{
  g_cancellable_cancel (self->cancellable);
}

void
nw_check_job_abandon (NwCheckJob *self)
{
  self->is_silent = TRUE;
  nw_check_job_cancel (self);
}
