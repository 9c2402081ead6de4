/* Contexts: what a run can tell of the top order-1 stack without leaving its top symbol.
 *
 * A context is that symbol with a set of holes. The hole (p, q) says that what lies under the
 * symbol, entered in state p, can be dropped, arriving in state q. A context stands for all stacks
 * that have at least its holes. */

#pragma once

#include "checker/tables/nw-interner.h"

typedef struct
{
  guint entry;
  guint exit;
  guint id;     /* the same for equal entries and exits */
  guint64 cost; /* an estimate of the events that fill it */
} NwHole;

/* Valid until the next context is added. */
typedef struct
{
  const NwHole *items;
  guint length;
} NwHoles;

typedef struct
{
  NwArena *arena;
  gboolean tells_costs_apart;
  NwInterner hole_ids;
  NwInterner keys;          /* a context's symbol, then its holes */
  NW_VECTOR (NwHole) holes; /* of all contexts, each in the order of their entries */
  NwIds starts;             /* of each context in holes, and the end of the last */
  NwIds key;
} NwContexts;

/* If @tells_costs_apart, holes whose costs differ much make different contexts. Otherwise a context
 * keeps the costs that it was first made with. */
void nw_contexts_init (NwContexts *self, NwArena *arena, gboolean tells_costs_apart);

NwHole nw_contexts_make_hole (NwContexts *self, guint entry, guint exit, guint64 cost);

/* The number of this context, counting from 0 as they are first seen. Sorts @holes. */
guint nw_contexts_add (NwContexts *self, guint symbol, NwHole *holes, guint n_holes);

static inline guint
nw_contexts_get_symbol (const NwContexts *self, guint context)
{
  return nw_interner_get (&self->keys, context).items[0];
}

/* The holes of @context that begin in state @entry. */
NwHoles nw_contexts_find_holes (const NwContexts *self, guint context, guint entry);
