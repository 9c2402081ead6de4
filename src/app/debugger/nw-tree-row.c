#include "app/debugger/nw-tree-row.h"

#include <glib/gi18n.h>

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

  guint depth;
  gboolean has_children;
  gboolean is_expanded;
  gpointer item;
  GDestroyNotify destroy_item;
};

G_DEFINE_FINAL_TYPE (NwTreeRow, nw_tree_row, GTK_TYPE_LIST_BOX_ROW)

static guint opened_signal;

static GtkListBox *
get_list (NwTreeRow *self)
{
  return GTK_LIST_BOX (gtk_widget_get_parent (GTK_WIDGET (self)));
}

/* The row so many places after this one, if it is deeper. */
static GtkListBoxRow *
get_descendant (NwTreeRow *self, int offset)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (
      get_list (self), gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (self)) + offset);

  return row != NULL && NW_TREE_ROW (row)->depth > self->depth ? row : NULL;
}

static void
show_expanded (NwTreeRow *self, gboolean is_expanded)
{
  self->is_expanded = is_expanded;
  gtk_button_set_icon_name (self->expander, is_expanded ? "pan-down-symbolic" : "pan-end-symbolic");
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_EXPANDED, is_expanded,
                               -1);
}

static void
set_expanded (NwTreeRow *self, gboolean is_expanded)
{
  if (!self->has_children || is_expanded == self->is_expanded)
    return;

  show_expanded (self, is_expanded);
  if (is_expanded)
    g_signal_emit (self, opened_signal, 0);
  else
    while (get_descendant (self, 1) != NULL)
      gtk_list_box_remove (get_list (self), GTK_WIDGET (get_descendant (self, 1)));
}

static void
on_expander_clicked (NwTreeRow *self)
{
  set_expanded (self, !self->is_expanded);
}

static gboolean
on_key (GtkWidget *widget, GVariant *is_expanded, gpointer user_data)
{
  set_expanded (NW_TREE_ROW (widget), g_variant_get_boolean (is_expanded));

  return TRUE;
}

static void
nw_tree_row_finalize (GObject *object)
{
  nw_tree_row_set_item (NW_TREE_ROW (object), NULL, NULL);

  G_OBJECT_CLASS (nw_tree_row_parent_class)->finalize (object);
}

static void
nw_tree_row_class_init (NwTreeRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_tree_row_finalize;
  opened_signal = g_signal_new ("opened", NW_TYPE_TREE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);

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
nw_tree_row_add (GtkListBox *list, NwTreeRow *parent, const char *title, const char *subtitle,
                 gboolean has_children)
{
  NwTreeRow *self = g_object_new (NW_TYPE_TREE_ROW, NULL);
  int index = -1;

  if (parent != NULL)
    {
      int offset = 1;

      while (get_descendant (parent, offset) != NULL)
        offset++;
      index = gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (parent)) + offset;
      self->depth = parent->depth + 1;
      show_expanded (parent, TRUE);
    }

  self->has_children = has_children;
  if (has_children)
    show_expanded (self, FALSE);
  /* In a tree, a leaf keeps the expander's room, to line up with its siblings. */
  gtk_widget_set_visible (GTK_WIDGET (self->expander),
                          gtk_widget_has_css_class (GTK_WIDGET (list), "debugger-tree"));
  gtk_widget_set_child_visible (GTK_WIDGET (self->expander), has_children);
  gtk_widget_set_margin_start (GTK_WIDGET (self->box),
                               INDENT * (int) MIN (self->depth, MAX_INDENTED_DEPTH));
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->subtitle, subtitle != NULL ? subtitle : "");
  gtk_widget_set_visible (GTK_WIDGET (self->subtitle), subtitle != NULL);
  gtk_list_box_insert (list, GTK_WIDGET (self), index);

  return self;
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

gboolean
nw_tree_row_awaits_children (NwTreeRow *self)
{
  return self->is_expanded && get_list (self) != NULL && get_descendant (self, 1) == NULL;
}
