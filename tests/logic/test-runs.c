#include "logic/nw-runs.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

typedef struct
{
  const NwSystem *system;
  const NwSystem *other;
  guint n_runs;
  guint n_rejected;
} Trial;

static gboolean
differs (const NwOracleWord *run, const guint *transitions, gpointer user_data)
{
  const NwOracleWord *word = user_data;

  for (guint i = 0; i < run->length; i++)
    if (!nw_event_equal_but_for_guard (&run->events[i], &word->events[i]))
      return TRUE;

  return run->length != word->length;
}

static gboolean
check_run (const NwOracleWord *run, const guint *transitions, gpointer user_data)
{
  Trial *trial = user_data;
  gboolean is_accepting = FALSE;
  g_autoptr (NwWord) word =
      nw_system_replay (trial->system, transitions, run->length, &is_accepting, NULL);
  g_autoptr (NwReading) reading = nw_system_read_word (trial->system, word, NULL, NULL);
  g_autoptr (NwReading) foreign = nw_system_read_word (trial->other, word, NULL, NULL);
  g_autoptr (NwWord) again = NULL;

  g_assert_true (is_accepting);
  g_assert_true (reading->is_accepted);

  again = nw_system_replay (trial->system, reading->transitions, run->length, &is_accepting, NULL);
  g_assert_true (is_accepting);
  for (guint i = 0; i < run->length; i++)
    g_assert_true (nw_event_equal_but_for_guard (nw_word_get_event (again, i), &run->events[i]));

  g_assert_cmpint (foreign->is_accepted, !=,
                   nw_oracle_foreach_run (trial->other, run->length, 9, differs, (gpointer) run));
  trial->n_rejected += !foreign->is_accepted;

  return ++trial->n_runs % 20 != 0;
}

static void
test_against_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (10);
  Trial trial = { 0 };

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3, 7, TRUE);
      g_autoptr (NwSystem) other = nw_random_system (rand, 2, 14, TRUE);

      trial.system = system;
      trial.other = other;
      nw_oracle_foreach_run (system, 4, 3, check_run, &trial);
    }

  g_assert_cmpuint (trial.n_rejected, >, 200);
  g_assert_cmpuint (trial.n_runs - trial.n_rejected, >, 50);
}

static void
assert_reading (const NwSystem *system, const char *events, guint length, const char *expected)
{
  g_autoptr (NwWord) word = nw_cases_parse_word (events);
  g_autoptr (NwReading) reading = nw_system_read_word (system, word, NULL, NULL);
  g_autofree char *text = nw_reading_describe (reading, system, word);

  g_assert_cmpuint (reading->length, ==, length);
  g_assert_nonnull (strstr (text, expected));
}

static void
test_descriptions (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (NwSpec) blank = nw_cases_parse ("system S { final q }");
  const NwSystem *h2 = nw_cases_get (spec, "H2")->system;

  assert_reading (h2, "push1(a) push2 pop1 pop2", 4, "accepts the word");
  assert_reading (h2, "top(bot); push1(a) push2 pop1 pop2", 4, "accepts the word");
  assert_reading (h2, "push1(a) push2", 2, "ends in state q2");
  assert_reading (h2, "push1(a) push1(a)", 1, "no transition from state q1 does “push1(a)”");
  assert_reading (h2, "push1(a) push2 pop2", 2, "the guard wants an empty top stack");
  assert_reading (nw_cases_get (blank, "S")->system, "nop", 0, "no initial state");
}

static void
test_moves (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  const NwSystem *h2 = nw_cases_get (spec, "H2")->system;
  g_autoptr (NwWord) word = nw_system_replay (h2, (const guint[]){ 0, 1 }, 2, NULL, NULL);
  g_autoptr (GArray) moves = nw_system_list_moves (
      h2, nw_system_find_state (h2, g_intern_string ("q2")), nw_word_get_history (word));
  g_autoptr (GError) jump = NULL;
  g_autoptr (GError) guard = NULL;

  g_assert_cmpuint (moves->len, ==, 2);
  g_assert_cmpint (g_array_index (moves, NwMove, 0).refusal, ==, NW_REFUSAL_NONE);
  g_assert_cmpuint (g_array_index (moves, NwMove, 1).transition, ==, 3);
  g_assert_cmpint (g_array_index (moves, NwMove, 1).refusal, ==, NW_REFUSAL_GUARD);

  g_assert_null (nw_system_replay (h2, (const guint[]){ 0, 2 }, 2, NULL, &jump));
  g_assert_error (jump, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID);
  g_assert_null (nw_system_replay (h2, (const guint[]){ 0, 1, 3 }, 3, NULL, &guard));
  g_assert_error (guard, NW_WORD_ERROR, NW_WORD_ERROR_INVALID);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/runs/against-oracle", test_against_oracle);
  g_test_add_func ("/runs/descriptions", test_descriptions);
  g_test_add_func ("/runs/moves", test_moves);

  return g_test_run ();
}
