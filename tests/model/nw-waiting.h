/* Waiting for what the model does in the background. */

#pragma once

#include <glib.h>

/* Runs the main loop until @condition holds. The test's own time limit ends a hopeless wait. */
#define NW_WAIT_UNTIL(condition)                                                                   \
  while (!(condition))                                                                             \
  nw_wait_a_moment ()

static inline void
nw_wait_a_moment (void)
{
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (1000);
}

/* Runs the main loop for longer than any of the model's delays, to see that nothing happens. */
static inline void
nw_wait_out_delays (void)
{
  gint64 end = g_get_monotonic_time () + G_TIME_SPAN_SECOND;

  NW_WAIT_UNTIL (g_get_monotonic_time () > end);
  while (g_main_context_iteration (NULL, FALSE))
    continue;
}

/* A signal handler, connected swapped, that counts. */
static inline void
nw_count_signal (guint *count)
{
  (*count)++;
}
