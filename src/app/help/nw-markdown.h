/* Shows a page of the manual. Plain cmark has no tables, so GitHub's version of it reads the text.
 */

#pragma once

#include <gtk/gtk.h>

/* A column of widgets. */
GtkWidget *nw_markdown_render (const char *text);
