/* Finds text in a source view. */

#pragma once

#include <adwaita.h>
#include <gtksourceview/gtksource.h>

#define NW_TYPE_SEARCH_BAR (nw_search_bar_get_type ())
G_DECLARE_FINAL_TYPE (NwSearchBar, nw_search_bar, NW, SEARCH_BAR, AdwBin)

/* Opens the bar on @view, which must outlive it. */
void nw_search_bar_open (NwSearchBar *self, GtkSourceView *view);
