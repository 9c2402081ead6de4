/* Questions about all runs that no search of runs could answer, and the limits. */

#include "checker/unbounded/nw-letters.h"
#include "checker/unbounded/nw-strategies.h"
#include "checker/unbounded/nw-system-machine.h"
#include "checker/unbounded/nw-unbounded.h"
#include "import/imports.h"
#include "import/scheme-families.h"

static NwSystem *
read_system (const char *text)
{
  return import_system (NULL, text, NW_ACCEPT_BY_FINAL_STATE);
}

static NwSystem *
read_tower (guint height, guint modulus, guint rejected)
{
  g_autofree char *text = make_tower (height, modulus, rejected);

  return read_system (text);
}

/* 0 if there is no accepting run. */
static guint64
measure (const NwSystem *system)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (GArray) transitions = NULL;
  guint64 length = 0;
  const gboolean is_found = nw_unbounded_find_run (system, budget, &length, &transitions);

  g_assert_false (nw_budget_is_exhausted (budget));
  g_assert_true ((transitions != NULL) == (is_found && length <= NW_MAX_WITNESS_LENGTH));
  return is_found ? length : 0;
}

/* 2^2^height is 1 modulo 3, from height 1 on. */
static void
test_towers (void)
{
  for (guint height = 1; height <= 8; height++)
    for (guint rejected = 0; rejected < 3; rejected++)
      {
        g_autoptr (NwSystem) system = read_tower (height, 3, rejected);
        const guint64 length = measure (system);

        if (rejected != 1)
          g_assert_cmpuint (length, ==, 0);
        else if (height < 6)
          g_assert_cmpuint (length, >, G_GUINT64_CONSTANT (1) << (1U << height));
        else
          g_assert_cmpuint (length, ==, G_MAXUINT64);
      }
}

/* Each level calls the next one twice, so its runs have 2^(depth + 2) - 4 events. */
static void
test_exact_length (void)
{
  const guint depth = 45;
  g_autoptr (GString) text = g_string_new ("system main { initial in0 final out0\n");
  g_autoptr (NwSystem) system = NULL;

  for (guint i = 0; i < depth; i++)
    {
      g_autofree char *out = g_strdup_printf (i + 1 < depth ? "out%u" : "in%u", i + 1);

      g_string_append_printf (text, "in%u -> in%u push1(a) %s -> half%u top(a); pop1\n", i, i + 1,
                              out, i);
      g_string_append_printf (text, "half%u -> in%u push1(b) %s -> out%u top(b); pop1\n", i, i + 1,
                              out, i);
    }

  system = read_system (g_string_append (text, "}")->str);
  g_assert_cmpuint (measure (system), ==, (G_GUINT64_CONSTANT (4) << depth) - 4);
}

/* Both calls of Use see a function that behaves the same, but one of them is very slow. */
static void
test_short_witness (void)
{
  g_autofree char *tower = make_tower (5, 1, 0);
  g_autoptr (GString) text = g_string_new (tower);
  g_autoptr (NwSystem) system = NULL;
  g_autofree char *labels = NULL;

  g_string_replace (text, "S -> F0 a c.",
                    "S -> br (Go (F0 Id)) (a (a (a (Go (F3 Id))))).\n"
                    "Go f -> Use f. Use f -> f (f c). Id x -> x.",
                    1);
  g_string_replace (text, "%BEGINA", "%BEGINA q0 br -> q0 q0.", 1);
  system = read_system (text->str);
  labels = find_labels (system);

  g_assert_cmpstr (labels, ==, "br a a a c");
}

static NwStrategy
find_winner (const NwSystem *system, NwGoal goal)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwSystemMachine machine;
  g_auto (NwStrategies) strategies = { &machine.machine };

  nw_system_machine_init (&machine, &(NwRunSearch){ system, goal }, arena);

  return nw_saturation_get_summaries (nw_strategies_advance (&strategies, G_MAXUINT64))->strategy;
}

/* 2^2^6 is 5 modulo 11. Speculative edges try the leaf in every state, but a run reaches it in only
 * that. */
static void
test_eager_wins (void)
{
  g_autoptr (NwSystem) system = read_tower (6, 11, 5);
  g_autoptr (NwSystem) safe = read_tower (6, 11, 4);
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autofree gboolean *states = g_new (gboolean, system->n_states);
  g_autofree gboolean *transitions = g_new (gboolean, system->n_transitions);

  g_assert_cmpint (find_winner (system, NW_GOAL_NONE), ==, NW_STRATEGY_EAGER);
  g_assert_cmpuint (measure (system), ==, G_MAXUINT64);
  g_assert_cmpuint (measure (safe), ==, 0);

  g_assert_true (nw_unbounded_find_reachable (system, budget, states, transitions));
  for (guint i = 0; i < 11; i++)
    {
      g_autofree char *leaf = g_strdup_printf ("S.c@q%u", i);

      g_assert_cmpint (states[nw_system_find_state (system, g_intern_string (leaf))], ==, i == 5);
    }
}

