/* What a filter knows of an event.
 *
 * A filter evaluates some subformulas at each event: the bodies of the claim's `E` and `A`, and the
 * tests inside their paths. A subformula's residual is what is left of it once the event's atoms
 * and the modalities decided so far are put in. A valuation is an operation with the residual of
 * each subformula. Events with one valuation cannot be told apart. */

#pragma once

#include "checker/grammar/nw-grammar.h"
#include "checker/lcpdl/nw-terms.h"

/* The valuation of the end of the word, where every residual is false. */
#define NW_END_VALUATION 0U

typedef struct
{
  NwArena *arena;
  NwTerms *terms;
  guint n_bodies;         /* the first subformulas */
  NwInterner subformulas; /* terms */
  NwInterner valuations;  /* each residual, then the operation */
  guint *scratch;
} NwValuations;

/* @bodies are different terms. */
void nw_valuations_init (NwValuations *self, NwTerms *terms, const guint *bodies, guint n_bodies);

/* @grammar with valuations that know the atoms, or NULL if the budget is exhausted. */
NwGrammar *nw_valuations_read_atoms (NwValuations *self, const NwGrammar *grammar);

/* The number of the subformula that is this test of a path. */
guint nw_valuations_find_subformula (NwValuations *self, guint term);

static inline guint
nw_valuations_get_residual (const NwValuations *self, guint valuation, guint subformula)
{
  return nw_interner_get (&self->valuations, valuation).items[subformula];
}

/* The residual of a claim about positions, which has just one body. */
static inline guint
nw_valuations_get_body (const NwValuations *self, guint valuation)
{
  return nw_valuations_get_residual (self, valuation, 0);
}

static inline NwOperation
nw_valuations_get_operation (const NwValuations *self, guint valuation)
{
  return nw_interner_get (&self->valuations, valuation).items[self->subformulas.count];
}

/* The next modality to decide, and what each valuation becomes with it. */
typedef struct
{
  guint modality; /* NW_NONE if every body is decided */
  gboolean is_last;

  /* By valuation and truth value; only for valuations in use. The two are equal where the value
   * does not matter. */
  guint (*outcomes)[2];
  guint n_valuations;
} NwDecision;

static inline gboolean
nw_decision_matters (const NwDecision *self, guint valuation)
{
  return self->outcomes[valuation][FALSE] != self->outcomes[valuation][TRUE];
}

/* Picks the smallest modality on which a body still depends at some leaf. Its own tests are thus
 * decided. The arrays live in @arena. FALSE if the budget is exhausted. */
gboolean nw_valuations_plan (NwValuations *self, const NwGrammar *grammar, NwArena *arena,
                             NwDecision *decision);
