/* Whether a sentence that holds does so for the reason that its author had in mind. A premise is
 * the left side of an implication that the sentence asserts, as `lock` is in `G (lock => F
 * unlock)`. */

#pragma once

#include "checker/nw-check.h"

/* Whether there is anything to find out about @result. */
gboolean nw_result_can_be_examined (const NwResult *result);

/* @result of @query, with its unmet premise or else, if it @wants_example, an example. That takes a
 * check for each of the first few premises. They get as long as the verdict took, or a second; what
 * is not found by then is left out. Blocks. */
NwResult *nw_result_examine (const NwResult *result, const NwQuery *query, gboolean wants_example,
                             const NwCheckOptions *options);
