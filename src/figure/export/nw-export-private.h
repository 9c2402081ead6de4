/* What drawing a figure needs to know of its format. */

#pragma once

#include "figure/export/nw-export.h"

#define NW_UNITS_PER_MILLIMETRE (96 / 25.4)

/* The blank edge round a figure, in units. */
#define NW_EXPORT_MARGIN 4.0

/* The widest scene that the format of @options takes, in units. */
double nw_export_get_max_width (const NwFigureOptions *options);
