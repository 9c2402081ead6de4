#include "logic/nw-mso-direct.h"
#include "logic/nw-pdl-to-mso.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
test_same_truth (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  guint n_answers[3] = { 0 };

  for (guint round = 0; round < 1500; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 6, 2, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_pdl_sentence (rand, 3);
      g_autoptr (NwFormula) translation = nw_translate_pdl_to_mso (sentence, NULL);
      const NwAnswer answer = nw_mso_evaluate_directly (translation, word, 1000000, NULL);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      if (answer != NW_ANSWER_TOO_MUCH_WORK)
        g_assert_cmpint (answer == NW_ANSWER_TRUE, ==, nw_oracle_holds (&oracle, sentence));
      n_answers[answer] += nw_formula_has_kind (translation, NW_FORMULA_MEMBER);
    }

  g_assert_cmpuint (n_answers[NW_ANSWER_TRUE], >, 100);
  g_assert_cmpuint (n_answers[NW_ANSWER_FALSE], >, 100);
}

static void
test_too_deep (void)
{
  NwFormula *path = nw_formula_new_step (NW_STEP_NEXT);
  g_autoptr (NwFormula) sentence = NULL;
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < 100; i++)
    path = nw_formula_new_unary (NW_FORMULA_STAR, path);
  sentence =
      nw_formula_new_unary (NW_FORMULA_SOMEWHERE, nw_formula_new_unary (NW_FORMULA_LOOP, path));

  g_assert_null (nw_translate_pdl_to_mso (sentence, &error));
  g_assert_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pdl-to-mso/same-truth", test_same_truth);
  g_test_add_func ("/pdl-to-mso/too-deep", test_too_deep);

  return g_test_run ();
}
