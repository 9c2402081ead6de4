#include "figure/stack/nw-stack-figure.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

#define LENGTH 24

/* An order-2 stack that is copied outright: for each symbol, where it was pushed. */
typedef struct
{
  guint height;
  guint depths[LENGTH + 1];
  guint pushes[LENGTH + 1][LENGTH];
  guint links[LENGTH]; /* by push: the height that a collapse leaves */
} Naive;

static void
apply (Naive *stack, NwOperation operation, guint position)
{
  const guint top = stack->height - 1;

  if (operation == NW_OP_PUSH1)
    {
      stack->pushes[top][stack->depths[top]++] = position;
      stack->links[position] = top;
    }
  else if (operation == NW_OP_POP1)
    stack->depths[top]--;
  else if (operation == NW_OP_PUSH2)
    {
      memcpy (stack->pushes[top + 1], stack->pushes[top], sizeof stack->pushes[top]);
      stack->depths[stack->height++] = stack->depths[top];
    }
  else if (operation == NW_OP_POP2)
    stack->height--;
  else if (operation == NW_OP_COLLAPSE)
    stack->height = stack->links[stack->pushes[top][stack->depths[top] - 1]];
}

static gboolean
holds (const Naive *stack, guint column, guint push)
{
  for (guint row = 0; column < stack->height && row < stack->depths[column]; row++)
    if (stack->pushes[column][row] == push)
      return TRUE;

  return FALSE;
}

/* What the event removed is still drawn, in outline. */
static void
assert_shows (const NwScene *scene, const Naive *before, const Naive *after)
{
  for (guint column = 0; column <= LENGTH; column++)
    for (guint push = 0; push < LENGTH; push++)
      {
        const gboolean is_there = holds (before, column, push) || holds (after, column, push);

        g_assert_cmpint (nw_scene_find (scene, NW_TAG_PAIR (NW_TAG_SYMBOL, push, column), NULL), ==,
                         is_there);
        g_assert_cmpint (nw_scene_find (scene, NW_TAG_PAIR (NW_TAG_LINK, push, column), NULL), ==,
                         is_there && after->links[push] > 0);
      }
}

static void
test_agrees_with_copied_stacks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  guint n_collapses = 0;

  for (guint round = 0; round < 20; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, LENGTH, 3, TRUE);
      g_autoptr (NwStackFigure) figure = nw_stack_figure_new (word, 3);
      Naive after = { .height = 1 };

      n_collapses += (guint) nw_word_has_collapse (word);
      for (guint position = 0; position < LENGTH; position++)
        {
          const Naive before = after;
          g_autoptr (NwScene) scene = NULL;

          apply (&after, nw_word_get_event (word, position)->operation, position);
          nw_stack_figure_set_time (figure, position + 1);
          scene = nw_stack_figure_lay_out (figure, NULL);
          assert_shows (scene, &before, &after);
        }
    }

  g_assert_cmpuint (n_collapses, >, 0);
}

static void
test_counts_pops_of_copies (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push1(a) push2 pop1 pop2 pop1");
  const guint expected[] = { 0, 0, 0, 1, 1, 2 };

  for (guint time = 0; time < G_N_ELEMENTS (expected); time++)
    g_assert_cmpuint (nw_word_count_pops (word, 0, time), ==, expected[time]);
}

/* A million cells must not all be laid out. */
static void
test_lays_out_what_is_in_sight (void)
{
  g_autoptr (GString) events = g_string_new (NULL);
  g_autoptr (NwWord) word = NULL;
  g_autoptr (NwStackFigure) figure = NULL;
  g_autoptr (NwScene) near = NULL;
  g_autoptr (NwScene) far = NULL;

  for (guint i = 0; i < 2000; i++)
    g_string_append (events, i < 1000 ? "push1(a) " : "push2 ");
  word = nw_cases_parse_word (events->str);
  figure = nw_stack_figure_new (word, 1);
  nw_stack_figure_set_time (figure, 2000);

  near =
      nw_stack_figure_lay_out (figure, &(NwViewport){ nw_stack_figure_get_focus (figure), 1, 1 });
  g_assert_true (nw_scene_find (near, NW_TAG_PAIR (NW_TAG_SYMBOL, 999, 1000), NULL));
  g_assert_cmpuint (nw_scene_get_n_items (near), <, 100);

  far = nw_stack_figure_lay_out (figure,
                                 &(NwViewport){ nw_stack_figure_get_bounds (figure), 0.004, 1 });
  g_assert_cmpuint (nw_scene_get_n_items (far), >, 10);
  g_assert_cmpuint (nw_scene_get_n_items (far), <, 300);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stack-figure/agrees-with-copied-stacks", test_agrees_with_copied_stacks);
  g_test_add_func ("/stack-figure/counts-pops-of-copies", test_counts_pops_of_copies);
  g_test_add_func ("/stack-figure/lays-out-what-is-in-sight", test_lays_out_what_is_in_sight);

  return g_test_run ();
}
