/* What each nonterminal needs to know of the outside.
 *
 * Paths start at the events at which the modality matters. A nonterminal's open ports are those by
 * which the paths that start in it first leave it undecided, written as edges from the start; and
 * for a loop those by which they last come back, written as edges to acceptance. They are gathered
 * over all that the nonterminal derives, since to split it by them would cost far more than it
 * saves. */

#pragma once

#include "checker/lcpdl/nw-path-summaries.h"

typedef struct
{
  guint *lists;  /* for each nonterminal, among the summaries */
  guint *shapes; /* for each rule; equal for rules with one wiring and equal inside summaries */
} NwOpenPorts;

/* The tags of @grammar are its inside summaries. FALSE if the budget is exhausted. */
gboolean nw_open_ports_find (NwOpenPorts *self, const NwGrammar *grammar,
                             NwPathSummaries *summaries);
