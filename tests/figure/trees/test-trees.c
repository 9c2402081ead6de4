#include "figure/trees/nw-strip-columns.h"
#include "figure/trees/nw-tree-figure.h"
#include "figure/trees/nw-tree-outline.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

static gboolean
shows (const NwScene *scene, guint kind, guint index)
{
  return nw_scene_find (scene, NW_TAG (kind, index), NULL);
}

static void
assert_tidy (const NwTreeModel *model, const NwScene *scene)
{
  g_autofree NwBox *frames = g_new0 (NwBox, model->n_nodes);

  for (guint node = 0; node < model->n_nodes; node++)
    {
      const NwTag tag = NW_TAG (NW_TAG_NODE, node);

      g_assert_true (nw_scene_find (scene, tag, &frames[node]));
      g_assert_true (
          nw_tag_equal (nw_scene_hit_test (scene, nw_box_centre (frames[node]), 0), tag));
      for (guint other = 0; other < node; other++)
        g_assert_false (nw_box_meets (frames[node], frames[other]));
    }

  for (guint node = 0; node < model->n_nodes; node++)
    if (node != model->root)
      {
        const NwBox parent = frames[model->class->get_parent (model, node)];

        g_assert_true (model->class->is_sideways ? parent.right < frames[node].left
                                                 : parent.bottom < frames[node].top);
      }
}

static void
test_figures_are_tidy (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (30);

  for (guint round = 0; round < 60; round++)
    {
      const NwTreeKind kind = (NwTreeKind) (round % 3);
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round * 2 / 3, 3, TRUE);
      g_autoptr (NwTreeModel) model = nw_tree_model_new (kind, word, NULL, NULL);
      g_autoptr (NwScene) scene = nw_tree_figure_new (kind, word, NULL, HUGE_VAL, NULL, NULL);

      assert_tidy (model, scene);
      g_assert_cmpint (shows (scene, NW_TAG_ENCODED_POSITION, 0), ==, nw_word_has_collapse (word));
      g_assert_false (shows (scene, NW_TAG_EXPANDER, model->root));
    }
}

static void
test_too_large (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (31);
  g_autoptr (NwWord) word = nw_random_word (rand, NW_MAX_TREE_FIGURE_NODES + 1, 1, FALSE);
  g_autoptr (GError) error = NULL;

  g_assert_null (nw_tree_figure_new (NW_TREE_NESTED, word, NULL, HUGE_VAL, NULL, &error));
  g_assert_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE);
}

static void
test_folding (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop pop2");
  g_autoptr (NwTreeModel) model = nw_tree_model_new (NW_TREE_SPLIT, word, NULL, NULL);
  g_autoptr (NwTreeOutline) outline = nw_tree_outline_new (model, 100);
  g_autoptr (NwScene) scene = NULL;

  nw_tree_outline_toggle (outline, model->root);
  scene = nw_tree_outline_draw (outline, NW_TREE_FOR_SCREEN);
  g_assert_true (nw_tree_outline_is_folded (outline, model->root));
  g_assert_true (shows (scene, NW_TAG_EXPANDER, model->root));
  g_assert_false (shows (scene, NW_TAG_NODE, model->leaves[1]));

  nw_tree_outline_toggle (outline, model->root);
  g_assert_true (nw_tree_outline_shows (outline, model->leaves[1]));
}

static void
test_revealing_stays_small (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (32);
  g_autoptr (NwWord) word = nw_random_word (rand, 3000, 3, TRUE);

  for (NwTreeKind kind = NW_TREE_SPLIT; kind <= NW_TREE_NESTED; kind++)
    {
      g_autoptr (NwTreeModel) model = nw_tree_model_new (kind, word, NULL, NULL);
      g_autoptr (NwTreeOutline) outline = nw_tree_outline_new (model, 50);
      guint n_shown = 0;

      for (guint position = 0; position < 3000; position += position < 800 ? 1 : 97)
        {
          const guint encoded = nw_tree_model_encode_position (model, position);

          g_assert_cmpuint (model->origins[encoded], ==, position);
          nw_tree_outline_reveal (outline, model->leaves[encoded]);
          g_assert_true (nw_tree_outline_shows (outline, model->leaves[encoded]));
        }

      while (nw_tree_outline_get_top (outline) != model->root)
        nw_tree_outline_toggle (
            outline, model->class->get_parent (model, nw_tree_outline_get_top (outline)));

      for (guint node = 0; node < model->n_nodes; node++)
        n_shown += nw_tree_outline_shows (outline, node);
      g_assert_cmpuint (n_shown, <=, 500);
    }
}

static void
assert_columns_cover (NwSplitWord label, guint focus)
{
  g_autoptr (GArray) columns = nw_strip_choose_columns (label, 20, focus);

  g_assert_cmpuint (columns->len, <=, 40);
  for (guint i = 0; i < label.width; i++)
    for (guint position = label.factors[i].first; position <= label.factors[i].last; position++)
      {
        const guint index = nw_strip_find_column (columns, position);
        const NwStripColumn *column;

        g_assert_cmpuint (index, !=, NW_NONE);
        column = &g_array_index (columns, NwStripColumn, index);
        if (label.width <= 10 && (position == focus || position == label.factors[i].first ||
                                  position == label.factors[i].last))
          g_assert_cmpuint (column->first, ==, column->last);
      }
}

/* Every strip of long words, whose pushes have few pops or many. */
static void
test_strips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (33);
  g_autoptr (GString) events = g_string_new ("push1(s)");
  g_autoptr (NwWord) few = nw_random_word (rand, 100, 3, FALSE);
  g_autoptr (NwWord) many = NULL;

  for (guint i = 0; i < 25; i++)
    g_string_append (events, " push2 pop1 nop pop2");
  many = nw_cases_parse_word (events->str);

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (NwTreeModel) model =
          nw_tree_model_new (NW_TREE_STT, round == 0 ? few : many, NULL, NULL);

      for (guint node = 0; node < nw_split_tree_get_n_nodes (model->split_tree); node++)
        assert_columns_cover (nw_split_tree_get_label (model->split_tree, node), node % 100);

      for (guint subterm = 0; subterm < model->n_nodes; subterm++)
        {
          g_autoptr (NwScene) scene = nw_scene_new ();
          g_autoptr (GArray) factors = model->class->list_factors (model, subterm);

          nw_tree_model_draw_subterm (model, subterm, scene);
          g_assert_true (
              shows (scene, NW_TAG_ENCODED_POSITION, g_array_index (factors, NwFactor, 0).first));
          g_assert_true (shows (scene, NW_TAG_NODE, model->term->operations[subterm].node));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trees/figures-are-tidy", test_figures_are_tidy);
  g_test_add_func ("/trees/too-large", test_too_large);
  g_test_add_func ("/trees/folding", test_folding);
  g_test_add_func ("/trees/revealing-stays-small", test_revealing_stays_small);
  g_test_add_func ("/trees/strips", test_strips);

  return g_test_run ();
}
