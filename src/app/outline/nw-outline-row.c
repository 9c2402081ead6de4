#include "app/outline/nw-outline-row.h"

#include "app/common/nw-check-summary.h"
#include "app/common/nw-resources.h"
#include "model/nw-observe.h"

struct _NwOutlineRow
{
  GtkListBoxRow parent_instance;

  const char *name;
  NwDeclarationKind kind;
  NwCheckItem *item;

  GtkImage *icon;
  GtkSpinner *spinner;
  GtkLabel *name_label;
  GtkLabel *caption;
  GtkLabel *keyword;
  GtkWidget *cancel_button;
};

G_DEFINE_FINAL_TYPE (NwOutlineRow, nw_outline_row, GTK_TYPE_LIST_BOX_ROW)

static void
show_check (NwOutlineRow *self)
{
  g_auto (NwCheckSummary) summary = nw_check_summarize (self->item);
  const char *styles[] = { summary.style, NULL };
  gboolean is_running = summary.icon_name == NULL;

  gtk_image_set_from_icon_name (self->icon, summary.icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), styles);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), !is_running);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), is_running);
  gtk_spinner_set_spinning (self->spinner, is_running);
  gtk_widget_set_visible (self->cancel_button,
                          nw_check_item_get_state (self->item) != NW_CHECK_STATE_IDLE);

  gtk_label_set_text (self->caption, summary.caption);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), summary.tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  summary.caption, -1);
}

static void
show_kind (NwOutlineRow *self)
{
  switch (nw_kind_get (self->kind)->content)
    {
    case NW_CONTENT_SYSTEM:
      gtk_image_set_from_icon_name (self->icon, "nw-system-symbolic");
      break;
    case NW_CONTENT_WORD:
      gtk_image_set_from_icon_name (self->icon, "nw-word-symbolic");
      break;
    case NW_CONTENT_FORMULA:
      gtk_image_set_from_icon_name (self->icon, "nw-formula-symbolic");
      gtk_label_set_text (self->keyword, nw_declaration_kind_get_keyword (self->kind));
      gtk_widget_show (GTK_WIDGET (self->keyword));
      break;
    case NW_CONTENT_CHECK:
      /* Its icon is its verdict. */
      break;
    }
}

static void
nw_outline_row_dispose (GObject *object)
{
  g_clear_object (&NW_OUTLINE_ROW (object)->item);

  G_OBJECT_CLASS (nw_outline_row_parent_class)->dispose (object);
}

static void
nw_outline_row_class_init (NwOutlineRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_outline_row_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-outline-row.ui");
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, icon);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, spinner);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, name_label);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, caption);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, keyword);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, cancel_button);
}

static void
nw_outline_row_init (NwOutlineRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

NwOutlineRow *
nw_outline_row_new (const NwDeclaration *declaration, NwCheckItem *item)
{
  NwOutlineRow *self = g_object_new (NW_TYPE_OUTLINE_ROW, NULL);

  self->name = declaration->name;
  self->kind = declaration->kind;
  gtk_label_set_text (self->name_label, self->name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, self->name,
                                  -1);

  if (item == NULL)
    {
      show_kind (self);
      return self;
    }

  self->item = g_object_ref (item);
  gtk_widget_show (GTK_WIDGET (self->caption));
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->cancel_button), "s", self->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->cancel_button), "outline.cancel");
  nw_observe (item, "changed", show_check, self);
  show_check (self);

  return self;
}

const char *
nw_outline_row_get_name (NwOutlineRow *self)
{
  return self->name;
}

gboolean
nw_outline_row_matches (NwOutlineRow *self, const NwDeclaration *declaration, NwCheckItem *item)
{
  return self->name == declaration->name && self->kind == declaration->kind && self->item == item;
}
