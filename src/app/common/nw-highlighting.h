/* Colours for the document format. */

#pragma once

#include <gtksourceview/gtksource.h>

/* Highlights @buffer as a document, in the light or dark scheme that the application has. */
void nw_highlighting_enable (GtkSourceBuffer *buffer);

/* Says whether all of @buffer is the body of an `ltl`. */
void nw_highlighting_set_temporal (GtkSourceBuffer *buffer, gboolean is_temporal);

/* For a highlighted @view that is the child of a scrolled window. Highlighting happens while the
 * text is drawn, and may change its height; GTK warns about a scrollbar that is drawn after that.
 */
void nw_highlighting_draw_scrollbars_first (GtkSourceView *view);
