/* A run of an imported scheme as its rewriting steps, under the path that they take and the reason
 * why the automaton rejects it. The view is visible only while there is such a run. */

#pragma once

#include <adwaita.h>

#include "model/trace/nw-rewriting-list.h"

#define NW_TYPE_REWRITING_VIEW (nw_rewriting_view_get_type ())
G_DECLARE_FINAL_TYPE (NwRewritingView, nw_rewriting_view, NW, REWRITING_VIEW, AdwBin)

GtkWidget *nw_rewriting_view_new (NwTrace *trace, NwDocument *document);
