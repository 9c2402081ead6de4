/* Order-2 nested words. A word is immutable, and may be shared between threads. */

#pragma once

#include "core/nw-stack.h"

#define NW_WORD_ERROR (nw_word_error_quark ())
GQuark nw_word_error_quark (void);

typedef enum
{
  NW_WORD_ERROR_INVALID,
} NwWordError;

/* The edges of a word, in both directions. */
typedef enum
{
  NW_STEP_NEXT,
  NW_STEP_PREV,
  NW_STEP_TO_POP1,
  NW_STEP_TO_PUSH1,
  NW_STEP_TO_POP2,
  NW_STEP_TO_PUSH2,
} NwStep;

#define NW_N_STEPS (NW_STEP_TO_PUSH2 + 1)

/* A bit for each step that leads to a later position. */
#define NW_FORWARD_STEPS (1U << NW_STEP_NEXT | 1U << NW_STEP_TO_POP1 | 1U << NW_STEP_TO_POP2)

static inline gboolean
nw_step_is_forward (NwStep step)
{
  return (NW_FORWARD_STEPS & 1U << step) != 0;
}

static inline NwStep
nw_step_converse (NwStep step)
{
  return (NwStep) (step ^ 1U);
}

/* Positions in increasing order, borrowed from a word. */
typedef struct
{
  const guint *items;
  guint length;
} NwPositions;

/* A word of no events is no 2-NW, but it is a run, so it can be made. */
typedef struct _NwWord NwWord;

/* Nestify: finds both nesting relations in linear time and memory. If an event cannot happen,
 * fails with its position and the reason, and sets the optional @refused_position. */
NwWord *nw_word_new (const NwEvent *events, guint length, guint *refused_position, GError **error);

/* Takes ownership of @history. */
NwWord *nw_word_new_take_history (NwHistory *history);

NwWord *nw_word_ref (const NwWord *self);
void nw_word_unref (NwWord *self);

guint nw_word_get_length (const NwWord *self);
const NwEvent *nw_word_get_event (const NwWord *self, guint position);
const NwHistory *nw_word_get_history (const NwWord *self);

/* The stack before position @time; @time may be the length. The paper's push₁(j) and Push₂(j) are
 * the fields of the stack at time j + 1. */
const NwStack *nw_word_get_stack (const NwWord *self, guint time);

/* The top symbol before position @time, or NW_BOTTOM. */
const char *nw_word_get_top (const NwWord *self, guint time);

/* The other ends of the nesting edges at @position: a push's pops, or a pop's pushes. */
NwPositions nw_word_get_partners (const NwWord *self, guint position);

/* Where @step leads from @position. */
NwPositions nw_word_follow (const NwWord *self, guint position, NwStep step);

/* The nearest labelled position after or before @position, as @direction says; or NW_NONE. The
 * first comes after NW_NONE. */
guint nw_word_find_labelled (const NwWord *self, guint position, NwStep direction);

/* The most nest1 edges at one push. */
guint nw_word_get_pop_bound (const NwWord *self);

gboolean nw_word_has_collapse (const NwWord *self);
gboolean nw_word_equal (const NwWord *a, const NwWord *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwWord, nw_word_unref)
