#include "decompose/nw-nested-tree.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
test_paper (void)
{
  g_autoptr (NwNestedTree) tree = nw_nested_tree_parse (
      "1:push1(s) [2:push1(s) [3:pop1], 4:push1(s) [5:nop [6:pop1], 7:pop1 [, 8:pop1]]]", NULL);
  g_autoptr (NwWord) word = nw_nested_tree_encode (tree, NULL);
  g_autoptr (NwWord) expected =
      nw_cases_parse_word ("1:push1(s) push2 2:push1(s) push2 3:pop1 pop2 pop2 4:push1(s) push2 "
                           "5:nop push2 6:pop1 pop2 pop2 7:pop1 8:pop1");
  g_autofree char *nest1 = nw_cases_format_edges (word, 1);
  g_autofree char *nest2 = nw_cases_format_edges (word, 2);

  g_assert_true (nw_word_equal (word, expected));
  g_assert_cmpstr (nest1, ==, "0-15 2-4 7-11 7-14");
  g_assert_cmpstr (nest2, ==, "1-6 3-5 8-13 10-12");
}

static void
assert_node (const NwNestedTree *tree, const NwOracleWord *word, guint position)
{
  const NwTreeNode *node = &tree->nodes[position];
  const gboolean has_left =
      position + 1 < word->length && word->events[position + 1].operation != NW_OP_POP2;

  g_assert_cmpuint (node->left, ==, has_left ? position + 1 : NW_NONE);
  g_assert_cmphex (node->right == NW_NONE ? 0 : 1ULL << node->right, ==, word->nest2[position]);
  g_assert_cmphex (node->call == NW_NONE ? 0 : 1ULL << node->call, ==,
                   nw_oracle_follow_step (word, NW_STEP_TO_PUSH1, position));
}

static void
test_both_ways (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (28);

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 50, 4, FALSE);
      g_autoptr (NwNestedTree) tree = nw_nested_tree_new_for_word (word, NULL);
      g_autofree char *text = nw_nested_tree_to_text (tree);
      g_autoptr (NwNestedTree) again = nw_nested_tree_parse (text, NULL);
      g_autofree guint *positions = NULL;
      g_autoptr (NwWord) encoding = nw_nested_tree_encode (again, &positions);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      g_assert_cmpuint (again->n_nodes, ==, oracle.length);

      for (guint node = 0; node < tree->n_nodes; node++)
        {
          const NwPositions calls = nw_word_follow (encoding, positions[node], NW_STEP_TO_PUSH1);

          assert_node (tree, &oracle, node);
          assert_node (again, &oracle, node);
          g_assert_cmpuint (calls.length, ==, tree->nodes[node].call != NW_NONE);
          if (calls.length > 0)
            g_assert_cmpuint (calls.items[0], ==, positions[tree->nodes[node].call]);
        }
    }
}

static void
test_faults (void)
{
  static const char *const cases[][2] = {
    { "", "column 1: an event is missing" },
    { "nop [[nop]]", "column 6: an event is missing" },
    { "nop [nop", "column 9: a “]” is missing" },
    { "nop, nop", "column 4: the tree has already ended" },
    { "nop [nop] nop", "column 11: an event cannot follow" },
    { "nop [,,]", "column 7: a node has at most two children" },
    { "nop [push1(\"[\"), pop1]", "column 18: this return has no call" },
    { "push1(s) [collapse]", "column 11: a nested tree has no collapse" },
    { "nop [psuh2]", "column 6: " },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (nw_nested_tree_parse (cases[i][0], &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nested-tree/paper", test_paper);
  g_test_add_func ("/nested-tree/both-ways", test_both_ways);
  g_test_add_func ("/nested-tree/faults", test_faults);

  return g_test_run ();
}
