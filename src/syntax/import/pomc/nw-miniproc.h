/* MiniProc, the language of POMC's programs, on its way to a `program`. */

#pragma once

#include "core/program/nw-expression.h"
#include "syntax/import/pomc/nw-pomc-scanner.h"
#include "syntax/import/pomc/nw-snippet.h"

typedef struct
{
  const char *name;
  char *spelling; /* in the document */
  NwType type;
  gboolean is_inout;
} NwMiniVariable;

/* A function, or the globals. */
typedef struct
{
  const char *name;
  char *spelling;
  GPtrArray *variables; /* NwMiniVariable: the parameters first */
  GHashTable *by_name;  /* the same */
  guint n_parameters;
  guint body; /* the place of its first statement */
} NwMiniScope;

typedef struct
{
  NwMiniScope *globals;
  GPtrArray *functions; /* NwMiniScope; the first is the entry */
  GHashTable *by_name;  /* the same */
  gboolean can_fail;    /* whether some statement has a divisor or an index that may be wrong */
} NwMiniProgram;

/* Reads the declarations from the scanner's place to the end, and passes over the statements. */
NwMiniProgram *nw_mini_program_read (NwPomcScanner *scanner);
void nw_mini_program_free (NwMiniProgram *self);

/* Reads the statements, and appends the whole `program`. */
void nw_mini_program_translate (NwMiniProgram *self, NwPomcScanner *scanner, GString *out);

/* Where an expression stands. */
typedef struct
{
  NwPomcScanner *scanner;
  const NwMiniProgram *program;
  const NwMiniScope *function; /* or NULL */
  gboolean is_in_formula;      /* where a local is written with its function */
  gboolean can_fail;           /* set by reading */
} NwMiniContext;

typedef struct
{
  NwSnippet snippet;
  NwType type;
  gboolean may_overflow; /* whether the snippet has yet to be wrapped to the type */
  gboolean is_constant;  /* a literal, with this value */
  gint64 value;
  const NwMiniVariable *variable; /* if it is nothing more */
} NwMiniValue;

/* Each gives a value even after an error. The first may give a whole array. */
NwMiniValue nw_mini_read_value (NwMiniContext *context);
NwMiniValue nw_mini_read_scalar (NwMiniContext *context);

/* A variable or an element, whose @name was read from @start. */
NwMiniValue nw_mini_read_place (NwMiniContext *context, const char *name, guint start);

/* Each uses up @self, and gives its text: to be tested, or to be stored as @type. */
NwSnippet nw_mini_value_settle (NwMiniValue self);
NwSnippet nw_mini_value_convert (NwMiniValue self, NwType type);

/* Whether @word is a type such as "u3" or "s8"; if so, sets @type, or reports a width that is
 * beyond the limit. */
gboolean nw_mini_parse_integer_type (NwPomcScanner *scanner, const char *word, guint start,
                                     NwType *type);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwMiniProgram, nw_mini_program_free)
