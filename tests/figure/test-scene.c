#include "figure/scene/nw-paint-cache.h"
#include "figure/scene/nw-scene-private.h"

#define SIDE 200

static const NwStyle line_style = { .stroke = NW_INK_TEXT };

static NwPoint
random_point (GRand *rand, double low, double high)
{
  double x = g_rand_double_range (rand, low, high);

  return NW_POINT (x, g_rand_double_range (rand, low, high));
}

static void
add_random_item (NwScene *scene, GRand *rand, NwTag tag, NwPoint corner)
{
  static const char *const strings[] = { "Ågj", "fff", "⇓", "Привет", "שלום", "a\nb" };
  NwStyle style = { .stroke = NW_INK_TEXT, .width = g_rand_double_range (rand, 1, 4) };
  NwPoint points[4];
  g_autoptr (NwText) text = nw_text_new ();

  style.arrow = (NwArrow) g_rand_int_range (rand, 0, 3);
  for (guint i = 0; i < G_N_ELEMENTS (points); i++)
    {
      points[i] = random_point (rand, 60, 140);
      points[i] = NW_POINT (points[i].x + corner.x, points[i].y + corner.y);
    }

  switch (g_rand_int_range (rand, 0, 5))
    {
    case 0:
      nw_scene_add_polyline (scene, tag, &style, points, 4, 0);
      break;
    case 1:
      nw_scene_add_curve (scene, tag, &style, points, 4);
      break;
    case 2:
      nw_scene_add_box (scene, tag, &style, nw_box_around (points[0], 30, 20), 4);
      break;
    case 3:
      nw_scene_add_circle (scene, tag, &style, points[0], 17);
      break;
    default:
      nw_text_append_operation (
          text, &(NwEvent){ .symbol = strings[g_rand_int_range (rand, 0, G_N_ELEMENTS (strings))],
                            .operation = NW_OP_PUSH1 });
      nw_scene_add_text (scene, tag, NULL, points[0], text);
    }
}

/* The box round the pixels that painting touches. */
static NwBox
find_ink (const NwScene *scene, const NwPaintOptions *options, double scale)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, SIDE, SIDE);
  cairo_t *cr = cairo_create (surface);
  NwBox ink = NW_BOX_EMPTY;

  cairo_scale (cr, scale, scale);
  nw_scene_paint (scene, cr, options);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush (surface);

  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++)
      if (cairo_image_surface_get_data (surface)[y * cairo_image_surface_get_stride (surface) + x])
        ink = nw_box_union (ink, NW_BOX (x, y, x + 1, y + 1));

  cairo_destroy (cr);
  cairo_surface_destroy (surface);

  return ink;
}

static void
test_bounds_fit_the_ink (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (NwScene) scene = nw_scene_new ();
      NwBox bounds;
      NwBox ink;

      add_random_item (scene, rand, NW_NO_TAG, NW_POINT (0, 0));
      bounds = nw_scene_get_bounds (scene);
      ink = find_ink (scene, &(NwPaintOptions){ 0 }, 1);

      g_assert_true (nw_box_contains (nw_box_grow (bounds, 2), NW_POINT (ink.left, ink.top)));
      g_assert_true (nw_box_contains (nw_box_grow (bounds, 2), NW_POINT (ink.right, ink.bottom)));
      g_assert_cmpfloat (nw_box_width (bounds), <, nw_box_width (ink) + 8);
      g_assert_cmpfloat (nw_box_height (bounds), <, nw_box_height (ink) + 8);
    }
}

static void
collect_index (const NwItem *item, const NwPoint *points, gpointer indices)
{
  g_array_append_val ((GArray *) indices, item->tag.index);
}

static void
test_index_finds_what_a_scan_finds (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (NwScene) scene = nw_scene_new ();
  guint n_found = 0;

  for (guint i = 0; i < 5000; i++)
    add_random_item (scene, rand, NW_TAG (NW_TAG_NODE, i),
                     i % 700 == 0 ? random_point (rand, 0, 5000) : NW_POINT (i, i));

  for (guint i = 0; i < 200; i++)
    {
      NwBox region = nw_box_around (random_point (rand, -100, 5200), 900, 900);
      g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autoptr (GArray) expected = g_array_new (FALSE, FALSE, sizeof (guint));

      nw_scene_foreach (scene, region, collect_index, found);
      for (guint j = 0; j < nw_scene_get_n_items (scene); j++)
        if (nw_box_meets (nw_scene_get_item (scene, j)->bounds, region))
          g_array_append_val (expected, j);

      g_assert_cmpmem (found->data, found->len * sizeof (guint), expected->data,
                       expected->len * sizeof (guint));
      n_found += found->len;
    }

  g_assert_cmpuint (n_found, >, 1000);
}

