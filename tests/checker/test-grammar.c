/* The run grammar derives each run exactly once: for each length, it has as many derivations as
 * explicit stacks give runs. A search for witnesses would miss a lost run that has a twin. */

#include "checker/grammar/nw-grammar-verify.h"
#include "checker/grammar/nw-run-grammar.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

#define MAX_LENGTH 9

typedef guint64 Counts[MAX_LENGTH + 1];

static gboolean
count_run (const NwOracleWord *word, const guint *transitions, gpointer counts)
{
  ((guint64 *) counts)[word->length]++;
  return TRUE;
}

/* A rule whose right child is the empty end refers to the length being counted, hence the rounds.
 */
static void
count_length (const NwGrammar *grammar, Counts *counts, guint length)
{
  for (gboolean has_changed = TRUE; has_changed;)
    {
      has_changed = FALSE;
      for (guint head = 0; head < grammar->n_nonterminals; head++)
        {
          guint64 count = 0;

          for (guint i = grammar->first_leaf[head]; i < grammar->first_leaf[head + 1]; i++)
            count += length == (grammar->leaves[i].transition != NW_NONE ? 1U : 0U);
          for (guint i = grammar->first_rule[head]; i < grammar->first_rule[head + 1]; i++)
            for (guint left = 1; left <= length; left++)
              count += counts[grammar->rules[i].children[NW_LEFT]][left] *
                       counts[grammar->rules[i].children[NW_RIGHT]][length - left];

          has_changed |= counts[head][length] != count;
          counts[head][length] = count;
        }
    }
}

static guint64
compare_counts (const NwSystem *system, guint bound, guint max_length)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwGrammar) grammar = nw_run_grammar_build (system, bound, NW_RUNS_ACCEPTING, budget);
  g_autofree Counts *counts = g_new0 (Counts, grammar->n_nonterminals + 1);
  Counts expected = { 0 };
  guint64 total = 0;

  nw_oracle_foreach_run (system, max_length, bound, count_run, expected);

  for (guint length = 0; length <= max_length; length++)
    {
      guint64 derivations = 0;

      count_length (grammar, counts, length);
      for (guint i = 0; i < grammar->n_starts; i++)
        derivations += counts[grammar->starts[i]][length];

      g_assert_cmpuint (derivations, ==, expected[length]);
      total += derivations;
    }

  return total;
}

static void
test_all_words (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("system all { initial q final q\n"
                                            "  q -> q push1(s)  q -> q pop1  q -> q push2\n"
                                            "  q -> q pop2  q -> q collapse }");
  guint64 fewer = 0;

  for (guint bound = 0; bound <= 3; bound++)
    {
      const guint64 count = compare_counts (nw_cases_get (spec, "all")->system, bound, MAX_LENGTH);

      g_assert_cmpuint (count, >, fewer);
      fewer = count;
    }
}

static void
test_random_systems (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  guint64 total = 0;

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 2 + i % 4, 5 + i % 6, TRUE);

      total += compare_counts (system, i / 4 % 4, MAX_LENGTH - 1);
    }

  g_assert_cmpuint (total, >, 10000);
}

static gboolean
is_flawed_with (const NwGrammar *grammar, const NwRule *rules, const NwLeaf *leaves)
{
  NwGrammar copy = *grammar;

  copy.rules = rules;
  copy.leaves = leaves;
  return nw_grammar_find_flaw (&copy) != NULL;
}

/* The system has one run, so no part of its grammar can stand in for another. */
static void
test_verifier (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("system line { initial a final f\n"
                                            "  a -> b push1(s)  b -> c push2  c -> d pop1\n"
                                            "  d -> e pop2  e -> f pop1 }");
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwGrammar) grammar =
      nw_run_grammar_build (nw_cases_get (spec, "line")->system, 2, NW_RUNS_ACCEPTING, budget);
  g_autofree NwRule *rules = g_memdup2 (grammar->rules, grammar->n_rules * sizeof (NwRule));
  g_autofree NwLeaf *leaves = g_memdup2 (grammar->leaves, grammar->n_leaves * sizeof (NwLeaf));
  NwGrammar startless = *grammar;

  g_assert_cmpuint (grammar->n_rules, ==, 5);
  g_assert_false (is_flawed_with (grammar, rules, leaves));

  for (guint i = 0; i < grammar->n_rules; i++)
    {
      rules[i].children[NW_LEFT] = rules[i].head;
      g_assert_true (is_flawed_with (grammar, rules, leaves));
      rules[i] = grammar->rules[i];

      rules[i].head = (rules[i].head + 1) % grammar->n_nonterminals;
      g_assert_true (is_flawed_with (grammar, rules, leaves));
      rules[i] = grammar->rules[i];
    }

  for (guint i = 0; i < grammar->n_leaves; i++)
    {
      leaves[i].transition = leaves[i].transition == 0 ? 1 : 0;
      g_assert_true (is_flawed_with (grammar, rules, leaves));
      leaves[i] = grammar->leaves[i];
    }

  startless.n_starts = 0;
  g_assert_nonnull (nw_grammar_find_flaw (&startless));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/grammar/all-words", test_all_words);
  g_test_add_func ("/checker/grammar/random-systems", test_random_systems);
  g_test_add_func ("/checker/grammar/verifier", test_verifier);

  return g_test_run ();
}
