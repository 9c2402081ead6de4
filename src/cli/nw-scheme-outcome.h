/* What the check of an imported scheme found, in the scheme's own terms. */

#pragma once

#include "checker/nw-check.h"
#include "syntax/import/scheme/nw-rewriting.h"

/* The rejected path of @result, which has a witness; its last @max_steps rewriting steps; and why
 * the automaton rejects, at the term's place in the file. */
void nw_scheme_outcome_print (const NwScheme *scheme, const NwResult *result, guint max_steps,
                              guint indent);

/* The key "path", which is null unless @result has a witness. */
void nw_scheme_outcome_write_json (const NwScheme *scheme, const NwResult *result);
