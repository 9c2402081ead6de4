#include "logic/nw-evaluate.h"
#include "logic/nw-evaluator.h"
#include "logic/nw-path-search.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static gboolean
holds (const NwFormula *sentence, const NwWord *word)
{
  gboolean value = FALSE;

  g_assert_true (nw_evaluate_sentence (sentence, word, NULL, &value, NULL));

  return value;
}

static void
test_against_relations (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  guint n_telling_loops = 0;
  guint n_true = 0;

  for (guint round = 0; round < 3000; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, round % 40, 1 + round % 4, TRUE);
      g_autoptr (NwFormula) node = nw_random_node (rand, 2 + round % 4);
      g_autoptr (NwFormula) sentence = nw_random_pdl_sentence (rand, 3);
      g_autoptr (NwPositionSet) truth = nw_evaluate_node (node, word, NULL, NULL);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      g_assert_cmphex (truth->bits[0], ==, nw_oracle_evaluate_node (&oracle, node));
      g_assert_cmpint (holds (sentence, word), ==, nw_oracle_holds (&oracle, sentence));

      n_true += holds (sentence, word);
      n_telling_loops += node->kind == NW_FORMULA_LOOP && truth->bits[0] != 0 &&
                         nw_position_set_count (truth) < oracle.length;
    }

  g_assert_cmpuint (n_telling_loops, >, 100);
  g_assert_cmpuint (n_true, >, 600);
  g_assert_cmpuint (n_true, <, 2400);
}

/* The oracle's words are too short to fill more than one batch of questions. */
static void
test_long_loops (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 300, 3, TRUE);
      g_autoptr (NwFormula) there = nw_random_path (rand, 4);
      g_autoptr (NwFormula) loop = nw_formula_new_unary (
          NW_FORMULA_LOOP, nw_formula_new_binary (NW_FORMULA_SEQUENCE, nw_formula_ref (there),
                                                  nw_random_path (rand, 4)));
      g_autoptr (NwEvaluator) evaluator = nw_evaluator_new (word, NULL);
      g_autoptr (NwPathAutomaton) path = nw_evaluator_compile (evaluator, loop->children[0], FALSE);
      g_autoptr (GArray) unused = g_array_new (FALSE, FALSE, sizeof (NwCase));
      g_autoptr (GArray) positions = g_array_new (FALSE, FALSE, sizeof (guint));

      for (guint position = 0; position < 300; position++)
        {
          g_autoptr (NwPositionSet) goal = nw_position_set_new (300);
          g_autoptr (NwPathSearch) search = NULL;

          nw_position_set_add (goal, position);
          search = nw_path_search_new (path, word, position, goal);
          g_assert_cmpint (nw_evaluator_holds (evaluator, loop, position), ==,
                           nw_path_search_get_path (search, positions, positions, unused, unused));
        }
    }
}

static void
test_paper (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  const NwFormula *grid = nw_cases_get (spec, "grid")->formula;

  g_assert_true (holds (grid, nw_cases_get (spec, "N2")->word));
  g_assert_false (holds (grid, nw_cases_get (spec, "N1")->word));

  for (guint round = 0; round < 20; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 2000, 1 + round % 5, TRUE);

      g_assert_true (holds (nw_cases_get (spec, "wellnested")->formula, word));
    }
}

static gboolean
count_down (gpointer user_data)
{
  guint *polls_left = user_data;

  return (*polls_left)-- > 0;
}

static void
test_stopping (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  g_autoptr (NwWord) word = nw_random_word (rand, 5000, 3, TRUE);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  const NwFormula *sentence = nw_cases_get (spec, "wellnested")->formula;
  gboolean value = FALSE;
  guint n_polls = 0;

  for (;; n_polls++)
    {
      guint polls_left = n_polls;
      NwMeter meter = { cancellable, count_down, &polls_left };
      g_autoptr (GError) error = NULL;

      if (nw_evaluate_sentence (sentence, word, &meter, &value, &error))
        break;
      g_assert_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_STOPPED);
    }

  g_assert_true (value);
  g_assert_cmpuint (n_polls, >, 3);

  g_cancellable_cancel (cancellable);
  g_assert_null (nw_evaluate_node (sentence, word, &(NwMeter){ cancellable }, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/evaluate/against-relations", test_against_relations);
  g_test_add_func ("/evaluate/long-loops", test_long_loops);
  g_test_add_func ("/evaluate/paper", test_paper);
  g_test_add_func ("/evaluate/stopping", test_stopping);

  return g_test_run ();
}
