/* The tokens of a scheme's file. */

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme-reader.h"
#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"

static gboolean
starts_with_pair (const char *at, char first, char second)
{
  return nw_plain_character_at (at) == (gunichar) first &&
         nw_plain_character_at (g_utf8_next_char (at)) == (gunichar) second;
}

static const char *
skip_pair (const char *at)
{
  at = g_utf8_next_char (at);
  return g_utf8_next_char (at);
}

/* Comments nest. */
static const char *
skip_comment (NwSchemeReader *self, const char *start)
{
  const char *source = self->importer->source;
  const char *at = skip_pair (start);

  for (guint depth = 1; depth > 0;)
    if (*at == '\0')
      {
        nw_importer_error (self->importer, (NwSpan){ start - source, skip_pair (start) - source },
                           _ ("this comment is never closed"));
        break;
      }
    else if (starts_with_pair (at, '/', '*') || starts_with_pair (at, '*', '/'))
      {
        depth = nw_plain_character_at (at) == '/' ? depth + 1 : depth - 1;
        at = skip_pair (at);
      }
    else
      at = g_utf8_next_char (at);

  return at;
}

static const char *
skip_space (NwSchemeReader *self, const char *at)
{
  while (TRUE)
    if (g_unichar_isspace (nw_plain_character_at (at)))
      at = g_utf8_next_char (at);
    else if (starts_with_pair (at, '/', '*'))
      at = skip_comment (self, at);
    else
      return at;
}

static NwSchemeTokenKind
classify_word (const char *word)
{
  if (*word == '%')
    return NW_SCHEME_TOKEN_SECTION;
  if (g_ascii_isdigit (*word))
    return word[strspn (word, "0123456789")] == '\0' ? NW_SCHEME_TOKEN_NUMBER
                                                     : NW_SCHEME_TOKEN_OTHER;
  if (g_str_equal (word, "_fun"))
    return NW_SCHEME_TOKEN_FUN;
  if (g_str_equal (word, "_case"))
    return NW_SCHEME_TOKEN_CASE;
  if (g_str_equal (word, "_dcons"))
    return NW_SCHEME_TOKEN_DCONS;

  return g_unichar_isupper (g_utf8_get_char (word)) ? NW_SCHEME_TOKEN_NONTERMINAL
                                                    : NW_SCHEME_TOKEN_NAME;
}

static const char *
read_word (NwSchemeReader *self, const char *at)
{
  g_string_truncate (self->buffer, 0);
  do
    {
      if ((guchar) *at < 0x80)
        g_string_append_c (self->buffer, *at);
      else
        g_string_append_unichar (self->buffer, nw_plain_character_at (at));
      at = g_utf8_next_char (at);
    }
  while (nw_is_name_character (nw_plain_character_at (at)));

  self->token.text = g_string_chunk_insert_const (self->scheme->names, self->buffer->str);
  self->token.kind = classify_word (self->token.text);
  return at;
}

static const char *
read_mark (NwSchemeReader *self, const char *at)
{
  static const struct
  {
    gunichar first;
    char second;
    NwSchemeTokenKind kind;
  } marks[] = {
    { '(', 0, NW_SCHEME_TOKEN_OPEN },     { ')', 0, NW_SCHEME_TOKEN_CLOSE },
    { '.', 0, NW_SCHEME_TOKEN_PERIOD },   { ',', 0, NW_SCHEME_TOKEN_COMMA },
    { '-', '>', NW_SCHEME_TOKEN_ARROW },  { '=', 0, NW_SCHEME_TOKEN_ARROW },
    { '/', '\\', NW_SCHEME_TOKEN_AND },   { '\\', '/', NW_SCHEME_TOKEN_OR },
    { 0x2192, 0, NW_SCHEME_TOKEN_ARROW }, { 0x2227, 0, NW_SCHEME_TOKEN_AND },
    { 0x2228, 0, NW_SCHEME_TOKEN_OR },
  };
  const char *next = g_utf8_next_char (at);

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (marks[i].first == nw_plain_character_at (at) &&
        (marks[i].second == 0 || (gunichar) marks[i].second == nw_plain_character_at (next)))
      {
        self->token.kind = marks[i].kind;
        return marks[i].second == 0 ? next : g_utf8_next_char (next);
      }

  self->token.kind = NW_SCHEME_TOKEN_OTHER;
  return next;
}

void
nw_scheme_reader_advance (NwSchemeReader *self)
{
  const char *source = self->importer->source;
  const char *start = skip_space (self, source + self->token.span.end);
  const char *end = start;

  self->previous_end = self->token.span.end;
  self->token = (NwSchemeToken){ NW_SCHEME_TOKEN_END };
  if (nw_plain_character_at (start) == '%' || nw_is_name_character (nw_plain_character_at (start)))
    end = read_word (self, start);
  else if (*start != '\0')
    end = read_mark (self, start);

  self->token.span = (NwSpan){ start - source, end - source };
}

gboolean
nw_scheme_reader_accept (NwSchemeReader *self, NwSchemeTokenKind kind)
{
  if (self->token.kind != kind)
    return FALSE;

  nw_scheme_reader_advance (self);
  return TRUE;
}

gboolean
nw_scheme_reader_fail (NwSchemeReader *self, const char *message)
{
  nw_importer_error (self->importer, self->token.span, "%s", _ (message));
  return FALSE;
}

gboolean
nw_scheme_reader_expect (NwSchemeReader *self, NwSchemeTokenKind kind, const char *message)
{
  return nw_scheme_reader_accept (self, kind) || nw_scheme_reader_fail (self, message);
}

gboolean
nw_scheme_reader_read_number (NwSchemeReader *self, guint max, guint *number)
{
  if (self->token.kind != NW_SCHEME_TOKEN_NUMBER)
    return nw_scheme_reader_fail (self, N_ ("expected a number"));

  *number = (guint) MIN (g_ascii_strtoull (self->token.text, NULL, 10), max + 1);
  nw_scheme_reader_advance (self);
  return TRUE;
}
