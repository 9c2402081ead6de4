/* Showing the states that lie inside moves. */

#pragma once

#include "figure/system/nw-system-layout.h"

/* The system of @layout with the moves of the transitions in @marks unfolded, or all moves if that
 * is NULL. Their states are placed along the old arrows, and the whole diagram is spread as far as
 * they need. Indices stay the same. */
NwSystem *nw_system_unfold (const NwSystemLayout *layout, const gboolean *marks);
