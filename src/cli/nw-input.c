#include "cli/nw-input.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/nw-command.h"
#include "syntax/nw-decode.h"

#define MAX_LISTED_NAMES 12

static NwAcceptance acceptance = NW_ACCEPT_BY_FINAL_STATE;

static gboolean
parse_acceptance (const char *option, const char *text, gpointer data, GError **error)
{
  acceptance = g_str_equal (text, "empty") ? NW_ACCEPT_BY_EMPTY_STACK : NW_ACCEPT_BY_FINAL_STATE;
  if (g_str_equal (text, "empty") || g_str_equal (text, "final"))
    return TRUE;

  /* Translators: keep "final" and "empty" as they are. */
  nw_fail_usage (error, _ ("%s takes “final” or “empty”, not “%s”"), option, text);
  return FALSE;
}

const GOptionEntry nw_input_options[] = {
  { "accept", 0, 0, G_OPTION_ARG_CALLBACK, parse_acceptance,
    N_ ("JFLAP files: accept by final state (default) or empty stack"), "final|empty" },
  G_OPTION_ENTRY_NULL,
};

const char *
nw_input_get_display_name (const char *path)
{
  return g_str_equal (path, "-") ? "<stdin>" : path;
}

/* Stops soon after the size limit, since a stream may be endless. */
static GString *
read_bytes (const char *path, GError **error)
{
  FILE *stream = g_str_equal (path, "-") ? stdin : fopen (path, "rb");
  g_autoptr (GString) bytes = g_string_new (NULL);
  char buffer[1 << 16];
  int fault;

  while (stream != NULL && !feof (stream) && !ferror (stream) && bytes->len <= NW_MAX_FILE_SIZE)
    g_string_append_len (bytes, buffer, (gssize) fread (buffer, 1, sizeof buffer, stream));

  fault = stream == NULL || ferror (stream) ? errno : 0;
  if (stream != NULL && stream != stdin)
    fclose (stream);
  if (fault == 0)
    return g_steal_pointer (&bytes);

  nw_fail (error, _ ("cannot read “%s”: %s"), nw_input_get_display_name (path), g_strerror (fault));
  return NULL;
}

static void
print_diagnostic (const NwDiagnostic *diagnostic, const char *origin, const char *text)
{
  g_autofree char *name = g_utf8_make_valid (origin, -1);
  g_autofree char *lines = nw_diagnostic_format (diagnostic, name, text);

  g_printerr ("%s", lines);
}

static void
set_reported (GError **error)
{
  g_set_error_literal (error, NW_CLI_ERROR, NW_CLI_ERROR_REPORTED, "");
}

NwLoadedFile *
nw_input_load (const char *path, GError **error)
{
  const char *name = nw_input_get_display_name (path);
  g_autoptr (GString) bytes = read_bytes (path, error);
  g_autoptr (NwLoadedFile) file = NULL;

  if (bytes == NULL)
    return NULL;

  file = nw_load (bytes->str, bytes->len, path, acceptance, error);
  if (file == NULL)
    {
      g_prefix_error (error, "%s: ", name);
      return NULL;
    }

  for (guint i = 0; i < file->diagnostics->len; i++)
    print_diagnostic (file->diagnostics->pdata[i], name, file->source);
  if (!file->has_errors)
    return g_steal_pointer (&file);

  set_reported (error);
  return NULL;
}

char *
nw_input_decode_argument (const char *argument, GError **error)
{
  return nw_decode (argument, strlen (argument), NULL, error);
}

char *
nw_input_read_argument (const char *argument, GError **error)
{
  g_autoptr (GString) bytes = NULL;

  if (!g_str_equal (argument, "-"))
    return nw_input_decode_argument (argument, error);

  bytes = read_bytes (argument, error);

  return bytes == NULL ? NULL : nw_decode (bytes->str, bytes->len, NULL, error);
}

static char *
describe_absence (const char *name, NwWanted wanted)
{
  if (wanted == (NW_WANT_SYSTEM | NW_WANT_PROGRAM))
    return g_strdup_printf (_ ("the document has no system or program named “%s”"), name);
  if (wanted == NW_WANT_SYSTEM)
    return g_strdup_printf (_ ("the document has no system named “%s”"), name);
  if (wanted == NW_WANT_PROGRAM)
    return g_strdup_printf (_ ("the document has no program named “%s”"), name);
  if (wanted == NW_WANT_CHECK)
    return g_strdup_printf (_ ("the document has no check named “%s”"), name);
  if (wanted & NW_WANT_SYSTEM)
    return g_strdup_printf (_ ("the document has no system, program, word or check named “%s”"),
                            name);

  return g_strdup_printf (_ ("the document has no word or check named “%s”"), name);
}

static char *
list_names (const NwSpec *spec, NwWanted wanted)
{
  GString *list = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec) && count <= MAX_LISTED_NAMES; i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);

      if (wanted & 1U << declaration->kind)
        {
          g_string_append (list, count > 0 ? ", " : "");
          g_string_append (list, count++ < MAX_LISTED_NAMES ? declaration->name : "…");
        }
    }

  return g_string_free (list, FALSE);
}

const NwDeclaration *
nw_input_find (const NwSpec *spec, const char *name, NwWanted wanted, GError **error)
{
  g_autofree char *text = nw_input_decode_argument (name, error);
  g_autofree char *absence = NULL;
  g_autofree char *names = NULL;
  const NwDeclaration *declaration;

  if (text == NULL)
    return NULL;

  declaration = nw_spec_find (spec, text);
  if (declaration != NULL && wanted & 1U << declaration->kind)
    return declaration;

  if (declaration != NULL && declaration->program != NULL && wanted & NW_WANT_SYSTEM)
    {
      nw_fail (error,
               _ ("“%s” is a program; a word is read only by a system, such as the one that "
                  "“compile” prints"),
               text);
      return NULL;
    }

  absence = describe_absence (text, wanted);
  names = list_names (spec, wanted);
  if (*names == '\0')
    nw_fail (error, "%s", absence);
  else
    /* Translators: "the document has no check named x", then a list of names. */
    nw_fail (error, _ ("%s; it has: %s"), absence, names);

  return NULL;
}

static void
report_fault (const char *origin, const char *text, NwSpan where, const GError *fault,
              GError **error)
{
  g_autoptr (NwDiagnostic) diagnostic =
      nw_diagnostic_new (NW_SEVERITY_ERROR, text, where, fault->message);

  print_diagnostic (diagnostic, origin, text);
  set_reported (error);
}

NwWord *
nw_input_parse_word (const char *argument, GError **error)
{
  g_autofree char *text = nw_input_read_argument (argument, error);
  g_autoptr (GError) fault = NULL;
  g_autoptr (NwWord) word = NULL;
  NwSpan where;

  if (text == NULL)
    return NULL;

  word = nw_parse_word (text, &where, &fault);
  if (word == NULL)
    report_fault ("<word>", text, where, fault, error);
  else if (nw_word_get_length (word) == 0)
    nw_fail (error, _ ("a word needs at least one event"));
  else
    return g_steal_pointer (&word);

  return NULL;
}

NwFormula *
nw_input_parse_formula (const char *argument, const NwSpec *spec, NwSort *sort, GError **error)
{
  g_autofree char *text = nw_input_decode_argument (argument, error);
  g_autoptr (GError) fault = NULL;
  NwFormula *formula;
  NwSpan where;

  if (text == NULL)
    return NULL;

  formula = nw_parse_any_formula (text, spec, sort, &where, &fault);
  if (formula == NULL)
    report_fault ("<formula>", text, where, fault, error);

  return formula;
}
