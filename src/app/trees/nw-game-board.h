/* The board of the split game. A click on a successor edge chooses it. With the focus, Left and
 * Right go to an edge and Space chooses it; Enter, H and Backspace activate the actions
 * game.end-move, game.hint and game.undo.
 *
 * Signal: "edge-chosen", with the position (a guint) before the successor edge to cut or mend. */

#pragma once

#include "app/scene/nw-scene-view.h"
#include "decompose/nw-split-game.h"

#define NW_TYPE_GAME_BOARD (nw_game_board_get_type ())
G_DECLARE_FINAL_TYPE (NwGameBoard, nw_game_board, NW, GAME_BOARD, NwSceneView)

/* @game is a play on @word. Both may be NULL. */
void nw_game_board_show (NwGameBoard *self, const NwWord *word, const NwSplitGame *game);
