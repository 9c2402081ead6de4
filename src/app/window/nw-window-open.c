/* Opening and reloading files, with the questions and errors on the way. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-message-dialog.h"
#include "app/common/nw-recent.h"
#include "model/nw-observe.h"
#include "syntax/import/nw-file-format.h"

typedef struct
{
  NwWindow *window;
  GFile *file;
  gboolean is_reload;
  gboolean knows_acceptance;
} Opening;

static void on_read (GObject *source, GAsyncResult *result, gpointer user_data);

static void
opening_free (Opening *opening)
{
  g_object_unref (opening->window);
  g_object_unref (opening->file);
  g_free (opening);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Opening, opening_free)

static void
start_reading (const Opening *model, NwAcceptance acceptance)
{
  Opening *opening = g_memdup2 (model, sizeof *model);

  g_object_ref (opening->window);
  g_object_ref (opening->file);
  nw_contents_read_async (opening->file, acceptance, on_read, opening);
}

static void
show_failure (const Opening *opening, const GError *error)
{
  gboolean is_missing = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  g_autofree char *name = nw_file_dup_name (opening->file);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);
  AdwMessageDialog *dialog =
      nw_message_dialog_new (GTK_WINDOW (opening->window), heading,
                             is_missing ? _ ("There is no such file.") : error->message);

  if (is_missing)
    nw_recent_remove (opening->file);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_acceptance_chosen (AdwMessageDialog *dialog, const char *response, gpointer user_data)
{
  Opening opening = {
    .window = NW_WINDOW (gtk_window_get_transient_for (GTK_WINDOW (dialog))),
    .file = g_object_get_data (G_OBJECT (dialog), "file"),
    .is_reload = GPOINTER_TO_INT (user_data),
    .knows_acceptance = TRUE,
  };

  if (g_str_equal (response, "final"))
    start_reading (&opening, NW_ACCEPT_BY_FINAL_STATE);
  else if (g_str_equal (response, "empty"))
    start_reading (&opening, NW_ACCEPT_BY_EMPTY_STACK);
}

static void
ask_acceptance (const Opening *opening)
{
  g_autofree char *name = nw_file_dup_name (opening->file);
  g_autofree char *body = g_strdup_printf (_ ("“%s” is a pushdown automaton from JFLAP, whose "
                                              "files do not say when a word is accepted."),
                                           name);
  AdwMessageDialog *dialog = nw_message_dialog_new (GTK_WINDOW (opening->window),
                                                    _ ("How Does the Automaton Accept?"), body);

  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "empty", _ ("By _Empty Stack"),
                                    "final", _ ("By _Final State"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "final", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "final");
  g_object_set_data_full (G_OBJECT (dialog), "file", g_object_ref (opening->file), g_object_unref);
  g_signal_connect (dialog, "response", G_CALLBACK (on_acceptance_chosen),
                    GINT_TO_POINTER (opening->is_reload));
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
raise_window_with (NwWindow *self, GFile *file)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    {
      NwWindow *window = NW_IS_WINDOW (link->data) ? link->data : NULL;
      GFile *location =
          window != NULL ? nw_document_file_get_origin (window->file)->location : NULL;

      if (location != NULL && g_file_equal (location, file))
        {
          gtk_window_present (GTK_WINDOW (window));
          return TRUE;
        }
    }

  return FALSE;
}

static void
show_contents (NwWindow *self, const NwContents *contents)
{
  nw_document_file_open (self->file, contents);
  nw_window_show_document (self);

  if (contents->origin.kind != NW_ORIGIN_EXAMPLE)
    nw_recent_add (contents->origin.location);

  if (contents->doubts != NULL)
    nw_banner_show (self->banner, contents->doubts, NULL, NULL);
  else if (contents->guessed_encoding != NULL)
    {
      g_autofree char *text = g_strdup_printf (
          /* Translators: %s is an encoding, such as "Windows-1252". */
          _ ("The file was read as %s, and will be saved as UTF-8"), contents->guessed_encoding);

      nw_window_show_toast (self, text);
    }
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (Opening) opening = user_data;
  g_autoptr (GError) error = NULL;
  g_autoptr (NwContents) contents = nw_contents_read_finish (result, &error);
  NwWindow *self = opening->window;

  if (self->is_closed)
    return;
  if (!self->has_document && (contents == NULL || contents->needs_acceptance))
    gtk_stack_set_visible_child_name (self->pages, "welcome");

  if (contents == NULL)
    show_failure (opening, error);
  else if (contents->needs_acceptance && !opening->knows_acceptance)
    ask_acceptance (opening);
  else if (opening->is_reload)
    nw_document_file_reload (self->file, contents);
  else if (!raise_window_with (self, opening->file))
    show_contents (nw_window_obtain_vacant (self), contents);
  else if (!self->has_document)
    gtk_stack_set_visible_child_name (self->pages, "welcome");
}

