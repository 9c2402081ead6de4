#include "syntax/reader/nw-reader.h"

#include <glib/gi18n.h>
#include <math.h>

#include "syntax/nw-decode.h"

/* After so many errors the rest of the text is left unread. */
#define MAX_ERRORS 100
#define MAX_WARNINGS 100

void
nw_reader_give_up (NwReader *self)
{
  self->token = (NwToken){ .kind = NW_TOKEN_END, .span = { self->consumed, self->consumed } };
  self->next = self->token;
  self->has_given_up = TRUE;
}

void
nw_reader_move_to (NwReader *self, guint offset)
{
  if (self->has_given_up)
    return;

  self->consumed = offset;
  self->token = nw_token_scan (self->text, offset);
  self->next = nw_token_scan (self->text, self->token.span.end);
}

void
nw_reader_init (NwReader *self, const char *text, const NwSpec *scope)
{
  const char *end;
  const gboolean is_valid = g_utf8_validate (text, -1, &end);

  *self = (NwReader){
    .text = text,
    .scope = scope,
    .n_visible = G_MAXUINT,
    .broken = g_hash_table_new (g_str_hash, g_str_equal),
    .names = g_hash_table_new (NULL, NULL),
    .diagnostics = nw_diagnostic_array_new (),
    .variables = g_ptr_array_new (),
  };

  if ((gsize) (end - text) > NW_MAX_FILE_SIZE)
    nw_reader_fail (self, (NwSpan){ 0, 0 }, _ ("the text is larger than the limit of %d MiB"),
                    NW_MAX_FILE_MIB);
  else if (!is_valid)
    nw_reader_fail (self, (NwSpan){ (guint) (end - text), (guint) (end - text) },
                    _ ("the text is not UTF-8"));
  else
    nw_reader_move_to (self, 0);
}

void
nw_reader_clear (NwReader *self)
{
  g_clear_pointer (&self->broken, g_hash_table_unref);
  g_clear_pointer (&self->names, g_hash_table_unref);
  g_clear_pointer (&self->diagnostics, g_array_unref);
  g_clear_pointer (&self->variables, g_ptr_array_unref);
}

static gboolean
count_name (NwReader *self, const NwToken *token)
{
  if (token->name == NULL || token->keyword != NW_KEYWORD_NONE ||
      !g_hash_table_add (self->names, (gpointer) token->name) ||
      g_hash_table_size (self->names) <= NW_MAX_NAMES)
    return TRUE;

  return nw_reader_fail (self, token->span,
                         _ ("the text has more different names than the limit of %d"),
                         NW_MAX_NAMES);
}

gboolean
nw_reader_admit (NwReader *self, const NwToken *token)
{
  if (self->n_errors > MAX_ERRORS || !count_name (self, token))
    nw_reader_give_up (self);

  return !self->has_given_up;
}

guint
nw_reader_count_lines (NwReader *self, guint offset)
{
  for (const char *text = self->text; self->counted < offset; self->counted++)
    self->n_breaks += text[self->counted] == '\n' ||
                      (text[self->counted] == '\r' && text[self->counted + 1] != '\n');

  return self->n_breaks + 1;
}

void
nw_reader_advance (NwReader *self)
{
  if (self->token.kind == NW_TOKEN_END || !nw_reader_admit (self, &self->token))
    return;

  self->consumed = self->token.span.end;
  self->token = self->next;
  self->next = nw_token_scan (self->text, self->token.span.end);
}

gboolean
nw_reader_accept (NwReader *self, NwTokenKind kind)
{
  if (self->token.kind != kind)
    return FALSE;

  nw_reader_advance (self);
  return TRUE;
}

gboolean
nw_reader_accept_keyword (NwReader *self, NwKeyword keyword)
{
  return self->token.keyword == keyword && nw_reader_accept (self, self->token.kind);
}

gboolean
nw_reader_expect (NwReader *self, NwTokenKind kind, const char *message)
{
  return nw_reader_accept (self, kind) || nw_reader_miss (self, _ (message));
}

NwSpan
nw_reader_span_from (const NwReader *self, guint start)
{
  return (NwSpan){ MIN (start, self->consumed), self->consumed };
}

gboolean
nw_token_is_name (const NwToken *token)
{
  return token->kind == NW_TOKEN_NAME || token->kind == NW_TOKEN_QUOTED;
}

NwTokenKind
nw_content_get_opener (NwContent content)
{
  switch (content)
    {
    case NW_CONTENT_SYSTEM:
    case NW_CONTENT_PROGRAM:
      return NW_TOKEN_OPEN_BRACE;
    case NW_CONTENT_CHECK:
      return NW_TOKEN_COLON;
    case NW_CONTENT_WORD:
    case NW_CONTENT_FORMULA:
      return NW_TOKEN_EQUAL;
    }

  g_assert_not_reached ();
}

gboolean
nw_reader_is_at_keyword (const NwReader *self)
{
  NwDeclarationKind kind;

  if (!nw_kind_find (self->token.keyword, &kind))
    return FALSE;

  return nw_keyword_is_reserved (self->token.keyword) ||
         (nw_token_is_name (&self->next) &&
          nw_token_scan (self->text, self->next.span.end).kind ==
              nw_content_get_opener (nw_kind_get (kind)->content));
}

gboolean
nw_reader_is_at_declaration (const NwReader *self)
{
  return self->token.kind == NW_TOKEN_END ||
         (nw_reader_is_at_keyword (self) && self->token.starts_line &&
          nw_token_is_name (&self->next));
}

