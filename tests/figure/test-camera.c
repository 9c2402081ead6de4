#include "app/scene/nw-camera.h"

static NwCamera
make_camera (double width, double min_scale)
{
  return (NwCamera){ .bounds = { -50, -100, width, 900 },
                     .min_scale = min_scale,
                     .align = { 0.5, 0.5 },
                     .size = { 600, 400 },
                     .zoom = 1,
                     .offset = { 500, 200 } };
}

/* The point of the figure at a pixel. */
static NwPoint
look (const NwCamera *camera, NwPoint pixel)
{
  NwViewport viewport = nw_camera_get_viewport (camera);

  return NW_POINT ((viewport.region.left + pixel.x / viewport.scale) / viewport.squeeze,
                   viewport.region.top + pixel.y / viewport.scale);
}

static gboolean
shows (const NwCamera *camera, NwBox box)
{
  NwPoint first = look (camera, NW_POINT (0, 0));
  NwPoint last = look (camera, camera->size);

  return first.x <= box.left && box.right <= last.x && first.y <= box.top && box.bottom <= last.y;
}

static void
test_zooming_keeps_the_point_under_the_pointer (void)
{
  static const double zooms[] = { 3, 1.5, 0.8, 0.5, 2 };
  const NwPoint pointer = { 120, 250 };
  NwCamera camera = make_camera (5000, 0.7);

  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    {
      NwPoint before = look (&camera, pointer);

      nw_camera_zoom_about (&camera, zooms[i], pointer);
      g_assert_cmpfloat (camera.zoom, ==, zooms[i]);
      g_assert_cmpfloat (nw_point_distance (before, look (&camera, pointer)), <, 2);
    }
}

static void
test_fitting (void)
{
  NwCamera camera = make_camera (5000, 0);

  nw_camera_fit (&camera, 0, 0);
  g_assert_true (shows (&camera, camera.bounds));
  g_assert_cmpfloat (camera.zoom * nw_box_width (camera.bounds), >, 550);
  g_assert_cmpfloat (nw_box_width (nw_camera_get_range (&camera)), ==, camera.size.x);

  nw_camera_fit (&camera, 0.5, 0);
  g_assert_cmpfloat (camera.zoom, ==, 0.5);
  g_assert_true (shows (&camera, NW_BOX (-50, -100, 0, 0)));
}

static void
test_what_cannot_fit_scrolls_one_way (void)
{
  NwCamera camera = make_camera (5000, 0);

  camera.fits_one_way = TRUE;
  nw_camera_fit (&camera, 0.2, 0);
  g_assert_true (shows (&camera, NW_BOX (-50, -100, 0, 900)));
  g_assert_cmpfloat (camera.zoom * nw_box_height (camera.bounds), >, 350);

  camera.size.y = 4000;
  nw_camera_fit (&camera, 0.2, 0);
  g_assert_cmpfloat (camera.zoom, ==, 1);
}

static void
test_a_long_figure_is_squeezed (void)
{
  NwCamera camera = make_camera (1e6, 0.3);

  nw_camera_fit (&camera, 0, 0);
  g_assert_true (shows (&camera, camera.bounds));
  g_assert_cmpfloat (nw_camera_get_scale (&camera), ==, 0.3);

  nw_camera_zoom_about (&camera, 1e-9, NW_POINT (0, 0));
  g_assert_cmpfloat (camera.zoom * 1e6, >, 550);
}

static void
test_revealing_moves_no_more_than_it_must (void)
{
  NwCamera camera = make_camera (5000, 0);

  nw_camera_reveal (&camera, NW_BOX (700, 300, 720, 320));
  g_assert_cmpfloat (nw_point_distance (camera.offset, NW_POINT (500, 200)), ==, 0);

  nw_camera_reveal (&camera, NW_BOX (3000, 300, 3020, 320));
  g_assert_true (shows (&camera, NW_BOX (2600, 200, 3020, 600)));
}

static void
test_revealing_keeps_a_fitted_figure_whole (void)
{
  NwCamera camera = make_camera (1000, 0);

  camera.is_unbounded = TRUE;
  nw_camera_fit (&camera, 0, 0);
  nw_camera_reveal (&camera, NW_BOX (960, 860, 1000, 900));
  g_assert_true (shows (&camera, camera.bounds));
}

static void
test_only_an_unbounded_view_leaves_the_figure (void)
{
  NwCamera camera = make_camera (5000, 0);

  nw_camera_move_to (&camera, NW_POINT (9000, -9000));
  g_assert_true (shows (&camera, NW_BOX (4500, -100, 5000, 200)));

  camera.is_unbounded = TRUE;
  nw_camera_move_to (&camera, NW_POINT (9000, -9000));
  g_assert_true (shows (&camera, NW_BOX (9000, -9000, 9600, -8600)));
  g_assert_true (nw_box_contains (nw_camera_get_range (&camera), camera.offset));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/camera/zooming-keeps-the-point-under-the-pointer",
                   test_zooming_keeps_the_point_under_the_pointer);
  g_test_add_func ("/camera/fitting", test_fitting);
  g_test_add_func ("/camera/what-cannot-fit-scrolls-one-way", test_what_cannot_fit_scrolls_one_way);
  g_test_add_func ("/camera/a-long-figure-is-squeezed", test_a_long_figure_is_squeezed);
  g_test_add_func ("/camera/revealing-moves-no-more-than-it-must",
                   test_revealing_moves_no_more_than_it_must);
  g_test_add_func ("/camera/revealing-keeps-a-fitted-figure-whole",
                   test_revealing_keeps_a_fitted_figure_whole);
  g_test_add_func ("/camera/only-an-unbounded-view-leaves-the-figure",
                   test_only_an_unbounded_view_leaves_the_figure);

  return g_test_run ();
}
