/* The split game, with the user as Eve. The button that leaves the game activates "tree.show-tree".
 */

#pragma once

#include <adwaita.h>

#include "figure/trees/nw-tree-model.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_GAME_VIEW (nw_game_view_get_type ())
G_DECLARE_FINAL_TYPE (NwGameView, nw_game_view, NW, GAME_VIEW, AdwBin)

/* Starts or resumes a play on the word of @model, which is a split-tree of the word of @trace. */
void nw_game_view_start (NwGameView *self, NwTrace *trace, const NwTreeModel *model);
void nw_game_view_stop (NwGameView *self);
