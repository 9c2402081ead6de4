#pragma once

#include <gtk/gtk.h>

/* gtk_list_box_remove_all() needs GTK 4.12. */
void nw_list_box_clear (GtkListBox *list);
void nw_list_box_truncate (GtkListBox *list, int n_rows);

/* Makes every click activate @row. A list by itself ignores the second of two quick clicks, and one
 * that lasts longer than a double click. */
void nw_list_box_row_take_clicks (GtkListBoxRow *row);
