#include "model/nw-trace-link.h"
#include "nw-waiting.h"
#include "support/nw-cases.h"
#include "syntax/nw-rewrite.h"

/* Its one symbol can be popped any number of times. */
static const char text[] = "system H {\n"
                           "  initial p  final q  state p at 0, 0\n"
                           "  p -> q push1(s)\n"
                           "  q -> r push2\n"
                           "  r -> t ret: pop1\n"
                           "  t -> q pop2\n"
                           "}\n"
                           "word w = push2 pop2\n"
                           "pdl once = !E(ret & <next . next*>ret)\n"
                           "pdl yes = A true\n"
                           "check low: H |= once bound 1 expect holds\n"
                           "check high: H |= once bound 2 expect holds\n"
                           "check other: sat yes bound 0\n";

/* With the formulas of hard.nest, this takes for ever. */
static const char endless[] = "system free {\n"
                              "  initial q  final q\n"
                              "  q -> q push1(s)  q -> q pop1  q -> q push2  q -> q pop2\n"
                              "  q -> q collapse  q -> q nop\n"
                              "}\n"
                              "pdl nested = !ill_nested2\n"
                              "check endless: free |= nested bound 20\n";

typedef struct
{
  NwDocument *document;
  NwCheckRunner *runner;
  guint n_finished;
} Fixture;

static void
set_up (Fixture *self, gconstpointer data)
{
  self->document = nw_document_new ();
  self->runner = nw_check_runner_new (self->document);
  g_signal_connect_swapped (self->runner, "finished", G_CALLBACK (nw_count_signal),
                            &self->n_finished);
  nw_document_reset (self->document, text);
  g_assert_true (nw_document_is_editable (self->document));
}

static void
tear_down (Fixture *self, gconstpointer data)
{
  if (self->runner != NULL)
    g_assert_finalize_object (self->runner);
  g_assert_finalize_object (self->document);
}

static void
replace (Fixture *self, const char *from, const char *to)
{
  g_autoptr (GString) edited = g_string_new (nw_document_get_text (self->document));

  g_assert_cmpuint (g_string_replace (edited, from, to, 1), ==, 1);
  nw_document_apply (self->document, edited->str);
}

static NwCheckItem *
find (Fixture *self, const char *name)
{
  return nw_check_runner_find (self->runner, name);
}

static const NwCheckOutcome *
outcome_of (Fixture *self, const char *name)
{
  return nw_check_item_get_outcome (find (self, name));
}

static void
wait_for_checks (Fixture *self)
{
  NW_WAIT_UNTIL (!nw_check_runner_is_busy (self->runner));
}

static void
run_all (Fixture *self)
{
  nw_check_runner_run_all (self->runner);
  wait_for_checks (self);
}

static void
open_endless (Fixture *self)
{
  g_autoptr (NwSpec) hard = nw_cases_load ("hard.nest");
  g_autofree char *both = g_strconcat (nw_spec_get_text (hard), endless, NULL);

  nw_document_reset (self->document, both);
  g_assert_true (nw_document_is_editable (self->document));
}

static NwCheckItem *
start_endless (Fixture *self)
{
  open_endless (self);
  nw_check_runner_run (self->runner, find (self, "endless"), NW_CHECK_MODE_PLAIN);
  NW_WAIT_UNTIL (nw_check_item_get_progress (find (self, "endless")) != NULL);

  return find (self, "endless");
}

