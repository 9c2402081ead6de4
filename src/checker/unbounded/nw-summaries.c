#include "checker/unbounded/nw-summaries.h"

/* On the agenda a site is the complement of its number, so it follows the facts of equal cost, and
 * newer sites come first. Older ones often wait for what those find. */
#define FIRST_SITE_ENTRY 0x80000000U

/* A lazy site waits for the facts that cost up to the next multiple of this many bits. It then has
 * most of its holes, and skips the contexts with only some of them. */
#define BITS_A_STAGE 12

void
nw_summaries_init (NwSummaries *self, NwArena *arena, NwStrategy strategy, guint64 max_cost)
{
  *self = (NwSummaries){ arena, strategy, max_cost, .agenda = { arena } };
  nw_contexts_init (&self->contexts, arena, strategy == NW_STRATEGY_SHORT);
  nw_run_terms_init (&self->terms, arena);
  nw_interner_init (&self->node_keys, arena, NW_KEY_WIDTH (NwNodeKey));
  nw_interner_init (&self->fact_keys, arena, NW_KEY_WIDTH (NwFactKey));
  nw_interner_init (&self->summary_edge_keys, arena, 3);
  nw_interner_init (&self->site_keys, arena, 2);
}

guint
nw_summaries_ensure_node (NwSummaries *self, guint context, guint position)
{
  const guint node =
      nw_interner_add_key_near (&self->node_keys, position, (NwNodeKey){ context, position });

  if (node == self->nodes.length)
    nw_vector_append (&self->nodes, self->arena, (NwSummaryNode){ NW_NONE, NW_NONE });

  return node;
}

void
nw_summaries_offer_fact (NwSummaries *self, guint node, NwLeave leave, guint64 cost, NwRunJoin run)
{
  const NwFact offered = { .cost = cost, .best = run };
  guint fact;

  if (cost > self->max_cost)
    return;

  fact = nw_interner_add_key_near (&self->fact_keys, node, (NwFactKey){ node, leave });
  if (fact == self->facts.length)
    nw_vector_append (&self->facts, self->arena, offered);
  else if (!self->facts.items[fact].is_settled && cost < self->facts.items[fact].cost)
    self->facts.items[fact] = offered;
  else
    return;

  nw_agenda_push (&self->agenda, cost, fact);
}

void
nw_summaries_add_summary_edge (NwSummaries *self, NwFlowEdge edge, guint position, NwRunJoin run,
                               NwRunTerm rest)
{
  guint known;

  g_assert (edge.kind == NW_FLOW_SAME || edge.kind == NW_FLOW_HOLE);

  if (edge.cost > self->max_cost)
    return;

  edge.target =
      nw_summaries_ensure_node (self, nw_summaries_get_context (self, edge.source), position);
  known = nw_interner_add_near (&self->summary_edge_keys, edge.source,
                                (const guint[]){ edge.source, edge.target, edge.site }, 3);
  if (known == self->summary_edge_costs.length)
    nw_vector_append (&self->summary_edge_costs, self->arena, edge.cost);
  else if (edge.cost < self->summary_edge_costs.items[known])
    self->summary_edge_costs.items[known] = edge.cost;
  else
    return;

  edge.run = nw_run_terms_join (&self->terms, run);
  edge.run = nw_run_terms_join (&self->terms, (NwRunJoin){ edge.run, rest, NW_NONE });
  nw_vector_append (&self->edges, self->arena, edge);
}

static void
connect_push (NwSummaries *self, NwPush push, guint site)
{
  const NwFlowEdge edge = {
    .kind = NW_FLOW_CALL,
    .source = push.node,
    .target = nw_summaries_ensure_node (self, self->sites.items[site].callee, push.position),
    .site = site,
    .run = nw_run_term_for_transition (push.transition),
    .cost = 1,
  };

  nw_vector_append (&self->edges, self->arena, edge);
}

/* Leads the pushes of a site into the context with all the holes that it has filled by now. */
static void
move_site (NwSummaries *self, guint index)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  NwCallSite *site = &self->sites.items[index];

  g_assert (site->first_push != NW_NONE);

  self->gathered.length = 0;
  for (guint i = site->first_hole; i != NW_NONE; i = self->filled.items[i].next)
    nw_vector_append (&self->gathered, self->arena, self->filled.items[i].hole);

  site->is_waiting = FALSE;
  site->callee =
      nw_contexts_add (&self->contexts, site->symbol, self->gathered.items, self->gathered.length);

  for (guint i = site->first_push; i != NW_NONE && nw_budget_spend (budget, 2);
       i = self->pushes.items[i].next)
    connect_push (self, self->pushes.items[i], index);
}

static guint64
get_due_cost (const NwSummaries *self, guint64 cost)
{
  guint64 due = 0;

  if (self->strategy == NW_STRATEGY_SHORT)
    return cost;
  if (self->strategy != NW_STRATEGY_LAZY)
    return G_MAXUINT64;

  while (due < cost)
    due = due << BITS_A_STAGE | ((1U << BITS_A_STAGE) - 1);

  return due;
}

static void
schedule_site (NwSummaries *self, guint site, guint64 cost)
{
  if (!self->sites.items[site].is_waiting)
    nw_agenda_push (&self->agenda, get_due_cost (self, cost), ~site);

  self->sites.items[site].is_waiting = TRUE;
}

static guint
number_site (NwSummaries *self, guint node, guint symbol)
{
  if (self->strategy == NW_STRATEGY_EAGER)
    return nw_interner_add_pair (&self->site_keys, nw_summaries_get_context (self, node), symbol);
  if (self->strategy == NW_STRATEGY_COARSE)
    return nw_interner_add_pair (&self->site_keys, 0, symbol);

  return self->sites.length;
}

guint
nw_summaries_add_push (NwSummaries *self, NwPush push, guint symbol)
{
  const guint site = number_site (self, push.node, symbol);

  if (site == self->sites.length)
    nw_vector_append (&self->sites, self->arena, (NwCallSite){ symbol, NW_NONE, NW_NONE, NW_NONE });

  push.next = self->sites.items[site].first_push;
  self->sites.items[site].first_push = self->pushes.length;
  nw_vector_append (&self->pushes, self->arena, push);

  if (self->sites.items[site].callee != NW_NONE)
    connect_push (self, push, site);
  else if (self->strategy == NW_STRATEGY_EAGER)
    schedule_site (self, site, 0);
  else
    move_site (self, site);

  return site;
}

void
nw_summaries_fill_hole (NwSummaries *self, guint site, NwHole hole, NwRunJoin filling)
{
  const NwFilledHole filled = { hole, self->sites.items[site].first_hole };

  if (hole.cost > self->max_cost || !nw_run_terms_fill (&self->terms, site, hole.id, filling))
    return;

  self->sites.items[site].first_hole = self->filled.length;
  nw_vector_append (&self->filled, self->arena, filled);
  schedule_site (self, site, hole.cost);
}

gboolean
nw_summaries_take_next (NwSummaries *self, guint *fact)
{
  guint entry;

  if (!nw_agenda_pop (&self->agenda, &entry))
    return FALSE;

  *fact = entry < FIRST_SITE_ENTRY ? entry : NW_NONE;
  if (*fact == NW_NONE)
    move_site (self, ~entry);

  return TRUE;
}
