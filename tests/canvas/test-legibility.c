/* Whatever the places, a diagram can be read. Only the scene is looked at, and only by brute force.
 */

#include "figure/scene/nw-scene-private.h"
#include "figure/system/nw-system-figure.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

#define N_SAMPLES 120

/* A label without a leader is at most this far from its arrow. */
#define MAX_LABEL_DISTANCE 20.0

typedef struct
{
  NwBox label;
  GArray *samples; /* NwPoint, along the arrow */
  const NwPoint *leader;
} Arrow;

/* A state is all points within `radius` of `axis`. */
typedef struct
{
  NwBox axis;
  double radius;
} Disc;

typedef struct
{
  const NwSystemLayout *layout;
  Arrow *arrows;
  Disc *discs;
} Picture;

typedef struct
{
  guint touching;
  guint stray; /* labels that are not plainly their own arrow's */
  guint leaders;
} Faults;

static double
get_gap (NwBox a, NwBox b)
{
  return hypot (fmax (0, fmax (a.left - b.right, b.left - a.right)),
                fmax (0, fmax (a.top - b.bottom, b.top - a.bottom)));
}

static double
get_distance (NwBox box, const Arrow *arrow)
{
  double least = G_MAXDOUBLE;

  for (guint i = 0; i < arrow->samples->len; i++)
    least = fmin (least,
                  get_gap (box, nw_box_around (g_array_index (arrow->samples, NwPoint, i), 0, 0)));

  return least;
}

static void
note_item (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  Picture *self = user_data;
  const guint index = item->tag.index;

  if (item->tag.kind == NW_TAG_TRANSITION)
    {
      Arrow *arrow = &self->arrows[self->layout->edge_of[index]];

      arrow->label = nw_box_union (arrow->label, item->bounds);
    }
  else if (item->tag.kind == NW_TAG_LEADER && item->kind == NW_ITEM_POLYLINE)
    self->arrows[index].leader = points;
  else if (item->tag.kind == NW_TAG_STATE && item->kind != NW_ITEM_TEXT &&
           item->radius > self->discs[index].radius)
    self->discs[index] = (Disc){ nw_box_grow (item->bounds, -nw_box_height (item->bounds) / 2),
                                 nw_box_height (item->bounds) / 2 };
  else if (item->tag.kind == NW_TAG_EDGE)
    for (guint i = 0; i <= N_SAMPLES; i++)
      {
        const double t = (double) i / N_SAMPLES;
        const NwPoint sample = item->kind == NW_ITEM_CURVE
                                   ? nw_bezier_get_point (points, t)
                                   : nw_point_between (points[0], points[1], t);

        g_array_append_val (self->arrows[index].samples, sample);
      }
}

static gboolean
is_plainly_its_own (const Picture *self, const Arrow *arrow)
{
  const double own = get_distance (arrow->label, arrow);

  for (const Arrow *other = self->arrows; other < self->arrows + self->layout->n_edges; other++)
    if (other != arrow && get_distance (arrow->label, other) <= (arrow->leader != NULL ? 0 : own))
      return FALSE;

  if (arrow->leader == NULL)
    return own > 0 && own <= MAX_LABEL_DISTANCE;

  return get_distance (nw_box_around (arrow->leader[1], 0, 0), arrow) < 1 &&
         get_gap (nw_box_around (arrow->leader[0], 0, 0), arrow->label) < 6;
}

