/* A copy of a document's unsaved text, kept on disk unasked, so that a kill loses at most the last
 * second of work. Drafts live in nestwork/drafts under the user's state folder.
 *
 * Signal "failed" (const char *reason): the copy could not be written. It is not repeated until a
 * copy has been. */

#pragma once

#include "model/nw-document-file.h"

#define NW_TYPE_DRAFT (nw_draft_get_type ())
G_DECLARE_FINAL_TYPE (NwDraft, nw_draft, NW, DRAFT, GObject)

/* Keeps a copy whenever the document of @file is modified. The copy outlives the object, unless it
 * is discarded. */
NwDraft *nw_draft_new (NwDocumentFile *file);

/* Deletes the copy, and makes no more. */
void nw_draft_discard (NwDraft *self);

/* The names of the drafts that no running program is keeping. */
GStrv nw_draft_list_orphans (void);

/* Takes over the orphan @name, and puts its text in the document, which must be unmodified. Returns
 * FALSE if it cannot be read, or another program was quicker. */
gboolean nw_draft_restore (NwDraft *self, const char *name);
