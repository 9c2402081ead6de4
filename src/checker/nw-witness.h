/* The second opinion on a witness, from the evaluators of `logic` and not from the search. */

#pragma once

#include "checker/nw-budget.h"

/* Replays @transitions (guint) on @system and evaluates the formulas of @query on the word. If it
 * is no witness, exhausts the budget with an internal error. NULL if the budget is exhausted. */
NwWord *nw_witness_confirm (const NwQuery *query, const NwSystem *system, const GArray *transitions,
                            NwBudget *budget);

/* Whether the query's formulas have the values of a witness on this run. That they have not is no
 * failure. The answer means nothing if the budget is exhausted. */
gboolean nw_witness_test (const NwQuery *query, const NwSystem *system, const GArray *transitions,
                          NwBudget *budget);
