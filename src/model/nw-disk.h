/* Reading and writing whole files. These functions block. */

#pragma once

#include <gio/gio.h>

/* Reads at most one byte more than a document may have. */
GBytes *nw_disk_read (GFile *file, GError **error);

/* Writes all of @text or nothing: if this fails, the file is as it was. A symbolic link is
 * followed, and the file keeps its permissions. */
gboolean nw_disk_write (GFile *file, const char *text, GError **error);

/* A digest that tells whether a file still holds what it did. Unlike a time, it is the same after
 * `touch`, or after switching to another branch and back. */
char *nw_disk_stamp (const void *bytes, gsize length);
