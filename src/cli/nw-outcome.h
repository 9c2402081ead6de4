/* Printing what a check found. */

#pragma once

#include "cli/nw-check-pool.h"
#include "cli/nw-command.h"
#include "syntax/import/scheme/nw-rewriting.h"

typedef struct
{
  gboolean explains;
  gboolean shows_statistics;
  gboolean is_least_bound;
  const NwScheme *scheme; /* that the document was imported from, or NULL */
} NwOutcomeStyle;

/* What the exit status would be if this were the only check. */
NwExitStatus nw_outcome_get_status (const NwOutcome *self);

/* The user of a scheme asked about a tree, not about the runs of the system that was made of it.
 * NULL for any other check. */
const char *nw_outcome_describe_scheme_verdict (const NwOutcome *self, const NwOutcomeStyle *style);

void nw_outcome_print (const NwOutcome *self, const NwOutcomeStyle *style);
void nw_outcome_write_json (const NwOutcome *self, const NwOutcomeStyle *style);
