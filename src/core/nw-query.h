/* The questions that the checker decides, and their answers. */

#pragma once

#include "core/nw-formula.h"
#include "core/nw-system.h"
#include "core/program/nw-program.h"

#define NW_UNBOUNDED G_MAXUINT
#define NW_MAX_BOUND 20

typedef enum
{
  NW_QUERY_MODEL_CHECKING,
  NW_QUERY_SATISFIABILITY,
  NW_QUERY_NONEMPTINESS,
  NW_QUERY_ACCEPTANCE, /* of a test input, by a system, over all runs */
} NwQueryKind;

typedef enum
{
  NW_VERDICT_UNKNOWN,
  NW_VERDICT_HOLDS,
  NW_VERDICT_VIOLATED,
  NW_VERDICT_UNSATISFIABLE,
  NW_VERDICT_SATISFIABLE,
  NW_VERDICT_EMPTY,
  NW_VERDICT_NONEMPTY,
  NW_VERDICT_REJECTED,
  NW_VERDICT_ACCEPTED,
} NwVerdict;

/* Immutable, and may be shared between threads. */
typedef struct
{
  NwQueryKind kind;
  const NwSystem *system;      /* NULL for satisfiability, and for a program */
  const NwFormula *sentence;   /* NULL for nonemptiness */
  const NwFormula *assumption; /* or NULL */
  guint bound;                 /* or NW_UNBOUNDED */
  gboolean counts_prefixes;    /* whether every state of the system is taken as final */
  const NwProgram *program;    /* or NULL; the check translates it to a system */
  const char *input;           /* interned, and as it was typed; NULL but for acceptance */
  gboolean decides_scheme;     /* its verdict is told as one on an imported scheme's property */
} NwQuery;

/* Copies @model, and adds a reference to each of its parts. */
NwQuery *nw_query_new (const NwQuery *model);
NwQuery *nw_query_ref (const NwQuery *self);
void nw_query_unref (NwQuery *self);

/* Whether one result answers both queries. */
gboolean nw_query_equal_but_for_layout (const NwQuery *a, const NwQuery *b);

/* Whether it asks for any run at all, which is decidable. */
static inline gboolean
nw_query_is_plain_emptiness (const NwQuery *self)
{
  return self->bound == NW_UNBOUNDED && self->sentence == NULL && self->assumption == NULL;
}

/* Whether nw_formula_sees_any_label() is true of its sentence or its assumption. */
gboolean nw_query_sees_any_label (const NwQuery *self);

/* Which runs count, as documents and JSON say it: "ended" or "prefixes". */
const char *nw_query_get_runs_keyword (const NwQuery *self);

/* The verdict on a query of this kind if there is, or is not, a witness. */
NwVerdict nw_query_kind_get_verdict (NwQueryKind kind, gboolean has_witness);

/* The verdict's keyword in documents and in JSON, such as "holds". */
const char *nw_verdict_get_keyword (NwVerdict verdict);

/* Whether the verdict is "violated", "satisfiable", "nonempty" or "accepted". */
gboolean nw_verdict_has_witness (NwVerdict verdict);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwQuery, nw_query_unref)
