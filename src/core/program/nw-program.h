/* A program whose names are resolved and whose types are checked, as a list of instructions. It is
 * immutable, and may be shared between threads. Its spans lie in its source.
 *
 * A running procedure sees one row of slots: the globals, then for a `fun` those of the procedure
 * around it, then its own. */

#pragma once

#include "core/nw-event.h"
#include "core/nw-source.h"
#include "core/program/nw-expression.h"

#define NW_PROGRAM_MAX_DEPTH 400
#define NW_PROGRAM_MAX_SLOTS 4096
#define NW_PROGRAM_MAX_INSTRUCTIONS 1000000

typedef struct
{
  const char *name;
  NwType type;
  guint slot;
  guint visible_from; /* a byte of the source */
  gboolean is_inout;

  /* A `proc` parameter has no slot, but a type such as "proc(u2): bool" and a number. */
  const char *signature;
  guint callback;
} NwVariable;

typedef struct _NwProcedure NwProcedure;

/* A `proc` or a `fun`. */
struct _NwProcedure
{
  const char *name; /* NULL for a nameless `fun` */
  NwSpan heading;
  const NwProcedure *outer; /* of a `fun` */
  guint index;

  GArray *variables; /* NwVariable: the parameters, then the other locals */
  guint n_parameters;
  guint n_callbacks;
  NwVariable result;     /* its name is NULL if there is none */
  const char *signature; /* NULL unless it is passed as a callback */

  GArray *slots;     /* the NwType of each of its own */
  guint n_inherited; /* slots before its own */

  guint entry; /* its instructions are those from here to before .end */
  guint end;
};

typedef struct
{
  const NwExpression *place;    /* for `inout`; its index reads only temporaries */
  const NwExpression *value;    /* data */
  const NwProcedure *procedure; /* or a callback that is supplied here */
  guint callback;               /* or else the number of the `proc` parameter that is passed on */
} NwArgument;

/* Unless it says otherwise, an instruction is followed by the next. */
typedef enum
{
  /* Without an event. */
  NW_INSTRUCTION_SET,    /* .target gets .value, or else zeros */
  NW_INSTRUCTION_BRANCH, /* to .jump if .value is false; without one, either way */
  NW_INSTRUCTION_JUMP,
  NW_INSTRUCTION_BLOCK,

  NW_INSTRUCTION_ENTER,  /* the first of each procedure */
  NW_INSTRUCTION_ASSIGN, /* .target gets .value, or else any value */
  NW_INSTRUCTION_EMIT,
  NW_INSTRUCTION_FAIL,
  NW_INSTRUCTION_TRY,
  NW_INSTRUCTION_END_TRY,
  NW_INSTRUCTION_CATCH,
  NW_INSTRUCTION_CALL, /* returns to .jump with the result in any .target; an exception goes on */
  NW_INSTRUCTION_RETURN,
  NW_INSTRUCTION_UNWIND,
} NwInstructionKind;

typedef struct
{
  NwInstructionKind kind;
  const NwProcedure *procedure;
  NwSpan span;
  const NwExpression *target;
  const NwExpression *value;
  guint jump;
  const char *label; /* of an EMIT */

  /* Of a CALL. */
  const NwProcedure *callee; /* or NULL to call the `proc` parameter .callback, of .signature */
  guint callback;
  const char *signature;
  const NwArgument *arguments;
  guint n_arguments;
  guint n_above; /* stack symbols above the frame that called the `proc` that this stands in */
} NwInstruction;

static inline gboolean
nw_instruction_can_jump (const NwInstruction *self)
{
  return self->kind == NW_INSTRUCTION_BRANCH || self->kind == NW_INSTRUCTION_JUMP ||
         self->kind == NW_INSTRUCTION_CALL;
}

static inline gboolean
nw_instruction_leaves (const NwInstruction *self)
{
  return self->kind == NW_INSTRUCTION_RETURN || self->kind == NW_INSTRUCTION_UNWIND;
}

/* Whether the next instruction can follow it. */
static inline gboolean
nw_instruction_can_go_on (const NwInstruction *self)
{
  return self->kind != NW_INSTRUCTION_JUMP && self->kind != NW_INSTRUCTION_BLOCK &&
         self->kind != NW_INSTRUCTION_FAIL && !nw_instruction_leaves (self);
}

typedef struct
{
  NwSpan span;
  guint start;  /* its first instruction */
  guint leader; /* that of the statement before or around it, or else its procedure's */
} NwProgramStatement;

typedef struct
{
  NwSource *source;      /* the whole declaration */
  guint body_start;      /* where its first brace is */
  NwProcedure *globals;  /* has only variables and slots */
  GArray *initial;       /* gint64, for each slot of the globals */
  GPtrArray *procedures; /* NwProcedure: each `proc` in the order of the text, then each `fun` */
  const NwProcedure *main;
  GArray *instructions;   /* NwInstruction */
  GArray *statements;     /* NwProgramStatement */
  GPtrArray *expressions; /* owns those of the instructions */
  guint max_slots;
} NwProgram;

/* The labels of the events that every program can have, interned and ended by NULL. */
const char *const *nw_program_get_labels (void);

typedef enum
{
  NW_LABEL_CALL,
  NW_LABEL_RET,
  NW_LABEL_UNWIND,
  NW_LABEL_ASSIGN,
  NW_LABEL_TRY,
  NW_LABEL_END_TRY,
  NW_LABEL_CATCH,
  NW_LABEL_THROW,
  NW_LABEL_FAIL,
  NW_LABEL_UNCAUGHT,
} NwProgramLabel;

#define NW_N_PROGRAM_LABELS (NW_LABEL_UNCAUGHT + 1)

static inline const char *
nw_program_label (NwProgramLabel label)
{
  return nw_program_get_labels ()[label];
}

/* For the reader, which fills these in. The program owns the procedure. */
NwProgram *nw_program_new (void);
NwProcedure *nw_program_add_procedure (NwProgram *self);

NwProgram *nw_program_ref (const NwProgram *self);
void nw_program_unref (NwProgram *self);

/* Whether both have the same text on the same lines. Either may be NULL. */
gboolean nw_program_equal (const NwProgram *a, const NwProgram *b);

static inline const NwInstruction *
nw_program_get_instruction (const NwProgram *self, guint index)
{
  return &g_array_index (self->instructions, NwInstruction, index);
}

/* The procedure or `fun` with this interned name, or NULL. */
const NwProcedure *nw_program_find_procedure (const NwProgram *self, const char *name);

/* Where dead code begins, as NwSpan in the order of the text, given whether each instruction is
 * reached. */
GArray *nw_program_list_unreached (const NwProgram *self, const guint8 *is_reached);

static inline guint
nw_procedure_count_slots (const NwProcedure *self)
{
  return self->n_inherited + self->slots->len;
}

static inline const NwVariable *
nw_procedure_get_variable (const NwProcedure *self, guint index)
{
  return &g_array_index (self->variables, NwVariable, index);
}

/* Its name, or "fun". */
const char *nw_procedure_get_title (const NwProcedure *self);

/* Its own variable with this interned name, or else one that it sees around it but a global; or
 * NULL. */
const NwVariable *nw_procedure_find_variable (const NwProcedure *self, const char *name);

/* The type of one of the slots that @procedure sees. */
NwType nw_program_get_slot_type (const NwProgram *self, const NwProcedure *procedure, guint slot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwProgram, nw_program_unref)
