#include "checker/lcpdl/nw-port-graph.h"

gboolean
nw_port_graph_init (NwPortGraph *self, guint n_ports, NwArena *arena)
{
  self->budget = nw_arena_get_budget (arena);
  self->n_words = nw_bits_count_words (n_ports);
  self->rows = nw_arena_new0 (arena, NwBits, (gsize) n_ports * self->n_words);
  self->sources = nw_arena_new0 (arena, NwBits, self->n_words);
  self->pending = nw_arena_new0 (arena, NwBits, self->n_words);

  return !nw_budget_is_exhausted (self->budget);
}

void
nw_port_graph_clear (NwPortGraph *self)
{
  const gsize n_words = self->n_words;

  for (guint word = 0; word < n_words; word++)
    while (self->sources[word] != 0)
      {
        NwBits *row = self->rows + nw_bits_take_lowest (&self->sources[word], word) * n_words;

        row[0] = 0; /* most rows are one word, for which a call of memset() is dear */
        for (gsize i = 1; i < n_words; i++)
          row[i] = 0;
      }
}

void
nw_port_graph_add (NwPortGraph *self, NwTuple edges, const guint16 *map)
{
  const gsize n_words = self->n_words;

  for (guint i = 0; i < edges.length; i++)
    {
      const guint from = nw_port_edge_get_from (edges.items[i]);
      const guint to = nw_port_edge_get_to (edges.items[i]);
      const guint source = map != NULL ? map[from] : from;

      nw_bits_add (self->rows + source * n_words, map != NULL ? map[to] : to);
      nw_bits_add (self->sources, source);
    }

  nw_budget_spend (self->budget, 1 + edges.length / 2);
}

static NwBits
reach_in_one_word (const NwPortGraph *self, guint port, NwBits avoided)
{
  const NwBits sources = self->sources[0];
  NwBits reached = self->rows[port] & ~avoided;
  NwBits pending = reached & sources;

  while (pending != 0)
    {
      const NwBits fresh = self->rows[nw_bits_take_lowest (&pending, 0)] & ~(reached | avoided);

      reached |= fresh;
      pending |= fresh & sources;
    }

  return reached;
}

void
nw_port_graph_reach (NwPortGraph *self, guint port, const NwBits *avoided, NwBits *reached)
{
  const guint n_words = self->n_words;
  guint n_visited = 0;

  if (n_words == 1)
    {
      reached[0] = reach_in_one_word (self, port, avoided != NULL ? avoided[0] : 0);
      return;
    }

  for (guint word = 0; word < n_words; word++)
    reached[word] = 0;

  for (guint lowest = 0; lowest < n_words; n_visited++)
    {
      const NwBits *row = nw_port_graph_get_row (self, port);

      for (guint word = 0; word < n_words; word++)
        {
          const NwBits fresh = row[word] & ~(reached[word] | (avoided != NULL ? avoided[word] : 0));

          reached[word] |= fresh;
          self->pending[word] |= fresh & self->sources[word];
        }

      for (lowest = 0; lowest < n_words && self->pending[lowest] == 0;)
        lowest++;
      if (lowest < n_words)
        port = nw_bits_take_lowest (&self->pending[lowest], lowest);
    }

  nw_budget_spend (self->budget, n_visited * n_words / 8);
}

static gboolean
leads_into (const NwPortGraph *self, guint port, const NwBits *targets)
{
  const NwBits *row = nw_port_graph_get_row (self, port);

  for (guint word = 0; word < self->n_words; word++)
    if ((row[word] & targets[word]) != 0)
      return TRUE;

  return FALSE;
}

void
nw_port_graph_find_sources (NwPortGraph *self, guint target, NwBits *sources)
{
  gboolean has_grown = TRUE;

  for (guint word = 0; word < self->n_words; word++)
    sources[word] = 0;
  nw_bits_add (sources, target);

  while (has_grown && nw_budget_spend (self->budget, self->n_words * self->n_words))
    {
      has_grown = FALSE;
      for (guint word = 0; word < self->n_words; word++)
        for (NwBits others = self->sources[word] & ~sources[word]; others != 0;)
          {
            const guint port = nw_bits_take_lowest (&others, word);

            if (leads_into (self, port, sources))
              {
                nw_bits_add (sources, port);
                has_grown = TRUE;
              }
          }
    }
}
