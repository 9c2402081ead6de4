/* Panels whose size and visibility are kept from one run of the program to the next. */

#pragma once

#include <gtk/gtk.h>

/* Gives @panel, a child of a GtkPaned that does not resize it, the size under the static settings
 * key @size_key, and stores there the size that the user gives it. */
void nw_panel_remember_size (GtkWidget *panel, const char *size_key);

/* A new action called @key that shows and hides @panel, and stores that under @key. */
GAction *nw_panel_create_toggle (GtkWidget *panel, const char *key);
