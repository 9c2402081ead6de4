/* Work for a widget, done in another thread. */

#pragma once

#include "model/nw-cancellable.h"

typedef struct
{
  /* In the other thread. Gives a result, or NULL with an error. */
  gpointer (*work) (gconstpointer input, GCancellable *cancellable, GError **error);
  GDestroyNotify free_input; /* or NULL */
  GDestroyNotify free_result;

  /* In the main thread, unless the job was stopped. Takes the result. */
  void (*finish) (gpointer owner, gpointer result, const GError *error);
} NwJobClass;

/* Stops the job in @slot, if any, and starts this one there, taking @input. The slot is NULL again
 * by the time the job finishes. @owner must stop its job, with nw_cancellable_end(), before it
 * goes. */
void nw_job_start (GCancellable **slot, const NwJobClass *class, gpointer input, gpointer owner);
