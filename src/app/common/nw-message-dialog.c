#include "app/common/nw-message-dialog.h"

/* More than an ellipsis, below which a label cannot shrink. */
#define MIN_HEADING_WIDTH 120

/* libadwaita 1.7 has a heading that cannot wrap, which it shows only if it fits. But it measures
 * that heading at any width, and GTK 4.18 warns of this unless the label can shrink. It also warns
 * if the wrapped body asks for less width than the two need together. */
AdwMessageDialog *
nw_message_dialog_new (GtkWindow *parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);
  GObject *label = gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "heading_label");
  GObject *text = gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "body_label");

  if (GTK_IS_LABEL (label) && GTK_IS_LABEL (text) && !gtk_label_get_wrap (GTK_LABEL (label)))
    {
      gtk_label_set_natural_wrap_mode (GTK_LABEL (text), GTK_NATURAL_WRAP_NONE);
      gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
      gtk_widget_set_size_request (gtk_widget_get_parent (GTK_WIDGET (label)), MIN_HEADING_WIDTH,
                                   -1);
    }

  return ADW_MESSAGE_DIALOG (dialog);
}
