/* One play of the split game. The caller is Eve, who cuts successor edges until the split-word
 * falls apart. Adam then keeps the component that he expects to cost her most. */

#pragma once

#include "decompose/nw-split-word.h"
#include "logic/nw-meter.h"

/* Up to so many atoms, Adam and the hints are perfect. Beyond, they follow the theorem. */
#define NW_MAX_PERFECT_ATOMS 14

/* A moment of a play. It is immutable, and may be shared between threads. */
typedef struct _NwSplitGame NwSplitGame;

/* @word has events, and no collapse. */
NwSplitGame *nw_split_game_new (const NwWord *word);
NwSplitGame *nw_split_game_ref (const NwSplitGame *self);
void nw_split_game_unref (NwSplitGame *self);

/* The split-word, with the cuts of the move under way; and without them. */
NwSplitWord nw_split_game_get_board (const NwSplitGame *self);
NwSplitWord nw_split_game_get_board_before_move (const NwSplitGame *self);

/* The greatest width so far, the board's included. */
guint nw_split_game_get_cost (const NwSplitGame *self);

/* The number of times that Adam has chosen. */
guint nw_split_game_get_round (const NwSplitGame *self);

guint nw_split_game_get_n_components (const NwSplitGame *self);

/* The index of the component that holds @position, or NW_NONE. */
guint nw_split_game_find_component (const NwSplitGame *self, guint position);

/* Whether the board is atomic. */
gboolean nw_split_game_is_over (const NwSplitGame *self);

/* The play with the edge after @position cut, or mended if this move cut it. NULL if there was no
 * such edge when the move began. */
NwSplitGame *nw_split_game_toggle_edge (const NwSplitGame *self, guint position);

/* The play after Adam's choice, for a board of several components. This and the next may take as
 * long as finding a split-tree does, and fail as that does. */
NwSplitGame *nw_split_game_end_move (const NwSplitGame *self, NwMeter *meter, GError **error);

/* The play with good cuts in the place of those of the move under way. */
NwSplitGame *nw_split_game_take_hint (const NwSplitGame *self, NwMeter *meter, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSplitGame, nw_split_game_unref)
