/* A flood over the ports of all nonterminals, which ignores that a path must come back through the
 * rule by which it went. Forwards from the start, it finds the entries; backwards from acceptance,
 * the exits. */

#include "checker/lcpdl/nw-live-ports.h"

#include "checker/tables/nw-ring.h"

typedef enum
{
  INWARDS,
  OUTWARDS,
} Direction;

typedef struct
{
  const NwGrammar *grammar;
  const NwPorts *ports;
  NwPortAutomaton *automaton;
  const NwDecision *decision;
  NwBudget *budget;
  gboolean is_backwards;

  /* A place is twice a nonterminal plus a direction. Each has a set of ports here. */
  guint n_words;
  NwBits *flooded;
  NwBits *fresh;
  NwRing changed;
} Flood;

static inline void
flood_port (Flood *self, guint nonterminal, Direction direction, guint port)
{
  const guint place = 2 * nonterminal + direction;
  const gsize offset = (gsize) place * self->n_words;

  if (port == NW_NO_PORT || nw_bits_has (self->flooded + offset, port))
    return;

  nw_bits_add (self->flooded + offset, port);
  nw_bits_add (self->fresh + offset, port);
  nw_ring_push (&self->changed, place);
}

static void
flood_through_leaves (Flood *self, guint nonterminal)
{
  const NwGrammar *grammar = self->grammar;
  const NwBits *entered = self->flooded + (gsize) (2 * nonterminal + INWARDS) * self->n_words;

  for (guint i = grammar->first_leaf[nonterminal]; i < grammar->first_leaf[nonterminal + 1]; i++)
    {
      const guint view = grammar->leaves[i].view;
      const NwTuple edges = nw_port_automaton_get_edges (
          self->automaton, view, nw_decision_matters (self->decision, view));

      if (!nw_budget_spend (self->budget, 1 + edges.length / 4))
        return;

      for (guint j = 0; j < edges.length; j++)
        {
          const guint ends[] = { nw_edge_get_from (edges.items[j]),
                                 nw_edge_get_to (edges.items[j]) };

          if (nw_bits_has (entered, ends[self->is_backwards]) &&
              ends[!self->is_backwards] >= NW_FIRST_WIRE_PORT)
            flood_port (self, nonterminal, OUTWARDS, ends[!self->is_backwards]);
        }
    }
}

static void
flood_inwards (Flood *self, guint nonterminal, const guint *ports, guint n_ports)
{
  const NwGrammar *grammar = self->grammar;

  flood_through_leaves (self, nonterminal);

  for (guint i = grammar->first_rule[nonterminal];
       i < grammar->first_rule[nonterminal + 1] && nw_budget_spend (self->budget, 1 + n_ports / 4);
       i++)
    {
      const NwRule *rule = &grammar->rules[i];
      const NwPortMap *map = &self->ports->maps[rule->wiring];

      for (guint j = 0; j < n_ports; j++)
        for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
          flood_port (self, rule->children[side], INWARDS, map->to_child[side][ports[j]]);
    }
}

static void
flood_outwards (Flood *self, guint nonterminal, const guint *ports, guint n_ports)
{
  const NwTuple uses = nw_index_get (&self->grammar->uses, nonterminal);

  for (guint i = 0; i < uses.length && nw_budget_spend (self->budget, 1 + n_ports / 4); i++)
    {
      const NwRule *rule = &self->grammar->rules[uses.items[i] / 2];
      const NwPortMap *map = &self->ports->maps[rule->wiring];
      const NwSide side = uses.items[i] % 2;

      for (guint j = 0; j < n_ports; j++)
        {
          const guint port = map->to_rule[side][ports[j]];

          flood_port (self, rule->children[1 - side], INWARDS, map->to_child[1 - side][port]);
          if (port < map->n_head_ports)
            flood_port (self, rule->head, OUTWARDS, port);
        }
    }
}

/* Gives the flooded ports of each place, in @arena. */
static const NwBits *
flood (Flood self, NwArena *arena)
{
  g_autoptr (NwArena) scratch = nw_arena_new (self.budget);
  const guint n_places = 2 * self.grammar->n_nonterminals;
  guint *ports = nw_arena_new0 (scratch, guint, self.ports->most_ports);
  guint place;

  self.flooded = nw_arena_new0 (arena, NwBits, (gsize) n_places * self.n_words);
  self.fresh = nw_arena_new0 (scratch, NwBits, (gsize) n_places * self.n_words);
  self.changed = nw_ring_new (scratch, n_places);

  for (guint i = 0; i < self.grammar->n_nonterminals && nw_budget_spend (self.budget, i % 2); i++)
    {
      nw_bits_add (self.flooded + (gsize) (2 * i + INWARDS) * self.n_words,
                   self.is_backwards ? NW_PORT_ACCEPT : NW_PORT_START);
      flood_through_leaves (&self, i);
    }

  while (nw_budget_spend (self.budget, 1) && nw_ring_pop (&self.changed, &place))
    {
      NwBits *fresh = self.fresh + (gsize) place * self.n_words;
      guint n_ports = 0;

      for (guint word = 0; word < self.n_words; word++)
        while (fresh[word] != 0)
          ports[n_ports++] = nw_bits_take_lowest (&fresh[word], word);

      if (place % 2 == INWARDS)
        flood_inwards (&self, place / 2, ports, n_ports);
      else
        flood_outwards (&self, place / 2, ports, n_ports);
    }

  return self.flooded;
}

gboolean
nw_live_ports_find (NwLivePorts *self, const NwGrammar *grammar, const NwPorts *ports,
                    NwPortAutomaton *automaton, const NwDecision *decision, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  const guint n_words = nw_bits_count_words (ports->most_ports);
  const gsize set_size = n_words * sizeof (NwBits);
  Flood model = { grammar, ports, automaton, decision, budget, .n_words = n_words };
  guint8 *pair = nw_arena_alloc0 (scratch, 2 * set_size);
  const NwBits *entries = flood (model, scratch);
  const NwBits *exits;
  NwInterner pairs;

  model.is_backwards = TRUE;
  exits = flood (model, scratch);

  *self = (NwLivePorts){ n_words, nw_arena_new0 (arena, guint, grammar->n_nonterminals) };
  nw_interner_init (&pairs, scratch, 2 * set_size / sizeof (guint));

  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (budget, n_words); i++)
    {
      const guint count = pairs.count;

      memcpy (pair, entries + (gsize) (2 * i + INWARDS) * n_words, set_size);
      memcpy (pair + set_size, exits + (gsize) (2 * i + INWARDS) * n_words, set_size);
      self->contexts[i] = nw_interner_add (&pairs, (const guint *) pair, pairs.width);
      if (self->contexts[i] < count)
        continue;

      nw_vector_reserve (&self->sets, arena, 2 * (gsize) n_words);
      memcpy (self->sets.items + self->sets.length, pair, 2 * set_size);
      self->sets.length += 2 * n_words;
    }

  return !nw_budget_is_exhausted (budget);
}
