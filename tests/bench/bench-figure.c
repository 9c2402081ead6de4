/* Times laying out long runs, and the frames of a view that scrolls over them or over a diagram. */

#include "checker/nw-check.h"
#include "figure/export/nw-export.h"
#include "figure/run/nw-run-layout.h"
#include "figure/scene/nw-paint-cache.h"
#include "figure/system/nw-placement.h"
#include "figure/system/nw-system-figure.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"
#include "timing.h"

#define WIDTH 1280
#define HEIGHT 600
#define N_FRAMES 60

/* Scrolls across @layout, or else @scene, as the scene view does. */
static void
time_frames (const NwRunLayout *layout, const NwScene *scene, double zoom)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  NwBox bounds =
      layout != NULL ? nw_run_layout_get_bounds (layout, NULL) : nw_scene_get_bounds (scene);
  g_autoptr (NwPaintCache) cache = nw_paint_cache_new ();
  NwPaintOptions options = { .is_for_screen = TRUE };
  double scale;
  double first = 0;
  double total = 0;
  double worst = 0;

  if (zoom <= 0)
    zoom =
        fmin (WIDTH / nw_box_width (bounds), layout != NULL ? 1 : HEIGHT / nw_box_height (bounds));
  scale = layout != NULL ? fmax (zoom, NW_RUN_MIN_SCALE) : zoom;

  /* The first frame finds nothing cached, as after a zoom or an edit. */
  for (guint frame = 0; frame <= N_FRAMES; frame++)
    {
      double start = read_process_ms ();
      double x = nw_box_centre (bounds).x * zoom + 4.0 * frame - 2.0 * N_FRAMES;
      NwViewport viewport = { nw_box_around (NW_POINT (x / scale, nw_box_centre (bounds).y),
                                             WIDTH / scale, HEIGHT / scale),
                              scale, zoom / scale };
      NwPoint offset = { round (viewport.region.left * scale),
                         round (viewport.region.top * scale) };
      cairo_t *cr = cairo_create (surface);

      nw_cairo_set_ink (cr, NW_PALETTE_LIGHT, NW_INK_PAPER, 1);
      cairo_paint (cr);
      if (layout == NULL)
        nw_paint_cache_paint (cache, cr, scene, &(NwFrame){ offset, { WIDTH, HEIGHT }, scale, 1 },
                              &options);
      else
        {
          g_autoptr (NwScene) shown = nw_run_layout_draw_viewport (layout, NULL, &viewport);

          cairo_translate (cr, -offset.x, -offset.y);
          cairo_scale (cr, scale, scale);
          nw_scene_paint (shown, cr, &options);
        }
      cairo_destroy (cr);

      if (frame == 0)
        first = read_process_ms () - start;
      else
        {
          total += read_process_ms () - start;
          worst = fmax (worst, read_process_ms () - start);
        }
    }

  g_print ("  frames at %7.3f%%: first %5.1f ms, then mean %5.1f ms, worst %5.1f ms\n", 100 * zoom,
           first, total / N_FRAMES, worst);
  cairo_surface_destroy (surface);
}

static void
time_run (const char *title, const NwRunLayoutOptions *options)
{
  static const double zooms[] = { 1, 0.7, 0.3, 0.1, 0.01, 0 };
  double start = read_process_ms ();
  g_autoptr (NwRunLayout) layout = nw_run_layout_new (options);

  g_print ("%s, %u events: layout %.1f ms\n", title, nw_word_get_length (options->word),
           read_process_ms () - start);
  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    time_frames (layout, NULL, zooms[i]);
}

static void
time_export (const NwSubject *subject, NwFormat format)
{
  double start = read_process_ms ();
  NwFigureOptions options = NW_FIGURE_OPTIONS_DEFAULT;
  g_autoptr (GBytes) file = NULL;

  options.format = format;
  file = nw_export_figure (subject, &options, NULL, NULL, NULL);
  g_assert_nonnull (file);
  g_print ("  export as %s: %.0f ms, %.1f MB\n", nw_format_get_extension (format),
           read_process_ms () - start, (double) g_bytes_get_size (file) / 1e6);
}

/* Frames that can keep nothing of the one before, as while zooming or dragging a state. */
static void
time_repainting (const NwScene *scene, double scale)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (NwPaintCache) cache = nw_paint_cache_new ();
  NwPoint centre = nw_box_centre (nw_scene_get_bounds (scene));
  NwFrame frame = { { round (centre.x * scale - WIDTH / 2.0),
                      round (centre.y * scale - HEIGHT / 2.0) },
                    { WIDTH, HEIGHT },
                    scale,
                    1 };
  double start = read_process_ms ();

  for (guint i = 0; i < N_FRAMES; i++)
    {
      nw_paint_cache_invalidate (cache, NW_BOX_EVERYWHERE);
      nw_paint_cache_paint (cache, cr, scene, &frame, &(NwPaintOptions){ .is_for_screen = TRUE });
    }

  g_print ("  repainting at %3.0f%%: mean %5.1f ms\n", 100 * scale,
           (read_process_ms () - start) / N_FRAMES);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
time_diagram (GRand *rand)
{
  g_autoptr (NwSystem) system = nw_random_system (rand, 200, 400, TRUE);
  g_autoptr (NwSystem) placed = nw_system_place (system, NULL, NULL);
  g_autoptr (NwSystemLayout) layout = nw_system_layout_new (placed);
  g_autoptr (NwScene) scene = nw_system_figure_new (layout, NULL);

  g_print ("Random diagram, %u states, %u transitions\n", system->n_states, system->n_transitions);
  time_frames (NULL, scene, 1);
  time_frames (NULL, scene, 0.5);
  time_frames (NULL, scene, 0);
  time_repainting (scene, 1);
  time_repainting (scene, 0.5);
  time_repainting (scene, 0.2);
}

int
main (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  const NwQuery *query = nw_cases_get (spec, "long_run")->check.query;
  g_autoptr (NwResult) result = nw_check_run (query, NULL);
  NwSubject subject = { query->system, result->witness, result->transitions };
  g_autoptr (NwWord) random = nw_random_word (rand, result->length, 3, TRUE);

  time_run ("long_run", &(NwRunLayoutOptions){ subject.word, subject.system, subject.transitions,
                                               NW_RUN_PARTS_TIMELINE });
  time_export (&subject, NW_FORMAT_PDF);
  time_export (&subject, NW_FORMAT_SVG);
  time_run ("Random word", &(NwRunLayoutOptions){ .word = random, .parts = NW_RUN_PARTS_TIMELINE });
  time_diagram (rand);

  return 0;
}
