#include "checker/lcpdl/nw-outsides.h"

#include "checker/grammar/nw-grammar-draft.h"
#include "checker/tables/nw-memo.h"

typedef struct
{
  guint nonterminal;
  guint outside; /* a summary */
} Item;

typedef struct
{
  const NwGrammar *grammar; /* its tags are inside summaries */
  NwPathSummaries *summaries;
  const NwOpenPorts *open_ports;
  NwGrammarDraft *draft;

  NwInterner items; /* their ids are the new nonterminals */
  NwMemo memo;
} Splitter;

/* The outside summary of a child, once the graph holds the whole word's part in its rule. */
static guint
summarise (NwPathSummaries *self, NwTuple open, const guint16 *to_rule)
{
  nw_path_summaries_begin (self, 0);

  for (guint i = 0; i < open.length && nw_port_edge_get_from (open.items[i]) == NW_PORT_START; i++)
    {
      const guint exit = nw_port_edge_get_to (open.items[i]);

      nw_port_graph_reach (&self->graph, to_rule[exit], NULL, self->reached);

      if (!self->is_loop && nw_bits_has (self->reached, NW_PORT_ACCEPT))
        nw_vector_append (&self->list, self->arena, nw_port_edge_new (exit, NW_PORT_ACCEPT));

      for (guint j = i + 1; self->is_loop && j < open.length; j++)
        if (nw_port_edge_get_to (open.items[j]) == NW_PORT_ACCEPT &&
            nw_bits_has (self->reached, to_rule[nw_port_edge_get_from (open.items[j])]))
          nw_vector_append (&self->list, self->arena,
                            nw_port_edge_new (exit, nw_port_edge_get_from (open.items[j])));
    }

  return nw_path_summaries_finish (self);
}

static void
find_outsides (Splitter *self, guint index, guint outside, guint outsides[2])
{
  NwPathSummaries *summaries = self->summaries;
  const NwRule *rule = &self->grammar->rules[index];
  const guint shape = self->open_ports->shapes[index];
  gboolean is_loaded = FALSE;

  for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
    {
      const guint open = self->open_ports->lists[rule->children[side]];

      outsides[side] = open;
      if (open == NW_EMPTY_SUMMARY ||
          nw_memo_look_up (&self->memo, 2 * shape + side, outside, open, &outsides[side]))
        continue;

      if (!is_loaded)
        {
          nw_path_summaries_load_rule (summaries, rule,
                                       self->grammar->nonterminals[rule->children[NW_LEFT]].tag,
                                       self->grammar->nonterminals[rule->children[NW_RIGHT]].tag);
          nw_port_graph_add (&summaries->graph, nw_path_summaries_get_edges (summaries, outside),
                             NULL);
          is_loaded = TRUE;
        }

      outsides[side] = summarise (summaries, nw_path_summaries_get_edges (summaries, open),
                                  summaries->ports.maps[rule->wiring].to_rule[side]);
      nw_memo_store (&self->memo, 2 * shape + side, outside, open, outsides[side]);
    }
}

static guint
label_leaf (NwPathSummaries *self, guint valuation, guint outside)
{
  if (!nw_decision_matters (self->decision, valuation))
    return self->decision->outcomes[valuation][FALSE];

  nw_path_summaries_load_event (self, valuation, TRUE);
  nw_port_graph_add (&self->graph, nw_path_summaries_get_edges (self, outside), NULL);
  nw_port_graph_reach (&self->graph, NW_PORT_START, NULL, self->reached);

  return self->decision->outcomes[valuation][nw_bits_has (self->reached, NW_PORT_ACCEPT)];
}

static void
expand (Splitter *self, guint item)
{
  const NwGrammar *grammar = self->grammar;
  NwGrammarDraft *draft = self->draft;
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  const guint head = nw_interner_get_key (&self->items, Item, item).nonterminal;
  const guint outside = nw_interner_get_key (&self->items, Item, item).outside;

  nw_vector_append (&draft->nonterminals, draft->arena, grammar->nonterminals[head]);

  for (guint i = grammar->first_rule[head];
       i < grammar->first_rule[head + 1] && nw_budget_spend (budget, 4); i++)
    {
      NwRule rule = grammar->rules[i];
      guint outsides[2];

      find_outsides (self, i, outside, outsides);
      rule.head = item;
      for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
        rule.children[side] =
            nw_interner_add_key (&self->items, (Item){ rule.children[side], outsides[side] });
      nw_vector_append (&draft->rules, draft->arena, rule);
    }

  for (guint i = grammar->first_leaf[head];
       i < grammar->first_leaf[head + 1] && nw_budget_spend (budget, 1); i++)
    {
      NwLeaf leaf = grammar->leaves[i];

      leaf.head = item;
      leaf.valuation = label_leaf (self->summaries, leaf.valuation, outside);
      nw_vector_append (&draft->leaves, draft->arena, leaf);
    }
}

static void
write_draft (Splitter self)
{
  NwGrammarDraft *draft = self.draft;
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);

  nw_interner_init (&self.items, arena, NW_KEY_WIDTH (Item));
  nw_memo_init (&self.memo, arena);

  for (guint i = 0; i < self.grammar->n_starts; i++)
    nw_vector_append (
        &draft->starts, draft->arena,
        nw_interner_add_key (&self.items, (Item){ self.grammar->starts[i], NW_EMPTY_SUMMARY }));

  for (guint item = 0; item < self.items.count && nw_budget_spend (budget, 1); item++)
    {
      expand (&self, item);
      nw_budget_set_count (budget, self.items.count);
    }
}

NwGrammar *
nw_split_by_outsides (const NwGrammar *grammar, NwPathSummaries *summaries,
                      const NwOpenPorts *open_ports)
{
  g_autoptr (NwArena) arena = nw_arena_new (nw_arena_get_budget (summaries->arena));
  NwGrammarDraft draft = { .arena = arena, .alphabet = grammar->alphabet };

  write_draft ((Splitter){ grammar, summaries, open_ports, &draft });
  return nw_grammar_draft_finish (&draft);
}
