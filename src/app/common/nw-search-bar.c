#include "app/common/nw-search-bar.h"

#include "app/common/nw-resources.h"

typedef struct
{
  GtkSearchBar *bar;
  GtkEditable *entry;
  GtkLabel *count;
} NwSearchBarPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (NwSearchBar, nw_search_bar, ADW_TYPE_BIN)

static guint closed_signal;

static void
step (NwSearchBar *self, int by)
{
  NwSearchBarPrivate *priv = nw_search_bar_get_instance_private (self);

  if (gtk_search_bar_get_search_mode (priv->bar))
    NW_SEARCH_BAR_GET_CLASS (self)->step (self, gtk_editable_get_text (priv->entry), by);
}

static void
on_search_changed (NwSearchBar *self)
{
  step (self, 0);
}

static void
on_next (NwSearchBar *self)
{
  step (self, 1);
}

static void
on_previous (NwSearchBar *self)
{
  step (self, -1);
}

static void
on_mode_changed (NwSearchBar *self, GParamSpec *pspec, GtkSearchBar *bar)
{
  if (gtk_search_bar_get_search_mode (bar))
    return;

  nw_search_bar_set_count (self, "");
  g_signal_emit (self, closed_signal, 0);
}

static void
nw_search_bar_class_init (NwSearchBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  closed_signal =
      g_signal_new ("closed", NW_TYPE_SEARCH_BAR, G_SIGNAL_RUN_LAST,
                    G_STRUCT_OFFSET (NwSearchBarClass, closed), NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/common/nw-search-bar.ui");
  gtk_widget_class_bind_template_child_private (widget_class, NwSearchBar, bar);
  gtk_widget_class_bind_template_child_private (widget_class, NwSearchBar, entry);
  gtk_widget_class_bind_template_child_private (widget_class, NwSearchBar, count);
  gtk_widget_class_bind_template_callback (widget_class, on_next);
  gtk_widget_class_bind_template_callback (widget_class, on_previous);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_mode_changed);
}

static void
nw_search_bar_init (NwSearchBar *self)
{
  NwSearchBarPrivate *priv = nw_search_bar_get_instance_private (self);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_bar_connect_entry (priv->bar, priv->entry);
}

void
nw_search_bar_open (NwSearchBar *self, const char *purpose)
{
  NwSearchBarPrivate *priv = nw_search_bar_get_instance_private (self);

  g_object_set (priv->entry, "placeholder-text", purpose, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (priv->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  purpose, -1);
  gtk_search_bar_set_search_mode (priv->bar, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (priv->entry));
  gtk_editable_select_region (priv->entry, 0, -1);
}

void
nw_search_bar_set_count (NwSearchBar *self, const char *text)
{
  NwSearchBarPrivate *priv = nw_search_bar_get_instance_private (self);

  gtk_label_set_text (priv->count, text);
}
