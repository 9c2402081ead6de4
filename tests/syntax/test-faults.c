/* Each kind of slip gets one message, which names the cause, at the right place. */

#include "syntax/nw-spec.h"

#define SYSTEM(lines) "system s {\n  initial p\n  " lines "\n  p -> p nop\n}"
#define CHECK(text) "system s { initial p  p -> p lock: push1(held) }\npdl f = true\n" text

/* "@" marks the place in the text. */
typedef struct
{
  const char *text;
  const char *message;
} Fault;

static const Fault errors[] = {
  { SYSTEM ("p -> q @Push2"), "did you mean “push2”" },
  { SYSTEM ("p -> q @psuh2"), "did you mean “push2”" },
  { SYSTEM ("p -> q a: @colapse"), "did you mean “collapse”" },
  { SYSTEM ("p -> q @push(a)"), "needs its order" },
  { SYSTEM ("p -> q top(a)@ pop1"), "expected “;”" },
  { SYSTEM ("p -> q top(a);@"), "expected an operation" },
  { SYSTEM ("p -> q@"), "expected an operation" },
  { SYSTEM ("p -> @push2"), "expected the target state" },
  { SYSTEM ("p -> q @call push1(a)"), "needs a colon" },
  { SYSTEM ("p -> q push1 @a"), "in parentheses" },
  { SYSTEM ("p -> q push1(@bot)"), "cannot be pushed" },
  { SYSTEM ("p -> q pop1@(a)"), "top(s); pop1" },
  { SYSTEM ("p -> q pop1 @pop2"), "one operation" },
  { SYSTEM ("p -> q pop1@;"), "nothing separates" },
  { SYSTEM ("p -> q nop bend 0@,3"), "decimals follow a point" },
  { SYSTEM ("p @=> q nop"), "expected “->”" },
  { SYSTEM ("p -> @final nop"), "put it in double quotes: \"final\"" },
  { SYSTEM ("@word -> q nop"), "reserved word" },
  { SYSTEM ("p -> q @check: nop"), "reserved word" },
  { SYSTEM ("@fianl p"), "did you mean “final”" },
  { SYSTEM ("final p @q"), "expected “,”" },
  { SYSTEM ("initial @q"), "only one initial" },
  { SYSTEM ("state p state @p"), "already has" },
  { SYSTEM ("state p at 1 @2"), "expected a place" },
  { SYSTEM ("state p at @1e999, 2"), "expected a place" },
  { SYSTEM ("state p at @99999999999, 2"), "beyond the limit" },
  { SYSTEM ("@// note"), "a comment starts with" },
  { SYSTEM ("p -> q @\"open: nop"), "no closing quote" },
  { SYSTEM ("p -> @\"\" nop"), "cannot be empty" },
  { SYSTEM ("p -> q @↑(a)"), "needs its order" },
  { SYSTEM ("p -> q@\x01 nop"), "U+0001" },
  { "system s { initial p@\nword w = nop", "expected “}”" },
  { "@sytem s { initial p }\ncheck c: nonempty s", "did you mean “system”" },
  { "word w = nop\nword @w = nop", "already declared" },
  { "word w = nop@, nop", "separated by spaces" },
  { "word w = push1(a) @collapse", "invalid at position 1" },
  { "word @final = nop", "reserved word" },
  { "node @next = a", "reserved word" },
  { "nestwork @one", "format’s version" },
  { "pdl f = @lock", "inside E(…) or A(…)" },
  { "pdl f = A(@E(a))", "cannot be part of a node formula" },
  { "pdl f = A(a @-> b)", "implication is written" },
  { "pdl f = A(a &@& b)", "written once" },
  { "pdl f = A(a @and b)", "conjunction is written" },
  { "pdl f = A(@~a)", "negation is written" },
  { "pdl f = A(a@\npdl g = f", "“)”" },
  { "pdl f = A(a)@)", "closes nothing" },
  { "pdl f = A(@check)", "reserved word" },
  { "pdl f = A(<next>@state)", "reserved word" },
  { "pdl f = A(@next)", "belongs in a modality" },
  { "pdl f = A(<@nxet>a)", "did you mean “next”" },
  { "pdl f = A(<next@+>a)", "“^+”" },
  { "pdl f = A(<next @| prev>a)", "joined by" },
  { "pdl f = A(<{a}@>a)", "expected “?”" },
  { "pdl f = A(push1@(a))", "no argument" },
  { "pdl f = @exists x. a(x)", "no quantifiers" },
  { "path p = next\npdl f = A(@p)", "declared with “path”" },
  { "pdl g = true\nmso f = @g", "declared with “pdl”" },
  { "mso f = @A(a)", "this is LCPDL" },
  { "mso f = exists x. a(@y)", "“y” is free" },
  { "mso f = (exists x. true) & a(@x)", "“x” is free" },
  { "mso f = exists X. a(@X)", "a position is needed" },
  { "mso f = exists x, y. x in @y", "a set is needed" },
  { "mso f = exists x, X. @X(x)", "x in X" },
  { "mso f = exists x, @x. true", "listed twice" },
  { "mso f = exists x @a(x)", "expected “.”" },
  { "mso f = exists x. @nets1(x, x)", "did you mean “nest1”" },
  { "mso f = exists x. x @> x", "after the variable" },
  { "pred p(x, Y) = x in Y\nmso f = exists x. p(x, @x)", "a set is needed" },
  { "pred p(x, y) = x < y\nmso f = exists x. p(x@)", "takes 2 variables" },
  { "pred p(x) = x < @y", "“y” is free" },
  { "ltl f = G (a => @F)", "needs a formula after it" },
  { "ltl f = a & @U b", "on each side" },
  { "ltl f = @[] (a -> <> b)", "G for always" },
  { "ltl f = @AG (a -> AF b)", "G for always" },
  { "ltl f = a @until b", "U for until" },
  { "ltl f = G (x @== 0)", "goes in braces" },
  { "ltl f = G {a @-> b}", "outside the braces" },
  { "ltl f = G @call(f)", "call & " },
  { "ltl f = a @/\\ b", "conjunction is written" },
  { "@proc main() { }", "“program NAME" },
  { "pdl f = @G a", "belongs in an “ltl”" },
  { "pdl f = true\nltl g = G @f", "declared with “pdl”" },
  { "ltl f = <@calller>a", "did you mean “caller”" },
  { CHECK ("check c: sat f @prefixes"), "has no system" },
  { CHECK ("check c: s |= f ended @prefixes"), "not both" },
  { CHECK ("check c: s |= f bound @21"), "limit of 20" },
  { CHECK ("check c: s |= f bound @-1"), "whole number" },
  { CHECK ("check c: s |= f bound @1.5"), "whole number" },
  { CHECK ("check c: s |= f @buond 1"), "did you mean “bound”" },
  { CHECK ("check c: s |= f bound 1 @bound 2"), "already has" },
  { CHECK ("check c: s |= f bound 1 timeout @0"), "time limit" },
  { CHECK ("check c: sat f bound 1 expect @holds"), "“unsatisfiable” or “satisfiable”" },
  { CHECK ("check c: @S |= f bound 1"), "did you mean “s”" },
  { CHECK ("check c: s |= @A(a) bound 1"), "the name of a sentence" },
  { CHECK ("check c: s |= @later bound 1\npdl later = true"), "not declared before" },
};

