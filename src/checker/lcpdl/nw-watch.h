/* The last modality under `E`, and often the last under `A`, needs no labels: one pass upwards can
 * watch the paths from a guessed position, or from all at once. */

#pragma once

#include "checker/grammar/nw-product.h"
#include "checker/lcpdl/nw-valuations.h"

/* The words in which the body is true somewhere. NULL if the budget is exhausted. */
NwGrammar *nw_watch_somewhere (const NwGrammar *grammar, NwValuations *valuations,
                               const NwDecision *decision, NwScope scope, NwBudget *budget);

/* Whether the body can only ever ask that a diamond be false. */
gboolean nw_watch_can_forbid (const NwValuations *valuations, const NwDecision *decision);

/* If so: the words in which it is true everywhere. NULL if the budget is exhausted. */
NwGrammar *nw_watch_everywhere (const NwGrammar *grammar, NwValuations *valuations,
                                const NwDecision *decision, NwScope scope, NwBudget *budget);
