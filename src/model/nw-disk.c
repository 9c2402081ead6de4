/* For realpath(). */
#define _XOPEN_SOURCE 700 /* NOLINT */

#include "model/nw-disk.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "syntax/nw-decode.h"

#define CHUNK_SIZE ((gsize) 256 * 1024)

GBytes *
nw_disk_read (GFile *file, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autoptr (GFileInputStream) stream = NULL;

  /* Opening a pipe would wait for ever. */
  if (g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_SPECIAL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                           _ ("It is not an ordinary file."));
      return NULL;
    }

  stream = g_file_read (file, NULL, error);
  if (stream == NULL)
    return NULL;

  while (bytes->len <= NW_MAX_FILE_SIZE)
    {
      gsize wanted = MIN (CHUNK_SIZE, NW_MAX_FILE_SIZE + 1 - bytes->len);
      g_autoptr (GBytes) chunk =
          g_input_stream_read_bytes (G_INPUT_STREAM (stream), wanted, NULL, error);

      if (chunk == NULL)
        return NULL;
      if (g_bytes_get_size (chunk) == 0)
        break;

      g_byte_array_append (bytes, g_bytes_get_data (chunk, NULL), g_bytes_get_size (chunk));
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

static gboolean
fail (GError **error, GIOErrorEnum code, const char *message)
{
  g_set_error_literal (error, G_IO_ERROR, code, message);

  return FALSE;
}

/* GLib's own messages name its temporary file, which would only puzzle. */
static gboolean
explain (const GError *cause, GError **error)
{
  switch (cause->code)
    {
    case G_FILE_ERROR_NOSPC:
      return fail (error, G_IO_ERROR_NO_SPACE, _ ("The disk is full."));
    case G_FILE_ERROR_ACCES:
    case G_FILE_ERROR_PERM:
    case G_FILE_ERROR_ROFS:
      return fail (error, G_IO_ERROR_PERMISSION_DENIED, _ ("The folder is read-only."));
    case G_FILE_ERROR_NOENT:
      return fail (error, G_IO_ERROR_NOT_FOUND, _ ("The folder no longer exists."));
    default:
      return fail (error, G_IO_ERROR_FAILED, cause->message);
    }
}

/* g_file_replace() will not do: where it cannot make a temporary file, it writes in place. */
gboolean
nw_disk_write (GFile *file, const char *text, GError **error)
{
  const char *given = g_file_peek_path (file);
  g_autofree char *real = given != NULL ? realpath (given, NULL) : NULL;
  const char *path = real != NULL ? real : given;
  g_autoptr (GError) cause = NULL;
  GStatBuf status = { .st_mode = 0666 };
  gboolean exists;

  if (path == NULL)
    return fail (error, G_IO_ERROR_NOT_SUPPORTED, _ ("Files cannot be saved in this place."));

  exists = g_stat (path, &status) == 0;
  if (exists && !S_ISREG (status.st_mode))
    return fail (error, G_IO_ERROR_NOT_REGULAR_FILE, _ ("It is not an ordinary file."));
  if (exists && g_access (path, W_OK) != 0)
    return fail (error, G_IO_ERROR_PERMISSION_DENIED, _ ("The file is read-only."));

  if (!g_file_set_contents_full (path, text, -1,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 (int) (status.st_mode & 0777), &cause))
    return explain (cause, error);

  /* The umask may have taken bits away. */
  if (exists)
    g_chmod (path, status.st_mode & 0777);

  return TRUE;
}

char *
nw_disk_stamp (const void *bytes, gsize length)
{
  return g_compute_checksum_for_data (G_CHECKSUM_SHA256, bytes, length);
}
