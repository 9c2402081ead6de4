/* A recursion scheme with its tree automaton. Parts refer to one another by index, and arguments
 * come before their term, so that nothing needs to recurse over terms. */

#pragma once

#include "syntax/import/nw-importer.h"

#define NW_SCHEME_MAX_ARITY 10000
#define NW_SCHEME_MAX_TERMS 2000000

typedef enum
{
  NW_HEAD_TERMINAL,
  NW_HEAD_RULE,
  NW_HEAD_VARIABLE,
  NW_HEAD_NUMERAL, /* the head is its value */
  NW_HEAD_CASE,    /* the head is the number of branches, which follow the value as arguments */
} NwHeadKind;

/* A head applied to consecutive terms. */
typedef struct
{
  NwHeadKind kind;
  guint head;
  guint first_argument;
  guint n_arguments;
  guint scope;      /* the innermost rule around it */
  const char *name; /* of the head */
  NwSpan span;      /* of the head */
  NwSpan extent;    /* with the arguments */
  gboolean is_data; /* inferred; then it is a numeral or a variable */
  guint twin;       /* the first term that is equal to this one, and in the same scope */
} NwSchemeTerm;

/* A nonterminal, or a `_fun`. */
typedef struct
{
  const char *name;
  NwSpan span;  /* of its definition; until then, of its first use */
  guint parent; /* the rule around a `_fun`; else NW_NONE */
  guint first_parameter;
  guint n_parameters; /* as written */
  guint body;         /* NW_NONE until it is defined */
  guint arity;        /* inferred */
} NwSchemeRule;

typedef struct
{
  const char *name;
  NwSpan span;
  guint rule;
  guint index;      /* among that rule's parameters */
  guint arity;      /* inferred */
  gboolean is_data; /* likewise */
} NwSchemeVariable;

typedef struct
{
  const char *name;
  guint arity; /* NW_NONE unless the automaton gives it */
} NwSchemeTerminal;

/* The automaton must accept this child, counted from 0, from this state. */
typedef struct
{
  guint child;
  guint state;
} NwSchemeBranch;

/* What the automaton does in one state at one terminal. */
typedef struct
{
  guint state;
  guint terminal;
  gboolean rejects;
  GArray *branches; /* NwSchemeBranch */
} NwSchemeStep;

typedef enum
{
  NW_SCHEME_MOVE_LOOK_UP, /* part of finding what a variable stands for */
  NW_SCHEME_MOVE_REWRITE, /* replaces a call by its rule's body */
  NW_SCHEME_MOVE_DESCEND, /* goes to a terminal's child, or to a branch of `_case` */
  NW_SCHEME_MOVE_REJECT,
} NwSchemeMoveKind;

/* What a transition of the translation does. */
typedef struct
{
  NwSchemeMoveKind kind;
  guint argument; /* that it descends to, counted from 0 */
  guint state;    /* of the automaton there */
} NwSchemeMove;

/* Rule 0 is the start symbol, and state 0 the initial state. */
struct _NwScheme
{
  GStringChunk *names;
  GArray *terms;
  GArray *rules;
  GArray *variables;
  GArray *terminals;
  GPtrArray *states; /* their names */
  GHashTable *steps; /* a set of NwSchemeStep */
  gboolean has_data; /* numerals or `_case`, which make it a file of TRecS's */
  GArray *moves;     /* NwSchemeMove, for each transition of the translation */

  /* Set once it is translated. */
  NwSystem *system;
  NwSource *source;
};

/* NULL if the automaton has no such transition. */
NwSchemeStep *nw_scheme_find_step (const NwScheme *self, guint state, guint terminal);
NwSchemeStep *nw_scheme_add_step (NwScheme *self, guint state, guint terminal);

#define nw_scheme_term(self, index) (&g_array_index ((self)->terms, NwSchemeTerm, index))
#define nw_scheme_rule(self, index) (&g_array_index ((self)->rules, NwSchemeRule, index))
#define nw_scheme_variable(self, index)                                                            \
  (&g_array_index ((self)->variables, NwSchemeVariable, index))
#define nw_scheme_terminal(self, index)                                                            \
  (&g_array_index ((self)->terminals, NwSchemeTerminal, index))

/* The stages of an import. Each needs those before it to have reported no error. */

void nw_scheme_read (NwScheme *self, NwImporter *importer);

/* Infers the arities, refuses orders above 2, and gives each body the arguments that it lacks. */
void nw_scheme_infer_types (NwScheme *self, NwImporter *importer);

void nw_scheme_translate (NwScheme *self, NwImporter *importer);
