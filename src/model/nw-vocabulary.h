/* The labels and symbols that a document uses, for completion. */

#pragma once

#include "syntax/nw-spec.h"

typedef struct
{
  GPtrArray *labels; /* interned names */
  GPtrArray *symbols;
  GPtrArray *guards; /* NW_BOTTOM, then the symbols */
} NwVocabulary;

/* The names of @system come first, then those of the other systems and the words of @spec. */
NwVocabulary *nw_vocabulary_collect (const NwSpec *spec, const NwSystem *system);
void nw_vocabulary_free (NwVocabulary *self);

/* What could stand in the place of the word that @typed, the start of an event, ends with. Each is
 * new text for the bytes of @typed from @start on. Gives at most @limit. */
GStrv nw_vocabulary_complete_event (const NwVocabulary *self, const char *typed, guint limit,
                                    gsize *start);

/* At most @limit of @names that are longer than @typed and begin with it. */
GStrv nw_complete_name (const GPtrArray *names, const char *typed, guint limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwVocabulary, nw_vocabulary_free)
