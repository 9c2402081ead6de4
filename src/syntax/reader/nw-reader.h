/* The recursive-descent reader. A function that fails has reported why, unless the cause is an
 * earlier fault; it returns FALSE or NULL.
 *
 * Functions that may well succeed take their message marked with N_(), and translate it only on
 * failure: a look-up for each token would be most of the reader's time. */

#pragma once

#include "syntax/nw-lexer.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-spec-private.h"
#include "syntax/nw-suggestion.h"

typedef struct
{
  const char *text;
  NwToken token;
  NwToken next;
  guint consumed; /* the end of the token before .token */

  const NwSpec *scope; /* or NULL */
  guint n_visible;     /* only so many of its declarations may be used */
  GHashTable *broken;  /* names of declarations that had errors */

  GHashTable *names; /* all that were met */
  gboolean has_given_up;

  GArray *diagnostics;
  guint n_errors;
  guint n_warnings;

  GArray *mentions;     /* of the declaration being read; NULL for a fragment */
  GPtrArray *variables; /* those in scope */
  guint nesting;

  guint n_breaks; /* line breaks before the byte .counted */
  guint counted;
  gboolean is_temporal; /* within an `ltl` */
} NwReader;

void nw_reader_init (NwReader *self, const char *text, const NwSpec *scope);
void nw_reader_clear (NwReader *self);

/* Tokens. */

void nw_reader_advance (NwReader *self);

/* For the language of programs, which has tokens of its own. */
void nw_reader_move_to (NwReader *self, guint offset);
void nw_reader_give_up (NwReader *self);

/* Counts the name of @token, and gives whether reading may go on. */
gboolean nw_reader_admit (NwReader *self, const NwToken *token);

/* The number of the line that holds the byte @offset, which is no less than the last time. */
guint nw_reader_count_lines (NwReader *self, guint offset);

gboolean nw_reader_accept (NwReader *self, NwTokenKind kind);
gboolean nw_reader_accept_keyword (NwReader *self, NwKeyword keyword);

/* Accepts the token, or fails with @message as nw_reader_miss() does. */
gboolean nw_reader_expect (NwReader *self, NwTokenKind kind, const char *message);

/* From @start to the end of the last token consumed. */
NwSpan nw_reader_span_from (const NwReader *self, guint start);

/* Whether the token is the keyword of a declaration. One that is not reserved is so only before a
 * name and the sign that opens a body, where no name could stand. */
gboolean nw_reader_is_at_keyword (const NwReader *self);

/* The sign between the name and the body of a declaration with this content. */
NwTokenKind nw_content_get_opener (NwContent content);

/* Whether the token surely starts a declaration, or the text is over. */
gboolean nw_reader_is_at_declaration (const NwReader *self);

gboolean nw_token_is_name (const NwToken *token);

/* An interned name. A reserved word is an error, but is taken so that reading can go on. If there
 * is no name, fails with @message. */
const char *nw_reader_read_name (NwReader *self, const char *message);

/* A decimal number, rounded to three decimals. */
gboolean nw_reader_read_number (NwReader *self, double *value, const char *message);

/* Faults. Those that return a value return FALSE. */

gboolean nw_reader_fail (NwReader *self, NwSpan span, const char *format, ...) G_GNUC_PRINTF (3, 4);
void nw_reader_warn (NwReader *self, NwSpan span, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Whether so many warnings were given that more would be dropped. */
gboolean nw_reader_has_warned_enough (const NwReader *self);

/* Fails at the token: with @message, or with what is wrong with the token itself. */
gboolean nw_reader_reject (NwReader *self, const char *message);

/* The same for something that is missing, which is after the last token if the line ends there. */
gboolean nw_reader_miss (NwReader *self, const char *message);

/* Fails at the token, a name, by proposing @suggestion's best. */
gboolean nw_reader_suggest (NwReader *self, const NwSuggestion *suggestion);

/* Fails at the token, a reserved word, by telling how to use it as a name. */
gboolean nw_reader_reject_reserved (NwReader *self);

/* Declarations that the text uses. */

void nw_reader_mention (NwReader *self, NwMentionKind kind, const char *name, NwSpan span);

/* The declaration that may be used under this name, or NULL. */
const NwDeclaration *nw_reader_look_up (const NwReader *self, const char *name);

/* Below, @kinds is the set of the kinds of declaration that are wanted. */
void nw_reader_offer_declarations (const NwReader *self, NwSuggestion *suggestion, guint kinds);

/* Consumes the token, which must name a declaration of one of @kinds. @message says what is wanted
 * in this place. */
const NwDeclaration *nw_reader_read_use (NwReader *self, guint kinds, const char *message);

/* The grammar. */

void nw_read_document (NwReader *self, NwSpec *spec);
gboolean nw_read_system (NwReader *self, NwEntry *entry);
gboolean nw_read_check (NwReader *self, NwCheckDeclaration *check);

/* A name or NW_BOTTOM. */
const char *nw_read_symbol (NwReader *self);

/* A guard on its own may be followed by another event only @in_word. */
gboolean nw_read_event (NwReader *self, NwEvent *event, gboolean in_word);

/* Reads up to the next declaration, and gives the events before the first fault. */
NwWord *nw_read_word (NwReader *self, GArray *spans);

/* A whole formula, up to the next declaration. */
NwFormula *nw_read_definition (NwReader *self, NwSort sort);

/* Variables separated by commas, which are added to those in scope. */
gboolean nw_read_new_variables (NwReader *self);

/* Once all is read, warns of labels and symbols that are likely to be mistakes. */
void nw_warn_of_unknown_names (NwReader *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwReader, nw_reader_clear)
