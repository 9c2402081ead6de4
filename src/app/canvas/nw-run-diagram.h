/* The system of the trace's run, or of a large one the part that the run visits. For a word, that
 * is the first system of the document that accepts it. The widget is visible only while there is
 * one. */

#pragma once

#include <adwaita.h>

#include "app/canvas/nw-excerpt-view.h"
#include "model/nw-document.h"

#define NW_TYPE_RUN_DIAGRAM (nw_run_diagram_get_type ())
G_DECLARE_FINAL_TYPE (NwRunDiagram, nw_run_diagram, NW, RUN_DIAGRAM, AdwBin)

NwRunDiagram *nw_run_diagram_new (NwTrace *trace, NwDocument *document);

/* It does no work, and is not visible, until it is wanted. */
void nw_run_diagram_set_wanted (NwRunDiagram *self, gboolean is_wanted);

NwSceneView *nw_run_diagram_get_view (NwRunDiagram *self);
