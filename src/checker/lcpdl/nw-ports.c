#include "checker/lcpdl/nw-ports.h"

#include <glib/gi18n.h>

/* A matrix over this many ports takes 32 MiB. */
#define MAX_PORTS 16384
G_STATIC_ASSERT (MAX_PORTS < NW_NO_PORT);

guint
nw_ports_get_first (const NwPorts *self, guint wire)
{
  const guint n_successor = self->n_moves[NW_MOVE_SUCCESSOR];
  const guint a_factor = 2 * n_successor + self->n_moves[NW_MOVE_NEST2];

  if (wire == NW_WIRE_NEST1)
    return NW_FIRST_WIRE_PORT;

  return NW_FIRST_WIRE_PORT + self->n_moves[NW_MOVE_NEST1] + nw_wire_get_factor (wire) * a_factor +
         nw_wire_get_role (wire) * n_successor;
}

static guint
count_rule_ports (const NwPorts *self, guint n_head_factors)
{
  return nw_ports_get_first (self, nw_count_wires (n_head_factors + 1)) +
         self->n_moves[NW_MOVE_NEST1];
}

static void
map_child (const NwPorts *self, const NwWiring *wiring, NwSide side, NwPortMap *map)
{
  guint16 *to_rule = map->to_rule[side];
  guint16 *to_child = map->to_child[side];

  memset (to_child, 0xff, self->most_ports * sizeof (guint16));
  to_rule[NW_PORT_START] = NW_PORT_START;
  to_rule[NW_PORT_ACCEPT] = NW_PORT_ACCEPT;

  for (guint wire = 0; wire < nw_count_wires (wiring->n_factors[side]); wire++)
    {
      const guint first = nw_ports_get_first (self, wire);
      const guint count = nw_ports_get_first (self, wire + 1) - first;
      const guint first_in_rule =
          nw_ports_get_first (self, nw_wiring_map_wire (wiring, side, wire));

      g_assert (first_in_rule + count <= self->most_ports);

      for (guint i = 0; i < count; i++)
        {
          to_rule[first + i] = (guint16) (first_in_rule + i);
          to_child[first_in_rule + i] = (guint16) (first + i);
        }
    }
}

gboolean
nw_ports_init (NwPorts *self, const NwGrammar *grammar, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  const guint n_wirings = grammar->alphabet->wirings->len;
  guint most_factors = 1;

  for (guint i = 0; i < n_wirings; i++)
    most_factors = MAX (most_factors, nw_wiring_count_factors (nw_grammar_get_wiring (grammar, i)));

  self->most_ports = count_rule_ports (self, most_factors);
  if (self->most_ports > MAX_PORTS)
    nw_budget_fail (budget, NW_CHECK_ERROR_TOO_LARGE,
                    _ ("a path of the formula has too many steps for this bound"));
  self->maps = nw_arena_new0 (arena, NwPortMap, n_wirings);

  for (guint i = 0; i < n_wirings && nw_budget_spend (budget, self->most_ports / 4); i++)
    {
      const NwWiring *wiring = nw_grammar_get_wiring (grammar, i);
      guint16 *tables = nw_arena_new0 (arena, guint16, 4 * (gsize) self->most_ports);
      NwPortMap *map = &self->maps[i];

      if (tables == NULL)
        break;

      map->n_head_ports =
          nw_ports_get_first (self, nw_count_wires (nw_wiring_count_factors (wiring)));
      for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
        {
          map->to_rule[side] = tables + (gsize) self->most_ports * side;
          map->to_child[side] = tables + (gsize) self->most_ports * (2 + side);
          map_child (self, wiring, side, map);
        }
    }

  return !nw_budget_is_exhausted (budget);
}
