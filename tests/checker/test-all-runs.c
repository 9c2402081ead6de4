/* The proof for all runs against brute force and the bounded checker. With -m thorough, a million
 * cases. */

#include "checker/all-runs/nw-proof.h"
#include "checker/grammar/nw-product.h"
#include "checker/grammar/nw-run-grammar.h"
#include "checker/nw-search.h"
#include "checker/nw-searched-system.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

#define PROOF_STEPS 500000
#define BOUNDED_STEPS 200000
#define LINE_LENGTH 32

typedef struct
{
  guint n_cases;
  guint n_ended[NW_PROOF_BLOCKED + 1];
  guint n_blocked[NW_OBSTACLE_MSO + 1];
  guint n_with_collapse;
  guint n_with_repeated_pop;
} Tally;

static guint
count_cases (guint usual)
{
  return g_test_thorough () ? 200 * usual : usual;
}

static gboolean
is_no_witness (const NwOracleWord *word, const guint *transitions, gpointer data)
{
  const NwQuery *query = data;

  return (query->assumption != NULL && !nw_oracle_holds (word, query->assumption)) ||
         nw_oracle_holds (word, query->sentence) == (query->kind == NW_QUERY_MODEL_CHECKING);
}

static void
assert_witness (Tally *tally, const NwProof *proof)
{
  NwEvent events[NW_ORACLE_MAX_LENGTH];
  NwOracleWord word;

  if (proof->run.length > (proof->query->sentence->is_mso ? 10 : NW_ORACLE_MAX_LENGTH))
    return;

  for (guint i = 0; i < proof->run.length; i++)
    {
      events[i] =
          proof->system->transitions[g_array_index (proof->run.transitions, guint, i)].event;
      tally->n_with_collapse += events[i].operation == NW_OP_COLLAPSE;
    }

  g_assert_true (nw_oracle_nestify (&word, events, proof->run.length));
  g_assert_false (is_no_witness (&word, NULL, (gpointer) proof->query));
  tally->n_with_repeated_pop += word.pop_bound > 1;
}

static NwProofState
prove (Tally *tally, const NwQuery *query, const NwSystem *system)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_auto (NwProof) proof = { query, system, .gives_witness = tally->n_cases % 2 };

  if (g_test_verbose ())
    {
      g_autofree char *text = nw_formula_to_string (query->sentence, NW_NOTATION_ASCII);

      g_test_message ("case %u: %s", tally->n_cases, text);
    }

  /* In turns, as in a race. */
  for (guint64 steps = 100; steps < PROOF_STEPS; steps *= 4)
    nw_proof_advance (&proof, steps, budget);
  tally->n_cases++;
  tally->n_ended[proof.state]++;
  tally->n_blocked[proof.state == NW_PROOF_BLOCKED ? proof.obstacle.kind : NW_OBSTACLE_NONE]++;
  if (proof.state == NW_PROOF_REFUTED)
    assert_witness (tally, &proof);

  return proof.state;
}

/* The complete procedure alone, which knows nothing of the proof. */
static void
assert_no_bounded_witness (NwQuery query, const NwSystem *system)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);

  nw_budget_begin_attempt (budget, BOUNDED_STEPS);
  for (query.bound = 1; query.bound <= 4 && !nw_budget_is_exhausted (budget); query.bound++)
    {
      g_autoptr (NwGrammar) grammar =
          nw_run_grammar_build (system, query.bound, NW_RUNS_ACCEPTING, budget);
      g_auto (NwFoundRun) run = { 0 };
      gboolean has_runs;

      if (grammar != NULL)
        run = nw_search_witness (grammar, &query, NW_ANY_LENGTH, budget, &has_runs);
      g_assert_true (run.length == 0 || nw_budget_is_exhausted (budget));
    }
}

static void
compare (Tally *tally, const NwQuery *query, guint max_length)
{
  g_autoptr (NwSystem) system = nw_query_get_searched_system (query);

  if (prove (tally, query, system) != NW_PROOF_COMPLETE)
    return;

  g_assert_true (
      nw_oracle_foreach_run (system, max_length, NW_UNBOUNDED, is_no_witness, (gpointer) query));
  assert_no_bounded_witness (*query, system);
}

