/* What documents and fragments mean. */

#include "support/nw-cases.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"
#include "syntax/same.h"

static NwSpec *
load_fixture (const char *name)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "syntax", "fixtures", name, NULL), &text, NULL, NULL));
  return nw_cases_parse (text);
}

/* The fixture is a document as release 1.0 writes it. It must never change. */
static void
test_format_1 (void)
{
  g_autoptr (NwSpec) spec = load_fixture ("format-1.nest");
  g_autofree char *written = nw_spec_to_string (spec);
  const NwSystem *system = nw_cases_get (spec, "everything")->system;
  const NwState *final = &system->states[nw_system_find_state (system, g_intern_string ("final"))];
  const NwCheckDeclaration *c2 = &nw_cases_get (spec, "c2")->check;
  const NwCheckDeclaration *c5 = &nw_cases_get (spec, "c5")->check;

  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 0);
  g_assert_cmpstr (written, ==, nw_spec_get_text (spec));

  g_assert_cmpuint (system->n_states, ==, 5);
  g_assert_true (final->is_final && final->x == 180 && final->y == -60.5);
  g_assert_cmpfloat (system->transitions[2].bend, ==, -90);
  g_assert_true (system->transitions[3].event.guard == NW_BOTTOM);
  g_assert_cmpstr (system->transitions[4].event.label, ==, "\"\\\t");
  g_assert_true (system->transitions[5].event.guard == g_intern_string ("bot"));

  g_assert_cmpuint (nw_word_get_length (nw_cases_get (spec, "w")->word), ==, 8);
  g_assert_true (c2->timeout == 1.5 && c2->memory == 512 && c2->query->bound == 3);
  g_assert_cmpuint (nw_cases_get (spec, "c4")->check.query->bound, ==, NW_UNBOUNDED);
  g_assert_true (c5->query->system == system && c5->expected == NW_VERDICT_VIOLATED);
  g_assert_true (c5->query->sentence->children[0] == nw_cases_get (spec, "once")->formula);
  g_assert_cmpstr (c5->query->assumption->name, ==, "all_return");
}

/* The same for all that format 2 adds. */
static void
test_format_2 (void)
{
  g_autoptr (NwSpec) spec = load_fixture ("format-2.nest");
  g_autofree char *written = nw_spec_to_string (spec);
  const NwProgram *program = nw_cases_get (spec, "everything")->program;

  g_assert_false (nw_spec_has_errors (spec));
  g_assert_cmpstr (written, ==, nw_spec_get_text (spec));

  g_assert_cmpuint (program->procedures->len, ==, 5);
  g_assert_cmpuint (program->source->first_line, ==, 3);
  g_assert_cmpint (g_array_index (program->initial, gint64, 1), ==, 5);
  g_assert_true (nw_cases_get (spec, "c1")->check.query->counts_prefixes);
  g_assert_false (nw_cases_get (spec, "c2")->check.query->counts_prefixes);
  g_assert_true (nw_cases_get (spec, "c5")->check.query->program == program);
}

/* A fault in a formula's field must show there, and not at a check that uses the formula. */
static void
test_atoms_in_use (void)
{
  g_autoptr (NwSpec) spec = load_fixture ("format-2.nest");
  const NwDeclaration *inner = nw_cases_get (spec, "inner");
  g_autoptr (NwFormula) known = nw_parse_definition_body ("@each", spec, inner, NULL, NULL);

  g_assert_nonnull (known);
  g_assert_null (nw_parse_definition_body ("@eac", spec, inner, NULL, NULL));
}

