/* Which positions of a split-word a strip shows. */

#pragma once

#include "decompose/nw-split-word.h"

/* One position, or several that are left out. */
typedef struct
{
  guint first;
  guint last;
  gboolean starts_factor;

  /* For the strip to fill in. */
  double x;
  double width;
} NwStripColumn;

/* An array of NwStripColumn, not much longer than @max_columns. Of a longer split-word about half
 * as many are kept, near the ends of factors, or near @focus, which may be NW_NONE. */
GArray *nw_strip_choose_columns (NwSplitWord label, guint max_columns, guint focus);

/* The index of the column that holds @position, or NW_NONE. */
guint nw_strip_find_column (const GArray *columns, guint position);
