/* Checks on a program: translate it, decide the same question about the system, and turn a witness
 * back into a run of the program. */

#pragma once

#include "checker/nw-budget.h"

/* Gives the result but for what the budget reports. @cache may be NULL. */
typedef NwResult *(*NwSystemDecider) (const NwQuery *query, NwGrammarCache *cache,
                                      NwBudget *budget);

/* Calls @decide, on @query itself if that has no program. */
NwResult *nw_decide_with_translation (NwSystemDecider decide, const NwQuery *query,
                                      NwGrammarCache *cache, NwBudget *budget);
