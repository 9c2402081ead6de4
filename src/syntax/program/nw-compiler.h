/* Resolves the names of a syntax tree, checks its types, and makes its instructions, in one pass.
 *
 * A function that finds a fault reports it and goes on with something harmless, so that one reading
 * finds them all. An expression that is NULL had a fault, and causes no further one. */

#pragma once

#include "syntax/program/nw-syntax-tree.h"

/* What the compiler knows of a procedure besides. */
typedef struct
{
  const NwSyntax *syntax;
  GHashTable *variables; /* name → index + 1 */
  guint n_above;         /* as in an instruction, for those outside any `try` */
  gboolean is_broken;    /* whether a part of it could not be read */
} NwUnit;

typedef struct
{
  NwReader *reader;
  NwProgram *program;
  guint base;       /* where the program's source starts in the document */
  GPtrArray *units; /* NwUnit, by the index of the procedure */
  NwUnit globals;
  GHashTable *by_name;    /* name → NwProcedure */
  GHashTable *signatures; /* signature → the NwSyntax of such a type */
  gboolean is_too_large;

  /* About the procedure being compiled. */
  NwProcedure *procedure;
  NwUnit *unit;
  NwSpan span;            /* given to new instructions; in the document */
  GPtrArray *temporaries; /* NwExpression; the first .n_busy are in use in this statement */
  guint n_busy;
  guint n_tries;   /* the `try` blocks around this place */
  GArray *raisers; /* the jumps to the innermost one's `catch` */
} NwCompiler;

/* Spans lie in the document while the program is read, and in its own source afterwards. */
static inline NwSpan
nw_compiler_to_source (const NwCompiler *self, NwSpan span)
{
  return (NwSpan){ span.start - self->base, span.end - self->base };
}

static inline NwSpan
nw_compiler_to_document (const NwCompiler *self, NwSpan span)
{
  return (NwSpan){ span.start + self->base, span.end + self->base };
}

/* nw-compiler.c */

const NwUnit *nw_compiler_get_unit (const NwCompiler *self, const NwProcedure *procedure);

/* Adds @instruction at the compiler's span, and gives its index. */
guint nw_compiler_emit (NwCompiler *self, NwInstruction instruction);

/* Makes the instruction @index jump to the next that is added. */
void nw_compiler_land (NwCompiler *self, guint index);

/* Adds what passes an exception on. */
void nw_compiler_raise (NwCompiler *self);

/* An expression that the program owns. */
const NwExpression *nw_compiler_make (NwCompiler *self, NwExpression model);
const NwExpression *nw_compiler_refer (NwCompiler *self, const NwVariable *variable);

/* A nameless variable, until the end of the statement. */
const NwExpression *nw_compiler_borrow (NwCompiler *self, NwType type);

/* Declares the VARIABLE or PARAMETER @node in the current procedure. */
NwVariable nw_compiler_declare (NwCompiler *self, const NwSyntax *node, guint visible_from);

/* Declares a `proc`, or a `fun` in the current procedure. Its body is compiled later. */
NwProcedure *nw_compiler_declare_procedure (NwCompiler *self, const NwSyntax *node);

/* The variable that @node's name means there, or NULL. Sets the optional @owner. */
const NwVariable *nw_compiler_look_up (const NwCompiler *self, const NwSyntax *node,
                                       const NwProcedure **owner);

void nw_compiler_reject_unknown (NwCompiler *self, const NwSyntax *node);

/* The interned type of a PROCEDURE with @n_parameters, such as "proc(u2): bool". */
const char *nw_compiler_get_signature (NwCompiler *self, const NwSyntax *node, guint n_parameters);

/* nw-compile-expression.c: these add the instructions for the calls in @node, and give the rest. */

/* A value that can be stored in a place of @type. */
const NwExpression *nw_compile_value (NwCompiler *self, const NwSyntax *node, NwType type);

/* A variable or an element that may be assigned. Its index is safe from later calls if @is_frozen.
 */
const NwExpression *nw_compile_place (NwCompiler *self, const NwSyntax *node, gboolean is_frozen);

/* Gives the result, if @is_used. */
const NwExpression *nw_compile_call (NwCompiler *self, const NwSyntax *node, gboolean is_used);

/* Fails unless exact arithmetic can hold every value of @expression. */
gboolean nw_reader_check_magnitude (NwReader *reader, const NwExpression *expression, NwSpan span);

/* nw-compile-statement.c */

void nw_compile_body (NwCompiler *self);

/* nw-flow.c: finds a missing `return`, and warns of dead code. */
void nw_compiler_check_flow (NwCompiler *self, gboolean with_warnings);
