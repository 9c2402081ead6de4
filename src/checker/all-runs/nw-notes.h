/* What one position leaves for the later ends of its edges.
 *
 * A note is a set of step literals. A forward one is a duty: the position relies on it, and the
 * later end must make it true. A backward one is a refusal: the later end must not rely on it. So a
 * smaller note is always the better one, and only the minimal ones are ever made. */

#pragma once

#include "checker/all-runs/nw-closure.h"
#include "checker/tables/nw-memo.h"
#include "checker/tables/nw-sets.h"

/* All that a position knows. */
typedef struct
{
  NwOperation operation;
  NwSet true_atoms;
  NwSet previous; /* the note of the position before */
  NwSet arcs;     /* for a pop of either order, the note of its pushes */

  /* Positive `topop1` steps that this pop1 may make true. Its note keeps those that it does not. */
  NwSet payable;
} NwSituation;

typedef struct
{
  NwSet alternatives;
  guint situation; /* the number of the one in which they were found */
} NwKnownAlternatives;

typedef struct
{
  const NwClosure *closure;
  NwArena *arena;
  NwSets sets;         /* of literals, and of atoms */
  NwSets alternatives; /* sets of notes, of which none contains another */
  NwMemo combinations; /* of two alternatives */
  NwMemo asked;        /* for a note: the backward steps that its duties may lead to */
  NwSet asked_by_arcs; /* those that any duty on an arc may lead to */

  NwSituation situation;
  guint n_situations;
  NwKnownAlternatives *known; /* of each literal */
  NwIds candidates;
} NwNotes;

/* The budget of @arena must be tested before @self is used. */
void nw_notes_init (NwNotes *self, const NwClosure *closure, NwArena *arena);

/* The note that lies before the first position. */
NwSet nw_notes_get_first (NwNotes *self);

/* The minimal notes with which a position meets its duties. Valid until the next call. */
NwTuple nw_notes_list (NwNotes *self, const NwSituation *situation);

/* The part of @note about the edges that the forward @step follows. */
NwSet nw_notes_select (NwNotes *self, NwSet note, NwStep step);

/* The duties of @note that need the later end to exist. */
NwSet nw_notes_select_debts (NwNotes *self, NwSet note);

/* One note for two pushes that the same collapse ends. */
NwSet nw_notes_combine (NwNotes *self, NwSet a, NwSet b);
