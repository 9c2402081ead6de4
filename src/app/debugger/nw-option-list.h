/* What a program that is run by hand asks: the ways in which it can go on.
 *
 * Signal "chosen" (const NwProgramOption *option). */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-program-simulator.h"

#define NW_TYPE_OPTION_LIST (nw_option_list_get_type ())
G_DECLARE_FINAL_TYPE (NwOptionList, nw_option_list, NW, OPTION_LIST, GtkBox)

/* Shows the ways after @time events of @run, which is a program's. */
void nw_option_list_show (NwOptionList *self, const NwRun *run, guint time);
