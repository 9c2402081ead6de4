/* What a filter knows of an event.
 *
 * A filter asks some questions of each event: its root formulas, and the tests inside their paths.
 * A view is an operation, and what is left of each question once the event's atoms and the
 * modalities decided so far are put in. Events with one view cannot be told apart. */

#pragma once

#include "checker/grammar/nw-grammar.h"
#include "checker/lcpdl/nw-terms.h"

/* The view of the end of the word, to which every answer is false. */
#define NW_END_VIEW 0U

typedef struct
{
  NwArena *arena;
  NwTerms *terms;
  guint n_roots;        /* the first questions */
  NwInterner questions; /* terms */
  NwInterner views;     /* what is left of each question, then the operation */
  guint *scratch;
} NwViews;

/* @roots are different terms. */
void nw_views_init (NwViews *self, NwTerms *terms, const guint *roots, guint n_roots);

/* @grammar with views that know the atoms, or NULL if the budget is exhausted. */
NwGrammar *nw_views_read_atoms (NwViews *self, const NwGrammar *grammar);

/* The number of the question that is this test of a path. */
guint nw_views_find_question (NwViews *self, guint term);

static inline guint
nw_views_get_answer (const NwViews *self, guint view, guint question)
{
  return nw_interner_get (&self->views, view).items[question];
}

static inline NwOperation
nw_views_get_operation (const NwViews *self, guint view)
{
  return nw_interner_get (&self->views, view).items[self->questions.count];
}

/* The next modality to decide, and what each view becomes with it. */
typedef struct
{
  guint modality; /* NW_NONE if every root is answered */
  gboolean is_last;

  /* By view and truth value; only for views in use. The two are equal where the value does not
   * matter. */
  guint (*outcomes)[2];
  guint n_views;
} NwDecision;

static inline gboolean
nw_decision_matters (const NwDecision *self, guint view)
{
  return self->outcomes[view][FALSE] != self->outcomes[view][TRUE];
}

/* Picks the smallest modality on which a root still depends at some leaf. Its own tests are thus
 * answered. The arrays live in @arena. FALSE if the budget is exhausted. */
gboolean nw_views_plan (NwViews *self, const NwGrammar *grammar, NwArena *arena,
                        NwDecision *decision);
