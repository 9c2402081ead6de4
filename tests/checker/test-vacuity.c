/* What is said of premises agrees with the naive oracle. */

#include "checker/nw-vacuity.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"
#include "syntax/nw-print.h"

#define BOUND 2
#define MAX_LENGTH 6

static NwResult *
examine (const NwQuery *query)
{
  g_autoptr (NwResult) result = nw_check_run (query, NULL);

  return nw_result_can_be_examined (result)
             ? nw_result_examine (result, query, TRUE, &(NwCheckOptions){ 0 })
             : NULL;
}

static void
test_against_the_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (17);
  guint n_unmet = 0;
  guint n_examples = 0;

  for (guint i = 0; i < 400; i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3, 6, TRUE);
      NwFormula *premise = nw_random_node (rand, 2);
      g_autoptr (NwFormula) met =
          nw_formula_new_unary (NW_FORMULA_SOMEWHERE, nw_formula_ref (premise));
      g_autoptr (NwFormula) sentence = nw_formula_new_unary (
          NW_FORMULA_EVERYWHERE,
          nw_formula_new_binary (NW_FORMULA_IMPLIES, premise, nw_random_node (rand, 1)));
      g_autoptr (NwResult) result =
          examine (&(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL, BOUND });
      NwOracleWord word;

      if (result != NULL && result->unmet_premise == premise)
        {
          g_assert_cmpuint (nw_oracle_find_shortest (system, met, TRUE, MAX_LENGTH, BOUND), ==, 0);
          n_unmet++;
        }
      if (result != NULL && result->example != NULL &&
          sentence->children[0]->children[1]->kind != NW_FORMULA_FALSE)
        {
          nw_oracle_read (&word, result->example->witness);
          g_assert_true (nw_oracle_holds (&word, met) && nw_oracle_holds (&word, sentence));
          n_examples++;
        }
    }

  g_assert_cmpuint (MIN (n_unmet, n_examples), >, 15);
}

static void
test_where_premises_are_found (void)
{
  static const struct
  {
    const char *sentence;
    const char *unmet; /* NULL if there is an example instead */
  } cases[] = {
    { "ltl f = G (a => F b)", NULL },
    { "ltl f = G (aa => F b)", "aa" },
    { "ltl f = G (a => F b) & G (b => G (a => X b))", "a" },
    { "ltl f = b => G a", "b" },
    { "ltl f = G (aa => false)", NULL },
    { "ltl f = F b", NULL },
    { "pdl f = A(a => [topop1](push2 => b))", "push2" },
    { "pdl f = !A(a => b)", NULL },
    { "mso f = forall x. a(x) & b(x) => a(x)", "a(x) & b(x)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("system s { initial p final r  p -> q a: push1(k)  "
                                               "q -> r b: pop1 }\n%s\ncheck c: s |= f bound 1\n",
                                               cases[i].sentence);
      g_autoptr (NwSpec) spec = nw_spec_parse (text);
      g_autoptr (NwResult) result = examine (nw_cases_get (spec, "c")->check.query);
      g_autofree char *unmet = result->unmet_premise != NULL
                                   ? nw_formula_to_string (result->unmet_premise, NW_NOTATION_ASCII)
                                   : NULL;

      g_assert_cmpstr (unmet, ==, cases[i].unmet);
      g_assert_cmpint (result->example != NULL, ==, unmet == NULL);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/vacuity/oracle", test_against_the_oracle);
  g_test_add_func ("/vacuity/premises", test_where_premises_are_found);

  return g_test_run ();
}
