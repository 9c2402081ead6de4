/* Seeded generators for property tests. Labels are "a" and "b", and symbols "s" and "t". */

#pragma once

#include "core/nw-formula.h"
#include "core/nw-system.h"

guint nw_random_below (GRand *rand, guint limit);

/* A valid word of exactly @length events, of pop bound at most @pop_bound. */
NwWord *nw_random_word (GRand *rand, guint length, guint pop_bound, gboolean with_collapse);

/* A system with an initial and a final state, and with guards on some transitions. Most of its
 * transitions lie along a valid word, so that it has runs worth checking. */
NwSystem *nw_random_system (GRand *rand, guint n_states, guint n_transitions,
                            gboolean with_collapse);

/* LCPDL, with operators nested at most @depth deep. */
NwFormula *nw_random_node (GRand *rand, guint depth);
NwFormula *nw_random_path (GRand *rand, guint depth);
NwFormula *nw_random_pdl_sentence (GRand *rand, guint depth);

/* An `ltl`, some of whose operands are modalities. */
NwFormula *nw_random_ltl_sentence (GRand *rand, guint depth);

/* An MSO sentence with quantifiers nested at most @depth deep, which is at least 1, of which at
 * most @max_sets are over sets. Some parts are uses of a pred. */
NwFormula *nw_random_mso_sentence (GRand *rand, guint depth, guint max_sets);

/* Whether @formula has a part of this kind, for asserting what a test has covered. */
gboolean nw_formula_has_kind (const NwFormula *formula, NwFormulaKind kind);
