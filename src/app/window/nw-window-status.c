/* What the window says about its file: the title and the banner. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-recent.h"

char *
nw_window_dup_document_name (NwWindow *self)
{
  GFile *location = nw_document_file_get_origin (self->file)->location;

  return location != NULL ? nw_file_dup_name (location) : g_strdup (_ ("Untitled"));
}

static char *
describe_origin (const NwOrigin *origin)
{
  if (origin->kind == NW_ORIGIN_NONE)
    return g_strdup (_ ("Not saved yet"));
  if (origin->kind == NW_ORIGIN_EXAMPLE)
    return g_strdup (_ ("Example"));

  return nw_file_dup_folder_name (origin->location);
}

void
nw_window_update_title (NwWindow *self)
{
  g_autofree char *name = nw_window_dup_document_name (self);
  g_autofree char *subtitle = describe_origin (nw_document_file_get_origin (self->file));
  g_autofree char *title =
      g_strconcat (nw_document_is_modified (self->document) ? "• " : "", name, NULL);
  g_autofree char *long_title = g_strconcat (title, " – ", g_get_application_name (), NULL);

  if (!self->has_document)
    {
      gtk_window_set_title (GTK_WINDOW (self), g_get_application_name ());
      adw_window_title_set_title (self->title, g_get_application_name ());
      return;
    }

  gtk_window_set_title (GTK_WINDOW (self), long_title);
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, subtitle);
}

void
nw_window_update_banner (NwWindow *self)
{
  NwOriginKind kind = nw_document_file_get_origin (self->file)->kind;
  NwDiskState state = nw_document_file_get_disk_state (self->file);

  if (state == NW_DISK_VANISHED)
    nw_banner_show (self->banner,
                    _ ("The file has been moved or deleted. This window has the only copy."),
                    _ ("_Save"), "win.save");
  else if (state == NW_DISK_CHANGED)
    nw_banner_show (self->banner, _ ("Another program has changed the file."), _ ("_Reload"),
                    "win.reload");
  else if (kind == NW_ORIGIN_NEWER)
    nw_banner_show (
        self->banner,
        _ ("This file was written by a newer version of Nestwork. It will not be overwritten."),
        NULL, NULL);
  else if (kind == NW_ORIGIN_IMPORTED)
    nw_banner_show (
        self->banner,
        _ ("This was imported from another tool’s file, which will not be overwritten."),
        _ ("Save _As…"), "win.save-as");
  else
    nw_banner_hide (self->banner);
}

void
nw_window_warn_of_unfinished (NwWindow *self)
{
  const char *unfinished = nw_document_find_unfinished (self->document);
  g_autofree char *text = NULL;

  if (self->is_closed || unfinished == NULL || !nw_check_runner_is_busy (self->runner))
    return;

  text =
      g_strdup_printf (_ ("“%s” has an error, so checks use its last correct version"), unfinished);
  nw_window_show_toast (self, text);
}
