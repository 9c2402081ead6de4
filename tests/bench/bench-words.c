/* Evaluating and decomposing long words, and drawing their trees, in CPU time. */

#include <sys/resource.h>

#include "decompose/nw-coloured-graph.h"
#include "decompose/nw-split-strategy.h"
#include "figure/scene/nw-paint.h"
#include "figure/trees/nw-tree-outline.h"
#include "logic/nw-evaluate.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"
#include "timing.h"

#define LENGTH 100000
#define N_FRAMES 200

/* @n_rounds times each of the events in @stages, one stage after another. */
static NwWord *
repeat (const char *const *stages, guint n_rounds)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (; *stages != NULL; stages++)
    for (guint i = 0; i < n_rounds; i++)
      g_string_append_printf (text, "%s\n", *stages);

  return nw_cases_parse_word (text->str);
}

static void
measure_evaluation (const char *shape, const NwWord *word)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  static const char *const sentences[] = { "three_rows", "wellnested" };

  for (guint i = 0; i < G_N_ELEMENTS (sentences); i++)
    {
      const double start = read_process_ms ();
      gboolean holds;

      g_assert_true (nw_evaluate_sentence (nw_cases_get (spec, sentences[i])->formula, word, NULL,
                                           &holds, NULL));
      g_print ("eval %-10s on %-22s %7.1f ms\n", sentences[i], shape, read_process_ms () - start);
    }
}

static void
measure_split (const char *shape, const NwWord *word)
{
  const double start = read_process_ms ();
  g_autoptr (NwSplitTree) tree = nw_split_by_theorem (word, NULL, NULL, NULL);
  g_autoptr (NwStt) term = nw_stt_new_for_split_tree (tree);
  g_autofree char *outline = nw_split_tree_to_text (tree);
  g_autofree char *text = nw_stt_to_text (term);
  const double time = read_process_ms () - start;
  g_autoptr (NwColouredGraph) graph = nw_stt_evaluate (term, term->length - 1, NULL);
  struct rusage usage;

  g_assert_true (nw_split_tree_verify (tree, NULL));
  g_assert_cmpuint (graph->vertices->len, ==, nw_word_get_length (word));

  getrusage (RUSAGE_SELF, &usage);
  g_print (
      "split %7u events, %-20s %7.1f ms, width %u, %4.1f factors an event, peak so far %ld MiB\n",
      nw_word_get_length (word), shape, time, nw_split_tree_get_width (tree),
      (double) nw_split_tree_get_size (tree) / nw_word_get_length (word), usage.ru_maxrss / 1024);
}

/* Scrolls from the top of @scene to its bottom, and gives the time of the slowest frame. */
static double
measure_scrolling (const NwScene *scene)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 1280, 400);
  const NwBox bounds = nw_scene_get_bounds (scene);
  double slowest = 0;

  for (guint frame = 0; frame <= N_FRAMES; frame++)
    {
      const NwPoint centre =
          nw_point_between (NW_POINT (bounds.left, bounds.top),
                            NW_POINT (bounds.right, bounds.bottom), (double) frame / N_FRAMES);
      const double start = read_process_ms ();
      cairo_t *cr = cairo_create (surface);

      cairo_paint (cr);
      cairo_translate (cr, round (640 - centre.x), round (200 - centre.y));
      nw_scene_paint (scene, cr, &(NwPaintOptions){ NW_PALETTE_DARK, NULL, TRUE });
      cairo_destroy (cr);

      /* The first frame loads the fonts. */
      slowest = frame > 0 ? fmax (slowest, read_process_ms () - start) : 0;
    }

  cairo_surface_destroy (surface);

  return slowest;
}

static void
measure_view (const char *name, NwTreeKind kind, const NwWord *word)
{
  double start = read_process_ms ();
  g_autoptr (NwTreeModel) model = nw_tree_model_new (kind, word, NULL, NULL);
  g_autoptr (NwTreeOutline) outline = nw_tree_outline_new (model, 160);
  g_autoptr (NwScene) scene = nw_tree_outline_draw (outline, NW_TREE_FOR_SCREEN);
  const double opening = read_process_ms () - start;
  double slowest_jump = 0;

  for (guint position = 0; position < nw_word_get_length (word); position += 251)
    {
      start = read_process_ms ();
      nw_tree_outline_reveal (outline, model->leaves[position]);
      nw_scene_unref (nw_tree_outline_draw (outline, NW_TREE_FOR_SCREEN));
      slowest_jump = fmax (slowest_jump, read_process_ms () - start);
    }

  g_print ("%-11s of %u events: opens in %5.1f ms, slowest frame %4.1f ms, slowest jump %4.1f ms\n",
           name, nw_word_get_length (word), opening, measure_scrolling (scene), slowest_jump);
}

/* The only accepting run of the system `doubling`. */
static NwWord *
new_long_run (void)
{
  g_autofree char *events = g_strdup ("push2 tick:pop2");

  for (guint level = 1; level <= 12; level++)
    {
      g_autofree char *inner = events;

      events =
          g_strdup_printf ("push1(l%u) %s pop1 push1(r%u) %s pop1", level, inner, level, inner);
    }

  return nw_cases_parse_word (events);
}

int
main (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (NwWord) random = nw_random_word (rand, LENGTH, 3, FALSE);
  g_autoptr (NwWord) collapsing = nw_random_word (rand, LENGTH, 3, TRUE);
  g_autoptr (NwWord) deep =
      repeat ((const char *const[]){ "push1(s) push2", "pop2 pop1", NULL }, LENGTH / 4);
  g_autoptr (NwWord) rescans =
      repeat ((const char *const[]){ "push1(s)", "push2 pop1 pop2 push2 pop1 pop2 pop1", NULL },
              LENGTH / 8);
  g_autoptr (NwWord) long_run = new_long_run ();
  g_autoptr (NwWord) longer = NULL;

  measure_split ("deep", deep);
  measure_split ("deep, pop bound 3", rescans);
  measure_split ("random, pop bound 3", random);

  measure_evaluation ("100,000 random events", collapsing);
  measure_evaluation ("100,000 deep events", deep);
  measure_evaluation ("the same, pop bound 3", rescans);

  measure_view ("split-tree", NW_TREE_SPLIT, long_run);
  measure_view ("STT", NW_TREE_STT, long_run);
  measure_view ("nested tree", NW_TREE_NESTED, long_run);

  longer = nw_random_word (rand, 4 * LENGTH, 3, FALSE);
  measure_split ("random, pop bound 3", longer);

  return 0;
}
