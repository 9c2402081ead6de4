/* The run that a window is looking at, with the one cursor and selection that all its views share.
 *
 * Signals, each without arguments:
 *
 *  - "run-changed": the run or the notice. Everything else has been reset by then, folds
 *    included, and "cursor-changed" and "selection-changed" follow.
 *  - "sentence-changed", "cursor-changed", "selection-changed", "folds-changed", "machine-changed".
 */

#pragma once

#include <glib-object.h>

#include "checker/nw-check.h"
#include "logic/nw-position-set.h"
#include "model/trace/nw-findings.h"
#include "model/trace/nw-motion.h"
#include "model/trace/nw-run.h"

#define NW_TYPE_TRACE (nw_trace_get_type ())
G_DECLARE_FINAL_TYPE (NwTrace, nw_trace, NW, TRACE, GObject)

NwTrace *nw_trace_new (void);

/* Shows the witness or example of the check @name, with its sentence. If @verdict has no witness,
 * or one that is too long, there is no run, and the notice says why. @system_name may be NULL. */
void nw_trace_show_result (NwTrace *self, const char *name, const char *system_name,
                           const NwQuery *query, const NwResult *verdict);

/* Shows the word declared as @name. If a word of that name is on show, as it is while being edited,
 * the cursor and the sentence stay. */
void nw_trace_show_word (NwTrace *self, const char *name, const NwWord *word);

/* Shows @system in its initial configuration, ready to be stepped. */
void nw_trace_show_system (NwTrace *self, const char *name, const NwSystem *system);

/* The same for a program. */
void nw_trace_show_program (NwTrace *self, const char *name, const NwProgram *program);

/* Shows no run, but the translated @notice, which may be NULL. */
void nw_trace_show_notice (NwTrace *self, const char *notice);

/* Shows @run with the cursor at @cursor, and keeps the sentence. */
void nw_trace_set_run (NwTrace *self, const NwRun *run, guint cursor);

/* Each of these may be NULL. */
const NwRun *nw_trace_get_run (NwTrace *self);
const NwWord *nw_trace_get_word (NwTrace *self);
const char *nw_trace_get_notice (NwTrace *self);

/* What is drawn on the word to explain it. */
NwFindings *nw_trace_get_findings (NwTrace *self);

/* The sentence, of either logic, whose truth on the word is to be explained; or NULL. */
const NwFormula *nw_trace_get_sentence (NwTrace *self);
void nw_trace_set_sentence (NwTrace *self, const NwFormula *sentence);

/* Whether a program's run shows the events and stacks of the machine that it is translated to. */
gboolean nw_trace_get_shows_machine (NwTrace *self);
void nw_trace_set_shows_machine (NwTrace *self, gboolean shows_machine);

/* Whether the run is a program's, and is shown in that program's own terms. */
gboolean nw_trace_is_in_steps (NwTrace *self);

/* The cursor is on the event that has just happened, or is NW_NONE before the first. A position
 * beyond the word's end means its last. */
guint nw_trace_get_cursor (NwTrace *self);
void nw_trace_set_cursor (NwTrace *self, guint position);

/* Where @motion leads from the cursor, in the terms that the run is shown in. */
guint nw_trace_find_target (NwTrace *self, NwMotion motion);

/* The number of events up to and including the cursor's. */
guint nw_trace_get_time (NwTrace *self);

/* For the diagram: the transition at the cursor and the state that it led to, as indices into the
 * run's system; or NW_NONE. */
guint nw_trace_get_transition (NwTrace *self);
guint nw_trace_get_state (NwTrace *self);

/* The selection is nothing, one nesting edge, or some ranges of positions, such as the factors of a
 * split-word. Selecting leaves the cursor where it is. */
void nw_trace_select_arc (NwTrace *self, guint push, guint pop);
void nw_trace_select_ranges (NwTrace *self, const NwRange *ranges, guint n_ranges);
void nw_trace_unselect (NwTrace *self);

/* Whether an arc is selected; if so, sets @arc to its push and its pop. */
gboolean nw_trace_get_selected_arc (NwTrace *self, NwRange *arc);
const NwRange *nw_trace_get_selected_ranges (NwTrace *self, guint *n_ranges);

/* Hides the positions strictly between @push and @pop, or shows them again. Folds that meet are
 * merged, and a fold opens when the cursor enters it. */
void nw_trace_toggle_fold (NwTrace *self, guint push, guint pop);
void nw_trace_unfold_all (NwTrace *self);

/* The hidden positions, as disjoint ranges in increasing order. */
const NwRange *nw_trace_get_folds (NwTrace *self, guint *n_folds);
