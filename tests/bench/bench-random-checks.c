/* How long checks of small random systems take. */

#include <stdio.h>

#include "checker/nw-check.h"
#include "support/nw-random.h"

#define N_CASES 1000
#define TIMEOUT_SECONDS 5

typedef struct
{
  const char *name;
  NwFormula *(*new_sentence) (GRand *rand);
  gboolean has_bound;
  double target_seconds;
} Family;

static NwFormula *
new_lcpdl (GRand *rand)
{
  return nw_random_pdl_sentence (rand, 3);
}

static NwFormula *
new_mso (GRand *rand)
{
  return nw_random_mso_sentence (rand, 3, 1);
}

static NwFormula *
new_loop_free (GRand *rand)
{
  for (;;)
    {
      g_autoptr (NwFormula) sentence =
          nw_random_below (rand, 3) == 0 ? nw_random_ltl_sentence (rand, 3) : new_lcpdl (rand);

      if (!nw_formula_has_kind (sentence, NW_FORMULA_LOOP))
        return g_steal_pointer (&sentence);
    }
}

static NwQuery *
new_case (guint number, const Family *family)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (number);
  const guint n_states = (guint) g_rand_int_range (rand, 1, 7);
  const guint n_transitions = (guint) g_rand_int_range (rand, 5, 16);
  g_autoptr (NwSystem) system = nw_random_system (rand, n_states, n_transitions, TRUE);
  g_autoptr (NwFormula) sentence = family->new_sentence (rand);

  return nw_query_new (&(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL,
                                   family->has_bound ? number % 4 : NW_UNBOUNDED });
}

static int
compare_seconds (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
measure (const Family *family)
{
  double seconds[N_CASES];
  guint n_on_target = 0;
  guint n_unknown = 0;

  for (guint number = 0; number < N_CASES; number++)
    {
      g_autoptr (NwQuery) query = new_case (number, family);
      g_autoptr (NwResult) result =
          nw_check_run (query, &(NwCheckOptions){ .timeout = TIMEOUT_SECONDS });

      seconds[number] = result->seconds;
      n_on_target +=
          result->seconds <= family->target_seconds && result->verdict != NW_VERDICT_UNKNOWN;
      n_unknown += result->verdict == NW_VERDICT_UNKNOWN;
      if (result->seconds > family->target_seconds || result->verdict == NW_VERDICT_UNKNOWN)
        printf ("  case %u: %s in %.2f s\n", number, nw_verdict_get_keyword (result->verdict),
                result->seconds);
    }

  qsort (seconds, N_CASES, sizeof (double), compare_seconds);
  printf ("%s: %u of %u within %.1f s, %u unknown after %u s; median %.2f ms, 99%% %.0f ms\n",
          family->name, n_on_target, N_CASES, family->target_seconds, n_unknown, TIMEOUT_SECONDS,
          1000 * seconds[N_CASES / 2], 1000 * seconds[N_CASES * 99 / 100 - 1]);
}

int
main (void)
{
  measure (&(Family){ "No bound, no loop", new_loop_free, FALSE, 2 });
  measure (&(Family){ "LCPDL", new_lcpdl, TRUE, 0.5 });
  measure (&(Family){ "MSO", new_mso, TRUE, 0.5 });

  return 0;
}
