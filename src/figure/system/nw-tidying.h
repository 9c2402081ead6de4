/* Judging the places of a small system by the diagram that they give, and improving them. */

#pragma once

#include <gio/gio.h>

#include "figure/system/nw-system-layout.h"

/* Arranges the measured @layout, and tells how cluttered, crooked and large it is. Unless
 * @max_width is infinite, a wider diagram is far worse, and labels may be broken to make room. */
double nw_judge_places (NwSystemLayout *layout, double max_width);

/* Moves states into line with their neighbours, as long as that improves the diagram. The work is
 * bounded, and the same on every run. */
void nw_tidy_places (NwSystemLayout *layout, double max_width, GCancellable *cancellable);

/* Gives states that are nearly in a row, or in a column, the same coordinate. */
void nw_straighten_places (NwSystemLayout *layout);
