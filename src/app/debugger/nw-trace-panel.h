/* The debugger's lower panel: the views of a run, and the controls that move its cursor. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_TRACE_PANEL (nw_trace_panel_get_type ())
G_DECLARE_FINAL_TYPE (NwTracePanel, nw_trace_panel, NW, TRACE_PANEL, AdwBin)

GtkWidget *nw_trace_panel_new (NwTrace *trace, NwDocument *document);

/* The view on show, as `export --view` names it; or "rewriting", which cannot be exported. */
const char *nw_trace_panel_get_view_name (NwTracePanel *self);
void nw_trace_panel_set_view_name (NwTracePanel *self, const char *name);

/* How the tree on show is folded, as nw_tree_outline_list_unfolded() tells, or NULL. */
GArray *nw_trace_panel_dup_tree_folds (NwTracePanel *self);
