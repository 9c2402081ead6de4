/* Runs of a system along given events. */

#pragma once

#include "core/nw-system.h"
#include "logic/nw-meter.h"

/* How far a system reads a word. */
typedef struct
{
  gboolean is_accepted;
  guint length; /* of the longest prefix that some run reads: the position where all are stuck */

  /* A run over that prefix, accepting if there is one: the transition at each position. */
  guint *transitions;

  /* Every state that a run over that prefix ends in, increasing. None without an initial state. */
  guint *states;
  guint n_states;
} NwReading;

/* A transition reads an event if label, operation and pushed symbol agree, and its own guard holds
 * of the stack. A guard in @word is a fact about that stack, which Nestify has checked, and asks
 * nothing of the transition. Fails only at a limit. */
NwReading *nw_system_read_word (const NwSystem *system, const NwWord *word, NwMeter *meter,
                                GError **error);
void nw_reading_free (NwReading *self);

/* Translated sentences that say that the word is accepted, or where and why it is not. */
char *nw_reading_describe (const NwReading *self, const NwSystem *system, const NwWord *word);

/* A transition that leaves the current state. */
typedef struct
{
  guint transition;
  NwRefusal refusal; /* NW_REFUSAL_NONE if it is enabled; see nw_refusal_describe() */
} NwMove;

/* An array of NwMove: the transitions that leave @state, in order, tried after @history. */
GArray *nw_system_list_moves (const NwSystem *system, guint state, const NwHistory *history);

/* The word of the run that takes @transitions from the initial state. Fails, with the position and
 * the reason, if they are no run. The optional @is_accepting says whether it ends in a final state.
 */
NwWord *nw_system_replay (const NwSystem *system, const guint *transitions, guint length,
                          gboolean *is_accepting, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwReading, nw_reading_free)
