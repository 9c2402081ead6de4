/* What drawing a figure needs to know of its format. */

#pragma once

#include "figure/export/nw-export.h"

#define NW_UNITS_PER_MILLIMETRE (96 / 25.4)

/* The blank edge round a figure, in units. */
#define NW_EXPORT_MARGIN 4.0

/* What a page takes besides its scene, in units: the margins, and rounding up to whole units and
 * then to whole points. */
#define NW_EXPORT_PADDING (2 * NW_EXPORT_MARGIN + 4)

/* The widest page that the format of @options takes, in units. */
double nw_export_get_max_width (const NwFigureOptions *options);

/* The pages of the view that @options ask for, which @subject must have: an array of NwScene. It
 * tries to keep within @width, which is in units and infinite if any will do. A word is wrapped to
 * @row_width. */
GPtrArray *nw_view_draw (const NwSubject *subject, const NwFigureOptions *options, double width,
                         double row_width, GCancellable *cancellable, GError **error);
