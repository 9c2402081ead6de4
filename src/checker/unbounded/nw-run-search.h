/* The search behind every question about all runs. docs/unbounded.md explains it. */

#pragma once

#include "checker/nw-budget.h"

typedef enum
{
  NW_GOAL_NONE, /* visit everything */
  NW_GOAL_FINAL_STATE,
  NW_GOAL_ANY_STATE,
} NwGoal;

typedef struct
{
  const NwSystem *system;
  NwGoal goal;

  /* Interned labels that a run must read, all of them to meet the goal. If this is NULL, labels do
   * not matter, and a run needs at least one event. */
  const char *const *letters;
  guint n_letters;
} NwRunSearch;

typedef struct
{
  gboolean is_found;
  guint64 length;       /* stops at G_MAXUINT64 */
  GArray *transitions;  /* owned; NULL if no run is found, or beyond NW_MAX_WITNESS_LENGTH */
  guint n_letters_read; /* if no run is found, the most that any run reads */
} NwRunSearchResult;

/* Decides whether a run meets the goal, and then spends a little work on finding a short one. The
 * system has an initial state. The result means nothing if @budget is exhausted. */
NwRunSearchResult nw_run_search_decide (const NwRunSearch *self, NwBudget *budget);
