/* One check of a document: what it asks, whether it is running, and its last result.
 *
 * Signals, each without arguments:
 *
 *  - "changed": anything that a function below tells, progress included.
 *  - "finished": there is a new result. It follows "changed". */

#pragma once

#include "checker/nw-check.h"
#include "syntax/import/scheme/nw-rewriting.h"
#include "syntax/nw-spec.h"

typedef enum
{
  NW_CHECK_STATE_IDLE,
  NW_CHECK_STATE_WAITING, /* for a free core */
  NW_CHECK_STATE_RUNNING,
} NwCheckState;

/* How a check was asked for. */
typedef enum
{
  NW_CHECK_MODE_PLAIN,
  NW_CHECK_MODE_AUTOMATIC,   /* after an edit, with a short time limit */
  NW_CHECK_MODE_LEAST_BOUND, /* as nw_check_find_least_bound() */
} NwCheckMode;

/* A result, with the question that it answers. */
typedef struct
{
  NwQuery *query;          /* its bound is the result's */
  const char *system_name; /* or NULL */
  NwResult *result;
  NwCheckMode mode;
  NwCoverage coverage; /* the result's, or what was found out after it */
} NwCheckOutcome;

#define NW_TYPE_CHECK_ITEM (nw_check_item_get_type ())
G_DECLARE_FINAL_TYPE (NwCheckItem, nw_check_item, NW, CHECK_ITEM, GObject)

const char *nw_check_item_get_name (NwCheckItem *self);

/* The check as the document now has it. */
const NwCheckDeclaration *nw_check_item_get_declaration (NwCheckItem *self);

/* The rewriting that the witness stands for, if the check decides an imported scheme and is not
 * stale. Else NULL. */
NwRewriting *nw_check_item_dup_rewriting (NwCheckItem *self);

NwCheckState nw_check_item_get_state (NwCheckItem *self);

/* NULL unless the check is running and has reported. */
const NwProgress *nw_check_item_get_progress (NwCheckItem *self);

/* NULL until the check has run. It stays while the check runs again. */
const NwCheckOutcome *nw_check_item_get_outcome (NwCheckItem *self);

/* Whether the outcome answers another question than the document now asks. */
gboolean nw_check_item_is_stale (NwCheckItem *self);

/* Whether the check has a verdict that is not stale, and is other than its `expect`. */
gboolean nw_check_item_is_unexpected (NwCheckItem *self);
