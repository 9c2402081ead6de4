/* The order-2 stack at the trace's cursor, with what the last event did to it. */

#pragma once

#include "app/scene/nw-scene-view.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_STACK_VIEW (nw_stack_view_get_type ())
G_DECLARE_FINAL_TYPE (NwStackView, nw_stack_view, NW, STACK_VIEW, GtkBox)

/* Call this once. */
void nw_stack_view_attach (NwStackView *self, NwTrace *trace);

NwSceneView *nw_stack_view_get_view (NwStackView *self);
