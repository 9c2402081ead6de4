/* How far to spread the places that another tool gave its states, so that our labels, which are
 * longer, fit between them. Text cannot be measured here, so its width is estimated; the layout
 * deals with whatever still does not fit. */

#pragma once

#include "core/nw-system.h"

/* About the width of a character in a diagram. */
#define NW_CHARACTER_WIDTH 7.5

typedef struct
{
  guint source;
  guint target;
  double label_width;
} NwLabelledArrow;

/* Factors for the two coordinates, each at least 1. */
typedef struct
{
  double across;
  double down;
} NwSpread;

/* @states are NwState, and @arrows NwLabelledArrow. States without a place are passed over. */
NwSpread nw_find_spread (const GArray *states, const GArray *arrows);
