#include "disk/nw-disk.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"

#define CHUNK_SIZE ((gsize) 256 * 1024)

/* As in Linux, which then reports the loop. */
#define MAX_LINKS 40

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

char *
nw_disk_follow_links (const char *path)
{
  char *end = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (end, NULL);
      g_autofree char *folder = g_path_get_dirname (end);

      if (target == NULL)
        break;

      g_free (end);
      end =
          g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
    }

  return end;
}

char *
nw_disk_stamp (const void *bytes, gsize length)
{
  return g_compute_checksum_for_data (G_CHECKSUM_SHA256, bytes, length);
}
