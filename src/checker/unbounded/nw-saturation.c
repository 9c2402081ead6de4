#include "checker/unbounded/nw-saturation.h"

#include "checker/grammar/nw-exits.h"

#define ONLY(term) ((NwRunJoin){ (term), NW_EMPTY_RUN, NW_NONE })

struct _NwSaturation
{
  NwMachine *machine;
  NwBudget *budget;
  NwSummaries tables;

  guint n_expanded; /* nodes */
  guint n_attached; /* edges */
  guint goal_fact;  /* or NW_NONE */
};

/* The copy that @edge leads to can be dropped, by @run and then @rest, arriving at @position. */
static void
drop_copy (NwSaturation *self, const NwFlowEdge *edge, guint position, guint64 cost, NwRunTerm run,
           NwRunTerm rest)
{
  NwSummaries *tables = &self->tables;

  if (edge->kind == NW_FLOW_COPY)
    {
      const NwFlowEdge onward = { NW_FLOW_SAME, edge->source, .site = NW_NONE,
                                  .cost = nw_saturating_add (edge->cost, cost) };

      if (self->machine->resume != NULL)
        position = self->machine->resume (self->machine, position, edge->stored);
      nw_summaries_add_summary_edge (tables, onward, position,
                                     (NwRunJoin){ edge->run, run, NW_NONE }, rest);
    }
  else
    {
      const NwHole hole = nw_contexts_make_hole (
          &tables->contexts, nw_summaries_get_position (tables, edge->target), position, cost);

      nw_summaries_fill_hole (tables, edge->site, hole, (NwRunJoin){ run, rest, NW_NONE });
    }
}

static void
inherit_from_copy (NwSaturation *self, const NwFlowEdge *edge, NwLeave leave, const NwFact *fact)
{
  NwSummaries *tables = &self->tables;

  if (leave.kind == NW_LEAVE_RETURN)
    {
      drop_copy (self, edge, leave.position, fact->cost, fact->run, NW_EMPTY_RUN);
      return;
    }

  if (leave.kind == NW_LEAVE_POP)
    {
      const NwHoles holes = nw_contexts_find_holes (
          &tables->contexts, nw_summaries_get_context (tables, edge->source), leave.position);

      for (guint i = 0; i < holes.length && nw_budget_spend (self->budget, 2); i++)
        drop_copy (self, edge, holes.items[i].exit,
                   nw_saturating_add (fact->cost, holes.items[i].cost), fact->run,
                   nw_run_term_for_hole (holes.items[i].id));
      leave.kind = NW_LEAVE_DEEP_POP;
    }

  if (edge->kind != NW_FLOW_SPECULATIVE)
    nw_summaries_offer_fact (tables, edge->source, leave,
                             nw_saturating_add (edge->cost, fact->cost),
                             (NwRunJoin){ edge->run, fact->run, NW_NONE });
}

static void
inherit_from_callee (NwSummaries *tables, const NwFlowEdge *edge, NwLeave leave, const NwFact *fact)
{
  const NwRunJoin run = { edge->run, fact->run, edge->site };
  const guint64 cost = nw_saturating_add (edge->cost, fact->cost);
  NwFlowEdge onward = { NW_FLOW_SAME, edge->source, .site = NW_NONE, .cost = cost };

  switch (leave.kind)
    {
    case NW_LEAVE_DEEP_POP:
      onward.kind = NW_FLOW_HOLE;
      onward.site = edge->site;
      G_GNUC_FALLTHROUGH;
    case NW_LEAVE_POP:
      nw_summaries_add_summary_edge (tables, onward, leave.position, run, NW_EMPTY_RUN);
      break;

    case NW_LEAVE_COLLAPSE:
      /* The symbol was pushed on this stack, so its link leads just below it. */
      leave.kind = NW_LEAVE_RETURN;
      G_GNUC_FALLTHROUGH;
    case NW_LEAVE_RETURN:
    case NW_LEAVE_GOAL:
      nw_summaries_offer_fact (tables, edge->source, leave, cost, run);
      break;
    }
}

