/* The proof for all runs: that the product of a system with a tableau is empty. It takes no notice
 * of the query's bound. docs/all-runs.md explains it. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "checker/unbounded/nw-strategies.h"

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
  gboolean gives_witness; /* its run answers the query, and so is worth shortening */

  NwProofState state;
  NwFoundRun run;
  NwObstacle obstacle; /* what may block it */

  /*< private >*/
  NwArena *arena; /* NULL unless it has work to go on with */
  NwStrategies strategies;
  guint64 n_steps; /* that it was last allowed */
} NwProof;

void nw_proof_clear (NwProof *self);

/* Lets an open proof work until it has had about @steps in all. This is an attempt, unless @steps
 * is G_MAXUINT64. Work that could not pause is lost, and begun again once @steps are many more. */
void nw_proof_advance (NwProof *self, guint64 steps, NwBudget *budget);

/* Frees the work so far, and says whether there was any. */
gboolean nw_proof_forget (NwProof *self);

/* Whether it answers its query. */
static inline gboolean
nw_proof_decides (const NwProof *self)
{
  return self->state == NW_PROOF_COMPLETE ||
         (self->state == NW_PROOF_REFUTED && self->gives_witness);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwProof, nw_proof_clear)
