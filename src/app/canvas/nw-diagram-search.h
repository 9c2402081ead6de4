/* The bar that finds states, labels and stack symbols in a diagram.
 *
 * Signal "found" (const NwTag *): a state or a transition. */

#pragma once

#include "app/canvas/nw-diagram.h"
#include "app/common/nw-search-bar.h"

#define NW_TYPE_DIAGRAM_SEARCH (nw_diagram_search_get_type ())
G_DECLARE_FINAL_TYPE (NwDiagramSearch, nw_diagram_search, NW, DIAGRAM_SEARCH, NwSearchBar)

/* @diagram must outlive the bar. */
void nw_diagram_search_open (NwDiagramSearch *self, NwDiagram *diagram);
