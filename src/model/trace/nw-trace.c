#include "model/trace/nw-trace.h"

#include <glib/gi18n.h>

#include "model/trace/nw-program-simulator.h"

struct _NwTrace
{
  GObject parent_instance;

  NwRun *run;
  char *notice;
  NwFormula *sentence;
  NwFindings *findings;
  gboolean shows_machine;
  guint cursor;
  NwRange arc;    /* its first is NW_NONE unless an arc is selected */
  GArray *ranges; /* NwRange */
  GArray *folds;  /* NwRange */
};

G_DEFINE_FINAL_TYPE (NwTrace, nw_trace, G_TYPE_OBJECT)

enum
{
  RUN_CHANGED,
  SENTENCE_CHANGED,
  CURSOR_CHANGED,
  SELECTION_CHANGED,
  FOLDS_CHANGED,
  MACHINE_CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
nw_trace_finalize (GObject *object)
{
  NwTrace *self = NW_TRACE (object);

  g_clear_pointer (&self->run, nw_run_unref);
  g_clear_pointer (&self->sentence, nw_formula_unref);
  g_object_unref (self->findings);
  g_free (self->notice);
  g_array_unref (self->ranges);
  g_array_unref (self->folds);

  G_OBJECT_CLASS (nw_trace_parent_class)->finalize (object);
}

static void
nw_trace_class_init (NwTraceClass *klass)
{
  static const char *const names[N_SIGNALS] = {
    [RUN_CHANGED] = "run-changed",       [SENTENCE_CHANGED] = "sentence-changed",
    [CURSOR_CHANGED] = "cursor-changed", [SELECTION_CHANGED] = "selection-changed",
    [FOLDS_CHANGED] = "folds-changed",   [MACHINE_CHANGED] = "machine-changed",
  };

  G_OBJECT_CLASS (klass)->finalize = nw_trace_finalize;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], NW_TYPE_TRACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
nw_trace_init (NwTrace *self)
{
  self->findings = nw_findings_new ();
  self->cursor = NW_NONE;
  self->arc.first = NW_NONE;
  self->ranges = g_array_new (FALSE, FALSE, sizeof (NwRange));
  self->folds = g_array_new (FALSE, FALSE, sizeof (NwRange));
}

NwTrace *
nw_trace_new (void)
{
  return g_object_new (NW_TYPE_TRACE, NULL);
}

static guint
clamp_cursor (NwTrace *self, guint position)
{
  const guint length = self->run != NULL ? nw_word_get_length (self->run->word) : 0;

  return position == NW_NONE || length == 0 ? NW_NONE : MIN (position, length - 1);
}

/* Observers must never meet a cursor or a selection of another run, so all is set before any is
 * told. The arguments may be parts of what they replace. */
static void
replace_all (NwTrace *self, const NwRun *run, const char *notice, const NwFormula *sentence,
             guint cursor)
{
  g_autoptr (NwRun) old_run = self->run;
  g_autoptr (NwFormula) old_sentence = self->sentence;
  g_autofree char *old_notice = self->notice;

  self->run = run != NULL ? nw_run_ref (run) : NULL;
  self->sentence = sentence != NULL ? nw_formula_ref (sentence) : NULL;
  self->notice = g_strdup (notice);
  self->cursor = clamp_cursor (self, cursor);
  self->arc.first = NW_NONE;
  g_array_set_size (self->ranges, 0);
  g_array_set_size (self->folds, 0);
  nw_findings_set_word (self->findings, nw_trace_get_word (self));

  g_signal_emit (self, signals[RUN_CHANGED], 0);
  if (!nw_formula_equal (old_sentence, self->sentence))
    g_signal_emit (self, signals[SENTENCE_CHANGED], 0);
  g_signal_emit (self, signals[CURSOR_CHANGED], 0);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static char *
describe_missing_witness (const char *name, const NwResult *result)
{
  g_autofree char *length = NULL;

  if (result->verdict == NW_VERDICT_UNKNOWN)
    return g_strdup_printf (_ ("“%s” ended without a verdict, so there is no run to show."), name);
  if (result->unmet_premise != NULL)
    return g_strdup_printf (_ ("No run meets a premise of “%s”, so it was never put to the test."),
                            name);
  if (result->verdict == NW_VERDICT_ACCEPTED && result->length == 0)
    return g_strdup (_ ("The run of no events accepts."));
  if (result->verdict == NW_VERDICT_HOLDS)
    return g_strdup_printf (_ ("“%s” holds, so there is no counterexample to show."), name);
  if (!nw_verdict_has_witness (result->verdict))
    return g_strdup_printf (_ ("No run meets what “%s” asks for, so there is none to show."), name);
  if (result->length == 0)
    return g_strdup_printf (_ ("The run found for “%s” is too long to count, let alone to show."),
                            name);

  length = g_strdup_printf ("%" G_GUINT64_FORMAT, result->length);
  /* Translators: the second %s is a number above a million. */
  return g_strdup_printf (_ ("The run found for “%s” has %s events. Only runs of up to a million "
                             "events can be shown."),
                          name, length);
}

void
nw_trace_show_result (NwTrace *self, const char *name, const char *system_name,
                      const NwQuery *query, const NwResult *verdict)
{
  const NwResult *result = verdict->example != NULL ? verdict->example : verdict;
  const NwRunOrigin origin = verdict->verdict == NW_VERDICT_VIOLATED || query->decides_scheme
                                 ? NW_RUN_COUNTEREXAMPLE
                                 : NW_RUN_WITNESS;
  const gboolean has_system = result->transitions != NULL;
  g_autofree char *notice = NULL;
  g_autoptr (NwRun) run = NULL;

  if (result->witness == NULL)
    {
      notice = describe_missing_witness (name, result);
      nw_trace_show_notice (self, notice);
      return;
    }

  if (self->run != NULL && self->run->word == result->witness &&
      self->run->name == g_intern_string (name))
    return;

  run = nw_run_new (&(NwRun){
      .origin = result != verdict ? NW_RUN_EXAMPLE : origin,
      .name = g_intern_string (name),
      .word = result->witness,
      .system_name = has_system ? g_intern_string (system_name) : NULL,
      .system = has_system ? nw_result_get_system (result, query) : NULL,
      .transitions = result->transitions,
      .program = result->program_run != NULL
                     ? nw_word_get_event (result->witness, 0)->moment->program
                     : NULL,
      .bound = result->bound,
  });
  nw_findings_unpin_all (self->findings);
  replace_all (self, run, NULL, query->sentence, 0);
}

void
nw_trace_show_word (NwTrace *self, const char *name, const NwWord *word)
{
  const NwRun model = {
    .origin = NW_RUN_WORD, .name = g_intern_string (name), .word = word, .bound = NW_UNBOUNDED
  };
  const gboolean is_on_show =
      self->run != NULL && self->run->origin == NW_RUN_WORD && self->run->name == model.name;
  g_autoptr (NwRun) run = NULL;

  if (is_on_show && nw_word_equal (self->run->word, word))
    return;

  if (!is_on_show)
    nw_findings_unpin_all (self->findings);

  run = nw_run_new (&model);
  replace_all (self, run, NULL, is_on_show ? self->sentence : NULL, is_on_show ? self->cursor : 0);
}

void
nw_trace_show_system (NwTrace *self, const char *name, const NwSystem *system)
{
  g_autoptr (NwWord) word = nw_word_new_take_history (nw_history_new ());
  g_autofree char *notice = NULL;
  g_autoptr (NwRun) run = NULL;

  if (system->initial == NW_NONE)
    notice = g_strdup_printf (_ ("“%s” has no initial state, so it has no runs."), name);
  else
    run = nw_run_new (&(NwRun){ .origin = NW_RUN_SIMULATION,
                                .word = word,
                                .system_name = g_intern_string (name),
                                .system = system,
                                .bound = NW_UNBOUNDED });

  nw_findings_unpin_all (self->findings);
  replace_all (self, run, notice, NULL, NW_NONE);
}

void
nw_trace_show_program (NwTrace *self, const char *name, const NwProgram *program)
{
  g_autoptr (NwRun) run = nw_program_simulator_start (g_intern_string (name), program);

  nw_findings_unpin_all (self->findings);
  replace_all (self, run, NULL, NULL, NW_NONE);
}

void
nw_trace_show_notice (NwTrace *self, const char *notice)
{
  if (self->run != NULL || g_strcmp0 (self->notice, notice) != 0)
    replace_all (self, NULL, notice, NULL, NW_NONE);
}

void
nw_trace_set_run (NwTrace *self, const NwRun *run, guint cursor)
{
  replace_all (self, run, NULL, self->sentence, cursor);
}

const NwRun *
nw_trace_get_run (NwTrace *self)
{
  return self->run;
}

const NwWord *
nw_trace_get_word (NwTrace *self)
{
  return self->run != NULL ? self->run->word : NULL;
}

const char *
nw_trace_get_notice (NwTrace *self)
{
  return self->notice;
}

NwFindings *
nw_trace_get_findings (NwTrace *self)
{
  return self->findings;
}

const NwFormula *
nw_trace_get_sentence (NwTrace *self)
{
  return self->sentence;
}

void
nw_trace_set_sentence (NwTrace *self, const NwFormula *sentence)
{
  if (nw_formula_equal (self->sentence, sentence))
    return;

  g_autoptr (NwFormula) old = self->sentence;

  self->sentence = sentence != NULL ? nw_formula_ref (sentence) : NULL;
  g_signal_emit (self, signals[SENTENCE_CHANGED], 0);
}

gboolean
nw_trace_get_shows_machine (NwTrace *self)
{
  return self->shows_machine;
}

void
nw_trace_set_shows_machine (NwTrace *self, gboolean shows_machine)
{
  if (self->shows_machine == shows_machine)
    return;

  self->shows_machine = shows_machine;
  g_signal_emit (self, signals[MACHINE_CHANGED], 0);
}

gboolean
nw_trace_is_in_steps (NwTrace *self)
{
  return self->run != NULL && self->run->program != NULL && !self->shows_machine;
}

guint
nw_trace_get_cursor (NwTrace *self)
{
  return self->cursor;
}

static void
open_fold_at (NwTrace *self, guint position)
{
  for (guint i = 0; i < self->folds->len; i++)
    {
      const NwRange fold = g_array_index (self->folds, NwRange, i);

      if (fold.first <= position && position <= fold.last)
        {
          g_array_remove_index (self->folds, i);
          g_signal_emit (self, signals[FOLDS_CHANGED], 0);
          return;
        }
    }
}

void
nw_trace_set_cursor (NwTrace *self, guint position)
{
  position = clamp_cursor (self, position);
  if (position == self->cursor)
    return;

  self->cursor = position;
  open_fold_at (self, position);
  g_signal_emit (self, signals[CURSOR_CHANGED], 0);
}

guint
nw_trace_find_target (NwTrace *self, NwMotion motion)
{
  if (self->run == NULL)
    return NW_NONE;

  return nw_trace_is_in_steps (self)
             ? nw_motion_apply_to_steps (motion, self->run->word, self->cursor)
             : nw_motion_apply (motion, self->run->word, self->cursor);
}

guint
nw_trace_get_time (NwTrace *self)
{
  return self->cursor == NW_NONE ? 0 : self->cursor + 1;
}

guint
nw_trace_get_transition (NwTrace *self)
{
  if (self->cursor == NW_NONE || self->run->system == NULL)
    return NW_NONE;

  return self->run->transitions[self->cursor];
}

guint
nw_trace_get_state (NwTrace *self)
{
  return self->run != NULL ? nw_run_get_state (self->run, nw_trace_get_time (self)) : NW_NONE;
}

static gboolean
is_in_word (NwTrace *self, guint first, guint last)
{
  return self->run != NULL && first <= last && last < nw_word_get_length (self->run->word);
}

void
nw_trace_select_arc (NwTrace *self, guint push, guint pop)
{
  g_return_if_fail (is_in_word (self, push, pop));

  if (self->arc.first == push && self->arc.last == pop)
    return;

  self->arc = (NwRange){ push, pop };
  g_array_set_size (self->ranges, 0);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
nw_trace_select_ranges (NwTrace *self, const NwRange *ranges, guint n_ranges)
{
  if (self->arc.first == NW_NONE && n_ranges == self->ranges->len &&
      (n_ranges == 0 || memcmp (ranges, self->ranges->data, n_ranges * sizeof *ranges) == 0))
    return;

  for (guint i = 0; i < n_ranges; i++)
    g_return_if_fail (is_in_word (self, ranges[i].first, ranges[i].last));

  self->arc.first = NW_NONE;
  g_array_set_size (self->ranges, 0);
  g_array_append_vals (self->ranges, ranges, n_ranges);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
nw_trace_unselect (NwTrace *self)
{
  nw_trace_select_ranges (self, NULL, 0);
}

gboolean
nw_trace_get_selected_arc (NwTrace *self, NwRange *arc)
{
  *arc = self->arc;

  return self->arc.first != NW_NONE;
}

const NwRange *
nw_trace_get_selected_ranges (NwTrace *self, guint *n_ranges)
{
  *n_ranges = self->ranges->len;

  return (const NwRange *) self->ranges->data;
}

void
nw_trace_toggle_fold (NwTrace *self, guint push, guint pop)
{
  NwRange inside = { push + 1, pop - 1 };
  guint index = 0;

  g_return_if_fail (is_in_word (self, push, pop));

  if (pop - push < 2)
    return;

  while (index < self->folds->len && g_array_index (self->folds, NwRange, index).last < push)
    index++;

  while (index < self->folds->len)
    {
      const NwRange fold = g_array_index (self->folds, NwRange, index);

      if (fold.first > inside.last + 1)
        break;

      if (fold.first <= push + 1 && pop - 1 <= fold.last)
        {
          open_fold_at (self, push + 1);
          return;
        }

      inside = (NwRange){ MIN (inside.first, fold.first), MAX (inside.last, fold.last) };
      g_array_remove_index (self->folds, index);
    }

  /* Merged folds may cover each other's ends, but the position before them all is never hidden. */
  if (inside.first <= self->cursor && self->cursor <= inside.last)
    nw_trace_set_cursor (self, inside.first - 1);

  g_array_insert_val (self->folds, index, inside);
  g_signal_emit (self, signals[FOLDS_CHANGED], 0);
}

void
nw_trace_unfold_all (NwTrace *self)
{
  if (self->folds->len == 0)
    return;

  g_array_set_size (self->folds, 0);
  g_signal_emit (self, signals[FOLDS_CHANGED], 0);
}

const NwRange *
nw_trace_get_folds (NwTrace *self, guint *n_folds)
{
  *n_folds = self->folds->len;

  return (const NwRange *) self->folds->data;
}