static guint
hit (const NwScene *scene, double x, double y)
{
  NwTag tag = nw_scene_hit_test (scene, NW_POINT (x, y), 4);

  return tag.kind != NW_TAG_NONE ? tag.index : NW_NONE;
}

static void
test_hits (void)
{
  const NwPoint arch[] = { { 100, 0 }, { 100, -40 }, { 140, -40 }, { 140, 0 } };
  const NwPoint triangle[] = { { 200, 0 }, { 240, 0 }, { 200, 40 } };
  g_autoptr (NwScene) scene = nw_scene_new ();

  nw_scene_add_box (scene, NW_TAG (NW_TAG_NODE, 0), &(NwStyle){ 0 }, NW_BOX (0, 0, 60, 60), 0);
  nw_scene_add_line (scene, NW_TAG (NW_TAG_NODE, 1), &line_style, NW_POINT (0, 10),
                     NW_POINT (80, 10));
  nw_scene_add_line (scene, NW_TAG (NW_TAG_NODE, 2), &line_style, NW_POINT (0, 13),
                     NW_POINT (80, 13));
  nw_scene_add_circle (scene, NW_TAG (NW_TAG_NODE, 3), &line_style, NW_POINT (50, 10), 10);
  nw_scene_add_curve (scene, NW_TAG (NW_TAG_NODE, 4), &line_style, arch, 4);
  nw_scene_add_polyline (scene, NW_TAG (NW_TAG_NODE, 5), &(NwStyle){ .fill = NW_INK_TEXT },
                         triangle, 3, 0);
  nw_scene_add_box (scene, NW_NO_TAG, &line_style, NW_BOX (-500, -500, 500, 500), 0);

  g_assert_cmpuint (hit (scene, 20, 40), ==, 0);
  g_assert_cmpuint (hit (scene, 20, 11), ==, 1);
  g_assert_cmpuint (hit (scene, 20, 12), ==, 2);
  g_assert_cmpuint (hit (scene, 50, 10), ==, 3);
  g_assert_cmpuint (hit (scene, 41, 1), ==, 0);
  g_assert_cmpuint (hit (scene, 120, -32), ==, 4);
  g_assert_cmpuint (hit (scene, 120, -15), ==, NW_NONE);
  g_assert_cmpuint (hit (scene, 210, 10), ==, 5);
  g_assert_cmpuint (hit (scene, 235, 35), ==, NW_NONE);
}

static void
test_added_scene_is_moved (void)
{
  const NwTag tag = NW_TAG_PAIR (NW_TAG_ARC, 1, 2);
  g_autoptr (NwScene) part = nw_scene_new ();
  g_autoptr (NwScene) whole = nw_scene_new ();
  NwBox box;

  nw_scene_add_box (part, tag, &(NwStyle){ 0 }, NW_BOX (0, 0, 10, 10), 0);
  nw_scene_add_line (part, NW_TAG (NW_TAG_NODE, 7), &line_style, NW_POINT (20, 0),
                     NW_POINT (30, 0));
  nw_scene_add_scene (whole, part, NW_POINT (0, 0));
  nw_scene_add_scene (whole, part, NW_POINT (100, 50));

  g_assert_true (nw_scene_find (whole, tag, &box));
  g_assert_cmpmem (&box, sizeof box, &NW_BOX (0, 0, 110, 60), sizeof box);
  g_assert_false (nw_scene_find (whole, NW_TAG_PAIR (NW_TAG_ARC, 1, 3), NULL));
  g_assert_cmpuint (hit (whole, 125, 50), ==, 7);
}

static void
test_screen_drops_tiny_text (void)
{
  g_autoptr (NwScene) scene = nw_scene_new ();

  nw_scene_add_string (scene, NW_NO_TAG, NULL, NW_POINT (100, 100), NW_FACE_PLAIN, "small");

  g_assert_false (
      nw_box_is_empty (find_ink (scene, &(NwPaintOptions){ .is_for_screen = TRUE }, 0.6)));
  g_assert_true (
      nw_box_is_empty (find_ink (scene, &(NwPaintOptions){ .is_for_screen = TRUE }, 0.3)));
  g_assert_false (nw_box_is_empty (find_ink (scene, &(NwPaintOptions){ 0 }, 0.3)));
}

static void
test_emphasis_shows_an_unseen_shape (void)
{
  const NwTag tag = NW_TAG (NW_TAG_POSITION, 3);
  g_autoptr (NwScene) scene = nw_scene_new ();
  g_autoptr (NwEmphases) emphases = nw_emphases_new ();
  NwPaintOptions options = { .emphases = emphases, .is_for_screen = TRUE };

  nw_scene_add_box (scene, tag, &(NwStyle){ 0 }, NW_BOX (10, 10, 50, 50), 0);

  for (NwEmphasis emphasis = 0; emphasis < NW_N_EMPHASES; emphasis++)
    {
      g_assert_true (nw_box_is_empty (find_ink (scene, &options, 1)));
      nw_emphases_set (emphases, emphasis, &tag, 1);
      g_assert_cmpfloat (nw_box_width (find_ink (scene, &options, 1)), >=, 40);
      nw_emphases_set (emphases, emphasis, &NW_TAG (NW_TAG_POSITION, 4), 1);
    }
}

