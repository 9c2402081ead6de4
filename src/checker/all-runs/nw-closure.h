/* The Fischer–Ladner closure of what a witness must satisfy, as a graph of atoms, conjunctions and
 * single steps. Every cycle of the graph passes through a step, so the value of a literal at one
 * position follows from the event there and from the values of steps. */

#pragma once

#include "checker/tables/nw-interner.h"
#include "core/nw-query.h"

/* Twice the number of a node, plus 1 for its negation. */
typedef guint NwLiteral;

#define NW_LITERAL_TRUE 0U
#define NW_LITERAL_FALSE 1U

typedef enum
{
  NW_CLOSURE_TRUE,
  NW_CLOSURE_ATOM,
  NW_CLOSURE_AND,
  NW_CLOSURE_STEP, /* the step leads to some position where the operand holds */
} NwClosureKind;

typedef struct
{
  NwClosureKind kind;
  guint atom; /* an index into the atoms */
  NwStep step;
  NwLiteral operands[2];
} NwClosureNode;

typedef struct
{
  NW_VECTOR (NwClosureNode) nodes;
  NW_VECTOR (const NwFormula *) atoms; /* borrowed from the query */

  /* A `next` step from before the word. It is true of every witness. */
  NwLiteral start;

  /* The likeliest reason why a run of the tableau might be no witness. */
  NwObstacle obstacle;
} NwClosure;

/* A closure that is too large exhausts the budget. */
void nw_closure_init (NwClosure *self, const NwQuery *query, NwArena *arena);

static inline NwLiteral
nw_literal_negate (NwLiteral literal)
{
  return literal ^ 1U;
}

static inline gboolean
nw_literal_is_positive (NwLiteral literal)
{
  return (literal & 1U) == 0;
}

static inline const NwClosureNode *
nw_closure_get_node (const NwClosure *self, NwLiteral literal)
{
  return &self->nodes.items[literal / 2];
}

/* An operand with the literal's own sign: a negative conjunction is the disjunction of these, and a
 * negative step says that this holds wherever the step leads. */
static inline NwLiteral
nw_closure_get_operand (const NwClosure *self, NwLiteral literal, guint index)
{
  return nw_closure_get_node (self, literal)->operands[index] ^ (literal & 1U);
}
