/* How a path that leaves a fragment can come back into it, in any word at all.
 *
 * Live ports forget which exit leads to which entry. With that, a fragment that holds both ends of
 * a loop can drop every edge that no way round can use: once a path goes only backwards, for one,
 * all that lies after it or before the loop's position. */

#pragma once

#include "checker/lcpdl/nw-path-summaries.h"

typedef struct
{
  guint *lists;    /* for each nonterminal, among the summaries: edges from exits to entries */
  guint *contexts; /* equal numbers mean equal detours and equal live ports */
} NwDetours;

/* For the summaries of a loop. FALSE if the budget is exhausted. */
gboolean nw_detours_find (NwDetours *self, const NwGrammar *grammar, NwPathSummaries *summaries);

/* Keeps, of the list that is being written for @nonterminal, the edges that can lie between the
 * start and acceptance. Changes the graph. */
void nw_detours_prune (const NwDetours *self, NwPathSummaries *summaries, guint nonterminal);
