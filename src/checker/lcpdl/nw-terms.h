/* LCPDL formulas in a small, simplified and shared form: equal terms have equal numbers. */

#pragma once

#include "checker/tables/nw-interner.h"
#include "core/nw-formula.h"

typedef enum
{
  NW_TERM_FALSE, /* these two kinds are also the numbers of their terms */
  NW_TERM_TRUE,
  NW_TERM_NOT,
  NW_TERM_AND,
  NW_TERM_OR,
  NW_TERM_IFF,

  /* The argument is no term, but an operation or the number of a name. */
  NW_TERM_OPERATION,
  NW_TERM_LABEL,
  NW_TERM_TOP,
  NW_TERM_FACT,

  NW_TERM_SOMEWHERE,
  NW_TERM_DIAMOND, /* of a path alone: what must hold at its end is its last test */
  NW_TERM_LOOP,

  NW_TERM_STEP, /* the argument is an NwStep */
  NW_TERM_TEST,
  NW_TERM_SEQUENCE,
  NW_TERM_CHOICE,
  NW_TERM_STAR,
  NW_TERM_PLUS,
} NwTermKind;

static inline gboolean
nw_term_is_constant (guint term)
{
  return term <= NW_TERM_TRUE;
}

static inline guint
nw_term_from_truth (gboolean truth)
{
  return truth ? NW_TERM_TRUE : NW_TERM_FALSE;
}

typedef struct
{
  NwArena *arena;
  NwInterner tuples; /* a kind, then its arguments */
  NwIds sizes;
  GHashTable *names; /* name → number */
  GHashTable *facts; /* the number of its name → NwFormula */
} NwTerms;

NwTerms *nw_terms_new (NwArena *arena);
void nw_terms_free (NwTerms *self);

guint nw_terms_add_formula (NwTerms *self, const NwFormula *formula);
guint nw_terms_add (NwTerms *self, NwTermKind kind, guint argument);
guint nw_terms_negate (NwTerms *self, guint term);

static inline NwTermKind
nw_terms_get_kind (const NwTerms *self, guint term)
{
  return nw_interner_get (&self->tuples, term).items[0];
}

static inline guint
nw_terms_get_argument (const NwTerms *self, guint term, guint index)
{
  return nw_interner_get (&self->tuples, term).items[1 + index];
}

/* How many of the arguments are terms: all or none. */
guint nw_terms_count_parts (const NwTerms *self, guint term);

/* Larger than that of any part. */
static inline guint
nw_terms_get_size (const NwTerms *self, guint term)
{
  return self->sizes.items[term];
}

/* The number of a name that some term mentions; 0 for any other name, and for NULL. */
guint nw_terms_find_name (const NwTerms *self, const char *name);

/* What to put in the place of a term that is no connective; the term itself to keep it. */
typedef guint (*NwReplaceFunc) (const NwTerms *terms, guint term, gpointer data);

/* Replaces below the connectives of @term, without looking into modalities, and simplifies. */
guint nw_terms_replace (NwTerms *self, guint term, NwReplaceFunc replace, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTerms, nw_terms_free)
