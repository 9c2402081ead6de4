#pragma once

#include <time.h>

static inline double
read_clock_ms (clockid_t clock)
{
  struct timespec now;

  clock_gettime (clock, &now);

  return (double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6;
}

/* Processor time, which a busy machine disturbs less than it does the clock on the wall. */
static inline double
read_process_ms (void)
{
  return read_clock_ms (CLOCK_PROCESS_CPUTIME_ID);
}

static inline double
read_thread_ms (void)
{
  return read_clock_ms (CLOCK_THREAD_CPUTIME_ID);
}

static inline int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}
