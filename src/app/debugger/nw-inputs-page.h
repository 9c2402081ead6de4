/* A table of test inputs for each system, with live answers. An answer opens its run. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_INPUTS_PAGE (nw_inputs_page_get_type ())
G_DECLARE_FINAL_TYPE (NwInputsPage, nw_inputs_page, NW, INPUTS_PAGE, GtkBox)

/* Call this once. */
void nw_inputs_page_attach (NwInputsPage *self, NwTrace *trace, NwDocument *document);
