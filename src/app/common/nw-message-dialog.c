#include "app/common/nw-message-dialog.h"

static GtkWidget *
create_label (const char *text, const char *style)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                    "justify", GTK_JUSTIFY_CENTER, "max-width-chars", 40, NULL);

  gtk_widget_add_css_class (label, style);

  return label;
}

/* libadwaita 1.7 measures the dialog's own heading at widths that GTK 4.18 warns of. So the dialog
 * is given none, and both texts are its extra child. */
AdwMessageDialog *
nw_message_dialog_new (GtkWindow *parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, NULL, NULL);
  GtkWidget *texts = gtk_box_new (GTK_ORIENTATION_VERTICAL, 10);

  gtk_box_append (GTK_BOX (texts), create_label (heading, "title-2"));
  gtk_box_append (GTK_BOX (texts), create_label (body, "body"));
  adw_message_dialog_set_extra_child (ADW_MESSAGE_DIALOG (dialog), texts);
  gtk_accessible_update_property (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, body, -1);

  return ADW_MESSAGE_DIALOG (dialog);
}
