/* The tokens of a scheme's file. */

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme-reader.h"
#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"

/* Comments nest. @opener is the span of the outermost one's first sign. */
static const char *
skip_comment (NwSchemeReader *self, NwSpan opener)
{
  const char *at = self->importer->source + opener.end;
  guint depth = 1;

  while (depth > 0 && *at != '\0')
    {
      const char *opened = nw_match_sign (at, "/*");
      const char *end = opened != NULL ? opened : nw_match_sign (at, "*/");

      if (end != NULL)
        depth = opened != NULL ? depth + 1 : depth - 1;
      at = end != NULL ? end : g_utf8_next_char (at);
    }

  if (depth > 0)
    nw_importer_error (self->importer, opener, _ ("this comment is never closed"));
  return at;
}

static const char *
skip_space (NwSchemeReader *self, const char *at)
{
  const char *source = self->importer->source;

  for (const char *opened;;)
    if (g_unichar_isspace (nw_plain_character_at (at)))
      at = g_utf8_next_char (at);
    else if ((opened = nw_match_sign (at, "/*")) != NULL)
      at = skip_comment (self, (NwSpan){ at - source, opened - source });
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
    const char *sign;
    NwSchemeTokenKind kind;
  } marks[] = {
    { "(", NW_SCHEME_TOKEN_OPEN },   { ")", NW_SCHEME_TOKEN_CLOSE },
    { ".", NW_SCHEME_TOKEN_PERIOD }, { ",", NW_SCHEME_TOKEN_COMMA },
    { "->", NW_SCHEME_TOKEN_ARROW }, { "=", NW_SCHEME_TOKEN_ARROW },
    { "→", NW_SCHEME_TOKEN_ARROW },  { "/\\", NW_SCHEME_TOKEN_AND },
    { "∧", NW_SCHEME_TOKEN_AND },    { "\\/", NW_SCHEME_TOKEN_OR },
    { "∨", NW_SCHEME_TOKEN_OR },
  };

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    {
      const char *end = nw_match_sign (at, marks[i].sign);

      if (end != NULL)
        {
          self->token.kind = marks[i].kind;
          return end;
        }
    }

  self->token.kind = NW_SCHEME_TOKEN_OTHER;
  return g_utf8_next_char (at);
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
