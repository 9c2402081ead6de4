#include "checker/nw-budget.h"

#include <glib/gi18n.h>
#include <sys/resource.h>
#include <unistd.h>

#define STEPS_BETWEEN_POLLS 4096
#define REPORT_INTERVAL (G_USEC_PER_SEC / 10)
#define MEBIBYTE ((gsize) 1 << 20)

G_DEFINE_QUARK (nw_check_error, nw_check_error)

gsize
nw_check_get_default_memory (void)
{
  gsize available = (gsize) sysconf (_SC_PHYS_PAGES) * (gsize) sysconf (_SC_PAGESIZE);
  g_autofree char *container_limit = NULL;
  struct rlimit address_space;
  guint64 limit;

  if (g_file_get_contents ("/sys/fs/cgroup/memory.max", &container_limit, NULL, NULL) &&
      g_ascii_string_to_unsigned (g_strchomp (container_limit), 10, 1, G_MAXSIZE, &limit, NULL))
    available = MIN (available, limit);

  if (getrlimit (RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY)
    available = MIN (available, address_space.rlim_cur);

  /* Leaves room for a second check, and for the desktop. */
  return available / 4;
}

NwBudget *
nw_budget_new (const NwCheckOptions *options)
{
  NwBudget *self = g_new0 (NwBudget, 1);

  if (options != NULL)
    self->options = *options;
  if (self->options.memory == 0)
    self->options.memory = nw_check_get_default_memory ();

  self->until_poll = STEPS_BETWEEN_POLLS;
  self->step_limit = G_MAXUINT64;
  self->progress.fraction = -1;
  self->phases = g_array_new (FALSE, FALSE, sizeof (NwPhaseStatistics));
  self->start_time = g_get_monotonic_time ();

  return self;
}

void
nw_budget_free (NwBudget *self)
{
  g_clear_error (&self->error);
  g_array_unref (self->phases);
  g_free (self);
}

static double
seconds_since (gint64 time)
{
  return (double) (g_get_monotonic_time () - time) / G_USEC_PER_SEC;
}

static void
report_progress (NwBudget *self)
{
  self->report_time = g_get_monotonic_time ();
  if (self->options.progress != NULL && self->progress.phase != NULL)
    self->options.progress (&self->progress, self->options.progress_data);
}

/* A phase that runs several times gets one entry, with its total time and its largest count. */
static void
end_phase (NwBudget *self)
{
  NwPhaseStatistics *entry = NULL;

  if (self->phase_key == NULL)
    return;

  for (guint i = 0; i < self->phases->len && entry == NULL; i++)
    if (g_str_equal (g_array_index (self->phases, NwPhaseStatistics, i).key, self->phase_key))
      entry = &g_array_index (self->phases, NwPhaseStatistics, i);

  if (entry == NULL)
    {
      const NwPhaseStatistics first = { .phase = self->progress.phase, .key = self->phase_key };

      g_array_append_val (self->phases, first);
      entry = &g_array_index (self->phases, NwPhaseStatistics, self->phases->len - 1);
    }

  entry->count = MAX (entry->count, self->progress.count);
  entry->seconds += seconds_since (self->phase_start_time);
  self->phase_key = NULL;
}

static void
switch_phase (NwBudget *self, const char *key, const char *name)
{
  end_phase (self);
  self->phase_key = key;
  self->phase_start_time = g_get_monotonic_time ();
  self->progress.phase = name;
  self->progress.count = 0;
}

gboolean
nw_budget_allows_shortening (const NwBudget *self)
{
  return !self->options.skips_shortening;
}

guint64
nw_budget_get_steps (const NwBudget *self)
{
  return self->steps + (self->error == NULL ? STEPS_BETWEEN_POLLS - self->until_poll : 0);
}

void
nw_budget_fail (NwBudget *self, NwCheckError code, const char *message)
{
  if (self->error != NULL)
    return;

  self->steps = nw_budget_get_steps (self);
  self->error = g_error_new_literal (NW_CHECK_ERROR, code, message);
  self->until_poll = -1;
}

void
nw_budget_give_up (NwBudget *self)
{
  nw_budget_fail (self, NW_CHECK_ERROR_TOO_LARGE, _ ("it would take too much work"));
}

static void
revive (NwBudget *self)
{
  g_clear_error (&self->error);
  self->until_poll = STEPS_BETWEEN_POLLS;
}

/* The main work finds its phase and its count of steps as it left them. */
static void
give_rival_a_turn (NwBudget *self)
{
  const NwProgress progress = self->progress;
  const char *phase_key = self->phase_key;
  const guint64 steps = self->steps;

  self->rival.next_turn *= 2;
  switch_phase (self, self->rival.key, self->rival.name);
  self->is_rivals_turn = TRUE;
  self->has_rival_won =
      self->rival.take_turn (self->rival.next_turn / 2, self->rival.data) && self->error == NULL;
  self->is_rivals_turn = FALSE;
  switch_phase (self, phase_key, progress.phase);

  self->progress = progress;
  self->steps = steps;
  if (self->error == NULL)
    self->until_poll = STEPS_BETWEEN_POLLS;
  if (self->has_rival_won)
    nw_budget_fail (self, NW_CHECK_ERROR_CANCELLED, "");
}

static gboolean
is_rival_due (const NwBudget *self)
{
  return self->rival.take_turn != NULL && !self->is_rivals_turn && self->error == NULL &&
         self->steps - self->race_start >= self->rival.next_turn;
}

gboolean
nw_budget_poll (NwBudget *self)
{
  if (self->error != NULL)
    return FALSE;

  self->steps = nw_budget_get_steps (self);
  self->until_poll = STEPS_BETWEEN_POLLS;

  if (g_get_monotonic_time () - self->report_time >= REPORT_INTERVAL)
    report_progress (self);

  if (g_cancellable_is_cancelled (self->options.cancellable))
    nw_budget_fail (self, NW_CHECK_ERROR_CANCELLED, _ ("the check was cancelled"));
  else if (self->options.timeout > 0 && seconds_since (self->start_time) >= self->options.timeout)
    {
      g_autofree char *message =
          g_strdup_printf (_ ("the time limit of %g s was reached"), self->options.timeout);

      nw_budget_fail (self, NW_CHECK_ERROR_TIME, message);
    }
  else if (self->steps >= self->step_limit)
    nw_budget_give_up (self);

  while (is_rival_due (self))
    give_rival_a_turn (self);

  return self->error == NULL;
}

void
nw_budget_skip (NwBudget *self, guint64 steps)
{
  self->steps += steps;
}

static gboolean
keep_going (gpointer budget)
{
  return nw_budget_poll (budget);
}

NwMeter
nw_budget_lend_meter (NwBudget *self)
{
  return (NwMeter){ .keep_going = keep_going, .user_data = self };
}

gboolean
nw_budget_claim (NwBudget *self, gsize bytes)
{
  if (bytes > self->options.memory - self->memory)
    {
      g_autofree char *message = g_strdup_printf (_ ("the memory limit of %u MiB was reached"),
                                                  (guint) (self->options.memory / MEBIBYTE));

      nw_budget_fail (self, NW_CHECK_ERROR_MEMORY, message);
      return FALSE;
    }

  self->memory += bytes;
  self->peak_memory = MAX (self->peak_memory, self->memory);
  return TRUE;
}

void
nw_budget_release (NwBudget *self, gsize bytes)
{
  g_assert (bytes <= self->memory);

  self->memory -= bytes;
}

void
nw_budget_reword (NwBudget *self, const char *message)
{
  g_autoptr (GError) old = self->error;

  self->error = g_error_new_literal (old->domain, old->code, message);
}

gboolean
nw_budget_check (const NwBudget *self, GError **error)
{
  if (self->error != NULL)
    g_propagate_error (error, g_error_copy (self->error));

  return self->error == NULL;
}

void
nw_budget_begin_attempt (NwBudget *self, guint64 steps)
{
  if (!g_uint64_checked_add (&self->step_limit, nw_budget_get_steps (self), steps))
    self->step_limit = G_MAXUINT64;
}

gboolean
nw_budget_end_attempt (NwBudget *self)
{
  const gboolean has_ended = self->error == NULL;

  self->step_limit = G_MAXUINT64;
  nw_budget_forgive (self);

  return has_ended;
}

gboolean
nw_budget_forgive (NwBudget *self)
{
  if (g_error_matches (self->error, NW_CHECK_ERROR, NW_CHECK_ERROR_TOO_LARGE) ||
      g_error_matches (self->error, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY))
    revive (self);

  return self->error == NULL;
}

void
nw_budget_begin_race (NwBudget *self, const NwRival *rival)
{
  self->rival = *rival;
  self->race_start = nw_budget_get_steps (self);
  self->has_rival_won = FALSE;
}

gboolean
nw_budget_end_race (NwBudget *self)
{
  /* Just when polls happen depends on the cache; which turns are due by now does not. */
  nw_budget_poll (self);

  self->rival.take_turn = NULL;
  if (self->has_rival_won)
    revive (self);

  return self->has_rival_won;
}

void
nw_budget_begin_phase (NwBudget *self, const char *key, const char *name)
{
  if (self->error != NULL || self->is_rivals_turn)
    return;

  switch_phase (self, key, name);
  report_progress (self);
  nw_budget_poll (self);
}

void
nw_budget_set_fraction (NwBudget *self, double fraction)
{
  if (!self->is_rivals_turn)
    self->progress.fraction = fraction;
}

void
nw_budget_set_bound (NwBudget *self, guint bound)
{
  self->progress.bound = bound;
}

void
nw_budget_report (NwBudget *self, NwResult *result)
{
  end_phase (self);

  result->seconds = seconds_since (self->start_time);
  result->peak_memory = self->peak_memory;
  result->phases = g_array_copy (self->phases);
  if (result->verdict == NW_VERDICT_UNKNOWN)
    nw_budget_check (self, &result->reason);
}
