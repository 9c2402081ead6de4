#include "decompose/nw-split-strategy.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static guint
assert_valid (const NwSplitTree *tree)
{
  g_autoptr (GError) error = NULL;

  nw_split_tree_verify (tree, &error);
  g_assert_no_error (error);

  return nw_split_tree_get_width (tree);
}

static void
test_theorem (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (22);
  guint widest[6] = { 0 };

  for (guint round = 0; round < 1500; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 150, round % 6, FALSE);
      g_autoptr (NwSplitTree) tree = nw_split_by_theorem (word, NULL, NULL, NULL);
      const guint bound = nw_word_get_pop_bound (word);
      const guint width = assert_valid (tree);

      widest[bound] = MAX (widest[bound], width);
    }

  for (guint bound = 0; bound < G_N_ELEMENTS (widest); bound++)
    g_assert_cmpuint (widest[bound], ==, nw_get_split_width_bound (bound));
}

/* The game by its rules: @joined has a bit for each position with an edge to the next. */
static guint64
find_component (const NwOracleWord *word, guint64 positions, guint64 joined)
{
  guint64 component = positions & -positions;

  for (guint round = 0; round < word->length; round++)
    for (guint i = 0; i < word->length; i++)
      {
        const guint64 edges =
            word->nest1[i] | word->nest2[i] | (joined & 1ULL << i) << 1 | 1ULL << i;

        if ((edges & component) != 0)
          component |= edges;
      }

  return component;
}

static guint
play_every_move (const NwOracleWord *word, guint64 positions, guint64 joined)
{
  guint best = joined == 0 ? (guint) __builtin_popcountll (positions) : G_MAXUINT;

  for (guint64 cuts = joined; cuts != 0; cuts = (cuts - 1) & joined)
    {
      const guint64 kept = joined & ~cuts;
      guint cost = (guint) (__builtin_popcountll (positions) - __builtin_popcountll (kept));

      if (kept != 0 && find_component (word, positions, kept) == positions)
        continue;

      for (guint64 rest = positions; rest != 0 && cost < best;)
        {
          const guint64 component = find_component (word, rest, kept);
          const guint further = play_every_move (word, component, kept & component);

          cost = MAX (cost, further);
          rest &= ~component;
        }
      best = MIN (best, cost);
    }

  return best;
}

static void
test_exact_against_game (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (23);

  for (guint round = 0; round < 200; round++)
    {
      const guint length = 1 + round % 9;
      g_autoptr (NwWord) word = nw_random_word (rand, length, 3, FALSE);
      g_autoptr (NwSplitTree) exact = nw_split_exactly (word, NULL, NULL, NULL);
      const guint64 all = (1ULL << length) - 1;
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      g_assert_cmpuint (assert_valid (exact), ==, play_every_move (&oracle, all, all >> 1));
    }
}

static void
test_exact_against_theorem (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (29);
  guint n_better = 0;

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 16, 3, FALSE);
      g_autoptr (NwSplitTree) exact = nw_split_exactly (word, NULL, NULL, NULL);
      g_autoptr (NwSplitTree) proved = nw_split_by_theorem (word, NULL, NULL, NULL);

      g_assert_cmpuint (assert_valid (exact), <=, nw_split_tree_get_width (proved));
      n_better += nw_split_tree_get_width (exact) < nw_split_tree_get_width (proved);
    }

  g_assert_cmpuint (n_better, >, 0);
}

static void
test_three_factors (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop pop2");
  g_autoptr (NwSplitTree) tree = nw_split_exactly (word, NULL, NULL, NULL);
  g_autofree char *text = nw_split_tree_to_text (tree);

  g_assert_cmpuint (assert_valid (tree), ==, 3);
  g_assert_cmpstr (text, ==, "0–2\n0 | 1 | 2\n  - 1\n0 | 2\n");
}

static void
test_refusals (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (24);
  g_autoptr (NwWord) long_word = nw_random_word (rand, 100, 2, FALSE);
  g_autoptr (NwWord) collapsing = nw_cases_parse_word ("push2 push1(s) collapse");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) large = NULL;
  g_autoptr (GError) invalid = NULL;
  g_autoptr (GError) stopped = NULL;

  g_assert_null (nw_split_exactly (long_word, NULL, NULL, &large));
  g_assert_error (large, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE);
  g_assert_null (nw_split_by_theorem (collapsing, NULL, NULL, &invalid));
  g_assert_error (invalid, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID);

  g_cancellable_cancel (cancellable);
  g_assert_null (nw_split_by_theorem (long_word, NULL, &(NwMeter){ cancellable }, &stopped));
  g_assert_error (stopped, NW_LOGIC_ERROR, NW_LOGIC_ERROR_STOPPED);
}

/* A copy of @tree in which the label of @victim has one end moved, or one factor less. */
static NwSplitTree *
damage (const NwSplitTree *tree, guint victim, GRand *rand)
{
  NwSplitTree *copy = nw_split_tree_new (nw_split_tree_get_word (tree), NULL, NULL);

  for (guint node = 1; node < nw_split_tree_get_n_nodes (tree); node++)
    {
      g_autoptr (GArray) label = nw_split_word_copy (nw_split_tree_get_label (tree, node));
      const guint index = (guint) g_rand_int_range (rand, 0, (gint32) label->len);

      if (node == victim && g_rand_boolean (rand))
        g_array_remove_index (label, index);
      else if (node == victim)
        g_array_index (label, NwFactor, index).last += g_rand_boolean (rand) ? 1U : -1U;
      nw_split_tree_add_child (copy, nw_split_tree_get_node (tree, node)->parent,
                               nw_split_word_view (label));
    }

  return copy;
}

static void
test_wrong_trees (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (25);
  g_autoptr (NwWord) pair = nw_cases_parse_word ("push2 pop2");
  g_autoptr (NwSplitTree) parted = nw_split_tree_new (pair, NULL, NULL);
  g_autoptr (NwWord) word = nw_random_word (rand, 30, 2, FALSE);
  g_autoptr (NwSplitTree) tree = nw_split_by_theorem (word, NULL, NULL, NULL);
  guint push;
  guint pop;

  g_assert_false (nw_split_tree_verify (parted, NULL));
  nw_split_tree_carve (parted, 0, (NwSplitWord){ &(NwFactor){ 0, 0 }, 1 }, &push, &pop);
  g_assert_false (nw_split_tree_verify (parted, NULL));

  for (guint round = 0; round < 500; round++)
    {
      g_autoptr (NwSplitTree) wrong =
          damage (tree, 1 + round % (nw_split_tree_get_n_nodes (tree) - 1), rand);

      g_assert_false (nw_split_tree_verify (wrong, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/split/theorem", test_theorem);
  g_test_add_func ("/split/exact-against-game", test_exact_against_game);
  g_test_add_func ("/split/exact-against-theorem", test_exact_against_theorem);
  g_test_add_func ("/split/three-factors", test_three_factors);
  g_test_add_func ("/split/refusals", test_refusals);
  g_test_add_func ("/split/wrong-trees", test_wrong_trees);

  return g_test_run ();
}
