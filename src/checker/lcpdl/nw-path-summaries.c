#include "checker/lcpdl/nw-path-summaries.h"

#include <glib/gi18n.h>

gboolean
nw_path_summaries_init (NwPathSummaries *self, const NwGrammar *grammar, NwValuations *valuations,
                        const NwDecision *decision, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);

  nw_budget_begin_phase (budget, "ports", _ ("Finding where paths can go"));
  nw_budget_set_count (budget, grammar->n_nonterminals);

  *self = (NwPathSummaries){
    .arena = arena,
    .decision = decision,
    .is_loop = nw_terms_get_kind (valuations->terms, decision->modality) == NW_TERM_LOOP,
  };
  self->automaton = nw_port_automaton_new (valuations, decision->modality, &self->ports, arena);
  nw_interner_init (&self->lists, arena, 0);
  nw_interner_add (&self->lists, (const guint[]){ 0 }, 1);
  nw_memo_init (&self->unions, arena);

  if (!nw_ports_init (&self->ports, grammar, arena) ||
      !nw_port_graph_init (&self->graph, self->ports.most_ports, arena))
    return FALSE;

  self->reached = nw_arena_new0 (arena, NwBits, self->graph.n_words);
  self->from_start = nw_arena_new0 (arena, NwBits, self->graph.n_words);

  return nw_live_ports_find (&self->live, grammar, &self->ports, self->automaton, decision, arena);
}

void
nw_path_summaries_load_event (NwPathSummaries *self, guint valuation, gboolean starts_paths)
{
  nw_port_graph_clear (&self->graph);
  nw_port_graph_add (&self->graph,
                     nw_port_automaton_get_edges (self->automaton, valuation, starts_paths), NULL);
}

void
nw_path_summaries_load_rule (NwPathSummaries *self, const NwRule *rule, guint left, guint right)
{
  const NwPortMap *map = &self->ports.maps[rule->wiring];

  nw_port_graph_clear (&self->graph);
  nw_port_graph_add (&self->graph, nw_path_summaries_get_edges (self, left), map->to_rule[NW_LEFT]);
  nw_port_graph_add (&self->graph, nw_path_summaries_get_edges (self, right),
                     map->to_rule[NW_RIGHT]);
}

void
nw_path_summaries_begin (NwPathSummaries *self, guint header)
{
  self->list.length = 0;
  nw_vector_append (&self->list, self->arena, header);
}

guint
nw_path_summaries_finish (NwPathSummaries *self)
{
  nw_budget_spend (self->graph.budget, 2 + self->list.length / 2);

  return nw_interner_add (&self->lists, self->list.items, self->list.length);
}

guint
nw_path_summaries_unite (NwPathSummaries *self, guint first, guint second)
{
  const NwTuple lists[] = { nw_path_summaries_get_edges (self, first),
                            nw_path_summaries_get_edges (self, second) };
  guint united;

  if (nw_memo_look_up (&self->unions, first, second, 0, &united))
    return united;

  nw_path_summaries_begin (self, 0);
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    for (guint j = 0; j < lists[i].length; j++)
      nw_vector_append (&self->list, self->arena, lists[i].items[j]);
  self->list.length = 1 + nw_ids_sort_unique (self->list.items + 1, self->list.length - 1);

  united = nw_path_summaries_finish (self);
  nw_memo_store (&self->unions, first, second, 0, united);
  return united;
}

void
nw_path_summaries_write_row (NwPathSummaries *self, guint nonterminal, guint from,
                             const NwBits *targets)
{
  const NwBits *exits = nw_live_ports_get_exits (&self->live, nonterminal);

  for (guint word = 0; word < self->graph.n_words; word++)
    for (NwBits bits = targets[word] & exits[word]; bits != 0;)
      nw_vector_append (&self->list, self->arena,
                        nw_port_edge_new (from, nw_bits_take_lowest (&bits, word)));
}

void
nw_path_summaries_write_entries (NwPathSummaries *self, guint nonterminal, const NwBits *avoided)
{
  const NwBits *entries = nw_live_ports_get_entries (&self->live, nonterminal);

  for (guint word = 0; word < self->graph.n_words; word++)
    {
      NwBits bits = entries[word] & self->graph.sources[word] & ~(avoided ? avoided[word] : 0);

      while (bits != 0 && !nw_budget_is_exhausted (self->graph.budget))
        {
          const guint from = nw_bits_take_lowest (&bits, word);

          if (from == NW_PORT_START)
            continue;

          nw_port_graph_reach (&self->graph, from, avoided, self->reached);
          if (nw_bits_has (self->reached, NW_PORT_ACCEPT))
            nw_vector_append (&self->list, self->arena, nw_port_edge_new (from, NW_PORT_ACCEPT));
          else
            nw_path_summaries_write_row (self, nonterminal, from, self->reached);
        }
    }
}
