/* The text of one of POMC's files, with the files that it includes put in. */

#pragma once

#include "syntax/import/nw-importer.h"

typedef struct _NwPomcText NwPomcText;

/* Expands the importer's source, which is that of the optional @path. A file that cannot be
 * included is reported. */
NwPomcText *nw_pomc_text_new (NwImporter *importer, const char *path);
void nw_pomc_text_free (NwPomcText *self);

const char *nw_pomc_text_get (const NwPomcText *self);

/* Reports @message about @span of the expanded text. A place in another file is named in the
 * message, which is put at the `include`. */
void nw_pomc_text_report (const NwPomcText *self, NwSeverity severity, NwSpan span,
                          const char *message);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPomcText, nw_pomc_text_free)
