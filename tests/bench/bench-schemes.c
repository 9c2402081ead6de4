/* Importing generated recursion schemes, and deciding them without a bound. */

#include "checker/unbounded/nw-unbounded.h"
#include "import/imports.h"
#include "import/scheme-families.h"
#include "timing.h"

/* Takes @scheme. */
static void
measure (const char *name, char *scheme, gboolean is_safe)
{
  g_autofree char *text = scheme;
  const double start = read_process_ms ();
  g_autoptr (NwSystem) system = import_system ("bench.hrs", text, NW_ACCEPT_BY_FINAL_STATE);
  const double imported = read_process_ms ();
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (GArray) transitions = NULL;
  guint64 length = 0;
  const gboolean is_found = nw_unbounded_find_run (system, budget, &length, &transitions);

  g_assert_false (nw_budget_is_exhausted (budget));
  g_assert_true (is_found != is_safe);
  g_print ("%-28s %-9s %12u %10.1f %10.1f\n", name, is_found ? "nonempty" : "empty",
           system->n_transitions, imported - start, read_process_ms () - imported);
}

int
main (void)
{
  g_print ("%-28s %-9s %12s %10s %10s\n", "scheme", "verdict", "transitions", "import/ms",
           "decide/ms");

  /* From height 1 on, 2^2^height is 1 modulo 3. It is never 0 modulo an odd prime. */
  measure ("tower 5, 3 states", make_tower (5, 3, 1), FALSE);
  measure ("tower 1000, 3 states", make_tower (1000, 3, 0), TRUE);
  measure ("tower 100, 11 states", make_tower (100, 11, 0), TRUE);
  measure ("tower 20, 23 states", make_tower (20, 23, 0), TRUE);
  measure ("10000 wrappers", make_wrappers (10000, FALSE), TRUE);
  measure ("10000 wrappers, with a leak", make_wrappers (10000, TRUE), FALSE);
  measure ("enumeration of 100", make_enumeration (100), TRUE);
  measure ("14 flags", make_flags (14), TRUE);

  return 0;
}
