/* Texts far beyond real use get a short refusal. */

#include "syntax/nw-decode.h"
#include "syntax/same.h"

static NwSpec *
parse_repeated (const char *head, const char *repeated, guint count, const char *tail)
{
  g_autoptr (GString) text = g_string_new (head);

  for (guint i = 0; i < count; i++)
    g_string_append (text, repeated);

  return nw_spec_parse (g_string_append (text, tail)->str);
}

static void
assert_refused (const NwSpec *spec, const char *cause)
{
  g_autofree char *shown = NULL;

  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 1);
  shown = nw_diagnostic_format (nw_spec_get_diagnostic (spec, 0), "-", nw_spec_get_text (spec));
  g_assert_nonnull (strstr (shown, cause));
  g_assert_cmpuint (strlen (shown), <, 1000);
}

static void
test_depth (void)
{
  static const char *const shapes[][2] = {
    { "node n = ", "(" },        { "node n = ", "!" },      { "node n = ", "a => " },
    { "node n = ", "a <=> " },   { "node n = ", "<next>" }, { "node n = ", "<{" },
    { "node n = ", "loop({" },   { "path p = ", "(" },      { "path p = next", "*" },
    { "mso m = ", "exists x." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (shapes); i++)
    {
      g_autoptr (NwSpec) spec =
          parse_repeated (shapes[i][0], shapes[i][1], i == 0 ? 1000000 : 50000, "");

      assert_refused (spec, "limit of 400");
    }
}

static void
test_deepest (void)
{
  g_autoptr (NwSpec) spec =
      parse_repeated ("pdl f = ", "!", NW_FORMULA_MAX_DEPTH - 2, "true check c: sat f bound 1");
  g_autoptr (NwSpec) beyond = parse_repeated ("pdl f = ", "!", NW_FORMULA_MAX_DEPTH - 1, "true");

  g_assert_cmpuint (nw_spec_find (spec, "c")->check.query->sentence->depth, ==,
                    NW_FORMULA_MAX_DEPTH);
  assert_survives_writing (spec);
  assert_refused (beyond, "limit of 400");
}

static void
test_size (void)
{
  g_autoptr (GString) text = g_string_new ("node n0 = a\n");
  g_autoptr (NwSpec) wide = parse_repeated ("node n = a", "&a", NW_FORMULA_MAX_SIZE, "");
  g_autoptr (NwSpec) doubled = NULL;

  for (guint i = 1; i <= 60; i++)
    g_string_append_printf (text, "node n%u = n%u & n%u\n", i, i - 1, i - 1);
  doubled = nw_spec_parse (g_string_append (text, "pdl f = A(n60)\ncheck c: sat f bound 1")->str);

  assert_refused (wide, "limit of 200000");
  assert_refused (doubled, "limit of 200000");
  g_assert_null (nw_spec_find (doubled, "c"));
}

static void
test_many_errors (void)
{
  g_autoptr (NwSpec) spec = parse_repeated ("", "word w = psuh2\n", 10000, "");

  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 101);
  g_assert_nonnull (strstr (nw_spec_get_diagnostic (spec, 100)->message, "too many errors"));
}

static void
test_many_names (void)
{
  g_autoptr (GString) text = g_string_new ("word w =");
  g_autoptr (NwSpec) spec = NULL;

  if (!g_test_subprocess ())
    {
      g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
      g_test_trap_assert_passed ();
      return;
    }

  for (guint i = 0; i < 2 * NW_MAX_NAMES; i++)
    g_string_append_printf (text, " push1(s%u)", i);
  spec = nw_spec_parse (text->str);
  assert_refused (spec, "more different names");
  g_assert_null (nw_spec_find (spec, "w"));

  /* GLib leaks its outgrown tables of interned strings on purpose, so skip the leak check. */
  _Exit (EXIT_SUCCESS);
}

static void
test_file_size (void)
{
  g_autofree char *bytes = g_malloc0 (NW_MAX_FILE_SIZE + 1);
  g_autoptr (GError) error = NULL;

  g_assert_null (nw_decode (bytes, NW_MAX_FILE_SIZE + 1, NULL, &error));
  g_assert_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_TOO_LARGE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/limits/depth", test_depth);
  g_test_add_func ("/limits/deepest", test_deepest);
  g_test_add_func ("/limits/size", test_size);
  g_test_add_func ("/limits/many-errors", test_many_errors);
  g_test_add_func ("/limits/many-names", test_many_names);
  g_test_add_func ("/limits/file-size", test_file_size);

  return g_test_run ();
}
