/* The selected declaration of a document. The selection follows a declaration that is renamed, and
 * moves to a neighbour of one that is removed.
 *
 * Signal "changed": another declaration is selected, or the same one under a new name.
 * Signal "revealed" (guint offset): the user wants to see this byte of the document's text. */

#pragma once

#include "model/nw-document.h"

#define NW_TYPE_SELECTION (nw_selection_get_type ())
G_DECLARE_FINAL_TYPE (NwSelection, nw_selection, NW, SELECTION, GObject)

NwSelection *nw_selection_new (NwDocument *document);

/* Selects the declaration @name, which need not be interned; nothing if there is none, or @name is
 * NULL. */
void nw_selection_select (NwSelection *self, const char *name);

/* Reveals the procedure of the selected program that has this interned name, if there is one. */
void nw_selection_reveal_procedure (NwSelection *self, const char *procedure);

/* Both are NULL if nothing is selected. The declaration belongs to the document's spec. */
const char *nw_selection_get_name (NwSelection *self);
const NwDeclaration *nw_selection_get_declaration (NwSelection *self);

/* Adds and selects a check of the system and the sentence that were last selected, by themselves or
 * through a check. A selected part of a formula stands for a sentence that uses it; if none does,
 * this adds nothing and returns FALSE. */
gboolean nw_selection_add_check (NwSelection *self);

/* The same for a selected sentence, but if a check already asks just that, selects it instead.
 * Gives the check's name. */
const char *nw_selection_ensure_check (NwSelection *self);
