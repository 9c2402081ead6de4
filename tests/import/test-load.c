/* The loader: telling kinds apart, and files as people really save them. */

#include "import/imports.h"

static void
test_kinds (void)
{
  static const struct
  {
    const char *name;
    const char *text;
    NwFileKind kind;
  } cases[] = {
    { "a.nest", "%BEGING", NW_FILE_KIND_DOCUMENT },
    { "a.hrs", "", NW_FILE_KIND_SCHEME },
    { "a.b.HORS", "", NW_FILE_KIND_SCHEME },
    { "a.jff", "", NW_FILE_KIND_JFLAP },
    { "a.jflap", "", NW_FILE_KIND_JFLAP },
    { NULL, " \n%BEGING", NW_FILE_KIND_SCHEME },
    { "-", "/* a */", NW_FILE_KIND_SCHEME },
    { "a.xml", "<?xml", NW_FILE_KIND_JFLAP },
    { "a.pomc", "", NW_FILE_KIND_POMC },
    { "-", "/* a */ formulas = T;", NW_FILE_KIND_POMC },
    { "-", "// a\nformulas=", NW_FILE_KIND_POMC },
    { "-", "program p {}", NW_FILE_KIND_DOCUMENT },
    { "a.hrs/b", "# %BEGING", NW_FILE_KIND_DOCUMENT },
    { NULL, "", NW_FILE_KIND_DOCUMENT },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpint (nw_file_kind_guess (cases[i].name, cases[i].text), ==, cases[i].kind);
}

static void
assert_mentions (const char *path, const char *before, const char *word)
{
  g_autofree char *text = read_project_file (path);
  g_autofree char *escaped = g_regex_escape_string (word, -1);
  g_autofree char *pattern = g_strconcat (before, escaped, "\\b", NULL);

  if (!g_regex_match_simple (pattern, text, 0, 0))
    g_error ("%s lacks %s", path, word);
}

static void
test_formats_are_announced (void)
{
  for (NwFileKind kind = 0; kind < NW_N_FILE_KINDS; kind++)
    {
      const NwFileFormat *format = nw_file_kind_get_format (kind);

      assert_mentions ("data/org.nestwork.Nestwork.desktop.in", "[=;]", format->mime_type);
      assert_mentions ("data/org.nestwork.Nestwork.mime.xml.in", "type=\"", format->mime_type);
      for (const char *const *extension = format->extensions; *extension != NULL; extension++)
        {
          assert_mentions ("data/org.nestwork.Nestwork.mime.xml.in", "\\*\\.", *extension);
          assert_mentions ("data/man/nestwork.1", " \\.", *extension);
          assert_mentions ("data/man/nestwork-cli.1", " \\.", *extension);
          assert_mentions ("data/nestwork-cli.bash", "_files '[a-z|]*", *extension);
        }
    }
}

static void
test_document (void)
{
  g_autoptr (NwLoadedFile) file = load_text (NULL, "word w = nop\nword v = pop9", 0);
  const NwDiagnostic *diagnostic = file->diagnostics->pdata[0];

  g_assert_true (file->has_errors);
  g_assert_cmpuint (diagnostic->line, ==, 2);
  g_assert_nonnull (nw_spec_find (file->spec, "w"));
}

static void
test_not_text (void)
{
  static const char bytes[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01";
  g_autoptr (GError) error = NULL;

  g_assert_null (nw_load (bytes, sizeof bytes, "a.jff", NW_ACCEPT_BY_FINAL_STATE, &error));
  g_assert_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_ENCODING);
}

static void
test_question (void)
{
  g_autofree char *pushdown = read_project_file ("tests/import/files/matched.jff");
  g_autofree char *finite = read_project_file ("tests/import/files/numbers.jff");
  g_autoptr (NwLoadedFile) asking = load_text (NULL, pushdown, NW_ACCEPT_BY_FINAL_STATE);
  g_autoptr (NwLoadedFile) silent = load_text (NULL, finite, NW_ACCEPT_BY_FINAL_STATE);

  g_assert_true (asking->needs_acceptance);
  g_assert_false (silent->needs_acceptance);
}

static void
test_saved_forms (gconstpointer path)
{
  /* What to replace and with what, and the encoding. */
  static const char *const forms[][3] = {
    { "\n", "\r\n", "UTF-8" },     { "\n", "\r", "UTF-8" },        { "\n", "\r\n", "UTF-16" },
    { "\n", "\n", "UTF-16BE" },    { "\n", "\n", "WINDOWS-1252" }, { "é", "e\u0301", "UTF-8" },
    { " -", "\t\u2013", "UTF-8" }, { " i", "\u00a0i", "UTF-8" },   { " (", "\u00a0(", "UTF-8" },
    { "\"", "”", "UTF-8" },
  };
  g_autofree char *text = read_project_file (path);
  g_autoptr (NwLoadedFile) clean = load_text (path, text, NW_ACCEPT_BY_FINAL_STATE);

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (GString) changed = g_string_new (text);
      g_autofree char *bytes = NULL;
      g_autoptr (NwLoadedFile) file = NULL;
      gsize size = 0;

      g_string_replace (changed, forms[i][0], forms[i][1], 0);
      bytes = g_convert (g_strchomp (changed->str), -1, forms[i][2], "UTF-8", NULL, &size, NULL);
      file = nw_load (bytes, size, NULL, NW_ACCEPT_BY_FINAL_STATE, NULL);

      g_assert_false (file->has_errors);
      g_assert_cmpstr (nw_spec_get_text (file->spec), ==, nw_spec_get_text (clean->spec));
    }
}

static void
test_example (void)
{
  g_autofree char *scheme = read_project_file ("data/examples/callbacks.hrs");
  g_autofree char *document = read_project_file ("data/examples/callbacks.nest");
  g_autoptr (NwSystem) imported = import_system ("a.hrs", scheme, NW_ACCEPT_BY_FINAL_STATE);
  g_autoptr (NwSystem) shipped = import_system ("a.nest", document, NW_ACCEPT_BY_FINAL_STATE);

  g_assert_true (nw_system_equal_but_for_layout (imported, shipped));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/load/kinds", test_kinds);
  g_test_add_func ("/import/load/formats-are-announced", test_formats_are_announced);
  g_test_add_func ("/import/load/document", test_document);
  g_test_add_func ("/import/load/not-text", test_not_text);
  g_test_add_func ("/import/load/question", test_question);
  g_test_add_data_func ("/import/load/saved-forms/scheme", "tests/import/files/doors.hrs",
                        test_saved_forms);
  g_test_add_data_func ("/import/load/saved-forms/jflap", "tests/import/files/matched.jff",
                        test_saved_forms);
  g_test_add_data_func ("/import/load/saved-forms/jflap-8", "tests/import/files/blocks.jflap",
                        test_saved_forms);
  g_test_add_func ("/import/load/example", test_example);

  return g_test_run ();
}
