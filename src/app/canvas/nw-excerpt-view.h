/* A diagram to look at and not to edit: an excerpt of a system, laid out afresh in the background.
 * That of a run follows the trace's cursor.
 *
 * Signal "state-chosen" (guint): a state was clicked; the index is that in the whole system. */

#pragma once

#include "app/scene/nw-scene-view.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_EXCERPT_VIEW (nw_excerpt_view_get_type ())
G_DECLARE_FINAL_TYPE (NwExcerptView, nw_excerpt_view, NW, EXCERPT_VIEW, NwSceneView)

/* Whether @system has too many states to follow a run in all of it. */
gboolean nw_system_is_large (const NwSystem *system);

NwExcerptView *nw_excerpt_view_new (NwTrace *trace);

/* @run must have a system. It follows the cursor while its word is the trace's. */
void nw_excerpt_view_show_run (NwExcerptView *self, const NwRun *run, gboolean shows_whole);

void nw_excerpt_view_show_around (NwExcerptView *self, const NwSystem *system, guint state);
void nw_excerpt_view_clear (NwExcerptView *self);

/* Selects and scrolls to a state or transition of @system, which is the whole system or an edited
 * version of it. FALSE if it is left out. */
gboolean nw_excerpt_view_go_to (NwExcerptView *self, const NwSystem *system, NwTag tag);

/* The excerpt with its places, or NULL while it is being laid out. */
const NwSystem *nw_excerpt_view_get_placed_system (NwExcerptView *self);
