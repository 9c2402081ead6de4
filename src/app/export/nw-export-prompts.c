#include "config.h"

#include "app/export/nw-export-prompts.h"

#include <glib/gi18n.h>

#include "app/common/nw-message-dialog.h"

typedef struct
{
  GtkWindow *parent;
  NwExportFileChosen callback;
  gpointer user_data;
} Question;

static void
on_response (GtkNativeDialog *chooser, int response, gpointer user_data)
{
  g_autofree Question *question = user_data;
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser))
                               : NULL;

  question->callback (question->parent, file, question->user_data);
  g_object_unref (question->parent);
  g_object_unref (chooser);
}

void
nw_export_choose_file (GtkWindow *parent, const char *title, const char *stem, NwFormat format,
                       GFile *folder, NwExportFileChosen callback, gpointer user_data)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, _ ("_Export"), NULL);
  g_autofree char *name = g_strconcat (stem, ".", nw_format_get_extension (format), NULL);
  Question *question = g_new (Question, 1);

  *question = (Question){ g_object_ref (parent), callback, user_data };
  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), g_strdelimit (name, "/\n", '-'));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  g_signal_connect (chooser, "response", G_CALLBACK (on_response), question);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
nw_export_tell_saved (GtkWindow *window, GFile *file)
{
  g_autofree char *base_name = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base_name);
  g_autofree char *text = g_strdup_printf (_ ("Exported “%s”"), name);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.toast", "s", text);
}

void
nw_export_tell_failure (GtkWindow *parent, const GError *error)
{
  AdwMessageDialog *dialog = nw_message_dialog_new (parent, _ ("Could Not Export"), error->message);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}
