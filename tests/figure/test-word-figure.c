/* These tests read figures as a person would, from the lines and texts that are seen, and compare
 * what they read with the oracle. */

#include "figure/run/nw-run-layout.h"
#include "figure/scene/nw-scene-private.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static const NwViewport everything = { { -1e6, -1e6, 1e6, 1e6 }, 1, 1 };

static double
get_x (const NwRunLayout *layout, guint position)
{
  return nw_box_centre (nw_run_layout_get_column (layout, position)).x;
}

static gboolean
is_arc (const NwItem *item, guint order)
{
  return nw_item_is_line (item) && item->style.stroke == nw_ink_for_order (order);
}

/* Whether the stroke that ends at @end has an arrowhead on the axis, or runs into one that has. */
static gboolean
reaches_arrowhead (const NwScene *scene, guint order, NwPoint end)
{
  for (guint i = 0; i < nw_scene_get_n_items (scene); i++)
    {
      const NwItem *item = nw_scene_get_item (scene, i);
      const NwPoint *last = nw_scene_get_points (scene, item) + item->n_points - 1;

      if (is_arc (item, order) && last->x == end.x && last[-1].y <= end.y && end.y <= last->y)
        {
          if (item->style.arrow != NW_ARROW_NONE)
            return last->y > -10;
          end = *last;
          end.y += 0.01;
          i = (guint) -1;
        }
    }

  return FALSE;
}

/* Follows the line that rises from @push, and gives the positions at which it comes down. */
static guint64
read_pops (const NwScene *scene, const NwRunLayout *layout, guint order, guint push, double *y)
{
  double end = 0;
  guint64 pops = 0;

  *y = 0;
  for (guint i = 0; i < nw_scene_get_n_items (scene); i++)
    {
      const NwItem *item = nw_scene_get_item (scene, i);
      const NwPoint *points = nw_scene_get_points (scene, item);

      if (is_arc (item, order) && points[0].x == get_x (layout, push) && points[0].y > -10)
        {
          g_assert_cmpfloat (*y, ==, 0);
          *y = points[1].y;
          end = points[2].x;
        }
    }

  for (guint i = 0; i < nw_scene_get_n_items (scene); i++)
    {
      const NwItem *item = nw_scene_get_item (scene, i);
      const NwPoint *last = nw_scene_get_points (scene, item) + item->n_points - 1;

      if (is_arc (item, order) && last[-1].y == *y && get_x (layout, push) < last->x &&
          last->x <= end)
        {
          g_assert_true (reaches_arrowhead (scene, order, *last));
          pops |= G_GUINT64_CONSTANT (1) << nw_run_layout_find_position (layout, last->x);
        }
    }

  return pops;
}

static guint
get_last (guint64 set)
{
  guint last = 0;

  while ((set >>= 1) != 0)
    last++;

  return last;
}

static void
check_figure (const NwWord *word, const NwScene *scene, const NwRunLayout *layout)
{
  NwOracleWord oracle;
  double ys[NW_ORACLE_MAX_LENGTH] = { 0 };

  nw_oracle_read (&oracle, word);
  for (guint push = 0; push < oracle.length; push++)
    {
      double y1;
      double y2;

      g_assert_cmphex (read_pops (scene, layout, 1, push, &y1), ==, oracle.nest1[push]);
      g_assert_cmphex (read_pops (scene, layout, 2, push, &y2), ==, oracle.nest2[push]);
      ys[push] = y1 + y2;
    }

  /* An arc is above those that it spans, and on another level than those that it meets. */
  for (guint outer = 0; outer < oracle.length; outer++)
    {
      guint end = get_last (oracle.nest1[outer] | oracle.nest2[outer]);

      for (guint inner = outer + 1; inner < end; inner++)
        if (ys[inner] < 0 && get_last (oracle.nest1[inner] | oracle.nest2[inner]) <= end)
          g_assert_cmpfloat (ys[outer], <, ys[inner]);
        else
          g_assert_cmpfloat (ys[outer], !=, ys[inner]);
    }
}

static void
check_word (const NwWord *word)
{
  g_autoptr (NwRunLayout) layout =
      nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_WORD });
  g_autoptr (NwScene) screen = nw_run_layout_draw_viewport (layout, NULL, &everything);
  g_autoptr (GPtrArray) rows =
      nw_run_layout_draw_rows (layout, NULL, 0, nw_word_get_length (word) - 1, 0);

  check_figure (word, screen, layout);
  g_assert_cmpuint (rows->len, ==, 1);
  check_figure (word, rows->pdata[0], layout);
}

