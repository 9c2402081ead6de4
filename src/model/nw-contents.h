/* What a file holds, as the text of a document. */

#pragma once

#include <gio/gio.h>

#include "syntax/import/nw-import.h"

/* Only a native file is ever written to. */
typedef enum
{
  NW_ORIGIN_NONE,
  NW_ORIGIN_NATIVE,
  NW_ORIGIN_EXAMPLE,  /* built into the program */
  NW_ORIGIN_IMPORTED, /* another tool's */
  NW_ORIGIN_NEWER,    /* in a later version of the format */
} NwOriginKind;

/* Where a text came from. It owns its fields, which are NULL for NW_ORIGIN_NONE. */
typedef struct
{
  NwOriginKind kind;
  GFile *location;
  char *stamp; /* nw_disk_stamp() of the file's bytes */
} NwOrigin;

NwOrigin nw_origin_copy (const NwOrigin *self);
void nw_origin_clear (NwOrigin *self);

typedef struct
{
  NwOrigin origin;
  char *text;
  gboolean needs_acceptance;    /* whether the other acceptance would give another text */
  const char *guessed_encoding; /* or NULL */
  char *doubts;                 /* an importer's warnings, one a line; or NULL */
  NwScheme *scheme;             /* if one was imported; else NULL */
} NwContents;

void nw_contents_free (NwContents *self);

/* Reads, decodes and perhaps imports @file in a thread. A document with errors is read as it is; an
 * import with errors fails, and the message lists them. */
void nw_contents_read_async (GFile *file, NwAcceptance acceptance, GAsyncReadyCallback callback,
                             gpointer user_data);
NwContents *nw_contents_read_finish (GAsyncResult *result, GError **error);

/* The kind of @file, which holds @bytes, or NULL if it does not exist. This blocks. */
NwOriginKind nw_contents_classify (GFile *file, GBytes *bytes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwOrigin, nw_origin_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwContents, nw_contents_free)
