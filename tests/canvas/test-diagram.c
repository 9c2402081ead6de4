/* Edits of a diagram and its hints, without a window. */

#include <string.h>

#include "app/canvas/nw-diagram-edits.h"
#include "app/canvas/nw-hints.h"
#include "app/canvas/nw-snap.h"
#include "model/nw-vocabulary.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

static const char commented[] = "# Before.\n"
                                "system s {\n"
                                "  initial a  # Inside.\n"
                                "  final a\n"
                                "  a -> b  call: push2\n"
                                "  b -> c  push1(x)\n"
                                "  c -> a  top(x); collapse\n"
                                "}\n"
                                "# After.\n";

typedef struct
{
  NwDocument *document;
  NwDiagram *diagram;
} Fixture;

static const NwSystem *
settle (Fixture *fixture)
{
  while (nw_diagram_is_busy (fixture->diagram))
    g_main_context_iteration (NULL, TRUE);

  return nw_diagram_get_system (fixture->diagram);
}

static void
set_up (Fixture *fixture, gconstpointer text)
{
  fixture->document = nw_document_new ();
  nw_document_reset (fixture->document, text);
  fixture->diagram = nw_diagram_new (fixture->document);
  nw_diagram_set_name (fixture->diagram, "s");
  settle (fixture);
}

static void
tear_down (Fixture *fixture, gconstpointer text)
{
  g_assert_finalize_object (fixture->diagram);
  g_assert_finalize_object (fixture->document);
}

static void
select_state (Fixture *fixture, const char *name)
{
  g_autoptr (NwPart) part =
      nw_part_new_state (nw_system_find_state (settle (fixture), g_intern_string (name)));

  nw_diagram_select (fixture->diagram, part);
}

static void
assert_unmoved (const NwSystem *before, const NwSystem *after)
{
  for (guint i = 0; i < before->n_states; i++)
    {
      const guint state = nw_follow_state (i, before, after);

      g_assert_true (state == NW_NONE || (after->states[state].x == before->states[i].x &&
                                          after->states[state].y == before->states[i].y));
    }
}

static void
test_first_edit_moves_nothing (Fixture *fixture, gconstpointer text)
{
  g_autoptr (NwSystem) before = nw_system_ref (settle (fixture));

  g_autoptr (NwSystem) step = NULL;

  /* These leave the places unwritten. */
  nw_diagram_set_event (fixture->diagram, 0,
                        &(NwEvent){ .label = g_intern_string ("a_very_much_longer_label") }, NULL);
  select_state (fixture, "c");
  nw_diagram_set_final (fixture->diagram, TRUE);
  assert_unmoved (before, settle (fixture));
  step = nw_system_ref (settle (fixture));
  g_assert_true (nw_diagram_rename_state (
      fixture->diagram, nw_system_find_state (step, g_intern_string ("b")), " middle ", NULL));
  assert_unmoved (step, settle (fixture));
  g_assert_null (strstr (nw_document_get_text (fixture->document), " at "));
  g_assert_nonnull (strstr (nw_document_get_text (fixture->document), "middle -> c"));

  select_state (fixture, "middle");
  nw_diagram_delete (fixture->diagram);
  g_assert_cmpuint (settle (fixture)->n_states, ==, 2);
  assert_unmoved (before, settle (fixture));

  while (nw_document_can_undo (fixture->document))
    nw_document_undo (fixture->document);
  assert_unmoved (before, settle (fixture));
}

static void
test_read_only_on_error (Fixture *fixture, gconstpointer text)
{
  nw_document_apply (fixture->document, "system s { a -> }");
  g_assert_cmpuint (settle (fixture)->n_states, ==, 3);
  g_assert_false (nw_diagram_is_editable (fixture->diagram));

  nw_diagram_add_state (fixture->diagram, NW_POINT (0, 0));
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, "system s { a -> }");
}

static void
test_bad_names (Fixture *fixture, gconstpointer text)
{
  g_assert_false (nw_diagram_rename_state (fixture->diagram, 0, "b", NULL));
  g_assert_false (nw_diagram_rename_state (fixture->diagram, 0, "  ", NULL));
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, text);
}

