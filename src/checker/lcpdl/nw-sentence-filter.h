#pragma once

#include "checker/grammar/nw-product.h"
#include "checker/lcpdl/nw-valuations.h"

/* The words that satisfy @sentence, a term whose `E` parts are the bodies of @valuations, all of
 * them decided. NULL if the budget is exhausted. */
NwGrammar *nw_sentence_filter (const NwGrammar *grammar, NwValuations *valuations, guint sentence,
                               NwScope scope, NwBudget *budget);
