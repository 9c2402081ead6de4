/* The L1 or L2 derivation of the selected arc, or of the one at the cursor; and the context-pop and
 * context-suffix of a pop1 at the cursor. */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-trace.h"

#define NW_TYPE_ARC_PAGE (nw_arc_page_get_type ())
G_DECLARE_FINAL_TYPE (NwArcPage, nw_arc_page, NW, ARC_PAGE, GtkBox)

/* Call this once. */
void nw_arc_page_attach (NwArcPage *self, NwTrace *trace);
