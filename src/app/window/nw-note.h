/* The comment that introduces a declaration, for the views that do not show the source. */

#pragma once

#include "syntax/nw-spec.h"

/* The lines of comment directly above @declaration, as one paragraph; or NULL. */
char *nw_note_find (const NwSpec *spec, const NwDeclaration *declaration);
