/* Where a node formula holds, found in another thread. */

#pragma once

#include "logic/nw-evaluate.h"

void nw_position_search_async (const NwFormula *node, const NwWord *word, GCancellable *cancellable,
                               GAsyncReadyCallback callback, gpointer user_data);

/* Fails with G_IO_ERROR_CANCELLED whenever it was cancelled, even after the work was done. */
NwPositionSet *nw_position_search_finish (GAsyncResult *result, GError **error);

/* The next member of @found after @cursor, or the last one before it, going round at the ends.
 * NW_NONE if there is none. */
guint nw_position_search_step (const NwPositionSet *found, guint cursor, gboolean is_forward);
