/* The diagrams of systems, judged by plain geometry. See also test-legibility.c. */

#include "figure/system/nw-placement.h"
#include "figure/system/nw-system-figure.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

#define N_SAMPLES 200

static NwSystemLayout *
lay_out (const char *body)
{
  g_autofree char *text = g_strconcat ("system s {\n", body, "\n}", NULL);
  g_autoptr (NwSpec) spec = nw_cases_parse (text);

  return nw_system_layout_new (nw_cases_get (spec, "s")->system);
}

static NwPoint
get_middle (const NwEdge *edge)
{
  return nw_bezier_get_point (edge->curve, 0.5);
}

static gboolean
curve_enters_box (const NwEdge *edge, NwBox box)
{
  for (guint i = 0; i <= N_SAMPLES; i++)
    if (nw_box_contains (box, nw_bezier_get_point (edge->curve, (double) i / N_SAMPLES)))
      return TRUE;

  return FALSE;
}

/* The boxes of the states, then those of the labels. */
static GArray *
list_boxes (const NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (NwBox));

  for (guint i = 0; i < n_states + layout->n_edges; i++)
    {
      const NwBox box = i < n_states ? nw_state_shape_get_box (&layout->states[i])
                                     : layout->edges[i - n_states].label.box;

      g_array_append_val (boxes, box);
    }

  return boxes;
}

typedef struct
{
  guint struck_states; /* by an arrow between other states */
  guint struck_labels;
} Faults;

static Faults
count_faults (const NwSystemLayout *layout)
{
  g_autoptr (GArray) boxes = list_boxes (layout);
  Faults faults = { 0 };

  for (guint i = 0; i < boxes->len; i++)
    {
      const NwBox box = g_array_index (boxes, NwBox, i);

      for (const NwEdge *edge = layout->edges; edge < layout->edges + layout->n_edges; edge++)
        if (i >= layout->system->n_states)
          faults.struck_labels += (guint) curve_enters_box (edge, box);
        else if (edge->source != i && edge->target != i)
          faults.struck_states += (guint) curve_enters_box (edge, box);
    }

  return faults;
}

static void
assert_clean (const NwSystemLayout *layout)
{
  const Faults faults = count_faults (layout);

  g_assert_cmpuint (faults.struck_states, ==, 0);
  g_assert_cmpuint (faults.struck_labels, ==, 0);
  for (guint i = 0; i < layout->n_edges; i++)
    g_assert_false (layout->edges[i].has_leader);
}

static void
test_examples (gconstpointer file_name)
{
  g_autoptr (NwSpec) spec = nw_cases_load (file_name);
  guint n_systems = 0;

  for (guint i = 0; i < 2 * nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i / 2);
      g_autoptr (NwSystem) placed = NULL;
      g_autoptr (NwSystemLayout) layout = NULL;

      if (declaration->system == NULL)
        continue;

      g_test_message ("%s, %s Graphviz", declaration->name, i % 2 == 0 ? "with" : "without");
      placed = i % 2 == 0 ? nw_system_place (declaration->system, NULL, NULL)
                          : nw_system_place_plainly (declaration->system, NULL, NULL);
      layout = nw_system_layout_new (placed);
      assert_clean (layout);
      n_systems++;
    }

  g_assert_cmpuint (n_systems, >=, 4);
}

static void
test_random_systems (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_leaders = 0;

  for (guint round = 0; round < 40; round++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 2 + round % 5, 4 + round % 7, TRUE);
      g_autoptr (NwSystem) placed = nw_system_place_plainly (system, NULL, NULL);
      g_autoptr (NwSystemLayout) layout = nw_system_layout_new (placed);
      const Faults faults = count_faults (layout);

      g_assert_cmpuint (faults.struck_states, ==, 0);
      g_assert_cmpuint (faults.struck_labels, ==, 0);
      for (guint i = 0; i < layout->n_edges; i++)
        n_leaders += layout->edges[i].has_leader ? 1 : 0;
    }

  g_assert_cmpuint (n_leaders, <=, 2);
}

