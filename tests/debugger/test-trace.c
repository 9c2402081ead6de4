#include "model/trace/nw-simulator.h"
#include "model/trace/nw-trace.h"
#include "support/nw-cases.h"

static NwTrace *
show_events (const char *events)
{
  g_autoptr (NwWord) word = nw_cases_parse_word (events);
  NwTrace *trace = nw_trace_new ();

  nw_trace_show_word (trace, "w", word);

  return trace;
}

static void
count (guint *counter)
{
  (*counter)++;
}

static void
test_cursor (void)
{
  g_autoptr (NwTrace) trace = show_events ("push2 nop pop2");
  guint n_changes = 0;

  g_signal_connect_swapped (trace, "cursor-changed", G_CALLBACK (count), &n_changes);
  nw_trace_set_cursor (trace, 99);
  nw_trace_set_cursor (trace, 2);
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 2);
  g_assert_cmpuint (n_changes, ==, 1);

  nw_trace_set_cursor (trace, NW_NONE);
  g_assert_cmpuint (nw_trace_get_time (trace), ==, 0);
}

static void
test_edited_word_keeps_its_place (void)
{
  g_autoptr (NwTrace) trace = show_events ("push2 nop pop2");
  g_autoptr (NwWord) shorter = nw_cases_parse_word ("push2 nop");
  g_autoptr (NwFormula) sentence = nw_formula_new_constant (TRUE);
  NwRange arc;

  nw_trace_set_cursor (trace, 2);
  nw_trace_set_sentence (trace, sentence);
  nw_trace_select_arc (trace, 0, 2);

  nw_trace_show_word (trace, "w", shorter);
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 1);
  g_assert_true (nw_trace_get_sentence (trace) == sentence);
  g_assert_false (nw_trace_get_selected_arc (trace, &arc));

  nw_trace_show_word (trace, "other", shorter);
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 0);
  g_assert_null (nw_trace_get_sentence (trace));
}

static void
assert_folds (NwTrace *trace, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_folds;
  const NwRange *folds = nw_trace_get_folds (trace, &n_folds);

  for (guint i = 0; i < n_folds; i++)
    g_string_append_printf (text, "[%u-%u]", folds[i].first, folds[i].last);

  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_folds (void)
{
  g_autoptr (NwTrace) trace = show_events ("push2 push2 nop pop2 push2 nop nop pop2 pop2");

  nw_trace_set_cursor (trace, 6);
  nw_trace_toggle_fold (trace, 4, 7);
  nw_trace_toggle_fold (trace, 1, 3);
  assert_folds (trace, "[2-2][5-6]");
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 4);

  nw_trace_toggle_fold (trace, 1, 3);
  assert_folds (trace, "[5-6]");

  nw_trace_toggle_fold (trace, 0, 8);
  assert_folds (trace, "[1-7]");
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 0);

  nw_trace_set_cursor (trace, 3);
  assert_folds (trace, "");
}

static void
test_state_and_transition (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  const NwSystem *system = nw_cases_get (spec, "H2")->system;
  g_autoptr (NwRun) run = nw_simulator_replay ("H2", system, (const guint[]){ 0, 1 }, 2);
  g_autoptr (NwTrace) trace = nw_trace_new ();

  nw_trace_show_system (trace, "H2", system);
  g_assert_cmpuint (nw_trace_get_state (trace), ==, system->initial);
  g_assert_cmpuint (nw_trace_get_transition (trace), ==, NW_NONE);

  nw_trace_set_run (trace, run, 1);
  g_assert_cmpstr (system->states[nw_trace_get_state (trace)].name, ==, "q2");
  g_assert_cmpuint (nw_trace_get_transition (trace), ==, 1);
}

static void
test_missing_witness (void)
{
  static const struct
  {
    NwResult result;
    const char *notice;
  } cases[] = {
    { { .verdict = NW_VERDICT_HOLDS }, "no counterexample" },
    { { .verdict = NW_VERDICT_UNKNOWN }, "without a verdict" },
    { { .verdict = NW_VERDICT_EMPTY }, "No run" },
    { { .verdict = NW_VERDICT_VIOLATED, .length = 5000000 }, "has 5000000 events" },
    { { .verdict = NW_VERDICT_NONEMPTY }, "too long to count" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwTrace) trace = show_events ("nop");

      nw_trace_show_result (trace, "c", NULL, &(NwQuery){ 0 }, &cases[i].result);
      g_assert_null (nw_trace_get_run (trace));
      g_assert_nonnull (strstr (nw_trace_get_notice (trace), cases[i].notice));
    }
}

static void
test_pins_follow_the_word (void)
{
  g_autoptr (NwTrace) trace = show_events ("a:nop nop");
  g_autoptr (NwWord) edited = nw_cases_parse_word ("nop nop a:nop");
  g_autoptr (NwFormula) node = nw_formula_new_label (g_intern_string ("a"), NULL);
  NwFindings *findings = nw_trace_get_findings (trace);
  const NwPin *pin;

  nw_findings_pin (findings, node, "a");
  nw_findings_pin (findings, node, "a");
  g_assert_cmpuint (nw_findings_get_n_pins (findings), ==, 1);

  /* The answer for the first word is still on its way, and must not be taken for this one's. */
  nw_trace_show_word (trace, "w", edited);
  pin = nw_findings_get_pin (findings, 0);
  while (pin->truth == NULL)
    g_main_context_iteration (NULL, TRUE);

  g_assert_cmpuint (nw_position_set_count (pin->truth), ==, 1);
  g_assert_cmpuint (nw_position_set_find (pin->truth, 0, TRUE), ==, 2);

  nw_trace_show_word (trace, "other", edited);
  g_assert_cmpuint (nw_findings_get_n_pins (findings), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trace/cursor", test_cursor);
  g_test_add_func ("/trace/edited-word-keeps-its-place", test_edited_word_keeps_its_place);
  g_test_add_func ("/trace/folds", test_folds);
  g_test_add_func ("/trace/state-and-transition", test_state_and_transition);
  g_test_add_func ("/trace/missing-witness", test_missing_witness);
  g_test_add_func ("/trace/pins-follow-the-word", test_pins_follow_the_word);

  return g_test_run ();
}
