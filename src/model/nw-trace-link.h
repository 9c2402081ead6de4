/* Keeps a trace on the run that goes with the selection: a check's witness, a word, or a system
 * ready to be stepped. Selecting a sentence keeps the run, and has the sentence explained on it. */

#pragma once

#include "model/nw-check-runner.h"
#include "model/nw-selection.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_TRACE_LINK (nw_trace_link_get_type ())
G_DECLARE_FINAL_TYPE (NwTraceLink, nw_trace_link, NW, TRACE_LINK, GObject)

NwTraceLink *nw_trace_link_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner,
                                NwTrace *trace);

/* Goes back to the selection's own run, if the user has stepped away from it. */
void nw_trace_link_restore (NwTraceLink *self);
