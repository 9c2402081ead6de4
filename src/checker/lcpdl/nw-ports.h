/* Ports: the places at which a path can enter or leave a fragment.
 *
 * A port is a wire together with a move of the path's automaton along that kind of wire. What a
 * path can do inside, or outside, a fragment is a sorted list of edges between its ports. */

#pragma once

#include "checker/grammar/nw-grammar.h"

/* Every fragment has two more ports: paths begin at the one, and succeed at the other. */
#define NW_PORT_START 0U
#define NW_PORT_ACCEPT 1U
#define NW_FIRST_WIRE_PORT 2U

#define NW_NO_PORT G_MAXUINT16

typedef enum
{
  NW_MOVE_SUCCESSOR,
  NW_MOVE_NEST1,
  NW_MOVE_NEST2,
  NW_N_MOVE_KINDS,
} NwMoveKind;

G_STATIC_ASSERT (NW_STEP_NEXT / 2 == NW_MOVE_SUCCESSOR && NW_STEP_PREV / 2 == NW_MOVE_SUCCESSOR);
G_STATIC_ASSERT (NW_STEP_TO_POP1 / 2 == NW_MOVE_NEST1 && NW_STEP_TO_PUSH1 / 2 == NW_MOVE_NEST1);
G_STATIC_ASSERT (NW_STEP_TO_POP2 / 2 == NW_MOVE_NEST2 && NW_STEP_TO_PUSH2 / 2 == NW_MOVE_NEST2);

static inline NwMoveKind
nw_step_get_move_kind (NwStep step)
{
  return (NwMoveKind) (step / 2);
}

/* Edges sort by their source, and then by their target. */
static inline guint
nw_port_edge_new (guint from, guint to)
{
  return from << 16 | to;
}

static inline guint
nw_port_edge_get_from (guint edge)
{
  return edge >> 16;
}

static inline guint
nw_port_edge_get_to (guint edge)
{
  return edge & G_MAXUINT16;
}

/* A rule's ports are numbered like its wires: the head's come first. */
typedef struct
{
  guint n_head_ports;
  guint16 *to_rule[2];  /* from each child's ports */
  guint16 *to_child[2]; /* NW_NO_PORT where the child has no such port */
} NwPortMap;

typedef struct
{
  guint n_moves[NW_N_MOVE_KINDS];
  guint most_ports; /* of any rule */
  NwPortMap *maps;  /* by wiring */
} NwPorts;

/* Fills in all but n_moves, which must be set. FALSE if the budget is exhausted. */
gboolean nw_ports_init (NwPorts *self, const NwGrammar *grammar, NwArena *arena);

/* The first port of @wire; that of move number i on its kind of wire is i further. */
guint nw_ports_get_first (const NwPorts *self, guint wire);
