#pragma once

#include "core/nw-query.h"

/* The system whose runs @query ranges over. For satisfiability it is universal, with one state and
 * every event that the formulas can tell apart: their labels or none, their symbols or one other.
 */
NwSystem *nw_query_get_searched_system (const NwQuery *query);

/* Whether its formulas mention an operation, a symbol or an arc. If not, `sat` needs only nop. */
gboolean nw_query_sees_stack (const NwQuery *query);
