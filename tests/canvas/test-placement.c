/* Automatic placement, with the real Graphviz and with scripts that stand in for a broken one. */

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

#include "figure/system/nw-graphviz.h"
#include "figure/system/nw-placement.h"
#include "support/nw-cases.h"

static const char document[] = "system s {\n"
                               "  initial \"first\\\"]; x\"  final \"<b>&\"\n"
                               "  \"first\\\"]; x\" -> \"<b>&\"  \"secret label\": push1(secret)\n"
                               "  \"<b>&\" -> third  pop1\n"
                               "  third -> third  push2\n"
                               "}";

/* Notes its process id beside itself, and then never answers. */
static const char hanging[] = "echo $$ > \"$0.note\"; exec /bin/sleep 1000";

typedef struct
{
  char *old_path;
  char *folder;
  char *program;
  char *note;
  NwSpec *spec;
  const NwSystem *system;
  GCancellable *cancellable;
} Fixture;

/* The search path is one folder, with a `dot` that runs @script; or without one, for NULL. */
static void
set_up (Fixture *fixture, gconstpointer script)
{
  fixture->old_path = g_strdup (g_getenv ("PATH"));
  fixture->folder = g_dir_make_tmp ("nestwork-test-XXXXXX", NULL);
  fixture->program = g_build_filename (fixture->folder, "dot", NULL);
  fixture->note = g_strconcat (fixture->program, ".note", NULL);
  fixture->spec = nw_cases_parse (document);
  fixture->system = nw_cases_get (fixture->spec, "s")->system;
  fixture->cancellable = g_cancellable_new ();
  g_setenv ("PATH", fixture->folder, TRUE);

  if (script != NULL)
    {
      g_autofree char *text = g_strconcat ("#!/bin/sh\n", script, "\n", NULL);

      g_assert_true (g_file_set_contents_full (fixture->program, text, -1, G_FILE_SET_CONTENTS_NONE,
                                               0700, NULL));
    }
}

static void
tear_down (Fixture *fixture, gconstpointer script)
{
  g_setenv ("PATH", fixture->old_path, TRUE);
  g_unlink (fixture->program);
  g_unlink (fixture->note);
  g_assert_cmpint (g_rmdir (fixture->folder), ==, 0);
  g_free (fixture->old_path);
  g_free (fixture->folder);
  g_free (fixture->program);
  g_free (fixture->note);
  nw_spec_unref (fixture->spec);
  g_object_unref (fixture->cancellable);
}

static void
assert_placed_apart (const NwSystem *placed, const NwSystem *system)
{
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (placed);

  g_assert_true (nw_system_is_placed (placed));
  g_assert_true (nw_system_equal_but_for_layout (placed, system));

  for (guint i = 0; i < system->n_states; i++)
    {
      const NwState *state = &system->states[i];

      g_assert_true (placed->states[i].name == state->name);
      g_assert_true (!state->is_placed ||
                     (placed->states[i].x == state->x && placed->states[i].y == state->y));
      for (guint j = 0; j < i; j++)
        g_assert_false (nw_box_meets (nw_state_shape_get_box (&layout->states[i]),
                                      nw_state_shape_get_box (&layout->states[j])));
    }
}

static void
test_falls_back (Fixture *fixture, gconstpointer script)
{
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (fixture->system);
  g_autoptr (NwSystem) placed = NULL;
  g_autoptr (GError) error = NULL;

  g_assert_false (nw_graphviz_place (layout, NW_ENGINE_DOT, 60000, NULL, &error));
  g_assert_nonnull (error);
  g_clear_error (&error);

  placed = nw_system_place (fixture->system, NULL, &error);
  g_assert_no_error (error);
  assert_placed_apart (placed, fixture->system);
}

