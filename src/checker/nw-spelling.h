/* Test inputs: sequences of labels, as people type them. */

#pragma once

#include "checker/nw-budget.h"

/* The interned letters of @text, which spaces or commas part. A label of @system that has such a
 * character is one letter. A piece that is no label, but whose characters all are, is read one
 * character a letter, so "aabb" needs no spaces. */
GPtrArray *nw_spelling_split (const char *text, const NwSystem *system);

/* A sentence that says why @system rejects @letters, of which a run reads @n_read at the most. */
char *nw_spelling_explain_rejection (const NwSystem *system, const GPtrArray *letters,
                                     guint n_read);

/* The result of a query of the kind NW_QUERY_ACCEPTANCE, but for what the budget reports. */
NwResult *nw_spelling_decide (const NwQuery *query, NwBudget *budget);
