/* What a result says besides its verdict. */

#include "checker/nw-check.h"
#include "checker/nw-enumerator.h"
#include "checker/nw-witness.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

static const char DOCUMENT[] =
    "system pair { initial p final r  p -> q call: push1(a)  q -> r return: pop1 }\n"
    "system unfinished { initial p  p -> p nop }\n"
    "system unstarted { final p  p -> p nop }\n"
    "system idle { initial p final p }\n"
    "pdl calls = E call\n"
    "pdl returns_first = A(first => return)\n"
    "pdl on_other = E(!top(s) & !top(bot))\n"
    "check proper: pair |= calls bound 1\n"
    "check refuted: pair |= returns_first bound 1\n"
    "check cut_off: pair |= returns_first bound 0\n"
    "check assumed_away: pair |= calls assuming returns_first bound 1\n"
    "check no_final: unfinished |= calls bound 1\n"
    "check no_initial: unstarted |= calls bound 1\n"
    "check no_events: idle |= calls bound 1\n"
    "pdl absurd_at_nop = A(nop & (<next>a <=> !<next>a) | push2 & !<next>a)\n"
    "check contradiction: sat absurd_at_nop bound 0\n"
    "check other_symbol: sat on_other bound 0\n";

static const NwQuery *
get_query (const NwSpec *spec, const char *name)
{
  return nw_cases_get (spec, name)->check.query;
}

static void
test_vacuity (void)
{
  static const char *const names[] = { "proper",   "cut_off",    "assumed_away",
                                       "no_final", "no_initial", "no_events" };
  g_autoptr (NwSpec) spec = nw_cases_parse (DOCUMENT);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (NwResult) result = nw_check_run (get_query (spec, names[i]), NULL);

      g_assert_cmpint (result->verdict, ==, NW_VERDICT_HOLDS);
      g_assert_cmpint (result->is_vacuous, ==, i > 0);
    }
}

static void
test_model_with_fresh_symbol (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (DOCUMENT);
  g_autoptr (NwResult) result = nw_check_run (get_query (spec, "other_symbol"), NULL);

  g_assert_cmpuint (result->length, ==, 2);
  g_assert_cmpstr (nw_word_get_event (result->witness, 0)->symbol, ==, "s'");
  g_assert_null (result->transitions);
}

/* At a nop the formula is false without being simplified to false. */
static void
test_hidden_contradiction (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (DOCUMENT);
  g_autoptr (NwResult) result = nw_check_run (get_query (spec, "contradiction"), NULL);

  g_assert_cmpuint (result->length, ==, 1);
  g_assert_cmpint (nw_word_get_event (result->witness, 0)->operation, ==, NW_OP_PUSH2);
}

static void
test_false_witnesses_are_caught (void)
{
  static const struct
  {
    const char *check;
    guint transitions[2];
    guint length;
    gboolean is_witness;
  } cases[] = {
    { "refuted", { 0, 1 }, 2, TRUE },  { "refuted", { 1, 0 }, 2, FALSE },
    { "refuted", { 0 }, 1, FALSE },    { "proper", { 0, 1 }, 2, FALSE },
    { "cut_off", { 0, 1 }, 2, FALSE },
  };
  g_autoptr (NwSpec) spec = nw_cases_parse (DOCUMENT);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const NwQuery *query = get_query (spec, cases[i].check);
      g_autoptr (NwBudget) budget = nw_budget_new (NULL);
      g_autoptr (GArray) run = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (guint)),
                                                    cases[i].transitions, cases[i].length);
      g_autoptr (NwWord) word = nw_witness_confirm (query, query->system, run, budget);
      g_autoptr (GError) error = NULL;

      g_assert_cmpint (word != NULL, ==, cases[i].is_witness);
      nw_budget_check (budget, &error);
      g_assert_cmpint (g_error_matches (error, NW_CHECK_ERROR, NW_CHECK_ERROR_INTERNAL), ==,
                       !cases[i].is_witness);
    }
}

/* Each level calls the one below twice, so the only run has 5 · 2^levels - 4 events. */
static NwResult *
check_doubling (guint levels)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (NwSpec) spec = NULL;

  g_string_printf (text, "system d { initial e%u final x%u  e0 -> x0 nop\n", levels, levels);
  for (guint i = 1; i <= levels; i++)
    g_string_append_printf (text,
                            "e%u -> e%u push1(l%u)  x%u -> m%u top(l%u); pop1\n"
                            "m%u -> e%u push1(r%u)  x%u -> x%u top(r%u); pop1\n",
                            i, i - 1, i, i - 1, i, i, i, i - 1, i, i - 1, i, i);
  g_string_append (text, "} pdl never = A !nop  check c: d |= never bound 1");
  spec = nw_cases_parse (text->str);

  return nw_check_run (get_query (spec, "c"), NULL);
}