static void
test_takes_a_layout_despite_a_failure (Fixture *fixture, gconstpointer script)
{
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (fixture->system);
  g_autoptr (GError) error = NULL;

  nw_graphviz_place (layout, NW_ENGINE_SFDP, 60000, NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpfloat (layout->states[2].centre.x, ==, 2 * 72);
}

static void
test_tells_no_names (Fixture *fixture, gconstpointer script)
{
  g_autoptr (NwSystem) placed = nw_system_place (fixture->system, NULL, NULL);
  g_autofree char *input = NULL;

  g_assert_true (g_file_get_contents (fixture->note, &input, NULL, NULL));
  g_assert_nonnull (strstr (input, "n1 -> n2"));
  g_assert_false (g_regex_match_simple ("first|third|secret|<b>", input, 0, 0));
}

static pid_t
wait_for_process_id (const Fixture *fixture)
{
  for (;; g_usleep (1000))
    {
      g_autofree char *text = NULL;

      if (g_file_get_contents (fixture->note, &text, NULL, NULL) && g_str_has_suffix (text, "\n"))
        return (pid_t) g_ascii_strtoll (text, NULL, 10);
    }
}

static gpointer
cancel_once_running (gpointer data)
{
  Fixture *fixture = data;

  wait_for_process_id (fixture);
  g_cancellable_cancel (fixture->cancellable);

  return NULL;
}

static void
test_cancelled (Fixture *fixture, gconstpointer script)
{
  GThread *canceller = g_thread_new ("canceller", cancel_once_running, fixture);
  g_autoptr (GError) error = NULL;
  g_autoptr (NwSystem) placed = nw_system_place (fixture->system, fixture->cancellable, &error);

  g_thread_join (canceller);
  g_assert_null (placed);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  /* Signal 0 only asks whether the process is still there. */
  g_assert_cmpint (kill (wait_for_process_id (fixture), 0), ==, -1);
}

static void
test_time_limit (Fixture *fixture, gconstpointer script)
{
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (fixture->system);
  g_autoptr (GError) error = NULL;

  g_assert_false (nw_graphviz_place (layout, NW_ENGINE_NEATO, 50, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT);
}

static void
test_each_engine (void)
{
  g_autofree char *program = g_find_program_in_path ("dot");
  g_autoptr (NwSpec) spec = nw_cases_parse (document);

  if (program == NULL && g_getenv ("CI") == NULL)
    {
      g_test_skip ("Graphviz is not installed");
      return;
    }

  for (NwEngine engine = NW_ENGINE_DOT; engine <= NW_ENGINE_SFDP; engine++)
    {
      g_autoptr (NwSystemLayout) layout =
          nw_system_layout_measure (nw_cases_get (spec, "s")->system);
      g_autoptr (GError) error = NULL;

      nw_graphviz_place (layout, engine, 60000, NULL, &error);
      g_assert_no_error (error);
      g_assert_cmpfloat (nw_point_distance (layout->states[0].centre, layout->states[2].centre), >,
                         0);
    }
}

/* A tree with some loose states, of which every @placed_every th has a place. */
static NwSystem *
make_system (guint n_states, guint placed_every)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < n_states; i++)
    {
      g_autofree char *name = g_strdup_printf ("state_%u", i);

      nw_system_builder_ensure_state (builder, g_intern_string (name));
      if (i % placed_every == placed_every - 1)
        nw_system_builder_place_state (builder, i, 1000.5 + 70.0 * i, -333.0 * (i % 3));
      if (i % 7 != 0)
        nw_system_builder_add_transition (builder, &(NwTransition){ i / 4, i });
    }

  return nw_system_builder_build (builder);
}

static void
test_sizes_and_given_places (void)
{
  static const guint sizes[] = { 0, 1, 2, 9, 70, 700 };
  static const guint placed_every[] = { 2, 9, 1000 };

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    for (guint j = 0; j < G_N_ELEMENTS (placed_every); j++)
      {
        g_autoptr (NwSystem) system = make_system (sizes[i], placed_every[j]);
        g_autoptr (NwSystem) placed = nw_system_place (system, NULL, NULL);
        g_autoptr (NwSystem) plain = nw_system_place_plainly (system, NULL, NULL);

        assert_placed_apart (placed, system);
        assert_placed_apart (plain, system);
      }
}

static void
test_new_state_joins_its_neighbour (void)
{
  g_autoptr (NwSpec) spec =
      nw_cases_parse ("system s { state a at 0, 0  state b at 2000, 0  b -> c nop }");
  g_autoptr (NwSystem) placed = nw_system_place (nw_cases_get (spec, "s")->system, NULL, NULL);

  g_assert_cmpfloat (hypot (placed->states[2].x - 2000, placed->states[2].y), <, 250);
}

int
main (int argc, char **argv)
{
  static const char *const faults[][2] = {
    { "/placement/graphviz/missing", NULL },
    { "/placement/graphviz/failing", "exit 1" },
    { "/placement/graphviz/silent", "exit 0" },
    { "/placement/graphviz/incomplete",
      "echo 'node n0 1 1'; echo 'node n0 2 2'; echo 'node n1 3 3'" },
    { "/placement/graphviz/unknown-node", "echo 'node n7 1 1'" },
    { "/placement/graphviz/no-numbers", "for n in 0 1 2; do echo \"node n$n nan 1\"; done" },
  };

  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    g_test_add (faults[i][0], Fixture, faults[i][1], set_up, test_falls_back, tear_down);
  g_test_add ("/placement/graphviz/without-gts", Fixture,
              "for n in 0 1 2; do echo \"node n$n $n 1\"; done; echo stop; exit 1", set_up,
              test_takes_a_layout_despite_a_failure, tear_down);
  g_test_add ("/placement/graphviz/no-names", Fixture, "/bin/cat >> \"$0.note\"", set_up,
              test_tells_no_names, tear_down);
  g_test_add ("/placement/graphviz/cancelled", Fixture, hanging, set_up, test_cancelled, tear_down);
  g_test_add ("/placement/graphviz/time-limit", Fixture, hanging, set_up, test_time_limit,
              tear_down);
  g_test_add_func ("/placement/graphviz/each-engine", test_each_engine);
  g_test_add_func ("/placement/sizes-and-given-places", test_sizes_and_given_places);
  g_test_add_func ("/placement/new-state", test_new_state_joins_its_neighbour);

  return g_test_run ();
}
