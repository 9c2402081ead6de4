/* Runs the complete procedure, and alongside it searches that look only for short witnesses, so
 * that an easy counterexample never waits for a hard proof. They take turns by steps and not by the
 * clock, so the same one wins on every run. */

#pragma once

#include "checker/all-runs/nw-proof.h"

/* A shortest witness of the bounded @query. That there is none, and @has_runs, come from the
 * complete procedure alone. Nothing means anything if the budget is exhausted, or if the optional
 * @proof, which takes turns too, has come to decide its own query. */
NwFoundRun nw_race_for_witness (const NwQuery *query, const NwSystem *system, NwProof *proof,
                                NwGrammarCache *cache, NwBudget *budget, gboolean *has_runs);

/* The largest pop bound of any word of at most @length events. The shortest that pops a symbol k
 * times is push1 (push2 pop1 pop2)^(k-1) pop1. */
static inline guint64
nw_bound_for_length (guint64 length)
{
  return length / 3 + (length % 3 == 2 ? 1 : 0);
}
