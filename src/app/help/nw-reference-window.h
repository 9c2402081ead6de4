/* The manual's pages on the document format and the logics. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_REFERENCE_WINDOW (nw_reference_window_get_type ())
G_DECLARE_FINAL_TYPE (NwReferenceWindow, nw_reference_window, NW, REFERENCE_WINDOW, AdwWindow)

/* Opens the window, or raises it. */
void nw_reference_window_show (GtkApplication *application);
