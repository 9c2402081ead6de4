/* A program as it was written, before names and types are looked at. Spans lie in the document. */

#pragma once

#include "core/program/nw-program.h"
#include "syntax/reader/nw-reader.h"

typedef enum
{
  NW_SYNTAX_PROGRAM,   /* VARIABLE, PROCEDURE and BROKEN children */
  NW_SYNTAX_PROCEDURE, /* a `proc` or `fun`: each PARAMETER, then a BLOCK; it returns .type */
  NW_SYNTAX_PARAMETER, /* .name, and .type or .signature */
  NW_SYNTAX_BROKEN,    /* what could not be read */

  /* Statements, of which a CALL is one too. */
  NW_SYNTAX_BLOCK,
  NW_SYNTAX_VARIABLE, /* .name and .type, and perhaps a value */
  NW_SYNTAX_ASSIGN,   /* a place and a value */
  NW_SYNTAX_IF,       /* conditions each followed by its block, and perhaps a last block */
  NW_SYNTAX_WHILE,
  NW_SYNTAX_RETURN,
  NW_SYNTAX_TRY, /* two blocks; .name_span is that of `catch` */
  NW_SYNTAX_THROW,
  NW_SYNTAX_ASSUME,
  NW_SYNTAX_ASSERT,
  NW_SYNTAX_EMIT, /* .name */

  /* Expressions, of which a PROCEDURE is one too. */
  NW_SYNTAX_ANY,      /* `*` */
  NW_SYNTAX_NUMBER,   /* .value; .type is bool for `true` and `false` */
  NW_SYNTAX_NAME,     /* .name, after any .owner and a dot */
  NW_SYNTAX_OPERATOR, /* .operation, which may be ELEMENT, on one or two children */
  NW_SYNTAX_CALL,     /* .name and its arguments; a cast looks the same */
} NwSyntaxKind;

typedef struct _NwSyntax NwSyntax;

struct _NwSyntax
{
  NwSyntaxKind kind;
  NwSpan span;
  NwSpan name_span;
  const char *name;
  const char *owner;
  NwExpressionKind operation;
  gint64 value;
  NwType type;               /* of 0 bits if there is none */
  const NwSyntax *signature; /* a PROCEDURE without a block */
  gboolean is_inout;

  GPtrArray *children; /* NULL if there are none */
  guint depth;
  gboolean has_call;
};

static inline guint
nw_syntax_count (const NwSyntax *self)
{
  return self->children != NULL ? self->children->len : 0;
}

static inline const NwSyntax *
nw_syntax_get (const NwSyntax *self, guint index)
{
  return g_ptr_array_index (self->children, index);
}

/* Reads from the reader's token on, and reports faults to it. */
typedef struct
{
  NwReader *reader;
  GPtrArray *nodes; /* owns them all */

  NwToken previous;
  NwToken token;
  const char *word; /* how the token is spelled, if it is a sign or a keyword; else "" */
  guint consumed;   /* the end of the token before it */

  guint nesting;
  guint unclosed_at; /* where a missing “}” was last reported */
  gboolean in_formula;
  gboolean has_result; /* whether the procedure being read returns a value */
} NwParser;

void nw_parser_init (NwParser *self, NwReader *reader);

/* Lets the reader go on after what was read. */
void nw_parser_clear (NwParser *self);

/* The keywords of the language, ended by NULL. */
extern const char *const NW_PROGRAM_KEYWORDS[];

/* Tokens. A function that fails has reported why. Messages are marked with N_(). */

void nw_parser_advance (NwParser *self);
gboolean nw_parser_is_at (const NwParser *self, const char *word);
gboolean nw_parser_is_at_name (const NwParser *self);
gboolean nw_parser_is_at_number (const NwParser *self);
gboolean nw_parser_accept (NwParser *self, const char *word);
gboolean nw_parser_expect (NwParser *self, const char *word, const char *message);
gboolean nw_parser_miss (NwParser *self, const char *message);
gboolean nw_parser_read_name (NwParser *self, NwSyntax *node, const char *message);

/* If the token, or the name before it, is another language's, fails by saying what to write in its
 * place, and gives TRUE. */
gboolean nw_parser_advise (NwParser *self);

/* The same for a name that looks like a call but has a block after it, as in `for (…) {`. */
gboolean nw_parser_advise_on_block (NwParser *self);

#define NW_ADVICE_ON_CALLBACKS N_ ("a callback is written “fun (x: u3) { … }”")
#define NW_ADVICE_ON_EXCEPTIONS                                                                    \
  N_ ("an exception has no value; there are only “throw” and “try { } catch { }”")

/* Nodes. One starts at the token, and ends where it is closed. */

NwSyntax *nw_parser_open (NwParser *self, NwSyntaxKind kind);

/* Gives FALSE if @child is NULL. */
gboolean nw_syntax_add (NwSyntax *self, const NwSyntax *child);

/* Gives @node, or NULL if it is too deep. */
NwSyntax *nw_parser_close (NwParser *self, NwSyntax *node);

typedef NwSyntax *(*NwParseFunc) (NwParser *self);

/* Calls @parse, unless that would recurse too deeply. */
NwSyntax *nw_parser_descend (NwParser *self, NwParseFunc parse);

/* The grammar. */

NwSyntax *nw_parse_program_body (NwParser *self);
NwSyntax *nw_parse_fun (NwParser *self);
NwSyntax *nw_parse_expression (NwParser *self);

/* A name, an element or a call. */
NwSyntax *nw_parse_designator (NwParser *self);
gboolean nw_parser_is_at_expression (const NwParser *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwParser, nw_parser_clear)