static const Fault warnings[] = {
  { CHECK ("node n = @lcok\npdl g = A(n)\ncheck c: s |= g bound 1\ncheck d: s |= g bound 2"),
    "never uses the label “lcok”; did you mean “lock”" },
  { CHECK ("mso g = exists x. top(x, @helt)\ncheck c: s |= f assuming g bound 1"),
    "never uses the symbol “helt”; did you mean “held”" },
  { CHECK ("pdl g = E(@\"zebra\")\ncheck c: s |= g bound 1"), "never uses the label “zebra”" },
  { "pdl g = E(@Push2)\ncheck c: sat g bound 1", "did you mean “push2”" },
  { "pdl g = E(@n)\nnode n = a", "comes only later" },
  { "mso g = exists x. @first(x)", "only in LCPDL" },
  { "system @s {}", "no initial state" },
  { "word @w =", "no events" },
  { "word w = push1(a) top(a)@ pop1", "two events" },
};

static void
check_fault (const Fault *fault, NwSeverity severity)
{
  const gssize place = strchr (fault->text, '@') - fault->text;
  g_autoptr (GString) text = g_string_erase (g_string_new (fault->text), place, 1);
  g_autoptr (NwSpec) spec = nw_spec_parse (text->str);
  const guint count = nw_spec_get_n_diagnostics (spec);
  const NwDiagnostic *found = count > 0 ? nw_spec_get_diagnostic (spec, 0) : NULL;

  if (found == NULL)
    g_test_fail_printf ("no fault in: %s", fault->text);
  else if (count > 1 || found->severity != severity || found->span.start != place ||
           strstr (found->message, fault->message) == NULL)
    {
      g_test_message ("%s\ngave %u, the first at %u:%u: %s", fault->text, count, found->line,
                      found->column, found->message);
      g_test_fail ();
    }
}

