#include "model/nw-contents.h"

#include <glib/gi18n.h>

#include "disk/nw-disk.h"
#include "syntax/import/nw-load.h"
#include "syntax/nw-decode.h"

#define MAX_LISTED_FAULTS 5

NwOrigin
nw_origin_copy (const NwOrigin *self)
{
  return (NwOrigin){ self->kind, self->location != NULL ? g_object_ref (self->location) : NULL,
                     g_strdup (self->stamp) };
}

void
nw_origin_clear (NwOrigin *self)
{
  g_clear_object (&self->location);
  g_clear_pointer (&self->stamp, g_free);
}

void
nw_contents_free (NwContents *self)
{
  nw_origin_clear (&self->origin);
  g_free (self->text);
  g_free (self->doubts);
  g_clear_pointer (&self->scheme, nw_scheme_unref);
  g_free (self);
}

/* The first diagnostics of this severity, one a line; or NULL. */
static char *
list_faults (const NwLoadedFile *loaded, NwSeverity severity)
{
  g_autoptr (GString) lines = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < loaded->diagnostics->len && count < MAX_LISTED_FAULTS; i++)
    {
      const NwDiagnostic *fault = loaded->diagnostics->pdata[i];

      if (fault->severity != severity)
        continue;
      if (count++ > 0)
        g_string_append_c (lines, '\n');
      g_string_append_printf (lines, _ ("Line %u, column %u: %s"), fault->line, fault->column,
                              fault->message);
    }

  return count > 0 ? g_strdup (lines->str) : NULL;
}

static NwOriginKind
find_kind (GFile *file, const NwLoadedFile *loaded)
{
  if (g_file_has_uri_scheme (file, "resource"))
    return NW_ORIGIN_EXAMPLE;
  if (loaded->kind != NW_FILE_KIND_DOCUMENT)
    return NW_ORIGIN_IMPORTED;

  return nw_spec_is_newer_format (loaded->spec) ? NW_ORIGIN_NEWER : NW_ORIGIN_NATIVE;
}

static NwContents *
read_contents (GFile *file, NwAcceptance acceptance, GError **error)
{
  g_autofree char *path =
      g_file_is_native (file) ? g_file_get_path (file) : g_file_get_basename (file);
  g_autoptr (GBytes) bytes = nw_disk_read (file, error);
  g_autoptr (NwLoadedFile) loaded = NULL;
  NwContents *self;
  const void *data;
  gsize size;

  if (bytes == NULL)
    return NULL;

  data = g_bytes_get_data (bytes, &size);
  loaded = nw_load (data != NULL ? data : "", size, path, acceptance, error);
  if (loaded == NULL)
    return NULL;

  if (loaded->spec == NULL)
    {
      g_autofree char *errors = list_faults (loaded, NW_SEVERITY_ERROR);

      g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID, errors);
      return NULL;
    }

  self = g_new0 (NwContents, 1);
  self->origin =
      (NwOrigin){ find_kind (file, loaded), g_object_ref (file), nw_disk_stamp (data, size) };
  self->text = g_strdup (nw_spec_get_text (loaded->spec));
  self->needs_acceptance = loaded->needs_acceptance;
  self->scheme = g_steal_pointer (&loaded->scheme);
  self->guessed_encoding = loaded->guessed_encoding;
  if (loaded->kind != NW_FILE_KIND_DOCUMENT)
    self->doubts = list_faults (loaded, NW_SEVERITY_WARNING);

  return self;
}

static void
read_in_thread (GTask *task, gpointer file, gpointer acceptance, GCancellable *cancellable)
{
  GError *error = NULL;
  NwContents *self = read_contents (file, GPOINTER_TO_INT (acceptance), &error);

  if (self == NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, self, (GDestroyNotify) nw_contents_free);
}

void
nw_contents_read_async (GFile *file, NwAcceptance acceptance, GAsyncReadyCallback callback,
                        gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (file, NULL, callback, user_data);

  g_task_set_task_data (task, GINT_TO_POINTER (acceptance), NULL);
  g_task_run_in_thread (task, read_in_thread);
}

NwContents *
nw_contents_read_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

NwOriginKind
nw_contents_classify (GFile *file, GBytes *bytes)
{
  g_autofree char *name = g_file_get_basename (file);
  gsize size = bytes != NULL ? g_bytes_get_size (bytes) : 0;
  g_autofree char *text =
      size > 0 ? nw_decode (g_bytes_get_data (bytes, NULL), size, NULL, NULL) : NULL;
  g_autoptr (NwSpec) spec = NULL;

  if (nw_file_kind_guess (name, text != NULL ? text : "") != NW_FILE_KIND_DOCUMENT)
    return NW_ORIGIN_IMPORTED;

  spec = nw_spec_parse (text != NULL ? text : "");

  return nw_spec_is_newer_format (spec) ? NW_ORIGIN_NEWER : NW_ORIGIN_NATIVE;
}
