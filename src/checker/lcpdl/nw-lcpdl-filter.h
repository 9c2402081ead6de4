#pragma once

#include "checker/grammar/nw-product.h"
#include "checker/nw-claim.h"

/* The words of @grammar of which the LCPDL @claim is true. NULL if the budget is exhausted. */
NwGrammar *nw_lcpdl_filter (const NwGrammar *grammar, const NwClaim *claim, NwScope scope,
                            NwBudget *budget);
