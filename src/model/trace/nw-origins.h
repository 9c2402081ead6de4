/* Where in a document's text the events of a run came from. */

#pragma once

#include "model/trace/nw-run.h"
#include "syntax/nw-spec.h"

/* It borrows from the run and the spec. */
typedef struct
{
  const NwRun *run;
  const NwSystem *system; /* whose origins count; NULL if the document no longer has the run's */
  guint base;             /* where they start in the text */
} NwOrigins;

/* @run may be NULL. */
NwOrigins nw_origins_find (const NwRun *run, const NwSpec *spec);

/* That of the event at @position. It is empty if there is none, as for NW_NONE. */
NwSpan nw_origins_get (const NwOrigins *self, guint position);

/* The next position after @cursor, going round at the end, whose origin starts within @span; or
 * NW_NONE. If @is_labelled, only labelled events count. */
guint nw_origins_find_next (const NwOrigins *self, NwSpan span, guint cursor, gboolean is_labelled);
