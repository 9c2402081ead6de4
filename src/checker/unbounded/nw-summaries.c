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
  nw_interner_init (&self->node_keys, arena, 2);
  nw_interner_init (&self->fact_keys, arena, 3);
  nw_interner_init (&self->shortcut_keys, arena, 3);
  nw_interner_init (&self->site_keys, arena, 2);
}

guint
nw_summaries_ensure_node (NwSummaries *self, guint context, guint position)
{
  const guint node = nw_interner_add_pair (&self->node_keys, context, position);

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

  fact = nw_interner_add (&self->fact_keys, (const guint[]){ node, leave.kind, leave.position }, 3);
  if (fact == self->facts.length)
    nw_vector_append (&self->facts, self->arena, offered);
  else if (!self->facts.items[fact].is_settled && cost < self->facts.items[fact].cost)
    self->facts.items[fact] = offered;
  else
    return;

  nw_agenda_push (&self->agenda, cost, fact);
}

void
nw_summaries_add_shortcut (NwSummaries *self, NwLink link, guint position, NwRunJoin run,
                           NwRunTerm rest)
{
  guint known;

  if (link.cost > self->max_cost)
    return;

  link.target =
      nw_summaries_ensure_node (self, nw_summaries_get_context (self, link.source), position);
  known = nw_interner_add (&self->shortcut_keys,
                           (const guint[]){ link.source, link.target, link.site }, 3);
  if (known == self->shortcut_costs.length)
    nw_vector_append (&self->shortcut_costs, self->arena, link.cost);
  else if (link.cost < self->shortcut_costs.items[known])
    self->shortcut_costs.items[known] = link.cost;
  else
    return;

  link.run = nw_run_terms_join (&self->terms, run);
  link.run = nw_run_terms_join (&self->terms, (NwRunJoin){ link.run, rest, NW_NONE });
  nw_vector_append (&self->links, self->arena, link);
}

static void
link_push (NwSummaries *self, NwPush push, guint site)
{
  const NwLink link = {
    .kind = NW_LINK_CALL,
    .source = push.node,
    .target = nw_summaries_ensure_node (self, self->sites.items[site].callee, push.position),
    .site = site,
    .run = nw_run_term_for_transition (push.transition),
    .cost = 1,
  };

  nw_vector_append (&self->links, self->arena, link);
}

/* Leads the pushes of a site into the context with all the holes that it has filled by now. */
static void
move_site (NwSummaries *self, guint index)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  NwSite *site = &self->sites.items[index];

  self->gathered.length = 0;
  for (guint i = site->first_hole; i != NW_NONE; i = self->filled.items[i].next)
    nw_vector_append (&self->gathered, self->arena, self->filled.items[i].hole);

  site->is_waiting = FALSE;
  site->callee =
      nw_contexts_add (&self->contexts, site->symbol, self->gathered.items, self->gathered.length);

  for (guint i = site->first_push; i != NW_NONE && nw_budget_spend (budget, 2);
       i = self->pushes.items[i].next)
    link_push (self, self->pushes.items[i], index);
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
    nw_vector_append (&self->sites, self->arena, (NwSite){ symbol, NW_NONE, NW_NONE, NW_NONE });

  push.next = self->sites.items[site].first_push;
  self->sites.items[site].first_push = self->pushes.length;
  nw_vector_append (&self->pushes, self->arena, push);

  if (self->sites.items[site].callee != NW_NONE)
    link_push (self, push, site);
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
