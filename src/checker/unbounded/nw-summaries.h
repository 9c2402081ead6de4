/* The tables of a saturation.
 *
 * A node is a position in a context, where a position is a state of the machine. A
 * node's facts say how a run from there can leave the top symbol. A flow edge says that a run from
 * one node gets to another, and so inherits facts from it; a summary edge is one that leaps over a
 * whole call or copy. A call site gathers the holes that some pushes of one symbol can fill, and
 * leads those pushes into the context that has them. */

#pragma once

#include "checker/unbounded/nw-agenda.h"
#include "checker/unbounded/nw-contexts.h"
#include "checker/unbounded/nw-run-terms.h"

/* Each is fast where another is slow. */
typedef enum
{
  /* Each push has its own site, which fills only the holes that a run asks for. */
  NW_STRATEGY_LAZY,
  /* The pushes in one context share a site, which fills all the holes that it can. */
  NW_STRATEGY_EAGER,
  /* All pushes share a site. This alone is not exact: it may find runs that do not exist. */
  NW_STRATEGY_COARSE,
  /* Lazy, but with more contexts, and nearly in the order of length. */
  NW_STRATEGY_SHORT,
} NwStrategy;

/* How a run leaves its first top symbol for good. */
typedef enum
{
  NW_LEAVE_RETURN,   /* it drops exactly the top stack */
  NW_LEAVE_COLLAPSE, /* it follows the symbol's link */
  NW_LEAVE_POP,      /* it pops the symbol in the top stack */
  NW_LEAVE_DEEP_POP, /* it pops the symbol in a copy */
  NW_LEAVE_GOAL,
} NwLeaveKind;

typedef struct
{
  NwLeaveKind kind;
  guint position;
} NwLeave;

typedef struct
{
  guint context;
  guint position;
} NwNodeKey;

typedef struct
{
  guint node;
  NwLeave leave;
} NwFactKey;

/* Where the target of an edge is, seen from its source. */
typedef enum
{
  NW_FLOW_SAME,        /* on the same stack */
  NW_FLOW_COPY,        /* on a copy of the top stack */
  NW_FLOW_CALL,        /* on one more symbol */
  NW_FLOW_HOLE,        /* on a copy that was made within a call, and has lost the call's symbol */
  NW_FLOW_SPECULATIVE, /* the same, but no run is known to get there */
} NwFlowKind;

typedef struct
{
  NwFlowKind kind;
  guint source;
  guint target;
  union
  {
    guint stored; /* by the push2 of a COPY */
    guint site;   /* of the last three kinds; NW_NONE for a SAME */
  };
  NwRunTerm run;
  guint next; /* with the same target */
  guint64 cost;
} NwFlowEdge;

typedef struct
{
  guint first_edge; /* of those that lead here */
  guint first_fact;
} NwSummaryNode;

typedef struct
{
  guint64 cost;
  NwRunJoin best; /* the cheapest run so far */
  NwRunTerm run;  /* the same, once the fact is settled */
  guint next;     /* of the same node */
  gboolean is_settled;
} NwFact;

typedef struct
{
  guint node;
  guint transition;
  guint position; /* after it */
  guint next;     /* of the same site */
} NwPush;

typedef struct
{
  NwHole hole;
  guint next; /* of the same site */
} NwFilledHole;

typedef struct
{
  guint symbol;
  guint callee; /* the current context, or NW_NONE */
  guint first_push;
  guint first_hole;
  gboolean is_waiting; /* to move on to a larger context */
} NwCallSite;

typedef struct
{
  NwArena *arena;
  NwStrategy strategy;
  guint64 max_cost;
  NwContexts contexts;
  NwRunTerms terms;
  NwAgenda agenda; /* of facts and of sites */

  NwInterner node_keys; /* NwNodeKey */
  NW_VECTOR (NwSummaryNode) nodes;
  NwInterner fact_keys; /* NwFactKey */
  NW_VECTOR (NwFact) facts;
  NW_VECTOR (NwFlowEdge) edges;
  NwInterner summary_edge_keys; /* (source, target, site) */
  NW_VECTOR (guint64) summary_edge_costs;
  NwInterner site_keys;
  NW_VECTOR (NwCallSite) sites;
  NW_VECTOR (NwPush) pushes;
  NW_VECTOR (NwFilledHole) filled;
  NW_VECTOR (NwHole) gathered;
} NwSummaries;

/* Runs that seem longer than @max_cost will be ignored. */
void nw_summaries_init (NwSummaries *self, NwArena *arena, NwStrategy strategy, guint64 max_cost);

guint nw_summaries_ensure_node (NwSummaries *self, guint context, guint position);

static inline guint
nw_summaries_get_context (const NwSummaries *self, guint node)
{
  return nw_interner_get_key (&self->node_keys, NwNodeKey, node).context;
}

static inline guint
nw_summaries_get_position (const NwSummaries *self, guint node)
{
  return nw_interner_get_key (&self->node_keys, NwNodeKey, node).position;
}

/* Puts a fact on the agenda, unless it is settled or known at no greater cost. */
void nw_summaries_offer_fact (NwSummaries *self, guint node, NwLeave leave, guint64 cost,
                              NwRunJoin run);

/* Adds @edge, leading over @run and then @rest to @position in its source's context, unless one
 * that is no dearer already does. */
void nw_summaries_add_summary_edge (NwSummaries *self, NwFlowEdge edge, guint position,
                                    NwRunJoin run, NwRunTerm rest);

/* Gives the site that the push belongs to. */
guint nw_summaries_add_push (NwSummaries *self, NwPush push, guint symbol);

void nw_summaries_fill_hole (NwSummaries *self, guint site, NwHole hole, NwRunJoin filling);

/* Takes the next entry off the agenda, or returns FALSE. A site is moved on at once, and then
 * @fact is set to NW_NONE. */
gboolean nw_summaries_take_next (NwSummaries *self, guint *fact);
