#include "syntax/nw-lexer.h"

#include "syntax/nw-decode.h"

typedef struct
{
  const char *spelling;
  NwTokenKind kind;
  NwKeyword keyword;
} Sign;

/* A sign comes before those that are a prefix of it, and the common ones come early. */
static const Sign signs[] = {
  { "(", NW_TOKEN_OPEN_PARENTHESIS },
  { ")", NW_TOKEN_CLOSE_PARENTHESIS },
  { ":", NW_TOKEN_COLON },
  { ";", NW_TOKEN_SEMICOLON },
  { "->", NW_TOKEN_ARROW },
  { "-", NW_TOKEN_MINUS },
  { ",", NW_TOKEN_COMMA },
  { ".", NW_TOKEN_DOT },
  { "{", NW_TOKEN_OPEN_BRACE },
  { "}", NW_TOKEN_CLOSE_BRACE },
  { "[", NW_TOKEN_OPEN_BRACKET },
  { "]", NW_TOKEN_CLOSE_BRACKET },
  { "<=>", NW_TOKEN_IFF },
  { "<=", NW_TOKEN_LESS_EQUAL },
  { "<", NW_TOKEN_LESS },
  { ">", NW_TOKEN_GREATER },
  { "=>", NW_TOKEN_IMPLIES },
  { "=", NW_TOKEN_EQUAL },
  { "!=", NW_TOKEN_NOT_EQUAL },
  { "!", NW_TOKEN_NOT },
  { "|=", NW_TOKEN_MODELS },
  { "|", NW_TOKEN_OR },
  { "&", NW_TOKEN_AND },
  { "?", NW_TOKEN_QUESTION },
  { "*", NW_TOKEN_STAR },
  { "^*", NW_TOKEN_STAR },
  { "^+", NW_TOKEN_REPEAT },
  { "+", NW_TOKEN_PLUS },
  { "¬", NW_TOKEN_NOT },
  { "∧", NW_TOKEN_AND },
  { "∨", NW_TOKEN_OR },
  { "⇒", NW_TOKEN_IMPLIES },
  { "⟹", NW_TOKEN_IMPLIES },
  { "⇔", NW_TOKEN_IFF },
  { "⟺", NW_TOKEN_IFF },
  { "◇", NW_TOKEN_EVENTUALLY },
  { "◊", NW_TOKEN_EVENTUALLY },
  { "□", NW_TOKEN_ALWAYS },
  { "⟨", NW_TOKEN_LESS },
  { "⟩", NW_TOKEN_GREATER },
  { "≤", NW_TOKEN_LESS_EQUAL },
  { "≠", NW_TOKEN_NOT_EQUAL },
  { "·", NW_TOKEN_DOT },
  { "⋅", NW_TOKEN_DOT },
  { "⁺", NW_TOKEN_REPEAT },
  { "⊨", NW_TOKEN_MODELS },
  { "→", NW_TOKEN_ARROW, NW_KEYWORD_NEXT },
  { "←", NW_TOKEN_GLYPH, NW_KEYWORD_PREV },
  { "↷1", NW_TOKEN_GLYPH, NW_KEYWORD_TOPOP1 },
  { "↶1", NW_TOKEN_GLYPH, NW_KEYWORD_TOPUSH1 },
  { "↷2", NW_TOKEN_GLYPH, NW_KEYWORD_TOPOP2 },
  { "↶2", NW_TOKEN_GLYPH, NW_KEYWORD_TOPUSH2 },
  { "↑1", NW_TOKEN_GLYPH, NW_KEYWORD_PUSH1 },
  { "↓1", NW_TOKEN_GLYPH, NW_KEYWORD_POP1 },
  { "↑2", NW_TOKEN_GLYPH, NW_KEYWORD_PUSH2 },
  { "↓2", NW_TOKEN_GLYPH, NW_KEYWORD_POP2 },
  { "⇓", NW_TOKEN_GLYPH, NW_KEYWORD_COLLAPSE },
  { "⊥", NW_TOKEN_GLYPH, NW_KEYWORD_BOT },
  { "∈", NW_TOKEN_GLYPH, NW_KEYWORD_IN },
  { "∃", NW_TOKEN_GLYPH, NW_KEYWORD_EXISTS },
  { "∀", NW_TOKEN_GLYPH, NW_KEYWORD_FORALL },
};

static inline gboolean
is_name_character (gunichar character)
{
  if (character < 0x80)
    return g_ascii_isalnum (character) || character == '_' || character == '\'';

  return g_unichar_isalnum (character) || g_unichar_ismark (character);
}

gboolean
nw_is_name_character (gunichar character)
{
  return is_name_character (nw_plain_character (character));
}

gboolean
nw_name_is_bare (const char *name)
{
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at))
    if (!is_name_character (g_utf8_get_char (at)) ||
        nw_plain_character_at (at) != g_utf8_get_char (at))
      return FALSE;

  return *name != '\0';
}

static const char *
skip_blanks (const char *at, gboolean *starts_line)
{
  for (;;)
    {
      const gunichar character = nw_plain_character_at (at);

      if (character == '#')
        at += strcspn (at, "\r\n");
      else if (character == ' ' || (character >= '\t' && character <= '\r'))
        {
          *starts_line |= character == '\n' || character == '\r';
          at = g_utf8_next_char (at);
        }
      else
        return at;
    }
}

