#include "app/window/nw-banner.h"

#include "app/common/nw-resources.h"

struct _NwBanner
{
  AdwBin parent_instance;

  GtkRevealer *revealer;
  GtkLabel *label;
  GtkButton *button;
};

G_DEFINE_FINAL_TYPE (NwBanner, nw_banner, ADW_TYPE_BIN)

static void
nw_banner_class_init (NwBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, NwBanner, revealer);
  gtk_widget_class_bind_template_child (widget_class, NwBanner, label);
  gtk_widget_class_bind_template_child (widget_class, NwBanner, button);
  gtk_widget_class_bind_template_callback (widget_class, nw_banner_hide);
  gtk_widget_class_set_css_name (widget_class, "nwbanner");
}

static void
nw_banner_init (NwBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_banner_show (NwBanner *self, const char *message, const char *button_label, const char *action)
{
  gtk_label_set_text (self->label, message);
  gtk_widget_set_visible (GTK_WIDGET (self->button), action != NULL);

  if (action != NULL)
    {
      gtk_button_set_label (self->button, button_label);
      gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (self->button), action);
    }

  gtk_revealer_set_reveal_child (self->revealer, TRUE);
}

void
nw_banner_hide (NwBanner *self)
{
  gtk_revealer_set_reveal_child (self->revealer, FALSE);
}