/* Passes a settled fact of an edge's target on to its source. */
static void
inherit (NwSaturation *self, guint edge_index, guint fact_index)
{
  NwSummaries *tables = &self->tables;
  const NwFlowEdge edge = tables->edges.items[edge_index];
  const NwFact fact = tables->facts.items[fact_index];
  const NwLeave leave = nw_interner_get_key (&tables->fact_keys, NwFactKey, fact_index).leave;

  if (edge.kind == NW_FLOW_SAME)
    nw_summaries_offer_fact (tables, edge.source, leave, nw_saturating_add (edge.cost, fact.cost),
                             (NwRunJoin){ edge.run, fact.run, NW_NONE });
  else if (edge.kind != NW_FLOW_CALL)
    inherit_from_copy (self, &edge, leave, &fact);
  else if (tables->sites.items[edge.site].callee == nw_summaries_get_context (tables, edge.target))
    inherit_from_callee (tables, &edge, leave, &fact);
}

/* Tries the stack at @node from wherever a pop1 of @symbol leads. */
static void
speculate (NwSaturation *self, guint node, guint site, guint symbol)
{
  NwMachine *machine = self->machine;
  const guint context = nw_summaries_get_context (&self->tables, node);
  const guint first = machine->moves.length;

  machine->add_pops (machine, symbol);
  for (guint i = first; i < machine->moves.length && nw_budget_spend (self->budget, 2); i++)
    {
      const NwFlowEdge edge = {
        .kind = NW_FLOW_SPECULATIVE,
        .source = node,
        .target = nw_summaries_ensure_node (&self->tables, context, machine->moves.items[i].target),
        .site = site,
      };

      nw_vector_append (&self->tables.edges, self->tables.arena, edge);
    }
  machine->moves.length = first;
}

static void
push_symbol (NwSaturation *self, NwPush push, guint symbol)
{
  const guint n_sites = self->tables.sites.length;
  const guint site = nw_summaries_add_push (&self->tables, push, symbol);

  if (site == n_sites && self->tables.strategy == NW_STRATEGY_EAGER)
    speculate (self, push.node, site, symbol);
}

static void
take_move (NwSaturation *self, guint node, guint symbol, NwMachineMove move)
{
  NwSummaries *tables = &self->tables;
  const NwRunTerm run = nw_run_term_for_transition (move.transition);
  NwFlowEdge edge = { NW_FLOW_SAME, node, .site = NW_NONE, .run = run, .cost = 1 };
  NwLeave leave = { NW_LEAVE_RETURN, move.target };

  switch (move.operation)
    {
    case NW_OP_PUSH2:
      edge.kind = NW_FLOW_COPY;
      edge.stored = move.stored;
      G_GNUC_FALLTHROUGH;
    case NW_OP_NOP:
      edge.target =
          nw_summaries_ensure_node (tables, nw_summaries_get_context (tables, node), move.target);
      nw_vector_append (&tables->edges, tables->arena, edge);
      break;

    case NW_OP_PUSH1:
      push_symbol (self, (NwPush){ node, move.transition, move.target }, move.stored);
      break;

    case NW_OP_POP2:
      nw_summaries_offer_fact (tables, node, leave, 1, ONLY (run));
      break;

    case NW_OP_POP1:
    case NW_OP_COLLAPSE:
      leave.kind = move.operation == NW_OP_POP1 ? NW_LEAVE_POP : NW_LEAVE_COLLAPSE;
      if (symbol != NW_BOTTOM_SYMBOL)
        nw_summaries_offer_fact (tables, node, leave, 1, ONLY (run));
      break;
    }
}

