/* Says what the arcs of each order join. */

#pragma once

#include <gtk/gtk.h>

#define NW_TYPE_ARC_LEGEND (nw_arc_legend_get_type ())
G_DECLARE_FINAL_TYPE (NwArcLegend, nw_arc_legend, NW, ARC_LEGEND, GtkBox)

/* Says it in a program's own terms, in which there are only arcs of order 1. */
void nw_arc_legend_set_in_steps (NwArcLegend *self, gboolean is_in_steps);