static cairo_surface_t *
paint_frame (NwPaintCache *cache, const NwScene *scene, const NwFrame *frame,
             const NwPaintOptions *options)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, SIDE, SIDE);
  cairo_t *cr = cairo_create (surface);

  nw_paint_cache_paint (cache, cr, scene, frame, options);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  return surface;
}

static void
test_cached_frames_equal_fresh_ones (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (NwScene) scene = nw_scene_new ();
  g_autoptr (NwPaintCache) cache = nw_paint_cache_new ();
  g_autoptr (NwEmphases) emphases = nw_emphases_new ();
  NwPaintOptions options = { .emphases = emphases, .is_for_screen = TRUE };
  NwFrame frame = { .size = { SIDE, SIDE }, .scale = 1, .density = 1 };
  NwBox selected = NW_BOX_EMPTY;

  for (guint i = 0; i < 30; i++)
    add_random_item (scene, rand, NW_TAG (NW_TAG_NODE, i), random_point (rand, -50, 150));

  for (guint i = 0; i < 60; i++)
    {
      g_autoptr (NwPaintCache) empty = nw_paint_cache_new ();
      cairo_surface_t *cached;
      cairo_surface_t *fresh;

      if (i % 3 == 0)
        {
          nw_paint_cache_invalidate (cache, selected);
          nw_scene_find (scene, NW_TAG (NW_TAG_NODE, i / 2), &selected);
          nw_paint_cache_invalidate (cache, selected);
          nw_emphases_set (emphases, NW_EMPHASIS_SELECTED, &NW_TAG (NW_TAG_NODE, i / 2), 1);
        }
      if (i % 2 == 0)
        frame.offset = NW_POINT (g_rand_int_range (rand, 0, 90), i);
      frame.scale = i < 30 ? 1 : 2;

      cached = paint_frame (cache, scene, &frame, &options);
      fresh = paint_frame (empty, scene, &frame, &options);
      /* Cairo smooths edges a little differently near a clip. */
      for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
        g_assert_cmpint (ABS (cairo_image_surface_get_data (cached)[pixel] -
                              cairo_image_surface_get_data (fresh)[pixel]),
                         <, 64);
      cairo_surface_destroy (cached);
      cairo_surface_destroy (fresh);
    }
}

static double
get_luminance (NwPalette palette, NwInk ink)
{
  NwColour colour = nw_palette_get_colour (palette, ink);

  return 0.2126 * pow (colour.red, 2.2) + 0.7152 * pow (colour.green, 2.2) +
         0.0722 * pow (colour.blue, 2.2);
}

static double
get_contrast (NwPalette palette, NwInk a, NwInk b)
{
  double ratio = (get_luminance (palette, a) + 0.05) / (get_luminance (palette, b) + 0.05);

  return fmax (ratio, 1 / ratio);
}

static void
test_palettes_are_legible (void)
{
  static const NwInk inks[] = { NW_INK_MUTED,     NW_INK_ORDER1, NW_INK_ORDER2, NW_INK_ACCENT,
                                NW_INK_HIGHLIGHT, NW_INK_GOOD,   NW_INK_BAD };

  for (NwPalette palette = 0; palette <= NW_PALETTE_BLACK_AND_WHITE; palette++)
    {
      for (guint i = 0; i < G_N_ELEMENTS (inks); i++)
        g_assert_cmpfloat (get_contrast (palette, inks[i], NW_INK_PAPER), >=, 4.5);
      for (guint i = 0; i < NW_N_SERIES_INKS; i++)
        g_assert_cmpfloat (get_contrast (palette, NW_INK_TEXT, nw_ink_for_series (i)), >=, 4.5);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/bounds-fit-the-ink", test_bounds_fit_the_ink);
  g_test_add_func ("/scene/index-finds-what-a-scan-finds", test_index_finds_what_a_scan_finds);
  g_test_add_func ("/scene/hits", test_hits);
  g_test_add_func ("/scene/added-scene-is-moved", test_added_scene_is_moved);
  g_test_add_func ("/scene/screen-drops-tiny-text", test_screen_drops_tiny_text);
  g_test_add_func ("/scene/emphasis-shows-an-unseen-shape", test_emphasis_shows_an_unseen_shape);
  g_test_add_func ("/scene/cached-frames-equal-fresh-ones", test_cached_frames_equal_fresh_ones);
  g_test_add_func ("/scene/palettes-are-legible", test_palettes_are_legible);

  return g_test_run ();
}
