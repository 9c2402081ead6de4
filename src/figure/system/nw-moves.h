/* Moves. A move is a chain of transitions through hidden states, and is drawn as one arrow. Most
 * moves are a single transition. */

#pragma once

#include "core/nw-system.h"
#include "figure/scene/nw-text.h"

/* For each state, whether it could lie inside a move: it is neither initial nor final, and has one
 * transition in and another out. */
gboolean *nw_system_find_passages (const NwSystem *system);

/* For each state, whether it is folded and does lie inside a move. */
gboolean *nw_system_find_hidden_states (const NwSystem *system);

typedef enum
{
  NW_MOVES_AS_EVENTS,   /* "a: top(Z)?; ↑₁ᵃ · ↑₁ᵃ" */
  NW_MOVES_AS_WORDS,    /* as in JFLAP's finite automata: "login" */
  NW_MOVES_AS_PUSHDOWN, /* as in its pushdown automata: "a , Z ; aaZ" */
} NwMoveNotation;

typedef struct
{
  const NwSystem *system;
  gboolean *is_hidden; /* for each state */

  /* JFLAP's, if some state is hidden and it can express every move. */
  NwMoveNotation notation;
  gboolean has_long_names; /* in JFLAP's notation, spaces then part the symbols of a word */
} NwMoves;

/* Borrows @system. */
NwMoves *nw_moves_new (const NwSystem *system);
void nw_moves_free (NwMoves *self);

/* The transition that follows @transition in its move, or NW_NONE. */
guint nw_moves_get_next (const NwMoves *self, guint transition);

/* The state at which the move of @transition ends. */
guint nw_moves_get_target (const NwMoves *self, guint transition);

/* Appends JFLAP's label for the move that starts with @first. It is worked out from the events, so
 * it stays true whatever is edited. */
void nw_moves_append_jflap_label (const NwMoves *self, guint first, NwText *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwMoves, nw_moves_free)
