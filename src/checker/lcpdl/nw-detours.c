/* Two fixpoints over unions: upwards what the words of each nonterminal can do inside, and then
 * downwards what can be done around them. */

#include "checker/lcpdl/nw-detours.h"

#include "checker/tables/nw-sweep.h"

typedef struct
{
  const NwGrammar *grammar;
  NwPathSummaries *summaries;
  NwBudget *budget;
  NwSweep changed;
  guint *insides;
  guint *detours;
} Finder;

/* Adds the list that is being written to that of @nonterminal in @lists. */
static void
gather (Finder *self, guint *lists, guint nonterminal)
{
  const guint united = nw_path_summaries_unite (self->summaries, lists[nonterminal],
                                                nw_path_summaries_finish (self->summaries));

  if (united != lists[nonterminal])
    nw_sweep_push (&self->changed, nonterminal);
  lists[nonterminal] = united;
}

static void
gather_inside (Finder *self, guint nonterminal)
{
  nw_path_summaries_begin (self->summaries, 0);
  nw_path_summaries_write_entries (self->summaries, nonterminal, NULL);
  gather (self, self->insides, nonterminal);
}

static void
find_insides (Finder *self)
{
  const NwGrammar *grammar = self->grammar;
  guint child;

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (self->budget, 1); i++)
    {
      nw_path_summaries_load_event (self->summaries, grammar->leaves[i].valuation, FALSE);
      gather_inside (self, grammar->leaves[i].head);
    }

  while (nw_budget_spend (self->budget, 1) && nw_sweep_pop (&self->changed, &child))
    {
      const NwTuple uses = nw_index_get (&grammar->uses, child);

      for (guint i = 0; i < uses.length && nw_budget_spend (self->budget, 1); i++)
        {
          const NwRule *rule = &grammar->rules[nw_use_get_rule (uses.items[i])];

          nw_path_summaries_load_rule (self->summaries, rule,
                                       self->insides[rule->children[NW_LEFT]],
                                       self->insides[rule->children[NW_RIGHT]]);
          gather_inside (self, rule->head);
        }
    }
}

/* A child's detours lead through its sibling and around its head. Two of its hubs may be one in the
 * rule, and then each leads to the other. */
static void
gather_detours (Finder *self, const NwRule *rule, NwSide side)
{
  NwPathSummaries *summaries = self->summaries;
  const NwSide other = nw_side_get_other (side);
  const guint child = rule->children[side];
  const NwPortMap *map = &summaries->ports.maps[rule->wiring];
  const NwBits *exits = nw_live_ports_get_exits (&summaries->live, child);
  const NwBits *entries = nw_live_ports_get_entries (&summaries->live, child);
  const guint n_ports = nw_ports_get_first (
      &summaries->ports,
      nw_count_wires (nw_grammar_get_wiring (self->grammar, rule->wiring)->n_factors[side]));

  nw_port_graph_clear (&summaries->graph);
  nw_port_graph_add (&summaries->graph,
                     nw_path_summaries_get_edges (summaries, self->insides[rule->children[other]]),
                     map->to_rule[other]);
  nw_port_graph_add (&summaries->graph,
                     nw_path_summaries_get_edges (summaries, self->detours[rule->head]), NULL);

  nw_path_summaries_begin (summaries, 0);
  for (guint from = NW_FIRST_WIRE_PORT; from < n_ports; from++)
    if (nw_bits_has (exits, from) && nw_budget_spend (self->budget, 1 + n_ports / 16))
      {
        nw_port_graph_reach (&summaries->graph, map->to_rule[side][from], NULL, summaries->reached);
        nw_bits_add (summaries->reached, map->to_rule[side][from]);

        for (guint to = NW_FIRST_WIRE_PORT; to < n_ports; to++)
          if (to != from && nw_bits_has (entries, to) &&
              nw_bits_has (summaries->reached, map->to_rule[side][to]))
            nw_vector_append (&summaries->list, summaries->arena, nw_port_edge_new (from, to));
      }
  gather (self, self->detours, child);
}

static void
find_detours (Finder *self)
{
  const NwGrammar *grammar = self->grammar;
  guint head;

  for (head = 0; head < grammar->n_nonterminals; head++)
    nw_sweep_push (&self->changed, head);

  while (nw_budget_spend (self->budget, 1) && nw_sweep_pop (&self->changed, &head))
    for (guint i = grammar->first_rule[head];
         i < grammar->first_rule[head + 1] && nw_budget_spend (self->budget, 1); i++)
      for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
        gather_detours (self, &grammar->rules[i], side);
}

gboolean
nw_detours_find (NwDetours *self, const NwGrammar *grammar, NwPathSummaries *summaries)
{
  NwBudget *budget = nw_arena_get_budget (summaries->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  const guint count = grammar->n_nonterminals;
  Finder finder = { grammar,
                    summaries,
                    budget,
                    nw_sweep_new (arena, count),
                    nw_arena_new0 (arena, guint, count),
                    nw_arena_new0 (summaries->arena, guint, count) };
  NwInterner contexts;

  g_assert (summaries->is_loop);

  *self = (NwDetours){ finder.detours, nw_arena_new0 (summaries->arena, guint, count) };
  if (nw_budget_is_exhausted (budget))
    return FALSE;

  find_insides (&finder);
  find_detours (&finder);

  nw_interner_init (&contexts, arena, 2);
  for (guint i = 0; i < count && nw_budget_spend (budget, 1); i++)
    self->contexts[i] =
        nw_interner_add_pair (&contexts, summaries->live.contexts[i], self->lists[i]);

  return !nw_budget_is_exhausted (budget);
}

void
nw_detours_prune (const NwDetours *self, NwPathSummaries *summaries, guint nonterminal)
{
  NwPortGraph *graph = &summaries->graph;
  const NwTuple edges = nw_path_summaries_get_written (summaries);
  NwBits *from_start = summaries->from_start;
  NwBits *to_accept = summaries->reached;

  nw_port_graph_clear (graph);
  nw_port_graph_add (graph, edges, NULL);
  nw_port_graph_add (graph, nw_path_summaries_get_edges (summaries, self->lists[nonterminal]),
                     NULL);
  nw_port_graph_reach (graph, NW_PORT_START, NULL, from_start);
  nw_bits_add (from_start, NW_PORT_START);
  nw_port_graph_find_sources (graph, NW_PORT_ACCEPT, to_accept);

  summaries->list.length -= edges.length;
  for (guint i = 0; i < edges.length; i++)
    if (nw_bits_has (from_start, nw_port_edge_get_from (edges.items[i])) &&
        nw_bits_has (to_accept, nw_port_edge_get_to (edges.items[i])))
      summaries->list.items[summaries->list.length++] = edges.items[i];
}
