/* What the label of an arrow says. It has a line for each move, but transitions that differ only in
 * their label share one: "0–9, x, y: top(a)?; ↓₁". */

#pragma once

#include "figure/system/nw-moves.h"

/* A label may be broken between its phrases. An entry is what can be pointed at: a move, a name in
 * a list, or a range. It goes by its first transition. */
typedef struct
{
  NwText *text;
  guint entry;
  gboolean starts_line;
  double width;
} NwLabelPhrase;

/* The NwLabelPhrase of the moves that start with @firsts. Sets the element of @entry_of for each of
 * their transitions. If there are very many, the last phrase counts the rest. */
GArray *nw_list_label_phrases (const NwMoves *moves, const guint *firsts, guint n_moves,
                               guint *entry_of);
