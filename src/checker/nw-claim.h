/* Claims: what a witness must satisfy, taken apart so that each part filters the grammar alone. */

#pragma once

#include "core/nw-formula.h"

/* In the order in which claims are best filtered. */
typedef enum
{
  NW_REACH_EVERYWHERE, /* the formula is a node formula, with its value at every position */
  NW_REACH_WORD,       /* it is a sentence */
  NW_REACH_SOMEWHERE,  /* it is a node formula, with its value at some position */
} NwReach;

typedef struct
{
  const NwFormula *formula; /* owned by a list of claims, and otherwise borrowed */
  gboolean value;
  NwReach reach;
} NwClaim;

/* An array of NwClaim that together say what @self does, in the best order for filtering: first
 * those that can only shrink a grammar, those without a loop before those with, and small ones
 * before large. */
GArray *nw_claim_list_conjuncts (const NwClaim *self);

/* An array of NwClaim of which one is true just if @self is, in the same order. */
GArray *nw_claim_list_disjuncts (const NwClaim *self);
