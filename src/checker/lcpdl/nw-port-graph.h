/* A scratch graph over the ports of one rule, as a bit matrix. */

#pragma once

#include "checker/lcpdl/nw-ports.h"
#include "checker/tables/nw-bits.h"

typedef struct
{
  NwBudget *budget;
  guint n_words; /* in a set of ports */
  NwBits *rows;
  NwBits *sources; /* the ports whose rows are not empty */
  NwBits *pending;
} NwPortGraph;

/* FALSE if the budget is exhausted. */
gboolean nw_port_graph_init (NwPortGraph *self, guint n_ports, NwArena *arena);

void nw_port_graph_clear (NwPortGraph *self);

/* Adds edges whose ports are first renumbered by @map, if there is one. */
void nw_port_graph_add (NwPortGraph *self, NwTuple edges, const guint16 *map);

static inline const NwBits *
nw_port_graph_get_row (const NwPortGraph *self, guint port)
{
  return self->rows + (gsize) port * self->n_words;
}

/* Sets @reached to the ports that one or more edges lead to from @port, by way of none in the
 * optional set @avoided. */
void nw_port_graph_reach (NwPortGraph *self, guint port, const NwBits *avoided, NwBits *reached);

/* Sets @sources to @target and the ports that lead to it. */
void nw_port_graph_find_sources (NwPortGraph *self, guint target, NwBits *sources);
