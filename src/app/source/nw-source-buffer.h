/* A text buffer that is one with a document: typing changes the document, the document's other
 * changes show here, and its faults are underlined. The history is the document's. */

#pragma once

#include <gtksourceview/gtksource.h>

#include "model/nw-document.h"

#define NW_TYPE_SOURCE_BUFFER (nw_source_buffer_get_type ())
G_DECLARE_FINAL_TYPE (NwSourceBuffer, nw_source_buffer, NW, SOURCE_BUFFER, GtkSourceBuffer)

NwSourceBuffer *nw_source_buffer_new (NwDocument *document);

/* The document counts in bytes, and the buffer in characters. */
void nw_source_buffer_get_iter_at_byte (NwSourceBuffer *self, GtkTextIter *iter, guint byte);
guint nw_source_buffer_get_byte_at_iter (NwSourceBuffer *self, const GtkTextIter *iter);

/* Underlines the faults of the document's latest parse, and marks their lines, in the category
 * "error" or "warning". */
void nw_source_buffer_mark_faults (NwSourceBuffer *self);
