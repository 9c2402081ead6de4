/* From the bytes of any file that Nestwork opens to a specification. */

#pragma once

#include "syntax/import/nw-import.h"
#include "syntax/nw-spec.h"

typedef enum
{
  NW_FILE_KIND_DOCUMENT, /* .nest */
  NW_FILE_KIND_SCHEME,   /* .hrs, .hors */
  NW_FILE_KIND_JFLAP,    /* .jff */
} NwFileKind;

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
} NwLoadedFile;

/* The kind that the extension of @file_name tells. If that is NULL or has no known extension, the
 * kind that the decoded @text looks like. */
NwFileKind nw_file_kind_guess (const char *file_name, const char *text);

/* Decodes, imports if need be, and parses. @file_name, which may be NULL, only tells the kind.
 * Fails only as nw_decode() does; all other faults are diagnostics. Safe in any thread. */
NwLoadedFile *nw_load (const void *bytes, gsize length, const char *file_name,
                       NwAcceptance acceptance, GError **error);

void nw_loaded_file_free (NwLoadedFile *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwLoadedFile, nw_loaded_file_free)
