/* Format 2 takes no name away from format 1, and is claimed only by documents that need it. */

#include "support/nw-cases.h"
#include "syntax/nw-print.h"
#include "syntax/nw-rewrite.h"
#include "syntax/nw-version.h"

#define SYSTEM "system s { initial q  final q  q -> q  a: nop }\npdl p = A(a)\n"

static void
test_old_names (void)
{
  g_autoptr (NwSpec) spec =
      nw_cases_parse ("system ltl { initial ltl  final ended  ltl -> ended  G: push1(prefixes)\n"
                      "  ended -> ltl  ltl: pop1 }\n"
                      "word U = ltl:nop G:nop\n"
                      "path caller = next\n"
                      "node exit = <caller> ltl\n"
                      "pdl ended = A(G => exit | F)\n"
                      "mso prefixes = exists ltl, G. ltl in G & ltl(ltl)\n"
                      "check entry: ltl |= ended assuming prefixes bound 1\n");
  const NwFormula *node = nw_cases_get (spec, "exit")->formula;
  g_autofree char *printed = nw_spec_to_string (spec);

  g_assert_cmpint (node->children[0]->children[0]->kind, ==, NW_FORMULA_STEP);
  g_assert_true (node->children[1]->name == g_intern_string ("ltl"));
  g_assert_false (nw_formula_sees_any_label (nw_cases_get (spec, "ended")->formula));
  g_assert_false (nw_cases_get (spec, "entry")->check.names_runs);
  g_assert_null (nw_spec_raise_version (spec));
  g_assert_true (g_str_has_prefix (printed, "nestwork 1\n"));
}

static void
test_raising (void)
{
  static const char *const news[] = {
    "ltl t = true",
    "node n = <caller>",
    "mso m = exists x. \"\"(x)",
    "check c: s |= p",
    "check c: s |= p ended bound 1",
    "check c: nonempty s prefixes",
    "check c: nonempty s assuming p",
  };

  for (guint i = 0; i < G_N_ELEMENTS (news); i++)
    {
      g_autofree char *bare = g_strconcat (SYSTEM, news[i], NULL);
      g_autofree char *old = g_strconcat ("nestwork 1\n", bare, NULL);
      g_autofree char *right = g_strconcat ("nestwork 2\n", bare, NULL);
      const char *const texts[] = { bare, old, right };

      for (guint j = 0; j < G_N_ELEMENTS (texts); j++)
        {
          g_autoptr (NwSpec) spec = nw_cases_parse (texts[j]);
          g_autofree char *raised = nw_spec_raise_version (spec);
          g_autofree char *printed = nw_spec_to_string (spec);

          g_assert_cmpstr (raised, ==, texts[j] == right ? NULL : right);
          g_assert_true (g_str_has_prefix (printed, "nestwork 2\n"));
          g_assert_true (g_str_has_suffix (g_strchomp (printed), news[i]));
        }
    }
}

/* A new name must not change what a temporal sentence or a predefined path means. */
static void
test_renaming (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("path r = next  node n = a  ltl t = G (n => <entry>b)");
  g_autofree char *renamed = nw_rewrite_rename (spec, "r", "caller", NULL);

  g_assert_nonnull (renamed);
  g_assert_null (nw_rewrite_rename (spec, "r", "entry", NULL));
  g_assert_null (nw_rewrite_rename (spec, "n", "F", NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/syntax/version/old-names", test_old_names);
  g_test_add_func ("/syntax/version/raising", test_raising);
  g_test_add_func ("/syntax/version/renaming", test_renaming);

  return g_test_run ();
}
