#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
assert_edges (const NwSpec *spec, const char *name, const char *nest1, const char *nest2)
{
  g_autofree char *first = nw_cases_format_edges (nw_cases_get (spec, name)->word, 1);
  g_autofree char *second = nw_cases_format_edges (nw_cases_get (spec, name)->word, 2);

  g_assert_cmpstr (first, ==, nest1);
  g_assert_cmpstr (second, ==, nest2);
}

static void
test_paper (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");

  assert_edges (spec, "N1", "5-9 7-8 12-16 14-15", "0-17 2-10 4-10 6-10 11-17 13-17");
  assert_edges (spec, "N2", "0-2 0-7 0-13 0-20 4-6 4-12 4-19 9-11 9-18 15-17",
                "1-3 5-8 10-14 16-21");
  assert_edges (spec, "N3", "3-14 7-9 11-13", "1-15 4-10 6-10 8-10 12-15");
}

static void
assert_same_steps (const NwWord *word, const NwOracleWord *oracle, guint position)
{
  for (guint step = 0; step < NW_N_STEPS; step++)
    {
      const NwPositions targets = nw_word_follow (word, position, (NwStep) step);
      guint64 set = 0;

      for (guint i = 0; i < targets.length; i++)
        {
          g_assert_cmphex (set >> targets.items[i], ==, 0);
          set |= 1ULL << targets.items[i];
        }
      g_assert_cmphex (set, ==, nw_oracle_follow_step (oracle, (NwStep) step, position));
    }
}

static void
test_against_copied_stacks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint n_collapses = 0;
  guint n_repeated_pops = 0;

  for (guint round = 0; round < 1000; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 64, round % 7, TRUE);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      g_assert_cmpuint (nw_word_get_pop_bound (word), ==, oracle.pop_bound);
      g_assert_cmpuint (oracle.pop_bound, <=, round % 7);

      for (guint position = 0; position < oracle.length; position++)
        {
          g_assert_true (nw_word_get_top (word, position) == oracle.tops[position]);
          assert_same_steps (word, &oracle, position);
        }

      n_collapses += nw_word_has_collapse (word);
      n_repeated_pops += oracle.pop_bound > 2;
    }

  g_assert_cmpuint (n_collapses, >, 100);
  g_assert_cmpuint (n_repeated_pops, >, 20);
}

static void
test_refusals (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  guint n_refused = 0;

  for (guint round = 0; round < 2000; round++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 1, 12, TRUE);
      g_autoptr (NwWord) word = NULL;
      NwEvent events[12];
      NwOracleWord oracle;
      guint refused = G_N_ELEMENTS (events);

      for (guint i = 0; i < G_N_ELEMENTS (events); i++)
        events[i] = system->transitions[i].event;

      word = nw_word_new (events, G_N_ELEMENTS (events), &refused, NULL);
      g_assert_cmpint (word != NULL, ==,
                       nw_oracle_nestify (&oracle, events, G_N_ELEMENTS (events)));
      g_assert_cmpuint (refused, ==, oracle.length);
      n_refused += word == NULL;
    }

  g_assert_cmpuint (n_refused, >, 200);
  g_assert_cmpuint (n_refused, <, 1800);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nestify/paper", test_paper);
  g_test_add_func ("/nestify/against-copied-stacks", test_against_copied_stacks);
  g_test_add_func ("/nestify/refusals", test_refusals);

  return g_test_run ();
}
