/* The transitions that could follow a configuration: those that are enabled, and why each other one
 * is not. Signal "fired" (guint transition). */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-run.h"

#define NW_TYPE_MOVE_LIST (nw_move_list_get_type ())
G_DECLARE_FINAL_TYPE (NwMoveList, nw_move_list, NW, MOVE_LIST, GtkBox)

/* Shows the moves after @time events of @run, which has a system. */
void nw_move_list_show (NwMoveList *self, const NwRun *run, guint time);
