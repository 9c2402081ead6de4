/* Inside summaries for one modality: which port of a fragment leads to which, through the
 * fragment's own events. Labelling and watching share this. */

#pragma once

#include "checker/lcpdl/nw-live-ports.h"
#include "checker/lcpdl/nw-port-graph.h"
#include "checker/tables/nw-memo.h"

/* The first list that is made: the header 0, and no edges. */
#define NW_EMPTY_SUMMARY 0U

typedef struct
{
  NwArena *arena;
  const NwDecision *decision;
  gboolean is_loop;

  NwPorts ports;
  NwPortAutomaton *automaton;
  NwLivePorts live;
  NwPortGraph graph;

  NwInterner lists; /* a header of the user's, then sorted edges */
  NwIds list;       /* being written */
  NwMemo unions;

  /* Sets of ports for scratch. */
  NwBits *reached;
  NwBits *from_start;
} NwPathSummaries;

/* FALSE if the budget is exhausted. */
gboolean nw_path_summaries_init (NwPathSummaries *self, const NwGrammar *grammar,
                                 NwValuations *valuations, const NwDecision *decision,
                                 NwArena *arena);

static inline guint
nw_path_summaries_get_header (const NwPathSummaries *self, guint summary)
{
  return nw_interner_get (&self->lists, summary).items[0];
}

static inline NwTuple
nw_path_summaries_get_edges (const NwPathSummaries *self, guint summary)
{
  const NwTuple list = nw_interner_get (&self->lists, summary);

  return (NwTuple){ list.items + 1, list.length - 1 };
}

/* Makes the graph that of one event, or of a rule's two children. */
void nw_path_summaries_load_event (NwPathSummaries *self, guint valuation, gboolean starts_paths);
void nw_path_summaries_load_rule (NwPathSummaries *self, const NwRule *rule, guint left,
                                  guint right);

/* A list is begun, written in order of its edges, and finished, which gives its number. */
void nw_path_summaries_begin (NwPathSummaries *self, guint header);
guint nw_path_summaries_finish (NwPathSummaries *self);

/* The edges of both lists, under the header 0. No list may be being written. */
guint nw_path_summaries_unite (NwPathSummaries *self, guint first, guint second);

/* The edges of the list that is being written. */
static inline NwTuple
nw_path_summaries_get_written (const NwPathSummaries *self)
{
  return (NwTuple){ self->list.items + 1, self->list.length - 1 };
}

/* Writes an edge from @from to each of @targets that is a live exit of @nonterminal. */
void nw_path_summaries_write_row (NwPathSummaries *self, guint nonterminal, guint from,
                                  const NwBits *targets);

/* Writes where the graph leads from each live entry of @nonterminal, the start aside. The optional
 * @avoided ports are left out altogether. A port that leads to acceptance
 * gets that edge alone. */
void nw_path_summaries_write_entries (NwPathSummaries *self, guint nonterminal,
                                      const NwBits *avoided);
