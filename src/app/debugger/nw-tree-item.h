/* A node of a tree whose children are found only when it is first unfolded. */

#pragma once

#include "app/debugger/nw-tree-row.h"

#define NW_TYPE_TREE_ITEM (nw_tree_item_get_type ())
G_DECLARE_FINAL_TYPE (NwTreeItem, nw_tree_item, NW, TREE_ITEM, GObject)

struct _NwTreeItem
{
  GObject parent_instance;

  gpointer data;
  GDestroyNotify destroy_data;
  GListStore *children; /* NULL for a leaf */
  gboolean is_opened;   /* whether its children have been asked for */
};

typedef struct
{
  /* The row, which gets the item's data as its own. */
  NwTreeRow *(*create_row) (gpointer owner, gconstpointer data);

  /* Adds the item's children, now or later. */
  void (*open) (gpointer owner, NwTreeItem *item);
} NwTreeClass;

/* Makes @list show a tree, and gives the store of its roots, which the list owns. */
GListStore *nw_tree_bind (GtkListBox *list, const NwTreeClass *class, gpointer owner);

/* Adds an item to @siblings, which own it. @destroy may be NULL. */
NwTreeItem *nw_tree_item_add (GListStore *siblings, gconstpointer data, GDestroyNotify destroy,
                              gboolean has_children);

/* Unfolds @item, which must be in sight in @list, and gives its row. */
GtkListBoxRow *nw_tree_item_unfold (NwTreeItem *item, GtkListBox *list);
