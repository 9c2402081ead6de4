/* An excerpt: a part of a system that is small enough to read, as a system of its own. */

#pragma once

#include "model/trace/nw-run.h"

typedef struct
{
  NwSystem *system;     /* its states have no places, unless it is all of the system */
  guint *state_of;      /* for each state of the whole, its index here, or NW_NONE */
  guint *transition_of; /* the same for transitions */
} NwExcerpt;

NwExcerpt *nw_excerpt_new_whole (const NwSystem *system);

/* The states that @run visits, and the transitions that it takes. It must have a system. */
NwExcerpt *nw_excerpt_new_visited (const NwRun *run);

/* The transitions into and out of @state; and then those of its neighbours, and so on, for as long
 * as that stays small. */
NwExcerpt *nw_excerpt_new_around (const NwSystem *system, guint state);

void nw_excerpt_free (NwExcerpt *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwExcerpt, nw_excerpt_free)
