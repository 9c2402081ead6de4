#include "checker/unbounded/nw-saturation.h"

#include <glib/gi18n.h>

#include "checker/tables/nw-index.h"

#define ONLY(term) ((NwRunJoin){ (term), NW_EMPTY_RUN, NW_NONE })

struct _NwSaturation
{
  NwRunSearch search;
  NwBudget *budget;
  NwSummaries tables;
  NwExits exits;
  guint n_symbols;
  NwIndex pops; /* the exits that are a pop1, by guard, and then those without one */

  guint n_expanded; /* nodes */
  guint n_attached; /* edges */
  guint goal_fact;  /* or NW_NONE */
};

guint
nw_saturation_get_state (const NwSaturation *self, guint node)
{
  const NwSystem *system = self->search.system;

  return node == NW_START_NODE ? system->initial
                               : nw_summaries_get_position (&self->tables, node) % system->n_states;
}

guint
nw_saturation_get_n_letters_read (const NwSaturation *self, guint node)
{
  if (node == NW_START_NODE)
    return 0;

  return nw_summaries_get_position (&self->tables, node) / self->search.system->n_states;
}

guint
nw_saturation_list_exits (const NwSaturation *self, guint node, NwExitList exits[2])
{
  const guint state = nw_saturation_get_state (self, node);
  const guint symbol = nw_contexts_get_symbol (&self->tables.contexts,
                                               nw_summaries_get_context (&self->tables, node));

  exits[0] = nw_exits_find (&self->exits, state, NW_NONE);
  exits[1] = nw_exits_find (&self->exits, state, symbol);
  return symbol;
}

