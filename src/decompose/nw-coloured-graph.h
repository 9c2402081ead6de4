/* What a special tree term denotes. */

#pragma once

#include "decompose/nw-stt.h"

typedef struct
{
  guint position;
  guint colour; /* 0 for none */
} NwVertex;

typedef struct
{
  guint source; /* a position */
  guint target;
  NwStep kind;
} NwGraphEdge;

typedef struct
{
  GArray *vertices; /* NwVertex, by position */
  GArray *edges;    /* NwGraphEdge, in the order in which they were added */
} NwColouredGraph;

/* The graph of @subterm. Fails, in NW_LOGIC_ERROR, at a union whose sides share a colour. */
NwColouredGraph *nw_stt_evaluate (const NwStt *term, guint subterm, GError **error);
void nw_coloured_graph_free (NwColouredGraph *self);

/* The index of the vertex at @position, or NW_NONE. */
guint nw_coloured_graph_find_vertex (const NwColouredGraph *self, guint position);

/* An array of NwFactor: the runs of positions that successor edges join. */
GArray *nw_coloured_graph_list_factors (const NwColouredGraph *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwColouredGraph, nw_coloured_graph_free)
