/* The operators of `ltl`. They range over the labelled events, and each abbreviates an LCPDL
 * formula, which is the only thing that the decision procedures see. */

#pragma once

#include "core/nw-formula.h"

typedef struct
{
  char letter; /* as it is written */
  guint n_operands;
  NwStep direction;
  gboolean is_universal; /* it is a box, and so holds where there is no labelled event */
} NwTemporalInfo;

/* Of any operator but NW_TEMPORAL_SENTENCE. */
const NwTemporalInfo *nw_temporal_get_info (NwTemporal temporal);

/* The operator that is written @letter, or NW_TEMPORAL_NONE. */
NwTemporal nw_temporal_find (char letter);

/* Whether in an `ltl` this bare name is one infix operator, or a row of prefix ones such as GF. */
gboolean nw_name_spells_temporal (const char *name);

/* Takes the operands. @right is NULL unless the operator has two. */
NwFormula *nw_formula_new_temporal (NwTemporal temporal, NwFormula *left, NwFormula *right);

/* For nw_formula_new(): the LCPDL formula that a temporal one stands for. That of an operator is a
 * modality, whose paths end at the labelled events that decide it. */
NwFormula *nw_temporal_expand (const NwFormula *formula);

/* Whether @sentence is an `ltl` of the form `G φ`, or a conjunction of such, where no φ looks into
 * the future. A run that violates one does so however it goes on. */
gboolean nw_sentence_is_invariant (const NwFormula *sentence);
