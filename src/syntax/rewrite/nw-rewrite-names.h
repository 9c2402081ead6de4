/* What the edits of declarations share. */

#pragma once

#include "syntax/nw-rewrite.h"
#include "syntax/nw-spec-private.h"
#include "syntax/rewrite/nw-patch.h"

/* Puts quotes around the labels that a new declaration of @kind called @name would capture. */
void nw_protect_labels (NwPatch *patch, const NwSpec *spec, NwDeclarationKind kind,
                        const char *name);
