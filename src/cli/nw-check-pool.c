#include "cli/nw-check-pool.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"
#include "checker/nw-scheduler.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"

#define PROGRESS_INTERVAL (150 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  NwCheckPool *pool;
  NwOutcome outcome;   /* its result is set under the pool's lock, and last */
  NwProgress progress; /* under the lock */
} Job;

struct _NwCheckPool
{
  NwCheckPlan plan;
  NwCheckOptions options;
  NwScheduler *scheduler;
  Job *jobs;
  guint n_jobs;
  GPtrArray *threads;

  GMutex lock;
  GCond job_ended;
  guint n_started;
  guint n_ended;
};

static void
note_progress (const NwProgress *progress, gpointer user_data)
{
  Job *job = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&job->pool->lock);

  job->progress = *progress;
}

/* The command line's limits come before those in the document. */
static NwCheckOptions
get_options (Job *job)
{
  const NwCheckDeclaration *check = &job->outcome.declaration->check;
  NwCheckOptions options = job->pool->options;

  if (options.timeout == 0)
    options.timeout = check->timeout;
  if (options.memory == 0)
    options.memory = (gsize) check->memory << 20;
  options.progress = note_progress;
  options.progress_data = job;

  return options;
}

static NwCoverage
find_coverage (const Job *job, const NwResult *result, NwCheckOptions options)
{
  const NwCheckPlan *plan = &job->pool->plan;

  if (!plan->finds_coverage || plan->seeks_least_bound || result->verdict == NW_VERDICT_UNKNOWN ||
      result->coverage != NW_COVERAGE_UNDETERMINED)
    return result->coverage;

  if (options.timeout > 0)
    options.timeout = MAX (options.timeout - result->seconds, G_MINDOUBLE);

  return nw_scheduler_find_coverage (job->pool->scheduler, job->outcome.query, &options);
}

static void
run_job (Job *job)
{
  NwCheckPool *pool = job->pool;
  const NwCheckOptions options = get_options (job);
  g_autoptr (NwResult) result = nw_scheduler_decide (
      pool->scheduler, pool->plan.seeks_least_bound ? nw_check_find_least_bound : nw_check_run,
      job->outcome.query, &options);
  NwQuery answered = *job->outcome.query;
  NwResult *examined;

  answered.bound = result->bound;
  examined = nw_scheduler_examine (pool->scheduler, result, &answered, FALSE, &options);
  job->outcome.coverage = find_coverage (job, result, options);

  g_mutex_lock (&pool->lock);
  job->outcome.result = examined;
  pool->n_ended++;
  g_cond_signal (&pool->job_ended);
  g_mutex_unlock (&pool->lock);
}

/* NULL once all have started. */
static Job *
take_job (NwCheckPool *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  return self->n_started < self->n_jobs ? &self->jobs[self->n_started++] : NULL;
}

static gpointer
work (gpointer pool)
{
  Job *job;

  while ((job = take_job (pool)) != NULL)
    run_job (job);

  return NULL;
}

NwCheckPool *
nw_check_pool_new (const GPtrArray *checks, const NwCheckPlan *plan)
{
  NwCheckPool *self = g_new0 (NwCheckPool, 1);
  const guint n_wanted = plan->n_threads > 0 ? plan->n_threads : nw_scheduler_get_default_width ();

  self->plan = *plan;
  self->plan.n_threads = MIN (n_wanted, checks->len);
  self->options = nw_limits_get_options ();
  self->scheduler = nw_scheduler_new (self->plan.n_threads, nw_check_get_default_memory ());
  self->jobs = g_new0 (Job, checks->len);
  self->n_jobs = checks->len;
  self->threads = g_ptr_array_new ();
  g_mutex_init (&self->lock);
  g_cond_init (&self->job_ended);

  for (guint i = 0; i < checks->len; i++)
    {
      const NwDeclaration *declaration = checks->pdata[i];
      NwQuery query = *declaration->check.query;

      if (plan->bound != NW_NONE)
        query.bound = plan->bound;
      query.decides_scheme = nw_scheme_is_decided_by (plan->scheme, &query);
      self->jobs[i] = (Job){ self, { declaration, nw_query_new (&query) } };
    }

  for (guint i = 0; i < self->plan.n_threads; i++)
    g_ptr_array_add (self->threads, g_thread_new ("check", work, self));

  return self;
}

/* Call it under the lock. */
static char *
describe_progress (const NwCheckPool *self, const Job *job)
{
  const char *name = job->outcome.declaration->name;
  g_autofree char *progress = NULL;

  if (job->progress.phase == NULL)
    return NULL;

  progress = nw_describe_progress (&job->progress);
  if (job->progress.bound == NW_UNBOUNDED)
    return g_strdup_printf ("[%u/%u] %s: %s", self->n_ended, self->n_jobs, name, progress);

  /* Translators: checks done, checks in all, a check's name, its bound, and what it is doing. */
  return g_strdup_printf (_ ("[%u/%u] %s, bound %u: %s"), self->n_ended, self->n_jobs, name,
                          job->progress.bound, progress);
}

const NwOutcome *
nw_check_pool_wait (NwCheckPool *self, guint index)
{
  const Job *job = &self->jobs[index];
  gint64 next_report = g_get_monotonic_time () + PROGRESS_INTERVAL;

  g_mutex_lock (&self->lock);
  while (job->outcome.result == NULL)
    if (!g_cond_wait_until (&self->job_ended, &self->lock, next_report))
      {
        g_autofree char *status = describe_progress (self, job);

        /* A stopped terminal must not hold the checks up. */
        g_mutex_unlock (&self->lock);
        nw_output_set_status (status);
        g_mutex_lock (&self->lock);
        next_report = g_get_monotonic_time () + PROGRESS_INTERVAL;
      }
  g_mutex_unlock (&self->lock);
  nw_output_set_status (NULL);

  return &job->outcome;
}

void
nw_check_pool_free (NwCheckPool *self)
{
  g_mutex_lock (&self->lock);
  if (self->n_ended < self->n_jobs)
    g_cancellable_cancel (self->options.cancellable);
  g_mutex_unlock (&self->lock);

  for (guint i = 0; i < self->threads->len; i++)
    g_thread_join (self->threads->pdata[i]);

  for (guint i = 0; i < self->n_jobs; i++)
    {
      nw_query_unref ((NwQuery *) self->jobs[i].outcome.query);
      nw_result_unref ((NwResult *) self->jobs[i].outcome.result);
    }

  nw_scheduler_unref (self->scheduler);
  g_ptr_array_unref (self->threads);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->job_ended);
  g_free (self->jobs);
  g_free (self);
}
