/* The debugger's side panel: the stack at the cursor, why a sentence holds or fails, the simulator
 * and the test inputs. It turns to the page that suits each new run. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_TRACE_SIDEBAR (nw_trace_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (NwTraceSidebar, nw_trace_sidebar, NW, TRACE_SIDEBAR, AdwBin)

GtkWidget *nw_trace_sidebar_new (NwTrace *trace, NwDocument *document);

/* Turns to "why", "arcs", "simulator" or "inputs". */
