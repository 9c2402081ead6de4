#include "checker/nw-scheduler.h"
#include "syntax/nw-spec.h"

#define WIDTH 8
#define WHOLE ((gsize) 64 << 20)

static GMutex lock;
static gsize in_use;
static gsize most_in_use;
static int n_holding;

static NwResult *
decide_trivially (const NwCheckOptions *options)
{
  g_autoptr (NwSpec) spec = nw_spec_parse ("pdl yes = E true\ncheck c: sat yes bound 0\n");

  return nw_check_run (nw_spec_find (spec, "c")->check.query, options);
}

static void
count_memory (gssize change)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);

  in_use += change;
  most_in_use = MAX (most_in_use, in_use);
}

static NwResult *
decide_greedily (const NwQuery *query, const NwCheckOptions *options)
{
  NwCheckOptions own = *options;
  NwResult *result;

  if (options->memory < WHOLE)
    own.memory = 1;

  count_memory ((gssize) options->memory);
  g_thread_yield ();
  result = decide_trivially (&own);
  count_memory (-(gssize) options->memory);

  return result;
}

static gpointer
run_greedy_checks (gpointer scheduler)
{
  for (guint i = 0; i < 10; i++)
    {
      g_autoptr (NwResult) result =
          nw_scheduler_decide (scheduler, decide_greedily, NULL, &(NwCheckOptions){ 0 });

      g_assert_cmpint (result->verdict, ==, NW_VERDICT_SATISFIABLE);
    }

  return NULL;
}

static void
test_a_share_never_decides_the_verdict (void)
{
  g_autoptr (NwScheduler) scheduler = nw_scheduler_new (WIDTH, WHOLE);
  GThread *threads[WIDTH];

  for (guint i = 0; i < WIDTH; i++)
    threads[i] = g_thread_new ("check", run_greedy_checks, scheduler);
  for (guint i = 0; i < WIDTH; i++)
    g_thread_join (threads[i]);

  g_assert_cmpuint (most_in_use, >=, WHOLE);
  g_assert_cmpuint (most_in_use, <=, 2 * WHOLE);
}

static void
test_a_given_limit_stands (void)
{
  g_autoptr (NwScheduler) scheduler = nw_scheduler_new (WIDTH, WHOLE);
  g_autoptr (NwResult) result =
      nw_scheduler_decide (scheduler, decide_greedily, NULL, &(NwCheckOptions){ .memory = 1000 });

  g_assert_error (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY);
}

/* Keeps its memory while it asks for more, so that the third of these must wait for ever. */
static NwResult *
decide_after_another (const NwQuery *query, const NwCheckOptions *options)
{
  if (g_cancellable_is_cancelled (options->cancellable))
    return decide_trivially (&(NwCheckOptions){ .cancellable = options->cancellable });

  g_atomic_int_inc (&n_holding);
  return nw_scheduler_decide (options->progress_data, decide_after_another, query,
                              &(NwCheckOptions){ .cancellable = options->cancellable,
                                                 .progress_data = options->progress_data });
}

static gpointer
cancel_once_full (gpointer cancellable)
{
  while (g_atomic_int_get (&n_holding) < 2)
    g_thread_yield ();
  g_cancellable_cancel (cancellable);

  return NULL;
}

static void
test_waiting_can_be_cancelled (void)
{
  g_autoptr (NwScheduler) scheduler = nw_scheduler_new (2, WHOLE);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  GThread *canceller = g_thread_new ("cancel", cancel_once_full, cancellable);
  g_autoptr (NwResult) result = nw_scheduler_decide (
      scheduler, decide_after_another, NULL,
      &(NwCheckOptions){ .cancellable = cancellable, .progress_data = scheduler });

  g_thread_join (canceller);
  g_assert_error (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_CANCELLED);
  g_assert_cmpint (n_holding, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scheduler/share", test_a_share_never_decides_the_verdict);
  g_test_add_func ("/scheduler/given-limit", test_a_given_limit_stands);
  g_test_add_func ("/scheduler/cancel", test_waiting_can_be_cancelled);

  return g_test_run ();
}
