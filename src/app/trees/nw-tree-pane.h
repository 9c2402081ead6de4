/* The views of the trace's word as a tree. Each follows the trace by itself, works only while it is
 * mapped, and has its own message for a trace without a word. */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-trace.h"

/* The split-tree, and the split game. */
GtkWidget *nw_split_view_new (NwTrace *trace);

/* The special tree term, and the coloured graph of the selected subterm. */
GtkWidget *nw_stt_view_new (NwTrace *trace);

GtkWidget *nw_nested_tree_view_new (NwTrace *trace);

/* What nw_tree_view_list_unfolded() gives if @widget is one of these views, and else NULL. */
GArray *nw_tree_pane_list_unfolded (GtkWidget *widget);
