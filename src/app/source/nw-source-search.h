/* The bar that finds text in a source view. */

#pragma once

#include <gtksourceview/gtksource.h>

#include "app/common/nw-search-bar.h"

#define NW_TYPE_SOURCE_SEARCH (nw_source_search_get_type ())
G_DECLARE_FINAL_TYPE (NwSourceSearch, nw_source_search, NW, SOURCE_SEARCH, NwSearchBar)

/* Opens the bar on @view, which must outlive it. */
void nw_source_search_open (NwSourceSearch *self, GtkSourceView *view);