static void
test_verdicts_and_coverage (Fixture *self, gconstpointer data)
{
  run_all (self);

  g_assert_cmpuint (self->n_finished, ==, 3);
  g_assert_cmpint (outcome_of (self, "low")->result->verdict, ==, NW_VERDICT_HOLDS);
  g_assert_cmpint (outcome_of (self, "high")->result->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (outcome_of (self, "high")->result->length, ==, 7);
  g_assert_false (nw_check_item_is_unexpected (find (self, "low")));
  g_assert_true (nw_check_item_is_unexpected (find (self, "high")));

  NW_WAIT_UNTIL (outcome_of (self, "low")->coverage != NW_COVERAGE_UNDETERMINED);
  g_assert_cmpint (outcome_of (self, "low")->coverage, ==, NW_COVERAGE_CUT_OFF);
}

static void
test_least_bound (Fixture *self, gconstpointer data)
{
  nw_check_runner_run (self->runner, find (self, "low"), NW_CHECK_MODE_LEAST_BOUND);
  wait_for_checks (self);

  g_assert_cmpint (outcome_of (self, "low")->result->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (outcome_of (self, "low")->query->bound, ==, 2);
  g_assert_false (nw_check_item_is_unexpected (find (self, "low")));
}

static void
test_staleness (Fixture *self, gconstpointer data)
{
  run_all (self);

  replace (self, "at 0, 0", "at 50, 0");
  replace (self, "check low", "check renamed");
  g_assert_nonnull (outcome_of (self, "renamed"));
  g_assert_false (nw_check_item_is_stale (find (self, "renamed")));

  replace (self, "ret: pop1", "pop1");
  g_assert_true (nw_check_item_is_stale (find (self, "high")));
  g_assert_false (nw_check_item_is_stale (find (self, "other")));

  nw_document_undo (self->document);
  g_assert_false (nw_check_item_is_stale (find (self, "high")));
  nw_wait_out_delays ();
  g_assert_cmpuint (self->n_finished, ==, 3);
}

static void
test_an_edit_reruns_what_it_touches (Fixture *self, gconstpointer data)
{
  nw_wait_out_delays ();
  g_assert_cmpuint (self->n_finished, ==, 0);

  replace (self, "ret: pop1", "pop1");
  nw_delay_skip_all ();
  NW_WAIT_UNTIL (self->n_finished == 2);
  g_assert_cmpint (outcome_of (self, "high")->result->verdict, ==, NW_VERDICT_HOLDS);
  g_assert_null (outcome_of (self, "other"));

  g_object_set (self->runner, "automatic", FALSE, NULL);
  nw_document_undo (self->document);
  nw_wait_out_delays ();
  g_assert_true (nw_check_item_is_stale (find (self, "high")));
}

static void
test_reruns_have_a_short_limit (Fixture *self, gconstpointer data)
{
  open_endless (self);
  g_object_set (self->runner, "automatic-timeout", 0.05, NULL);
  replace (self, "free |= nested bound 20", "free |= nested bound 19");
  nw_delay_skip_all ();

  NW_WAIT_UNTIL (self->n_finished == 1);
  g_assert_error (outcome_of (self, "endless")->result->reason, NW_CHECK_ERROR,
                  NW_CHECK_ERROR_TIME);
}

static void
test_a_result_never_answers_a_later_question (Fixture *self, gconstpointer data)
{
  g_object_set (self->runner, "automatic", FALSE, NULL);
  nw_check_runner_run (self->runner, find (self, "low"), NW_CHECK_MODE_PLAIN);
  replace (self, "bound 1", "bound 3");

  nw_wait_out_delays ();
  g_assert_null (outcome_of (self, "low"));
}

static void
test_cancel (Fixture *self, gconstpointer data)
{
  NwCheckItem *item = start_endless (self);

  replace (self, "system free {", "system free { state q at 5, 5");
  g_assert_cmpint (nw_check_item_get_state (item), ==, NW_CHECK_STATE_RUNNING);

  nw_check_runner_run_all (self->runner);
  nw_check_runner_cancel_all (self->runner);
  wait_for_checks (self);
  g_assert_error (nw_check_item_get_outcome (item)->result->reason, NW_CHECK_ERROR,
                  NW_CHECK_ERROR_CANCELLED);
}

static void
test_removing_the_system_during_a_check (Fixture *self, gconstpointer data)
{
  g_autoptr (NwCheckItem) item = g_object_ref (start_endless (self));
  g_autofree char *without = nw_rewrite_remove (nw_document_get_spec (self->document), "free");

  nw_document_apply (self->document, without);
  g_assert_null (find (self, "endless"));
  g_assert_false (nw_check_runner_is_busy (self->runner));

  nw_wait_out_delays ();
  g_assert_null (nw_check_item_get_outcome (item));
}

static void
test_closing_during_a_check (Fixture *self, gconstpointer data)
{
  g_autoptr (NwCheckItem) item = g_object_ref (start_endless (self));

  g_assert_finalize_object (g_steal_pointer (&self->runner));

  nw_wait_out_delays ();
  g_assert_cmpint (nw_check_item_get_state (item), ==, NW_CHECK_STATE_IDLE);
  g_assert_null (nw_check_item_get_outcome (item));
}

static void
assert_adds (Fixture *self, NwSelection *selection, const char *selected, const char *line)
{
  nw_selection_select (selection, selected);
  g_assert_true (nw_selection_add_check (selection));
  g_assert_true (g_str_has_suffix (nw_document_get_text (self->document), line));
}

static void
test_a_new_check_follows_the_selection (Fixture *self, gconstpointer data)
{
  g_autoptr (NwSelection) selection = nw_selection_new (self->document);

  nw_document_reset (self->document, "system a { initial q }\nsystem b { initial q }\n"
                                     "node part = false\nnode unused = true\n"
                                     "pdl no = A part\npdl yes = A true\n");

  assert_adds (self, selection, "no", "check no_check: b |= no\n");
  assert_adds (self, selection, "a", "check no_check2: a |= no\n");
  assert_adds (self, selection, "yes", "check yes_check: a |= yes\n");
  assert_adds (self, selection, "no_check", "check no_check3: b |= no\n");
  assert_adds (self, selection, "yes", "check yes_check2: b |= yes\n");
  assert_adds (self, selection, "part", "check no_check4: b |= no\n");

  nw_selection_select (selection, "unused");
  g_assert_false (nw_selection_add_check (selection));
}

static void
test_the_trace_follows_the_selection (Fixture *self, gconstpointer data)
{
  g_autoptr (NwSelection) selection = nw_selection_new (self->document);
  g_autoptr (NwTrace) trace = nw_trace_new ();
  G_GNUC_UNUSED g_autoptr (NwTraceLink) link =
      nw_trace_link_new (self->document, selection, self->runner, trace);

  nw_selection_select (selection, "high");
  g_assert_null (nw_trace_get_run (trace));
  run_all (self);
  g_assert_cmpint (nw_trace_get_run (trace)->origin, ==, NW_RUN_COUNTEREXAMPLE);

  /* Neither looking at its system nor moving a state takes the counterexample away. */
  nw_trace_set_cursor (trace, 3);
  nw_selection_select (selection, "H");
  replace (self, "at 0, 0", "at 50, 0");
  g_assert_cmpuint (nw_trace_get_cursor (trace), ==, 3);

  replace (self, "ret: pop1", "pop1");
  g_assert_cmpint (nw_trace_get_run (trace)->origin, ==, NW_RUN_SIMULATION);
  nw_selection_select (selection, "high");
  g_assert_null (nw_trace_get_run (trace));

  nw_selection_select (selection, "w");
  nw_selection_select (selection, "yes");
  g_assert_cmpstr (nw_trace_get_run (trace)->name, ==, "w");
  g_assert_nonnull (nw_trace_get_sentence (trace));
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  add ("/checks/cancel", test_cancel);
  add ("/checks/remove-system", test_removing_the_system_during_a_check);
  add ("/checks/close", test_closing_during_a_check);
  add ("/checks/verdicts", test_verdicts_and_coverage);
  add ("/checks/least-bound", test_least_bound);
  add ("/checks/trace", test_the_trace_follows_the_selection);
  add ("/checks/add", test_a_new_check_follows_the_selection);
  add ("/checks/stale", test_staleness);
  add ("/checks/automatic", test_an_edit_reruns_what_it_touches);
  add ("/checks/automatic-limit", test_reruns_have_a_short_limit);
  add ("/checks/edit-meanwhile", test_a_result_never_answers_a_later_question);

  return g_test_run ();
}
