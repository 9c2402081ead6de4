/* The drawing surface: shows a diagram, and turns the pointer and the keys into its edits. */

#pragma once

#include <adwaita.h>

#include "app/canvas/nw-hints.h"
#include "app/scene/nw-scene-view.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_CANVAS (nw_canvas_get_type ())
G_DECLARE_FINAL_TYPE (NwCanvas, nw_canvas, NW, CANVAS, AdwBin)

/* The property "guide" is a translated line on what the user can do next. */
NwCanvas *nw_canvas_new (NwDiagram *diagram, NwHints *hints, NwTrace *trace);

NwSceneView *nw_canvas_get_view (NwCanvas *self);

/* The actions of the canvas, for other widgets to insert under the prefix "canvas". */
GActionGroup *nw_canvas_get_actions (NwCanvas *self);

/* Selects the state or transition @tag, and scrolls to it. */
void nw_canvas_go_to (NwCanvas *self, NwTag tag);
