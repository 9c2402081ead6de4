#include "figure/run/nw-arc-levels.h"

/* Adds the arcs that end at the pop or collapse at @pop, innermost first. */
static void
add_arcs_into (GArray *arcs, const NwWord *word, const guint *columns, guint pop)
{
  NwPositions pushes = nw_word_get_partners (word, pop);
  guint below = NW_NONE;

  for (guint i = pushes.length; i > 0 && pushes.items[i - 1] < pop; i--)
    {
      NwArc arc = { pushes.items[i - 1], columns[pushes.items[i - 1]], columns[pop], 0, below };
      NwPositions pops = nw_word_get_partners (word, arc.push);

      if (pops.items[pops.length - 1] != pop || arc.left == arc.right ||
          (below != NW_NONE && columns[below] == arc.left))
        continue;

      g_array_append_val (arcs, arc);
      below = arc.push;
    }
}

static int
compare_by_right_end (gconstpointer a, gconstpointer b)
{
  const NwArc *first = a;
  const NwArc *second = b;

  if (first->right != second->right)
    return first->right < second->right ? -1 : 1;

  return (first->left < second->left) - (first->left > second->left);
}

static int
compare_by_level (gconstpointer a, gconstpointer b)
{
  const NwArc *first = a;
  const NwArc *second = b;

  return (first->level > second->level) - (first->level < second->level);
}

/* Takes the arcs by their right ends, so that those which an arc spans are the ones already placed
 * that start no further left. A Fenwick tree over the left ends, counted from the right, gives the
 * number of levels that those use. */
static guint
assign_levels (GArray *arcs, guint n_columns)
{
  g_autofree guint *heights = g_new0 (guint, n_columns + 1);
  g_autofree guint *free_from = g_new0 (guint, arcs->len + 1); /* a column for each level */
  guint n_levels = 0;

  for (guint i = 0; i < arcs->len; i++)
    {
      NwArc *arc = &g_array_index (arcs, NwArc, i);

      for (guint node = n_columns - arc->left; node > 0; node &= node - 1)
        arc->level = MAX (arc->level, heights[node]);
      while (free_from[arc->level] > arc->left)
        arc->level++;

      free_from[arc->level] = arc->right + 1;
      n_levels = MAX (n_levels, arc->level + 1);
      for (guint node = n_columns - arc->left; node <= n_columns; node += node & -node)
        heights[node] = MAX (heights[node], arc->level + 1);
    }

  return n_levels;
}

NwArcLevels *
nw_arc_levels_new (const NwWord *word, const guint *columns)
{
  guint length = nw_word_get_length (word);
  NwArcLevels *self = g_new0 (NwArcLevels, 1);

  self->arcs = g_array_new (FALSE, FALSE, sizeof (NwArc));
  self->level_of = g_new (guint, length);
  for (guint position = 0; position < length; position++)
    {
      self->level_of[position] = NW_NONE;
      add_arcs_into (self->arcs, word, columns, position);
    }

  /* GLib's sort is stable, so each level stays in order. */
  g_array_sort (self->arcs, compare_by_right_end);
  self->n_levels = assign_levels (self->arcs, length);
  g_array_sort (self->arcs, compare_by_level);

  self->level_starts = g_new0 (guint, self->n_levels + 1);
  for (guint i = 0; i < self->arcs->len; i++)
    {
      const NwArc *arc = &g_array_index (self->arcs, NwArc, i);

      self->level_of[arc->push] = arc->level;
      self->level_starts[arc->level + 1] = i + 1;
    }

  return self;
}

void
nw_arc_levels_free (NwArcLevels *self)
{
  g_array_unref (self->arcs);
  g_free (self->level_starts);
  g_free (self->level_of);
  g_free (self);
}

const NwArc *
nw_arc_levels_find (const NwArcLevels *self, guint level, guint first, guint last, guint *n_arcs)
{
  const NwArc *arcs = (const NwArc *) (gconstpointer) self->arcs->data;
  guint low = self->level_starts[level];
  guint high = self->level_starts[level + 1];

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (arcs[middle].right < first)
        low = middle + 1;
      else
        high = middle;
    }

  while (high < self->level_starts[level + 1] && arcs[high].left <= last)
    high++;
  *n_arcs = high - low;

  return arcs + low;
}