static void
test_words_of_the_paper (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");

  check_word (nw_cases_get (spec, "N1")->word);
  check_word (nw_cases_get (spec, "N2")->word);
  check_word (nw_cases_get (spec, "N3")->word);
}

static void
test_random_words (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  guint n_collapsing = 0;
  guint n_popping_again = 0;

  for (guint i = 0; i < 150; i++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + i % 50, 4, TRUE);

      check_word (word);
      n_collapsing += nw_word_has_collapse (word) != FALSE;
      n_popping_again += nw_word_get_pop_bound (word) > 1;
    }

  g_assert_cmpuint (n_collapsing, >, 10);
  g_assert_cmpuint (n_popping_again, >, 10);
}

static void
test_viewport_shows_what_the_whole_does (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autoptr (NwWord) word = nw_random_word (rand, 400, 3, TRUE);
  g_autoptr (NwRunLayout) layout =
      nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_TIMELINE });
  g_autoptr (NwScene) whole = nw_run_layout_draw_viewport (layout, NULL, &everything);
  NwBox bounds = nw_run_layout_get_bounds (layout, NULL);
  guint n_arcs_hit = 0;

  for (int left = -100; left < bounds.right; left += 370)
    {
      NwViewport viewport = { NW_BOX (left, bounds.top, left + 300, bounds.bottom), 1, 1 };
      g_autoptr (NwScene) part = nw_run_layout_draw_viewport (layout, NULL, &viewport);

      g_assert_cmpuint (nw_scene_get_n_items (part), <, nw_scene_get_n_items (whole) / 5);
      for (guint i = 0; i < 100; i++)
        {
          double x = g_rand_double_range (rand, left, left + 300);
          NwPoint point = NW_POINT (x, g_rand_double_range (rand, bounds.top, bounds.bottom));
          NwTag seen = nw_scene_hit_test (part, point, 2);
          NwTag expected = nw_scene_hit_test (whole, point, 2);

          /* On a trunk, any of the push's edges will do. */
          g_assert_cmpuint (seen.kind, ==, expected.kind);
          g_assert_cmpuint (seen.index, ==, expected.index);
          n_arcs_hit += seen.kind == NW_TAG_ARC;
        }
    }

  g_assert_cmpuint (n_arcs_hit, >, 50);
}

/* The texts in @region, in the order drawn, each followed by a space. */
static char *
read_texts (const NwScene *scene, NwBox region)
{
  GString *texts = g_string_new (NULL);

  for (guint i = 0; i < nw_scene_get_n_items (scene); i++)
    {
      const NwItem *item = nw_scene_get_item (scene, i);

      if (item->kind == NW_ITEM_TEXT &&
          nw_box_contains (region, *nw_scene_get_points (scene, item)))
        g_string_append_printf (texts, "%s ", item->text->runs[0].run.string);
    }

  return g_string_free (texts, FALSE);
}

static void
assert_texts (const NwScene *scene, NwBox region, const char *expected)
{
  g_autofree char *texts = read_texts (scene, region);

  g_assert_cmpstr (texts, ==, expected);
}

static void
test_rows_hold_each_position_once (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (guint i = 0; i < 60; i++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 10 + 3 * i, 3, TRUE);
      g_autoptr (NwRunLayout) layout = nw_run_layout_new (&(NwRunLayoutOptions){
          .word = word, .parts = i % 2 == 0 ? NW_RUN_PARTS_WORD : NW_RUN_PARTS_TIMELINE });
      double width = g_rand_double_range (rand, 300, 900);
      guint last = nw_word_get_length (word) - 1 - i % 3;
      g_autoptr (GPtrArray) rows = nw_run_layout_draw_rows (layout, NULL, i % 4, last, width);
      guint position = i % 4;

      for (guint j = 0; j < rows->len; j++)
        {
          g_assert_cmpfloat (nw_box_width (nw_scene_get_bounds (rows->pdata[j])), <=, width);
          g_assert_false (
              nw_scene_find (rows->pdata[j], NW_TAG (NW_TAG_POSITION, position - 1), NULL));
          while (nw_scene_find (rows->pdata[j], NW_TAG (NW_TAG_POSITION, position), NULL))
            position++;
        }
      g_assert_cmpuint (position, ==, last + 1);
    }
}

