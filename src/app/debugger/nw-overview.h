/* A strip that shows the whole run as height profiles, with the part that a run view has in sight.
 * Dragging moves that part. The strip hides itself for short runs. */

#pragma once

#include "app/debugger/nw-run-view.h"

#define NW_TYPE_OVERVIEW (nw_overview_get_type ())
G_DECLARE_FINAL_TYPE (NwOverview, nw_overview, NW, OVERVIEW, GtkDrawingArea)

/* Call this once. @view must live as long as the strip. */
void nw_overview_attach (NwOverview *self, NwTrace *trace, NwRunView *view);
