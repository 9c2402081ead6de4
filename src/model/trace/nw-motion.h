/* The ways in which the cursor moves about a word. A cursor is a position, or NW_NONE before the
 * first. */

#pragma once

#include "core/nw-word.h"

typedef enum
{
  NW_MOTION_START,
  NW_MOTION_END,
  NW_MOTION_BACK,
  NW_MOTION_FORWARD,

  /* Round the ends of the edges that share a trunk: a push1 and its pops, or a pop2 or collapse and
   * its pushes. */
  NW_MOTION_ALONG_ARC,

  /* From a push of that order to where it is next undone; elsewhere, one step forward. */
  NW_MOTION_OVER1,
  NW_MOTION_OVER2,

  /* To where the symbol, or the order-1 stack, that is on top is next popped or dropped. At a push
   * of that order, this is the one that it covers. */
  NW_MOTION_OUT1,
  NW_MOTION_OUT2,
} NwMotion;

#define NW_N_MOTIONS (NW_MOTION_OUT2 + 1)

/* Where @motion leads from @cursor; @cursor itself if it leads nowhere. */
guint nw_motion_apply (NwMotion motion, const NwWord *word, guint cursor);

/* The same in a program's own terms. A step passes over unlabelled events; OVER1 goes to the next
 * event of the running procedure, or else of its caller; and OUT1 to where it returns or unwinds.
 */
guint nw_motion_apply_to_steps (NwMotion motion, const NwWord *word, guint cursor);

/* Finds the arc to fold at @position: the one that ends there, or else the innermost one around it,
 * with at least one position inside. FALSE if there is none. */
gboolean nw_word_find_foldable_arc (const NwWord *word, guint position, guint *push, guint *pop);
