/* The formulas that every document may use without declaring them. */

#pragma once

#include "core/nw-formula.h"

/* Their names, ended by NULL. */
extern const char *const NW_PREDEFINED_NODES[];
extern const char *const NW_PREDEFINED_PATHS[];

/* A reference to the predefined formula @name, or NULL if there is none. */
NwFormula *nw_predefined_node_new (const char *name);
NwFormula *nw_predefined_path_new (const char *name);

/* Whether @formula is what nw_predefined_path_new() gives. */
gboolean nw_formula_is_predefined_path (const NwFormula *formula);
