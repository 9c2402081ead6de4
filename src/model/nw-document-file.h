/* The tie between a document and its file: saving, and watching what others do to the file.
 *
 * Signal "changed": the origin or the state of the disk. */

#pragma once

#include "model/nw-contents.h"
#include "model/nw-document.h"

typedef enum
{
  NW_DISK_SAME, /* as when it was last read or saved */
  NW_DISK_CHANGED,
  NW_DISK_VANISHED,
} NwDiskState;

#define NW_TYPE_DOCUMENT_FILE (nw_document_file_get_type ())
G_DECLARE_FINAL_TYPE (NwDocumentFile, nw_document_file, NW, DOCUMENT_FILE, GObject)

NwDocumentFile *nw_document_file_new (NwDocument *document);

NwDocument *nw_document_file_get_document (NwDocumentFile *self);
const NwOrigin *nw_document_file_get_origin (NwDocumentFile *self);
NwDiskState nw_document_file_get_disk_state (NwDocumentFile *self);

/* Starts the document afresh from @contents. */
void nw_document_file_open (NwDocumentFile *self, const NwContents *contents);

/* The same, but as one step of the history, so that what it replaces is not lost. */
void nw_document_file_reload (NwDocumentFile *self, const NwContents *contents);

/* Starts the document afresh from @text, which was never saved. */
void nw_document_file_restore (NwDocumentFile *self, const NwOrigin *origin, const char *text);

/* Looks at the file, in the background. A monitor does this by itself where it can. */
void nw_document_file_check_disk (NwDocumentFile *self);

/* Saves the text as it is now to @target, which becomes the document's file. Fails with:
 *
 *  - G_IO_ERROR_WRONG_ETAG, unless @overwrite, if someone else has changed the document's own file;
 *  - G_IO_ERROR_READ_ONLY if @target is another tool's file, or has a newer format;
 *  - G_IO_ERROR_PENDING during another save. */
void nw_document_file_save_async (NwDocumentFile *self, GFile *target, gboolean overwrite,
                                  GAsyncReadyCallback callback, gpointer user_data);
gboolean nw_document_file_save_finish (NwDocumentFile *self, GAsyncResult *result, GError **error);

gboolean nw_document_file_is_saving (NwDocumentFile *self);
