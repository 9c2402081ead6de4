/* How long checks of small random systems take. */

#include <stdio.h>

#include "checker/nw-check.h"
#include "support/nw-random.h"

#define N_CASES 1000
#define TARGET_SECONDS 0.5
#define TIMEOUT_SECONDS 5

static NwQuery *
new_case (guint number, gboolean is_mso)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (number);
  const guint n_states = (guint) g_rand_int_range (rand, 1, 7);
  const guint n_transitions = (guint) g_rand_int_range (rand, 5, 16);
  g_autoptr (NwSystem) system = nw_random_system (rand, n_states, n_transitions, TRUE);
  g_autoptr (NwFormula) sentence =
      is_mso ? nw_random_mso_sentence (rand, 3, 1) : nw_random_pdl_sentence (rand, 3);

  return nw_query_new (&(NwQuery){ NW_QUERY_MODEL_CHECKING, system, sentence, NULL, number % 4 });
}

static int
compare_seconds (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
measure (const char *logic, gboolean is_mso)
{
  double seconds[N_CASES];
  guint n_on_target = 0;
  guint n_unknown = 0;

  for (guint number = 0; number < N_CASES; number++)
    {
      g_autoptr (NwQuery) query = new_case (number, is_mso);
      g_autoptr (NwResult) result =
          nw_check_run (query, &(NwCheckOptions){ .timeout = TIMEOUT_SECONDS });

      seconds[number] = result->seconds;
      n_on_target += result->seconds <= TARGET_SECONDS;
      n_unknown += result->verdict == NW_VERDICT_UNKNOWN;
      if (result->seconds > TARGET_SECONDS)
        printf ("  case %u: %s in %.2f s\n", number, nw_verdict_get_keyword (result->verdict),
                result->seconds);
    }

  qsort (seconds, N_CASES, sizeof (double), compare_seconds);
  printf ("%s: %u of %u within %.1f s, %u unknown after %u s; median %.2f ms, 99%% %.0f ms\n",
          logic, n_on_target, N_CASES, TARGET_SECONDS, n_unknown, TIMEOUT_SECONDS,
          1000 * seconds[N_CASES / 2], 1000 * seconds[N_CASES * 99 / 100 - 1]);
}

int
main (void)
{
  measure ("LCPDL", FALSE);
  measure ("MSO", TRUE);

  return 0;
}
