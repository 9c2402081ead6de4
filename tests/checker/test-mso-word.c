#include "checker/mso/nw-mso-evaluate.h"
#include "checker/nw-mso-word.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static void
test_automaton_against_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  guint n_true = 0;

  for (guint i = 0; i < 1000; i++)
    {
      const guint max_sets = i % 3;
      g_autoptr (NwBudget) budget = nw_budget_new (NULL);
      g_autoptr (NwWord) word = nw_random_word (rand, max_sets > 0 ? 6 : 24, 1 + i % 4, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_mso_sentence (rand, 3, max_sets);
      NwOracleWord oracle_word;
      gboolean holds;

      nw_oracle_read (&oracle_word, word);
      holds = nw_oracle_holds (&oracle_word, sentence);
      n_true += (guint) holds;

      for (gboolean value = FALSE; value <= TRUE; value++)
        {
          g_autoptr (GArray) bindings = nw_mso_find_bindings (sentence, value, word, budget);

          g_assert_cmpint (bindings != NULL, ==, value == holds);
        }
    }

  g_assert_cmpuint (n_true, >, 200);
  g_assert_cmpuint (n_true, <, 800);
}

static void
test_sets_on_long_words (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");

  for (guint length = 2000; length <= 2001; length++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, length, 2, TRUE);
      g_autoptr (GError) error = NULL;
      gboolean holds;

      nw_mso_evaluate (nw_cases_get (spec, "even_length")->formula, word, NULL, &holds, &error);
      g_assert_no_error (error);
      g_assert_cmpint (holds, ==, length % 2 == 0);
    }
}

static void
assert_explained (const NwSpec *spec, const char *sentence, const char *events, gboolean value,
                  const char *expected)
{
  g_autoptr (NwWord) word = nw_cases_parse_word (events);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean holds;
  g_autoptr (GArray) bindings =
      nw_mso_explain (nw_cases_get (spec, sentence)->formula, word, NULL, &holds, NULL);

  for (guint i = 0; i < bindings->len; i++)
    {
      const NwBinding *binding = &g_array_index (bindings, NwBinding, i);

      g_string_append_printf (text, "%s%s%s%s:", i > 0 ? " " : "", binding->name,
                              binding->pred != NULL ? " in " : "",
                              binding->pred != NULL ? binding->pred : "");
      for (guint j = 0; j < binding->positions->len; j++)
        g_string_append_printf (text, " %u", g_array_index (binding->positions, guint, j));
    }

  g_assert_cmpint (holds, ==, value);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_bindings (void)
{
  g_autoptr (NwSpec) paper = nw_cases_load ("paper.nest");
  g_autoptr (NwSpec) programs = nw_cases_load ("programs.nest");

  assert_explained (paper, "even_length", "nop nop nop nop", TRUE, "X: 0 2");
  assert_explained (paper, "even_length", "nop nop nop", FALSE, "");
  assert_explained (paper, "no_two_pops", "push1(a) push2 pop1 pop2 pop1", FALSE,
                    "x: 2 y: 4 z′ in nextpop(x, y): 0");
  assert_explained (programs, "locks_released_mso", "lock:push1(h) unlock:pop1 lock:push1(h) pop1",
                    FALSE, "x: 2");
  assert_explained (programs, "locks_released_mso", "lock:push1(h) unlock:pop1", TRUE, "");
}

static void
test_namesakes_are_told_apart (void)
{
  g_autoptr (NwSpec) spec =
      nw_cases_parse ("pred after(x) = exists z. next(x, z)\n"
                      "pred two_after(y) = exists z. next(y, z) & after(z)\n"
                      "mso late_own = exists x. two_after(x) & exists z. next(z, x)\n"
                      "mso twice = exists x. (exists z. next(z, x)) & (exists z. next(x, z))\n");

  assert_explained (spec, "late_own", "nop nop nop nop", TRUE,
                    "x: 1 z′ in two_after(x): 2 z′′ in after(z′): 3 z: 0");
  assert_explained (spec, "twice", "nop nop nop", TRUE, "x: 1 z: 0 z′: 2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/mso-word/oracle", test_automaton_against_oracle);
  g_test_add_func ("/checker/mso-word/long", test_sets_on_long_words);
  g_test_add_func ("/checker/mso-word/bindings", test_bindings);
  g_test_add_func ("/checker/mso-word/namesakes", test_namesakes_are_told_apart);

  return g_test_run ();
}
