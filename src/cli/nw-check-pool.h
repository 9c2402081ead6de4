/* Runs checks side by side, and hands their results over in order. */

#pragma once

#include "checker/nw-check.h"
#include "syntax/import/scheme/nw-rewriting.h"
#include "syntax/nw-spec.h"

typedef struct
{
  const NwDeclaration *declaration;
  const NwQuery *query;
  const NwResult *result;
  NwCoverage coverage;
} NwOutcome;

typedef struct
{
  guint n_threads; /* 0 for the default */
  guint bound;     /* in place of each check's own, unless NW_NONE */
  gboolean seeks_least_bound;
  gboolean finds_coverage;
  const NwScheme *scheme; /* that the document was imported from, or NULL */
} NwCheckPlan;

typedef struct _NwCheckPool NwCheckPool;

/* Starts @checks, an array of NwDeclaration pointers, under the limits of nw-limits.h. */
NwCheckPool *nw_check_pool_new (const GPtrArray *checks, const NwCheckPlan *plan);

/* Waits for the check at @index, showing progress on a terminal. The outcome is the pool's. */
const NwOutcome *nw_check_pool_wait (NwCheckPool *self, guint index);

/* Cancels any check that is still running. */
void nw_check_pool_free (NwCheckPool *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwCheckPool, nw_check_pool_free)
