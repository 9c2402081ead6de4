/* The invariants of a grammar, which every pass must keep. */

#pragma once

#include "checker/grammar/nw-grammar.h"

/* The first invariant that @grammar breaks, as static text for a developer; NULL if it breaks none.
 * This takes time linear in the grammar, and is charged to no budget. */
const char *nw_grammar_find_flaw (const NwGrammar *grammar);

/* In a test program, aborts if @grammar has a flaw. Elsewhere it does nothing. */
void nw_grammar_verify_in_tests (const NwGrammar *grammar);
