#include "cli/nw-check-pool.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"

#define PROGRESS_INTERVAL (150 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  NwCheckPool *pool;
  NwOutcome outcome;   /* its result is set under the pool's lock, and last */
  NwProgress progress; /* under the lock */
  gboolean needs_room; /* whether it ran out of its share of memory, and waits to run alone */
} Job;

struct _NwCheckPool
{
  NwCheckPlan plan;
  NwCheckOptions options;
  Job *jobs;
  guint n_jobs;
  GPtrArray *threads;

  GMutex lock;
  GCond job_ended;
  guint n_started;
  guint n_ended;
  guint n_working;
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

  return nw_check_find_coverage (job->outcome.query, &options);
}

/* Without a memory limit, the job gets its share of the default among @n_sharers. */
static void
run_job (Job *job, guint n_sharers)
{
  NwCheckPool *pool = job->pool;
  NwCheckOptions options = get_options (job);
  const gboolean shares = options.memory == 0 && n_sharers > 1;
  g_autoptr (NwResult) result = NULL;

  if (shares)
    options.memory = nw_check_get_default_memory () / n_sharers;

  result = pool->plan.seeks_least_bound ? nw_check_find_least_bound (job->outcome.query, &options)
                                        : nw_check_run (job->outcome.query, &options);

  job->needs_room =
      shares && g_error_matches (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY);
  if (job->needs_room)
    return;

  job->outcome.coverage = find_coverage (job, result, options);

  g_mutex_lock (&pool->lock);
  job->outcome.result = g_steal_pointer (&result);
  pool->n_ended++;
  g_cond_signal (&pool->job_ended);
  g_mutex_unlock (&pool->lock);
}

/* NULL once all have started; @is_last then says whether no other thread is still at work. */
static Job *
take_job (NwCheckPool *self, gboolean *is_last)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (self->n_started < self->n_jobs)
    return &self->jobs[self->n_started++];

  *is_last = --self->n_working == 0;
  return NULL;
}

static gpointer
work (gpointer data)
{
  NwCheckPool *self = data;
  gboolean is_last = FALSE;
  Job *job;

  while ((job = take_job (self, &is_last)) != NULL)
    run_job (job, self->plan.n_threads);

  /* A second try with all the memory keeps verdicts from depending on --jobs. */
  for (guint i = 0; is_last && i < self->n_jobs; i++)
    if (self->jobs[i].needs_room)
      run_job (&self->jobs[i], 1);

  return NULL;
}

NwCheckPool *
nw_check_pool_new (const GPtrArray *checks, const NwCheckPlan *plan)
{
  NwCheckPool *self = g_new0 (NwCheckPool, 1);
  const guint n_wanted = plan->n_threads > 0 ? plan->n_threads : g_get_num_processors ();

  self->plan = *plan;
  self->plan.n_threads = MIN (n_wanted, checks->len);
  self->options = nw_limits_get_options ();
  self->options.cache = nw_grammar_cache_new ();
  self->jobs = g_new0 (Job, checks->len);
  self->n_jobs = checks->len;
  self->threads = g_ptr_array_new ();
  self->n_working = self->plan.n_threads;
  g_mutex_init (&self->lock);
  g_cond_init (&self->job_ended);

  for (guint i = 0; i < checks->len; i++)
    {
      const NwDeclaration *declaration = checks->pdata[i];
      NwQuery query = *declaration->check.query;

      if (plan->bound != NW_NONE)
        query.bound = plan->bound;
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

  nw_grammar_cache_free (self->options.cache);
  g_ptr_array_unref (self->threads);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->job_ended);
  g_free (self->jobs);
  g_free (self);
}
