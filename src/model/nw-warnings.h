#pragma once

#include "syntax/nw-spec.h"

/* The warnings about the declaration @name, a line each; for a check, also those about its system
 * and the formulas that it uses. NULL if there are none. */
char *nw_spec_describe_warnings (const NwSpec *spec, const char *name);
