/* What ends work early: --timeout, --memory and Ctrl+C. */

#pragma once

#include "checker/nw-check.h"
#include "logic/nw-meter.h"

extern const GOptionEntry nw_limit_options[];

/* The limits that were given, with the cancellable of nw_interrupt_watch(). */
NwCheckOptions nw_limits_get_options (void);

/* The same for work that takes a meter. Its time starts now. */
NwMeter nw_limits_start_meter (void);

/* From now on Ctrl+C cancels the result, and only a second one ends the program. Call it once the
 * input is read, and before any thread is made. */
GCancellable *nw_interrupt_watch (void);

/* Whether @error says that a limit or Ctrl+C left the answer unknown. */
gboolean nw_error_is_limit (const GError *error);
