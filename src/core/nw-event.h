/* Events: what one transition, or one position of a word, does. */

#pragma once

#include <glib.h>

/* No position, no state, no index. */
#define NW_NONE G_MAXUINT

/* Every name in Nestwork (of a label, a symbol, a state, a variable or a declaration) is a string
 * interned by g_intern_string(): names are compared with ==, and never freed. */

/* The "symbol" on top of an empty stack. It differs from every name, "bot" and "⊥" included. */
extern const char NW_BOTTOM[];

typedef enum
{
  NW_OP_NOP,
  NW_OP_PUSH1,
  NW_OP_POP1,
  NW_OP_PUSH2,
  NW_OP_POP2,
  NW_OP_COLLAPSE,
} NwOperation;

#define NW_N_OPERATIONS (NW_OP_COLLAPSE + 1)

/* See program/nw-moment.h. */
typedef struct _NwMoment NwMoment;

typedef struct
{
  const char *label;  /* or NULL */
  const char *guard;  /* the symbol that must be on top, NW_BOTTOM, or NULL for any */
  const char *symbol; /* what a push1 pushes; NULL for other operations */
  NwOperation operation;
  const NwMoment *moment; /* only in a program; a history or a system holds a reference to it */
} NwEvent;

/* The operation's keyword in documents, such as "push2". */
const char *nw_operation_get_keyword (NwOperation operation);

/* The operation's order, 1 or 2; 0 for nop. */
guint nw_operation_get_order (NwOperation operation);

/* For whoever keeps an event: takes or drops a reference to its moment, if it has one. */
void nw_event_hold (const NwEvent *self);
void nw_event_release (const NwEvent *self);

gboolean nw_event_equal (const NwEvent *a, const NwEvent *b);

/* Whether two events look the same to every formula: guards only restrict, so they do not count. */
gboolean nw_event_equal_but_for_guard (const NwEvent *a, const NwEvent *b);
