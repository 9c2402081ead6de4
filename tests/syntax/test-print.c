/* Reading what was written gives the same value. */

#include "support/nw-cases.h"
#include "support/nw-random.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"
#include "syntax/same.h"

static void
test_fewest_parentheses (void)
{
  static const char *const cases[][3] = {
    { "((a) & (!b)) | (c => d)", "a & !b | (c => d)", "a ∧ ¬b ∨ (c ⇒ d)" },
    { "(a => b) => (c => d)", "(a => b) => c => d", "(a ⇒ b) ⇒ c ⇒ d" },
    { "A(<((next . prev))* . (topop1^+)>(true))", "A(<(next . prev)* . topop1^+>)",
      "A(⟨(→ · ←)* · ↷1⁺⟩)" },
    { "forall x. ((exists y. (x < y)) & (exists y. y <= x))",
      "forall x. (exists y. x < y) & exists y. y <= x", "∀x. (∃y. x < y) ∧ ∃y. y ≤ x" },
    { "(!exists x. pop1(x)) | true", "!(exists x. pop1(x)) | true", "¬(∃x. ↓1(x)) ∨ true" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      NwSort sort;
      g_autoptr (NwFormula) formula = nw_parse_any_formula (cases[i][0], NULL, &sort, NULL, NULL);
      g_autofree char *ascii = nw_formula_to_string (formula, NW_NOTATION_ASCII);
      g_autofree char *unicode = nw_formula_to_string (formula, NW_NOTATION_UNICODE);

      g_assert_cmpstr (ascii, ==, cases[i][1]);
      g_assert_cmpstr (unicode, ==, cases[i][2]);
    }
}

/* Takes @formula. */
static void
assert_formula_survives (NwFormula *formula, NwSort sort)
{
  for (guint notation = NW_NOTATION_ASCII; notation <= NW_NOTATION_UNICODE; notation++)
    {
      g_autofree char *text = nw_formula_to_string (formula, (NwNotation) notation);
      g_autoptr (NwFormula) again = nw_parse_formula (text, sort, NULL, NULL, NULL);

      if (!nw_formula_equal (formula, again))
        g_error ("“%s” is not what was written", text);
    }

  nw_formula_unref (formula);
}

static void
test_random_formulas (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint n_mso = 0;

  for (guint i = 0; i < 1000; i++)
    {
      g_autoptr (NwFormula) mso = nw_random_mso_sentence (rand, 3, 1);

      assert_formula_survives (nw_random_node (rand, 4), NW_SORT_NODE);
      assert_formula_survives (nw_random_path (rand, 4), NW_SORT_PATH);
      assert_formula_survives (nw_random_pdl_sentence (rand, 4), NW_SORT_PDL);

      if (!nw_formula_has_kind (mso, NW_FORMULA_REFERENCE))
        {
          assert_formula_survives (g_steal_pointer (&mso), NW_SORT_MSO);
          n_mso++;
        }
    }

  g_assert_cmpuint (n_mso, >, 100);
}

static void
test_awkward_names (void)
{
  static const char *const names[] = {
    "final", "bot", "⊥",   "next", "A",  "first", "in", "a b",  "\"",         "\\", "\\u{41}",
    "a\nb",  "#",   "“q”", "q’",   "↑1", "0",     "語", "a->b", "a\xC2\xA0z", "Ｘ", "bend",
  };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const char *name = g_intern_string (names[i]);
      const NwEvent event = { name, name, name, NW_OP_PUSH1 };
      g_autofree char *text = nw_event_to_string (&event, NW_NOTATION_UNICODE);
      NwEvent again;

      g_assert_true (nw_parse_event (text, &again, NULL, NULL));
      g_assert_true (nw_event_equal (&event, &again));

      assert_formula_survives (nw_formula_new_label (name, NULL), NW_SORT_NODE);
      assert_formula_survives (nw_formula_new_top (name, NULL), NW_SORT_NODE);
    }
}

static void
test_random_documents (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint i = 0; i < 200; i++)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 1 + i % 6, 1 + i % 11, TRUE);
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + i % 40, 3, TRUE);
      g_autoptr (NwFormula) node = nw_random_node (rand, 3);
      g_autoptr (NwFormula) sentence = nw_random_pdl_sentence (rand, 3);

      /* The node has the name of a label, which must not become a use of it. */
      const NwDeclaration declarations[] = {
        { NW_DECLARATION_SYSTEM, g_intern_string ("my system"), .system = system },
        { NW_DECLARATION_WORD, g_intern_string ("word"), .word = word },
        { NW_DECLARATION_NODE, g_intern_string ("a"), .formula = node },
        { NW_DECLARATION_PDL, g_intern_string ("next"), .formula = sentence },
      };
      g_autofree char *text = nw_print_document ("", declarations, G_N_ELEMENTS (declarations));
      g_autoptr (NwSpec) spec = nw_cases_parse (text);

      for (guint j = 0; j < G_N_ELEMENTS (declarations); j++)
        assert_same_declaration (&declarations[j], nw_spec_get_declaration (spec, j));
    }
}

static void
test_cases (void)
{
  static const char *const names[] = { "paper.nest", "programs.nest", "hard.nest" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (NwSpec) spec = nw_cases_load (names[i]);

      g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 0);
      assert_survives_writing (spec);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/print/fewest-parentheses", test_fewest_parentheses);
  g_test_add_func ("/print/random-formulas", test_random_formulas);
  g_test_add_func ("/print/awkward-names", test_awkward_names);
  g_test_add_func ("/print/random-documents", test_random_documents);
  g_test_add_func ("/print/cases", test_cases);

  return g_test_run ();
}
