/* Reading schemes: what each form means, and what is said of each fault. */

#include "checker/nw-check.h"
#include "import/imports.h"
#include "import/scheme-families.h"

#define DEEP 200000

/* The rules are on line 2, and the transitions on line 4. */
#define SCHEME(rules, transitions) "%BEGING\n" rules "\n%ENDG %BEGINA\n" transitions "\n%ENDA"
#define ALTERNATING(transitions)                                                                   \
  "%BEGING\nS -> br (a c) c.\n%ENDG %BEGINR br -> 2. a -> 1. c -> 0. %ENDR "                       \
  "%BEGINATA\n" transitions "\n%ENDATA"
#define RULES(rules) SCHEME (rules, "q a -> q. q c -> .")

static NwLoadedFile *
load_scheme (const char *text)
{
  return load_text ("test.hrs", text, NW_ACCEPT_BY_FINAL_STATE);
}

/* @expected is a shortest rejected path, or NULL. */
static void
assert_path (const char *text, const char *expected)
{
  g_autoptr (NwSystem) system = import_system ("test.hrs", text, NW_ACCEPT_BY_FINAL_STATE);
  g_autofree char *labels = find_labels (system);

  g_assert_cmpstr (labels, ==, expected);
}

static void
test_meanings (void)
{
  static const char *const cases[][2] = {
    { RULES ("S -> a (a c)."), NULL },
    { RULES ("S = a (a d)."), "a a d" },
    { RULES ("S -> S."), NULL },
    { RULES ("S -> a S."), NULL },
    { RULES ("S -> F d. F x -> F (a x)."), NULL },
    { RULES ("S -> F d. F x -> c. Unused -> d."), NULL },
    { RULES ("S -> ((F a) (a d)). F f x -> f x."), "a a d" },
    { RULES ("S -> F a d. F -> G. G f -> f."), "a d" },
    { RULES ("S -> F c d. F c a -> a."), "d" },
    { RULES ("S -> F d. F x -> (_fun x -> x) c."), NULL },
    { RULES ("S -> F a d. F f x -> G (_fun y -> f (f x)). G g -> g c."), "a a d" },
    { RULES ("S -> (_fun x -> _fun y -> x) d c."), "d" },
    { RULES ("S /* a /* b */ c */ -> unknown a S."), "unknown" },
    { RULES ("S → F' final. F' x_1 → x_1."), "final" },
    { RULES ("S -> _case 3 1 c (a d) c."), "a d" },
    { RULES ("S -> F G 1. F f x -> f x d. G x y -> _case 2 x c y."), "d" },
    { RULES ("S -> F (G 0) 1. F f x -> f x. G x y -> _case 2 x (_case 2 y d c) d."), NULL },
    { RULES ("S -> F 1. F x -> G (_fun y -> _case 2 x c y). G f -> f d."), "d" },
    { RULES ("S -> F (_case 2 1 c). F f -> f d."), "d" },
    { RULES ("S -> F 2. F x -> _case 2 x c c."), "_case" },
    { SCHEME ("S -> _case 1 0 (a d).", "q a -> top."), "a d" },
    { SCHEME ("S -> a d.", "q a -> top."), NULL },
    { SCHEME ("S -> d.", "top c -> ."), "d" },
    { SCHEME ("S -> c.", "top c -> ."), NULL },
    { ALTERNATING ("q br -> (1, top). top a -> false."), "br a" },
    { ALTERNATING ("q br -> (2, top)."), "br c" },
    { ALTERNATING ("q br -> (2, top). top c -> true."), NULL },
    { SCHEME ("S -> a c.", "q a -> q. q a -> p. q c -> ."), "a c" },
    { SCHEME ("S -> a c.", "p a -> q. q c -> ."), NULL },
    { ALTERNATING ("q br -> (2, q). q c -> true."), NULL },
    { ALTERNATING ("q br -> (2, q) /\\ ((1, q)). q c -> true."), "br a" },
    { ALTERNATING ("q br -> (2, q) /\\ false. q c -> true."), "br" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_path (cases[i][0], cases[i][1]);
}

static void
test_errors (void)
{
  static const char *const cases[][3] = {
    { RULES ("S -> F G. F g -> g a. G f -> f c."), "2:13",
      "the scheme has order 3, since the parameter “g” of “F”" },
    { RULES ("S -> c. F g -> g a. H h -> h G. G f -> f c."), "2:23", "the scheme has order 4" },
    { RULES ("S -> c. F -> G. G g -> g a."), "2:9", "order 3, which is that of “F”" },
    { RULES ("S -> _case 2 x c c."), "2:14", "must be a numeral or a parameter" },
    { RULES ("S -> _case 2 (Not 0) c c. Not x -> x."), "2:15", "must be a numeral or a parameter" },
    { RULES ("S -> _case 2 c c c."), "2:14", "argument 1 of “_case” has another type" },
    { RULES ("S -> _case 1 0 c c."), "2:18", "“_case” takes 2 arguments" },
    { RULES ("S -> _case x c."), "2:12", "expected a number" },
    { RULES ("S -> a 0."), "2:8", "argument 1 of “a” has another type" },
    { RULES ("S -> F 99999999999. F x -> c."), "2:8", "more than 1000000000" },
    { RULES ("S -> F G. F g -> g H. G h -> h 0. H x -> c."), "2:13", "the scheme has order 3" },
    { RULES ("S -> _dcons x F."), "2:6", "“_dcons” is not supported" },
    { RULES ("S -> F (c, c)."), "2:10", "pairs are not supported" },
    { ALTERNATING ("q br -> (1, q) \\/ (2, q)."), "4:16", "disjunction is not supported" },
    { ALTERNATING ("q br -> ((1, q) ∨ (2, q))."), "4:17", "disjunction is not supported" },
    { ALTERNATING ("q br -> (3, q)."), "4:10", "“br” has no child 3" },
    { ALTERNATING ("q br -> (0, q)."), "4:10", "“br” has no child 0" },
    { ALTERNATING ("q br -> ((1, q)."), "4:16", "expected “)”" },
    { ALTERNATING ("q br -> ture."), "4:9", "expected “true”" },
    { RULES ("S -> a c c."), "2:10", "“a” takes 1 argument, and this is one more" },
    { RULES ("S -> a a."), "2:8", "argument 1 of “a” has another type" },
    { RULES ("S -> a (F c). F x -> a."), "2:22", "the body of “F” does not fit" },
    { RULES ("S -> c. F x -> x x."), "2:9", "would have to contain itself" },
    { RULES ("S x -> x."), "2:1", "start symbol “S” must be a tree" },
    { RULES ("S -> Twise a. Twice f -> c."), "2:6", "did you mean “Twice”?" },
    { RULES ("S -> Missing."), "2:6", "“Missing” has no rule" },
    { RULES ("S -> c. S -> c."), "2:9", "already has a rule" },
    { RULES ("S -> F c F x -> x."), "2:14", "lack its “.”" },
    { RULES ("S -> a (c."), "2:8", "never closed" },
    { RULES ("S -> a c)."), "2:9", "closes no" },
    { RULES ("S -> a ()."), "2:9", "expected a term" },
    { RULES ("S -> c; F -> c."), "2:7", "expected a term, or “.”" },
    { RULES ("s -> c."), "2:1", "capital initial" },
    { RULES ("S -> c. F X -> c."), "2:11", "a parameter starts with a small letter" },
    { RULES ("S -> c. /* /* */"), "2:9", "comment is never closed" },
    { RULES (""), "1:1", "section is empty" },
    { SCHEME ("S -> c.", "q a -> q. p a -> ."), "4:13", "arity 0 here, but 1 before" },
    { SCHEME ("S -> c.", "q a -> q q c -> ."), "4:14", "lack its “.”" },
    { SCHEME ("S -> c.", "Q c -> ."), "4:1", "expected a state" },
    { "%BEGING S -> c. %ENDG", "1:22", "expected a tree automaton" },
    { "%BEGING S -> c. %BEGINA q c -> . %ENDA", "1:17", "expected “%ENDG”" },
    { "%BEGING S -> c. %ENDG %BEGINR c -> 99999999999999999999. %ENDR", "1:31", "more than 10000" },
    { RULES ("S -> c.") " more", "5:7", "only comments may follow" },
    { "", "1:1", "expected “%BEGING”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_scheme (cases[i][0]);

      assert_diagnostic (file, NW_SEVERITY_ERROR, cases[i][1], cases[i][2]);
    }
}

static void
test_several_errors (void)
{
  g_autoptr (NwLoadedFile) file =
      load_scheme (SCHEME ("S -> F ;. F x -> (x. G -> _dcons c c.", "q a -> q. q -> ."));

  g_assert_cmpuint (file->diagnostics->len, ==, 4);
}

static void
test_warnings (void)
{
  static const char *const cases[][4] = {
    { RULES ("S -> F c d. F x x -> x."), "2:17", "the first one counts", NULL },
    { RULES ("S -> F d. F x -> G (_fun x -> x). G f -> f c."), "2:26", "HorSat2 takes the outer",
      NULL },
    { SCHEME ("S -> a d.", "q a -> top. top c -> ."), "4:13", "from it are ignored", NULL },
    { SCHEME ("S -> a d.", "top a -> top."), "4:1", "count only at the root", NULL },
    { SCHEME ("S -> _case 1 0 (a c).", "q a -> q. q a -> p. q c -> ."), "4:13",
      "this one is ignored", NULL },
    { ALTERNATING ("q br -> true. q br -> false."), "4:17", "this one is ignored", NULL },
    { ALTERNATING ("q d -> (1, q)."), "4:3", "arity of “d” was not declared", "br" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_scheme (cases[i][0]);

      assert_diagnostic (file, NW_SEVERITY_WARNING, cases[i][1], cases[i][2]);
      assert_path (cases[i][0], cases[i][3]);
    }
}

static void
test_document (void)
{
  g_autoptr (NwLoadedFile) file = load_scheme (RULES ("S -> F a d. F f x -> f x."));

  g_assert_cmpstr (strstr (nw_spec_get_text (file->spec), "\nsystem"), ==,
                   "\nsystem main {\n"
                   "  initial S\n"
                   "  final reject\n"
                   "  S -> F  push1(\"S.F\")\n"
                   "  F -> \"F.f:call\"  push1(\"F.f()\")\n"
                   "  \"F.f:call\" -> \"F.f:copy\"  push2\n"
                   "  \"F.f:copy\" -> \"F.f\"  pop1\n"
                   "  \"F.f\" -> \"S.a\"  top(\"S.F\"); pop1\n"
                   "  \"S.a\" -> arg1  a: pop2\n"
                   "  arg1 -> \"F.x\"  top(\"F.f()\"); pop1\n"
                   "  \"F.x\" -> \"S.d\"  top(\"S.F\"); pop1\n"
                   "  \"S.d\" -> reject  d: nop\n"
                   "}\n\n"
                   "check safe: nonempty main expect empty\n");
}

/* The steps of a shortest violation, one a line, then its path and its reason. */
static char *
narrate (const char *text, guint width)
{
  g_autoptr (NwLoadedFile) file = load_scheme (text);
  const NwQuery *query = nw_spec_find (file->spec, NW_IMPORTED_CHECK)->check.query;
  g_autoptr (NwResult) result = nw_check_run (query, NULL);
  g_autoptr (NwRewriting) rewriting =
      nw_rewriting_new (file->scheme, result->transitions, (guint) result->length);
  g_autofree char *path = nw_rewriting_print_path (rewriting, 4);
  g_autofree char *reason = nw_rewriting_describe_rejection (rewriting);
  GString *story = g_string_new (NULL);

  g_assert_true (nw_scheme_is_decided_by (file->scheme, query));
  for (guint i = 0; i < nw_rewriting_get_n_steps (rewriting) && width > 0; i++)
    {
      const NwRewritingStep *step = nw_rewriting_get_step (rewriting, i);
      g_autofree char *term = nw_rewriting_print_term (rewriting, i, width);

      g_assert_cmpuint (nw_rewriting_find_step (rewriting, step->position), ==, i);
      g_string_append_printf (story, "%s: %s [%.*s]\n", step->state, term,
                              (int) (step->span.end - step->span.start), text + step->span.start);
    }

  g_string_append_printf (story, "%s; %s", path, reason);
  return g_string_free (story, FALSE);
}

static void
test_narration (void)
{
  g_autofree char *tower = make_tower (1, 3, 1);
  g_autofree char *long_path = narrate (tower, 0);
  g_autofree char *denied = narrate (ALTERNATING ("q br -> (2, p). p c -> false."), 0);
  g_autofree char *no_branch = narrate (RULES ("S -> F 2. F x -> _case 2 x c c."), 0);
  g_autofree char *story =
      narrate (SCHEME ("S -> F (G 1) (a (a c)). F f x -> f (br c x). G n y -> _case 2 n c y.",
                       "q br -> q p. q c -> ."),
               22);

  g_assert_cmpstr (story, ==,
                   "q: F (G 1) (a (a c)) [F (G 1) (a (a c))]\n"
                   "q: G 1 (br c (a (a c))) [G 1]\n"
                   "q: _case 2 1 c (br c (…)) [_case 2 n c y]\n"
                   "q: br c (a (a c)) [br c x]\n"
                   "p: a (a c) [a (a c)]\n"
                   "br.2 a; “p” has no rule for “a”");
  g_assert_true (g_str_has_prefix (long_path, "a.1 a.1 … a.1 c; "));
  g_assert_cmpstr (denied, ==, "br.2 c; the rule of “p” for “c” is “false”");
  g_assert_cmpstr (no_branch, ==, "; _case 2 has no branch for 2");
}

static char *
make_nested (const char *before, const char *middle, const char *after, guint depth)
{
  GString *text = g_string_new ("%BEGING S -> ");

  for (guint i = 0; i < depth; i++)
    g_string_append (text, before);
  g_string_append (text, middle);
  for (guint i = 0; i < depth; i++)
    g_string_append (text, after);
  g_string_append (text, ". Drop x -> d. %ENDG %BEGINA q a -> q. %ENDA");

  return g_string_free (text, FALSE);
}

static void
test_deep_terms (void)
{
  g_autofree char *parentheses = make_nested ("(", "d", ")", 5 * DEEP);
  g_autofree char *arguments = make_nested ("Drop (", "d", ")", DEEP);
  g_autofree char *functions = make_nested ("(_fun x -> ", "x", ") d", DEEP / 20);
  g_autofree char *too_deep = make_nested ("(", "d", ")", 11 * DEEP);
  g_autoptr (NwLoadedFile) file = load_scheme (too_deep);

  assert_path (parentheses, "d");
  assert_path (arguments, "d");
  assert_path (functions, "d");
  assert_diagnostic (file, NW_SEVERITY_ERROR, "1:2000014", "more than 2000000 symbols");
}

static void
test_too_large (void)
{
  g_autofree char *name = g_strnfill (100000, 'a');
  g_autofree char *nested = make_nested ("a (", "d", ")", 1000);
  g_autoptr (GString) text = g_string_new (nested);
  g_autofree char *start = g_strdup_printf (" S%s ->", name);
  g_autoptr (NwLoadedFile) file = NULL;

  /* Every state is named after the start symbol. */
  g_string_replace (text, " S ->", start, 1);
  file = load_scheme (text->str);
  assert_diagnostic (file, NW_SEVERITY_ERROR, "1:1", "too large to import");
}

static void
test_families (void)
{
  g_autofree char *tower = make_tower (1, 3, 1);
  g_autofree char *flags = make_flags (7);
  g_autofree char *wrappers = make_wrappers (20, FALSE);
  g_autofree char *leaky = make_wrappers (1, TRUE);
  g_autofree char *enumeration = make_enumeration (9);

  assert_path (tower, "a a a a c");
  assert_path (flags, NULL);
  assert_path (wrappers, NULL);
  assert_path (leaky, "br lock unlock work lock end");
  assert_path (enumeration, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/scheme/meanings", test_meanings);
  g_test_add_func ("/import/scheme/errors", test_errors);
  g_test_add_func ("/import/scheme/several-errors", test_several_errors);
  g_test_add_func ("/import/scheme/warnings", test_warnings);
  g_test_add_func ("/import/scheme/document", test_document);
  g_test_add_func ("/import/scheme/narration", test_narration);
  g_test_add_func ("/import/scheme/deep-terms", test_deep_terms);
  g_test_add_func ("/import/scheme/too-large", test_too_large);
  g_test_add_func ("/import/scheme/families", test_families);

  return g_test_run ();
}
