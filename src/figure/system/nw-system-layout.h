/* Where everything in the diagram of a system lies, given the places of its states. A layout is
 * immutable once made, and may be shared between threads. */

#pragma once

#include "core/nw-system.h"
#include "figure/system/nw-label-text.h"
#include "figure/system/nw-state-shape.h"

/* One arrow, with one label for all moves from its source to its target. */
typedef struct
{
  guint source;
  guint target;
  const guint *transitions; /* move by move */
  guint n_transitions;

  gboolean is_bent; /* whether a transition gives the bend; if not, the layout chooses it */
  double bend;      /* as for nw_state_shape_connect(), or the angle of a self-loop */
  NwPoint curve[4];

  NwLabelText *text;
  NwLabelFrame label;
  gboolean is_label_moved; /* whether a transition gives its place */
  NwLabelOffset label_offset;
  double label_stop; /* if not: how far along the curve, from 0 to 1 */
  int label_side;    /* and 1 for the left of the arrow, -1 for its right */

  double label_cost; /* how far the label is from ideal */

  gboolean has_leader; /* a line from the label to the curve, for a label that had no room there */
  NwPoint leader[2];
} NwEdge;

typedef struct
{
  const NwSystem *system;
  NwStateShape *states;
  NwEdge *edges; /* ordered by source, then by target */
  guint n_edges;
  guint *edge_of;  /* for each transition */
  guint *entry_of; /* for each transition, the one that tags its part of the label */

  NwPoint initial_mark[2]; /* the arrow into the initial state, if there is one */
  double initial_angle;
  NwBox bounds;
  double clutter; /* a measure of the overlaps and crossings that could not be avoided */

  guint64 effort; /* the steps, of some nanoseconds each, that a careful layout took */

  /*< private >*/
  guint *grouped;
} NwSystemLayout;

/* Every state of @placed that is shown must have a place. Takes time about linear in the system.
 *
 * No two states or labels touch, and a label is nearer to its own arrow than to any other, or has a
 * leader line to it. (In a huge diagram, other arrows are not heeded.) A state that would touch
 * another is moved; the layout's system then has the new place. */
NwSystemLayout *nw_system_layout_new (const NwSystem *placed);

/* A hasty layout, for an edited version of the system of @model: arrows keep the bends, and labels
 * the sides, that they have there, whatever they now run into. */
NwSystemLayout *nw_system_layout_new_like (const NwSystem *placed, const NwSystemLayout *model);

NwSystemLayout *nw_system_layout_ref (const NwSystemLayout *self);
void nw_system_layout_unref (NwSystemLayout *self);

/* The index of the edge between two states, or NW_NONE. */
guint nw_system_layout_find_edge (const NwSystemLayout *self, guint source, guint target);

/* States and edges together. */
static inline guint
nw_system_layout_get_size (const NwSystemLayout *self)
{
  return self->system->n_states + self->n_edges;
}

/* The arrow that @transition is drawn with. */
static inline const NwEdge *
nw_system_layout_get_edge (const NwSystemLayout *self, guint transition)
{
  return &self->edges[self->edge_of[transition]];
}

static inline gboolean
nw_edge_is_loop (const NwEdge *self)
{
  return self->source == self->target;
}

/* From the middle of the curve to @point, and back. */
NwLabelOffset nw_edge_get_offset (const NwEdge *self, NwPoint point);
NwPoint nw_edge_get_point (const NwEdge *self, NwLabelOffset offset);

/* The box of the part of a label that stands for @transition. */
NwBox nw_system_layout_get_label_box (const NwSystemLayout *self, guint transition);

/* Placement tries many places for one system, so it takes the steps of making a layout apart.
 *
 * The first finds the edges and all sizes. Its layout is only for placement: it has a system of its
 * own, without hidden states or transitions. The second step does the rest from the centres in
 * `states`, and only counts as clutter what the third, which is slower, sets right. */
NwSystemLayout *nw_system_layout_measure (const NwSystem *system);
void nw_system_layout_arrange (NwSystemLayout *self);
void nw_system_layout_arrange_legibly (NwSystemLayout *self);

/* @system with its states where those of the same names are in the layout. */
NwSystem *nw_system_layout_apply_places (const NwSystemLayout *self, const NwSystem *system);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSystemLayout, nw_system_layout_unref)
