#include "model/trace/nw-motion.h"
#include "model/trace/nw-position-search.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static NwWord *
load_word (const char *name)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");

  return nw_word_ref (nw_cases_get (spec, name)->word);
}

/* Where repeating @motion leads, until it comes back to @start or stops. */
static void
assert_tour (const NwWord *word, NwMotion motion, guint start, const char *expected)
{
  g_autoptr (GString) tour = g_string_new (NULL);
  guint cursor = start;

  do
    {
      const guint next = nw_motion_apply (motion, word, cursor);

      if (next == cursor)
        break;
      cursor = next;
      g_string_append_printf (tour, "%s%d", tour->len > 0 ? " " : "", (int) cursor);
    }
  while (cursor != start);

  g_assert_cmpstr (tour->str, ==, expected);
}

static void
test_steps (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop pop2");

  assert_tour (word, NW_MOTION_FORWARD, NW_NONE, "0 1 2");
  assert_tour (word, NW_MOTION_BACK, 2, "1 0 -1");
  assert_tour (word, NW_MOTION_START, 1, "-1");
  assert_tour (word, NW_MOTION_END, NW_NONE, "2");
}

static void
test_no_events (void)
{
  g_autoptr (NwWord) word = nw_word_new_take_history (nw_history_new ());

  for (NwMotion motion = 0; motion < NW_N_MOTIONS; motion++)
    g_assert_cmpuint (nw_motion_apply (motion, word, NW_NONE), ==, NW_NONE);
}

static void
test_along_arcs (void)
{
  g_autoptr (NwWord) n1 = load_word ("N1");
  g_autoptr (NwWord) n2 = load_word ("N2");

  assert_tour (n2, NW_MOTION_ALONG_ARC, 0, "2 7 13 20 0");
  assert_tour (n2, NW_MOTION_ALONG_ARC, 3, "1 3");
  assert_tour (n1, NW_MOTION_ALONG_ARC, 10, "2 4 6 10");
  assert_tour (n1, NW_MOTION_ALONG_ARC, 1, "");
}

static void
test_over_and_out (void)
{
  g_autoptr (NwWord) n1 = load_word ("N1");

  assert_tour (n1, NW_MOTION_OVER2, 1, "2 10 11 17");
  /* The symbol pushed at 3 is never popped: it goes with its stack. */
  assert_tour (n1, NW_MOTION_OVER1, 3, "10 11 12 16 17");
  assert_tour (n1, NW_MOTION_OUT1, 7, "9 10 17");
  assert_tour (n1, NW_MOTION_OUT2, 7, "10 17");
}

/* The first position after @cursor that undoes @push. */
static guint
find_undoing (const guint64 *edges, guint push, guint cursor)
{
  for (guint pop = cursor + 1; push != NW_NONE && pop < NW_ORACLE_MAX_LENGTH; pop++)
    if (edges[push] >> pop & 1)
      return pop;

  return cursor;
}

static void
test_out_agrees_with_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  guint n_drops = 0;

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 30, 3, TRUE);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      for (guint at = 1; at < oracle.length; at++)
        {
          const NwOperation operation = oracle.events[at].operation;
          const guint symbol = oracle.push1[operation == NW_OP_PUSH1 ? at - 1 : at];
          const guint stack = oracle.push2[operation == NW_OP_PUSH2 ? at - 1 : at];
          guint removal = find_undoing (oracle.nest1, symbol, at);

          if (removal == at && symbol != NW_NONE)
            {
              removal = find_undoing (oracle.nest2, oracle.push2[symbol], at);
              n_drops += removal != at;
            }

          g_assert_cmpuint (nw_motion_apply (NW_MOTION_OUT1, word, at), ==, removal);
          g_assert_cmpuint (nw_motion_apply (NW_MOTION_OUT2, word, at), ==,
                            find_undoing (oracle.nest2, stack, at));
        }
    }

  g_assert_cmpuint (n_drops, >, 0);
}

static void
test_foldable_arc (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop push1(a) pop1 pop2 nop");
  guint push;
  guint pop;

  for (guint position = 0; position <= 4; position++)
    {
      g_assert_true (nw_word_find_foldable_arc (word, position, &push, &pop));
      g_assert_cmpuint (push, ==, 0);
      g_assert_cmpuint (pop, ==, 4);
    }

  g_assert_false (nw_word_find_foldable_arc (word, 5, &push, &pop));
}

static void
test_search_goes_round (void)
{
  g_autoptr (NwPositionSet) found = nw_position_set_new (100);

  g_assert_cmpuint (nw_position_search_step (found, 3, TRUE), ==, NW_NONE);

  nw_position_set_add (found, 0);
  nw_position_set_add (found, 70);
  g_assert_cmpuint (nw_position_search_step (found, NW_NONE, TRUE), ==, 0);
  g_assert_cmpuint (nw_position_search_step (found, 0, TRUE), ==, 70);
  g_assert_cmpuint (nw_position_search_step (found, 70, TRUE), ==, 0);
  g_assert_cmpuint (nw_position_search_step (found, NW_NONE, FALSE), ==, 70);
  g_assert_cmpuint (nw_position_search_step (found, 0, FALSE), ==, 70);
  g_assert_cmpuint (nw_position_search_step (found, 70, FALSE), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/motion/steps", test_steps);
  g_test_add_func ("/motion/no-events", test_no_events);
  g_test_add_func ("/motion/along-arcs", test_along_arcs);
  g_test_add_func ("/motion/over-and-out", test_over_and_out);
  g_test_add_func ("/motion/out-agrees-with-oracle", test_out_agrees_with_oracle);
  g_test_add_func ("/motion/foldable-arc", test_foldable_arc);
  g_test_add_func ("/motion/search-goes-round", test_search_goes_round);

  return g_test_run ();
}
