#include "syntax/nw-diagnostic.h"

#include <glib/gi18n.h>

/* The most characters shown on either side of the place. */
#define CONTEXT 100

G_DEFINE_QUARK (NwSyntaxError, nw_syntax_error)

/* The diagnostics are sorted by place, so one pass over @text will do. */
static void
locate (NwDiagnostic *diagnostics, guint n_diagnostics, const char *text)
{
  guint offset = 0;
  guint line = 1;
  guint column = 1;

  for (guint i = 0; i < n_diagnostics; i++)
    {
      for (; offset < diagnostics[i].span.start; offset++)
        if (text[offset] == '\n' || (text[offset] == '\r' && text[offset + 1] != '\n'))
          {
            line++;
            column = 1;
          }
        else if (((guchar) text[offset] & 0xC0U) != 0x80)
          column++;

      diagnostics[i].line = line;
      diagnostics[i].column = column;
    }
}

NwDiagnostic *
nw_diagnostic_new (NwSeverity severity, const char *text, NwSpan span, const char *message)
{
  NwDiagnostic *self = g_new (NwDiagnostic, 1);

  *self = (NwDiagnostic){ .severity = severity, .span = span, .message = g_strdup (message) };
  locate (self, 1, text);

  return self;
}

NwDiagnostic *
nw_diagnostic_copy (const NwDiagnostic *self)
{
  NwDiagnostic *copy = g_memdup2 (self, sizeof *self);

  copy->message = g_strdup (self->message);
  return copy;
}

void
nw_diagnostic_free (NwDiagnostic *self)
{
  g_free (self->message);
  g_free (self);
}

static void
clear_diagnostic (gpointer data)
{
  g_free (((NwDiagnostic *) data)->message);
}

GArray *
nw_diagnostic_array_new (void)
{
  GArray *diagnostics = g_array_new (FALSE, FALSE, sizeof (NwDiagnostic));

  g_array_set_clear_func (diagnostics, clear_diagnostic);
  return diagnostics;
}

void
nw_diagnostic_array_add (GArray *diagnostics, NwSeverity severity, NwSpan span, const char *format,
                         va_list arguments)
{
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  const NwDiagnostic diagnostic = { severity, span, .message = g_utf8_make_valid (message, -1) };

  for (char *at = diagnostic.message; *at != '\0'; at++)
    if (g_ascii_iscntrl (*at))
      *at = ' ';

  g_array_append_val (diagnostics, diagnostic);
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  const guint first = ((const NwDiagnostic *) a)->span.start;
  const guint second = ((const NwDiagnostic *) b)->span.start;

  return (first > second) - (first < second);
}

void
nw_diagnostic_array_locate (GArray *diagnostics, const char *text)
{
  g_array_sort (diagnostics, compare_places);
  locate ((NwDiagnostic *) (gpointer) diagnostics->data, diagnostics->len, text);
}

static gboolean
ends_line (char byte)
{
  return byte == '\0' || byte == '\n' || byte == '\r';
}

guint
nw_count_cells (gunichar character)
{
  if (g_unichar_iszerowidth (character))
    return 0;

  return g_unichar_iswide (character) ? 2 : 1;
}

/* Appends one character of the line to @excerpt, and what goes under it to @marks. */
static void
append_character (GString *excerpt, GString *marks, gunichar character, char mark)
{
  /* A control character must not reach the terminal. */
  if (character == '\t')
    character = ' ';
  else if (g_unichar_iscntrl (character))
    character = 0xFFFD;

  g_string_append_unichar (excerpt, character);
  for (guint i = 0; mark != '\0' && i < nw_count_cells (character); i++)
    g_string_append_c (marks, mark);
}

static void
append_excerpt (GString *out, const char *text, NwSpan span)
{
  g_autoptr (GString) marks = g_string_new (NULL);
  const char *place = text + span.start;
  const char *at = place;
  gsize caret;

  for (guint i = 0; i < CONTEXT && at > text && !ends_line (at[-1]); i++)
    at = g_utf8_prev_char (at);
  if (at > text && !ends_line (at[-1]))
    append_character (out, marks, 0x2026, ' ');

  for (; at < place; at = g_utf8_next_char (at))
    append_character (out, marks, g_utf8_get_char (at), ' ');
  caret = marks->len;

  for (guint i = 0; i < CONTEXT && !ends_line (*at); i++, at = g_utf8_next_char (at))
    append_character (out, marks, g_utf8_get_char (at), at < text + span.end ? '~' : '\0');

  g_string_overwrite (marks, caret, "^");
  g_string_append_printf (out, "%s\n%s\n", ends_line (*at) ? "" : "…", marks->str);
}

char *
nw_diagnostic_quote (const NwDiagnostic *self, const char *text)
{
  GString *out = g_string_new (NULL);

  append_excerpt (out, text, self->span);
  return g_string_free (out, FALSE);
}

char *
nw_diagnostic_format (const NwDiagnostic *self, const char *file_name, const char *text)
{
  g_autofree char *valid = g_utf8_validate (text, -1, NULL) ? NULL : g_utf8_make_valid (text, -1);
  GString *out = g_string_new (NULL);

  g_string_append_printf (out, "%s:%u:%u: ", file_name, self->line, self->column);
  if (self->severity == NW_SEVERITY_ERROR)
    g_string_append_printf (out, _ ("error: %s"), self->message);
  else
    g_string_append_printf (out, _ ("warning: %s"), self->message);
  g_string_append_c (out, '\n');
  append_excerpt (out, valid != NULL ? valid : text, self->span);

  return g_string_free (out, FALSE);
}
