#pragma once

#include "checker/lcpdl/nw-open-ports.h"

/* Splits each nonterminal by its outside summaries, which say what the whole word does with its
 * open ports: which lead to acceptance, or for a loop, which lead to which. Each leaf then knows
 * the modality's value, and gets the valuation for it. NULL if the budget is exhausted. */
NwGrammar *nw_split_by_outsides (const NwGrammar *grammar, NwPathSummaries *summaries,
                                 const NwOpenPorts *open_ports);
