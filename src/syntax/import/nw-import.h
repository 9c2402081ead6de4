/* Other tools' files, turned into the text of a document with one system.
 *
 * Each importer reads decoded UTF-8, and appends a new NwDiagnostic to @diagnostics for each fault
 * or doubt, in the order of their places in @source. It gives NULL if any is an error. */

#pragma once

#include "syntax/nw-diagnostic.h"

/* The name of an imported system. */
#define NW_IMPORTED_SYSTEM "main"

/* The name of the check that an imported scheme comes with. */
#define NW_IMPORTED_CHECK "safe"

/* How a JFLAP pushdown automaton accepts, which its file does not say. */
typedef enum
{
  NW_ACCEPT_BY_FINAL_STATE,
  NW_ACCEPT_BY_EMPTY_STACK,
} NwAcceptance;

/* A recursion scheme of order at most 2 with a tree automaton, as HorSat2 reads them. The labels of
 * an accepting run are the terminals on a path to a node that the automaton rejects. */
char *nw_import_scheme (const char *source, GPtrArray *diagnostics);

/* A pushdown or finite automaton of JFLAP's. Each character that it reads is a label. The optional
 * @is_pushdown is set to whether @acceptance mattered. */
char *nw_import_jflap (const char *source, NwAcceptance acceptance, gboolean *is_pushdown,
                       GPtrArray *diagnostics);
