/* A row of a GtkListBox that shows a tree in a narrow column: its text wraps, and depth costs
 * little width. A row's descendants are the deeper rows that follow it. A list without the style
 * class "debugger-tree" is flat.
 *
 * Signal "opened": the row was expanded, and its children should now be added. */

#pragma once

#include <gtk/gtk.h>

#define NW_TYPE_TREE_ROW (nw_tree_row_get_type ())
G_DECLARE_FINAL_TYPE (NwTreeRow, nw_tree_row, NW, TREE_ROW, GtkListBoxRow)

/* Adds a row to @list, as the last child of @parent or, if that is NULL, as the last root. The
 * texts are plain, and @subtitle may be NULL. */
NwTreeRow *nw_tree_row_add (GtkListBox *list, NwTreeRow *parent, const char *title,
                            const char *subtitle, gboolean has_children);

/* What the row stands for. */
void nw_tree_row_set_item (NwTreeRow *self, gconstpointer item, GDestroyNotify destroy);
gconstpointer nw_tree_row_get_item (NwTreeRow *self);

/* Puts a tick or a cross before the title. */
void nw_tree_row_set_truth (NwTreeRow *self, gboolean value);

GtkLabel *nw_tree_row_get_title (NwTreeRow *self);
void nw_tree_row_add_suffix (NwTreeRow *self, GtkWidget *widget);

/* Whether the row is expanded but has no children yet. */
gboolean nw_tree_row_awaits_children (NwTreeRow *self);

/* Removes every row of @list, whatever its type. */
