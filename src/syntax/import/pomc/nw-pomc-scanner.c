#include "syntax/import/pomc/nw-pomc-scanner.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"

#define MAX_DEPTH 100

static const char *
get_rest (const NwPomcScanner *self)
{
  return nw_pomc_text_get (self->text) + self->place;
}

const char *
nw_pomc_skip_space (const char *text)
{
  for (;;)
    {
      const char *comment_end = text[0] == '/' && text[1] == '*' ? strstr (text + 2, "*/") : NULL;

      if (comment_end != NULL)
        text = comment_end + 2;
      else if (text[0] == '/' && text[1] == '/')
        text += strcspn (text, "\n");
      else if (g_unichar_isspace (nw_plain_character_at (text)))
        text = g_utf8_next_char (text);
      else
        return text;
    }
}

void
nw_pomc_move_to (NwPomcScanner *self, guint place)
{
  const char *text = nw_pomc_text_get (self->text);

  if (self->has_failed)
    return;

  self->previous_end = place;
  self->place = (guint) (nw_pomc_skip_space (text + place) - text);
  if (nw_pomc_is_at (self, "/*"))
    nw_pomc_fail (self, self->place, _ ("this comment is never closed"));
}

static void
move_past (NwPomcScanner *self, const char *end)
{
  nw_pomc_move_to (self, (guint) (end - nw_pomc_text_get (self->text)));
}

gboolean
nw_pomc_is_at_end (const NwPomcScanner *self)
{
  return *get_rest (self) == '\0';
}

gboolean
nw_pomc_is_at (const NwPomcScanner *self, const char *sign)
{
  return nw_match_sign (get_rest (self), sign) != NULL;
}

static gboolean
is_word_character (const char *at, const char *others)
{
  const gunichar character = nw_plain_character_at (at);

  return g_unichar_isalnum (character) ||
         (character != 0 && character < 0x80 && strchr (others, (int) character) != NULL);
}

gboolean
nw_pomc_is_at_word (const NwPomcScanner *self, const char *word)
{
  const char *end = nw_match_sign (get_rest (self), word);

  return end != NULL && !is_word_character (end, "_");
}

gboolean
nw_pomc_accept (NwPomcScanner *self, const char *sign)
{
  const char *end = nw_match_sign (get_rest (self), sign);

  if (end != NULL)
    move_past (self, end);

  return end != NULL;
}

gboolean
nw_pomc_expect (NwPomcScanner *self, const char *sign)
{
  if (!nw_pomc_accept (self, sign))
    nw_pomc_fail (self, self->place, _ ("expected “%s”"), sign);

  return !self->has_failed;
}

const char *
nw_pomc_read_word (NwPomcScanner *self, const char *others)
{
  g_autoptr (GString) word = g_string_new (NULL);
  const char *at = get_rest (self);

  for (; is_word_character (at, others); at = g_utf8_next_char (at))
    g_string_append_unichar (word, nw_plain_character_at (at));
  if (word->len == 0)
    return NULL;

  move_past (self, at);
  return g_string_chunk_insert_const (self->names, word->str);
}

const char *
nw_pomc_read_name (NwPomcScanner *self)
{
  const gunichar first = nw_plain_character_at (get_rest (self));

  return g_unichar_isalpha (first) || first == '_' ? nw_pomc_read_word (self, "_.:=~") : NULL;
}

void
nw_pomc_skip_character (NwPomcScanner *self)
{
  move_past (self, g_utf8_next_char (get_rest (self)));
}

void
nw_pomc_skip_brackets (NwPomcScanner *self, const char *open, const char *close)
{
  const guint start = self->previous_end;

  for (guint depth = 1; depth > 0;)
    if (nw_pomc_accept (self, open))
      depth++;
    else if (nw_pomc_accept (self, close))
      depth--;
    else if (!nw_pomc_is_at_end (self))
      nw_pomc_skip_character (self);
    else
      {
        const char *text = nw_pomc_text_get (self->text);

        self->previous_end = start;
        nw_pomc_fail (self, (guint) (g_utf8_prev_char (text + start) - text),
                      _ ("this “%s” is never closed"), open);
        return;
      }
}

G_GNUC_PRINTF (4, 0)
static void
report (NwPomcScanner *self, NwSeverity severity, guint start, const char *format,
        va_list arguments)
{
  const char *text = nw_pomc_text_get (self->text);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  NwSpan span = { start, self->previous_end };

  if (span.end <= start)
    span.end = text[start] != '\0' ? (guint) (g_utf8_next_char (text + start) - text) : start;

  nw_pomc_text_report (self->text, severity, span, message);
}

void
nw_pomc_fail (NwPomcScanner *self, guint start, const char *format, ...)
{
  va_list arguments;

  if (self->has_failed)
    return;

  va_start (arguments, format);
  report (self, NW_SEVERITY_ERROR, start, format, arguments);
  va_end (arguments);

  self->place += (guint) strlen (get_rest (self));
  self->has_failed = TRUE;
}

void
nw_pomc_warn (NwPomcScanner *self, guint start, const char *format, ...)
{
  va_list arguments;

  if (self->has_failed)
    return;

  va_start (arguments, format);
  report (self, NW_SEVERITY_WARNING, start, format, arguments);
  va_end (arguments);
}

gboolean
nw_pomc_descend (NwPomcScanner *self)
{
  if (++self->depth > MAX_DEPTH)
    nw_pomc_fail (self, self->place, _ ("the code is nested deeper than the limit of %d levels"),
                  MAX_DEPTH);

  return !self->has_failed;
}
