/* Shows and edits what is selected in a diagram. */

#pragma once

#include "app/canvas/nw-canvas.h"

#define NW_TYPE_DIAGRAM_INSPECTOR (nw_diagram_inspector_get_type ())
G_DECLARE_FINAL_TYPE (NwDiagramInspector, nw_diagram_inspector, NW, DIAGRAM_INSPECTOR, AdwBin)

/* @actions are those of the diagram's canvas. */
GtkWidget *nw_diagram_inspector_new (NwDiagram *diagram, NwHints *hints, GActionGroup *actions);
