/* Steps a system by hand from the trace's cursor, or tries a system on the trace's word. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_SIMULATOR_PAGE (nw_simulator_page_get_type ())
G_DECLARE_FINAL_TYPE (NwSimulatorPage, nw_simulator_page, NW, SIMULATOR_PAGE, GtkBox)

/* Call this once. */
void nw_simulator_page_attach (NwSimulatorPage *self, NwTrace *trace, NwDocument *document);