static void
test_errors (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (errors); i++)
    check_fault (&errors[i], NW_SEVERITY_ERROR);
}

static void
test_warnings (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (warnings); i++)
    check_fault (&warnings[i], NW_SEVERITY_WARNING);
}

static void
test_several (void)
{
  static const guint lines[] = { 2, 3, 5, 5, 6 };
  g_autoptr (NwSpec) spec = nw_spec_parse ("system s { initial p\n"
                                           "  p -> q psuh2\n"
                                           "  q -> p top(a) pop1\n"
                                           "}\n"
                                           "word w = Nop pop1 psuh2\n"
                                           "pdl f = A(\n"
                                           "pdl good = true\n"
                                           "check c: s |= f bound 1\n");

  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, G_N_ELEMENTS (lines));
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    g_assert_cmpuint (nw_spec_get_diagnostic (spec, i)->line, ==, lines[i]);

  g_assert_cmpuint (nw_spec_get_n_declarations (spec), ==, 1);
  g_assert_nonnull (nw_spec_find (spec, "good"));
}

static void
test_newer_format (void)
{
  g_autoptr (NwSpec) newer = nw_spec_parse ("# Later\nnestwork 3\nword w = nop\ntower t {}");
  g_autoptr (NwSpec) broken = nw_spec_parse ("nestwork 1\ntower t {}");

  g_assert_true (nw_spec_is_newer_format (newer));
  g_assert_false (nw_spec_is_newer_format (broken));
  g_assert_cmpuint (nw_spec_get_n_declarations (newer), ==, 0);
  g_assert_cmpuint (nw_spec_get_n_diagnostics (newer), ==, 1);
  g_assert_nonnull (strstr (nw_spec_get_diagnostic (newer, 0)->message, "format version 3"));
}

static void
test_caret (void)
{
  g_autoptr (NwSpec) spec = nw_spec_parse ("nestwork 1\r\nword\t語 = é:psuh2 nop\r\n");
  g_autofree char *shown =
      nw_diagnostic_format (nw_spec_get_diagnostic (spec, 0), "a.nest", nw_spec_get_text (spec));

  g_assert_cmpstr (shown, ==,
                   "a.nest:2:12: error: “psuh2” is not known here; did you mean “push2”?\n"
                   "word 語 = é:psuh2 nop\n"
                   "            ^~~~~\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/faults/errors", test_errors);
  g_test_add_func ("/faults/warnings", test_warnings);
  g_test_add_func ("/faults/several", test_several);
  g_test_add_func ("/faults/newer-format", test_newer_format);
  g_test_add_func ("/faults/caret", test_caret);

  return g_test_run ();
}
