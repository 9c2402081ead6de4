/* A tableau that carries notes along the edges of a word. It is an automaton with an order-2 stack
 * of its own, on which it does what the word does, and its states and symbols are made on demand.
 *
 * It accepts every word that satisfies its closure. docs/all-runs.md says when it accepts no other.
 */

#pragma once

#include "checker/all-runs/nw-notes.h"

typedef struct
{
  guint target;
  guint stored; /* the symbol of a push1, or what a push2 leaves for nw_tableau_resume() */
} NwTableauMove;

typedef struct
{
  const NwTableauMove *items;
  guint length;
} NwTableauMoves;

typedef struct _NwTableau NwTableau;

/* It lives in @arena, and is NULL if that has an exhausted budget. It reads only words with the
 * operations of @system. Its initial state and its bottom symbol are 0. */
NwTableau *nw_tableau_new (const NwClosure *closure, const NwSystem *system, NwArena *arena);

/* A number for all that the closure can tell of @event, done while @top is on top. */
guint nw_tableau_get_letter (NwTableau *self, const NwEvent *event, const char *top);

/* Valid until the next call. */
NwTableauMoves nw_tableau_list_moves (NwTableau *self, guint state, guint symbol, guint letter);

/* The state in which to go on, once a move to @state has uncovered a stack that a push2 left with
 * @stored. */
guint nw_tableau_resume (NwTableau *self, guint state, guint stored);

/* Whether two states are the same but that @better has no more in its note. */
gboolean nw_tableau_dominates (const NwTableau *self, guint better, guint worse);

gboolean nw_tableau_is_final (NwTableau *self, guint state);
