/* Checks side by side, sharing grammars, give exactly what each gives alone. */

#include "checker/nw-check.h"
#include "support/nw-cases.h"
#include "support/nw-random.h"

#define N_THREADS 3

typedef struct
{
  const GPtrArray *queries;
  NwGrammarCache *cache;
} Work;

static gpointer
run_all (gpointer data)
{
  const Work *work = data;
  GPtrArray *results = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_result_unref);

  for (guint i = 0; i < work->queries->len; i++)
    g_ptr_array_add (results, nw_check_run (g_ptr_array_index (work->queries, i),
                                            &(NwCheckOptions){ .cache = work->cache }));

  return results;
}

static GPtrArray *
list_queries (void)
{
  GPtrArray *queries = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_query_unref);
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->kind == NW_DECLARATION_CHECK)
      g_ptr_array_add (queries, nw_query_ref (nw_spec_get_declaration (spec, i)->check.query));

  /* Dense systems, on which the searches for short witnesses get their turns. */
  for (guint i = 0; i < 20; i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3, 14, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_pdl_sentence (rand, 1);

      g_ptr_array_add (
          queries, nw_query_new (&(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL, 2 }));
    }

  return queries;
}

static void
test_shared_cache (void)
{
  g_autoptr (GPtrArray) queries = list_queries ();
  g_autoptr (NwGrammarCache) cache = nw_grammar_cache_new ();
  g_autoptr (GPtrArray) alone = run_all (&(Work){ queries, NULL });
  Work work = { queries, cache };
  GThread *threads[N_THREADS];

  for (guint i = 0; i < N_THREADS; i++)
    threads[i] = g_thread_new ("checks", run_all, &work);

  for (guint i = 0; i < N_THREADS; i++)
    {
      g_autoptr (GPtrArray) results = g_thread_join (threads[i]);

      for (guint j = 0; j < queries->len; j++)
        {
          const NwResult *expected = g_ptr_array_index (alone, j);
          const NwResult *result = g_ptr_array_index (results, j);

          g_assert_cmpint (result->verdict, !=, NW_VERDICT_UNKNOWN);
          g_assert_cmpint (result->verdict, ==, expected->verdict);
          g_assert_cmpmem (result->transitions, result->length * sizeof (guint),
                           expected->transitions, expected->length * sizeof (guint));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/threads/shared-cache", test_shared_cache);

  return g_test_run ();
}
