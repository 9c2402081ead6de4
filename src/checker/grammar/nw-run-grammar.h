#pragma once

#include "checker/grammar/nw-grammar.h"

typedef enum
{
  NW_RUNS_ACCEPTING,
  NW_RUNS_ALL, /* as if every state were final */
} NwRuns;

/* The grammar of the runs of @system that have one or more events and pop no symbol more than
 * @bound times, or NULL if the budget is exhausted. Each run has one derivation. A nonterminal's
 * tag is how often it pops the symbol on which it starts. */
NwGrammar *nw_run_grammar_build (const NwSystem *system, guint bound, NwRuns runs,
                                 NwBudget *budget);