static void
test_faults_are_seen (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("state a at 0, 0  state b at 150, 0  state d at 300, 0\n"
               "a -> d nop bend 0");

  g_assert_cmpuint (count_faults (layout).struck_states, ==, 1);
}

static void
test_parallel_and_opposite (void)
{
  g_autoptr (NwSystemLayout) layout = lay_out ("state a at 0, 0  state b at 200, 0\n"
                                               "a -> b push2  b -> a pop2  a -> b call: push1(x)");

  g_assert_cmpuint (layout->n_edges, ==, 2);
  g_assert_cmpuint (layout->edge_of[0], ==, layout->edge_of[2]);
  g_assert_cmpfloat (nw_system_layout_get_label_box (layout, 0).bottom, <=,
                     nw_system_layout_get_label_box (layout, 2).top);
  g_assert_cmpfloat (get_middle (&layout->edges[0]).y, <, -10);
  g_assert_cmpfloat (get_middle (&layout->edges[1]).y, >, 10);
  assert_clean (layout);
}

static void
test_detour (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("state a at 0, 0  state b at 120, 0  state c at 240, 0  state d at 360, 0\n"
               "a -> b nop  b -> c nop  c -> d nop  d -> a pop1");

  g_assert_cmpfloat (layout->edges[0].bend, ==, 0);
  assert_clean (layout);
}

static void
test_loop_takes_free_side (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("initial a  state a at 0, 0  state up at 0, -120  state down at 0, 120\n"
               "a -> a pop1  a -> up nop  a -> down nop");

  g_assert_cmpfloat (get_middle (&layout->edges[0]).x, >, 30);
  g_assert_cmpfloat (layout->initial_mark[0].x, <, -30);
  assert_clean (layout);
}

static void
test_loop_avoids_a_narrow_gap (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("state a at 0, 0  state b at -110, -130  state c at 120, -130\n"
               "a -> a pop1  a -> b nop  c -> a nop");

  g_assert_cmpfloat (get_middle (&layout->edges[0]).y, >, 30);
}

static void
test_given_bends (void)
{
  g_autoptr (NwSystemLayout) layout = lay_out ("state a at 0, 0  state b at 200, 0\n"
                                               "a -> a nop bend 270  a -> b nop bend 0.5");

  g_assert_cmpfloat (fabs (get_middle (&layout->edges[0]).x), <, 0.1);
  g_assert_cmpfloat (get_middle (&layout->edges[0]).y, >, 30);
  g_assert_cmpfloat (fabs (get_middle (&layout->edges[1]).y + 50), <, 0.1);
  g_assert_cmpfloat (
      fabs (nw_bend_through (NW_POINT (0, 0), NW_POINT (200, 0), get_middle (&layout->edges[1])) -
            0.5),
      <, 0.01);
}

static void
test_long_name (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("state waiting_for_the_second_handler at 0, 0  state b at 300, 10\n"
               "b -> waiting_for_the_second_handler nop");
  g_autoptr (NwText) name = nw_text_new_with (NW_FACE_NAME, layout->system->states[0].name);
  const NwBox box = nw_text_measure (name, NW_POINT (0, 0), NULL);

  g_assert_cmpfloat (
      nw_state_shape_get_distance (&layout->states[0], NW_POINT (box.right, box.top)), <, 0);
  g_assert_cmpfloat (
      fabs (nw_state_shape_get_distance (&layout->states[0], layout->edges[0].curve[3])), <, 0.1);
}

static void
test_many_parallel (void)
{
  g_autoptr (GString) body = g_string_new ("state a at 0, 0\n");
  g_autoptr (NwSystemLayout) layout = NULL;

  for (guint i = 0; i < 1000; i++)
    g_string_append_printf (body, "a -> a push1(s%u)\n", i);
  layout = lay_out (body->str);

  g_assert_cmpfloat (nw_box_height (layout->bounds), <, 500);
  g_assert_true (nw_box_contains (layout->edges[0].label.box,
                                  nw_box_centre (nw_system_layout_get_label_box (layout, 999))));
}

