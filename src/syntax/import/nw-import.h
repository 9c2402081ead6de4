/* Other tools' files, turned into the text of a document. */

#pragma once

#include "syntax/import/scheme/nw-rewriting.h"
#include "syntax/nw-diagnostic.h"

/* The name of an imported system or program. */
#define NW_IMPORTED_SYSTEM "main"

/* The name of the check that an imported scheme comes with. */
#define NW_IMPORTED_CHECK "safe"

/* How a JFLAP pushdown automaton accepts, which its file does not say. */
typedef enum
{
  NW_ACCEPT_BY_FINAL_STATE,
  NW_ACCEPT_BY_EMPTY_STACK,
} NwAcceptance;

/* What an importer is given, and what it finds out besides the text. */
typedef struct
{
  const char *source; /* decoded UTF-8 */
  const char *path;   /* of its file, or NULL */
  NwAcceptance acceptance;

  /* Gets a new NwDiagnostic for each fault or doubt, in the order of their places in the source. */
  GPtrArray *diagnostics;
  gboolean needs_acceptance; /* whether the other acceptance would give another text */
  NwScheme *scheme;          /* a new reference, if a scheme was imported */
} NwImport;

/* Each importer gives NULL if any diagnostic is an error. */

/* A recursion scheme of order at most 2 with a tree automaton, as HorSat2 and TRecS read them. The
 * labels of an accepting run are the terminals on a path to a node that the automaton rejects. */
char *nw_import_scheme (NwImport *import);

/* A pushdown or finite automaton of JFLAP's. Each symbol that it reads is a label. */
char *nw_import_jflap (NwImport *import);

/* A MiniProc program with POTL formulas, as POMC reads them. The checks are `f1`, `f2` and so on.
 * The files that it includes are read too, from the folder of its path. */
char *nw_import_pomc (NwImport *import);

gboolean nw_looks_like_pomc (const char *text);
