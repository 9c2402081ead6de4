/* Temporal sentences against the oracle's own reading of them, and the predefined paths against a
 * plain call stack. */

#include "core/nw-temporal.h"
#include "logic/nw-explanation.h"
#include "logic/nw-pdl-to-mso.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-predefined.h"
#include "syntax/nw-print.h"

static NwFormula *
parse (const char *text)
{
  g_autoptr (GError) error = NULL;
  NwFormula *sentence = nw_parse_formula (text, NW_SORT_LTL, NULL, NULL, &error);

  g_assert_no_error (error);
  return sentence;
}

/* Whatever a reason says of a part must be true, and no part of an expansion may show. */
static void
assert_reasons (NwExplanation *explanation, const NwReason *reason, const NwOracleWord *word)
{
  g_assert_cmpint (reason->formula->kind, !=, NW_FORMULA_SOMEWHERE);
  g_assert_cmpint (reason->formula->kind, !=, NW_FORMULA_EVERYWHERE);
  if (reason->position != NW_NONE)
    g_assert_cmpint (reason->value, ==,
                     nw_oracle_evaluate_node (word, reason->formula) >> reason->position & 1);

  for (guint i = 0; i < reason->n_children; i++)
    assert_reasons (explanation, nw_explanation_get_child (explanation, reason, i), word);
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (21);
  guint n_true = 0;
  guint n_without_labels = 0;

  for (guint i = 0; i < 4000; i++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + i % 12, 3, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_ltl_sentence (rand, 1 + i % 4);
      g_autofree char *text = nw_formula_to_string (sentence, i % 2);
      g_autoptr (NwFormula) reread = parse (text);
      g_autoptr (NwExplanation) explanation =
          nw_explanation_new (sentence, word, NW_NONE, NULL, NULL);
      const NwReason *root = nw_explanation_get_root (explanation);
      NwOracleWord plain;
      gboolean holds;

      nw_oracle_read (&plain, word);
      g_assert_true (nw_formula_equal (reread, sentence));
      g_assert_true (nw_evaluate_sentence (sentence, word, NULL, &holds, NULL));
      g_assert_cmpint (holds, ==, nw_oracle_holds (&plain, sentence));
      g_assert_cmpint (root->value, ==, holds);
      assert_reasons (explanation, root, &plain);

      if (plain.length <= 3 && i % 4 < 2)
        {
          g_autoptr (NwFormula) mso = nw_translate_pdl_to_mso (sentence, NULL);

          g_assert_cmpint (nw_oracle_holds (&plain, mso), ==, holds);
        }

      n_true += (guint) holds;
      n_without_labels += root->formula == sentence;
    }

  g_assert_cmpuint (n_true, >, 1000);
  g_assert_cmpuint (n_true, <, 3000);
  g_assert_cmpuint (n_without_labels, >, 50);
}

static void
test_spellings (void)
{
  static const char *const cases[][2] = {
    { "GF a", "G (F a)" },
    { "□◇a", "G (F a)" },
    { "!a U b U c & d", "((!a) U (b U c)) & d" },
    { "G a W X b", "(G a) W (X b)" },
    { "a && b || c -> d <-> e", "(((a & b) | c) => d) <=> e" },
    { "<next> U <prev> <-> <→>F a", "((<next>true) U (<prev>true)) <=> <next>(F a)" },
    { "Go & \"GO\" & \"U\" & UU", "\"Go\" & \"GO\" & \"U\" & \"UU\"" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwFormula) typed = parse (cases[i][0]);
      g_autoptr (NwFormula) meant = parse (cases[i][1]);
      g_autofree char *text = nw_formula_to_string (typed, NW_NOTATION_ASCII);
      g_autoptr (NwFormula) reread = parse (text);

      g_assert_true (nw_formula_equal (typed, meant));
      g_assert_true (nw_formula_equal (typed, reread));
    }
}

static void
test_why (void)
{
  static const struct
  {
    const char *sentence;
    guint culprit;
    const char *focus;
  } cases[] = {
    { "G (request => F answer)", 4, "No “answer” comes after this “request”." },
    { "G (answer => O log)", 3, "No “log” comes before this “answer”." },
    { "F log", NW_NONE, "No “log” ever comes." },
    { "G (answer => X answer)", 3, "Its formula fails at the next labelled event, 4." },
    { "answer", 1, "The event is labelled “request”." },
  };
  g_autoptr (NwWord) word = nw_cases_parse_word ("nop request:nop nop answer:nop request:nop nop");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwFormula) sentence = parse (cases[i].sentence);
      g_autoptr (NwExplanation) explanation =
          nw_explanation_new (sentence, word, NW_NONE, NULL, NULL);

      g_assert_cmpuint (nw_explanation_get_culprit (explanation), ==, cases[i].culprit);
      g_assert_cmpstr (nw_explanation_get_focus (explanation)->text, ==, cases[i].focus);
    }
}

static void
test_invariants (void)
{
  static const struct
  {
    const char *sentence;
    gboolean is_invariant;
  } cases[] = {
    { "G !a", TRUE },       { "G (a => b S c) & G <caller^+>a", TRUE },
    { "G a | G b", FALSE }, { "G (a => X b)", FALSE },
    { "G [exit]a", FALSE }, { "G !last", FALSE },
    { "!F a", FALSE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwFormula) sentence = parse (cases[i].sentence);

      g_assert_cmpint (nw_sentence_is_invariant (sentence), ==, cases[i].is_invariant);
    }
}

static void
assert_leads (const NwOracleWord *word, const char *name, guint start, guint end)
{
  g_autoptr (NwFormula) path = nw_predefined_new (name, NW_SORT_PATH);

  g_assert_cmphex (nw_oracle_follow_path (word, path, start), ==, end == NW_NONE ? 0 : 1ULL << end);
}

static void
test_predefined_paths (void)
{
  g_autoptr (NwWord) word = nw_cases_parse_word (
      "call:push1(m) call:push1(f) try:push1(t) call:push1(g) ret:pop1 push1(r) push2 pop1 pop1 "
      "pop1 call:push1(k) a:nop unwind:pop1 pop2 pop1 catch:pop1 unwind:pop1 unwind:pop1 "
      "uncaught:nop");
  guint calls[8] = { NW_NONE, NW_NONE };
  guint top = 1;
  NwOracleWord plain;

  nw_oracle_read (&plain, word);
  for (guint i = 0; i < plain.length; i++)
    {
      const char *label = plain.events[i].label;

      if (g_strcmp0 (label, "call") == 0)
        calls[++top] = i;
      else
        assert_leads (&plain, "exit", i, NW_NONE);

      assert_leads (&plain, "entry", i, calls[top]);
      assert_leads (&plain, "caller", i, calls[top - 1]);
      if (g_strcmp0 (label, "ret") == 0 || g_strcmp0 (label, "unwind") == 0)
        assert_leads (&plain, "exit", calls[top--], i);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/logic/temporal/random", test_random);
  g_test_add_func ("/logic/temporal/spellings", test_spellings);
  g_test_add_func ("/logic/temporal/why", test_why);
  g_test_add_func ("/logic/temporal/invariants", test_invariants);
  g_test_add_func ("/logic/temporal/predefined-paths", test_predefined_paths);

  return g_test_run ();
}
