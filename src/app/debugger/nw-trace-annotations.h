/* What the run view draws on a trace's word, in the form that layouts and exports take. */

#pragma once

#include "figure/run/nw-annotations.h"
#include "model/trace/nw-trace.h"

/* The explanation on show, the selected factors and the pinned truth rows. */
NwAnnotations *nw_trace_make_annotations (NwTrace *trace);

/* The pin that the truth row numbered @row shows, as an index; pins that are still being evaluated
 * have no row. NW_NONE if there is no such row. */
guint nw_trace_find_pin_of_row (NwTrace *trace, guint row);