static void
test_same_formulas (void)
{
  static const struct
  {
    NwSort sort;
    const char *text;
    const char *meaning;
  } cases[] = {
    { NW_SORT_NODE, "!a & b | c => d <=> e", "((((!a) & b) | c) => d) <=> e" },
    { NW_SORT_NODE, "a => b => c", "a => (b => c)" },
    { NW_SORT_NODE, "<next>a & [prev]b", "(<next>a) & ([prev]b)" },
    { NW_SORT_NODE, "<next>=><prev><next>", "(<next>true) => (<prev>(<next>true))" },
    { NW_SORT_NODE, "¬a∧b∨c⇒d⇔⟨→·←⟩top(⊥)", "!a & b | c => d <=> <next . prev>top(bot)" },
    { NW_SORT_NODE, "↑1|↓1|↑₂|↓2|⇓", "push1 | pop1 | push2 | pop2 | collapse" },
    { NW_SORT_NODE, "in & bound & “x y”", "\"in\" & \"bound\" & \"x y\"" },
    { NW_SORT_NODE, "e\xCC\x81 & q’\xC2\xA0& \"a\xC2\xA0z\"", "é & q' & \"a z\"" },
    { NW_SORT_PATH, "next . prev* + next^+", "(next . (prev*)) + (next^+)" },
    { NW_SORT_PATH, "↷1·↶1+↷2·↶2⁺", "topop1 . topush1 + topop2 . topush2^+" },
    { NW_SORT_PDL, "E a & A !b", "(E(a)) & (A(!b))" },
    { NW_SORT_MSO, "forall x. a(x) & !exists y. x < y | b(y)",
      "forall x. (a(x) & !(exists y. (x < y | b(y))))" },
    { NW_SORT_MSO, "∀x.∃y,A.x∈A∧x≤y∧x≠y", "forall x. exists y, A. x in A & x <= y & x != y" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwFormula) read =
          nw_parse_formula (cases[i].text, cases[i].sort, NULL, NULL, NULL);
      g_autoptr (NwFormula) meant =
          nw_parse_formula (cases[i].meaning, cases[i].sort, NULL, NULL, NULL);

      if (read == NULL || !nw_formula_equal (read, meant))
        g_error ("“%s” does not mean “%s”", cases[i].text, cases[i].meaning);
    }
}

static void
test_predefined_nodes (void)
{
  static const char *const definitions[][2] = {
    { "ispush1", "<topop1>" }, { "ispop1", "<topush1>" }, { "ispush2", "<topop2>" },
    { "ispop2", "<topush2>" }, { "first", "!<prev>" },    { "last", "!<next>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (definitions); i++)
    {
      g_autoptr (NwFormula) use =
          nw_parse_formula (definitions[i][0], NW_SORT_NODE, NULL, NULL, NULL);
      g_autofree char *body = nw_formula_to_string (use->children[0], NW_NOTATION_ASCII);

      g_assert_cmpint (use->kind, ==, NW_FORMULA_REFERENCE);
      g_assert_cmpstr (body, ==, definitions[i][1]);
    }
}

static void
test_labels_and_definitions (void)
{
  g_autoptr (NwSpec) spec =
      nw_cases_parse ("word w = nop  node n = n  node m = n & \"n\" & w & \"last\"");
  const NwFormula *const *parts = nw_cases_get (spec, "m")->formula->children;

  g_assert_cmpint (nw_cases_get (spec, "n")->formula->kind, ==, NW_FORMULA_LABEL);
  g_assert_cmpint (parts[0]->kind, ==, NW_FORMULA_REFERENCE);
  for (guint i = 1; i < 4; i++)
    g_assert_cmpint (parts[i]->kind, ==, NW_FORMULA_LABEL);

  assert_survives_writing (spec);
}

static void
test_free_layout (void)
{
  g_autoptr (NwSpec) dense = nw_cases_parse (
      "system sat{state at at->bend top(a)bend→0 ↑1(1)bend −.5 initial 0}check A:nonempty sat");
  g_autoptr (NwSpec) plain = nw_cases_parse ("nestwork 1\n"
                                             "system \"sat\" {\n"
                                             "  initial \"0\"\n"
                                             "  \"at\" -> \"bend\"  top(a); nop\n"
                                             "  \"bend\" -> \"0\"  push1(\"1\")  bend -0.5\n"
                                             "}\n"
                                             "check \"A\": nonempty \"sat\"\n");

  assert_same_spec (dense, plain);
}

static void
test_any_formula (void)
{
  static const struct
  {
    const char *text;
    NwSort sort;
    gboolean is_valid;
  } cases[] = {
    { "true", NW_SORT_PDL, TRUE },     { "all_return", NW_SORT_PDL, TRUE },
    { "!once", NW_SORT_MSO, TRUE },    { "returned", NW_SORT_NODE, TRUE },
    { "other", NW_SORT_NODE, TRUE },   { "exists x. a(y)", NW_SORT_MSO, FALSE },
    { "A(a & )", NW_SORT_PDL, FALSE }, { "<next", NW_SORT_NODE, FALSE },
    { "a \xFF", NW_SORT_NODE, FALSE }, { "a word w = nop", NW_SORT_NODE, FALSE },
  };
  g_autoptr (NwSpec) spec = load_fixture ("format-1.nest");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      NwSort sort = NW_SORT_PATH;
      g_autoptr (NwFormula) formula =
          nw_parse_any_formula (cases[i].text, spec, &sort, NULL, &error);

      g_assert_cmpint (sort, ==, cases[i].sort);
      g_assert_cmpint (formula != NULL, ==, cases[i].is_valid);
      g_assert_cmpint (error == NULL, ==, cases[i].is_valid);
    }
}

static void
test_definition_body (void)
{
  g_autoptr (NwSpec) spec = load_fixture ("format-1.nest");
  const NwDeclaration *twice = nw_cases_get (spec, "twice");
  g_autoptr (NwFormula) body = nw_parse_definition_body ("x in X", spec, twice, NULL, NULL);

  g_assert_nonnull (body);
  g_assert_null (nw_parse_definition_body ("once", spec, twice, NULL, NULL));
  g_assert_null (nw_parse_definition_body ("twice(x, X)", spec, twice, NULL, NULL));
}

static void
test_word_prefix (void)
{
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (NwSpan));
  g_autoptr (GError) error = NULL;
  NwSpan where = { 0, 0 };
  g_autoptr (NwWord) word = nw_parse_word_prefix ("push2 a:pop2 pop2 nop", spans, &where, &error);

  g_assert_cmpuint (nw_word_get_length (word), ==, 2);
  g_assert_cmpuint (spans->len, ==, 2);
  g_assert_cmpuint (g_array_index (spans, NwSpan, 1).start, ==, 6);
  g_assert_true (where.start == 13 && where.end == 17);
  g_assert_cmpstr (error->message, ==,
                   "the word is invalid at position 2: pop2 cannot drop the only stack");
}

