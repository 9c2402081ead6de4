/* The call stack of a program at the cursor, with each frame's variables. Those that have just
 * changed stand out. */

#pragma once

#include <adwaita.h>

#include "model/trace/nw-trace.h"

#define NW_TYPE_CALL_STACK_VIEW (nw_call_stack_view_get_type ())
G_DECLARE_FINAL_TYPE (NwCallStackView, nw_call_stack_view, NW, CALL_STACK_VIEW, AdwBin)

void nw_call_stack_view_attach (NwCallStackView *self, NwTrace *trace);
