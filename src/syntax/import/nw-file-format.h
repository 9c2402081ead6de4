/* The kinds of file that Nestwork opens, each described once. */

#pragma once

#include "syntax/import/nw-import.h"

typedef enum
{
  NW_FILE_KIND_DOCUMENT,
  NW_FILE_KIND_SCHEME,
  NW_FILE_KIND_JFLAP,
  NW_FILE_KIND_POMC,
  NW_N_FILE_KINDS,
} NwFileKind;

typedef struct
{
  const char *name; /* untranslated, as a title in the plural */
  const char *mime_type;
  const char *extensions[3]; /* without their dots; ended by NULL */

  /* Both are NULL for documents. The first is given a text without its leading white space. */
  gboolean (*recognise) (const char *text);
  char *(*import) (NwImport *import);
} NwFileFormat;

const NwFileFormat *nw_file_kind_get_format (NwFileKind kind);

/* The kind that the extension of @file_name tells. If that is NULL or has no known extension, the
 * kind that the decoded @text looks like. */
NwFileKind nw_file_kind_guess (const char *file_name, const char *text);
