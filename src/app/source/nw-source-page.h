/* The document as text, with the list of its faults and the place of the run on show. */

#pragma once

#include <adwaita.h>

#include "model/nw-selection.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_SOURCE_PAGE (nw_source_page_get_type ())
G_DECLARE_FINAL_TYPE (NwSourcePage, nw_source_page, NW, SOURCE_PAGE, AdwBin)

GtkWidget *nw_source_page_new (NwDocument *document, NwSelection *selection, NwTrace *trace);

/* These two do nothing unless the page is on screen. */
void nw_source_page_go_to (NwSourcePage *self, NwSpan span);
void nw_source_page_find (NwSourcePage *self);
