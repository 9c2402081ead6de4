/* The complete procedure: from a run grammar to a shortest witness, or to the fact that there is
 * none. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "core/nw-query.h"

/* A shortest run of @grammar that is a witness for @query, if one has at most @max_length events;
 * perhaps a longer one if not. Sets @has_runs to whether any run meets the query's assumption,
 * which means something only for NW_ANY_LENGTH. Nothing does if the budget is exhausted. */
NwFoundRun nw_search_witness (const NwGrammar *grammar, const NwQuery *query, guint64 max_length,
                              NwBudget *budget, gboolean *has_runs);
