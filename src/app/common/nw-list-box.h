#pragma once

#include <gtk/gtk.h>

/* gtk_list_box_remove_all() needs GTK 4.12. */
void nw_list_box_clear (GtkListBox *list);