static void
set_bare_name (NwToken *token, const char *name)
{
  token->kind = NW_TOKEN_NAME;
  token->keyword = nw_keyword_find (name);
  token->name = token->keyword != NW_KEYWORD_NONE ? nw_keyword_get_text (token->keyword)
                                                  : g_intern_string (name);
}

/* Any name that is long or not all ASCII. */
static const char *
scan_unusual_name (const char *at, NwToken *token)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_autofree char *composed = NULL;

  for (; is_name_character (nw_plain_character_at (at)); at = g_utf8_next_char (at))
    g_string_append_unichar (name, nw_plain_character_at (at));

  composed = nw_compose_accents (name->str);
  set_bare_name (token, composed);
  return at;
}

static const char *
scan_name (const char *start, NwToken *token)
{
  char name[64];
  gsize length = 0;

  for (; (guchar) start[length] < 0x80 && is_name_character ((guchar) start[length]); length++)
    {
      if (length + 1 == sizeof name)
        return scan_unusual_name (start, token);
      name[length] = start[length];
    }
  if ((guchar) start[length] >= 0x80)
    return scan_unusual_name (start, token);

  name[length] = '\0';
  set_bare_name (token, name);
  return start + length;
}

/* Reads \", \\ or \u{hex}. Any other backslash stands for itself, so "\nu" is what it seems. */
static const char *
scan_escape (const char *at, GString *name)
{
  if (at[1] == '"' || at[1] == '\\')
    {
      g_string_append_c (name, at[1]);
      return at + 2;
    }

  if (at[1] == 'u' && at[2] == '{')
    {
      const char *end = at + 3;
      gunichar character = 0;

      for (; g_ascii_isxdigit (*end) && end < at + 9; end++)
        character = character * 16 + (gunichar) g_ascii_xdigit_value (*end);
      if (*end == '}' && character != 0 && g_unichar_validate (character))
        {
          g_string_append_unichar (name, character);
          return end + 1;
        }
    }

  g_string_append_c (name, '\\');
  return at + 1;
}

static const char *
scan_quoted (const char *start, NwToken *token)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_autofree char *composed = NULL;
  const char *at = g_utf8_next_char (start);

  /* Between straight quotes, a curly one is part of the name. */
  while (*start == '"' ? *at != '"' : nw_plain_character_at (at) != '"')
    {
      if (*at == '\0' || *at == '\n' || *at == '\r')
        {
          token->kind = NW_TOKEN_UNCLOSED_QUOTE;
          return at;
        }

      if (*at == '\\')
        at = scan_escape (at, name);
      else
        {
          g_string_append_unichar (name,
                                   nw_plain_character_at (at) == ' ' ? ' ' : g_utf8_get_char (at));
          at = g_utf8_next_char (at);
        }
    }

  composed = nw_compose_accents (name->str);
  token->kind = name->len > 0 ? NW_TOKEN_QUOTED : NW_TOKEN_EMPTY_QUOTES;
  token->name = g_intern_string (composed);
  return g_utf8_next_char (at);
}

const char *
nw_match_sign (const char *at, const char *spelling)
{
  for (; *spelling != '\0'; spelling = g_utf8_next_char (spelling), at = g_utf8_next_char (at))
    {
      gunichar character = nw_plain_character_at (at);

      if (character == 0x2081 || character == 0x2082) /* ↑₁ is ↑1 */
        character = character - 0x2080 + '0';
      if (character !=
          ((guchar) *spelling < 0x80 ? (guchar) *spelling : g_utf8_get_char (spelling)))
        return NULL;
    }

  return at;
}

static const char *
scan_sign (const char *at, NwToken *token)
{
  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    {
      const char *end = nw_match_sign (at, signs[i].spelling);

      if (end != NULL)
        {
          token->kind = signs[i].kind;
          token->keyword = signs[i].keyword;
          return end;
        }
    }

  token->kind = NW_TOKEN_STRAY_CHARACTER;
  return g_utf8_next_char (at);
}

NwToken
nw_token_scan (const char *text, guint offset)
{
  NwToken token = { .kind = NW_TOKEN_END, .starts_line = offset == 0 };
  const char *start = skip_blanks (text + offset, &token.starts_line);
  const gunichar first = nw_plain_character_at (start);
  const char *end = start;

  if (is_name_character (first))
    end = scan_name (start, &token);
  else if (first == '"')
    end = scan_quoted (start, &token);
  else if (first != '\0')
    end = scan_sign (start, &token);

  token.span = (NwSpan){ (guint) (start - text), (guint) (end - text) };
  return token;
}

gboolean
nw_token_equal (const NwToken *a, const NwToken *b)
{
  if (a->keyword != NW_KEYWORD_NONE && a->keyword == b->keyword)
    return TRUE;
  if (a->name != NULL || b->name != NULL)
    return a->name == b->name && (a->keyword == b->keyword);

  return a->kind == b->kind && a->kind != NW_TOKEN_GLYPH;
}
