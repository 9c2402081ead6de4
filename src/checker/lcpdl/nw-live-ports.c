/* A flood over the ports of all nonterminals, which ignores that a path must come back through the
 * rule by which it went. Forwards from the start it finds the entries, and backwards from
 * acceptance the exits. Rules treat both alike, so the two travel together. */

#include "checker/lcpdl/nw-live-ports.h"

#include "checker/tables/nw-sweep.h"

typedef enum
{
  FORWARDS,
  BACKWARDS,
} Current;

typedef enum
{
  INWARDS,
  OUTWARDS,
} Direction;

/* A port that a current has reached. */
typedef struct
{
  Current current;
  guint port;
} Drop;

typedef struct
{
  const NwGrammar *grammar;
  const NwPorts *ports;
  NwPortAutomaton *automaton;
  const NwDecision *decision;
  NwBudget *budget;

  /* A place is a nonterminal with a direction. It has four sets of ports, side by side for
   * the cache's sake: what each current has reached, and what of that is still to be passed on. */
  guint n_words;
  NwBits *sets;
  NwSweep changed;

  Drop *drops; /* being passed on */
  guint n_drops;
} Flood;

static inline guint
get_place (guint nonterminal, Direction direction)
{
  return 2 * nonterminal + direction;
}

static inline NwBits *
get_reached (const Flood *self, guint place, Current current)
{
  return self->sets + ((gsize) place * 4 + current) * self->n_words;
}

static inline NwBits *
get_fresh (const Flood *self, guint place, Current current)
{
  return get_reached (self, place, current) + 2 * (gsize) self->n_words;
}

static inline void
reach (Flood *self, guint nonterminal, Direction direction, Current current, guint port)
{
  const guint place = get_place (nonterminal, direction);

  if (port == NW_NO_PORT || nw_bits_has (get_reached (self, place, current), port))
    return;

  nw_bits_add (get_reached (self, place, current), port);
  nw_bits_add (get_fresh (self, place, current), port);
  nw_sweep_push (&self->changed, place);
}

static void
flood_through_leaves (Flood *self, guint nonterminal)
{
  const NwGrammar *grammar = self->grammar;

  for (guint i = grammar->first_leaf[nonterminal]; i < grammar->first_leaf[nonterminal + 1]; i++)
    {
      const guint valuation = grammar->leaves[i].valuation;
      const NwTuple edges = nw_port_automaton_get_edges (
          self->automaton, valuation, nw_decision_matters (self->decision, valuation));

      if (!nw_budget_spend (self->budget, 1 + edges.length / 2))
        return;

      for (guint j = 0; j < edges.length; j++)
        for (Current current = FORWARDS; current <= BACKWARDS; current++)
          {
            const guint from = nw_port_edge_get_from (edges.items[j]);
            const guint to = nw_port_edge_get_to (edges.items[j]);
            const guint upstream = current == FORWARDS ? from : to;
            const guint downstream = current == FORWARDS ? to : from;

            if (downstream >= NW_FIRST_WIRE_PORT &&
                nw_bits_has (get_reached (self, get_place (nonterminal, INWARDS), current),
                             upstream))
              reach (self, nonterminal, OUTWARDS, current, downstream);
          }
    }
}

static void
flood_inwards (Flood *self, guint nonterminal)
{
  const NwGrammar *grammar = self->grammar;

  flood_through_leaves (self, nonterminal);

  for (guint i = grammar->first_rule[nonterminal];
       i < grammar->first_rule[nonterminal + 1] &&
       nw_budget_spend (self->budget, 1 + self->n_drops / 4);
       i++)
    {
      const NwRule *rule = &grammar->rules[i];
      const NwPortMap *map = &self->ports->maps[rule->wiring];

      for (const Drop *drop = self->drops; drop < self->drops + self->n_drops; drop++)
        for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
          reach (self, rule->children[side], INWARDS, drop->current,
                 map->to_child[side][drop->port]);
    }
}

