/* Links the source to the run on show: it marks where the cursor's event and the culprit came from,
 * and a click on a line moves the cursor to that line's next event. */

#pragma once

#include "app/source/nw-source-buffer.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_RUN_MARKS (nw_run_marks_get_type ())
G_DECLARE_FINAL_TYPE (NwRunMarks, nw_run_marks, NW, RUN_MARKS, GObject)

/* @view shows an NwSourceBuffer of @document, and outlives the result.
 *
 * Signal "moved": the cursor's mark is at a new place, which should be seen. */
NwRunMarks *nw_run_marks_new (GtkSourceView *view, NwDocument *document, NwTrace *trace);

/* Where the cursor's event came from, or NULL. */
GtkTextMark *nw_run_marks_get_cursor (NwRunMarks *self);
