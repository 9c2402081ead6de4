/* Shows the first hint, opens the list of all, and hides while there are none. */

#pragma once

#include "app/canvas/nw-canvas.h"

#define NW_TYPE_HINT_BUTTON (nw_hint_button_get_type ())
G_DECLARE_FINAL_TYPE (NwHintButton, nw_hint_button, NW, HINT_BUTTON, AdwBin)

/* A click on a hint goes to its place on @canvas. */
GtkWidget *nw_hint_button_new (NwHints *hints, NwCanvas *canvas);
