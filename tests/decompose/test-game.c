#include "decompose/nw-split-game.h"
#include "decompose/nw-split-strategy.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

static void
advance (NwSplitGame **game, NwSplitGame *next)
{
  g_assert_nonnull (next);
  nw_split_game_unref (*game);
  *game = next;
}

static void
assert_board (const NwSplitGame *game, const char *expected, guint n_components, guint cost)
{
  g_autofree char *board = nw_split_word_to_string (nw_split_game_get_board (game));

  g_assert_cmpstr (board, ==, expected);
  g_assert_cmpuint (nw_split_game_get_n_components (game), ==, n_components);
  g_assert_cmpuint (nw_split_game_get_cost (game), ==, cost);
}

static void
test_one_play (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop pop2 nop");
  g_autoptr (NwSplitGame) game = nw_split_game_new (word);

  g_assert_null (nw_split_game_toggle_edge (game, 3));
  advance (&game, nw_split_game_toggle_edge (game, 0));
  assert_board (game, "0 | 1–3", 1, 2);
  advance (&game, nw_split_game_toggle_edge (game, 2));
  assert_board (game, "0 | 1–2 | 3", 2, 3);
  advance (&game, nw_split_game_toggle_edge (game, 0));
  assert_board (game, "0–2 | 3", 2, 2);

  advance (&game, nw_split_game_end_move (game, NULL, NULL));
  assert_board (game, "0–2", 1, 2);
  g_assert_null (nw_split_game_toggle_edge (game, 2));
  advance (&game, nw_split_game_take_hint (game, NULL, NULL));
  assert_board (game, "0 | 1 | 2", 2, 3);
  g_assert_false (nw_split_game_is_over (game));

  advance (&game, nw_split_game_end_move (game, NULL, NULL));
  assert_board (game, "0 | 2", 1, 3);
  g_assert_true (nw_split_game_is_over (game));
  g_assert_cmpuint (nw_split_game_get_round (game), ==, 2);
}

static guint
play_by_hints (const NwWord *word)
{
  g_autoptr (NwSplitGame) game = nw_split_game_new (word);

  while (!nw_split_game_is_over (game))
    if (nw_split_game_get_n_components (game) > 1)
      advance (&game, nw_split_game_end_move (game, NULL, NULL));
    else
      advance (&game, nw_split_game_take_hint (game, NULL, NULL));

  return nw_split_game_get_cost (game);
}

static void
test_hints (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (26);

  for (guint round = 0; round < 100; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 12, 3, FALSE);
      g_autoptr (NwSplitTree) best = nw_split_exactly (word, NULL, NULL, NULL);

      g_assert_cmpuint (play_by_hints (word), ==, nw_split_tree_get_width (best));
    }

  for (guint round = 0; round < 20; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 60, round % 4, FALSE);

      g_assert_cmpuint (play_by_hints (word), <=,
                        nw_get_split_width_bound (nw_word_get_pop_bound (word)));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/game/one-play", test_one_play);
  g_test_add_func ("/game/hints", test_hints);

  return g_test_run ();
}