static Faults
count_faults (const NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  g_autoptr (NwScene) scene = nw_system_figure_new (layout, NULL);
  g_autofree Arrow *arrows = g_new0 (Arrow, layout->n_edges + 1);
  g_autofree Disc *discs = g_new0 (Disc, n_states + 1);
  Picture picture = { layout, arrows, discs };
  Faults faults = { 0 };

  for (guint i = 0; i < layout->n_edges; i++)
    arrows[i] = (Arrow){ NW_BOX_EMPTY, g_array_new (FALSE, FALSE, sizeof (NwPoint)) };
  nw_scene_foreach (scene, NW_BOX_EVERYWHERE, note_item, &picture);

  for (const Disc *disc = discs; disc < discs + n_states; disc++)
    {
      for (const Disc *other = discs; other < disc && disc->radius > 0; other++)
        faults.touching +=
            other->radius > 0 && get_gap (disc->axis, other->axis) <= disc->radius + other->radius;
      for (guint i = 0; i < layout->n_edges && disc->radius > 0; i++)
        faults.touching += get_gap (disc->axis, arrows[i].label) <= disc->radius;
    }

  for (guint i = 0; i < layout->n_edges; i++)
    {
      g_assert_false (nw_box_is_empty (arrows[i].label));
      for (guint j = 0; j < i; j++)
        faults.touching += (guint) nw_box_meets (arrows[i].label, arrows[j].label);
      faults.stray += !is_plainly_its_own (&picture, &arrows[i]);
      faults.leaders += arrows[i].leader != NULL;
    }

  for (guint i = 0; i < layout->n_edges; i++)
    g_array_unref (arrows[i].samples);

  return faults;
}

/* Some states have long names or are folded, and some arrows and labels were dragged. */
static NwSystem *
make_tight_system (GRand *rand, guint n_states, double side)
{
  g_autoptr (NwSystem) model =
      nw_random_system (rand, n_states, n_states + nw_random_below (rand, 2 * n_states), TRUE);
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < n_states; i++)
    {
      NwState state = model->states[i];
      g_autofree char *long_name = g_strconcat ("waiting_in_", state.name, NULL);

      if (nw_random_below (rand, 5) == 0)
        state.name = g_intern_string (long_name);
      state.is_folded = nw_random_below (rand, 2) == 0;
      nw_system_builder_add_state (builder, &state);
      nw_system_builder_place_state (builder, i, g_rand_double (rand) * side,
                                     g_rand_double (rand) * side);
    }

  for (guint i = 0; i < model->n_transitions; i++)
    {
      NwTransition transition = model->transitions[i];

      transition.is_bent = nw_random_below (rand, 6) == 0;
      transition.bend =
          g_rand_double_range (rand, -1, 1) * (transition.source == transition.target ? 180 : 1);
      transition.is_label_moved = nw_random_below (rand, 8) == 0;
      transition.label_offset.ahead = g_rand_double_range (rand, -60, 60);
      transition.label_offset.left = g_rand_double_range (rand, -60, 60);
      nw_system_builder_add_transition (builder, &transition);
    }

  nw_system_builder_set_initial (builder, 0);

  return nw_system_builder_build (builder);
}

static void
test_random_tight_places (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (18);
  guint n_hasty_touching = 0;
  guint n_hasty_stray = 0;

  for (guint round = 0; round < (g_test_thorough () ? 20000 : 400); round++)
    {
      const guint n_states = round % 100 == 99 ? 60 : 1 + round % 11;
      g_autoptr (NwSystem) system =
          make_tight_system (rand, n_states, sqrt (n_states) * 25 * (round % 7));
      g_autoptr (NwSystemLayout) layout = nw_system_layout_new (system);
      g_autoptr (NwSystemLayout) hasty = nw_system_layout_new_like (system, layout);
      Faults faults = count_faults (layout);

      if (faults.touching + faults.stray > 0)
        g_test_fail_printf ("round %u: %u touch, %u stray", round, faults.touching, faults.stray);

      faults = count_faults (hasty);
      n_hasty_touching += faults.touching;
      n_hasty_stray += faults.stray;
    }

  /* A hasty layout makes no promise, and shows that the faults can be seen. */
  g_assert_cmpuint (n_hasty_touching, >, 100);
  g_assert_cmpuint (n_hasty_stray, >, 100);
}

static NwSystemLayout *
lay_out (const char *body)
{
  g_autofree char *text = g_strconcat ("nestwork 2\nsystem s {\n", body, "\n}", NULL);
  g_autoptr (NwSpec) spec = nw_cases_parse (text);

  return nw_system_layout_new (nw_cases_get (spec, "s")->system);
}

