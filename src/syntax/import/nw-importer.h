/* What the importers share: their diagnostics, their names, and the document that they write. */

#pragma once

#include "syntax/import/nw-import.h"
#include "syntax/nw-spec.h"

/* The limits of an imported system. */
#define NW_IMPORT_MAX_STATES 200000
#define NW_IMPORT_MAX_TRANSITIONS 1000000

typedef struct
{
  const char *source;
  GArray *diagnostics; /* NwDiagnostic, in any order */
  guint n_errors;
  guint n_warnings;

  NwSystemBuilder *builder;
  GHashTable *names;   /* each name given out → how often it was asked for */
  GArray *state_sizes; /* the length of each state's name */
  guint n_transitions;
  gsize size; /* of the text, roughly */
} NwImporter;

NwImporter *nw_importer_new (const char *source);
void nw_importer_free (NwImporter *self);

void nw_importer_error (NwImporter *self, NwSpan span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void nw_importer_warn (NwImporter *self, NwSpan span, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Whether there are so many errors that no more are reported. */
gboolean nw_importer_has_given_up (const NwImporter *self);

/* @wanted, or if that is taken the first free one of "wanted.2", "wanted.3", …. Borrowed. */
const char *nw_importer_make_name (NwImporter *self, const char *wanted);

/* These two report a system that grows too large, and then add nothing more. */
guint nw_importer_add_state (NwImporter *self, const char *name);
void nw_importer_add_transition (NwImporter *self, const NwTransition *transition);

/* Copies the diagnostics to @diagnostics, and says whether none is an error. */
gboolean nw_importer_hand_over (NwImporter *self, GPtrArray *diagnostics);

/* Does that too. Without errors, gives the document, with @comment at its head and
 * the check of a scheme if @with_check. */
char *nw_importer_finish (NwImporter *self, const char *comment, gboolean with_check,
                          GPtrArray *diagnostics);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwImporter, nw_importer_free)
