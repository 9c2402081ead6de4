/* The new contents always go whole into a copy beside the file first. If the copy can be made like
 * the file in every other way, it takes the file's place. If not, the file is overwritten.
 *
 * g_file_replace() will not do. It drops extended attributes, and where there are hard links or an
 * owner to keep it empties the file before it knows that the disk has room. */

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "disk/nw-disk.h"

/* Linux's limit both on a list of extended attributes and on a value. */
#define MAX_ATTRIBUTE_SIZE 65536

static gboolean
fail (GError **error, GIOErrorEnum code, const char *message)
{
  g_set_error_literal (error, G_IO_ERROR, code, message);

  return FALSE;
}

static gboolean
fail_with_errno (GError **error, int number)
{
  switch (number)
    {
    case ENOSPC:
      return fail (error, G_IO_ERROR_NO_SPACE, _ ("The disk is full."));
    case EACCES:
    case EPERM:
    case EROFS:
      return fail (error, G_IO_ERROR_PERMISSION_DENIED, _ ("The folder is read-only."));
    case ENOENT:
      return fail (error, G_IO_ERROR_NOT_FOUND, _ ("The folder does not exist."));
    default:
      return fail (error, g_io_error_from_errno (number), g_strerror (number));
    }
}

/* Makes these bytes the whole of the file. Sets errno on failure. */
static gboolean
fill (int file, const char *bytes, gsize length)
{
  for (gsize done = 0; done < length;)
    {
      const ssize_t count = pwrite (file, bytes + done, length - done, (off_t) done);

      if (count < 0 && errno != EINTR)
        return FALSE;
      done += MAX (count, 0);
    }

  return ftruncate (file, (off_t) length) == 0 && fsync (file) == 0;
}

/* The access control list is one of them, and a new file may have inherited one from its folder. */
static gboolean
copy_extended_attributes (const char *path, int copy)
{
  g_autofree char *names = g_malloc (MAX_ATTRIBUTE_SIZE);
  g_autofree char *value = g_malloc (MAX_ATTRIBUTE_SIZE);
  const ssize_t length = listxattr (path, names, MAX_ATTRIBUTE_SIZE);

  if (length < 0)
    return errno == ENOTSUP;

  fremovexattr (copy, "system.posix_acl_access");
  for (const char *name = names; name < names + length; name += strlen (name) + 1)
    {
      const ssize_t size = getxattr (path, name, value, MAX_ATTRIBUTE_SIZE);

      if (size < 0 || fsetxattr (copy, name, value, size, 0) != 0)
        return FALSE;
    }

  return TRUE;
}

static gboolean
make_alike (int copy, const char *path, const GStatBuf *status)
{
  return status->st_nlink == 1 && fchown (copy, status->st_uid, status->st_gid) == 0 &&
         copy_extended_attributes (path, copy) && fchmod (copy, status->st_mode & 07777) == 0;
}

/* Sets errno on failure, and leaves the file as it was. */
static gboolean
reserve_room (int file, off_t old_length, off_t length)
{
  const int number = length > 0 ? posix_fallocate (file, 0, length) : 0;

  if (number != 0 && ftruncate (file, old_length) == 0)
    errno = number;

  return number == 0;
}

/* Removes the copy, unless the file is left damaged. */
static gboolean
overwrite (const char *path, off_t old_length, const void *bytes, gsize length,
           const char *copy_path, GError **error)
{
  const int file = g_open (path, O_RDWR | O_CLOEXEC, 0);
  const gboolean has_room = file >= 0 && reserve_room (file, old_length, (off_t) length);
  const gboolean is_written = has_room && fill (file, bytes, length);
  const int number = errno;

  if (file >= 0)
    close (file);

  if (has_room && !is_written)
    {
      g_autofree char *name = g_filename_display_name (copy_path);

      g_set_error (error, G_IO_ERROR, g_io_error_from_errno (number),
                   _ ("The file may be damaged (%s). Its new contents are safe in “%s”."),
                   g_strerror (number), name);
      return FALSE;
    }

  g_unlink (copy_path);

  return is_written || fail_with_errno (error, number);
}

/* @old is NULL if there is no file yet. */
static gboolean
write_through_copy (const char *path, const GStatBuf *old, const void *bytes, gsize length,
                    GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *copy_path = g_build_filename (folder, ".nestwork-XXXXXX", NULL);
  const int copy = g_mkstemp_full (copy_path, O_RDWR | O_CLOEXEC, old != NULL ? 0600 : 0666);
  gboolean is_filled;
  gboolean can_replace;
  int number;

  if (copy < 0)
    return fail_with_errno (error, errno);

  is_filled = fill (copy, bytes, length);
  number = errno;
  can_replace = is_filled && (old == NULL || make_alike (copy, path, old));
  close (copy);

  if (can_replace && g_rename (copy_path, path) == 0)
    return TRUE;
  if (is_filled && old != NULL)
    return overwrite (path, old->st_size, bytes, length, copy_path, error);

  fail_with_errno (error, is_filled ? errno : number);
  g_unlink (copy_path);

  return FALSE;
}

gboolean
nw_disk_write (GFile *file, const void *bytes, gsize length, GError **error)
{
  g_autofree char *path = NULL;
  GStatBuf status;

  if (g_file_peek_path (file) == NULL)
    return fail (error, G_IO_ERROR_NOT_SUPPORTED, _ ("Files cannot be saved in this place."));

  path = nw_disk_follow_links (g_file_peek_path (file));
  if (g_stat (path, &status) != 0)
    return errno == ENOENT ? write_through_copy (path, NULL, bytes, length, error)
                           : fail_with_errno (error, errno);

  if (!S_ISREG (status.st_mode))
    return fail (error, G_IO_ERROR_NOT_REGULAR_FILE, _ ("It is not an ordinary file."));
  if (g_access (path, W_OK) != 0)
    return fail (error, G_IO_ERROR_PERMISSION_DENIED, _ ("The file is read-only."));

  return write_through_copy (path, &status, bytes, length, error);
}
