/* From the bytes of a file, as editors really save them, to text. All readers share this. */

#pragma once

#include "syntax/nw-diagnostic.h"

#define NW_MAX_FILE_MIB 64
#define NW_MAX_FILE_SIZE ((gsize) NW_MAX_FILE_MIB * 1024 * 1024)

/* Gives UTF-8 with composed accents, no byte-order mark, and \n for every line break. @bytes may be
 * UTF-8, UTF-16 or UTF-32, with or without a mark, or else Windows-1252. Fails with NW_SYNTAX_ERROR
 * on what is not text, or is over NW_MAX_FILE_SIZE: callers need read only one byte more than that.
 *
 * The optional @guessed_encoding is set to "Windows-1252" if that was assumed, or else to NULL. */
char *nw_decode (const void *bytes, gsize length, const char **guessed_encoding, GError **error);

/* The ASCII character that a pasted one stands for: a space for a no-break or zero-width space, '"'
 * for a curly quote, '\'' for a prime or curly apostrophe, '-' for a minus or dash, and so on. Any
 * other character is returned as it is. Readers apply this to what is outside names in quotes and
 * comments, so that the user's own text is never changed. */
gunichar nw_plain_character (gunichar character);

static inline gunichar
nw_plain_character_at (const char *at)
{
  return (guchar) *at < 0x80 ? (gunichar) *at : nw_plain_character (g_utf8_get_char (at));
}

/* The UTF-8 @text in Unicode's composed normal form, made in linear time. */
char *nw_compose_accents (const char *text);
