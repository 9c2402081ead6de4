#pragma once

#include "checker/nw-budget.h"

/* Whether some run of the query's system, accepting or not, pops a symbol more often than its bound
 * allows. It is an attempt on @budget, which is not exhausted by giving up. */
NwCoverage nw_coverage_find (const NwQuery *query, NwBudget *budget);