static void
test_needs_no_leader (gconstpointer body)
{
  g_autoptr (NwSystemLayout) layout = lay_out (body);
  const Faults faults = count_faults (layout);

  g_assert_cmpuint (faults.touching + faults.stray + faults.leaders, ==, 0);
}

static void
test_moved_label (void)
{
  g_autoptr (NwSystemLayout) layout =
      lay_out ("state a at 0, 0  state b at 300, 0  state c at 0, 300\n"
               "a -> b pop1 label at 40, -15  a -> c pop2 label at 0, 90");
  const NwPoint near = nw_box_centre (nw_system_layout_get_label_box (layout, 0));
  const NwPoint far = nw_box_centre (nw_system_layout_get_label_box (layout, 1));

  g_assert_cmpfloat (nw_point_distance (near, NW_POINT (190, 15)), <, 0.1);
  g_assert_cmpfloat (nw_point_distance (far, NW_POINT (90, 150)), <, 0.1);
  g_assert_false (layout->edges[0].has_leader);
  g_assert_true (layout->edges[1].has_leader);
}

static void
append_text (const NwItem *item, const NwPoint *points, gpointer out)
{
  if (item->kind != NW_ITEM_TEXT || item->tag.kind == NW_TAG_STATE)
    return;

  for (guint i = 0; i < item->text->n_runs; i++)
    g_string_append (out, item->text->runs[i].run.string);
  g_string_append_c (out, '|');
}

static void
test_wording (void)
{
  static const char *const cases[][2] = {
    { "a -> b x: top(K); pop1  a -> b top(bot)  a -> b nop", "x: top(K)?; ↓1|top(⊥)?|nop|" },
    { "a -> b y: pop1  a -> b y: pop2  a -> b x: pop1", "x, y: ↓1|y: ↓2|" },
    { "a -> b d: nop  a -> b go: nop  a -> b b: nop  a -> b a: nop  a -> b c: nop  a -> b f: nop",
      "a–d, f, go|" },
    { "a -> b 7: nop  a -> b 8: nop  a -> b 9: nop  a -> b \":\": nop", "7, 8, 9, :|" },
    { "a -> b \" \": nop  a -> b \",\": nop  a -> b \"\u2800\": nop", "␣, “,”, ⟨U+2800⟩|" },
    { "state m folded  a -> m g: nop  m -> b o: nop  a -> b nop", "go|λ|" },
    { "state m folded  a -> m x: top(Z); push1(A)  m -> b push1(B)", "x , Z ; BAZ|" },
    { "state m folded  a -> m top(A); pop1  m -> b top(B); pop1", "λ , AB ; λ|" },
    { "state m folded  a -> m x: push2  m -> b pop1", "x: ↑2 · ↓1|" },
    { "state m folded  a -> m push1(A)  m -> b top(B)", "↑1A · top(B)?|" },
    { "state m at 200, 200 folded  final m  a -> m g: nop  m -> b o: nop", "g|o|" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *body =
          g_strconcat ("state a at 0, 0  state b at 400, 0\n", cases[i][0], NULL);
      g_autoptr (NwSystemLayout) layout = lay_out (body);
      g_autoptr (NwScene) scene = nw_system_figure_new (layout, NULL);
      g_autoptr (GString) text = g_string_new (NULL);

      nw_scene_foreach (scene, NW_BOX_EVERYWHERE, append_text, text);
      g_assert_cmpstr (text->str, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/legibility/random-tight-places", test_random_tight_places);
  g_test_add_data_func ("/legibility/short-arrows",
                        "state p at 60, 100  state q at 150, 100  state r at 240, 100\n"
                        "p -> p x: push1(K)  q -> q y: top(K); pop1\n"
                        "p -> q y: top(K); pop1  q -> r z: top(K); pop1",
                        test_needs_no_leader);
  g_test_add_data_func ("/legibility/overlapping-states",
                        "state \"door is closed\" at 80, 100  state \"door is open\" at 170, 100\n"
                        "\"door is closed\" -> \"door is open\" x: nop",
                        test_needs_no_leader);
  g_test_add_func ("/legibility/moved-label", test_moved_label);
  g_test_add_func ("/legibility/wording", test_wording);

  return g_test_run ();
}
