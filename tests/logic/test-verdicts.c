/* The translations, held against the checker: a verdict is about all words at once. */

#include "checker/nw-check.h"
#include "logic/nw-collapse.h"
#include "logic/nw-encoding.h"
#include "logic/nw-pdl-to-mso.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"
#include "syntax/nw-print.h"

/* Ends the few hard random checks after the same work on every machine. */
static const NwCheckOptions limits = { .memory = 6 << 20 };

typedef struct
{
  guint verdicts[NW_VERDICT_NONEMPTY + 1];
  guint n_collapsing_witnesses;
} Tally;

static void
compare_checks (const NwDeclaration *before, const NwDeclaration *after,
                const NwCheckOptions *options, Tally *tally)
{
  g_autoptr (NwResult) old = nw_check_run (before->check.query, options);
  g_autoptr (NwResult) new = NULL;

  if (old->verdict != NW_VERDICT_UNKNOWN)
    new = nw_check_run (after->check.query, options);
  if (new == NULL || new->verdict == NW_VERDICT_UNKNOWN)
    {
      g_assert_error ((new != NULL ? new : old)->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY);
      return;
    }

  g_assert_cmpint (new->verdict, ==, old->verdict);
  g_assert_true (new->witness == NULL || !nw_word_has_collapse (new->witness));
  tally->verdicts[new->verdict]++;
  tally->n_collapsing_witnesses += old->witness != NULL && nw_word_has_collapse (old->witness);
}

static void
compare_documents (const NwSpec *before, const NwCheckOptions *options, Tally *tally)
{
  g_autofree char *text = nw_spec_eliminate_collapse (before, NULL);
  g_autoptr (NwSpec) after = nw_cases_parse (text);

  if (nw_spec_get_n_diagnostics (before) == 0)
    g_assert_cmpuint (nw_spec_get_n_diagnostics (after), ==, 0);

  for (guint i = 0; i < nw_spec_get_n_declarations (before); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (before, i);

      if (declaration->kind == NW_DECLARATION_CHECK)
        compare_checks (declaration, nw_cases_get (after, declaration->name), options, tally);
    }
}

static void
test_programs_without_collapse (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  Tally tally = { 0 };

  compare_documents (spec, NULL, &tally);
  g_assert_cmpuint (tally.verdicts[NW_VERDICT_HOLDS], ==, 12);
  g_assert_cmpuint (tally.verdicts[NW_VERDICT_VIOLATED], ==, 5);
}

static void
declare_random_sentence (GString *text, const char *name, GRand *rand, gboolean is_mso)
{
  g_autoptr (NwFormula) sentence =
      is_mso ? nw_random_mso_sentence (rand, 2, 0) : nw_random_pdl_sentence (rand, 2);

  nw_cases_declare_sentence (text, name, sentence);
}

static NwSystem *
random_system_with_collapse (GRand *rand)
{
  for (;;)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 6, 7, TRUE);

      if (nw_system_has_operation (system, NW_OP_COLLAPSE))
        return g_steal_pointer (&system);
    }
}

static void
test_random_documents_without_collapse (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  Tally tally = { 0 };

  for (guint round = 0; round < 120; round++)
    {
      g_autoptr (NwSystem) system = random_system_with_collapse (rand);
      g_autoptr (GString) text = g_string_new ("system S {");
      g_autoptr (NwFormula) temporal = nw_random_ltl_sentence (rand, 2);
      g_autoptr (NwSpec) spec = NULL;

      nw_print_system (text, system);
      g_string_append (text, "}\npdl collapses = E collapse");
      declare_random_sentence (text, "f", rand, round % 2 == 0);
      declare_random_sentence (text, "g", rand, round % 4 < 2);
      nw_cases_declare_sentence (text, "h", temporal);
      g_string_append (text, "check c1: S |= f bound 2\n"
                             "check c2: S |= f assuming g bound 1\n"
                             "check c3: S |= f assuming collapses bound 1\n"
                             "check c4: nonempty S assuming g bound 1\n"
                             "check c5: nonempty S bound 0\n"
                             "check c6: nonempty S\n"
                             "check c7: S |= h prefixes bound 1\n"
                             "check c8: S |= h ended bound 1\n");
      if (round % 3 == 0)
        g_string_append (text, "check c9: sat f assuming g bound 0\n"
                               "check c10: sat h bound 0\n");

      spec = nw_cases_parse (text->str);
      compare_documents (spec, &limits, &tally);
    }

  for (NwVerdict verdict = NW_VERDICT_HOLDS; verdict <= NW_VERDICT_NONEMPTY; verdict++)
    g_assert_cmpuint (tally.verdicts[verdict], >, 5);
  g_assert_cmpuint (tally.n_collapsing_witnesses, >, 30);
}

static void
test_pdl_against_its_mso (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (16);
  guint n_holding = 0;
  guint n_violated = 0;
  guint n_with_sets = 0;

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 4, 7, TRUE);
      g_autoptr (NwFormula) pdl = nw_random_pdl_sentence (rand, 2);
      g_autoptr (NwFormula) mso = nw_translate_pdl_to_mso (pdl, NULL);
      g_autoptr (NwResult) by_pdl = nw_check_run (
          &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, pdl, NULL, 1 + round % 2 }, &limits);
      g_autoptr (NwResult) by_mso = nw_check_run (
          &(NwQuery){ NW_QUERY_MODEL_CHECKING, system, mso, NULL, 1 + round % 2 }, &limits);

      if (g_error_matches (by_pdl->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY) ||
          g_error_matches (by_mso->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY))
        continue;

      g_assert_no_error (by_mso->reason);
      g_assert_cmpint (by_mso->verdict, ==, by_pdl->verdict);
      g_assert_cmpuint (by_mso->length, ==, by_pdl->length);
      n_holding += by_mso->verdict == NW_VERDICT_HOLDS && !by_mso->is_vacuous;
      n_violated += by_mso->verdict == NW_VERDICT_VIOLATED;
      n_with_sets += nw_formula_has_kind (mso, NW_FORMULA_MEMBER);
    }

  g_assert_cmpuint (n_holding, >, 30);
  g_assert_cmpuint (n_violated, >, 30);
  g_assert_cmpuint (n_with_sets, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verdicts/programs-without-collapse", test_programs_without_collapse);
  g_test_add_func ("/verdicts/pdl-against-its-mso", test_pdl_against_its_mso);
  g_test_add_func ("/verdicts/random-documents-without-collapse",
                   test_random_documents_without_collapse);

  return g_test_run ();
}
