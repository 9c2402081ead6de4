/* Up: split each nonterminal by its inside summaries. An origin is an event at which the modality
 * matters. Edges from the start show by which ports paths from a fragment's origins first leave it;
 * for a loop, edges to acceptance show by which they last come back.
 *
 * Down: split again by outside summaries, which say what the whole word does with those ports:
 * which lead to acceptance, or for a loop, which lead to which. */

#include "checker/lcpdl/nw-label.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-draft.h"
#include "checker/grammar/nw-product.h"
#include "checker/lcpdl/nw-summaries.h"
#include "checker/tables/nw-memo.h"

typedef struct
{
  NwAutomaton automaton;
  NwSummaries summaries;
} Upwards;

/* Sets from_start to the ports at which the outside may still decide an origin's fate. */
static void
find_open_exits (NwSummaries *self)
{
  const NwBits *row = nw_port_graph_get_row (&self->graph, NW_PORT_START);

  memset (self->from_start, 0, self->graph.n_words * sizeof (NwBits));

  for (guint word = 0; word < self->graph.n_words; word++)
    for (NwBits bits = row[word]; bits != 0;)
      {
        const guint port = nw_bits_take_lowest (&bits, word);

        nw_port_graph_reach (&self->graph, port, NULL, self->reached);
        nw_bits_add (self->reached, port);
        if (self->is_loop || !nw_bits_has (self->reached, NW_PORT_ACCEPT))
          for (guint i = 0; i < self->graph.n_words; i++)
            self->from_start[i] |= self->reached[i];
      }

  self->from_start[0] &= ~((NwBits) 1 << NW_PORT_ACCEPT);
}

static guint
summarise (NwSummaries *self, guint nonterminal)
{
  find_open_exits (self);

  nw_summaries_begin (self, 0);
  nw_summaries_write_row (self, nonterminal, NW_PORT_START, self->from_start);
  nw_summaries_write_entries (self, nonterminal, NULL, !self->is_loop);
  return nw_summaries_finish (self);
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  NwSummaries *self = &((Upwards *) automaton)->summaries;

  nw_summaries_load_event (self, leaf->view, nw_decision_matters (self->decision, leaf->view));
  nw_vector_append (states, arena, (NwLeafState){ summarise (self, leaf->head), leaf->view });
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  NwSummaries *self = &((Upwards *) automaton)->summaries;

  nw_summaries_load_rule (self, rule, left, right);
  return summarise (self, rule->head);
}

static gboolean
accept_all (NwAutomaton *automaton, guint state)
{
  return TRUE;
}

typedef struct
{
  NwSummaries *summaries;
  const NwGrammar *grammar; /* its tags are inside summaries */
  NwDraft *draft;
  guint nothing; /* the empty summary */

  NwInterner items;     /* a nonterminal and an outside summary */
  NwInterner shapes;    /* a wiring and two inside summaries */
  guint *shape_of_rule; /* + 1; 0 until it is first needed */
  NwMemo memo;
} Downwards;

static gboolean
has_open_exits (const NwSummaries *self, guint inside)
{
  const NwTuple edges = nw_summaries_get_edges (self, inside);

  return edges.length > 0 && nw_edge_get_from (edges.items[0]) == NW_PORT_START;
}

/* The outside summary of a child, once the graph holds the whole word's part in its rule. */
static guint
summarise_outside (NwSummaries *self, guint inside, const guint16 *to_rule)
{
  const NwTuple edges = nw_summaries_get_edges (self, inside);

  nw_summaries_begin (self, 0);

  for (guint i = 0; i < edges.length && nw_edge_get_from (edges.items[i]) == NW_PORT_START; i++)
    {
      const guint exit = nw_edge_get_to (edges.items[i]);

      nw_port_graph_reach (&self->graph, to_rule[exit], NULL, self->reached);

      if (!self->is_loop && nw_bits_has (self->reached, NW_PORT_ACCEPT))
        nw_vector_append (&self->list, self->arena, nw_edge_new (exit, NW_PORT_ACCEPT));

      for (guint j = 0; self->is_loop && j < edges.length; j++)
        if (nw_edge_get_to (edges.items[j]) == NW_PORT_ACCEPT &&
            nw_bits_has (self->reached, to_rule[nw_edge_get_from (edges.items[j])]))
          nw_vector_append (&self->list, self->arena,
                            nw_edge_new (exit, nw_edge_get_from (edges.items[j])));
    }

  return nw_summaries_finish (self);
}

