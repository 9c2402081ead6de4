/* The checker against brute force on explicit stacks. With -m thorough, twenty times the cases. */

#include "checker/grammar/nw-product.h"
#include "checker/grammar/nw-run-grammar.h"
#include "checker/nw-search.h"
#include "checker/nw-searched-system.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"
#include "syntax/nw-print.h"

/* A few random cases are truly hard, and are skipped by a measure that is the same on each run. */
#define MAX_STEPS 3000000

typedef struct
{
  guint n_cases;
  guint n_skipped;
  guint n_with_witness;
  guint n_proofs; /* there are runs, and none is a witness */
  guint n_with_collapse;
  guint n_with_repeated_pop;
  guint n_with_loop;
  guint n_with_set;
} Tally;

typedef struct
{
  const NwQuery *query;
  guint length;
} Shortest;

static guint
count_cases (guint usual)
{
  return g_test_thorough () ? 20 * usual : usual;
}

static gboolean
is_witness (const NwQuery *query, const NwOracleWord *word)
{
  return (query->assumption == NULL || nw_oracle_holds (word, query->assumption)) &&
         nw_oracle_holds (word, query->sentence) == (query->kind != NW_QUERY_MODEL_CHECKING);
}

static gboolean
stop_at_witness (const NwOracleWord *word, const guint *transitions, gpointer data)
{
  Shortest *shortest = data;

  if (is_witness (shortest->query, word))
    shortest->length = word->length;

  return shortest->length == 0;
}

static void
tally_witness (Tally *tally, const NwQuery *query, const NwResult *result)
{
  NwOracleWord word;

  tally->n_with_witness++;
  tally->n_with_collapse += (guint) nw_word_has_collapse (result->witness);
  tally->n_with_repeated_pop += nw_word_get_pop_bound (result->witness) > 1;

  if (result->length <= 12)
    {
      nw_oracle_read (&word, result->witness);
      g_assert_true (is_witness (query, &word));
    }
}

/* The complete procedure alone, so that no search for short runs can cover for it. */
static gboolean
measure_shortest (const NwQuery *query, const NwSystem *system, guint64 max_length, guint64 *length,
                  gboolean *has_runs)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwGrammar) grammar = NULL;
  g_auto (NwFoundRun) run = { 0 };

  nw_budget_begin_attempt (budget, MAX_STEPS);
  grammar = nw_run_grammar_build (system, query->bound, NW_RUNS_ACCEPTING, budget);
  if (grammar != NULL)
    run = nw_search_witness (grammar, query, max_length, budget, has_runs);

  *length = run.length;
  return nw_budget_end_attempt (budget);
}

static void
compare (Tally *tally, const NwQuery *query, guint max_length)
{
  g_autoptr (NwSystem) system = nw_query_get_searched_system (query);
  g_autoptr (NwResult) result = NULL;
  g_autofree char *text = nw_formula_to_string (query->sentence, NW_NOTATION_ASCII);
  Shortest expected = { query };
  gboolean has_runs;
  guint64 length;
  guint64 cut_length;

  g_test_message ("case %u, bound %u: %s", tally->n_cases++, query->bound, text);
  if (!measure_shortest (query, system, NW_ANY_LENGTH, &length, &has_runs))
    {
      tally->n_skipped++;
      return;
    }

  nw_oracle_foreach_run (system, max_length, query->bound, stop_at_witness, &expected);
  g_assert_cmpuint (length <= max_length ? length : 0, ==, expected.length);

  result = nw_check_run (query, NULL);
  g_assert_no_error (result->reason);
  g_assert_cmpuint (result->length, ==, length);
  g_assert_cmpint (result->is_vacuous, ==, result->verdict == NW_VERDICT_HOLDS && !has_runs);

  tally->n_with_loop += (guint) nw_formula_has_kind (query->sentence, NW_FORMULA_LOOP);
  tally->n_with_set += (guint) nw_formula_has_kind (query->sentence, NW_FORMULA_MEMBER);
  if (length == 0)
    {
      tally->n_proofs += (guint) has_runs;
      return;
    }

  tally_witness (tally, query, result);
  if (measure_shortest (query, system, length, &cut_length, &has_runs))
    g_assert_cmpuint (cut_length, ==, length);
}

