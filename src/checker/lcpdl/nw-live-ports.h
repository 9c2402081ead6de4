/* Which ports of each nonterminal can lie on a successful path, in any word at all. Summaries leave
 * the others out, and so fall together. */

#pragma once

#include "checker/lcpdl/nw-port-automaton.h"
#include "checker/tables/nw-bits.h"

typedef struct
{
  guint n_words;   /* in a set of ports */
  guint *contexts; /* for each nonterminal; equal numbers mean equal sets */
  NW_VECTOR (NwBits) sets;
} NwLivePorts;

/* FALSE if the budget is exhausted. */
gboolean nw_live_ports_find (NwLivePorts *self, const NwGrammar *grammar, const NwPorts *ports,
                             NwPortAutomaton *automaton, const NwDecision *decision,
                             NwArena *arena);

/* Where a path can come in from outside. This includes NW_PORT_START. */
static inline const NwBits *
nw_live_ports_get_entries (const NwLivePorts *self, guint nonterminal)
{
  return self->sets.items + (gsize) self->contexts[nonterminal] * 2 * self->n_words;
}

/* Where a path can go out and still succeed. This includes NW_PORT_ACCEPT. */
static inline const NwBits *
nw_live_ports_get_exits (const NwLivePorts *self, guint nonterminal)
{
  return nw_live_ports_get_entries (self, nonterminal) + self->n_words;
}
