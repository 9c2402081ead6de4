/* A run in words. Each result is translated plain text, newly allocated. */

#pragma once

#include "model/trace/nw-run.h"

#define NW_MAX_LISTED_POSITIONS 12

/* What the run is and how long, such as "Counterexample to “leaky”, 7 events". */
char *nw_run_describe (const NwRun *run);

/* The event at @position, with its transition and its edges, on a few lines. */
char *nw_run_describe_position (const NwRun *run, guint position);

/* The state and the size of the stack after @time events. */
char *nw_run_describe_configuration (const NwRun *run, guint time);

/* What the last of @time events did to the stack. */
char *nw_run_describe_change (const NwRun *run, guint time);

char *nw_run_describe_arc (const NwRun *run, guint push, guint pop);

/* Such as "2, 7, 13", cut short if there are many. */
