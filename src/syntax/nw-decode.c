#include "syntax/nw-decode.h"

#include <glib/gi18n.h>

/* g_utf8_normalize() takes quadratic time, so it is given pieces of about this many bytes. */
#define COMPOSED_PIECE 256

typedef struct
{
  const char *encoding;
  const char *mark;
  gsize mark_length;
} Encoding;

static const Encoding marked_encodings[] = {
  { "UTF-8", "\xEF\xBB\xBF", 3 },    { "UTF-32LE", "\xFF\xFE\0\0", 4 },
  { "UTF-32BE", "\0\0\xFE\xFF", 4 }, { "UTF-16LE", "\xFF\xFE", 2 },
  { "UTF-16BE", "\xFE\xFF", 2 },
};

gunichar
nw_plain_character (gunichar character)
{
  static const struct
  {
    gunichar first;
    gunichar last;
    char plain;
  } ranges[] = {
    { 0x00A0, 0x00A0, ' ' }, { 0x02BC, 0x02BC, '\'' }, { 0x2000, 0x200B, ' ' },
    { 0x200E, 0x200F, ' ' }, { 0x2010, 0x2015, '-' },  { 0x2018, 0x2019, '\'' },
    { 0x201C, 0x201F, '"' }, { 0x2028, 0x202F, ' ' },  { 0x2032, 0x2032, '\'' },
    { 0x205F, 0x2060, ' ' }, { 0x2212, 0x2212, '-' },  { 0x2217, 0x2217, '*' },
    { 0x2223, 0x2223, '|' }, { 0x2329, 0x2329, '<' },  { 0x232A, 0x232A, '>' },
    { 0x3000, 0x3000, ' ' }, { 0x3008, 0x3008, '<' },  { 0x3009, 0x3009, '>' },
    { 0xFEFF, 0xFEFF, ' ' },
  };

  for (guint i = 0; i < G_N_ELEMENTS (ranges) && character >= ranges[i].first; i++)
    if (character <= ranges[i].last)
      return (gunichar) ranges[i].plain;

  /* The full-width forms of East Asian keyboards. */
  if (character >= 0xFF01 && character <= 0xFF5E)
    return character - 0xFF01 + '!';

  return character;
}

/* Skips a stretch of ASCII, but for its last character, which an accent may follow. */
static const char *
find_piece_start (const char *text)
{
  while ((guchar) text[0] < 0x80 && text[1] != '\0' && (guchar) text[1] < 0x80)
    text++;

  return text;
}

/* Where to end a piece that starts at @start, so that no accent is parted from its letter. */
static const char *
find_piece_end (const char *start)
{
  const char *at = g_utf8_next_char (start);

  for (; (guchar) *at >= 0x80; at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);
      const gboolean is_jamo = character >= 0x1160 && character <= 0x11FF;

      if (at - start > COMPOSED_PIECE * (g_unichar_ismark (character) || is_jamo ? 2 : 1))
        break;
    }

  return at;
}

char *
nw_compose_accents (const char *text)
{
  GString *out = g_string_sized_new (strlen (text));

  while (*text != '\0')
    {
      const char *start = find_piece_start (text);
      const char *end = find_piece_end (start);
      g_autofree char *piece = g_utf8_normalize (start, end - start, G_NORMALIZE_NFC);

      g_string_append_len (out, text, start - text);
      g_string_append (out, piece);
      text = end;
    }

  return g_string_free (out, FALSE);
}

/* Without a mark, wide encodings show by the zero bytes of the first character, which in any of our
 * formats is ASCII. */
static Encoding
detect_encoding (const char *bytes, gsize length)
{
  for (guint i = 0; i < G_N_ELEMENTS (marked_encodings); i++)
    if (length >= marked_encodings[i].mark_length &&
        memcmp (bytes, marked_encodings[i].mark, marked_encodings[i].mark_length) == 0)
      return marked_encodings[i];

  if (length >= 4 && bytes[1] == '\0' && bytes[2] == '\0')
    return (Encoding){ bytes[0] == '\0' ? "UTF-32BE" : "UTF-32LE" };
  if (length >= 2 && (bytes[0] == '\0' || bytes[1] == '\0'))
    return (Encoding){ bytes[0] == '\0' ? "UTF-16BE" : "UTF-16LE" };

  return (Encoding){ NULL };
}

/* Whether some character is spelled in UTF-8, which in Windows-1252 is next to impossible. */
static gboolean
has_utf8_sequence (const char *bytes, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if ((guchar) bytes[i] >= 0xC2 && (guchar) bytes[i] <= 0xE2 &&
        g_unichar_validate (g_utf8_get_char_validated (bytes + i, (gssize) (length - i))) &&
        ((guchar) bytes[i] <= 0xC3 || (guchar) bytes[i + 1] != 0xA0))
      return TRUE;

  return FALSE;
}

static guint
count_lines (const char *start, const char *end)
{
  guint lines = 1;

  for (; start < end; start++)
    lines += *start == '\n';

  return lines;
}

static char *
fail_as_binary (GError **error)
{
  g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_ENCODING,
                       _ ("this is not a text file in UTF-8, UTF-16 or Windows-1252"));
  return NULL;
}

static char *
convert (const char *bytes, gsize length, const char *encoding, GError **error)
{
  gsize written = 0;
  g_autofree char *text =
      g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &written, NULL);

  if (text == NULL || !g_utf8_validate_len (text, written, NULL))
    return fail_as_binary (error);

  return g_steal_pointer (&text);
}

static char *
convert_to_utf8 (const char *bytes, gsize length, const char **guessed_encoding, GError **error)
{
  const Encoding found = detect_encoding (bytes, length);
  const char *fault;

  bytes += found.mark_length;
  length -= found.mark_length;

  if (found.encoding != NULL && !g_str_equal (found.encoding, "UTF-8"))
    return convert (bytes, length, found.encoding, error);
  if (g_utf8_validate_len (bytes, length, &fault))
    return g_strndup (bytes, length);
  if (memchr (bytes, '\0', length) != NULL)
    return fail_as_binary (error);

  if (found.encoding != NULL || has_utf8_sequence (bytes, length))
    {
      g_set_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_ENCODING,
                   _ ("line %u is not UTF-8, although other parts of the file are; save the whole "
                      "file as UTF-8"),
                   count_lines (bytes, fault));
      return NULL;
    }

  *guessed_encoding = "Windows-1252";
  return convert (bytes, length, "WINDOWS-1252", error);
}

static void
unify_line_breaks (char *text)
{
  char *out = text;

  for (const char *at = text; *at != '\0'; at++)
    if (*at != '\r')
      *out++ = *at;
    else if (at[1] != '\n')
      *out++ = '\n';

  /* DOS editors end a file with Ctrl+Z. */
  if (out > text && out[-1] == '\x1A')
    out--;
  *out = '\0';
}

char *
nw_decode (const void *bytes, gsize length, const char **guessed_encoding, GError **error)
{
  g_autofree char *text = NULL;
  const char *guess = NULL;

  if (length > NW_MAX_FILE_SIZE)
    g_set_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_TOO_LARGE,
                 _ ("the file is larger than the limit of %d MiB"), NW_MAX_FILE_MIB);
  else
    text = convert_to_utf8 (length > 0 ? bytes : "", length, &guess, error);

  if (guessed_encoding != NULL)
    *guessed_encoding = guess;
  if (text == NULL)
    return NULL;

  unify_line_breaks (text);
  return nw_compose_accents (text);
}
