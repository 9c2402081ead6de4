/* Test inputs: sequences of labels, as people type them. */

#pragma once

#include "checker/nw-check.h"

/* The interned letters of @text, which spaces or commas part. A label of @system that has such a
 * character is one letter. A piece that is no label, but whose characters all are, is read one
 * character a letter, so "aabb" needs no spaces. */
GPtrArray *nw_spelling_split (const char *text, const NwSystem *system);

/* A sentence that says why @system rejects @letters, of which a run reads @n_read at the most. */
char *nw_spelling_explain_rejection (const NwSystem *system, const GPtrArray *letters,
                                     guint n_read);

/* For nw_check_run(): decides a query of the kind NW_QUERY_ACCEPTANCE. */
NwResult *nw_spelling_decide (const NwQuery *query, const NwCheckOptions *options);