static void
test_paste (Fixture *fixture, gconstpointer text)
{
  g_assert_false (nw_diagram_paste (fixture->diagram, "Dear reviewer,"));
  g_assert_false (nw_diagram_paste (fixture->diagram, ""));
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, text);

  g_assert_true (nw_diagram_paste (fixture->diagram, "initial a  a -> z  pop2"));
  g_assert_nonnull (strstr (nw_document_get_text (fixture->document), "a2 -> z"));
  g_assert_cmpstr (settle (fixture)->states[settle (fixture)->initial].name, ==, "a");
  g_assert_cmpuint (nw_part_get_size (nw_diagram_get_selection (fixture->diagram)), ==, 3);
}

static void
test_ends_while_placing (Fixture *fixture, gconstpointer text)
{
  nw_document_apply (fixture->document, "system s { a -> b nop  b -> c nop  c -> d nop }");
  g_assert_true (nw_diagram_is_busy (fixture->diagram));
  nw_diagram_hurry (fixture->diagram);
  g_assert_cmpuint (settle (fixture)->n_states, ==, 4);

  nw_document_apply (fixture->document, "system s { a -> b nop  b -> c nop }");
  nw_document_apply (fixture->document, "");
  g_assert_null (settle (fixture));
}

/* Makes one edit, and tells how many states and transitions it must leave. */
static void
edit_at_random (NwDiagram *diagram, GRand *rand, guint *n_states, guint *n_transitions)
{
  const NwSystem *system = nw_diagram_get_system (diagram);
  const guint state = *n_states > 0 ? nw_random_below (rand, *n_states) : NW_NONE;
  g_autoptr (NwPart) part = state != NW_NONE ? nw_part_new_state (state) : NULL;
  g_autoptr (NwSketch) sketch = nw_sketch_new (system);
  guint n_loops = 0;
  guint n_incident = 0;

  for (guint i = 0; i < system->n_transitions; i++)
    {
      n_loops += system->transitions[i].source == state && system->transitions[i].target == state;
      n_incident +=
          system->transitions[i].source == state || system->transitions[i].target == state;
    }

  nw_diagram_select (diagram, part);
  switch (state == NW_NONE ? 0 : nw_random_below (rand, 8))
    {
    case 0:
      nw_diagram_add_state (
          diagram, nw_diagram_find_room (diagram, NW_POINT (nw_random_below (rand, 600), 0)));
      ++*n_states;
      break;
    case 1:
      nw_diagram_delete (diagram);
      --*n_states;
      *n_transitions -= n_incident;
      break;
    case 2:
      nw_diagram_duplicate (diagram);
      ++*n_states;
      *n_transitions += n_loops;
      break;
    case 3:
      nw_diagram_set_final (diagram, !system->states[state].is_final);
      break;
    case 4:
      nw_diagram_set_initial (diagram, system->initial != state);
      break;
    default:
      nw_sketch_add_transition (sketch, state, nw_random_below (rand, *n_states),
                                &(NwEvent){ .operation = NW_OP_POP1 + nw_random_below (rand, 4) });
      nw_diagram_commit (diagram, sketch, NW_EDIT_PINS, NULL, NULL);
      ++*n_transitions;
    }
}

static void
test_random_edits (Fixture *fixture, gconstpointer text)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (GPtrArray) history = g_ptr_array_new_with_free_func (g_free);

  for (guint step = 0; step < 150; step++)
    {
      g_autoptr (NwSystem) before = nw_system_ref (settle (fixture));
      g_autoptr (NwSpec) reloaded = NULL;
      guint n_states = before->n_states;
      guint n_transitions = before->n_transitions;

      g_ptr_array_add (history, g_strdup (nw_document_get_text (fixture->document)));
      edit_at_random (fixture->diagram, rand, &n_states, &n_transitions);

      g_assert_cmpuint (settle (fixture)->n_states, ==, n_states);
      g_assert_cmpuint (settle (fixture)->n_transitions, ==, n_transitions);
      assert_unmoved (before, settle (fixture));

      reloaded = nw_cases_parse (nw_document_get_text (fixture->document));
      g_assert_true (
          nw_system_equal_but_for_layout (nw_cases_get (reloaded, "s")->system, settle (fixture)));
      g_assert_true (g_str_has_prefix (nw_spec_get_text (reloaded), "# Before.\n"));
      g_assert_true (g_str_has_suffix (nw_spec_get_text (reloaded), "# After.\n"));
    }

  for (guint step = history->len; step > 0; step--)
    {
      nw_document_undo (fixture->document);
      g_assert_cmpstr (nw_document_get_text (fixture->document), ==,
                       g_ptr_array_index (history, step - 1));
    }
}

