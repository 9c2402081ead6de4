/* The tables of a saturation.
 *
 * A node is a position in a context, where a position is a state with a number of letters read. A
 * node's facts say how a run from there can leave the top symbol. A link says that a run from one
 * node gets to another, and so inherits facts from it. A site gathers the holes that some pushes of
 * one symbol can fill, and leads those pushes into the context that has them. */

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

/* Where the target of a link is, seen from its source. */
typedef enum
{
  NW_LINK_SAME,  /* on the same stack */
  NW_LINK_COPY,  /* on a copy of the top stack */
  NW_LINK_CALL,  /* on one more symbol */
  NW_LINK_HOLE,  /* on a copy that was made within a call, and has lost the call's symbol */
  NW_LINK_PROBE, /* the same, but no run is known to get there */
} NwLinkKind;

typedef struct
{
  NwLinkKind kind;
  guint source;
  guint target;
  guint site; /* of the last three kinds; else NW_NONE */
  NwRunTerm run;
  guint next; /* with the same target */
  guint64 cost;
} NwLink;

typedef struct
{
  guint first_link; /* of those that lead here */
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
} NwSite;

typedef struct
{
  NwArena *arena;
  NwStrategy strategy;
  guint64 max_cost;
  NwContexts contexts;
  NwRunTerms terms;
  NwAgenda agenda; /* of facts and of sites */

  NwInterner node_keys; /* (context, position) */
  NW_VECTOR (NwSummaryNode) nodes;
  NwInterner fact_keys; /* (node, how it is left, position) */
  NW_VECTOR (NwFact) facts;
  NW_VECTOR (NwLink) links;
  NwInterner shortcut_keys; /* (source, target, site) */
  NW_VECTOR (guint64) shortcut_costs;
  NwInterner site_keys;
  NW_VECTOR (NwSite) sites;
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
  return nw_interner_get (&self->node_keys, node).items[0];
}

static inline guint
nw_summaries_get_position (const NwSummaries *self, guint node)
{
  return nw_interner_get (&self->node_keys, node).items[1];
}

/* Puts a fact on the agenda, unless it is settled or known at no greater cost. */
void nw_summaries_offer_fact (NwSummaries *self, guint node, NwLeave leave, guint64 cost,
                              NwRunJoin run);

/* Adds @link, leading over @run and then @rest to @position in its source's context, unless one
 * that is no dearer already does. */
void nw_summaries_add_shortcut (NwSummaries *self, NwLink link, guint position, NwRunJoin run,
                                NwRunTerm rest);

/* Gives the site that the push belongs to. */
guint nw_summaries_add_push (NwSummaries *self, NwPush push, guint symbol);

void nw_summaries_fill_hole (NwSummaries *self, guint site, NwHole hole, NwRunJoin filling);

/* Takes the next entry off the agenda, or returns FALSE. A site is moved on at once, and then
 * @fact is set to NW_NONE. */
gboolean nw_summaries_take_next (NwSummaries *self, guint *fact);
