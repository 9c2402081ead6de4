/* The automaton of an LCPDL path, and its product with a word. */

#pragma once

#include "core/nw-formula.h"
#include "logic/nw-position-set.h"

/* No link enters the initial state, and none leaves the final one. */
enum
{
  NW_PATH_INITIAL,
  NW_PATH_FINAL,
};

/* A step, a test, or neither, which may always be taken. */
typedef struct
{
  guint source;
  guint target;
  gboolean is_step;
  NwStep step;
  const NwFormula *test;        /* the node formula, borrowed from the path; or NULL */
  const NwPositionSet *passing; /* where it holds: for the user to fill in, and owned here */
  gboolean is_internal;  /* a part of `entry`, `exit` or `caller`, which explanations leave out */
  const char *completes; /* the name of such a path, if this is its last link; else NULL */
} NwPathLink;

/* Its size is linear in the path's. */
typedef struct
{
  guint n_states;
  guint n_links;
  NwPathLink *links; /* those that leave state s are links[first[s]] to before first[s + 1] */
  guint *first;
} NwPathAutomaton;

/* With @is_converse, the automaton walks the path from its end to its start. */
NwPathAutomaton *nw_path_automaton_new (const NwFormula *path, gboolean is_converse);
void nw_path_automaton_free (NwPathAutomaton *self);

/* A walk over the edges that leave one vertex of the product. The vertex of a position and a state
 * is position × n_states + state. */
typedef struct
{
  guint position;
  guint link; /* the index of the link that gave the last vertex */
  guint end;
  guint index;
} NwPathCursor;

static inline NwPathCursor
nw_path_automaton_leave (const NwPathAutomaton *self, guint vertex)
{
  const guint state = vertex % self->n_states;

  return (NwPathCursor){ vertex / self->n_states, self->first[state], self->first[state + 1], 0 };
}

/* The target of the next edge, or NW_NONE. */
static inline guint
nw_path_automaton_advance (const NwPathAutomaton *self, const NwWord *word, NwPathCursor *cursor)
{
  for (; cursor->link < cursor->end; cursor->link++, cursor->index = 0)
    {
      const NwPathLink *link = &self->links[cursor->link];
      NwPositions targets = { &cursor->position, 1 };

      if (link->is_step)
        targets = nw_word_follow (word, cursor->position, link->step);
      else if (link->test != NULL && !nw_position_set_contains (link->passing, cursor->position))
        continue;

      if (cursor->index < targets.length)
        return targets.items[cursor->index++] * self->n_states + link->target;
    }

  return NW_NONE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPathAutomaton, nw_path_automaton_free)
