/* Reading POMC's files: what they become, what they include, and what is said of each fault. */

#include <glib/gstdio.h>

#include "checker/nw-check.h"
#include "import/imports.h"

/* The formulas start at 2:1, and the program at 4:1. */
#define POMC(formulas, program) "formulas =\n" formulas "\n; program:\n" program
#define MAIN(body) POMC ("T", "u2 x; u2[2] a; main() {\n" body "\n} f(u2 p, u2 &q) {}")

static NwLoadedFile *
load_pomc (const char *text)
{
  return load_text ("test.pomc", text, NW_ACCEPT_BY_FINAL_STATE);
}

/* A letter for each check: h for holds, v for violated. */
static void
assert_verdicts (const NwLoadedFile *file, const char *expected)
{
  g_autoptr (GString) verdicts = g_string_new (NULL);

  if (file->has_errors)
    g_error ("%s", nw_diagnostic_format (file->diagnostics->pdata[0], "test", file->source));

  for (guint i = 0; i < nw_spec_get_n_declarations (file->spec); i++)
    if (nw_spec_get_declaration (file->spec, i)->kind == NW_DECLARATION_CHECK)
      {
        g_autoptr (NwResult) result =
            nw_check_run (nw_spec_get_declaration (file->spec, i)->check.query, NULL);

        g_string_append_c (verdicts, *nw_verdict_get_keyword (result->verdict));
      }

  g_assert_cmpstr (verdicts->str, ==, expected);
}

