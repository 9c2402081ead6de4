/* Reading and writing whole files. These functions block. */

#pragma once

#include <gio/gio.h>

/* Reads at most one byte more than a document may have. */
GBytes *nw_disk_read (GFile *file, GError **error);

/* Writes all of @bytes or nothing: if this fails, the file is as it was, or else the error says
 * where the bytes are. The file keeps its owner, group, mode, extended attributes and hard links. A
 * symbolic link is followed, even to a file that does not exist yet. */
gboolean nw_disk_write (GFile *file, const void *bytes, gsize length, GError **error);

/* Where the chain of symbolic links from @path ends, whether or not there is a file. */
char *nw_disk_follow_links (const char *path);

/* A digest that tells whether a file still holds what it did. Unlike a time, it is the same after
 * `touch`, or after switching to another branch and back. */
char *nw_disk_stamp (const void *bytes, gsize length);
