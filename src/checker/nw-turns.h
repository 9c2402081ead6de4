/* How the proof for all runs and the bounded checker share a check. They take turns by steps and
 * not by the clock, so the same one wins on every run. */

#pragma once

#include "checker/grammar/nw-unfold.h"

typedef struct
{
  NwFoundRun witness;
  gboolean is_vacuous;  /* for model checking: no run meets the assumption */
  gboolean is_complete; /* that there is no witness is known for every bound */

  /* What a check without a bound had learnt when it ended. The obstacle borrows from the query. */
  guint holds_up_to;
  NwObstacle obstacle;
} NwFinding;

void nw_finding_clear (NwFinding *self);

/* With a bound, the witness is a shortest one. If the budget is exhausted, only the last two fields
 * mean anything. */
NwFinding nw_take_turns (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache,
                         NwBudget *budget);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwFinding, nw_finding_clear)