static void
flood_outwards (Flood *self, guint nonterminal)
{
  const NwTuple uses = nw_index_get (&self->grammar->uses, nonterminal);

  for (guint i = 0; i < uses.length && nw_budget_spend (self->budget, 1 + self->n_drops / 4); i++)
    {
      const NwRule *rule = &self->grammar->rules[nw_use_get_rule (uses.items[i])];
      const NwPortMap *map = &self->ports->maps[rule->wiring];
      const NwSide side = nw_use_get_side (uses.items[i]);

      for (const Drop *drop = self->drops; drop < self->drops + self->n_drops; drop++)
        {
          const guint port = map->to_rule[side][drop->port];

          reach (self, rule->children[nw_side_get_other (side)], INWARDS, drop->current,
                 map->to_child[nw_side_get_other (side)][port]);
          if (port < map->n_head_ports)
            reach (self, rule->head, OUTWARDS, drop->current, port);
        }
    }
}

static void
take_drops (Flood *self, guint place)
{
  self->n_drops = 0;

  for (Current current = FORWARDS; current <= BACKWARDS; current++)
    for (guint word = 0; word < self->n_words; word++)
      for (NwBits *fresh = get_fresh (self, place, current) + word; *fresh != 0;)
        self->drops[self->n_drops++] = (Drop){ current, nw_bits_take_lowest (fresh, word) };
}

static void
flood (Flood *self)
{
  guint place;

  for (guint i = 0; i < self->grammar->n_nonterminals && nw_budget_spend (self->budget, 1); i++)
    {
      nw_bits_add (get_reached (self, get_place (i, INWARDS), FORWARDS), NW_PORT_START);
      nw_bits_add (get_reached (self, get_place (i, INWARDS), BACKWARDS), NW_PORT_ACCEPT);
      flood_through_leaves (self, i);
    }

  while (nw_budget_spend (self->budget, 1) && nw_sweep_pop (&self->changed, &place))
    {
      const guint nonterminal = place / 2;

      take_drops (self, place);
      if (place == get_place (nonterminal, INWARDS))
        flood_inwards (self, nonterminal);
      else
        flood_outwards (self, nonterminal);
    }
}

gboolean
nw_live_ports_find (NwLivePorts *self, const NwGrammar *grammar, const NwPorts *ports,
                    NwPortAutomaton *automaton, const NwDecision *decision, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  const guint n_words = nw_bits_count_words (ports->most_ports);
  const guint n_places = 2 * grammar->n_nonterminals;
  const gsize pair_size = 2 * sizeof (NwBits) * n_words;
  guint *name = nw_arena_alloc0 (scratch, pair_size);
  Flood state = {
    .grammar = grammar,
    .ports = ports,
    .automaton = automaton,
    .decision = decision,
    .budget = budget,
    .n_words = n_words,
    .sets = nw_arena_new0 (scratch, NwBits, (gsize) n_places * 4 * n_words),
    .changed = nw_sweep_new (scratch, n_places),
    .drops = nw_arena_new0 (scratch, Drop, 2 * ports->most_ports),
  };
  NwInterner names;

  *self = (NwLivePorts){ n_words, nw_arena_new0 (arena, guint, grammar->n_nonterminals) };
  nw_interner_init (&names, scratch, pair_size / sizeof (guint));
  flood (&state);

  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (budget, n_words); i++)
    {
      const guint count = names.count;

      memcpy (name, get_reached (&state, get_place (i, INWARDS), FORWARDS), pair_size);
      self->contexts[i] = nw_interner_add (&names, name, names.width);
      if (self->contexts[i] < count)
        continue;

      nw_vector_reserve (&self->sets, arena, 2 * (gsize) n_words);
      memcpy (self->sets.items + self->sets.length, name, pair_size);
      self->sets.length += 2 * n_words;
    }

  return !nw_budget_is_exhausted (budget);
}
