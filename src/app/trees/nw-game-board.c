#include "config.h"

#include "app/trees/nw-game-board.h"

#include <glib/gi18n.h>

#include "figure/trees/nw-strip.h"

#define MAX_COLUMNS 64
#define MIN_FIT_ZOOM 0.7
#define MAX_FIT_ZOOM 1.3

struct _NwGameBoard
{
  NwSceneView parent_instance;

  NwWord *word;
  NwSplitGame *game;
  guint focus; /* the position before the edge that the keys have chosen, or NW_NONE */
};

G_DEFINE_FINAL_TYPE (NwGameBoard, nw_game_board, NW_TYPE_SCENE_VIEW)

static guint edge_chosen_signal;

static char *
nw_game_board_describe (NwSceneView *view, const NwTag *tag)
{
  const NwSplitGame *game = NW_GAME_BOARD (view)->game;
  NwSplitWord board;

  if (game == NULL || tag->kind != NW_TAG_SUCCESSOR)
    return NULL;

  board = nw_split_game_get_board (game);

  return g_strdup_printf (nw_split_word_find_factor (board, tag->index) ==
                                  nw_split_word_find_factor (board, tag->index + 1)
                              ? _ ("Cut between %u and %u")
                              : _ ("Mend the cut between %u and %u"),
                          tag->index, tag->index + 1);
}

static void
redraw (NwGameBoard *self)
{
  g_autoptr (NwScene) scene = NULL;
  g_autofree char *description = NULL;

  if (self->game != NULL)
    scene = nw_strip_draw (&(NwStrip){ self->word, nw_split_game_get_board (self->game),
                                       MAX_COLUMNS, self->focus, TRUE, .game = self->game });

  nw_scene_view_set_scene (NW_SCENE_VIEW (self), scene);
  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_SELECTED,
                              &NW_TAG (NW_TAG_SUCCESSOR, self->focus), 1);

  if (self->focus != NW_NONE)
    description =
        nw_game_board_describe (NW_SCENE_VIEW (self), &NW_TAG (NW_TAG_SUCCESSOR, self->focus));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description != NULL ? description : "", -1);
}

/* The nearest edge of @board in that direction from the one after @position, or else @position.
 * With NW_NONE, the first. */
static guint
find_edge (NwSplitWord board, guint position, gboolean is_forward)
{
  if (position == NW_NONE || is_forward)
    {
      const guint least = position == NW_NONE ? 0 : position + 1;

      for (guint i = 0; i < board.width; i++)
        if (MAX (board.factors[i].first, least) < board.factors[i].last)
          return MAX (board.factors[i].first, least);
      return position;
    }

  for (guint i = board.width; i-- > 0;)
    if (board.factors[i].first < MIN (board.factors[i].last, position))
      return MIN (board.factors[i].last, position) - 1;

  return position;
}

/* A binding would have to take turns with those that scroll. */
static gboolean
on_key_pressed (NwGameBoard *self, guint key, guint code, GdkModifierType modifiers)
{
  if (self->game == NULL || (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return FALSE;

  self->focus = find_edge (nw_split_game_get_board_before_move (self->game), self->focus,
                           key == GDK_KEY_Right);
  redraw (self);
  nw_scene_view_scroll_to_tag (NW_SCENE_VIEW (self), NW_TAG (NW_TAG_SUCCESSOR, self->focus));

  return TRUE;
}

static gboolean
choose_focus (GtkWidget *widget, GVariant *arguments, gpointer user_data)
{
  NwGameBoard *self = NW_GAME_BOARD (widget);

  if (self->focus != NW_NONE)
    g_signal_emit (self, edge_chosen_signal, 0, self->focus);

  return TRUE;
}

static void
nw_game_board_clicked (NwSceneView *view, const NwTag *tag, int n_presses,
                       GdkModifierType modifiers)
{
  if (tag->kind == NW_TAG_SUCCESSOR)
    g_signal_emit (view, edge_chosen_signal, 0, tag->index);
}

static void
nw_game_board_finalize (GObject *object)
{
  g_clear_pointer (&NW_GAME_BOARD (object)->word, nw_word_unref);
  g_clear_pointer (&NW_GAME_BOARD (object)->game, nw_split_game_unref);

  G_OBJECT_CLASS (nw_game_board_parent_class)->finalize (object);
}

static void
nw_game_board_class_init (NwGameBoardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_game_board_finalize;
  NW_SCENE_VIEW_CLASS (klass)->clicked = nw_game_board_clicked;
  NW_SCENE_VIEW_CLASS (klass)->describe = nw_game_board_describe;

  edge_chosen_signal = g_signal_new ("edge-chosen", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0,
                                     NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);

  gtk_widget_class_add_binding (widget_class, GDK_KEY_space, 0, choose_focus, NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, 0, "game.end-move", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_h, 0, "game.hint", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_BackSpace, 0, "game.undo", NULL);
}

static void
nw_game_board_init (NwGameBoard *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  self->focus = NW_NONE;
}

/* The position before the first cut that @game has and @old_game lacks, or NW_NONE. */
static guint
find_new_cut (const NwSplitGame *old_game, const NwSplitGame *game)
{
  const NwSplitWord old_board = nw_split_game_get_board (old_game);
  const NwSplitWord board = nw_split_game_get_board (game);

  for (guint i = 0; i < board.width; i++)
    {
      const guint factor = nw_split_word_find_factor (old_board, board.factors[i].last);

      if (factor != NW_NONE && old_board.factors[factor].last != board.factors[i].last)
        return board.factors[i].last;
    }

  return NW_NONE;
}

void
nw_game_board_show (NwGameBoard *self, const NwWord *word, const NwSplitGame *game)
{
  g_autoptr (NwWord) old_word = self->word;
  g_autoptr (NwSplitGame) old_game = self->game;
  const gboolean is_new_round =
      game == NULL || old_game == NULL ||
      nw_split_game_get_round (game) != nw_split_game_get_round (old_game);

  self->word = word != NULL ? nw_word_ref (word) : NULL;
  self->game = game != NULL ? nw_split_game_ref (game) : NULL;
  if (is_new_round)
    self->focus = NW_NONE;

  redraw (self);
  if (is_new_round)
    nw_scene_view_fit (NW_SCENE_VIEW (self), MIN_FIT_ZOOM, MAX_FIT_ZOOM);
  else
    nw_scene_view_scroll_to_tag (NW_SCENE_VIEW (self),
                                 NW_TAG (NW_TAG_SUCCESSOR, find_new_cut (old_game, game)));
}
