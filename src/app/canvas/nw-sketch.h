/* A changeable copy of a placed system: an edit in the making. */

#pragma once

#include "app/canvas/nw-part.h"
#include "figure/system/nw-system-layout.h"

typedef struct
{
  GArray *states;      /* NwState */
  GArray *transitions; /* NwTransition */
  GArray *origins;     /* guint: the index that each transition had at first, or NW_NONE */
  guint initial;
} NwSketch;

NwSketch *nw_sketch_new (const NwSystem *system);
void nw_sketch_free (NwSketch *self);
NwSystem *nw_sketch_build (const NwSketch *self);

NwState *nw_sketch_get_state (NwSketch *self, guint state);
NwTransition *nw_sketch_get_transition (NwSketch *self, guint transition);

/* Adds a state with a fresh name, and gives its index. The first state is made initial. */
guint nw_sketch_add_state (NwSketch *self, NwPoint place);

/* Adds a transition, bent like those parallel to it, and gives its index. */
guint nw_sketch_add_transition (NwSketch *self, guint source, guint target, const NwEvent *event);

void nw_sketch_move (NwSketch *self, const GtkBitset *states, NwPoint by);

/* These change an arrow of the layout that the sketch began from. NULL leaves it to the layout. */
void nw_sketch_bend (NwSketch *self, const NwEdge *edge, const double *bend);
void nw_sketch_move_label (NwSketch *self, const NwEdge *edge, const NwPoint *centre);

/* Also removes the transitions of the states that go. */
void nw_sketch_remove (NwSketch *self, const NwPart *part);

/* Keeps only @part, the transitions between its states, and the ends of its transitions. */
void nw_sketch_keep (NwSketch *self, const NwPart *part);

/* Adds a copy of @placed, moved by @offset, and tells which part it is. States whose names are
 * taken get fresh ones. */
NwPart *nw_sketch_insert (NwSketch *self, const NwSystem *placed, NwPoint offset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSketch, nw_sketch_free)
