/* The proof for all runs: that the product of a system with a tableau is empty. It takes no notice
 * of the query's bound. docs/all-runs.md explains it. */

#pragma once

#include "checker/grammar/nw-unfold.h"

typedef enum
{
  NW_PROOF_OPEN,
  NW_PROOF_COMPLETE, /* no run at all is a witness */
  NW_PROOF_REFUTED,  /* its run is a witness */
  NW_PROOF_BLOCKED,  /* the product has a spurious run, and so tells nothing */
} NwProofState;

/* Make one with an initialiser that gives the first fields, which it borrows. */
typedef struct
{
  const NwQuery *query;
  const NwSystem *system;
  gboolean wants_short_run;

  NwProofState state;
  NwFoundRun run;
  NwObstacle obstacle; /* why it is blocked */
  guint64 n_steps;     /* that the last try was given */
} NwProof;

void nw_proof_clear (NwProof *self);

/* Tries an open proof from its start, as an attempt of @steps, unless those are not many more than
 * the last try had. Nothing is kept between tries, so the bounded checker has all the memory. With
 * G_MAXUINT64 it is no attempt: only the budget's own limits end it. */
void nw_proof_try (NwProof *self, guint64 steps, NwBudget *budget);

/* Whether it answers its query. A run may be beyond a bound, and need not be the shortest. */
static inline gboolean
nw_proof_decides (const NwProof *self)
{
  return self->state == NW_PROOF_COMPLETE ||
         (self->state == NW_PROOF_REFUTED && self->query->bound == NW_UNBOUNDED);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwProof, nw_proof_clear)
