#pragma once

#include "checker/grammar/nw-product.h"
#include "checker/lcpdl/nw-views.h"

/* The words that satisfy @sentence, a term whose `E` parts are the roots of @views, all of them
 * answered. NULL if the budget is exhausted. */
NwGrammar *nw_tally_sentence (const NwGrammar *grammar, NwViews *views, guint sentence,
                              NwScope scope, NwBudget *budget);
