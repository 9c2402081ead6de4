/* The formulas that are pinned as truth rows, and an entry in which to type another. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_PIN_LIST (nw_pin_list_get_type ())
G_DECLARE_FINAL_TYPE (NwPinList, nw_pin_list, NW, PIN_LIST, GtkBox)

/* Call this once. */
void nw_pin_list_attach (NwPinList *self, NwTrace *trace, NwDocument *document);
