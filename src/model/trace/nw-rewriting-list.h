/* The rewriting steps of the run on show, while that is a run of the document's imported scheme.
 *
 * As a list model it has an item, which holds nothing, for each step. "items-changed" also tells of
 * a new rewriting. */

#pragma once

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_REWRITING_LIST (nw_rewriting_list_get_type ())
G_DECLARE_FINAL_TYPE (NwRewritingList, nw_rewriting_list, NW, REWRITING_LIST, GObject)

NwRewritingList *nw_rewriting_list_new (NwTrace *trace, NwDocument *document);

/* NULL if there is no such run. */
const NwRewriting *nw_rewriting_list_get_rewriting (NwRewritingList *self);

/* The step at the trace's cursor, or NW_NONE. */
guint nw_rewriting_list_get_current (NwRewritingList *self);

/* Moves the trace's cursor to a step. */
void nw_rewriting_list_go_to (NwRewritingList *self, guint step);
