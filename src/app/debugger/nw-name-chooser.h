/* A drop-down of a document's declarations of some kinds.
 *
 * Signal "chosen": the user has made another choice. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"

#define NW_TYPE_NAME_CHOOSER (nw_name_chooser_get_type ())
G_DECLARE_FINAL_TYPE (NwNameChooser, nw_name_chooser, NW, NAME_CHOOSER, AdwBin)

/* Call this once. @kinds has the bit 1 << kind for each NwDeclarationKind to offer. The translated
 * and static @prompt names the control, and stands for no choice. */
void nw_name_chooser_attach (NwNameChooser *self, NwDocument *document, guint kinds,
                             const char *prompt);

/* The interned @name may be NULL. While the document does not declare it, nothing is chosen. */
void nw_name_chooser_set_name (NwNameChooser *self, const char *name);

/* Chooses the first name on offer, unless one is chosen. */
void nw_name_chooser_ensure_choice (NwNameChooser *self);

/* The chosen declaration, which belongs to the document's spec; or NULL. */
const NwDeclaration *nw_name_chooser_get_declaration (NwNameChooser *self);