static void
test_very_long_witnesses (void)
{
  g_autoptr (NwResult) measured = check_doubling (40);
  g_autoptr (NwResult) unmeasured = check_doubling (100);

  g_assert_cmpint (measured->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (measured->length, ==, (G_GUINT64_CONSTANT (5) << 40) - 4);
  g_assert_null (measured->witness);

  g_assert_cmpint (unmeasured->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (unmeasured->length, ==, 0);
}

/* At bound 20 the complete procedure would never end. */
static void
test_short_witness_does_not_wait (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  NwQuery query = *get_query (spec, "marked_grid_3");
  g_autoptr (NwResult) result = NULL;

  query.bound = NW_MAX_BOUND;
  query.sentence = nw_cases_get (spec, "grid")->formula;
  result = nw_check_run (&query, NULL);

  g_assert_cmpint (result->verdict, ==, NW_VERDICT_SATISFIABLE);
  g_assert_cmpuint (result->length, ==, 4);
}

/* All the pops leave one state, so trying them in turn would use the glance up. */
static void
test_glance_at_a_large_system (void)
{
  g_autoptr (GString) text = g_string_new ("system s { initial p0 final done\n");
  g_autoptr (NwSpec) spec = NULL;
  g_autoptr (NwResult) result = NULL;

  for (guint i = 0; i < 500; i++)
    g_string_append_printf (text,
                            "p%u -> p%u nop  p%u -> walk push1(s%u)\n"
                            "walk -> done %s: top(s%u); pop1\n",
                            i, i + 1, i, i, i == 5 ? "bad" : "good", i);
  g_string_append (text, "}\npdl safe = A !bad\ncheck c: s |= safe\n");
  spec = nw_cases_parse (text->str);
  result = nw_check_run (get_query (spec, "c"), NULL);

  g_assert_cmpint (result->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (result->length, ==, 7);
  g_assert_cmpuint (result->phases->len, ==, 2);
  g_assert_cmpstr (g_array_index (result->phases, NwPhaseStatistics, 0).key, ==, "short");
  g_assert_cmpstr (g_array_index (result->phases, NwPhaseStatistics, 1).key, ==, "replay");
}

static void
test_enumerator (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  guint n_found = 0;

  for (guint i = 0; i < 200; i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3 + i % 3, 8, TRUE);
      g_autoptr (NwFormula) sentence =
          i % 3 == 0 ? nw_random_mso_sentence (rand, 2, 0) : nw_random_pdl_sentence (rand, 2);
      const NwQuery query = { NW_QUERY_MODEL_CHECKING, system, sentence, NULL, i % 2 };
      const guint expected = nw_oracle_find_shortest (system, sentence, FALSE, 6, query.bound);
      g_autoptr (NwBudget) budget = nw_budget_new (NULL);
      g_autoptr (NwEnumerator) enumerator = nw_enumerator_new (&query, system, budget);
      g_auto (NwFoundRun) run = { 0 };

      while (run.length == 0 && nw_enumerator_get_length (enumerator) <= 6)
        run = nw_enumerator_continue (enumerator, 10);

      g_assert_cmpuint (run.length <= 6 ? run.length : 0, ==, expected);
      n_found += expected > 0;
    }

  g_assert_cmpuint (n_found, >, 40);
}

static void
test_coverage (void)
{
  static const struct
  {
    const char *check;
    NwCoverage coverage;
  } cases[] = {
    { "long_proof", NW_COVERAGE_COMPLETE },
    { "locks", NW_COVERAGE_COMPLETE }, /* nothing below a handler is popped in its copy */
    { "inspection_3",
      NW_COVERAGE_COMPLETE }, /* the bound cuts runs off, but the proof needs none */
  };
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpint (nw_check_find_coverage (get_query (spec, cases[i].check), NULL), ==,
                     cases[i].coverage);
}

/* Traps at every step keep random walks from the second pop, which only the grammar then finds. */
static void
test_coverage_of_a_rare_run (void)
{
  g_autoptr (GString) text = g_string_new ("system s { initial q0 final e\n");
  g_autoptr (NwSpec) spec = NULL;
  NwQuery query;

  for (guint i = 0; i < 40; i++)
    g_string_append_printf (text, "q%u -> q%u nop  q%u -> trap nop\n", i, i + 1, i);
  g_string_append (text, "q40 -> a push1(x)  a -> b push2  b -> c pop1  c -> d pop2  d -> e pop1 }"
                         "check rare: nonempty s bound 1");
  spec = nw_cases_parse (text->str);
  query = *get_query (spec, "rare");

  g_assert_cmpint (nw_check_find_coverage (&query, NULL), ==, NW_COVERAGE_CUT_OFF);
  query.bound = 2;
  g_assert_cmpint (nw_check_find_coverage (&query, NULL), ==, NW_COVERAGE_COMPLETE);
}

#define COPIER                                                                                     \
  "system s { initial p  final q  p -> q push1(x)  q -> r push2  r -> t a: pop1  t -> q pop2 }\n"

static void
test_without_bound (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (
      COPIER
      "system once { initial p  final r  p -> q push1(x)  q -> r pop1 }\n"
      "mso thrice = !exists c, x, y, z. nest1(c, x) & nest1(c, y) & nest1(c, z) & x < y & y < z\n"
      "pdl comes_back = A(a => loop(topush1 . topop1))\n"
      "ltl never = G !a\n"
      "ltl ever = F a\n"
      "check deep: s |= thrice\n"
      "check few_pops: once |= thrice\n"
      "check endless: s |= comes_back\n"
      "check empty: s |= never assuming never\n"
      "check cut: s |= ever assuming ever bound 0\n");
  g_autoptr (NwResult) deep = nw_check_run (get_query (spec, "deep"), NULL);
  g_autoptr (NwResult) few_pops = nw_check_run (get_query (spec, "few_pops"), NULL);
  g_autoptr (NwResult) endless =
      nw_check_run (get_query (spec, "endless"), &(NwCheckOptions){ .memory = 1 << 20 });
  g_autoptr (NwResult) empty = nw_check_run (get_query (spec, "empty"), NULL);
  g_autoptr (NwResult) cut = nw_check_run (get_query (spec, "cut"), NULL);

  g_assert_cmpint (deep->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (deep->length, ==, 10);
  g_assert_cmpint (few_pops->verdict, ==, NW_VERDICT_HOLDS);
  g_assert_cmpint (few_pops->coverage, ==, NW_COVERAGE_COMPLETE);

  g_assert_cmpint (endless->verdict, ==, NW_VERDICT_UNKNOWN);
  g_assert_cmpuint (endless->holds_up_to, >=, 2);
  g_assert_cmpuint (endless->holds_up_to, <=, NW_MAX_BOUND);
  g_assert_cmpint (endless->obstacle.kind, ==, NW_OBSTACLE_LOOP);
  g_assert_cmpint (endless->obstacle.part->kind, ==, NW_FORMULA_LOOP);

  /* Both are proved for all runs, and only the bound leaves the second without any. */
  g_assert_cmpint (empty->coverage, ==, NW_COVERAGE_COMPLETE);
  g_assert_false (empty->is_vacuous);
  g_assert_cmpint (cut->coverage, ==, NW_COVERAGE_COMPLETE);
  g_assert_true (cut->is_vacuous);
}

static void
test_least_bound (void)
{
  g_autoptr (NwSpec) paper = nw_cases_load ("paper.nest");
  g_autoptr (NwSpec) programs = nw_cases_load ("programs.nest");
  g_autoptr (NwResult) found = nw_check_find_least_bound (get_query (paper, "h2_rows_2"), NULL);
  g_autoptr (NwResult) none = nw_check_find_least_bound (get_query (programs, "long_proof"), NULL);
  g_autoptr (NwResult) stopped = nw_check_find_least_bound (get_query (paper, "always_wellnested"),
                                                            &(NwCheckOptions){ .memory = 2 << 20 });

  g_assert_cmpint (found->verdict, ==, NW_VERDICT_VIOLATED);
  g_assert_cmpuint (found->bound, ==, 3);

  g_assert_cmpint (none->verdict, ==, NW_VERDICT_HOLDS);
  g_assert_cmpint (none->coverage, ==, NW_COVERAGE_COMPLETE);
  g_assert_cmpuint (none->bound, ==, 1);

  g_assert_error (stopped->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY);
  g_assert_cmpuint (stopped->bound, >=, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/results/vacuity", test_vacuity);
  g_test_add_func ("/checker/results/fresh-symbol", test_model_with_fresh_symbol);
  g_test_add_func ("/checker/results/hidden-contradiction", test_hidden_contradiction);
  g_test_add_func ("/checker/results/false-witnesses", test_false_witnesses_are_caught);
  g_test_add_func ("/checker/results/very-long-witnesses", test_very_long_witnesses);
  g_test_add_func ("/checker/results/short-witness", test_short_witness_does_not_wait);
  g_test_add_func ("/checker/results/glance", test_glance_at_a_large_system);
  g_test_add_func ("/checker/results/enumerator", test_enumerator);
  g_test_add_func ("/checker/results/coverage", test_coverage);
  g_test_add_func ("/checker/results/coverage-of-a-rare-run", test_coverage_of_a_rare_run);
  g_test_add_func ("/checker/results/without-bound", test_without_bound);
  g_test_add_func ("/checker/results/least-bound", test_least_bound);

  return g_test_run ();
}
