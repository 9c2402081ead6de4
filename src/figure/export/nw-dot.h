/* A system as input for Graphviz. */

#pragma once

#include "core/nw-system.h"

/* Each transition is an edge, labelled as in a document. States keep the places that they have. */
char *nw_dot_write (const NwSystem *system);
