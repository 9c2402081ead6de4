#pragma once

#include "checker/grammar/nw-grammar.h"

/* The grammar of the accepting runs, as nw_run_grammar_build() makes it, from the optional @cache
 * if it is there or being built. Either way it costs @budget the same steps and memory, so that a
 * check's result never depends on the cache. The memory stays charged until @bytes are released. */
NwGrammar *nw_grammar_cache_get (NwGrammarCache *cache, const NwSystem *system, guint bound,
                                 NwBudget *budget, gsize *bytes);
