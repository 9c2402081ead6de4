/* Printing what a check found. */

#pragma once

#include "cli/nw-check-pool.h"
#include "cli/nw-command.h"

typedef struct
{
  gboolean explains;
  gboolean shows_statistics;
  gboolean is_least_bound;
  gboolean is_imported;
  const NwScheme *scheme; /* that the document was imported from, or NULL */
} NwOutcomeStyle;

/* What the exit status would be if this were the only check. */
NwExitStatus nw_outcome_get_status (const NwOutcome *self);

void nw_outcome_print (const NwOutcome *self, const NwOutcomeStyle *style);
void nw_outcome_write_json (const NwOutcome *self, const NwOutcomeStyle *style);
