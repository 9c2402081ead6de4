/* From the bytes of any file that Nestwork opens to a specification. */

#pragma once

#include "syntax/import/nw-file-format.h"
#include "syntax/nw-spec.h"

typedef struct
{
  /* Any kind but a document was imported, and its file must never be overwritten. */
  NwFileKind kind;

  /* Whether this is a JFLAP pushdown automaton, which the other acceptance would read otherwise. */
  gboolean needs_acceptance;

  char *source;                 /* the file's decoded text */
  const char *guessed_encoding; /* as nw_decode() sets it */

  /* All NwDiagnostic, the parser's or the importer's, with places in @source. */
  GPtrArray *diagnostics;
  gboolean has_errors;

  /* A document has one even with errors. That of an import has the translation as its text, and is
   * NULL after an error. */
  NwSpec *spec;

  NwScheme *scheme; /* if one was imported; else NULL */
} NwLoadedFile;

/* Decodes, imports if need be, and parses. @path, which may be NULL, tells the kind, and where any
 * files are that the text includes. Fails only as nw_decode() does; all other faults are
 * diagnostics. Safe in any thread. */
NwLoadedFile *nw_load (const void *bytes, gsize length, const char *path, NwAcceptance acceptance,
                       GError **error);

void nw_loaded_file_free (NwLoadedFile *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwLoadedFile, nw_loaded_file_free)
