/* Whatever ends a check early gives "unknown" and the reason, and never a verdict. */

#include "checker/nw-check.h"
#include "support/nw-cases.h"

/* Between them, these go through every phase. */
static const struct
{
  const char *file_name;
  const char *check;
} CHECKS[] = {
  { "paper.nest", "h2_rows_3" },     { "paper.nest", "tall_grid_3" },
  { "paper.nest", "h2_even_2" },     { "paper.nest", "always_wellnested" },
  { "paper.nest", "crossing_2" },    { "programs.nest", "leaky_locks" },
  { "programs.nest", "long_proof" }, { "programs.nest", "long_run" },
};

typedef struct
{
  GCancellable *cancellable;
  guint reports_left;
  GHashTable *phases; /* in which a check was cancelled */
} Canceller;

static void
cancel_when_due (const NwProgress *progress, gpointer data)
{
  Canceller *canceller = data;

  g_assert_cmpfloat (progress->fraction, <=, 1);
  if (canceller->reports_left-- == 0)
    {
      g_hash_table_add (canceller->phases, (gpointer) progress->phase);
      g_cancellable_cancel (canceller->cancellable);
    }
}

static void
assert_unknown (const NwResult *result, NwCheckError reason)
{
  g_assert_cmpint (result->verdict, ==, NW_VERDICT_UNKNOWN);
  g_assert_error (result->reason, NW_CHECK_ERROR, (int) reason);
  g_assert_null (result->witness);
  g_assert_cmpuint (result->length, ==, 0);
  g_assert_false (result->is_vacuous);
  g_assert_cmpint (result->coverage, ==, NW_COVERAGE_UNDETERMINED);
}

static void
test_cancel_in_each_phase (void)
{
  g_autoptr (GHashTable) phases = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < G_N_ELEMENTS (CHECKS); i++)
    {
      g_autoptr (NwSpec) spec = nw_cases_load (CHECKS[i].file_name);
      const NwCheckDeclaration *check = &nw_cases_get (spec, CHECKS[i].check)->check;

      for (guint report = 0;; report++)
        {
          g_autoptr (GCancellable) cancellable = g_cancellable_new ();
          Canceller canceller = { cancellable, report, phases };
          g_autoptr (NwResult) result =
              nw_check_run (check->query, &(NwCheckOptions){ .cancellable = cancellable,
                                                             .progress = cancel_when_due,
                                                             .progress_data = &canceller });

          if (!g_cancellable_is_cancelled (cancellable))
            {
              g_assert_cmpint (result->verdict, ==, check->expected);
              break;
            }
          assert_unknown (result, NW_CHECK_ERROR_CANCELLED);
        }
    }

  g_assert_cmpuint (g_hash_table_size (phases), >=, 10);
}

/* Fine steps make the limit fall on allocation after allocation. */
static void
test_memory_limits (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (CHECKS); i++)
    {
      g_autoptr (NwSpec) spec = nw_cases_load (CHECKS[i].file_name);
      const NwCheckDeclaration *check = &nw_cases_get (spec, CHECKS[i].check)->check;

      for (gsize limit = 1;; limit += 64 + limit / 64)
        {
          g_autoptr (NwResult) result =
              nw_check_run (check->query, &(NwCheckOptions){ .memory = limit });

          g_assert_cmpuint (result->peak_memory, <=, limit);
          if (result->verdict == check->expected)
            {
              g_assert_cmpuint (limit, >, 1);
              break;
            }
          assert_unknown (result, NW_CHECK_ERROR_MEMORY);
        }
    }
}

static void
test_time_limit (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("hard.nest");
  NwQuery query = *nw_cases_get (spec, "ill_nested2_4")->check.query;
  g_autoptr (NwResult) result = NULL;

  query.bound = NW_MAX_BOUND;
  result = nw_check_run (&query, &(NwCheckOptions){ .timeout = 0.2 });
  assert_unknown (result, NW_CHECK_ERROR_TIME);
}

static void
test_fixed_limits (void)
{
  g_autoptr (GString) text = g_string_new ("pdl long_path = E <next");
  g_autoptr (NwSpec) spec = NULL;

  for (guint i = 0; i < 12000; i++)
    g_string_append (text, " . next");
  g_string_append (text, ">a\nmso deep = forall x0. ");
  for (guint i = 1; i < 70; i++)
    g_string_append_printf (text, "exists x%u. x%u < x%u & ", i, i - 1, i);
  g_string_append (text, "true\ncheck c1: sat long_path bound 3\ncheck c2: sat deep bound 1\n");
  spec = nw_cases_parse (text->str);

  for (const char *const *name = (const char *const[]){ "c1", "c2", NULL }; *name != NULL; name++)
    {
      g_autoptr (NwResult) result = nw_check_run (nw_cases_get (spec, *name)->check.query, NULL);

      assert_unknown (result, NW_CHECK_ERROR_TOO_LARGE);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/limits/cancel-in-each-phase", test_cancel_in_each_phase);
  g_test_add_func ("/checker/limits/memory", test_memory_limits);
  g_test_add_func ("/checker/limits/time", test_time_limit);
  g_test_add_func ("/checker/limits/fixed", test_fixed_limits);

  return g_test_run ();
}