static void
test_carried_arcs_name_their_far_ends (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (NwRunLayout) layout = nw_run_layout_new (
      &(NwRunLayoutOptions){ .word = nw_cases_get (spec, "N2")->word, .parts = NW_RUN_PARTS_WORD });
  g_autoptr (GPtrArray) rows = nw_run_layout_draw_rows (layout, NULL, 11, 15, 0);

  /* From the lowest level up: 15-17 and 10-14, then the combs of 9, 4 and 0. */
  assert_texts (rows->pdata[0], NW_BOX (-99, -999, 0, -10), "10 9 4 0 ");
  assert_texts (rows->pdata[0], NW_BOX (0, -999, 999, -10), "17 18 19 20 ");
}

static void
test_folds (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (NwRunLayout) layout =
      nw_run_layout_new (&(NwRunLayoutOptions){ .word = nw_cases_get (spec, "N1")->word,
                                                .parts = NW_RUN_PARTS_WORD,
                                                .folds = (NwRange[]){ { 6, 8 }, { 12, 16 } },
                                                .n_folds = 2 });
  g_autoptr (NwScene) scene = nw_run_layout_draw_viewport (layout, NULL, &everything);
  NwBox box;

  assert_texts (scene, NW_BOX (0, 0, 9999, 0), "0 1 2 3 4 5 + 9 10 11 + 17 ");
  g_assert_true (nw_scene_find (scene, NW_TAG_PAIR (NW_TAG_FOLD, 12, 16), NULL));
  g_assert_false (nw_scene_find (scene, NW_TAG_PAIR (NW_TAG_ARC, 7, 8), NULL));
  g_assert_cmpuint (nw_run_layout_find_position (layout, get_x (layout, 15)), ==, 12);

  /* An arc with one hidden end starts on the fold. */
  g_assert_true (nw_scene_find (scene, NW_TAG_PAIR (NW_TAG_ARC, 6, 10), &box));
  g_assert_cmpfloat (fabs (box.left - get_x (layout, 7)), <, 1);
}

static void
test_timeline_shows_the_stacks (void)
{
  static const char *const stacks[] = {
    "a ",         "a a ",           "b a a ",       "b a b a a ", "a b a a ",
    "c a b a a ", "c a c a b a a ", "a c a b a a ", "c a b a a ", "b a a "
  };
  g_autoptr (NwWord) word =
      nw_cases_parse_word ("push1(a) push2 push1(b) push2 pop1 push1(c) push2 pop1 pop2 collapse");
  g_autoptr (NwRunLayout) layout =
      nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_TIMELINE });
  g_autoptr (NwScene) scene = nw_run_layout_draw_viewport (layout, NULL, &everything);

  for (guint position = 0; position < G_N_ELEMENTS (stacks); position++)
    {
      NwBox column = nw_run_layout_get_column (layout, position);

      assert_texts (scene, NW_BOX (column.left, column.bottom, column.right, 9999),
                    stacks[position]);
    }
}

static void
test_annotations (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word ("push2 nop nop pop2");
  g_autoptr (NwRunLayout) layout =
      nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_WORD });
  g_autoptr (NwAnnotations) annotations = nw_annotations_new ();
  g_autoptr (GBytes) truth = g_bytes_new_static ("\0\1\0\1", 4);
  g_autoptr (NwScene) scene = NULL;
  g_autoptr (GString) ticked = g_string_new (NULL);
  NwBox marks[3] = { 0 };
  guint n_marks = 0;

  nw_annotations_add_mark (annotations, 1, "stuck", NW_INK_BAD);
  nw_annotations_add_mark (annotations, 2, "stuck", NW_INK_BAD);
  nw_annotations_add_mark (annotations, 2, "x", NW_INK_BAD);
  nw_annotations_add_mark (annotations, 4, "beyond", NW_INK_BAD);
  nw_annotations_add_step (annotations, 3, 0, NW_STEP_TO_PUSH2);
  nw_annotations_add_step (annotations, 3, 4, NW_STEP_NEXT);
  nw_annotations_add_truth_row (annotations, "odd", truth);
  scene = nw_run_layout_draw_viewport (layout, annotations, &everything);

  for (guint i = 0; i < nw_scene_get_n_items (scene); i++)
    {
      const NwItem *item = nw_scene_get_item (scene, i);
      const NwPoint *points = nw_scene_get_points (scene, item);
      NwInk ink = item->kind != NW_ITEM_TEXT ? item->style.stroke : NW_INK_NONE;

      if (ink == NW_INK_GOOD)
        g_string_append_printf (ticked, "%u ", nw_run_layout_find_position (layout, points->x));
      if (ink == NW_INK_HIGHLIGHT)
        g_string_append (ticked, points[1].x < points[0].x ? "back " : "forth ");
      if (item->kind == NW_ITEM_BOX && item->style.fill == NW_INK_BAD)
        marks[n_marks++ % 3] = item->bounds;
    }

  g_assert_cmpstr (ticked->str, ==, "back 1 3 ");
  g_assert_cmpuint (n_marks, ==, 3);
  for (guint i = 0; i < 3; i++)
    g_assert_false (nw_box_meets (marks[i], marks[(i + 1) % 3]));
}

