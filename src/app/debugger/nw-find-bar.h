/* A bar in which a node formula is typed, to go to the positions where it holds or to pin it as a
 * truth row. Signal "closed": the user has closed it. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_FIND_BAR (nw_find_bar_get_type ())
G_DECLARE_FINAL_TYPE (NwFindBar, nw_find_bar, NW, FIND_BAR, GtkBox)

/* Call this once. */
void nw_find_bar_attach (NwFindBar *self, NwTrace *trace, NwDocument *document);

/* Shows the bar, and gives it the focus. */
void nw_find_bar_open (NwFindBar *self);

/* Moves the cursor to the next or previous match, as soon as the matches are known. */
void nw_find_bar_step (NwFindBar *self, gboolean is_forward);
