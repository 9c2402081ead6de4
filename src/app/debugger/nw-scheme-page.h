/* The file of the document's imported scheme, with the term that the run has come to marked. A
 * click on a term goes to the next step that deals with it. */

#pragma once

#include <adwaita.h>

#include "model/trace/nw-rewriting-list.h"

#define NW_TYPE_SCHEME_PAGE (nw_scheme_page_get_type ())
G_DECLARE_FINAL_TYPE (NwSchemePage, nw_scheme_page, NW, SCHEME_PAGE, AdwBin)

GtkWidget *nw_scheme_page_new (NwTrace *trace, NwDocument *document);
