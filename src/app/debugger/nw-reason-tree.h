/* What an inquiry found, as rows: LCPDL reasons that open on demand, or MSO bindings. Selecting a
 * row draws it on the trace's word and moves the cursor there. */

#pragma once

#include <adwaita.h>

#include "model/trace/nw-inquiry.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_REASON_TREE (nw_reason_tree_get_type ())
G_DECLARE_FINAL_TYPE (NwReasonTree, nw_reason_tree, NW, REASON_TREE, AdwBin)

/* Call this once. */
void nw_reason_tree_attach (NwReasonTree *self, NwTrace *trace);

/* Takes ownership of @inquiry, which is about the trace's word, or NULL. The tree opens along its
 * leads, and its focus is drawn; the cursor stays. */
void nw_reason_tree_take_inquiry (NwReasonTree *self, NwInquiry *inquiry);
