/* Reading a scheme's file: its tokens, and the two kinds of section. */

#pragma once

#include "syntax/import/scheme/nw-scheme.h"

typedef enum
{
  NW_SCHEME_TOKEN_END,
  NW_SCHEME_TOKEN_SECTION, /* such as %BEGING or %ENDG */
  NW_SCHEME_TOKEN_NAME,
  NW_SCHEME_TOKEN_NONTERMINAL,
  NW_SCHEME_TOKEN_NUMBER,
  NW_SCHEME_TOKEN_FUN,
  NW_SCHEME_TOKEN_CASE,
  NW_SCHEME_TOKEN_DCONS,
  NW_SCHEME_TOKEN_ARROW,
  NW_SCHEME_TOKEN_PERIOD,
  NW_SCHEME_TOKEN_COMMA,
  NW_SCHEME_TOKEN_OPEN,
  NW_SCHEME_TOKEN_CLOSE,
  NW_SCHEME_TOKEN_AND,
  NW_SCHEME_TOKEN_OR,
  NW_SCHEME_TOKEN_OTHER,
} NwSchemeTokenKind;

typedef struct
{
  NwSchemeTokenKind kind;
  NwSpan span;
  const char *text; /* in the scheme's names, so equal texts are one pointer; NULL for a mark */
} NwSchemeToken;

typedef struct
{
  NwScheme *scheme;
  NwImporter *importer;
  NwSchemeToken token;
  guint previous_end; /* of the token before */
  GString *buffer;

  /* Each from a name to its index + 1. */
  GHashTable *rules;
  GHashTable *terminals;
  GHashTable *states;

  NwSpan top_transition; /* the state `top` in the first transition from it, or empty */
  gboolean is_top_a_target;
} NwSchemeReader;

void nw_scheme_reader_advance (NwSchemeReader *self);

/* Advances if the token is of this kind. */
gboolean nw_scheme_reader_accept (NwSchemeReader *self, NwSchemeTokenKind kind);

/* The same, or else reports the untranslated @message at the token. */
gboolean nw_scheme_reader_expect (NwSchemeReader *self, NwSchemeTokenKind kind,
                                  const char *message);

/* Reports the untranslated @message at the token. Returns FALSE. */
gboolean nw_scheme_reader_fail (NwSchemeReader *self, const char *message);

/* Reads a number, which is taken for one more than @max if it is above that. */
gboolean nw_scheme_reader_read_number (NwSchemeReader *self, guint max, guint *number);

guint nw_scheme_reader_ensure_terminal (NwSchemeReader *self, const char *name);

/* Each reads one statement of a section with its period, or reports why not and returns FALSE. */
gboolean nw_scheme_read_rule (NwSchemeReader *self);
gboolean nw_scheme_read_transition (NwSchemeReader *self);
gboolean nw_scheme_read_arity (NwSchemeReader *self);
gboolean nw_scheme_read_alternating_transition (NwSchemeReader *self);

/* To be called after the last nw_scheme_read_transition(). */
void nw_scheme_warn_of_top (NwSchemeReader *self);

/* The index that one of the reader's tables has for @name, or NW_NONE. */
static inline guint
nw_scheme_look_up (GHashTable *table, const char *name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (table, name)) - 1;
}

static inline void
nw_scheme_enter (GHashTable *table, const char *name, guint index)
{
  g_hash_table_insert (table, (gpointer) name, GUINT_TO_POINTER (index + 1));
}
