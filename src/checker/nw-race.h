/* Runs the complete procedure, and alongside it searches that look only for short witnesses, so
 * that an easy counterexample never waits for a hard proof. They take turns by steps and not by the
 * clock, so the same one wins on every run. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "core/nw-query.h"

/* A shortest witness of the bounded @query. That there is none, and @has_runs, come from the
 * complete procedure alone. Nothing means anything if the budget is exhausted. */
NwFoundRun nw_race_for_witness (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache,
                                NwBudget *budget, gboolean *has_runs);
