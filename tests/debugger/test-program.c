/* A program's run as the debugger walks it. */

#include "logic/nw-call-stack.h"
#include "model/trace/nw-motion.h"
#include "model/trace/nw-origins.h"
#include "model/trace/nw-program-simulator.h"
#include "support/nw-cases.h"
#include "syntax/program/nw-names-in-sight.h"

static const char *const TEXT = "program p {\n"
                                "  var g: u2\n"
                                "  proc main() {\n"
                                "    var wide: i8[2] = *\n"
                                "    twice(fun () { bump(g) })\n"
                                "    if * { emit left } else { emit right }\n"
                                "  }\n"
                                "  proc twice(f: proc()) { f()  f() }\n"
                                "  proc bump(inout n: u2) { n = n + 1 }\n"
                                "}";

static NwRun *
choose (const NwRun *run, guint index, const char *answer)
{
  const guint time = nw_word_get_length (run->word);
  g_autoptr (GArray) options = nw_program_simulator_list_options (run, time);
  NwProgramOption *option = &g_array_index (options, NwProgramOption, index);

  g_assert_cmpuint (index, <, options->len);
  g_assert_true (answer == NULL || nw_program_option_answer (option, answer));

  return nw_program_simulator_choose (run, time, option);
}

static NwRun *
run_to_the_branch (const NwSpec *spec)
{
  const NwDeclaration *program = nw_cases_get (spec, "p");
  g_autoptr (NwRun) empty = nw_program_simulator_start (program->name, program->program);
  g_autoptr (NwRun) started = choose (empty, 0, NULL);

  return choose (started, 0, "[-128, 7]");
}

static void
assert_step (const NwRun *run, guint position, const char *wanted)
{
  g_autofree char *step = nw_event_describe_step (nw_word_get_event (run->word, position));

  g_assert_cmpstr (step, ==, wanted);
}

static void
test_simulator (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (TEXT);
  g_autoptr (NwRun) run = run_to_the_branch (spec);
  const guint length = nw_word_get_length (run->word);
  g_autoptr (NwRun) ended = choose (run, 1, NULL);
  g_autoptr (NwRun) back = nw_program_simulator_take_back (ended, length + 2);
  g_autoptr (NwRun) walk = nw_program_simulator_walk (run, 0, 1000, 1);
  g_autoptr (GArray) question = nw_program_simulator_list_options (run, 1);
  g_autoptr (GArray) nothing = nw_program_simulator_list_options (ended, length + 2);

  assert_step (run, 1, "assign wide = [-128, 7]");
  assert_step (run, length - 1, "ret twice");
  assert_step (ended, length, "right");
  g_assert_cmpuint (nothing->len, ==, 0);
  g_assert_cmpuint (nw_word_get_length (back->word), ==, length);
  assert_step (back, 1, "assign wide = [-128, 7]");
  assert_step (walk, length + 1, "ret main");

  g_assert_false (
      nw_program_option_answer (&g_array_index (question, NwProgramOption, 0), "128, 0"));
  g_assert_false (nw_program_option_answer (&g_array_index (question, NwProgramOption, 0), "1"));
}

static void
test_motions (void)
{
  static const struct
  {
    NwMotion motion;
    const char *step;
  } moves[] = {
    { NW_MOTION_OVER1, "call main()" },     { NW_MOTION_OVER1, "assign wide = [-128, 7]" },
    { NW_MOTION_FORWARD, "call twice(f)" }, { NW_MOTION_FORWARD, "call fun()" },
    { NW_MOTION_BACK, "call twice(f)" },    { NW_MOTION_OVER1, "ret twice" },
    { NW_MOTION_BACK, "ret fun" },          { NW_MOTION_ALONG_ARC, "call fun()" },
    { NW_MOTION_FORWARD, "call bump(1)" },  { NW_MOTION_OUT1, "ret bump" },
    { NW_MOTION_OUT1, "ret fun" },
  };
  g_autoptr (NwSpec) spec = nw_cases_parse (TEXT);
  g_autoptr (NwRun) run = run_to_the_branch (spec);
  guint cursor = NW_NONE;

  for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
    {
      cursor = nw_motion_apply_to_steps (moves[i].motion, run->word, cursor);
      assert_step (run, cursor, moves[i].step);
    }
}

static guint
find_line (const NwOrigins *origins, const char *start, guint cursor)
{
  const guint offset = (guint) (strstr (TEXT, start) - TEXT);

  return nw_origins_find_next (
      origins, (NwSpan){ offset, offset + (guint) strcspn (TEXT + offset, "\n") }, cursor, TRUE);
}

static void
test_call_stack (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (TEXT);
  g_autoptr (NwRun) run = run_to_the_branch (spec);
  g_autoptr (NwCallStacks) stacks = nw_call_stacks_new (run->word);
  const NwOrigins origins = nw_origins_find (run, spec);
  const guint first = find_line (&origins, "n = n + 1", NW_NONE);
  const NwVariable *global = nw_procedure_get_variable (run->program->globals, 0);
  guint entry = nw_call_stacks_get_entry (stacks, first);

  assert_step (run, first, "assign n = 1");
  g_assert_cmpuint (find_line (&origins, "emit left", first), ==, NW_NONE);

  /* The callback was supplied by main, but is called by twice. */
  for (const char *const *caller = (const char *[]){ "fun", "twice", "main", NULL };
       *caller != NULL; caller++)
    {
      g_assert_cmpstr (
          nw_procedure_get_title (nw_call_stacks_get_call_site (stacks, entry)->procedure), ==,
          *caller);
      entry = nw_call_stacks_get_caller (stacks, entry);
    }
  g_assert_cmpuint (entry, ==, 0);

  /* An `inout` argument changes only after the return. */
  g_assert_false (nw_call_stacks_has_changed (stacks, first + 1, global));
  g_assert_true (nw_call_stacks_has_changed (stacks, first + 2, global));
}

static char *
list_variables_at (const char *place)
{
  g_autoptr (GArray) names =
      nw_list_names_in_sight (TEXT, (guint) (strstr (TEXT, place) - TEXT) + 1);
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < names->len; i++)
    if (g_array_index (names, NwNameInSight, i).kind == NW_NAME_VARIABLE)
      g_string_append_printf (list, "%s ", g_array_index (names, NwNameInSight, i).name);

  return g_string_free (list, FALSE);
}

static void
test_names_in_sight (void)
{
  static const char *const cases[][2] = {
    { "twice(fun", "wide g " },
    { "f()  f()", "f g " },
    { "n + 1", "n g " },
    { "wide:", "" },
    { "p {", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *list = list_variables_at (cases[i][0]);

      g_assert_cmpstr (list, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/program/simulator", test_simulator);
  g_test_add_func ("/program/motions", test_motions);
  g_test_add_func ("/program/call-stack", test_call_stack);
  g_test_add_func ("/program/names-in-sight", test_names_in_sight);

  return g_test_run ();
}
