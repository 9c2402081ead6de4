/* Completes keywords, labels, symbols and definitions in the body of a declaration. */

#pragma once

#include <gtksourceview/gtksource.h>

#include "syntax/nw-spec.h"

#define NW_TYPE_COMPLETION (nw_completion_get_type ())
G_DECLARE_FINAL_TYPE (NwCompletion, nw_completion, NW, COMPLETION, GObject)

NwCompletion *nw_completion_new (void);

/* For the text of a whole document: it completes within programs, and needs no scope. */
NwCompletion *nw_completion_new_for_programs (void);

/* Offers what may stand in @declaration, which belongs to @spec. */
void nw_completion_set_scope (NwCompletion *self, const NwSpec *spec,
                              const NwDeclaration *declaration);
