/* Cuts valid UTF-8 into tokens, skipping white space and comments. */

#pragma once

#include "syntax/nw-diagnostic.h"
#include "syntax/nw-keyword.h"

typedef enum
{
  NW_TOKEN_END,
  NW_TOKEN_NAME,   /* bare, and perhaps a keyword; digits are names until a number is wanted */
  NW_TOKEN_QUOTED, /* a name in quotes */
  NW_TOKEN_GLYPH,  /* a keyword in the Unicode notation, such as ↑1 */

  NW_TOKEN_OPEN_PARENTHESIS,
  NW_TOKEN_CLOSE_PARENTHESIS,
  NW_TOKEN_OPEN_BRACE,
  NW_TOKEN_CLOSE_BRACE,
  NW_TOKEN_OPEN_BRACKET,
  NW_TOKEN_CLOSE_BRACKET,
  NW_TOKEN_LESS,
  NW_TOKEN_GREATER,
  NW_TOKEN_LESS_EQUAL,
  NW_TOKEN_EQUAL,
  NW_TOKEN_NOT_EQUAL,
  NW_TOKEN_COLON,
  NW_TOKEN_SEMICOLON,
  NW_TOKEN_COMMA,
  NW_TOKEN_DOT,
  NW_TOKEN_QUESTION,
  NW_TOKEN_STAR,
  NW_TOKEN_REPEAT, /* ^+ */
  NW_TOKEN_PLUS,
  NW_TOKEN_MINUS,
  NW_TOKEN_ARROW, /* as → it is also the keyword `next` */
  NW_TOKEN_MODELS,
  NW_TOKEN_NOT,
  NW_TOKEN_AND,
  NW_TOKEN_OR,
  NW_TOKEN_IMPLIES,
  NW_TOKEN_IFF,
  NW_TOKEN_EVENTUALLY, /* ◇ */
  NW_TOKEN_ALWAYS,     /* □ */

  /* Faults. */
  NW_TOKEN_STRAY_CHARACTER,
  NW_TOKEN_UNCLOSED_QUOTE,
  NW_TOKEN_EMPTY_QUOTES,
} NwTokenKind;

typedef struct
{
  NwTokenKind kind;
  NwKeyword keyword;
  const char *name; /* of a NAME or QUOTED; interned unless it is a keyword */
  NwSpan span;
  gboolean starts_line;
} NwToken;

/* The first token of @text from the byte @offset on. */
NwToken nw_token_scan (const char *text, guint offset);

/* Whether two tokens mean the same, however they are spelled. */
gboolean nw_token_equal (const NwToken *a, const NwToken *b);

/* The end of @spelling if the text has it at @at, or NULL. */
const char *nw_match_sign (const char *at, const char *spelling);

gboolean nw_is_name_character (gunichar character);

/* Whether @name can be written without quotes, leaving aside that it may be a reserved word. */
gboolean nw_name_is_bare (const char *name);
