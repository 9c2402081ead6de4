/* The complete procedure: from a run grammar to a shortest witness, or to the fact that there is
 * none. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "core/nw-query.h"

/* A shortest run of @grammar that is a witness for @query, if one has at most @max_length events;
 * perhaps a longer one if not. For model checking at NW_ANY_LENGTH, sets @has_runs to whether any
 * run meets the assumption. Nothing means anything if the budget is exhausted. */
NwFoundRun nw_search_witness (const NwGrammar *grammar, const NwQuery *query, guint64 max_length,
                              NwBudget *budget, gboolean *has_runs);