static void
test_degenerate_places (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("initial a  state a at 0, 0  state b at 0, 0  state c at 900000, -900000\n"
               "a -> b nop  b -> a nop bend 900000  a -> c nop  c -> c nop bend -900000");
  g_autoptr (NwScene) scene = nw_system_figure_new (layout, NULL);

  g_assert_true (isfinite (nw_box_width (nw_scene_get_bounds (scene))));
  for (guint i = 0; i < layout->n_edges; i++)
    g_assert_true (isfinite (layout->edges[i].label.box.left + get_middle (&layout->edges[i]).y));
}

static void
test_hasty_layout_repeats_its_model (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  g_autoptr (NwSystem) placed =
      nw_system_place_plainly (nw_cases_get (spec, "exceptions")->system, NULL, NULL);
  g_autoptr (NwSystemLayout) model = nw_system_layout_new (placed);
  g_autoptr (NwSystemLayout) hasty = nw_system_layout_new_like (placed, model);

  g_assert_cmpfloat (nw_point_distance (hasty->initial_mark[0], model->initial_mark[0]), <, 1e-6);
  for (guint i = 0; i < model->n_edges; i++)
    {
      g_assert_cmpfloat (hasty->edges[i].bend, ==, model->edges[i].bend);
      g_assert_cmpfloat (nw_point_distance (nw_box_centre (hasty->edges[i].label.box),
                                            nw_box_centre (model->edges[i].label.box)),
                         <, 1e-6);
    }
}

static void
test_hasty_layout_follows_edits (void)
{
  static const char *const edits[] = {
    "state a at 0, 50  state b at 300, 0  state c at 600, 0  a -> b x: pop1  b -> c pop2",
    "state a at 0, 0  state b at 300, 0  state c at 600, 0  a -> b longer: pop1  b -> c pop2",
    "state c at 600, 0  state b at 300, 0  state a at 0, 0  a -> b x: pop1  b -> c pop2",
    "state a at 0, 0  state b folded  state c at 600, 0  a -> b x: pop1  b -> c pop2",
  };
  g_autoptr (NwSystemLayout) model = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      g_autofree char *text = g_strconcat ("nestwork 2\nsystem s {", edits[i], "}", NULL);
      g_autoptr (NwSpec) spec = nw_cases_parse (text);
      g_autoptr (NwSystemLayout) careful = nw_system_layout_new (nw_cases_get (spec, "s")->system);
      g_autoptr (NwSystemLayout) hasty = NULL;

      if (model == NULL)
        model = nw_system_layout_ref (careful);
      hasty = nw_system_layout_new_like (careful->system, model);
      g_assert_cmpint (hasty->edges[0].text == model->edges[0].text, ==, i == 0);
      for (guint j = 0; j < careful->system->n_transitions; j++)
        g_assert_cmpfloat (fabs (nw_box_width (nw_system_layout_get_label_box (hasty, j)) -
                                 nw_box_width (nw_system_layout_get_label_box (careful, j))),
                           <, 1e-6);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_data_func ("/system-layout/paper", "paper.nest", test_examples);
  g_test_add_data_func ("/system-layout/programs", "programs.nest", test_examples);
  g_test_add_func ("/system-layout/random", test_random_systems);
  g_test_add_func ("/system-layout/faults-are-seen", test_faults_are_seen);
  g_test_add_func ("/system-layout/parallel-and-opposite", test_parallel_and_opposite);
  g_test_add_func ("/system-layout/detour", test_detour);
  g_test_add_func ("/system-layout/hasty-layout-follows-edits", test_hasty_layout_follows_edits);
  g_test_add_func ("/system-layout/loop-takes-free-side", test_loop_takes_free_side);
  g_test_add_func ("/system-layout/loop-avoids-a-narrow-gap", test_loop_avoids_a_narrow_gap);
  g_test_add_func ("/system-layout/given-bends", test_given_bends);
  g_test_add_func ("/system-layout/long-name", test_long_name);
  g_test_add_func ("/system-layout/many-parallel", test_many_parallel);
  g_test_add_func ("/system-layout/degenerate-places", test_degenerate_places);
  g_test_add_func ("/system-layout/hasty", test_hasty_layout_repeats_its_model);

  return g_test_run ();
}
