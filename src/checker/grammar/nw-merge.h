#pragma once

#include "checker/grammar/nw-grammar.h"

/* A grammar of the same words, with the same valuations, in which nonterminals are merged that have
 * the same rules below them or the same uses above them. Tags are lost.
 *
 * That only pays once a pass has split the grammar, so nothing is done unless it has clearly more
 * rules than @merged_size, which is then updated. NULL if the budget is exhausted. */
NwGrammar *nw_grammar_merge_if_grown (const NwGrammar *grammar, guint *merged_size,
                                      NwBudget *budget);
