/* A strip: a split-word in small, with its gaps and its arcs. The middle of a long factor is left
 * out, so a strip costs about the same for any word. */

#pragma once

#include "decompose/nw-coloured-graph.h"
#include "decompose/nw-split-game.h"
#include "figure/scene/nw-scene.h"

typedef struct
{
  const NwWord *word;
  NwSplitWord label;
  guint max_columns;
  guint focus;          /* a position not to leave out, or NW_NONE */
  gboolean is_detailed; /* larger, and with symbols and labels */
  guint position_kind;  /* the NwTagKind of the positions, which may be NW_TAG_NONE */

  /* If there is one, the strip has its colours, and only its nesting edges. */
  const NwColouredGraph *graph;

  /* If there is one, @label is its board. The edges that Eve may cut or mend are NW_TAG_SUCCESSOR,
   * and components are told apart. */
  const NwSplitGame *game;
} NwStrip;

/* The positions lie on y = 0, from x = 0 on. */
NwScene *nw_strip_draw (const NwStrip *strip);
