#include "app/debugger/nw-tree-item.h"

typedef struct
{
  const NwTreeClass *class;
  gpointer owner;
} Binding;

G_DEFINE_FINAL_TYPE (NwTreeItem, nw_tree_item, G_TYPE_OBJECT)

static void
nw_tree_item_finalize (GObject *object)
{
  NwTreeItem *self = NW_TREE_ITEM (object);

  if (self->destroy_data != NULL)
    self->destroy_data (self->data);
  g_clear_object (&self->children);

  G_OBJECT_CLASS (nw_tree_item_parent_class)->finalize (object);
}

static void
nw_tree_item_class_init (NwTreeItemClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_tree_item_finalize;
}

static void
nw_tree_item_init (NwTreeItem *self)
{
}

NwTreeItem *
nw_tree_item_add (GListStore *siblings, gconstpointer data, GDestroyNotify destroy,
                  gboolean has_children)
{
  g_autoptr (NwTreeItem) self = g_object_new (NW_TYPE_TREE_ITEM, NULL);

  self->data = (gpointer) data;
  self->destroy_data = destroy;
  self->children = has_children ? g_list_store_new (NW_TYPE_TREE_ITEM) : NULL;
  g_list_store_append (siblings, self);

  return self;
}

static GListModel *
get_children (gpointer item, gpointer user_data)
{
  GListStore *children = NW_TREE_ITEM (item)->children;

  return children != NULL ? G_LIST_MODEL (g_object_ref (children)) : NULL;
}

static void
on_expanded (GtkTreeListRow *node, GParamSpec *pspec, const Binding *binding)
{
  g_autoptr (NwTreeItem) item = gtk_tree_list_row_get_item (node);

  if (item == NULL || item->is_opened || !gtk_tree_list_row_get_expanded (node))
    return;

  item->is_opened = TRUE;
  binding->class->open (binding->owner, item);
}

static GtkWidget *
create_row (gpointer node, gpointer user_data)
{
  const Binding *binding = user_data;
  g_autoptr (NwTreeItem) item = gtk_tree_list_row_get_item (node);
  NwTreeRow *row = binding->class->create_row (binding->owner, item->data);

  nw_tree_row_set_item (row, item->data, NULL);
  nw_tree_row_set_node (row, node);
  g_signal_connect (node, "notify::expanded", G_CALLBACK (on_expanded), user_data);

  return GTK_WIDGET (row);
}

GListStore *
nw_tree_bind (GtkListBox *list, const NwTreeClass *class, gpointer owner)
{
  const Binding binding = { class, owner };
  GListStore *roots = g_list_store_new (NW_TYPE_TREE_ITEM);
  g_autoptr (GtkTreeListModel) tree =
      gtk_tree_list_model_new (G_LIST_MODEL (roots), FALSE, FALSE, get_children, NULL, NULL);

  gtk_list_box_bind_model (list, G_LIST_MODEL (tree), create_row,
                           g_memdup2 (&binding, sizeof binding), g_free);

  return roots;
}

GtkListBoxRow *
nw_tree_item_unfold (NwTreeItem *item, GtkListBox *list)
{
  for (int i = 0;; i++)
    {
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (list, i);

      if (nw_tree_row_get_item (NW_TREE_ROW (row)) == item->data)
        {
          nw_tree_row_set_expanded (NW_TREE_ROW (row), TRUE);
          return row;
        }
    }
}
