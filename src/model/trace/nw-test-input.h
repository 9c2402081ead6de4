/* Test inputs, tried on a system in another thread. */

#pragma once

#include "checker/nw-check.h"
#include "model/trace/nw-run.h"

typedef struct
{
  gboolean is_accepted;
  char *reason; /* a translated sentence that says why not; NULL if it is accepted */

  /* An accepting run, or else one that reads as much as any can. NULL if that is too long, or the
   * system has no initial state. */
  NwRun *run;
} NwTestAnswer;

void nw_test_input_try_async (const char *text, const char *system_name, const NwSystem *system,
                              GCancellable *cancellable, GAsyncReadyCallback callback,
                              gpointer user_data);

/* Fails in NW_CHECK_ERROR at a limit, and with G_IO_ERROR_CANCELLED whenever it was cancelled. */
NwTestAnswer *nw_test_input_try_finish (GAsyncResult *result, GError **error);

void nw_test_answer_free (NwTestAnswer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTestAnswer, nw_test_answer_free)
