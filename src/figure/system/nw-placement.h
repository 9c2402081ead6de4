/* Automatic placement: a place for each state that the document gives none.
 *
 * Graphviz does it, as a subprocess with a time limit. If that is missing, fails or is too slow, a
 * built-in layout takes over, so only cancelling makes placement fail. */

#pragma once

#include <gio/gio.h>

#include "core/nw-system.h"

/* Whether every state of @system has a place. */
gboolean nw_system_is_placed (const NwSystem *system);

/* @system with every state placed, and the same indices. States that have a place keep it. This
 * blocks, and may be called from any thread. NULL if @cancellable was cancelled. */
NwSystem *nw_system_place (const NwSystem *system, GCancellable *cancellable, GError **error);

/* The same in a worker thread. */
void nw_system_place_async (const NwSystem *system, GCancellable *cancellable,
                            GAsyncReadyCallback callback, gpointer user_data);
NwSystem *nw_system_place_finish (GAsyncResult *result, GError **error);
