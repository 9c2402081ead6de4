/* The trace's word as a grid of its pops, or a notice that says why it has none. */

#pragma once

#include <adwaita.h>

#include "model/trace/nw-trace.h"

#define NW_TYPE_GRID_VIEW (nw_grid_view_get_type ())
G_DECLARE_FINAL_TYPE (NwGridView, nw_grid_view, NW, GRID_VIEW, AdwBin)

GtkWidget *nw_grid_view_new (NwTrace *trace);
