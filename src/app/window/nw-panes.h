/* Panels whose size and visibility are kept from one run of the program to the next. */

#pragma once

#include <gtk/gtk.h>

/* Gives @panel, a child of a GtkPaned that does not resize it, the size under the static settings
 * key @size_key, and stores there the size that the user gives it. */
void nw_panel_remember_size (GtkWidget *panel, const char *size_key);

void nw_panel_remember_visibility (GtkWidget *panel, const char *key);

/* Lets @panel, an end child, have whatever its neighbour has beyond the size @needed, until the
 * next call. G_MAXINT gives it all back. Borrowed room is not remembered. */
void nw_panel_borrow_beyond (GtkWidget *panel, int needed);
