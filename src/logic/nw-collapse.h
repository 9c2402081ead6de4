/* Eliminating collapse. A collapse labelled a becomes a block: a nop labelled mark_a, then a pop2
 * labelled hash for each stack that it drops. Positions not labelled hash stand for those of the
 * original word. Where a name is taken, primes are added to it. */

#pragma once

#include "logic/nw-meter.h"
#include "syntax/nw-spec.h"

/* The encoding of @word, which equals @word if that has no collapse. The optional @origins is set
 * to a new array: for each position of the encoding, the one of @word that it comes from. */
NwWord *nw_word_eliminate_collapse (const NwWord *word, guint **origins);

/* The text of a document without collapse that has every declaration of @spec, under its name, and
 * whose checks have the same verdicts. @spec has no errors. Fails, in NW_LOGIC_ERROR, if a formula
 * grows beyond what a document may hold. */
char *nw_spec_eliminate_collapse (const NwSpec *spec, GError **error);