static void
report (const Tally *tally)
{
  g_test_message (
      "%u cases: %u proofs, %u witnesses, %u unfinished; spurious runs: %u by debts, %u "
      "by two-way stars, %u by loop, %u by MSO",
      tally->n_cases, tally->n_ended[NW_PROOF_COMPLETE], tally->n_ended[NW_PROOF_REFUTED],
      tally->n_ended[NW_PROOF_OPEN], tally->n_blocked[NW_OBSTACLE_DEBTS],
      tally->n_blocked[NW_OBSTACLE_TWO_WAY_STAR], tally->n_blocked[NW_OBSTACLE_LOOP],
      tally->n_blocked[NW_OBSTACLE_MSO]);

  g_assert_cmpuint (tally->n_ended[NW_PROOF_OPEN], <, tally->n_cases / 10);
  g_assert_cmpuint (tally->n_ended[NW_PROOF_COMPLETE], >, tally->n_cases / 10);
  g_assert_cmpuint (tally->n_ended[NW_PROOF_REFUTED], >, tally->n_cases / 10);
}

static void
assert_variety (const Tally *tally)
{
  report (tally);
  g_assert_cmpuint (tally->n_blocked[NW_OBSTACLE_LOOP], >, 0);
}

static NwFormula *
new_sentence (GRand *rand, guint index, guint depth)
{
  return index % 3 == 0 ? nw_random_ltl_sentence (rand, depth)
                        : nw_random_pdl_sentence (rand, depth);
}

static void
test_model_checking (void)
{
  static const char *const demanded[] = { "collapses", "deep_collapse", "copied_pop", "popped" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  g_autoptr (NwSpec) demands =
      nw_cases_parse ("pdl collapses = E collapse\n"
                      "pdl deep_collapse = E(<topush2>a & <topush2>!a)\n"
                      "pdl copied_pop = E(<topop1>a & <topop1>!a)\n"
                      "pdl popped = A(push1 & a => <topop1>b) & A(push2 => ispush2)");
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (1900); i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 2 + i % 5, 7 + i % 6, TRUE);
      g_autoptr (NwFormula) sentence = new_sentence (rand, i, 2 + i % 2);
      const NwFormula *assumption =
          i % 7 < G_N_ELEMENTS (demanded) ? nw_cases_get (demands, demanded[i % 7])->formula : NULL;

      compare (&tally,
               &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, assumption, NW_UNBOUNDED,
                           .counts_prefixes = i % 11 == 0 },
               6);
    }

  assert_variety (&tally);
  g_assert_cmpuint (tally.n_with_collapse, >, 10);
  g_assert_cmpuint (tally.n_with_repeated_pop, >, 10);
}

/* Without arcs, which are made steps to the next position here, MSO is decided exactly. */
static NwFormula *
remove_arcs (const NwFormula *formula)
{
  g_autofree const NwFormula **children = g_new (const NwFormula *, formula->n_children);
  NwFormula model = *formula;

  for (guint i = 0; i < formula->n_children; i++)
    children[i] = remove_arcs (formula->children[i]);
  model.children = children;
  model.step = NW_STEP_NEXT;

  return nw_formula_new (&model);
}

static void
test_mso (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  Tally exact = { 0 };
  Tally with_arcs = { 0 };

  for (guint i = 0; i < count_cases (500); i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 2 + i % 5, 7 + i % 6, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_mso_sentence (rand, 3 + i % 2, 1);
      g_autoptr (NwFormula) flat = remove_arcs (sentence);
      g_autoptr (NwFormula) assumption = i % 3 == 0 ? nw_random_ltl_sentence (rand, 1) : NULL;

      compare (&exact,
               &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, flat, assumption, NW_UNBOUNDED }, 5);
      compare (&with_arcs,
               &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL, NW_UNBOUNDED }, 5);
    }

  report (&exact);
  report (&with_arcs);
  g_assert_cmpuint (exact.n_ended[NW_PROOF_BLOCKED], ==, 0);
  g_assert_cmpuint (with_arcs.n_blocked[NW_OBSTACLE_MSO], >, 0);
}

static void
test_satisfiability (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (200); i++)
    {
      NwFormula *first = new_sentence (rand, i, 2);
      g_autoptr (NwFormula) sentence =
          nw_formula_new_binary (NW_FORMULA_AND, first, new_sentence (rand, i / 3, 2));

      compare (&tally, &(NwQuery){ NW_QUERY_SATISFIABILITY, NULL, sentence, NULL, NW_UNBOUNDED },
               3);
    }

  assert_variety (&tally);
}

/* The system whose one run is @word, with the label "yes" at the positions of @marked. */
static NwSystem *
new_marked_line (const NwOracleWord *word, guint64 marked)
{
  NwEvent events[LINE_LENGTH];

  for (guint i = 0; i < LINE_LENGTH; i++)
    {
      events[i] = word->events[i];
      events[i].label = (marked >> i & 1) != 0 ? g_intern_static_string ("yes") : NULL;
    }

  return nw_cases_new_line (events, LINE_LENGTH, LINE_LENGTH);
}

