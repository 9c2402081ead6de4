/* The trace's nested word, with the timeline of its states and stacks, the cursor and the findings.
 *
 * Property "shows-timeline" (boolean). The signal "viewport-changed" also follows a new layout. */

#pragma once

#include "app/scene/nw-scene-view.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_RUN_VIEW (nw_run_view_get_type ())
G_DECLARE_FINAL_TYPE (NwRunView, nw_run_view, NW, RUN_VIEW, NwSceneView)

/* Call this once. */
void nw_run_view_attach (NwRunView *self, NwTrace *trace);

/* The positions in sight. FALSE if there are none, or they are still being laid out. */
gboolean nw_run_view_get_visible_range (NwRunView *self, NwRange *range);

void nw_run_view_centre_on (NwRunView *self, guint position);
