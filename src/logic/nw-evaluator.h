/* The evaluation of many LCPDL formulas on one word, each modality only once. */

#pragma once

#include "logic/nw-meter.h"
#include "logic/nw-path-automaton.h"

typedef struct _NwEvaluator NwEvaluator;

/* @word, @meter and every formula that is evaluated must outlive the evaluator. */
NwEvaluator *nw_evaluator_new (const NwWord *word, NwMeter *meter);
void nw_evaluator_free (NwEvaluator *self);

/* Whether every result so far is right; if not, sets @error to what ended the work. */
gboolean nw_evaluator_check (const NwEvaluator *self, GError **error);

/* From now on, all work runs to its end, and the meter may go. */
void nw_evaluator_forget_meter (NwEvaluator *self);

/* A new set: the positions at which @node holds. */
NwPositionSet *nw_evaluator_evaluate (NwEvaluator *self, const NwFormula *node);

/* The truth of a node formula at @position, or of a sentence at NW_NONE. */
gboolean nw_evaluator_holds (NwEvaluator *self, const NwFormula *formula, guint position);

/* A new automaton for @path, with its tests evaluated. */
NwPathAutomaton *nw_evaluator_compile (NwEvaluator *self, const NwFormula *path,
                                       gboolean is_converse);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwEvaluator, nw_evaluator_free)
