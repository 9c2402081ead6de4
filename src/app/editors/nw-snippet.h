/* Inserting a piece of syntax, as a button or a completion does. */

#pragma once

#include <gtk/gtk.h>

/* Puts @snippet in the place of the selection. The selected text goes where @snippet has "$",
 * unless that is in quotes. The cursor ends up there if that leaves an empty pair of brackets, and
 * else after the snippet. */
void nw_snippet_insert (GtkTextBuffer *buffer, const char *snippet);
