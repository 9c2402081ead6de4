#include "model/trace/nw-simulator.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static NwRun *
replay_h2 (const guint *transitions, guint n_transitions)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");

  return nw_simulator_replay ("H2", nw_cases_get (spec, "H2")->system, transitions, n_transitions);
}

static void
test_moves (void)
{
  g_autoptr (NwRun) run = replay_h2 ((const guint[]){ 0, 1, 2, 3 }, 4);
  g_autoptr (GArray) before_pop = nw_simulator_list_moves (run, 2);
  g_autoptr (GArray) after_pop = nw_simulator_list_moves (run, 3);

  g_assert_true (nw_simulator_is_accepting (run));
  g_assert_cmpuint (before_pop->len, ==, 2);
  g_assert_cmpint (g_array_index (before_pop, NwMove, 0).refusal, ==, NW_REFUSAL_NONE);
  g_assert_cmpint (g_array_index (before_pop, NwMove, 1).refusal, ==, NW_REFUSAL_GUARD);
  g_assert_cmpint (g_array_index (after_pop, NwMove, 0).refusal, ==, NW_REFUSAL_GUARD);
  g_assert_cmpint (g_array_index (after_pop, NwMove, 1).refusal, ==, NW_REFUSAL_NONE);
}

static void
test_fire_from_the_middle (void)
{
  g_autoptr (NwRun) run = replay_h2 ((const guint[]){ 0, 1, 2, 3 }, 4);
  g_autoptr (NwRun) branch = nw_simulator_fire (run, 2, 2);
  g_autoptr (NwRun) start = nw_simulator_rewind (run, 0);

  g_assert_cmpuint (nw_word_get_length (branch->word), ==, 3);
  g_assert_cmpstr (nw_run_get_state_name (branch, 3), ==, "q2");
  g_assert_false (nw_simulator_is_accepting (branch));
  g_assert_cmpuint (nw_word_get_length (start->word), ==, 0);

  g_assert_null (nw_simulator_fire (run, 2, 3)); /* its guard fails */
  g_assert_null (nw_simulator_fire (run, 2, 0)); /* it leaves another state */
}

static void
assert_is_run (const NwRun *run)
{
  NwOracleWord oracle;
  guint state = run->system->initial;

  nw_oracle_read (&oracle, run->word);
  for (guint position = 0; position < oracle.length; position++)
    {
      const NwTransition *transition = &run->system->transitions[run->transitions[position]];

      g_assert_cmpuint (transition->source, ==, state);
      g_assert_true (nw_event_equal (&transition->event, &oracle.events[position]));
      state = transition->target;
    }
}

static void
test_walks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  guint n_stuck = 0;
  guint n_different = 0;

  for (guint32 seed = 0; seed < 200; seed++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3, 7, TRUE);
      g_autoptr (NwRun) start = nw_simulator_replay ("S", system, NULL, 0);
      g_autoptr (NwRun) walk = nw_simulator_walk (start, 0, 20, seed);
      g_autoptr (NwRun) again = nw_simulator_walk (walk, 0, 20, seed);
      g_autoptr (NwRun) other = nw_simulator_walk (start, 0, 20, seed + 1);
      const guint length = nw_word_get_length (walk->word);

      assert_is_run (walk);
      g_assert_true (nw_word_equal (walk->word, again->word));
      n_different += !nw_word_equal (walk->word, other->word);
      n_stuck += length < 20;

      for (guint i = 0; length < 20 && i < system->n_transitions; i++)
        g_assert_null (nw_simulator_fire (walk, length, i));
    }

  g_assert_cmpuint (n_stuck, >, 0);
  g_assert_cmpuint (n_different, >, 0);
}

static void
test_transfer (void)
{
  g_autoptr (NwRun) run = replay_h2 ((const guint[]){ 0, 1, 2, 3 }, 4);
  g_autoptr (NwSpec) spec = nw_cases_parse ("system H2 { initial q0 final q0\n"
                                            "  new -> q0 top(a); pop2\n"
                                            "  q0 -> q0 push1(a)\n"
                                            "  q0 -> q1 push1(a)\n"
                                            "  q1 -> new push2\n"
                                            "  new -> new top(a); pop1 }");
  g_autoptr (NwRun) moved = nw_simulator_transfer (run, nw_cases_get (spec, "H2")->system);
  const guint expected[] = { 2, 3, 4 };

  g_assert_cmpmem (moved->transitions, nw_word_get_length (moved->word) * sizeof (guint), expected,
                   sizeof expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/simulator/moves", test_moves);
  g_test_add_func ("/simulator/fire-from-the-middle", test_fire_from_the_middle);
  g_test_add_func ("/simulator/walks", test_walks);
  g_test_add_func ("/simulator/transfer", test_transfer);

  return g_test_run ();
}