static void
assert_variety (const Tally *tally)
{
  g_test_message ("%u cases: %u skipped, %u witnesses, %u with collapse, %u with repeated pops, "
                  "%u proofs",
                  tally->n_cases, tally->n_skipped, tally->n_with_witness, tally->n_with_collapse,
                  tally->n_with_repeated_pop, tally->n_proofs);

  g_assert_cmpuint (tally->n_skipped, <, tally->n_cases / 10);
  g_assert_cmpuint (tally->n_with_witness, >, tally->n_cases / 10);
  g_assert_cmpuint (tally->n_proofs, >, tally->n_cases / 20);
  g_assert_cmpuint (tally->n_with_loop + tally->n_with_set, >, tally->n_cases / 20);
}

static NwFormula *
new_sentence (GRand *rand, gboolean is_mso, guint depth)
{
  return is_mso ? nw_random_mso_sentence (rand, depth, 1) : nw_random_pdl_sentence (rand, depth);
}

/* Shortest witnesses are mostly plain, so some checks assume that the run is not. */
static NwFormula *
new_assumption (GRand *rand, const NwSpec *demands, guint index)
{
  switch (index % 7)
    {
    case 0:
    case 1:
      return new_sentence (rand, index % 7 == 0, 2);
    case 2:
      return nw_formula_ref (nw_cases_get (demands, "collapses")->formula);
    case 3:
    case 4:
      return nw_formula_ref (nw_cases_get (demands, "pops_twice")->formula);
    default:
      return NULL;
    }
}

static void
test_model_checking (gconstpointer is_mso)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (NwSpec) demands =
      nw_cases_parse ("pdl collapses = E collapse\n"
                      "mso pops_twice = exists x, y, z. nest1(x, y) & nest1(x, z) & y < z");
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (900); i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 2 + i % 5, 7 + i % 6, TRUE);
      g_autoptr (NwFormula) sentence = new_sentence (rand, is_mso != NULL, 2 + i % 2);
      g_autoptr (NwFormula) assumption = new_assumption (rand, demands, i);

      compare (&tally,
               &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, assumption, i / 2 % 4 }, 7);
    }

  assert_variety (&tally);
  g_assert_cmpuint (tally.n_with_collapse, >, 10);
  g_assert_cmpuint (tally.n_with_repeated_pop, >, 10);
}

/* Brute force cannot follow a free system far; it can follow a line. */
static void
test_long_runs (gconstpointer is_mso)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  const guint length = is_mso != NULL ? 20 : 48;
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (600); i++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, length, 2 + i % 4, TRUE);
      g_autoptr (NwSystem) system =
          nw_cases_new_line (nw_word_get_event (word, 0), length, length - 4);
      g_autoptr (NwFormula) sentence = is_mso != NULL ? nw_random_mso_sentence (rand, 3, 0)
                                                      : nw_random_pdl_sentence (rand, 3 + i % 2);

      compare (&tally, &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL, 5 }, length);
    }

  g_assert_cmpuint (tally.n_with_repeated_pop, >, tally.n_cases / 20);
  g_assert_cmpuint (tally.n_with_collapse, >, tally.n_cases / 20);
  g_assert_cmpuint (tally.n_proofs, >, tally.n_cases / 10);
}

static void
test_satisfiability (gconstpointer is_mso)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (200); i++)
    {
      g_autoptr (NwFormula) sentence =
          nw_formula_new_binary (NW_FORMULA_AND, new_sentence (rand, is_mso != NULL, 2),
                                 new_sentence (rand, is_mso != NULL, 3));

      compare (&tally, &(NwQuery){ NW_QUERY_SATISFIABILITY, NULL, sentence, NULL, i % 3 }, 4);
    }

  assert_variety (&tally);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/checker/oracle/lcpdl/model-checking", NULL, test_model_checking);
  g_test_add_data_func ("/checker/oracle/lcpdl/long-runs", NULL, test_long_runs);
  g_test_add_data_func ("/checker/oracle/lcpdl/satisfiability", NULL, test_satisfiability);
  g_test_add_data_func ("/checker/oracle/mso/model-checking", "mso", test_model_checking);
  g_test_add_data_func ("/checker/oracle/mso/long-runs", "mso", test_long_runs);
  g_test_add_data_func ("/checker/oracle/mso/satisfiability", "mso", test_satisfiability);

  return g_test_run ();
}