/* However long or deep the word, a screenful has a bounded number of items. */
static void
test_large_words_stay_light (void)
{
  static const char *const halves[][2] = { { "push1(a) ", "pop1 " },
                                           { "push2 pop1 pop2 ", "nop " },
                                           { "push2 ", "nop " } };

  for (guint i = 0; i < G_N_ELEMENTS (halves); i++)
    {
      g_autoptr (GString) events = g_string_new ("push2 push1(a) ");
      g_autoptr (NwWord) word = NULL;
      g_autoptr (NwRunLayout) layout = NULL;
      double width;

      for (guint j = 0; j < 20000; j++)
        g_string_append (events, halves[i][j / 10000]);
      word = nw_cases_parse_word (g_string_append (events, "pop2")->str);
      layout =
          nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_TIMELINE });
      width = nw_run_layout_get_bounds (layout, NULL).right;

      for (guint step = 0; step < 12; step++)
        {
          double squeeze = pow (0.5, step);
          NwViewport viewport = { nw_box_around (NW_POINT (squeeze * width / 2, 0), 1200, 900), 1,
                                  squeeze };
          g_autoptr (NwScene) scene = nw_run_layout_draw_viewport (layout, NULL, &viewport);

          g_assert_cmpuint (nw_scene_get_n_items (scene), >, 5);
          g_assert_cmpuint (nw_scene_get_n_items (scene), <, 2000);
        }
    }
}

static void
test_a_deep_collapse_is_bundled (void)
{
  g_autoptr (GString) events = g_string_new ("push2 push1(a) ");
  g_autoptr (NwWord) word = NULL;
  g_autoptr (NwRunLayout) layout = NULL;
  g_autoptr (GPtrArray) rows = NULL;

  for (guint i = 0; i < 1000; i++)
    g_string_append (events, "push2 ");
  word = nw_cases_parse_word (g_string_append (events, "collapse")->str);
  layout = nw_run_layout_new (&(NwRunLayoutOptions){ .word = word, .parts = NW_RUN_PARTS_WORD });
  rows = nw_run_layout_draw_rows (layout, NULL, 1000, 1002, 0);

  /* Of its 1,001 edges, two start in the row and one more is named. */
  assert_texts (rows->pdata[0], NW_BOX (-99, -999, 999, -10), "999 998 more arcs ");
}

static void
test_run_of_no_events (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autoptr (NwWord) word = nw_word_new (NULL, 0, NULL, NULL);
  g_autoptr (NwRunLayout) layout = nw_run_layout_new (&(NwRunLayoutOptions){
      word, nw_cases_get (spec, "H1")->system, NULL, NW_RUN_PARTS_TIMELINE });
  g_autoptr (NwScene) scene = nw_run_layout_draw_viewport (layout, NULL, &everything);

  assert_texts (scene, NW_BOX_EVERYWHERE, "q0 ");
  g_assert_cmpuint (nw_run_layout_find_position (layout, 0), ==, NW_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/word/words-of-the-paper", test_words_of_the_paper);
  g_test_add_func ("/word/random-words", test_random_words);
  g_test_add_func ("/word/viewport-shows-what-the-whole-does",
                   test_viewport_shows_what_the_whole_does);
  g_test_add_func ("/word/rows-hold-each-position-once", test_rows_hold_each_position_once);
  g_test_add_func ("/word/carried-arcs-name-their-far-ends", test_carried_arcs_name_their_far_ends);
  g_test_add_func ("/word/folds", test_folds);
  g_test_add_func ("/word/timeline-shows-the-stacks", test_timeline_shows_the_stacks);
  g_test_add_func ("/word/annotations", test_annotations);
  g_test_add_func ("/word/large-words-stay-light", test_large_words_stay_light);
  g_test_add_func ("/word/a-deep-collapse-is-bundled", test_a_deep_collapse_is_bundled);
  g_test_add_func ("/word/run-of-no-events", test_run_of_no_events);

  return g_test_run ();
}
