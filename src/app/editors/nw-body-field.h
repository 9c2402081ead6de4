/* A text field for the body of a word or formula, with a line for its fault.
 *
 * Only a body without errors reaches the document's text. The document keeps one with errors as
 * unfinished, even while other declarations are edited.
 *
 * Signal "edited": there is a new text, typed or loaded. A handler reads it, and then calls either
 * nw_body_field_accept() or nw_body_field_refuse(). */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"

#define NW_TYPE_BODY_FIELD (nw_body_field_get_type ())
G_DECLARE_FINAL_TYPE (NwBodyField, nw_body_field, NW, BODY_FIELD, AdwBin)

/* Shows the declaration @name as @document now has it. Call it whenever either may have changed. */
void nw_body_field_load (NwBodyField *self, NwDocument *document, const char *name);

/* The spec from which the text was loaded, and the declaration in it; NULL before the first load.
 */
const NwSpec *nw_body_field_get_spec (NwBodyField *self);
const NwDeclaration *nw_body_field_get_declaration (NwBodyField *self);

GtkTextBuffer *nw_body_field_get_buffer (NwBodyField *self);
char *nw_body_field_get_text (NwBodyField *self);

/* False while the document has an error, and for a body that is too long for a field. */
gboolean nw_body_field_is_editable (NwBodyField *self);

/* Writes the text to the document. */
void nw_body_field_accept (NwBodyField *self);

/* Shows @message about the bytes @where of the text. */
void nw_body_field_refuse (NwBodyField *self, NwSpan where, const char *message);
