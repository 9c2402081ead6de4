/* Order-2 stacks with collapse links.
 *
 * A stack shares everything below its top with earlier stacks of the same run, so it is four
 * numbers, to be read against the run's history:
 *
 *  - under the symbol pushed at position p lies the top symbol of the stack before p;
 *  - under the order-1 stack made at position p lies the whole stack before p;
 *  - the symbol pushed at p links to the order-1 stack at height (height before p) - 1.
 */

#pragma once

#include "core/nw-event.h"

typedef struct
{
  guint push1;  /* where the top symbol was pushed; NW_NONE if the top stack is empty */
  guint push2;  /* where the top stack was made; NW_NONE for the bottom stack */
  guint depth;  /* symbols in the top stack */
  guint height; /* order-1 stacks, at least 1 */
} NwStack;

/* Why an event cannot happen. */
typedef enum
{
  NW_REFUSAL_NONE,
  NW_REFUSAL_GUARD,
  NW_REFUSAL_POP1_ON_EMPTY,
  NW_REFUSAL_POP2_ON_ONLY_STACK,
  NW_REFUSAL_COLLAPSE_ON_EMPTY,
  NW_REFUSAL_COLLAPSE_WITHOUT_LINK,
} NwRefusal;

/* A translated clause that says why @event is refused while @top is the top symbol. */
char *nw_refusal_describe (NwRefusal refusal, const NwEvent *event, const char *top);

/* A valid sequence of events, which can grow and shrink, with the stack at each time. Time t is
 * after t events, that is, before position t. */
typedef struct _NwHistory NwHistory;

NwHistory *nw_history_new (void);
NwHistory *nw_history_copy (const NwHistory *self);
void nw_history_free (NwHistory *self);

guint nw_history_get_length (const NwHistory *self);

/* These two point into the history, and are valid until it next changes. */
const NwEvent *nw_history_get_event (const NwHistory *self, guint position);
const NwStack *nw_history_get_stack (const NwHistory *self, guint time);

/* The top symbol at @time, or NW_BOTTOM. */
const char *nw_history_get_top (const NwHistory *self, guint time);

/* Whether @event could come next. */
NwRefusal nw_history_test (const NwHistory *self, const NwEvent *event);

/* Appends @event in constant time, unless it is refused. */
NwRefusal nw_history_append (NwHistory *self, const NwEvent *event);

/* Keeps the first @length events. */
void nw_history_truncate (NwHistory *self, guint length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwHistory, nw_history_free)
