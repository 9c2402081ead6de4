#pragma once

#include "checker/nw-budget.h"

/* Whether some run of the query's system, accepting or not, pops a symbol more often than its bound
 * allows. It is an attempt on @budget, which is not exhausted by giving up. */
NwCoverage nw_coverage_find (const NwQuery *query, NwBudget *budget);

/* The part of that which asks only whether some run pops a symbol more often than the bound. */
NwCoverage nw_coverage_find_by_pops (const NwQuery *query, NwBudget *budget);
