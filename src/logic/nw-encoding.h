/* The fresh names of one elimination of collapse, and the words and systems written with them. */

#pragma once

#include "core/nw-system.h"

/* Hands out names that are not yet in a set of interned names, and adds them to it. */
const char *nw_take_fresh_name (GHashTable *taken, const char *format, ...) G_GNUC_PRINTF (2, 3);

typedef struct
{
  GHashTable *taken;
  const char *hash;
  GHashTable *marks;    /* from a label, or NULL for none, to its mark */
  GPtrArray *all_marks; /* in the order in which they were made */
} NwEncoding;

/* @taken is the set of names to keep clear of. The encoding adds a reference, and its own names. */
NwEncoding *nw_encoding_new (GHashTable *taken);
void nw_encoding_free (NwEncoding *self);

/* The mark for a collapse with @label, which may be NULL. It is made if it is new. */
const char *nw_encoding_ensure_mark (NwEncoding *self, const char *label);

/* @origins is as for nw_word_eliminate_collapse(). */
NwWord *nw_encoding_encode_word (NwEncoding *self, const NwWord *word, guint **origins);

/* A system that has the encodings of @system's runs, and spurious ones whose blocks drop too many
 * stacks or too few.
 *
 * With @lists_labels, the labels that translated formulas may name, but its runs lack, go on the
 * loops of an unreachable state, so that they are not taken for misspellings. */
NwSystem *nw_encoding_encode_system (NwEncoding *self, const NwSystem *system,
                                     gboolean lists_labels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwEncoding, nw_encoding_free)