static void
find_outsides (Downwards *self, guint index, guint outside, guint outsides[2])
{
  NwSummaries *summaries = self->summaries;
  const NwRule *rule = &self->grammar->rules[index];
  const guint key[] = { self->grammar->nonterminals[rule->children[NW_LEFT]].tag,
                        self->grammar->nonterminals[rule->children[NW_RIGHT]].tag, rule->wiring };
  gboolean is_loaded = FALSE;

  for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
    {
      outsides[side] = self->nothing;
      if (!has_open_exits (summaries, key[side]))
        continue;

      if (self->shape_of_rule[index] == 0)
        self->shape_of_rule[index] = nw_interner_add (&self->shapes, key, 3) + 1;
      if (nw_memo_look_up (&self->memo, self->shape_of_rule[index], outside, side, &outsides[side]))
        continue;

      if (!is_loaded)
        {
          nw_summaries_load_rule (summaries, rule, key[NW_LEFT], key[NW_RIGHT]);
          nw_port_graph_add (&summaries->graph, nw_summaries_get_edges (summaries, outside), NULL);
          is_loaded = TRUE;
        }

      outsides[side] = summarise_outside (summaries, key[side],
                                          summaries->ports.maps[rule->wiring].to_rule[side]);
      nw_memo_store (&self->memo, self->shape_of_rule[index], outside, side, outsides[side]);
    }
}

static guint
label_view (NwSummaries *self, guint view, guint outside)
{
  if (!nw_decision_matters (self->decision, view))
    return self->decision->outcomes[view][FALSE];

  nw_summaries_load_event (self, view, TRUE);
  nw_port_graph_add (&self->graph, nw_summaries_get_edges (self, outside), NULL);
  nw_port_graph_reach (&self->graph, NW_PORT_START, NULL, self->reached);

  return self->decision->outcomes[view][nw_bits_has (self->reached, NW_PORT_ACCEPT)];
}

static void
expand (Downwards *self, guint item)
{
  const NwGrammar *grammar = self->grammar;
  NwDraft *draft = self->draft;
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  const guint head = nw_interner_get (&self->items, item).items[0];
  const guint outside = nw_interner_get (&self->items, item).items[1];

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
            nw_interner_add_pair (&self->items, rule.children[side], outsides[side]);
      nw_vector_append (&draft->rules, draft->arena, rule);
    }

  for (guint i = grammar->first_leaf[head];
       i < grammar->first_leaf[head + 1] && nw_budget_spend (budget, 1); i++)
    {
      NwLeaf leaf = grammar->leaves[i];

      leaf.head = item;
      leaf.view = label_view (self->summaries, leaf.view, outside);
      nw_vector_append (&draft->leaves, draft->arena, leaf);
    }
}

static void
go_down (NwSummaries *summaries, const NwGrammar *grammar, NwDraft *draft)
{
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Downwards self = {
    .summaries = summaries,
    .grammar = grammar,
    .draft = draft,
    .shape_of_rule = nw_arena_new0 (arena, guint, grammar->n_rules),
  };

  nw_interner_init (&self.items, arena, 2);
  nw_interner_init (&self.shapes, arena, 3);
  nw_memo_init (&self.memo, arena);
  nw_summaries_begin (summaries, 0);
  self.nothing = nw_summaries_finish (summaries);

  for (guint i = 0; i < grammar->n_starts; i++)
    nw_vector_append (&draft->starts, draft->arena,
                      nw_interner_add_pair (&self.items, grammar->starts[i], self.nothing));

  for (guint item = 0; item < self.items.count && nw_budget_spend (budget, 1); item++)
    {
      expand (&self, item);
      nw_budget_set_count (budget, self.items.count);
    }
}

NwGrammar *
nw_label_modality (const NwGrammar *grammar, NwViews *views, const NwDecision *decision,
                   guint64 max_length, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwGrammar) summarised = NULL;
  Upwards upwards = { .automaton = { read_leaf, combine, accept_all } };
  NwDraft draft = { .arena = arena, .vocabulary = grammar->vocabulary };

  if (!nw_summaries_init (&upwards.summaries, grammar, views, decision, arena))
    return NULL;

  nw_budget_begin_phase (budget, "inside", _("Following paths inside fragments"));
  upwards.automaton.contexts = upwards.summaries.live.contexts;
  summarised =
      nw_grammar_intersect (grammar, &upwards.automaton, (NwScope){ max_length, FALSE }, budget);
  if (summarised == NULL)
    return NULL;

  nw_budget_begin_phase (budget, "outside", _("Following paths outside fragments"));
  go_down (&upwards.summaries, summarised, &draft);
  g_clear_pointer (&summarised, nw_grammar_unref);

  return nw_draft_finish (&draft);
}
