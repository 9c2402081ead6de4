/* Order-2 collapsible pushdown systems. A system is immutable, and may be shared between threads.
 */

#pragma once

#include "core/nw-source.h"
#include "core/nw-word.h"

typedef struct
{
  const char *name;
  gboolean is_final;
  gboolean is_placed; /* whether x and y were given; y grows downwards */
  double x;
  double y;
  gboolean is_folded; /* whether a diagram should draw the transitions in and out as one arrow */
} NwState;

/* From the middle of an arrow to the middle of its label, as seen along the arrow. */
typedef struct
{
  double ahead;
  double left;
} NwLabelOffset;

typedef struct
{
  guint source;
  guint target;
  NwEvent event;
  gboolean is_bent; /* whether bend was given */
  double bend;      /* a curvature, or for a self-loop an angle in degrees */
  NwSpan origin;    /* in the system's source, or else in the document; empty if there is none */
  gboolean is_label_moved; /* whether label_offset was given */
  NwLabelOffset label_offset;
} NwTransition;

/* Whether two states have the same place and fold, or two transitions the same bend and label
 * place. */
gboolean nw_states_are_drawn_alike (const NwState *a, const NwState *b);
gboolean nw_transitions_are_drawn_alike (const NwTransition *a, const NwTransition *b);

/* States and transitions keep the order in which they were added. */
typedef struct
{
  const NwState *states;
  guint n_states;
  const NwTransition *transitions;
  guint n_transitions;
  guint initial;          /* NW_NONE while the system has none; it then has no runs */
  const NwSource *source; /* NULL unless the system is derived */
} NwSystem;

/* A derived system was translated from its source. Nobody wrote it, so it cannot be edited. */
static inline gboolean
nw_system_is_derived (const NwSystem *self)
{
  return self->source != NULL;
}

NwSystem *nw_system_ref (const NwSystem *self);
void nw_system_unref (NwSystem *self);

/* The index of the state with this name, or NW_NONE. */
guint nw_system_find_state (const NwSystem *self, const char *name);

/* The indices of the transitions that leave @state, in increasing order. */
const guint *nw_system_get_outgoing (const NwSystem *self, guint state, guint *n_transitions);

gboolean nw_system_has_operation (const NwSystem *self, NwOperation operation);

/* A copy in which every state is final, so that it accepts every run so far. */
NwSystem *nw_system_new_of_prefixes (const NwSystem *self);

/* Whether two systems are the same but for how they are drawn, and for origins. */
gboolean nw_system_equal_but_for_layout (const NwSystem *a, const NwSystem *b);

typedef struct _NwSystemBuilder NwSystemBuilder;

NwSystemBuilder *nw_system_builder_new (void);
void nw_system_builder_free (NwSystemBuilder *self);

/* The index of the state with this name, which is added if it is new. */
guint nw_system_builder_ensure_state (NwSystemBuilder *self, const char *name);

/* Adds a copy of @state, whose name must be new, and gives its index. */
guint nw_system_builder_add_state (NwSystemBuilder *self, const NwState *state);

/* Adds a state even if its name is taken, as in a derived system, where none is looked up. */
guint nw_system_builder_append_state (NwSystemBuilder *self, const char *name);

void nw_system_builder_set_initial (NwSystemBuilder *self, guint state);
void nw_system_builder_set_final (NwSystemBuilder *self, guint state);
void nw_system_builder_fold_state (NwSystemBuilder *self, guint state);
void nw_system_builder_place_state (NwSystemBuilder *self, guint state, double x, double y);
void nw_system_builder_add_transition (NwSystemBuilder *self, const NwTransition *transition);

/* Makes the system a derived one, whose origins lie in @source. */
void nw_system_builder_set_source (NwSystemBuilder *self, const NwSource *source);

/* Makes a system of what was added so far. */
NwSystem *nw_system_builder_build (const NwSystemBuilder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSystem, nw_system_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSystemBuilder, nw_system_builder_free)
