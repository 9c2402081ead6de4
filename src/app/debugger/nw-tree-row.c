#include "app/debugger/nw-tree-row.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

#define INDENT 10
#define MAX_INDENTED_DEPTH 7

struct _NwTreeRow
{
  GtkListBoxRow parent_instance;

  GtkBox *box;
  GtkButton *expander;
  GtkImage *icon;
  GtkLabel *title;
  GtkLabel *subtitle;
  GtkBox *heading;

  GtkTreeListRow *node; /* NULL in a flat list */
  gpointer item;
  GDestroyNotify destroy_item;
};

G_DEFINE_FINAL_TYPE (NwTreeRow, nw_tree_row, GTK_TYPE_LIST_BOX_ROW)

static void
show_expanded (NwTreeRow *self)
{
  const gboolean is_expanded = gtk_tree_list_row_get_expanded (self->node);

  gtk_button_set_icon_name (self->expander, is_expanded ? "pan-down-symbolic" : "pan-end-symbolic");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_EXPANDED, is_expanded,
                               -1);
}

void
nw_tree_row_set_expanded (NwTreeRow *self, gboolean is_expanded)
{
  if (self->node != NULL)
    gtk_tree_list_row_set_expanded (self->node, is_expanded);
}

static void
on_expander_clicked (NwTreeRow *self)
{
  nw_tree_row_set_expanded (self, !gtk_tree_list_row_get_expanded (self->node));
}

static gboolean
on_key (GtkWidget *widget, GVariant *is_expanded, gpointer user_data)
{
  nw_tree_row_set_expanded (NW_TREE_ROW (widget), g_variant_get_boolean (is_expanded));

  return TRUE;
}

static void
nw_tree_row_finalize (GObject *object)
{
  nw_tree_row_set_item (NW_TREE_ROW (object), NULL, NULL);
  g_clear_object (&NW_TREE_ROW (object)->node);

  G_OBJECT_CLASS (nw_tree_row_parent_class)->finalize (object);
}

static void
nw_tree_row_class_init (NwTreeRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_tree_row_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-tree-row.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, box);
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, expander);
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, icon);
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, title);
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, subtitle);
  gtk_widget_class_bind_template_child (widget_class, NwTreeRow, heading);
  gtk_widget_class_bind_template_callback (widget_class, on_expander_clicked);

  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, 0, on_key, "b", TRUE);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, 0, on_key, "b", FALSE);
}

static void
nw_tree_row_init (NwTreeRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

NwTreeRow *
nw_tree_row_new (const char *title, const char *subtitle)
{
  NwTreeRow *self = g_object_new (NW_TYPE_TREE_ROW, NULL);

  nw_tree_row_set_texts (self, title, subtitle);

  return self;
}

void
nw_tree_row_set_texts (NwTreeRow *self, const char *title, const char *subtitle)
{
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->subtitle, subtitle != NULL ? subtitle : "");
  gtk_widget_set_visible (GTK_WIDGET (self->subtitle), subtitle != NULL);
}

void
nw_tree_row_set_node (NwTreeRow *self, GtkTreeListRow *node)
{
  const gboolean has_children = gtk_tree_list_row_is_expandable (node);

  self->node = g_object_ref (node);
  gtk_widget_set_margin_start (
      GTK_WIDGET (self->box),
      INDENT * (int) MIN (gtk_tree_list_row_get_depth (node), MAX_INDENTED_DEPTH));

  /* A leaf keeps the expander's room, to line up with its siblings. */
  gtk_widget_show (GTK_WIDGET (self->expander));
  gtk_widget_set_child_visible (GTK_WIDGET (self->expander), has_children);
  if (has_children)
    {
      nw_observe (node, "notify::expanded", show_expanded, self);
      show_expanded (self);
    }
}

void
nw_tree_row_set_item (NwTreeRow *self, gconstpointer item, GDestroyNotify destroy)
{
  if (self->destroy_item != NULL)
    self->destroy_item (self->item);

  self->item = (gpointer) item;
  self->destroy_item = destroy;
}

gconstpointer
nw_tree_row_get_item (NwTreeRow *self)
{
  return self->item;
}

void
nw_tree_row_set_truth (NwTreeRow *self, gboolean value)
{
  GtkWidget *icon = GTK_WIDGET (self->icon);
  const char *name = value ? _ ("True") : _ ("False");

  gtk_image_set_from_icon_name (self->icon,
                                value ? "object-select-symbolic" : "window-close-symbolic");
  gtk_widget_add_css_class (icon, value ? "success" : "error");
  gtk_widget_set_tooltip_text (icon, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_widget_set_visible (icon, TRUE);
}

GtkLabel *
nw_tree_row_get_title (NwTreeRow *self)
{
  return self->title;
}

void
nw_tree_row_add_suffix (NwTreeRow *self, GtkWidget *widget)
{
  gtk_box_append (self->heading, widget);
}
