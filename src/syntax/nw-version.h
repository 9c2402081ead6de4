/* The version of the format that a document needs. It is saved with the lowest that will do, so
 * that older releases go on reading it. */

#pragma once

#include "syntax/nw-spec.h"

guint nw_declarations_get_version (const NwDeclaration *declarations, guint n_declarations);

/* The text of @spec with a first line that gives the version that it needs. NULL if it needs only
 * version 1, or has such a line already. */
char *nw_spec_raise_version (const NwSpec *spec);
