/* The comment that introduces a declaration, for the views that do not show the source. */

#pragma once

#include "syntax/nw-spec.h"

/* The first paragraph of the comment directly above @declaration, on one line; or NULL. */
char *nw_note_find (const NwSpec *spec, const NwDeclaration *declaration);