/* The copy that @edge leads to can be dropped, by @run and then @rest, arriving at @position. */
static void
drop_copy (NwSummaries *tables, const NwFlowEdge *edge, guint position, guint64 cost, NwRunTerm run,
           NwRunTerm rest)
{
  if (edge->kind == NW_FLOW_COPY)
    {
      const NwFlowEdge onward = { NW_FLOW_SAME, edge->source, .site = NW_NONE,
                                  .cost = nw_saturating_add (edge->cost, cost) };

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
inherit_from_copy (NwSummaries *tables, const NwFlowEdge *edge, NwLeave leave, const NwFact *fact)
{
  if (leave.kind == NW_LEAVE_RETURN)
    {
      drop_copy (tables, edge, leave.position, fact->cost, fact->run, NW_EMPTY_RUN);
      return;
    }

  if (leave.kind == NW_LEAVE_POP)
    {
      const NwHoles holes = nw_contexts_find_holes (
          &tables->contexts, nw_summaries_get_context (tables, edge->source), leave.position);

      for (guint i = 0;
           i < holes.length && nw_budget_spend (nw_arena_get_budget (tables->arena), 2); i++)
        drop_copy (tables, edge, holes.items[i].exit,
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
inherit (NwSummaries *tables, guint edge_index, guint fact_index)
{
  const NwFlowEdge edge = tables->edges.items[edge_index];
  const NwFact fact = tables->facts.items[fact_index];
  const NwLeave leave = nw_interner_get_key (&tables->fact_keys, NwFactKey, fact_index).leave;

  if (edge.kind == NW_FLOW_SAME)
    nw_summaries_offer_fact (tables, edge.source, leave, nw_saturating_add (edge.cost, fact.cost),
                             (NwRunJoin){ edge.run, fact.run, NW_NONE });
  else if (edge.kind != NW_FLOW_CALL)
    inherit_from_copy (tables, &edge, leave, &fact);
  else if (tables->sites.items[edge.site].callee == nw_summaries_get_context (tables, edge.target))
    inherit_from_callee (tables, &edge, leave, &fact);
}

/* Tries the stack at @node from wherever a pop1 with this guard leads. */
static void
speculate (NwSaturation *self, guint node, guint site, guint guard)
{
  const NwTuple pops = nw_index_get (&self->pops, guard);

  for (guint i = 0; i < pops.length && nw_budget_spend (self->budget, 2); i++)
    {
      const guint transition = self->exits.exits[pops.items[i]].transition;
      const NwFlowEdge edge = {
        .kind = NW_FLOW_SPECULATIVE,
        .source = node,
        .target =
            nw_summaries_ensure_node (&self->tables, nw_summaries_get_context (&self->tables, node),
                                      self->search.system->transitions[transition].target),
        .site = site,
      };

      nw_vector_append (&self->tables.edges, self->tables.arena, edge);
    }
}

static void
push_symbol (NwSaturation *self, NwPush push, guint symbol)
{
  const guint n_sites = self->tables.sites.length;
  const guint site = nw_summaries_add_push (&self->tables, push, symbol);

  if (site == n_sites && self->tables.strategy == NW_STRATEGY_EAGER)
    {
      speculate (self, push.node, site, symbol);
      speculate (self, push.node, site, self->n_symbols);
    }
}

/* The position after @transition, or NW_NONE if its label is not the next letter. */
static guint
follow (const NwSaturation *self, guint node, const NwTransition *transition)
{
  const NwRunSearch *search = &self->search;
  guint n_read;

  if (search->letters == NULL)
    return transition->target;

  n_read = nw_saturation_get_n_letters_read (self, node);
  if (transition->event.label != NULL &&
      (n_read == search->n_letters || search->letters[n_read++] != transition->event.label))
    return NW_NONE;

  return n_read * search->system->n_states + transition->target;
}

static void
take_exit (NwSaturation *self, guint node, guint symbol, NwExit exit)
{
  NwSummaries *tables = &self->tables;
  const NwTransition *transition = &self->search.system->transitions[exit.transition];
  const NwOperation operation = transition->event.operation;
  const guint position = follow (self, node, transition);
  const NwRunTerm run = nw_run_term_for_transition (exit.transition);
  NwFlowEdge edge = { .source = node, .site = NW_NONE, .run = run, .cost = 1 };
  NwLeave leave = { NW_LEAVE_RETURN, position };

  if (position == NW_NONE)
    return;

  switch (operation)
    {
    case NW_OP_NOP:
    case NW_OP_PUSH2:
      edge.kind = operation == NW_OP_NOP ? NW_FLOW_SAME : NW_FLOW_COPY;
      edge.target =
          nw_summaries_ensure_node (tables, nw_summaries_get_context (tables, node), position);
      nw_vector_append (&tables->edges, tables->arena, edge);
      break;

    case NW_OP_PUSH1:
      push_symbol (self, (NwPush){ node, exit.transition, position }, exit.pushed);
      break;

    case NW_OP_POP2:
      nw_summaries_offer_fact (tables, node, leave, 1, ONLY (run));
      break;

    case NW_OP_POP1:
    case NW_OP_COLLAPSE:
      leave.kind = operation == NW_OP_POP1 ? NW_LEAVE_POP : NW_LEAVE_COLLAPSE;
      if (symbol != NW_BOTTOM_SYMBOL)
        nw_summaries_offer_fact (tables, node, leave, 1, ONLY (run));
      break;
    }
}

static gboolean
meets_goal (const NwSaturation *self, guint node)
{
  const NwRunSearch *search = &self->search;

  if (search->goal == NW_GOAL_NONE || (node == NW_START_NODE && search->letters == NULL) ||
      nw_saturation_get_n_letters_read (self, node) < search->n_letters)
    return FALSE;

  return search->goal == NW_GOAL_ANY_STATE ||
         search->system->states[nw_saturation_get_state (self, node)].is_final;
}

static void
expand_node (NwSaturation *self, guint node)
{
  NwExitList exits[2];
  const guint symbol = nw_saturation_list_exits (self, node, exits);

  if (meets_goal (self, node))
    nw_summaries_offer_fact (&self->tables, node, (NwLeave){ NW_LEAVE_GOAL }, 0,
                             ONLY (NW_EMPTY_RUN));

  for (guint list = 0; list < G_N_ELEMENTS (exits); list++)
    for (guint i = 0; i < exits[list].length && nw_budget_spend (self->budget, 2); i++)
      take_exit (self, node, symbol, exits[list].items[i]);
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
    inherit (tables, edge, fact);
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
    inherit (tables, edge, index);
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

static guint
get_pop_key (gconstpointer data, guint index)
{
  const NwSaturation *self = data;
  const NwExit *exit = &self->exits.exits[index];

  if (self->search.system->transitions[exit->transition].event.operation != NW_OP_POP1)
    return NW_NONE;

  return MIN (exit->guard, self->n_symbols);
}

NwSaturation *
nw_saturation_new (const NwRunSearch *search, NwStrategy strategy, guint64 max_cost,
                   NwBudget *budget)
{
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  NwSaturation *self = g_new (NwSaturation, 1);
  NwSummaries *tables = &self->tables;

  g_assert (search->system->initial != NW_NONE);
  g_assert (search->letters == NULL || strategy == NW_STRATEGY_LAZY ||
            strategy == NW_STRATEGY_SHORT);

  *self = (NwSaturation){ .search = *search, .budget = budget, .goal_fact = NW_NONE };
  nw_summaries_init (tables, nw_arena_new (budget), strategy, max_cost);
  nw_summaries_ensure_node (tables, nw_contexts_add (&tables->contexts, NW_BOTTOM_SYMBOL, NULL, 0),
                            NW_NONE);

  if (((guint64) search->n_letters + 1) * search->system->n_states >= NW_NONE)
    nw_budget_fail (budget, NW_CHECK_ERROR_TOO_LARGE,
                    _ ("there are too many letters for a system of this size"));
  else if (nw_exits_init (&self->exits, search->system, symbols, tables->arena) &&
           strategy == NW_STRATEGY_EAGER)
    {
      self->n_symbols = symbols->len;
      nw_index_build (&self->pops, tables->arena, self->n_symbols + 1,
                      search->system->n_transitions, get_pop_key, self);
    }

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
