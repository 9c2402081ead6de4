/* The formulas that every document may use without declaring them. */

#pragma once

#include "syntax/nw-kind.h"

/* Their names, ended by NULL. */
extern const char *const NW_PREDEFINED_NODES[];
extern const char *const NW_PREDEFINED_PATHS[];

/* A reference to the predefined formula @name, or NULL if there is none. @sort is NW_SORT_NODE or
 * NW_SORT_PATH. */
NwFormula *nw_predefined_new (const char *name, NwSort sort);

/* Whether @formula is such a reference, and not one to a document's own formula of that name. */
gboolean nw_formula_is_predefined (const NwFormula *formula, NwSort sort);
