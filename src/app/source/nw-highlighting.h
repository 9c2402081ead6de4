/* Colours for the document format. */

#pragma once

#include <gtksourceview/gtksource.h>

/* Highlights @buffer as a document, in the light or dark scheme that the application has. */
void nw_highlighting_enable (GtkSourceBuffer *buffer);
