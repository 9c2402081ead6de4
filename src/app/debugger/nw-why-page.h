/* Why the trace's sentence holds or fails on its word: a tree of reasons for LCPDL, and the values
 * of the leading quantifiers for MSO. The selected reason is drawn on the word. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_WHY_PAGE (nw_why_page_get_type ())
G_DECLARE_FINAL_TYPE (NwWhyPage, nw_why_page, NW, WHY_PAGE, GtkBox)

/* Call this once. */
void nw_why_page_attach (NwWhyPage *self, NwTrace *trace, NwDocument *document);
