/* The report on a document's checks, as a PDF of A4 pages: each system, each formula and verdict,
 * and each witness drawn with its explanation. */

#pragma once

#include "checker/nw-check.h"
#include "syntax/nw-spec.h"

typedef struct
{
  const NwDeclaration *check; /* of the spec */
  const NwQuery *query;       /* as it was asked; this and the result are NULL if it was not run */
  const NwResult *result;
  NwCoverage coverage; /* if more is known than the result says */
} NwReportEntry;

/* Blocks, and may run in any thread. Save the result with nw_export_save(). */
GBytes *nw_report_write (const char *title, const NwSpec *spec, const NwReportEntry *entries,
                         guint n_entries, GCancellable *cancellable, GError **error);
