/* Where everything in the diagram of a system lies, given the places of its states. A layout is
 * immutable once made, and may be shared between threads. */

#pragma once

#include "core/nw-system.h"
#include "figure/scene/nw-text.h"
#include "figure/system/nw-state-shape.h"

/* One arrow, with the stacked labels of all transitions from its source to its target. */
typedef struct
{
  guint source;
  guint target;
  const guint *transitions; /* in increasing order */
  guint n_transitions;

  gboolean is_bent; /* whether a transition gives the bend; if not, the layout chooses it */
  double bend;      /* as for nw_state_shape_connect(), or the angle of a self-loop */
  NwPoint curve[4];

  NwBox label;
  NwAlign align;
  double label_stop; /* how far along the curve, from 0 to 1 */
  int label_side;    /* 1 for the left of the arrow, -1 for its right */
} NwEdge;

typedef struct
{
  const NwSystem *system;
  NwStateShape *states;
  NwEdge *edges; /* ordered by source, then by target */
  guint n_edges;
  guint *edge_of; /* for each transition */

  NwPoint initial_mark[2]; /* the arrow into the initial state, if there is one */
  double initial_angle;
  NwBox bounds;
  double clutter; /* a measure of the overlaps and crossings that could not be avoided */

  guint64 effort; /* the steps, of some nanoseconds each, that a careful layout took */

  /*< private >*/
  guint *grouped;
} NwSystemLayout;

/* Every state of @placed must have a place. Takes time about linear in the system. */
NwSystemLayout *nw_system_layout_new (const NwSystem *placed);

/* A hasty layout, for an edited version of the system of @model: arrows keep the bends, and labels
 * the sides, that they have there, whatever they now run into. */
NwSystemLayout *nw_system_layout_new_like (const NwSystem *placed, const NwSystemLayout *model);

NwSystemLayout *nw_system_layout_ref (const NwSystemLayout *self);
void nw_system_layout_unref (NwSystemLayout *self);

/* The index of the edge between two states, or NW_NONE. */
guint nw_system_layout_find_edge (const NwSystemLayout *self, guint source, guint target);

static inline gboolean
nw_edge_is_loop (const NwEdge *self)
{
  return self->source == self->target;
}

/* The lines of the label. If there are fewer than transitions, the last one counts the rest. */
guint nw_edge_get_n_lines (const NwEdge *self);
NwBox nw_edge_get_line_box (const NwEdge *self, guint line);
void nw_system_layout_append_line (const NwSystemLayout *self, const NwEdge *edge, guint line,
                                   NwText *text);

/* The box of the line that stands for @transition. */
NwBox nw_system_layout_get_label_box (const NwSystemLayout *self, guint transition);

/* Placement tries many places for one system, so it takes the two steps of making a layout apart.
 * The first finds the edges and all sizes; the second the rest, from the centres in `states`. */
NwSystemLayout *nw_system_layout_measure (const NwSystem *system);
void nw_system_layout_arrange (NwSystemLayout *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSystemLayout, nw_system_layout_unref)
