#pragma once

#include "checker/grammar/nw-product.h"
#include "checker/mso/nw-mso-program.h"

/* Each event is tried with every subset of the guessed variables. */
#define NW_MSO_MAX_GUESSED 10

/* The words of @grammar that satisfy @program, or NULL if the budget is exhausted. */
NwGrammar *nw_mso_filter (const NwGrammar *grammar, const NwMsoProgram *program, NwScope scope,
                          NwBudget *budget);

/* The guessed variables that are placed at a leaf of a grammar that nw_mso_filter() made. */
static inline NwMsoVariables
nw_mso_filter_get_guess (const NwLeaf *leaf)
{
  return leaf->valuation;
}
