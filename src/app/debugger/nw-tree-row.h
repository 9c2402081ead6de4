/* A row of a GtkListBox that shows a tree in a narrow column: its text wraps, and depth costs
 * little width. It serves flat lists too. */

#pragma once

#include <gtk/gtk.h>

#define NW_TYPE_TREE_ROW (nw_tree_row_get_type ())
G_DECLARE_FINAL_TYPE (NwTreeRow, nw_tree_row, NW, TREE_ROW, GtkListBoxRow)

/* The texts are plain, and @subtitle may be NULL. */
NwTreeRow *nw_tree_row_new (const char *title, const char *subtitle);
void nw_tree_row_set_texts (NwTreeRow *self, const char *title, const char *subtitle);

/* Makes it the row of @node: indented, and with an expander if that has children. */
void nw_tree_row_set_node (NwTreeRow *self, GtkTreeListRow *node);
void nw_tree_row_set_expanded (NwTreeRow *self, gboolean is_expanded);

/* What the row stands for. */
void nw_tree_row_set_item (NwTreeRow *self, gconstpointer item, GDestroyNotify destroy);
gconstpointer nw_tree_row_get_item (NwTreeRow *self);

/* Puts a tick or a cross before the title. */
void nw_tree_row_set_truth (NwTreeRow *self, gboolean value);

GtkLabel *nw_tree_row_get_title (NwTreeRow *self);
void nw_tree_row_add_suffix (NwTreeRow *self, GtkWidget *widget);