/* A random sentence mostly fails at once. `A(yes <=> φ)` is true by construction, and needs φ or
 * its negation at every position of a long word: many debts at once, and deep collapses. */
static void
test_every_position (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);
  Tally tally = { 0 };

  for (guint i = 0; i < count_cases (950); i++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, LINE_LENGTH, 2 + i % 4, TRUE);
      NwFormula *node = nw_random_node (rand, 2 + i % 2);
      g_autoptr (NwFormula) sentence = nw_formula_new_unary (
          NW_FORMULA_EVERYWHERE,
          nw_formula_new_binary (
              NW_FORMULA_IFF, nw_formula_new_label (g_intern_static_string ("yes"), NULL), node));
      const NwQuery query = { NW_QUERY_SATISFIABILITY, NULL, sentence, NULL, NW_UNBOUNDED };
      g_autoptr (NwSystem) right = NULL;
      g_autoptr (NwSystem) wrong = NULL;
      NwOracleWord plain;
      guint64 truth;

      nw_oracle_read (&plain, word);
      for (guint position = 0; position < LINE_LENGTH; position++)
        plain.events[position].label = NULL;
      truth = nw_oracle_evaluate_node (&plain, node);
      right = new_marked_line (&plain, truth);
      wrong = new_marked_line (&plain, truth ^ 1ULL << nw_random_below (rand, LINE_LENGTH));

      g_assert_cmpint (prove (&tally, &query, right), !=, NW_PROOF_COMPLETE);
      g_assert_cmpint (prove (&tally, &query, wrong), !=, NW_PROOF_REFUTED);
    }

  assert_variety (&tally);
  g_assert_cmpuint (tally.n_blocked[NW_OBSTACLE_DEBTS], >, 0);
}

/* What docs/all-runs.md says is exact, and what it says is not. */
static void
test_sharpness (void)
{
  static const struct
  {
    const char *events;
    const char *sentence;
    NwObstacleKind obstacle;
  } cases[] = {
    /* Debts that only the symbol's own stack can pay. */
    { "push1(s) push1(s) a:pop1 b:pop1", "A(push1 => <topop1>a)" },
    { "push1(s) push1(s) push2 pop1 pop1 pop2 b:pop1 a:pop1", "A(push1 => <topop1>a)" },
    { "push1(s) push2 push1(s) push2 push1(s) a:pop1 collapse a:pop1", "A(push1 => <topop1>a)" },
    /* One debt in a copy at a time, which an older symbol must not pay. */
    { "push1(s) push2 a:pop1 pop2 push1(s) push2 pop1 a:pop1", "A(push1 => <topop1>a)" },
    /* The middle one of three stacks that a collapse drops. */
    { "push2 push1(s) a:push2 push2 collapse", "A(collapse => [topush2]!a)" },
    { "push2 push1(s) a:push2 push2 collapse", "A(a => <topop2>pop2)" },
    { "a:push2 push2 push1(s) push2 push2 collapse", "E(<topush2>a)" },

    { "push1(s) push1(s) push2 a:pop1 pop1", "A(push1 => <topop1>a)", NW_OBSTACLE_DEBTS },
    { "nop nop", "E(<(next + prev)*>a)", NW_OBSTACLE_TWO_WAY_STAR },
    { "nop nop", "E(loop(next))", NW_OBSTACLE_LOOP },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwWord) word = nw_cases_parse_word (cases[i].events);
      const guint length = nw_word_get_length (word);
      g_autoptr (NwSystem) line = nw_cases_new_line (nw_word_get_event (word, 0), length, length);
      g_autoptr (NwFormula) sentence =
          nw_parse_formula (cases[i].sentence, NW_SORT_PDL, NULL, NULL, NULL);
      const NwQuery query = { NW_QUERY_SATISFIABILITY, NULL, sentence, NULL, NW_UNBOUNDED };
      Tally tally = { 0 };

      g_test_message ("%s on %s", cases[i].sentence, cases[i].events);
      g_assert_cmpint (prove (&tally, &query, line), ==,
                       cases[i].obstacle == NW_OBSTACLE_NONE ? NW_PROOF_COMPLETE
                                                             : NW_PROOF_BLOCKED);
      g_assert_cmpuint (tally.n_blocked[cases[i].obstacle], ==, 1);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/all-runs/sharpness", test_sharpness);
  g_test_add_func ("/checker/all-runs/model-checking", test_model_checking);
  g_test_add_func ("/checker/all-runs/mso", test_mso);
  g_test_add_func ("/checker/all-runs/satisfiability", test_satisfiability);
  g_test_add_func ("/checker/all-runs/every-position", test_every_position);

  return g_test_run ();
}
