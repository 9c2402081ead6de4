/* Saving, and the questions that keep work from being lost. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-message-dialog.h"
#include "app/common/nw-recent.h"
#include "model/nw-observe.h"

#define EXTENSION ".nest"

static void save_to (NwWindow *self, GFile *target, gboolean overwrite);

static void
on_failure_answered (NwWindow *self, const char *response)
{
  if (g_str_equal (response, "save-as"))
    nw_window_save_as (self);
  else if (g_str_equal (response, "overwrite"))
    save_to (self, nw_document_file_get_origin (self->file)->location, TRUE);
  else
    self->closes_after_save = FALSE;
}

static void
show_failure (NwWindow *self, const GError *error)
{
  gboolean is_conflict = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  AdwMessageDialog *dialog = nw_message_dialog_new (
      GTK_WINDOW (self), is_conflict ? _ ("Overwrite the Other Changes?") : _ ("Could Not Save"),
      error->message);

  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "save-as", _ ("Save _As…"),
                                    NULL);
  adw_message_dialog_set_default_response (dialog, "save-as");

  if (is_conflict)
    {
      adw_message_dialog_add_response (dialog, "overwrite", _ ("_Overwrite"));
      adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    }

  nw_observe (dialog, "response", on_failure_answered, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (NwWindow) self = user_data;
  g_autoptr (GError) error = NULL;

  if (self->is_closed)
    return;

  if (!nw_document_file_save_finish (self->file, result, &error))
    {
      show_failure (self, error);
      return;
    }

  nw_recent_add (nw_document_file_get_origin (self->file)->location);

  /* This asks again if there was an edit meanwhile. */
  if (self->closes_after_save)
    {
      self->closes_after_save = FALSE;
      gtk_window_close (GTK_WINDOW (self));
    }
}

static void
save_to (NwWindow *self, GFile *target, gboolean overwrite)
{
  if (!nw_document_file_is_saving (self->file))
    nw_document_file_save_async (self->file, target, overwrite, on_saved, g_object_ref (self));
}

static void
on_unfinished_answered (NwWindow *self, const char *response)
{
  const char *name = nw_document_find_unfinished (self->document);

  if (g_str_equal (response, "close"))
    {
      self->closes_after_save = FALSE;
      if (name != NULL)
        nw_selection_select (self->selection, name);
      return;
    }

  nw_document_merge_unfinished (self->document);
  gtk_widget_activate_action (GTK_WIDGET (self->editor_area), "area.show-error", NULL);
  g_action_group_activate_action (G_ACTION_GROUP (self), response, NULL);
}

/* FALSE if there is nothing to ask. Otherwise the window's @action is taken up again on consent. */
static gboolean
ask_about_unfinished (NwWindow *self, const char *action)
{
  const char *name = nw_document_find_unfinished (self->document);
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;

  if (name == NULL)
    return FALSE;

  body = g_strdup_printf (_ ("What you typed for “%s” has an error. It can be saved as it is, but "
                             "no check will run until it is corrected."),
                          name);
  dialog = nw_message_dialog_new (GTK_WINDOW (self), _ ("Save With an Error?"), body);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Keep Editing"), action, _ ("_Save"),
                                    NULL);
  adw_message_dialog_set_default_response (dialog, action);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_unfinished_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));

  return TRUE;
}

void
nw_window_save (NwWindow *self)
{
  const NwOrigin *origin = nw_document_file_get_origin (self->file);

  if (ask_about_unfinished (self, "save"))
    return;

  if (origin->kind == NW_ORIGIN_NATIVE)
    save_to (self, origin->location, FALSE);
  else
    nw_window_save_as (self);
}

static void
save_chosen (NwWindow *self, GFile *file)
{
  /* The chooser has asked before replacing a file. */
  if (file != NULL)
    save_to (self, file, TRUE);
  else
    self->closes_after_save = FALSE;
}

static void
choose_target (NwWindow *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Save Document"), GTK_WINDOW (self), GTK_FILE_CHOOSER_ACTION_SAVE, _ ("_Save"), NULL);
  g_autofree char *name = nw_window_dup_document_name (self);
  const char *dot = strrchr (name, '.');
  g_autofree char *stem = dot != NULL ? g_strndup (name, dot - name) : g_strdup (name);
  g_autofree char *suggestion = g_strconcat (stem, EXTENSION, NULL);

  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), suggestion);
  nw_window_run_chooser (self, chooser, save_chosen);
}

void
nw_window_save_as (NwWindow *self)
{
  if (!ask_about_unfinished (self, "save-as"))
    choose_target (self);
}

static gboolean
discard_and_close (gpointer self)
{
  nw_window_close_now (self);

  return G_SOURCE_REMOVE;
}

static void
on_closing_answered (NwWindow *self, const char *response)
{
  self->is_asking_to_close = FALSE;

  /* The dialog still needs its parent while it closes. */
  if (g_str_equal (response, "discard"))
    g_idle_add_full (G_PRIORITY_DEFAULT, discard_and_close, g_object_ref (self), g_object_unref);
  else if (g_str_equal (response, "save"))
    {
      self->closes_after_save = TRUE;
      nw_window_save (self);
    }
}

void
nw_window_ask_before_closing (NwWindow *self)
{
  g_autofree char *name = nw_window_dup_document_name (self);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless they are saved."), name);
  AdwMessageDialog *dialog;

  if (self->is_asking_to_close)
    return;

  self->is_asking_to_close = TRUE;
  dialog = nw_message_dialog_new (GTK_WINDOW (self), _ ("Save Changes?"), body);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "discard", _ ("_Discard"),
                                    "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  nw_observe (dialog, "response", on_closing_answered, self);
  gtk_window_present (GTK_WINDOW (dialog));
}
