/* A moment: where a program is at an event, and the values that a debugger would show there. One
 * made by nw_moment_new() is immutable, and may be shared between threads. */

#pragma once

#include "core/program/nw-program.h"

struct _NwMoment
{
  const NwProgram *program;
  const NwInstruction *instruction;
  const NwProcedure *procedure; /* that the event belongs to; if NULL, only globals have values */
  const gint64 *values;         /* of each slot, before an assignment takes effect */

  /* What an assignment is about to write, and where. */
  const gint64 *assigned; /* or NULL */
  guint assigned_slot;

  const NwMoment *caller; /* at a `call` in a whole run: the place that called, or NULL */
};

/* Copies @model and its values. */
NwMoment *nw_moment_new (const NwMoment *model);
NwMoment *nw_moment_ref (const NwMoment *self);
void nw_moment_unref (NwMoment *self);

guint nw_moment_get_line (const NwMoment *self);

/* The value of a scalar expression. FALSE if it divides by zero or an index is out of range. */
gboolean nw_moment_evaluate (const NwMoment *self, const NwExpression *expression,
                             NwInteger *value);

/* The first slot of a variable or an element, or NW_NONE if evaluating the index fails. */
guint nw_moment_locate (const NwMoment *self, const NwExpression *place);

/* What a NAME stands for at @instruction of @procedure, which may be NULL; or else NULL. */
const NwVariable *nw_program_resolve (const NwProgram *program, const NwProcedure *procedure,
                                      const NwInstruction *instruction, const NwExpression *name);

/* Whether the expression of a formula's atom is true. It is false if it has no value here. */
gboolean nw_moment_satisfies (const NwMoment *self, const NwExpression *fact);

/* The NwVariable of each global and local in sight that holds data, from the outermost scope in. */
GPtrArray *nw_moment_list_variables (const NwMoment *self);

static inline gboolean
nw_moment_is_global (const NwMoment *self, const NwVariable *variable)
{
  return variable->slot < self->program->globals->slots->len;
}

/* What an event does in its program's terms, such as "withdraw(2)" for a `call`; or NULL if its
 * label says it all. It has a moment. */
char *nw_event_describe_detail (const NwEvent *event);

/* An event in its program's terms, such as "call withdraw(2)". It has a label and a moment. */
char *nw_event_describe_step (const NwEvent *event);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwMoment, nw_moment_unref)
