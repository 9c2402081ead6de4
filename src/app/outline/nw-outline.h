/* The list of a document's declarations, where they are selected, added, renamed and removed.
 *
 * Signal "activated": the selected declaration was clicked, perhaps once more. */

#pragma once

#include <adwaita.h>

#include "model/nw-check-runner.h"
#include "model/nw-selection.h"

#define NW_TYPE_OUTLINE (nw_outline_get_type ())
G_DECLARE_FINAL_TYPE (NwOutline, nw_outline, NW, OUTLINE, GtkWidget)

GtkWidget *nw_outline_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner);

/* Scrolls as little as it takes to see the first checks. */
void nw_outline_show_checks (NwOutline *self);
