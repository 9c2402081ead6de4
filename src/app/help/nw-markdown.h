/* Shows a page of the manual. It knows the part of Markdown that those pages use: headings,
 * paragraphs, lists, tables, fenced code, and code, emphasis and links within a line. */

#pragma once

#include <gtk/gtk.h>

/* A column of widgets. */
GtkWidget *nw_markdown_render (const char *text);