void
nw_window_open (NwWindow *self, GFile *file)
{
  if (raise_window_with (self, file))
    return;

  if (!self->has_document)
    gtk_stack_set_visible_child_name (self->pages, "loading");

  start_reading (&(Opening){ self, file }, NW_ACCEPT_BY_FINAL_STATE);
}

void
nw_window_reload (NwWindow *self)
{
  GFile *location = nw_document_file_get_origin (self->file)->location;

  if (location != NULL)
    start_reading (&(Opening){ self, location, .is_reload = TRUE }, NW_ACCEPT_BY_FINAL_STATE);
}

GFile *
nw_window_dup_folder (NwWindow *self)
{
  const NwOrigin *origin = nw_document_file_get_origin (self->file);

  if (origin->kind == NW_ORIGIN_NONE || origin->kind == NW_ORIGIN_EXAMPLE)
    return NULL;

  return g_file_get_parent (origin->location);
}

static void
on_chooser_response (NwWindow *self, int response)
{
  g_autoptr (GtkFileChooserNative) chooser = g_steal_pointer (&self->chooser);
  g_autoptr (GFile) file = NULL;

  if (response == GTK_RESPONSE_ACCEPT)
    file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser));

  self->on_file_chosen (self, file);
}

void
nw_window_run_chooser (NwWindow *self, GtkFileChooserNative *chooser, NwFileChosen callback)
{
  g_autoptr (GFile) folder = nw_window_dup_folder (self);

  if (self->chooser != NULL)
    {
      g_object_unref (chooser);
      return;
    }

  self->chooser = chooser;
  self->on_file_chosen = callback;

  if (folder != NULL && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);

  nw_observe (chooser, "response", on_chooser_response, self);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

/* Adds a filter for the kinds of file from @first to @last. */
static void
add_filter (GtkFileChooser *chooser, const char *name, NwFileKind first, NwFileKind last)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  for (NwFileKind kind = first; kind <= last; kind++)
    for (guint i = 0; nw_file_kind_get_format (kind)->extensions[i] != NULL; i++)
      gtk_file_filter_add_suffix (filter, nw_file_kind_get_format (kind)->extensions[i]);

  gtk_file_chooser_add_filter (chooser, filter);
}

static void
add_filters (GtkFileChooser *chooser)
{
  g_autoptr (GtkFileFilter) everything = gtk_file_filter_new ();

  add_filter (chooser, _ ("All Supported Files"), 0, NW_N_FILE_KINDS - 1);
  for (NwFileKind kind = 0; kind < NW_N_FILE_KINDS; kind++)
    add_filter (chooser, _ (nw_file_kind_get_format (kind)->name), kind, kind);

  gtk_file_filter_set_name (everything, _ ("All Files"));
  gtk_file_filter_add_pattern (everything, "*");
  gtk_file_chooser_add_filter (chooser, everything);
}

static void
open_chosen (NwWindow *self, GFile *file)
{
  if (file != NULL)
    nw_window_open (self, file);
}

void
nw_window_choose_and_open (NwWindow *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Open Document"), GTK_WINDOW (self), GTK_FILE_CHOOSER_ACTION_OPEN, _ ("_Open"), NULL);

  add_filters (GTK_FILE_CHOOSER (chooser));
  nw_window_run_chooser (self, chooser, open_chosen);
}
