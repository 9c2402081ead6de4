/* One piece of the checker's work, done in a thread on immutable values. Everything here, the
 * callbacks too, happens in the main thread. */

#pragma once

#include "checker/nw-scheduler.h"

typedef enum
{
  NW_JOB_CHECK,
  NW_JOB_LEAST_BOUND,
  NW_JOB_FOLLOW_UP, /* finds the coverage of a result, and examines it */
} NwJobKind;

typedef struct
{
  NwJobKind kind;
  const NwQuery *query;
  const NwResult *result; /* to follow up; else NULL */
  double timeout;         /* as in NwCheckOptions */
  gsize memory;
  NwScheduler *scheduler;

  void (*on_progress) (const NwProgress *progress, gpointer user_data);

  /* The job is gone once this returns. */
  void (*on_done) (const NwResult *result, NwCoverage coverage, gpointer user_data);
  gpointer user_data;
} NwJobRequest;

typedef struct _NwCheckJob NwCheckJob;

/* The job frees itself. */
NwCheckJob *nw_check_job_start (const NwJobRequest *request);

/* Makes the job end soon, with the verdict "unknown". */
void nw_check_job_cancel (NwCheckJob *self);

/* Cancels the job, which makes no more callbacks and must not be used again. */
void nw_check_job_abandon (NwCheckJob *self);