static void
test_meanings (void)
{
  static const char *const cases[][2] = {
    /* Runs that never end do not count, and recursion is not bounded. */
    { POMC ("~T", "main() { while (true) {} }"), "h" },
    { POMC ("G (call --> XNd ret), G (call --> PNd ret Or XNd ret)",
            "f() { if (*) { f(); } else {} }"),
      "vh" },
    /* The entry need not be called main, and other names may be a program's keywords. */
    { POMC ("go, PNd main, G (main --> ~go), F i3",
            "bool emit; go() { main(); i3(); proc(); } main() { emit = true; } i3() {} proc() { "
            "bool proc; }"),
      "hhhh" },
    /* A name that begins with an operator is split, but not after another prefix. */
    { POMC ("Fail, F Fail", "main() { Fail(); } Fail() {}"), "vh" },
    { POMC ("T Or T And ~T, ~T --> ~T --> ~T, T Ud ret And call", "main() {}"), "hhh" },
    { POMC ("F [|x == 2u2], F [f| y == 1u1], F [main| x == 3u2]",
            "u2 x; main() { x = 8u4 * 1u4 / 4u4 + 2u4; f(3u2); } f(u1 y) {}"),
      "hhv" },
    { POMC ("XNd (ret And [|a[1u1] == 1u2])",
            "u2[2] a; main() { f(a); } f(u2[2] &b) { s1 i; i = -1s1; b[i] = 1u2; }"),
      "h" },
    /* A run that fails is none of POMC's. */
    { POMC ("XNd ret", "u2[2] a; main() { u2 i; i = *; a[i] = 1u2; }"), "h" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_pomc (cases[i][0]);

      assert_verdicts (file, cases[i][1]);
    }
}

static void
test_document (void)
{
  g_autofree char *text = read_project_file ("tests/import/files/shelf.pomc");
  g_autoptr (NwLoadedFile) file = load_pomc (text);
  const char *document = nw_spec_get_text (file->spec);

  assert_verdicts (file, "hvhv");
  assert_diagnostic (file, NW_SEVERITY_WARNING, "2:1", "infinite runs");
  g_assert_nonnull (strstr (document, "  proc \"Shelf::put\"(book: u2, inout place: u2) {\n"
                                      "    locked = true\n"
                                      "    inspect()\n"
                                      "    books[place] = book\n"
                                      "    place = place + 1\n"));
  g_assert_nonnull (strstr (document, "\npath chain_up = "));
  g_assert_null (strstr (document, "elder"));
}

static void
test_errors (void)
{
  static const char *const cases[][3] = {
    { "", "1:1", "expected “formulas”" },
    { "formulas = T;\nprec = a < b;\nopa: initials = 0;", "2:1", "(“opa:”)" },
    { "prec = a < b; formulas = T;", "1:1", "(“opa:”)" },
    { "formulas = T;\nprec = a < b;\nstrings = a b;", "2:1", "checks “strings”" },
    { "probabilistic query: qualitative;", "1:1", "probabilistic queries" },
    { POMC ("call And", "main() {}"), "3:1", "expected a formula" },
    { POMC ("(call", "main() {}"), "3:1", "expected “)”" },
    { POMC ("[| y]", "main() { bool y; }"), "2:4", "“y” is not declared" },
    { POMC ("[g| true]", "main() {}"), "2:2", "“g” is not declared" },
    { POMC ("T", ""), "4:1", "expected a name" },
    { POMC ("T", "main() { /* }"), "4:10", "comment is never closed" },
    { POMC ("T", "main() { if (*) {}"), "4:8", "this “{” is never closed" },
    { POMC ("T", "u33 x; main() {}"), "4:1", "1 to 32 bits" },
    { POMC ("T", "u3[0] x; main() {}"), "4:4", "whole number" },
    { POMC ("T", "bool x, x; main() {}"), "4:9", "already declared" },
    { POMC ("T", "main(bool x) {}"), "4:1", "takes nothing" },
    { MAIN ("x=1u2;"), "5:1", "put a space" },
    { MAIN ("x = 1v2;"), "5:5", "a number with its type" },
    { MAIN ("x = 99999999999u2;"), "5:5", "does not fit" },
    { MAIN ("x = a;"), "5:5", "needs an index" },
    { MAIN ("x = x[0u1];"), "5:5", "is not an array" },
    { MAIN ("x = a[2u2];"), "5:5", "always fails" },
    { MAIN ("f(x);"), "5:1", "takes 2 arguments" },
    { MAIN ("f(x, 1u2);"), "5:6", "a variable of its own type" },
    { MAIN ("g();"), "5:1", "“g” is not declared" },
    { MAIN ("if (x) {} x = x;"), "5:11", "expected “else”" },
    { MAIN ("throw"), "5:1", "“throw” is not declared" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_pomc (cases[i][0]);

      assert_diagnostic (file, NW_SEVERITY_ERROR, cases[i][1], cases[i][2]);
    }
}

static void
test_warnings (void)
{
  static const char *const cases[][3] = {
    { POMC ("F nothing", "main() {}"), "v", "the program has no “nothing”" },
    { POMC ("F y", "main() { bool y; y = true; f(); } f() { bool y; }"), "v", "that of “f”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_pomc (cases[i][0]);

      assert_verdicts (file, cases[i][1]);
      g_ptr_array_remove_index (file->diagnostics, 0); /* of infinite runs */
      assert_diagnostic (file, NW_SEVERITY_WARNING, "2:3", cases[i][2]);
    }
}

static void
test_limits (void)
{
  g_autofree char *brackets = g_strnfill (100000, '(');
  g_autofree char *deep = g_strdup_printf (POMC ("%s", "main() {}"), brackets);
  g_autoptr (NwLoadedFile) deep_file = load_pomc (deep);
  g_autoptr (GString) doubling = g_string_new ("x");
  g_autofree char *wide = NULL;
  g_autoptr (NwLoadedFile) wide_file = NULL;

  for (guint i = 0; i < 40; i++)
    g_string_append_c (g_string_prepend (doubling, "x % ("), ')');
  wide = g_strdup_printf (POMC ("T", "s4 x; main() { x = %s; }"), doubling->str);
  wide_file = load_pomc (wide);

  assert_diagnostic (deep_file, NW_SEVERITY_ERROR, "2:101", "nested deeper");
  g_assert_nonnull (
      strstr (((NwDiagnostic *) wide_file->diagnostics->pdata[0])->message, "too long"));
}

static void
test_includes (void)
{
  static const char *const files[][2] = {
    { "outer.inc", "  include = \"inner.inc\"; // the rest\r\nf() {}" },
    { "inner.inc", "main() { f(); }" },
    { "wrong.inc", "main() {\n  g();\n}" },
    { "circle.inc", "\ninclude = \"./circle.inc\";" },
  };
  static const char *const faults[][2] = {
    { "wrong.inc", "in “wrong.inc”, line 2: “g” is not declared" },
    { "circle.inc", "line 2: cannot include “./circle.inc”: it would include itself" },
    { "missing.inc", "cannot include “missing.inc”" },
    { ".", "not an ordinary file" },
  };
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "test.pomc", NULL);
  g_autofree char *portal =
      g_build_filename (g_get_user_runtime_dir (), "doc", "1a", "test.pomc", NULL);
  const char *text = POMC ("PNd f", "include = \"outer.inc\";\nunused() { }");
  g_autoptr (NwLoadedFile) file = NULL;
  g_autoptr (NwLoadedFile) hidden = load_text (portal, text, NW_ACCEPT_BY_FINAL_STATE);
  g_autoptr (NwLoadedFile) homeless = load_text (NULL, text, NW_ACCEPT_BY_FINAL_STATE);

  assert_diagnostic (hidden, NW_SEVERITY_ERROR, "4:1", "the sandbox shows only");
  assert_diagnostic (homeless, NW_SEVERITY_ERROR, "4:1", "in no folder");

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *included = g_build_filename (folder, files[i][0], NULL);

      g_assert_true (g_file_set_contents (included, files[i][1], -1, NULL));
    }

  file = load_text (path, text, NW_ACCEPT_BY_FINAL_STATE);
  assert_verdicts (file, "h");

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *faulty = g_strdup_printf (POMC ("T", "include = \"%s\";"), faults[i][0]);
      g_autoptr (NwLoadedFile) refused = load_text (path, faulty, NW_ACCEPT_BY_FINAL_STATE);

      assert_diagnostic (refused, NW_SEVERITY_ERROR, "4:1", faults[i][1]);
    }

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *included = g_build_filename (folder, files[i][0], NULL);

      g_remove (included);
    }
  g_assert_cmpint (g_rmdir (folder), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/pomc/meanings", test_meanings);
  g_test_add_func ("/import/pomc/document", test_document);
  g_test_add_func ("/import/pomc/errors", test_errors);
  g_test_add_func ("/import/pomc/warnings", test_warnings);
  g_test_add_func ("/import/pomc/limits", test_limits);
  g_test_add_func ("/import/pomc/includes", test_includes);

  return g_test_run ();
}
