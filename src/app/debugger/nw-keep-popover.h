/* Asks for a name, and adds the trace's word to the document under it. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_KEEP_POPOVER (nw_keep_popover_get_type ())
G_DECLARE_FINAL_TYPE (NwKeepPopover, nw_keep_popover, NW, KEEP_POPOVER, GtkPopover)

/* Call this once. */
void nw_keep_popover_attach (NwKeepPopover *self, NwTrace *trace, NwDocument *document);
