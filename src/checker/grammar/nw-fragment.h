/* The nonterminals of the run grammar, and the rules that combine them.
 *
 * A segment starts with some symbol on top and runs until the current order-1 stack is dropped.
 * Each pop of that symbol ends a factor and opens a hole, which whoever lies below will fill. Every
 * other fragment is the beginning of a segment, and waits for a segment as its right sibling. */

#pragma once

#include "checker/grammar/nw-wiring.h"

/* How the last factor ends. Every other one ends with a pop in a copy of the stack, and its hole
 * returns by dropping that copy. */
typedef enum
{
  NW_ENDING_RETURN,   /* the event that drops exactly the current stack */
  NW_ENDING_COLLAPSE, /* a collapse on the fragment's symbol */
  NW_ENDING_END,      /* the end of the word, in a final state */
  NW_ENDING_TAIL,     /* a pop in the current stack: the hole runs on, and decides the ending */
  NW_ENDING_DEEP,     /* a pop in a copy to which the hole must not return */

  /* No segment ends in these ways. */
  NW_ENDING_LEVEL, /* with the stack as it began */
  NW_ENDING_HOLE,  /* a pop in a copy of the current stack, to which the hole returns */
  NW_ENDING_PUSH1, /* the fragment is this one event */
  NW_ENDING_PUSH2, /* likewise */

  NW_LAST_SEGMENT_ENDING = NW_ENDING_DEEP,
} NwEnding;

typedef struct
{
  guint entry;
  guint exit; /* 0 at the end of the word, where the state no longer matters */
} NwFactorEnds;

/* Only integers, so that it can be interned as a tuple. */
typedef struct
{
  guint symbol;
  guint ending; /* NwEnding */
  guint n_factors;

  union
  {
    /* After push1(t), the holes of t are filled from left to right with segments of the fragment's
     * symbol. This is the first that is left, or NW_NONE. */
    guint awaited;
    guint pushed; /* t, for NW_ENDING_PUSH1 */
  };

  NwFactorEnds factors[];
} NwFragment;

static inline guint
nw_fragment_count_words (guint n_factors)
{
  return (sizeof (NwFragment) + n_factors * sizeof (NwFactorEnds)) / sizeof (guint);
}

static inline gboolean
nw_fragment_is_segment (const NwFragment *self)
{
  return self->ending <= NW_LAST_SEGMENT_ENDING && self->awaited == NW_NONE;
}

static inline guint
nw_fragment_get_exit (const NwFragment *self)
{
  return self->factors[self->n_factors - 1].exit;
}

/* The factor after which the fragment waits for a segment. */
guint nw_fragment_get_gap (const NwFragment *self);

/* How often the fragment pops its own symbol. */
guint nw_fragment_count_pops (const NwFragment *self);

/* Lays @segment into the gap of @waiting, if it fits, with at most @bound pops. @head needs room
 * for the factors of both. Of the two results of a push2 and a TAIL, this gives the HOLE; the DEEP
 * one differs in nothing else. */
gboolean nw_fragment_combine (const NwFragment *waiting, const NwFragment *segment, guint bound,
                              NwFragment *head, NwWiring *wiring);
