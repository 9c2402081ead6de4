/* What nw-mso-word.h offers, on a budget that the caller already has. No result means anything if
 * the budget is exhausted. */

#pragma once

#include "checker/nw-budget.h"

/* By the definition if that is quick, else by the automaton. */
gboolean nw_mso_holds (const NwFormula *sentence, const NwWord *word, NwBudget *budget);

/* By the automaton: an array of NwBinding for the leading quantifiers if @sentence has @value on
 * @word, else NULL. */
GArray *nw_mso_find_bindings (const NwFormula *sentence, gboolean value, const NwWord *word,
                              NwBudget *budget);
