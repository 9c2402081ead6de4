#include "config.h"

#include "app/trees/nw-game-view.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/trees/nw-game-board.h"
#include "app/trees/nw-tree-view.h"

struct _NwGameView
{
  AdwBin parent_instance;

  NwTrace *trace;
  NwTreeModel *model;
  GPtrArray *moments; /* NwSplitGame, from the start to the present */
  GCancellable *job;

  NwGameBoard *board;
  GtkLabel *prompt;
  GtkLabel *score;
};

G_DEFINE_FINAL_TYPE (NwGameView, nw_game_view, ADW_TYPE_BIN)

static const NwSplitGame *
get_game (NwGameView *self)
{
  return g_ptr_array_index (self->moments, self->moments->len - 1);
}

static char *
compose_prompt (const NwSplitGame *game, guint best_width)
{
  const guint n_parts = nw_split_game_get_n_components (game);
  const guint cost = nw_split_game_get_cost (game);

  if (nw_split_game_is_over (game) && cost > best_width)
    return g_strdup_printf (
        _ ("This part is atomic, so the play is over. It cost %u, and %u is enough."), cost,
        best_width);
  if (nw_split_game_is_over (game))
    return g_strdup_printf (
        _ ("This part is atomic, so the play is over. It cost only %u: well played!"), cost);
  if (n_parts > 1)
    return g_strdup_printf (
        ngettext ("The word falls into %u part. End your move, and Adam will keep the hardest.",
                  "The word falls into %u parts. End your move, and Adam will keep the hardest.",
                  n_parts),
        n_parts);
  if (nw_split_game_get_board (game).width > nw_split_game_get_board_before_move (game).width)
    return g_strdup (_ ("Arcs still hold the factors together. Cut more, or mend a cut."));
  if (nw_split_game_get_round (game) > 0)
    return g_strdup (_ ("Adam kept this part. Cut it apart again."));

  return g_strdup (_ ("You are Eve. Click the arrows between positions until the word falls apart, "
                      "in as few factors as you can."));
}

static void
update_actions (NwGameView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const gboolean is_ready = self->moments->len > 0 && self->job == NULL;

  gtk_widget_action_set_enabled (widget, "game.end-move",
                                 is_ready && nw_split_game_get_n_components (get_game (self)) > 1);
  gtk_widget_action_set_enabled (widget, "game.hint",
                                 is_ready && !nw_split_game_is_over (get_game (self)));
  gtk_widget_action_set_enabled (widget, "game.undo", self->moments->len > 1);
  gtk_widget_action_set_enabled (widget, "game.restart", self->moments->len > 1);
}

static void
update (NwGameView *self)
{
  const NwSplitGame *game = get_game (self);
  g_autofree char *prompt = compose_prompt (game, self->model->best_width);
  g_autofree char *score = g_strdup_printf (
      /* Translators: numbers of factors in the split game. */
      _ ("Width now: %u · so far: %u · to match: %u"), nw_split_game_get_board (game).width,
      nw_split_game_get_cost (game), self->model->best_width);

  nw_cancellable_end (&self->job);
  nw_game_board_show (self->board, self->model->word, game);
  gtk_label_set_text (self->prompt, prompt);
  gtk_label_set_text (self->score, score);
  update_actions (self);

  nw_trace_select_factors (self->trace, self->model, nw_split_game_get_board (game));
}

static void
advance (gpointer owner, gpointer game, const GError *error)
{
  NwGameView *self = owner;

  if (game != NULL)
    g_ptr_array_add (self->moments, game);
  update (self);

  if (error != NULL)
    gtk_label_set_text (self->prompt,
                        _ ("This part is too large for hints, or for Adam to weigh up."));
}

static void
on_edge_chosen (NwGameView *self, guint position)
{
  if (self->moments->len > 0)
    advance (self, nw_split_game_toggle_edge (get_game (self), position), NULL);
}

static gpointer
let_adam_choose (gconstpointer game, GCancellable *cancellable, GError **error)
{
  return nw_split_game_end_move (game, &(NwMeter){ cancellable }, error);
}

static gpointer
find_hint (gconstpointer game, GCancellable *cancellable, GError **error)
{
  return nw_split_game_take_hint (game, &(NwMeter){ cancellable }, error);
}

static void
think_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  static const NwJobClass choosing = { let_adam_choose, (GDestroyNotify) nw_split_game_unref,
                                       (GDestroyNotify) nw_split_game_unref, advance };
  static const NwJobClass hinting = { find_hint, (GDestroyNotify) nw_split_game_unref,
                                      (GDestroyNotify) nw_split_game_unref, advance };
  NwGameView *self = NW_GAME_VIEW (widget);

  /* The button is about to be disabled. */
  gtk_widget_grab_focus (GTK_WIDGET (self->board));
  nw_job_start (&self->job, g_str_equal (name, "game.hint") ? &hinting : &choosing,
                nw_split_game_ref (get_game (self)), self);
  update_actions (self);
}

static void
go_back_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwGameView *self = NW_GAME_VIEW (widget);

  gtk_widget_grab_focus (GTK_WIDGET (self->board));
  g_ptr_array_set_size (self->moments,
                        g_str_equal (name, "game.undo") ? (int) self->moments->len - 1 : 1);
  update (self);
}

static void
clear (NwGameView *self)
{
  nw_cancellable_end (&self->job);
  g_ptr_array_set_size (self->moments, 0);
  g_clear_pointer (&self->model, nw_tree_model_unref);
  g_clear_object (&self->trace);
}

static void
nw_game_view_finalize (GObject *object)
{
  clear (NW_GAME_VIEW (object));
  g_ptr_array_unref (NW_GAME_VIEW (object)->moments);

  G_OBJECT_CLASS (nw_game_view_parent_class)->finalize (object);
}

static void
nw_game_view_class_init (NwGameViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_game_view_finalize;

  g_type_ensure (NW_TYPE_GAME_BOARD);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/trees/nw-game-view.ui");
  gtk_widget_class_bind_template_child (widget_class, NwGameView, board);
  gtk_widget_class_bind_template_child (widget_class, NwGameView, prompt);
  gtk_widget_class_bind_template_child (widget_class, NwGameView, score);
  gtk_widget_class_bind_template_callback (widget_class, on_edge_chosen);

  gtk_widget_class_install_action (widget_class, "game.end-move", NULL, think_action);
  gtk_widget_class_install_action (widget_class, "game.hint", NULL, think_action);
  gtk_widget_class_install_action (widget_class, "game.undo", NULL, go_back_action);
  gtk_widget_class_install_action (widget_class, "game.restart", NULL, go_back_action);
}

static void
nw_game_view_init (NwGameView *self)
{
  self->moments = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_split_game_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
  update_actions (self);
}

void
nw_game_view_start (NwGameView *self, NwTrace *trace, const NwTreeModel *model)
{
  if (model != self->model)
    {
      nw_game_view_stop (self);
      self->trace = g_object_ref (trace);
      self->model = nw_tree_model_ref (model);
      g_ptr_array_add (self->moments, nw_split_game_new (model->word));
    }

  update (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->board));
}

void
nw_game_view_stop (NwGameView *self)
{
  clear (self);
  nw_game_board_show (self->board, NULL, NULL);
  update_actions (self);
}
