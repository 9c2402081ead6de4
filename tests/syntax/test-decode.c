/* Files as editors save them. */

#include "syntax/nw-decode.h"

#define CLEAN "# “Été”\nword w = é:nop\n"

static void
assert_decodes (const char *saved, const char *encoding, const char *expected_guess)
{
  gsize length = 0;
  g_autofree char *bytes = g_convert (saved, -1, encoding, "UTF-8", NULL, &length, NULL);
  const char *guess = "unset";
  g_autofree char *text = nw_decode (bytes, length, &guess, NULL);

  g_assert_cmpstr (text, ==, CLEAN);
  g_assert_cmpstr (guess, ==, expected_guess);
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                           "UTF-32BE" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      assert_decodes (CLEAN, encodings[i], NULL);
      assert_decodes ("\xEF\xBB\xBF" CLEAN, encodings[i], NULL);
    }

  assert_decodes (CLEAN, "WINDOWS-1252", "Windows-1252");
}

static void
test_line_breaks_and_accents (void)
{
  assert_decodes ("# “Été”\r\nword w = é:nop\r\n", "UTF-16LE", NULL);
  assert_decodes ("# “Été”\rword w = é:nop\r", "UTF-8", NULL);
  assert_decodes ("# “E\xCC\x81te\xCC\x81”\nword w = e\xCC\x81:nop\n", "UTF-8", NULL);
}

static void
test_long_run_of_accents (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *composed = NULL;
  g_autofree char *expected = NULL;

  for (guint i = 0; i < 1000; i++)
    g_string_append (text, "и\xCC\x86\xE1\x84\x92\xE1\x85\xA1\xE1\x86\xAB");

  composed = nw_compose_accents (text->str);
  expected = g_utf8_normalize (text->str, -1, G_NORMALIZE_NFC);
  g_assert_cmpstr (composed, ==, expected);
}

static void
test_accents_among_ascii (void)
{
  static const char *const parts[] = { "", "e", "ab ", "é", "\xCC\x81" };
  const guint n = G_N_ELEMENTS (parts);

  for (guint i = 0; i < n * n * n * n; i++)
    {
      g_autofree char *text = g_strconcat (parts[i % n], parts[i / n % n], parts[i / n / n % n],
                                           parts[i / n / n / n], NULL);
      g_autofree char *composed = nw_compose_accents (text);
      g_autofree char *expected = g_utf8_normalize (text, -1, G_NORMALIZE_NFC);

      g_assert_cmpstr (composed, ==, expected);
    }
}

static void
assert_refused (const char *bytes, gsize length, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (nw_decode (bytes, length, NULL, &error));
  g_assert_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_ENCODING);
  g_assert_nonnull (strstr (error->message, cause));
}

static void
test_refusals (void)
{
  static const char mixed[] = "# é\n# \xE9\n";
  static const char binary[] = "\x89PNG\r\n\x1A\n\0\0\0\r";
  static const char truncated[] = "\xFF\xFEn\0e";

  assert_refused (mixed, sizeof mixed - 1, "line 2");
  assert_refused (binary, sizeof binary - 1, "not a text file");
  assert_refused (truncated, sizeof truncated - 1, "not a text file");
}

static void
test_empty (void)
{
  g_autofree char *text = nw_decode (NULL, 0, NULL, NULL);

  g_assert_cmpstr (text, ==, "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/decode/encodings", test_encodings);
  g_test_add_func ("/decode/line-breaks-and-accents", test_line_breaks_and_accents);
  g_test_add_func ("/decode/long-run-of-accents", test_long_run_of_accents);
  g_test_add_func ("/decode/accents-among-ascii", test_accents_among_ascii);
  g_test_add_func ("/decode/refusals", test_refusals);
  g_test_add_func ("/decode/empty", test_empty);

  return g_test_run ();
}
