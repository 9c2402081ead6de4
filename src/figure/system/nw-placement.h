/* Automatic placement: a place for each state that the document gives none.
 *
 * Graphviz does it, as a subprocess with a time limit. If that is missing, fails or is too slow, a
 * built-in layout takes over, so only cancelling makes placement fail. */

#pragma once

#include <gio/gio.h>

#include "core/nw-system.h"
#include "figure/scene/nw-geometry.h"

/* Automatic places, and those that the editor snaps to, are multiples of this. */
#define NW_GRID_PITCH 10.0

NwPoint nw_point_snap_to_grid (NwPoint point);

/* Whether every state of @system that is shown has a place. */
gboolean nw_system_is_placed (const NwSystem *system);

/* @system with one of @places for each state that is shown; or, if that is NULL, with no places for
 * states or labels, and no bends. */
NwSystem *nw_system_with_places (const NwSystem *system, const NwPoint *places);

/* @system with every state placed, and the same indices. States that have a place keep it. This
 * blocks, and may be called from any thread. NULL if @cancellable was cancelled. */
NwSystem *nw_system_place (const NwSystem *system, GCancellable *cancellable, GError **error);

/* The same with the built-in layout alone, which is quick. */
NwSystem *nw_system_place_plainly (const NwSystem *system, GCancellable *cancellable,
                                   GError **error);
