/* How a rule puts two fragments of a word together.
 *
 * A fragment is a sequence of factors, with gaps between them. Every rule lays its right child into
 * one gap of its left child, or after the left child's end.
 *
 * Seen from outside, a fragment is a few wires, each of which carries edges from all its sources to
 * all its targets. A hub is a wire of nesting edges, which can have many targets (the pops of one
 * push1) or many sources (the push2 events that one collapse drops). The logics see nothing else of
 * a run: no states and no stacks. */

#pragma once

#include "core/nw-word.h"

typedef enum
{
  NW_LEFT,
  NW_RIGHT,
} NwSide;

static inline NwSide
nw_side_get_other (NwSide side)
{
  return (NwSide) (NW_RIGHT - side);
}

/* Wire 0 is the nest1 hub of the symbol on which the fragment starts. Then come three wires for
 * each factor. */
#define NW_WIRE_NEST1 0U

typedef enum
{
  NW_WIRE_IN,    /* the successor edge into the factor */
  NW_WIRE_OUT,   /* the successor edge out of it */
  NW_WIRE_NEST2, /* from the push2 events open at its end, to the event that drops them */
  NW_WIRES_A_FACTOR,
} NwFactorWire;

static inline guint
nw_wire_of_factor (guint factor, NwFactorWire which)
{
  return 1 + factor * NW_WIRES_A_FACTOR + which;
}

/* The two parts of a wire other than NW_WIRE_NEST1. */
static inline guint
nw_wire_get_factor (guint wire)
{
  return (wire - 1) / NW_WIRES_A_FACTOR;
}

static inline NwFactorWire
nw_wire_get_role (guint wire)
{
  return (wire - 1) % NW_WIRES_A_FACTOR;
}

static inline guint
nw_count_wires (guint n_factors)
{
  return nw_wire_of_factor (n_factors, NW_WIRE_IN);
}

/* The wire by which @step leaves a fragment of one event, or NW_NONE. */
guint nw_wire_of_event (NwOperation operation, NwStep step);

typedef enum
{
  NW_WIRING_JOINS_BEFORE = 1 << 0, /* the right child continues the factor before the gap */
  NW_WIRING_JOINS_AFTER = 1 << 1,  /* the factor after the gap continues the right child */
  NW_WIRING_CLOSES_NEST1 = 1 << 2, /* the left child is the push of the right child's symbol */
  NW_WIRING_CLOSES_NEST2 = 1 << 3, /* the right child's last nest2 hub is now complete */
  NW_WIRING_ENDS_IN_DROP = 1 << 4, /* the head's last nest2 hub has its target inside */
} NwWiringFlags;

typedef struct
{
  guint n_factors[2]; /* of each child */
  guint gap;          /* the left child's factor after which the right child goes */
  NwWiringFlags flags;
} NwWiring;

guint nw_wiring_count_factors (const NwWiring *self);

/* The head's factor of which a child's factor is part. */
guint nw_wiring_map_factor (const NwWiring *self, NwSide side, guint factor);

/* Whether a factor of the left child comes before the right child, and not after it. */
static inline gboolean
nw_wiring_is_before_gap (const NwWiring *self, guint left_factor)
{
  return left_factor <= self->gap;
}

/* What a child's wire is in the rule. Two wires meet if they get the same number. The head's wires
 * come first. Those that the rule completes and hides follow, numbered like the wires of one more
 * factor; and last comes a hidden nest1 hub. */
guint nw_wiring_map_wire (const NwWiring *self, NwSide side, guint wire);
