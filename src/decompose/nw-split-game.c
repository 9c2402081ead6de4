#include "decompose/nw-split-game.h"

#include "decompose/nw-split-strategy.h"

struct _NwSplitGame
{
  NwWord *word;
  GArray *before_move; /* NwFactor */
  GArray *board;
  GPtrArray *components;
  guint earlier_cost; /* of the rounds before this one */
  guint round;
};

/* Takes ownership of @board. */
static NwSplitGame *
new_game (const NwWord *word, GArray *before_move, GArray *board, guint earlier_cost, guint round)
{
  NwSplitGame *self = g_atomic_rc_box_new (NwSplitGame);

  *self = (NwSplitGame){
    .word = nw_word_ref (word),
    .before_move = g_array_ref (before_move),
    .board = board,
    .components = nw_split_word_list_components (nw_split_word_view (board), word),
    .earlier_cost = earlier_cost,
    .round = round,
  };

  return self;
}

static NwSplitGame *
with_board (const NwSplitGame *self, GArray *board)
{
  return new_game (self->word, self->before_move, board, self->earlier_cost, self->round);
}

NwSplitGame *
nw_split_game_new (const NwWord *word)
{
  const NwFactor whole = { 0, nw_word_get_length (word) - 1 };
  GArray *board;

  g_return_val_if_fail (nw_word_get_length (word) > 0 && !nw_word_has_collapse (word), NULL);

  board = nw_split_word_copy ((NwSplitWord){ &whole, 1 });

  return new_game (word, board, board, 1, 0);
}

NwSplitGame *
nw_split_game_ref (const NwSplitGame *self)
{
  return g_atomic_rc_box_acquire ((NwSplitGame *) self);
}

static void
clear_game (gpointer data)
{
  NwSplitGame *self = data;

  nw_word_unref (self->word);
  g_array_unref (self->before_move);
  g_array_unref (self->board);
  g_ptr_array_unref (self->components);
}

void
nw_split_game_unref (NwSplitGame *self)
{
  g_atomic_rc_box_release_full (self, clear_game);
}

NwSplitWord
nw_split_game_get_board (const NwSplitGame *self)
{
  return nw_split_word_view (self->board);
}

NwSplitWord
nw_split_game_get_board_before_move (const NwSplitGame *self)
{
  return nw_split_word_view (self->before_move);
}

guint
nw_split_game_get_cost (const NwSplitGame *self)
{
  return MAX (self->earlier_cost, self->board->len);
}

guint
nw_split_game_get_round (const NwSplitGame *self)
{
  return self->round;
}

guint
nw_split_game_get_n_components (const NwSplitGame *self)
{
  return self->components->len;
}

guint
nw_split_game_find_component (const NwSplitGame *self, guint position)
{
  for (guint i = 0; i < self->components->len; i++)
    if (nw_split_word_find_factor (nw_split_word_view (self->components->pdata[i]), position) !=
        NW_NONE)
      return i;

  return NW_NONE;
}

gboolean
nw_split_game_is_over (const NwSplitGame *self)
{
  return nw_split_word_is_atomic (nw_split_game_get_board (self), self->word);
}

NwSplitGame *
nw_split_game_toggle_edge (const NwSplitGame *self, guint position)
{
  const NwSplitWord before = nw_split_game_get_board_before_move (self);
  const guint factor = nw_split_word_find_factor (before, position);
  GArray *board;

  if (factor == NW_NONE || before.factors[factor].last == position)
    return NULL;

  board = g_array_copy (self->board);
  nw_factors_toggle_edge (board, position);

  return with_board (self, board);
}

static NwSplitTree *
find_strategy (const NwWord *word, NwSplitWord board, NwMeter *meter, GError **error)
{
  if (nw_split_word_count_atoms (board, word) <= NW_MAX_PERFECT_ATOMS)
    return nw_split_exactly (word, &board, meter, error);

  return nw_split_by_theorem (word, &board, meter, error);
}

NwSplitGame *
nw_split_game_end_move (const NwSplitGame *self, NwMeter *meter, GError **error)
{
  GArray *choice = NULL;
  guint64 best = 0;

  g_return_val_if_fail (self->components->len > 1, NULL);

  for (guint i = 0; i < self->components->len; i++)
    {
      GArray *component = g_ptr_array_index (self->components, i);
      const NwSplitWord board = nw_split_word_view (component);
      g_autoptr (NwSplitTree) tree = find_strategy (self->word, board, meter, error);
      guint64 merit;

      if (tree == NULL)
        return NULL;

      /* Of equally wide ones, the longer leaves Eve more room to go wrong. */
      merit =
          (guint64) nw_split_tree_get_width (tree) << 32 | nw_split_word_count_positions (board);
      if (merit > best)
        {
          best = merit;
          choice = component;
        }
    }

  return new_game (self->word, choice, g_array_ref (choice), nw_split_game_get_cost (self),
                   self->round + 1);
}

NwSplitGame *
nw_split_game_take_hint (const NwSplitGame *self, NwMeter *meter, GError **error)
{
  g_autoptr (NwSplitTree) tree =
      find_strategy (self->word, nw_split_game_get_board_before_move (self), meter, error);
  const NwSplitNode *root;

  if (tree == NULL)
    return NULL;

  /* The board was connected, so the tree starts with a cut unless it is a leaf. */
  root = nw_split_tree_get_node (tree, 0);

  return with_board (self, nw_split_word_copy (nw_split_tree_get_label (
                               tree, root->n_children > 0 ? root->children[0] : 0)));
}
