/* Where a state that is dragged or added comes to rest: in line with others, or on the grid. */

#pragma once

#include <gtk/gtk.h>

#include "figure/system/nw-system-layout.h"

typedef struct
{
  NwPoint place;

  /* The states with which the place is in line, or NW_NONE. */
  guint column_of;
  guint row_of;
} NwSnap;

/* Passes over the states in the optional @ignored. @reach is how far a line attracts. */
NwSnap nw_snap (const NwSystemLayout *layout, NwPoint wish, const GtkBitset *ignored, double reach);
