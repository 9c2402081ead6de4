/* The documents in tests/cases carry their verdicts, and in comments their shortest lengths. */

#include "checker/nw-check.h"
#include "support/nw-cases.h"

#define LENGTH_COMMENT "# length "

static guint64
get_noted_length (const NwSpec *spec, const NwDeclaration *check)
{
  const char *after = nw_spec_get_text (spec) + check->span.end;

  after += strspn (after, " ");
  return g_str_has_prefix (after, LENGTH_COMMENT)
             ? g_ascii_strtoull (after + strlen (LENGTH_COMMENT), NULL, 10)
             : 0;
}

static void
test_document (gconstpointer file_name)
{
  g_autoptr (NwSpec) spec = nw_cases_load (file_name);
  guint n_checks = 0;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *check = nw_spec_get_declaration (spec, i);
      g_autoptr (NwResult) result = NULL;

      if (check->kind != NW_DECLARATION_CHECK)
        continue;

      g_test_message ("%s", check->name);
      result = nw_check_run (check->check.query, NULL);
      g_assert_no_error (result->reason);
      g_assert_cmpint (result->verdict, ==, check->check.expected);
      g_assert_cmpuint (result->length, ==, get_noted_length (spec, check));
      g_assert_cmpuint (result->witness != NULL ? nw_word_get_length (result->witness) : 0, ==,
                        result->length);
      if (check->check.query->bound == NW_UNBOUNDED)
        g_assert_cmpint (result->coverage, ==, NW_COVERAGE_COMPLETE);
      n_checks++;
    }

  g_assert_cmpuint (n_checks, >=, 13);
}

/* The rest of hard.nest is a benchmark. A grid of n rows has 4 + 5 + … + (n + 3) events. */
static void
test_hard (void)
{
  static const struct
  {
    const char *name;
    guint length;
  } checks[] = {
    { "ill_nested1_3", 0 }, { "ill_nested2_3", 0 }, { "marked_grid_4", 15 },
    { "five_rows_4", 0 },   { "five_rows_5", 30 },  { "order2_crosses_2", 0 },
  };
  g_autoptr (NwSpec) spec = nw_cases_load ("hard.nest");

  for (guint i = 0; i < G_N_ELEMENTS (checks); i++)
    {
      const NwCheckDeclaration *check = &nw_cases_get (spec, checks[i].name)->check;
      g_autoptr (NwResult) result = nw_check_run (check->query, NULL);

      g_assert_cmpint (result->verdict, ==, check->expected);
      g_assert_cmpuint (result->length, ==, checks[i].length);
    }
}

/* The other check of responses.nest is a benchmark. */
static void
test_chain (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("responses.nest");
  g_autoptr (NwResult) result = nw_check_run (nw_cases_get (spec, "chain_32")->check.query, NULL);

  g_assert_cmpint (result->verdict, ==, NW_VERDICT_UNSATISFIABLE);
  g_assert_cmpint (result->coverage, ==, NW_COVERAGE_COMPLETE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/checker/cases/paper", "paper.nest", test_document);
  g_test_add_data_func ("/checker/cases/programs", "programs.nest", test_document);
  g_test_add_data_func ("/checker/cases/temporal", "temporal.nest", test_document);
  g_test_add_func ("/checker/cases/chain", test_chain);
  g_test_add_func ("/checker/cases/hard", test_hard);

  return g_test_run ();
}
