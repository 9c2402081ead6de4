#include "checker/unbounded/nw-unbounded.h"

#include "checker/unbounded/nw-run-search.h"
#include "checker/unbounded/nw-strategies.h"
#include "checker/unbounded/nw-system-machine.h"

gboolean
nw_unbounded_find_run (const NwSystem *system, NwBudget *budget, guint64 *length,
                       GArray **transitions)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  const NwRunSearch search = { system, NW_GOAL_FINAL_STATE };
  NwSystemMachine machine;
  NwFoundRun run = { 0 };

  if (system->initial == NW_NONE || !nw_system_machine_init (&machine, &search, arena) ||
      !nw_machine_find_short_run (&machine.machine, &run))
    return FALSE;

  *length = run.length;
  *transitions = run.transitions;
  return TRUE;
}

/* What a context leaves out: the best footing on which some run reaches a node. Each allows all
 * that those before it do. */
typedef enum
{
  FOOTING_NONE,
  FOOTING_BOTTOM_STACK,
  FOOTING_UPPER_STACK,   /* pop2 is possible */
  FOOTING_LINKED_SYMBOL, /* and so is collapse */
} Footing;

static Footing
carry_footing (Footing footing, NwFlowKind kind)
{
  if (kind == NW_FLOW_SAME)
    return footing;
  if (kind == NW_FLOW_CALL)
    return footing == FOOTING_BOTTOM_STACK ? footing : FOOTING_LINKED_SYMBOL;

  return footing == FOOTING_LINKED_SYMBOL ? footing : FOOTING_UPPER_STACK;
}

static guint
get_edge_source (gconstpointer edges, guint edge)
{
  const NwFlowEdge *entry = (const NwFlowEdge *) edges + edge;

  return entry->kind == NW_FLOW_SPECULATIVE ? NW_NONE : entry->source;
}

/* A Footing for each node. NULL if the budget is exhausted. */
static const guint8 *
find_footings (const NwSummaries *tables, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  const guint n_nodes = tables->nodes.length;
  const NwFlowEdge *edges = tables->edges.items;
  guint8 *footings = nw_arena_new0 (arena, guint8, n_nodes);
  NwIds changed = { 0 };
  NwIndex by_source;

  if (!nw_index_build (&by_source, arena, n_nodes, tables->edges.length, get_edge_source, edges))
    return NULL;

  footings[NW_START_NODE] = FOOTING_BOTTOM_STACK;
  nw_vector_append (&changed, arena, NW_START_NODE);
  while (changed.length > 0 && nw_budget_spend (budget, 1))
    {
      const guint node = changed.items[--changed.length];
      const NwTuple outgoing = nw_index_get (&by_source, node);

      for (guint i = 0; i < outgoing.length && nw_budget_spend (budget, 1); i++)
        {
          const NwFlowEdge *edge = &edges[outgoing.items[i]];
          const Footing footing = carry_footing (footings[node], edge->kind);

          if (footing > footings[edge->target])
            {
              footings[edge->target] = footing;
              nw_vector_append (&changed, arena, edge->target);
            }
        }
    }

  return footings;
}

static gboolean
is_possible (NwOperation operation, guint symbol, Footing footing)
{
  switch (operation)
    {
    case NW_OP_POP1:
      return symbol != NW_BOTTOM_SYMBOL;
    case NW_OP_POP2:
      return footing >= FOOTING_UPPER_STACK;
    case NW_OP_COLLAPSE:
      return footing == FOOTING_LINKED_SYMBOL;
    default:
      return TRUE;
    }
}

gboolean
nw_unbounded_find_reachable (const NwSystem *system, NwBudget *budget, gboolean *states,
                             gboolean *transitions)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  const NwRunSearch search = { system, NW_GOAL_NONE };
  NwSystemMachine machine;
  NwMachine *base = &machine.machine;
  g_auto (NwStrategies) strategies = { base };
  const NwSummaries *tables;
  const guint8 *footings;

  for (guint i = 0; i < system->n_states; i++)
    states[i] = FALSE;
  for (guint i = 0; i < system->n_transitions; i++)
    transitions[i] = FALSE;
  if (system->initial == NW_NONE)
    return TRUE;

  if (!nw_system_machine_init (&machine, &search, arena))
    return FALSE;

  tables = nw_saturation_get_summaries (nw_strategies_advance (&strategies, G_MAXUINT64));
  footings = find_footings (tables, arena);
  if (footings == NULL)
    return FALSE;

  for (guint node = 0; node < tables->nodes.length; node++)
    {
      const guint state = nw_summaries_get_position (tables, node);
      const guint symbol =
          nw_contexts_get_symbol (&tables->contexts, nw_summaries_get_context (tables, node));

      if (footings[node] == FOOTING_NONE)
        continue;

      base->moves.length = 0;
      base->add_moves (base, state, symbol);
      if (!nw_budget_spend (budget, 2 + base->moves.length))
        return FALSE;

      states[nw_system_machine_get_state (&machine, state)] = TRUE;
      for (guint i = 0; i < base->moves.length; i++)
        if (is_possible (base->moves.items[i].operation, symbol, footings[node]))
          transitions[base->moves.items[i].transition] = TRUE;
    }

  return TRUE;
}
