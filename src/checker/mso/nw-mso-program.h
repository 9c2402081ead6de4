/* An MSO sentence prepared for its automaton: predicates written out, variables numbered, few
 * kinds of node, and each quantifier pushed as far inwards as it goes. */

#pragma once

#include "checker/tables/nw-sets.h"
#include "core/nw-formula.h"

#define NW_MSO_MAX_VARIABLES 64

/* A set of variables. */
typedef guint64 NwMsoVariables;

typedef enum
{
  NW_MSO_FALSE, /* these two kinds are also the numbers of their nodes */
  NW_MSO_TRUE,

  NW_MSO_EVENT, /* the atom number .atom holds at x */
  NW_MSO_MEMBER,
  NW_MSO_EQUAL,
  NW_MSO_LESS,
  NW_MSO_EDGE, /* .step leads from x to y */

  NW_MSO_NOT,
  NW_MSO_AND,
  NW_MSO_IFF,
  NW_MSO_EXISTS, /* a position x */
  NW_MSO_EXISTS_SET,
} NwMsoKind;

/* Of a kind, a node or a state alike. */
static inline gboolean
nw_mso_is_constant (guint number)
{
  return number <= NW_MSO_TRUE;
}

static inline guint
nw_mso_from_truth (gboolean truth)
{
  return truth ? NW_MSO_TRUE : NW_MSO_FALSE;
}

static inline gboolean
nw_mso_kind_is_atom (NwMsoKind kind)
{
  return kind >= NW_MSO_EVENT && kind <= NW_MSO_EDGE;
}

static inline gboolean
nw_mso_kind_is_quantifier (NwMsoKind kind)
{
  return kind == NW_MSO_EXISTS || kind == NW_MSO_EXISTS_SET;
}

typedef struct
{
  NwMsoKind kind;
  guint x;
  guint y;
  NwStep step;
  guint atom;
  guint first_child; /* in the program's children */
  guint n_children;
  NwMsoVariables free;
  gboolean follows_arcs; /* it or a node below it does */
} NwMsoNode;

/* Where a guessed variable is quantified. */
typedef struct
{
  const char *name;
  const NwFormula *use; /* of the pred whose body quantifies it; NULL if the sentence itself does */
  guint first_argument; /* the numbers of the use's arguments start here in guess_arguments */
} NwMsoGuess;

/* The sentence says: the guessed variables, numbered from 0, have values that make the root true.
 * Guessing them spares the automaton the sets of states that a quantifier costs. */
typedef struct
{
  NW_VECTOR (NwMsoNode) nodes;
  NwIds children;
  NW_VECTOR (const NwFormula *) atoms; /* one of all that differ only in their variable */
  guint root;

  guint n_guessed;
  NwMsoGuess guesses[NW_MSO_MAX_VARIABLES];
  NwIds guess_arguments;
  NwMsoVariables guessed_positions; /* those that are no sets */
} NwMsoProgram;

/* Prepares the claim that @sentence has @value, guessing at most @max_guessed variables. FALSE if
 * the budget is exhausted. */
gboolean nw_mso_program_init (NwMsoProgram *self, const NwFormula *sentence, gboolean value,
                              guint max_guessed, NwArena *arena);

/* The class of @event, done while @top is on top: the set of the atoms that are true of it. */
NwSet nw_mso_program_classify (const NwMsoProgram *self, const NwEvent *event, const char *top,
                               NwSets *classes);

static inline guint
nw_mso_program_get_child (const NwMsoProgram *self, guint node, guint index)
{
  return self->children.items[self->nodes.items[node].first_child + index];
}

static inline NwMsoVariables
nw_mso_variable (guint number)
{
  return (NwMsoVariables) 1 << number;
}