static void
test_event (void)
{
  NwEvent event;

  g_assert_true (nw_parse_event ("ret: top(a)", &event, NULL, NULL));
  g_assert_true (nw_event_equal (
      &event, &(NwEvent){ .label = g_intern_string ("ret"), .guard = g_intern_string ("a") }));
  g_assert_false (nw_parse_event ("", &event, NULL, NULL));
  g_assert_false (nw_parse_event ("pop1 pop1", &event, NULL, NULL));
}

static void
test_origins (void)
{
  g_autoptr (NwSpec) spec =
      nw_spec_parse ("system s {\n  initial p\n  p -> q a: pop1 bend 0.5 # c\n}");
  const NwSystem *system = nw_cases_get (spec, "s")->system;
  const NwSpan origin = system->transitions[0].origin;

  g_assert_false (nw_system_is_derived (system));
  g_assert_cmpmem (nw_spec_get_text (spec) + origin.start, origin.end - origin.start,
                   "p -> q a: pop1", 14);
}

static void
test_source_lines (void)
{
  static const guint lines[] = { 7, 7, 7, 8, 8, 9, 10, 10, 10 };
  g_autoptr (NwSource) source = nw_source_new ("f", "a\r\nb\r\rcd and no more", 8, 7);

  for (guint offset = 0; offset < G_N_ELEMENTS (lines); offset++)
    g_assert_cmpuint (nw_source_get_line (source, offset), ==, lines[offset]);
  g_assert_cmpuint (nw_source_get_line_span (source, 7).start, ==, 6);
  g_assert_cmpuint (nw_source_get_line_span (source, 7).end, ==, 8);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/read/format-1", test_format_1);
  g_test_add_func ("/read/format-2", test_format_2);
  g_test_add_func ("/read/atoms-in-use", test_atoms_in_use);
  g_test_add_func ("/read/same-formulas", test_same_formulas);
  g_test_add_func ("/read/predefined-nodes", test_predefined_nodes);
  g_test_add_func ("/read/labels-and-definitions", test_labels_and_definitions);
  g_test_add_func ("/read/free-layout", test_free_layout);
  g_test_add_func ("/read/any-formula", test_any_formula);
  g_test_add_func ("/read/definition-body", test_definition_body);
  g_test_add_func ("/read/word-prefix", test_word_prefix);
  g_test_add_func ("/read/event", test_event);
  g_test_add_func ("/read/origins", test_origins);
  g_test_add_func ("/read/source-lines", test_source_lines);

  return g_test_run ();
}
