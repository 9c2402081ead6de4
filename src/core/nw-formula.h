/* Formulas of LCPDL and MSO. A formula is immutable, and may be shared between threads and between
 * other formulas. Constructors take ownership of the formulas that they are given. */

#pragma once

#include "core/nw-word.h"
#include "core/program/nw-expression.h"

/* The reader refuses formulas beyond these limits, counted with every definition written out, so
 * code may recurse over a formula and visit a shared part each time it meets it. */
#define NW_FORMULA_MAX_DEPTH 400
#define NW_FORMULA_MAX_SIZE 200000

typedef enum
{
  /* Both logics. AND and OR have two or more children. */
  NW_FORMULA_TRUE,
  NW_FORMULA_FALSE,
  NW_FORMULA_NOT,
  NW_FORMULA_AND,
  NW_FORMULA_OR,
  NW_FORMULA_IMPLIES,
  NW_FORMULA_IFF,

  /* A use of the definition .name, whose body is the child. For a pred, .variables are the
   * arguments, and stand for the body's .parameters. */
  NW_FORMULA_REFERENCE,

  /* Atoms about one position: the current one in LCPDL, .variables[0] in MSO. */
  NW_FORMULA_LABEL,     /* .name, or NULL for an event without a label */
  NW_FORMULA_OPERATION, /* .operation */
  NW_FORMULA_TOP,       /* .name, a symbol or NW_BOTTOM, is on top before the event */
  NW_FORMULA_FACT, /* `@f` or `{e}`: .expression is true in a program; .name is how it is written */

  /* LCPDL sentences and modalities. */
  NW_FORMULA_SOMEWHERE,  /* E child */
  NW_FORMULA_EVERYWHERE, /* A child */
  NW_FORMULA_DIAMOND,    /* <children[0]>children[1] */
  NW_FORMULA_BOX,        /* [children[0]]children[1] */
  NW_FORMULA_LOOP,

  /* The operator .temporal on one or two children. It means what its .expansion does. */
  NW_FORMULA_TEMPORAL,

  /* LCPDL paths. SEQUENCE and CHOICE have two or more children. */
  NW_FORMULA_STEP, /* .step */
  NW_FORMULA_TEST,
  NW_FORMULA_SEQUENCE,
  NW_FORMULA_CHOICE,
  NW_FORMULA_STAR,
  NW_FORMULA_PLUS,

  /* MSO atoms about .variables[0] and .variables[1]. */
  NW_FORMULA_EDGE, /* .step is NW_STEP_NEXT, NW_STEP_TO_POP1 or NW_STEP_TO_POP2 */
  NW_FORMULA_LESS,
  NW_FORMULA_LESS_EQUAL,
  NW_FORMULA_EQUAL,
  NW_FORMULA_NOT_EQUAL,
  NW_FORMULA_MEMBER,

  /* MSO quantifiers, each binding one or more .variables. */
  NW_FORMULA_EXISTS,
  NW_FORMULA_FORALL,
} NwFormulaKind;

typedef enum
{
  NW_TEMPORAL_NONE,
  NW_TEMPORAL_SENTENCE, /* a whole `ltl`: its child at the first labelled event */
  NW_TEMPORAL_NEXT,
  NW_TEMPORAL_EVENTUALLY,
  NW_TEMPORAL_ALWAYS,
  NW_TEMPORAL_UNTIL,
  NW_TEMPORAL_WEAK_UNTIL,
  NW_TEMPORAL_RELEASE,
  NW_TEMPORAL_YESTERDAY,
  NW_TEMPORAL_ONCE,
  NW_TEMPORAL_HISTORICALLY,
  NW_TEMPORAL_SINCE,
} NwTemporal;

typedef struct _NwFormula NwFormula;

struct _NwFormula
{
  NwFormulaKind kind;
  const char *name;
  NwOperation operation;
  NwStep step;
  NwTemporal temporal;

  const NwExpression *expression;

  const NwFormula *const *children;
  guint n_children;

  const char *const *variables;
  const char *const *parameters;
  guint n_variables;

  /* Derived from the rest. */
  const NwFormula *expansion; /* its depth and size count as this formula's */
  guint depth;
  guint size;      /* stops at G_MAXUINT */
  gboolean is_mso; /* whether a variable occurs */
};

/* Copies @model and its arrays, and takes ownership of its children. This makes any formula; the
 * constructors below are shorter for the common ones. */
NwFormula *nw_formula_new (const NwFormula *model);

NwFormula *nw_formula_new_constant (gboolean value);
NwFormula *nw_formula_new_unary (NwFormulaKind kind, NwFormula *child);
NwFormula *nw_formula_new_binary (NwFormulaKind kind, NwFormula *left, NwFormula *right);

/* An AND, OR, SEQUENCE or CHOICE of one or more formulas; of one, it is that formula. */
NwFormula *nw_formula_new_list (NwFormulaKind kind, NwFormula *const *children, guint n_children);

/* In these three, @variable is NULL for LCPDL. */
NwFormula *nw_formula_new_label (const char *label, const char *variable);
NwFormula *nw_formula_new_operation (NwOperation operation, const char *variable);
NwFormula *nw_formula_new_top (const char *symbol, const char *variable);

/* The same LABEL, OPERATION, TOP or FACT atom, about the position @variable. */
NwFormula *nw_formula_new_atom_at (const NwFormula *atom, const char *variable);

NwFormula *nw_formula_new_step (NwStep step);
NwFormula *nw_formula_new_edge (NwStep step, const char *source, const char *target);

/* One of NW_FORMULA_LESS to NW_FORMULA_MEMBER. */
NwFormula *nw_formula_new_relation (NwFormulaKind kind, const char *left, const char *right);

NwFormula *nw_formula_new_quantifier (NwFormulaKind kind, const char *variable, NwFormula *body);

/* A use of a definition without parameters. */
NwFormula *nw_formula_new_reference (const char *name, NwFormula *body);

NwFormula *nw_formula_ref (const NwFormula *self);
void nw_formula_unref (NwFormula *self);

/* Equality of structure, names included. Either may be NULL. */
gboolean nw_formula_equal (const NwFormula *a, const NwFormula *b);

/* Whether it is a constant, a negation, or joins its children by a Boolean operator. */
static inline gboolean
nw_formula_is_connective (const NwFormula *self)
{
  return self->kind <= NW_FORMULA_IFF;
}

typedef gboolean (*NwFormulaTest) (const NwFormula *part);

/* The first part of @self, itself included, that passes @test. NULL if there is none, or no @self.
 * It looks into definitions, but not into the expansions of temporal operators. */
const NwFormula *nw_formula_find (const NwFormula *self, NwFormulaTest test);

/* Whether it tells an event without a label from one with a label that it does not name.
 * @self may be NULL. */
gboolean nw_formula_sees_any_label (const NwFormula *self);

/* Appends to @names those of the LABEL or TOP atoms, as @kind says, that it does not yet hold. */
void nw_formula_collect_names (const NwFormula *self, NwFormulaKind kind, GPtrArray *names);

/* Appends to @facts each FACT atom of which it holds no equal. @self may be NULL. */
void nw_formula_collect_facts (const NwFormula *self, GPtrArray *facts);

/* Whether a LABEL, OPERATION, TOP or FACT atom is true at @event, done while @top is on top. */
gboolean nw_formula_atom_holds (const NwFormula *atom, const NwEvent *event, const char *top);

/* A capital initial makes a set variable. */
gboolean nw_variable_is_set (const char *variable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwFormula, nw_formula_unref)
