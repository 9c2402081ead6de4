#include "logic/nw-mso-direct.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
test_against_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  guint n_true = 0;
  guint n_sets = 0;

  for (guint round = 0; round < 6000; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 8, 2, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_mso_sentence (rand, 2 + round % 3, round % 2);
      const NwAnswer answer = nw_mso_evaluate_directly (sentence, word, G_MAXUINT64, NULL);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      g_assert_cmpint (answer, ==,
                       nw_oracle_holds (&oracle, sentence) ? NW_ANSWER_TRUE : NW_ANSWER_FALSE);
      n_true += answer == NW_ANSWER_TRUE;
      n_sets += nw_formula_has_kind (sentence, NW_FORMULA_MEMBER);
    }

  g_assert_cmpuint (n_true, >, 1500);
  g_assert_cmpuint (n_true, <, 4500);
  g_assert_cmpuint (n_sets, >, 500);
}

static void
test_work_limit (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_autoptr (NwWord) short_word = nw_random_word (rand, 7, 1, FALSE);
  g_autoptr (NwWord) long_word = nw_random_word (rand, 200, 1, FALSE);
  const NwFormula *even = nw_cases_get (spec, "even_length")->formula;

  g_assert_cmpint (nw_mso_evaluate_directly (even, short_word, 100000, NULL), ==, NW_ANSWER_FALSE);
  g_assert_cmpint (nw_mso_evaluate_directly (even, long_word, 100000, NULL), ==,
                   NW_ANSWER_TOO_MUCH_WORK);
}

static void
test_guards_save_work (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (
      "pred matched(x, y) = nest1(x, y) & x < y\n"
      "mso m = forall x, y, z. matched(x, y) & next(y, z) => (exists u. nest1(u, y) & u < z)");
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  g_autoptr (NwWord) word = nw_random_word (rand, 10000, 3, TRUE);

  g_assert_cmpint (
      nw_mso_evaluate_directly (nw_cases_get (spec, "m")->formula, word, 1000000, NULL), ==,
      NW_ANSWER_TRUE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mso-direct/against-oracle", test_against_oracle);
  g_test_add_func ("/mso-direct/work-limit", test_work_limit);
  g_test_add_func ("/mso-direct/guards-save-work", test_guards_save_work);

  return g_test_run ();
}