static void
expand_node (NwSaturation *self, guint node)
{
  NwMachine *machine = self->machine;
  NwSummaries *tables = &self->tables;
  const guint state = nw_summaries_get_position (tables, node);
  const guint symbol =
      nw_contexts_get_symbol (&tables->contexts, nw_summaries_get_context (tables, node));

  if (machine->is_goal != NULL && machine->is_goal (machine, state))
    nw_summaries_offer_fact (tables, node, (NwLeave){ NW_LEAVE_GOAL }, 0, ONLY (NW_EMPTY_RUN));

  machine->moves.length = 0;
  machine->add_moves (machine, state, symbol);
  for (guint i = 0; i < machine->moves.length && nw_budget_spend (self->budget, 2); i++)
    take_move (self, node, symbol, machine->moves.items[i]);
}

static void
attach_edge (NwSaturation *self, guint edge)
{
  NwSummaries *tables = &self->tables;
  NwSummaryNode *target = &tables->nodes.items[tables->edges.items[edge].target];

  tables->edges.items[edge].next = target->first_edge;
  target->first_edge = edge;

  for (guint fact = target->first_fact; fact != NW_NONE && nw_budget_spend (self->budget, 2);
       fact = tables->facts.items[fact].next)
    inherit (self, edge, fact);
}

static void
settle_fact (NwSaturation *self, guint index)
{
  NwSummaries *tables = &self->tables;
  const NwFactKey key = nw_interner_get_key (&tables->fact_keys, NwFactKey, index);
  NwSummaryNode *node = &tables->nodes.items[key.node];
  NwFact *fact = &tables->facts.items[index];

  if (fact->is_settled)
    return;

  fact->is_settled = TRUE;
  fact->run = nw_run_terms_join (&tables->terms, fact->best);
  fact->next = node->first_fact;
  node->first_fact = index;
  if (key.node == NW_START_NODE && key.leave.kind == NW_LEAVE_GOAL)
    self->goal_fact = index;

  for (guint edge = node->first_edge; edge != NW_NONE && nw_budget_spend (self->budget, 2);
       edge = tables->edges.items[edge].next)
    inherit (self, edge, index);
}

gboolean
nw_saturation_advance (NwSaturation *self, guint64 steps)
{
  const guint64 limit = nw_saturating_add (nw_budget_get_steps (self->budget), steps);
  guint fact;

  while (self->goal_fact == NW_NONE && nw_budget_spend (self->budget, 2))
    {
      nw_budget_set_count (self->budget, self->tables.facts.length);

      if (nw_budget_get_steps (self->budget) > limit)
        return FALSE;

      if (self->n_attached < self->tables.edges.length)
        attach_edge (self, self->n_attached++);
      else if (self->n_expanded < self->tables.nodes.length)
        expand_node (self, self->n_expanded++);
      else if (!nw_summaries_take_next (&self->tables, &fact))
        break;
      else if (fact != NW_NONE)
        settle_fact (self, fact);
    }

  return TRUE;
}

NwSaturation *
nw_saturation_new (NwMachine *machine, NwStrategy strategy, guint64 max_cost)
{
  NwBudget *budget = nw_arena_get_budget (machine->arena);
  NwSaturation *self = g_new (NwSaturation, 1);
  NwSummaries *tables = &self->tables;

  g_assert (strategy != NW_STRATEGY_EAGER || machine->add_pops != NULL);

  *self = (NwSaturation){ machine, budget, .goal_fact = NW_NONE };
  nw_summaries_init (tables, nw_arena_new (budget), strategy, max_cost);
  nw_summaries_ensure_node (tables, nw_contexts_add (&tables->contexts, NW_BOTTOM_SYMBOL, NULL, 0),
                            machine->initial);

  return self;
}

void
nw_saturation_free (NwSaturation *self)
{
  nw_arena_free (self->tables.arena);
  g_free (self);
}

gboolean
nw_saturation_get_run (const NwSaturation *self, NwRunTerm *run)
{
  if (self->goal_fact != NW_NONE && run != NULL)
    *run = self->tables.facts.items[self->goal_fact].run;

  return self->goal_fact != NW_NONE;
}

NwSummaries *
nw_saturation_get_summaries (NwSaturation *self)
{
  return &self->tables;
}
