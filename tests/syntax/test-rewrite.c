/* The exact text after each kind of edit. */

#include "support/nw-cases.h"
#include "syntax/nw-rewrite.h"

/* Takes @text. */
static void
assert_text (char *text, const char *expected)
{
  g_assert_cmpstr (text, ==, expected);
  g_free (text);
}

static void
assert_redrawn (const char *before, const char *drawing, const char *after)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (before);
  g_autoptr (NwSpec) wanted = nw_cases_parse (drawing);

  assert_text (nw_rewrite_system (spec, "s", nw_cases_get (wanted, "s")->system, NULL), after);
}

static void
test_system (void)
{
  static const char before[] = "system s {  # head\n"
                               "\tinitial p\n"
                               "\t# Moves.\n"
                               "\tp  → q    a: ↑2  # one\n"
                               "\tq -> p    top(x)\n"
                               "}";

  assert_redrawn (before, before, before);
  assert_redrawn (before,
                  "system s { initial q  final r  state p at 1.5, -2  p -> q a:push2 bend 1"
                  "  q -> q top(x)  q -> r nop }",
                  "system s {  # head\n"
                  "\tinitial q\n"
                  "\tfinal r\n"
                  "\tstate p at 1.5, -2\n"
                  "\t# Moves.\n"
                  "\tp  → q    a: ↑2  bend 1  # one\n"
                  "\tq -> q  top(x); nop\n"
                  "\tq -> r  nop\n"
                  "}");
  assert_redrawn (before, "system s { state q }",
                  "system s {  # head\n\tstate q\n\t# Moves.\n\t# one\n}");
  assert_redrawn ("system s {}", "system s { state q at 0, 0 }",
                  "system s {\n  state q at 0, 0\n}");
  assert_redrawn ("system s {\n  p -> q     pop1\n  q -> q     nop\n}",
                  "system s { p -> q pop2  q -> q nop }",
                  "system s {\n  p -> q     pop2\n  q -> q     nop\n}");
}

static void
test_rename (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("node n = a  # n\n"
                                            "pdl f = A(n & \"n\" & b)\n"
                                            "check c: sat f bound 1");

  assert_text (nw_rewrite_rename (spec, "n", "b", NULL),
               "node b = a  # n\npdl f = A(b & \"n\" & \"b\")\ncheck c: sat f bound 1");
  assert_text (nw_rewrite_rename (spec, "f", "my rule", NULL),
               "node n = a  # n\npdl \"my rule\" = A(n & \"n\" & b)\n"
               "check c: sat \"my rule\" bound 1");

  g_assert_null (nw_rewrite_rename (spec, "n", "my node", NULL));
  g_assert_null (nw_rewrite_rename (spec, "n", "first", NULL));
  g_assert_null (nw_rewrite_rename (spec, "n", "c", NULL));
  g_assert_null (nw_rewrite_rename (spec, "n", "", NULL));
}

static void
test_rename_state (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("system s { initial\"p\"p -> q p: push1(p) }");

  assert_text (nw_rewrite_rename_state (spec, "s", "p", "r", NULL),
               "system s { initial r  r -> q p: push1(p) }");
  g_assert_null (nw_rewrite_rename_state (spec, "s", "p", "q", NULL));
}

static void
test_add_blank (void)
{
  static const NwDeclarationKind kinds[] = { NW_DECLARATION_CHECK, NW_DECLARATION_PDL,
                                             NW_DECLARATION_NODE, NW_DECLARATION_WORD,
                                             NW_DECLARATION_CHECK };
  char *text = g_strdup ("");

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autoptr (NwSpec) spec = nw_cases_parse (text);

      g_free (text);
      text = nw_rewrite_add_blank (spec, kinds[i], nw_spec_make_fresh_name (spec, "x"));
    }

  assert_text (text, "nestwork 1\n\nsystem main {\n}\n\nword x4 =\n\nnode x3 = true\n\n"
                     "pdl x2 = true\n\ncheck x: nonempty main\n"
                     "check x5: main |= x2\n");
}

static void
test_duplicate_and_remove (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("word w = nop\n\n"
                                            "node n = n # why\n  | b\n\n"
                                            "pdl f = E(n)\n\n"
                                            "pdl g = true\n");

  assert_text (nw_rewrite_duplicate (spec, "n", "m"),
               "word w = nop\n\nnode n = n # why\n  | b\nnode m = \"n\" # why\n  | b\n\n"
               "pdl f = E(n)\n\npdl g = true\n");
  assert_text (nw_rewrite_remove (spec, "n"), "word w = nop\n\npdl g = true\n");
}

static void
test_body (void)
{
  g_autoptr (NwSpec) spec = nw_cases_parse ("word w =\nnode n = a node m = b  # note\n");

  assert_text (nw_rewrite_body (spec, "w", "nop"), "word w = nop\nnode n = a node m = b  # note\n");
  assert_text (nw_rewrite_body (spec, "n", "c # why"),
               "word w =\nnode n = c # why\n node m = b  # note\n");
}

static void
test_check (void)
{
  g_autoptr (NwSpec) spec =
      nw_cases_parse ("pdl f = true\ncheck c: sat   f  bound 1  # note\npdl g = true\n");
  g_autoptr (NwFormula) later = nw_declaration_new_reference (nw_cases_get (spec, "g"));
  NwQuery query = *nw_cases_get (spec, "c")->check.query;

  query.bound = 3;
  assert_text (nw_rewrite_check (spec, "c", &(NwCheckDeclaration){ .query = &query }),
               "pdl f = true\ncheck c: sat   f  bound 3  # note\npdl g = true\n");

  query.sentence = later;
  assert_text (nw_rewrite_check (spec, "c", &(NwCheckDeclaration){ .query = &query }),
               "pdl f = true\npdl g = true\n\ncheck c: sat   g bound 3  # note\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rewrite/system", test_system);
  g_test_add_func ("/rewrite/rename", test_rename);
  g_test_add_func ("/rewrite/rename-state", test_rename_state);
  g_test_add_func ("/rewrite/add-blank", test_add_blank);
  g_test_add_func ("/rewrite/duplicate-and-remove", test_duplicate_and_remove);
  g_test_add_func ("/rewrite/body", test_body);
  g_test_add_func ("/rewrite/check", test_check);

  return g_test_run ();
}
