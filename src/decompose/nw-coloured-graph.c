#include "decompose/nw-coloured-graph.h"

#include <glib/gi18n.h>

/* All operands share one graph. Their coloured vertices lie on one stack, the top operand's last.
 */
typedef struct
{
  NwColouredGraph *graph;
  GArray *coloured; /* indices of vertices */
  GArray *bases;    /* for each operand, where its part of that stack begins */
  guint *claims;    /* by colour: the last union whose operands had it, plus one */
} Machine;

static guint
get_base (const Machine *self)
{
  return g_array_index (self->bases, guint, self->bases->len - 1);
}

static NwVertex *
get_coloured (const Machine *self, guint index)
{
  return &g_array_index (self->graph->vertices, NwVertex,
                         g_array_index (self->coloured, guint, index));
}

/* Where on the stack the top operand's vertex of @colour is, or NW_NONE. */
static guint
find_colour (const Machine *self, guint colour)
{
  for (guint index = get_base (self); index < self->coloured->len; index++)
    if (get_coloured (self, index)->colour == colour)
      return index;

  return NW_NONE;
}

static gboolean
unite (Machine *self, guint subterm)
{
  g_array_set_size (self->bases, self->bases->len - 1);

  for (guint index = get_base (self); index < self->coloured->len; index++)
    {
      guint *claim = &self->claims[get_coloured (self, index)->colour];

      if (*claim == subterm + 1)
        return FALSE;
      *claim = subterm + 1;
    }

  return TRUE;
}

static void
apply_unary (Machine *self, const NwSttOperation *operation)
{
  const guint i = find_colour (self, operation->i);
  const guint j = find_colour (self, operation->j);

  if (operation->kind == NW_STT_ADD && i != NW_NONE && j != NW_NONE)
    {
      const NwGraphEdge edge = { get_coloured (self, i)->position, get_coloured (self, j)->position,
                                 operation->edge };

      g_array_append_val (self->graph->edges, edge);
    }

  if (operation->kind == NW_STT_FORGET && i != NW_NONE)
    {
      get_coloured (self, i)->colour = 0;
      g_array_remove_index_fast (self->coloured, i);
    }

  if (operation->kind == NW_STT_RENAME && i != NW_NONE)
    get_coloured (self, i)->colour = operation->j;
  if (operation->kind == NW_STT_RENAME && j != NW_NONE)
    get_coloured (self, j)->colour = operation->i;
}

static void
add_vertex (Machine *self, const NwSttOperation *operation)
{
  g_array_append_val (self->bases, self->coloured->len);
  g_array_append_val (self->coloured, self->graph->vertices->len);
  g_array_append_vals (self->graph->vertices, &(NwVertex){ operation->position, operation->i }, 1);
}

static int
compare_vertices (gconstpointer a, gconstpointer b)
{
  const NwVertex *left = a;
  const NwVertex *right = b;

  return (left->position > right->position) - (left->position < right->position);
}

NwColouredGraph *
nw_stt_evaluate (const NwStt *term, guint subterm, GError **error)
{
  g_autoptr (NwColouredGraph) graph = g_new (NwColouredGraph, 1);
  g_autoptr (GArray) coloured = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) bases = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *claims = g_new0 (guint, (gsize) term->n_colours + 1);
  Machine machine = { graph, coloured, bases, claims };

  graph->vertices = g_array_new (FALSE, FALSE, sizeof (NwVertex));
  graph->edges = g_array_new (FALSE, FALSE, sizeof (NwGraphEdge));

  for (guint index = term->operations[subterm].first; index <= subterm; index++)
    {
      const NwSttOperation *operation = &term->operations[index];

      if (operation->kind == NW_STT_VERTEX)
        add_vertex (&machine, operation);
      else if (operation->kind != NW_STT_UNION)
        apply_unary (&machine, operation);
      else if (!unite (&machine, index))
        {
          g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                       _ ("both sides of the union at operation %u use the same colour"), index);
          return NULL;
        }
    }

  g_array_sort (graph->vertices, compare_vertices);

  return g_steal_pointer (&graph);
}

void
nw_coloured_graph_free (NwColouredGraph *self)
{
  g_array_unref (self->vertices);
  g_array_unref (self->edges);
  g_free (self);
}

guint
nw_coloured_graph_find_vertex (const NwColouredGraph *self, guint position)
{
  guint index;

  if (!g_array_binary_search (self->vertices, &(NwVertex){ position }, compare_vertices, &index))
    return NW_NONE;

  return index;
}

GArray *
nw_coloured_graph_list_factors (const NwColouredGraph *self)
{
  GArray *factors = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  g_autofree gboolean *is_joined = g_new0 (gboolean, self->vertices->len);

  for (guint i = 0; i < self->edges->len; i++)
    {
      const NwGraphEdge *edge = &g_array_index (self->edges, NwGraphEdge, i);

      if (edge->kind == NW_STEP_NEXT && edge->target == edge->source + 1)
        is_joined[nw_coloured_graph_find_vertex (self, edge->target)] = TRUE;
    }

  for (guint i = 0; i < self->vertices->len; i++)
    {
      const guint position = g_array_index (self->vertices, NwVertex, i).position;

      if (is_joined[i])
        g_array_index (factors, NwFactor, factors->len - 1).last = position;
      else
        g_array_append_vals (factors, &(NwFactor){ position, position }, 1);
    }

  return factors;
}