const char *
nw_reader_read_name (NwReader *self, const char *message)
{
  const NwToken token = self->token;

  if (!nw_token_is_name (&token) || nw_reader_is_at_declaration (self))
    {
      nw_reader_miss (self, _ (message));
      return NULL;
    }

  if (nw_keyword_is_reserved (token.keyword))
    nw_reader_reject_reserved (self);
  nw_reader_advance (self);

  return token.keyword == NW_KEYWORD_NONE ? token.name : g_intern_static_string (token.name);
}

/* The end of the digits, point and digits at @at; @at itself if there is no digit. */
static const char *
skip_decimal (const char *at)
{
  static const char digits[] = "0123456789";
  const char *end = at + strspn (at, digits);

  if (*end == '.' && g_ascii_isdigit (end[1]))
    end += 1 + strspn (end + 1, digits);

  return end;
}

gboolean
nw_reader_read_number (NwReader *self, double *value, const char *message)
{
  const gboolean is_negative = self->token.kind == NW_TOKEN_MINUS;
  const gboolean has_sign = is_negative || self->token.kind == NW_TOKEN_PLUS;
  const char *start = self->text + (has_sign ? self->token.span.end : self->token.span.start);
  const char *end = skip_decimal (start);
  const NwSpan span = { self->token.span.start, (guint) (end - self->text) };
  g_autofree char *digits = g_strndup (start, (gsize) (end - start));

  if (self->token.kind == NW_TOKEN_END || end == start || g_ascii_isalpha (*end) || *end == '_')
    return nw_reader_miss (self, _ (message));

  /* Digits are cut into tokens as names are, so they count as those do. */
  while (self->token.kind != NW_TOKEN_END && self->token.span.start < span.end)
    nw_reader_advance (self);
  if (self->has_given_up)
    return FALSE;

  nw_reader_move_to (self, span.end);
  *value = round (g_ascii_strtod (digits, NULL) * 1000) / 1000;
  if (*value > NW_MAX_NUMBER)
    return nw_reader_fail (self, span, _ ("this number is beyond the limit of %d"), NW_MAX_NUMBER);

  if (is_negative && *value > 0)
    *value = -*value;
  return TRUE;
}

gboolean
nw_reader_fail (NwReader *self, NwSpan span, const char *format, ...)
{
  va_list arguments;

  if (self->has_given_up)
    return FALSE;

  if (self->n_errors++ > MAX_ERRORS)
    return FALSE;
  if (self->n_errors > MAX_ERRORS)
    format = _ ("there are too many errors, so the rest of the text was not read");

  va_start (arguments, format);
  nw_diagnostic_array_add (self->diagnostics, NW_SEVERITY_ERROR, span, format, arguments);
  va_end (arguments);

  return FALSE;
}

gboolean
nw_reader_has_warned_enough (const NwReader *self)
{
  return self->n_warnings >= MAX_WARNINGS;
}

void
nw_reader_warn (NwReader *self, NwSpan span, const char *format, ...)
{
  va_list arguments;

  if (nw_reader_has_warned_enough (self))
    return;

  self->n_warnings++;
  va_start (arguments, format);
  nw_diagnostic_array_add (self->diagnostics, NW_SEVERITY_WARNING, span, format, arguments);
  va_end (arguments);
}

static gboolean
reject_character (NwReader *self)
{
  const NwSpan span = self->token.span;
  const char *at = self->text + span.start;
  const gunichar character = g_utf8_get_char (at);
  char shown[8] = { 0 };

  g_unichar_to_utf8 (character, shown);

  if (*at == '%' || g_str_has_prefix (at, "//") || g_str_has_prefix (at, "/*"))
    return nw_reader_fail (self, span, _ ("a comment starts with “#”"));
  if (g_str_has_prefix (at, "/\\") || g_str_has_prefix (at, "\\/"))
    return nw_reader_fail (self, span, _ ("conjunction is written “&”, and disjunction “|”"));
  if (*at == '~')
    return nw_reader_fail (self, span, _ ("negation is written “!”"));
  if (strstr ("↑↓↷↶", shown) != NULL)
    return nw_reader_fail (self, span, _ ("“%s” needs its order, 1 or 2, right after it"), shown);
  if (!g_unichar_isgraph (character))
    return nw_reader_fail (self, span, _ ("the invisible character U+%04X has no meaning here"),
                           character);

  return nw_reader_fail (
      self, span, _ ("“%s” has no meaning here; a name that contains it needs double quotes"),
      shown);
}

gboolean
nw_reader_reject (NwReader *self, const char *message)
{
  if (self->token.kind == NW_TOKEN_STRAY_CHARACTER)
    return reject_character (self);

  if (self->token.kind == NW_TOKEN_UNCLOSED_QUOTE)
    message = _ ("this name has no closing quote on its line");
  else if (self->token.kind == NW_TOKEN_EMPTY_QUOTES)
    message = _ ("a name cannot be empty");

  return nw_reader_fail (self, self->token.span, "%s", message);
}

gboolean
nw_reader_miss (NwReader *self, const char *message)
{
  const gboolean line_is_over =
      self->token.starts_line && self->consumed > 0 && self->token.kind < NW_TOKEN_STRAY_CHARACTER;

  if (self->token.kind == NW_TOKEN_END || line_is_over)
    return nw_reader_fail (self, (NwSpan){ self->consumed, self->consumed }, "%s", message);

  return nw_reader_reject (self, message);
}

gboolean
nw_reader_suggest (NwReader *self, const NwSuggestion *suggestion)
{
  return nw_reader_fail (self, self->token.span, _ ("“%s” is not known here; did you mean “%s”?"),
                         suggestion->name, suggestion->best);
}

gboolean
nw_reader_reject_reserved (NwReader *self)
{
  const char *word = nw_keyword_get_text (self->token.keyword);

  return nw_reader_fail (
      self, self->token.span,
      _ ("“%s” is a reserved word; to use it as a name, put it in double quotes: \"%s\""), word,
      word);
}