static char *
list_hints (NwHints *hints)
{
  guint n_hints = 0;
  const NwHint *all = nw_hints_get_all (hints, &n_hints);
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < n_hints; i++)
    {
      g_autofree char *text = nw_hints_describe (hints, &all[i]);

      g_string_append_printf (list, "%s\n", text);
    }

  return g_string_free (list, FALSE);
}

static void
test_hints (Fixture *fixture, gconstpointer text)
{
  g_autoptr (NwHints) hints = nw_hints_new (fixture->diagram);
  g_autofree char *exact = NULL;
  g_autofree char *without_initial = NULL;

  /* The graph leads to every state, but the stack allows neither way out of b. */
  while (!nw_hints_get_unreachable (hints).states[2])
    g_main_context_iteration (NULL, TRUE);

  exact = list_hints (hints);
  g_assert_cmpstr (exact, ==,
                   "No state is final, so no run is accepted\n"
                   "No run reaches “c”\n"
                   "No run can take “pop2” from “b”: the stack never allows it\n"
                   "“top(y); pop1” tests for “y”, which is never pushed\n");

  nw_document_apply (fixture->document, "system s { final a  state a at 0, 0 }");
  without_initial = list_hints (hints);
  g_assert_cmpstr (without_initial, ==, "No state is initial, so there are no runs\n");
}

static void
test_snap (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("system s { state a at 3, 7  state b at 203, 107 }");
  g_autoptr (NwSystemLayout) layout = nw_system_layout_new (nw_cases_get (spec, "s")->system);
  const NwSnap corner = nw_snap (layout, NW_POINT (198, 11), NULL, 7);
  const NwSnap elsewhere = nw_snap (layout, NW_POINT (96, 53), NULL, 7);

  g_assert_true (corner.place.x == 203 && corner.place.y == 7);
  g_assert_true (corner.column_of == 1 && corner.row_of == 0);
  g_assert_true (elsewhere.place.x == 100 && elsewhere.place.y == 50);
  g_assert_true (elsewhere.column_of == NW_NONE && elsewhere.row_of == NW_NONE);
}

static void
test_completion (void)
{
  static const char *const cases[][2] = {
    { "c", "collapse|call: " },
    { "call: pu", "push1(|push2" },
    { "top(", "bot); |x); |\"a b\"); " },
    { "top(x); push1(", "x)|\"a b\")" },
    { "top(x); t", "" },
    { "pop1 ", "" },
  };
  g_autofree char *text = g_strconcat (commented, "word w = push1(\"a b\")", NULL);
  g_autoptr (NwSpec) spec = nw_cases_parse (text);
  g_autoptr (NwVocabulary) names = nw_vocabulary_collect (spec, nw_cases_get (spec, "s")->system);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      gsize start = 0;
      g_auto (GStrv) offers = nw_vocabulary_complete_event (names, cases[i][0], 9, &start);
      g_autofree char *joined = g_strjoinv ("|", offers);

      g_assert_cmpstr (joined, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

#define ADD(path, text, function) g_test_add (path, Fixture, text, set_up, function, tear_down)
  ADD ("/diagram/first-edit-moves-nothing", commented, test_first_edit_moves_nothing);
  ADD ("/diagram/read-only-on-error", commented, test_read_only_on_error);
  ADD ("/diagram/bad-names", commented, test_bad_names);
  ADD ("/diagram/paste", commented, test_paste);
  ADD ("/diagram/ends-while-placing", commented, test_ends_while_placing);
  ADD ("/diagram/random-edits", commented, test_random_edits);
  ADD ("/diagram/hints",
       "system s { initial a  a -> b push1(x)  b -> c pop2  b -> c top(y); pop1  c -> a nop }",
       test_hints);
  g_test_add_func ("/diagram/snap", test_snap);
  g_test_add_func ("/diagram/completion", test_completion);

  return g_test_run ();
}
