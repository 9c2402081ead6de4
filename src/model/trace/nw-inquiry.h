/* Why a sentence of either logic holds or fails on a word, found in other threads. Each *_finish()
 * fails with G_IO_ERROR_CANCELLED whenever it was cancelled, even after the work was done. */

#pragma once

#include "checker/nw-mso-word.h"
#include "logic/nw-explanation.h"

typedef struct
{
  gboolean holds;
  guint culprit; /* the position to look at first, or NW_NONE */

  /* For LCPDL. */
  const NwReason *root;
  const NwReason *focus;

  /* For MSO: NwBinding, the values that witness or refute the leading quantifiers. */
  GArray *bindings;
} NwInquiry;

void nw_inquiry_start_async (const NwFormula *sentence, const NwWord *word,
                             GCancellable *cancellable, GAsyncReadyCallback callback,
                             gpointer user_data);
NwInquiry *nw_inquiry_start_finish (GAsyncResult *result, GError **error);

NwInquiry *nw_inquiry_ref (NwInquiry *self);
void nw_inquiry_unref (NwInquiry *self);

/* Finds the children of @reason, as an array of const NwReason pointers that belong to @self. */
void nw_inquiry_open_async (NwInquiry *self, const NwReason *reason, GCancellable *cancellable,
                            GAsyncReadyCallback callback, gpointer user_data);
GPtrArray *nw_inquiry_open_finish (GAsyncResult *result, GError **error);

/* The same, but blocking. For a lead there is nothing left to wait for. */
GPtrArray *nw_inquiry_open (NwInquiry *self, const NwReason *reason);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwInquiry, nw_inquiry_unref)