static void
test_coarse_wins (void)
{
  g_autofree char *text = make_flags (8);
  g_autoptr (NwSystem) system = read_system (text);

  g_assert_cmpint (find_winner (system, NW_GOAL_FINAL_STATE), ==, NW_STRATEGY_COARSE);
  g_assert_cmpuint (measure (system), ==, 0);
}

static void
test_silent_pushes (void)
{
  g_autoptr (NwSystem) system =
      read_system ("system main { initial guess final done\n"
                   "  guess -> guess push1(s)  guess -> first push2\n"
                   "  first -> first a: pop1  first -> second top(bot); pop2\n"
                   "  second -> second b: pop1  second -> done top(bot) }");

  g_assert_true (accepts_characters (system, ""));
  g_assert_true (accepts_characters (system, "aaaaaaaaaaaabbbbbbbbbbbb"));
  g_assert_false (accepts_characters (system, "aaaaaaaaaaaabbbbbbbbbbb"));
  g_assert_false (accepts_characters (system, "a☃"));
}

static void
test_empty_run (void)
{
  g_autoptr (NwSystem) system = read_system ("system main { initial q final q }");
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (NwSystem) blank = nw_system_builder_build (builder);
  g_autoptr (NwLettersAnswer) answer = nw_letters_decide (system, NULL, 0, NULL, NULL);

  g_assert_true (answer->is_accepted);
  g_assert_cmpuint (nw_word_get_length (answer->word), ==, 0);
  g_assert_cmpuint (measure (system), ==, 0);
  g_assert_cmpuint (measure (blank), ==, 0);
  g_assert_false (accepts_characters (blank, ""));
}

static void
assert_limit (const NwSystem *system, const NwCheckOptions *options, NwCheckError code)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  g_autoptr (NwBudget) other_budget = nw_budget_new (options);
  g_autofree gboolean *states = g_new (gboolean, system->n_states);
  g_autofree gboolean *transitions = g_new (gboolean, system->n_transitions);
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) run = NULL;
  guint64 length;

  g_assert_false (nw_unbounded_find_run (system, budget, &length, &run));
  g_assert_false (nw_budget_check (budget, &error));
  g_assert_error (error, NW_CHECK_ERROR, (int) code);
  g_assert_false (nw_unbounded_find_reachable (system, other_budget, states, transitions));
}

static void
test_limits (void)
{
  g_autoptr (NwSystem) system = read_tower (20, 23, 0);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  const NwCheckOptions cancelled = { .cancellable = cancellable };
  g_autoptr (GError) error = NULL;

  for (gsize memory = 1; memory < 30000000; memory *= 3)
    assert_limit (system, &(NwCheckOptions){ .memory = memory }, NW_CHECK_ERROR_MEMORY);
  assert_limit (system, &(NwCheckOptions){ .timeout = 1e-9 }, NW_CHECK_ERROR_TIME);

  g_cancellable_cancel (cancellable);
  assert_limit (system, &cancelled, NW_CHECK_ERROR_CANCELLED);
  g_assert_null (nw_letters_decide (system, NULL, 0, &cancelled, &error));
  g_assert_error (error, NW_CHECK_ERROR, NW_CHECK_ERROR_CANCELLED);
}

/* However little memory there is, and in whichever phase it runs out, no answer is wrong. */
static void
test_any_memory (void)
{
  g_autoptr (NwSystem) system = read_tower (3, 3, 1);
  const guint64 expected = measure (system);
  guint n_answers = 0;

  for (gsize memory = 1000; memory < 1000000; memory += memory / 20)
    {
      g_autoptr (NwBudget) budget = nw_budget_new (&(NwCheckOptions){ .memory = memory });
      g_autoptr (GArray) run = NULL;
      guint64 length = 0;

      if (nw_unbounded_find_run (system, budget, &length, &run))
        {
          g_assert_cmpuint (length, ==, expected);
          g_assert_cmpuint (run->len, ==, expected);
          n_answers++;
        }
      else
        g_assert_true (nw_budget_is_exhausted (budget));
    }

  g_assert_cmpuint (n_answers, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/unbounded/towers", test_towers);
  g_test_add_func ("/unbounded/exact-length", test_exact_length);
  g_test_add_func ("/unbounded/short-witness", test_short_witness);
  g_test_add_func ("/unbounded/race/eager", test_eager_wins);
  g_test_add_func ("/unbounded/race/coarse", test_coarse_wins);
  g_test_add_func ("/unbounded/letters/silent-pushes", test_silent_pushes);
  g_test_add_func ("/unbounded/letters/empty-run", test_empty_run);
  g_test_add_func ("/unbounded/limits", test_limits);
  g_test_add_func ("/unbounded/any-memory", test_any_memory);

  return g_test_run ();
}
