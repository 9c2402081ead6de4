#include "checker/lcpdl/nw-open-ports.h"

#include "checker/tables/nw-memo.h"
#include "checker/tables/nw-sweep.h"

typedef struct
{
  NwOpenPorts *result;
  const NwGrammar *grammar;
  NwPathSummaries *summaries;
  NwMemo lifted;
  NwSweep changed;
} Gatherer;

static void
write_edge (NwPathSummaries *summaries, guint from, guint to, guint n_ports)
{
  if (MAX (from, to) < n_ports && MAX (from, to) >= NW_FIRST_WIRE_PORT)
    nw_vector_append (&summaries->list, summaries->arena, nw_port_edge_new (from, to));
}

static void
write_first_exits (NwPathSummaries *summaries, guint n_ports)
{
  NwPortGraph *graph = &summaries->graph;

  memset (summaries->from_start, 0, graph->n_words * sizeof (NwBits));

  for (guint word = 0; word < graph->n_words; word++)
    for (NwBits bits = nw_port_graph_get_row (graph, NW_PORT_START)[word]; bits != 0;)
      {
        const guint port = nw_bits_take_lowest (&bits, word);

        nw_port_graph_reach (graph, port, NULL, summaries->reached);
        nw_bits_add (summaries->reached, port);
        if (summaries->is_loop || !nw_bits_has (summaries->reached, NW_PORT_ACCEPT))
          for (guint i = 0; i < graph->n_words; i++)
            summaries->from_start[i] |= summaries->reached[i];
      }

  for (guint word = 0; word < graph->n_words; word++)
    while (summaries->from_start[word] != 0)
      write_edge (summaries, NW_PORT_START,
                  nw_bits_take_lowest (&summaries->from_start[word], word), n_ports);
}

static void
write_last_entries (NwPathSummaries *summaries, guint n_ports)
{
  NwPortGraph *graph = &summaries->graph;

  for (guint word = 0; word < graph->n_words; word++)
    for (NwBits bits = graph->sources[word]; bits != 0;)
      {
        const guint port = nw_bits_take_lowest (&bits, word);

        nw_port_graph_reach (graph, port, NULL, summaries->reached);
        if (nw_bits_has (summaries->reached, NW_PORT_ACCEPT))
          write_edge (summaries, port, NW_PORT_ACCEPT, n_ports);
      }
}

/* The open ports, among the first @n_ports, of the fragment whose graph is loaded. */
static guint
list_open_ports (NwPathSummaries *summaries, guint n_ports)
{
  nw_path_summaries_begin (summaries, 0);
  write_first_exits (summaries, n_ports);
  if (summaries->is_loop)
    write_last_entries (summaries, n_ports);

  return nw_path_summaries_finish (summaries);
}

static void
add_open_ports (Gatherer *self, guint nonterminal, guint list)
{
  const guint before = self->result->lists[nonterminal];

  if (list == before || list == NW_EMPTY_SUMMARY)
    return;

  self->result->lists[nonterminal] = nw_path_summaries_unite (self->summaries, before, list);
  if (self->result->lists[nonterminal] != before)
    nw_sweep_push (&self->changed, nonterminal);
}

/* What the open ports of one child of a rule become in its head. */
static guint
lift (Gatherer *self, guint index, NwSide side)
{
  NwPathSummaries *summaries = self->summaries;
  const NwRule *rule = &self->grammar->rules[index];
  const NwPortMap *map = &summaries->ports.maps[rule->wiring];
  const guint list = self->result->lists[rule->children[side]];
  guint lifted;

  if (nw_memo_look_up (&self->lifted, self->result->shapes[index], list, side, &lifted))
    return lifted;

  nw_path_summaries_load_rule (summaries, rule,
                               self->grammar->nonterminals[rule->children[NW_LEFT]].tag,
                               self->grammar->nonterminals[rule->children[NW_RIGHT]].tag);
  nw_port_graph_add (&summaries->graph, nw_path_summaries_get_edges (summaries, list),
                     map->to_rule[side]);

  lifted = list_open_ports (summaries, map->n_head_ports);
  nw_memo_store (&self->lifted, self->result->shapes[index], list, side, lifted);
  return lifted;
}

static void
number_shapes (guint *shapes, const NwGrammar *grammar, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwInterner names;

  nw_interner_init (&names, arena, 3);
  for (guint i = 0; i < grammar->n_rules && nw_budget_spend (budget, 1); i++)
    {
      const NwRule *rule = &grammar->rules[i];
      const guint name[] = { grammar->nonterminals[rule->children[NW_LEFT]].tag,
                             grammar->nonterminals[rule->children[NW_RIGHT]].tag, rule->wiring };

      shapes[i] = nw_interner_add (&names, name, G_N_ELEMENTS (name));
    }
}

gboolean
nw_open_ports_find (NwOpenPorts *self, const NwGrammar *grammar, NwPathSummaries *summaries)
{
  NwBudget *budget = nw_arena_get_budget (summaries->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Gatherer gatherer = { self, grammar, summaries,
                        .changed = nw_sweep_new (arena, grammar->n_nonterminals) };
  guint child;

  self->lists = nw_arena_new0 (summaries->arena, guint, grammar->n_nonterminals);
  self->shapes = nw_arena_new0 (summaries->arena, guint, grammar->n_rules);

  nw_memo_init (&gatherer.lifted, arena);
  number_shapes (self->shapes, grammar, budget);
  if (nw_budget_is_exhausted (budget))
    return FALSE;

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, 1); i++)
    if (nw_decision_matters (summaries->decision, grammar->leaves[i].valuation))
      {
        nw_path_summaries_load_event (summaries, grammar->leaves[i].valuation, TRUE);
        add_open_ports (&gatherer, grammar->leaves[i].head,
                        list_open_ports (summaries, NW_NO_PORT));
      }

  while (nw_budget_spend (budget, 1) && nw_sweep_pop (&gatherer.changed, &child))
    {
      const NwTuple uses = nw_index_get (&grammar->uses, child);

      for (guint i = 0; i < uses.length && nw_budget_spend (budget, 1); i++)
        add_open_ports (
            &gatherer, grammar->rules[nw_use_get_rule (uses.items[i])].head,
            lift (&gatherer, nw_use_get_rule (uses.items[i]), nw_use_get_side (uses.items[i])));
    }

  return !nw_budget_is_exhausted (budget);
}
