/* Waiting for what the model does in the background. */

#pragma once

#include "model/nw-delay.h"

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

/* Skips the model's delays, and gives threads a moment, to see that nothing comes of them. */
static inline void
nw_wait_out_delays (void)
{
  const gint64 end = g_get_monotonic_time () + 50 * G_TIME_SPAN_MILLISECOND;

  NW_WAIT_UNTIL ((nw_delay_skip_all (), g_get_monotonic_time () > end));
  while (g_main_context_iteration (NULL, FALSE))
    continue;
}

/* A signal handler, connected swapped, that counts. */
static inline void
nw_count_signal (guint *count)
{
  (*count)++;
}
