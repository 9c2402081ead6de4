/* The trace's run for a projector: its diagram, its stack and the word, as large as they go. The
 * keys that a presenter's remote sends step it. Escape activates win.present. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_PRESENTATION (nw_presentation_get_type ())
G_DECLARE_FINAL_TYPE (NwPresentation, nw_presentation, NW, PRESENTATION, AdwBin)

GtkWidget *nw_presentation_new (NwTrace *trace, NwDocument *document);
