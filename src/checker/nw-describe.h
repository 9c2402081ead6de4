/* Results in plain, translated words, for both programs. */

#pragma once

#include "checker/nw-check.h"

/* One word, such as "violated". */
const char *nw_describe_verdict (NwVerdict verdict);

/* What @result says about @query, in a clause that starts with the verdict: "holds for all runs in
 * which no symbol is popped more than 2 times". @coverage is the result's own, or what
 * nw_check_find_coverage() found since. */
char *nw_describe_result (const NwQuery *query, const NwResult *result, NwCoverage coverage);

/* A sentence on what else the user should know, that the verdict is vacuous, say, or that the bound
 * cut runs off; or NULL. */
char *nw_describe_caveat (const NwQuery *query, const NwResult *result, NwCoverage coverage);

/* A sentence on how far nw_check_find_least_bound() got, given its @result; NULL for a test
 * input, which has no bound. */
char *nw_describe_least_bound (const NwResult *result);

/* A sentence that says what was @expected, if @result has another verdict; else NULL. */
char *nw_describe_expectation (const NwQuery *query, const NwResult *result, NwVerdict expected);

/* The phase with its count and, if known, the percentage. */
char *nw_describe_progress (const NwProgress *progress);
