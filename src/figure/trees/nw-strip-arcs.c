#include "figure/trees/nw-strip-arcs.h"

#include "figure/trees/nw-strip-columns.h"
#include "logic/nw-position-set.h"

#define MAX_HEIGHT 240.0

/* A push, and the columns that its edges span. They share a level. */
typedef struct
{
  guint push;
  guint left;
  guint right;
  guint level;
} Comb;

/* Those of the pushes that are shown, and of the pops that are. */
static GArray *
list_combs (const NwStrip *strip, const GArray *columns)
{
  GArray *combs = g_array_new (FALSE, FALSE, sizeof (Comb));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < columns->len; i++)
    {
      const NwStripColumn *column = &g_array_index (columns, NwStripColumn, i);
      const NwPositions partners = nw_word_get_partners (strip->word, column->first);

      for (guint j = 0; column->first == column->last && j < MIN (partners.length, columns->len);
           j++)
        {
          const guint push = MIN (column->first, partners.items[j]);
          const NwPositions pops = nw_word_get_partners (strip->word, push);
          Comb comb = { push, nw_strip_find_column (columns, push), NW_NONE };

          /* A graph may lack the later pops. */
          for (guint k = pops.length; comb.right == NW_NONE && k-- > 0;)
            comb.right = nw_strip_find_column (columns, pops.items[k]);

          if (comb.left != NW_NONE && comb.right != NW_NONE &&
              g_hash_table_add (seen, GUINT_TO_POINTER (push)))
            g_array_append_val (combs, comb);
        }
    }

  return combs;
}

static int
compare_spans (gconstpointer a, gconstpointer b)
{
  const Comb *first = a;
  const Comb *second = b;

  if (first->right - first->left != second->right - second->left)
    return first->right - first->left < second->right - second->left ? -1 : 1;

  return (first->push < second->push) - (first->push > second->push);
}

/* Puts each comb above the shorter ones that it meets, and gives the number of levels. */
static guint
assign_levels (GArray *combs, guint n_columns)
{
  g_autofree guint *heights = g_new0 (guint, n_columns);
  guint n_levels = 0;

  g_array_sort (combs, compare_spans);

  for (guint i = 0; i < combs->len; i++)
    {
      Comb *comb = &g_array_index (combs, Comb, i);

      for (guint column = comb->left; column <= comb->right; column++)
        comb->level = MAX (comb->level, heights[column]);
      for (guint column = comb->left; column <= comb->right; column++)
        heights[column] = comb->level + 1;
      n_levels = MAX (n_levels, comb->level + 1);
    }

  return n_levels;
}

/* The pops whose edges @graph has; all of them, as NULL, without a graph. */
static NwPositionSet *
find_joined_pops (const NwStrip *strip)
{
  NwPositionSet *pops;

  if (strip->graph == NULL)
    return NULL;

  pops = nw_position_set_new (nw_word_get_length (strip->word));
  for (guint i = 0; i < strip->graph->edges->len; i++)
    if (g_array_index (strip->graph->edges, NwGraphEdge, i).kind != NW_STEP_NEXT)
      nw_position_set_add (pops, g_array_index (strip->graph->edges, NwGraphEdge, i).target);

  return pops;
}

/* The last edge is the trunk, and the others come down from it. */
static void
draw_comb (const NwStrip *strip, const GArray *columns, const Comb *comb,
           const NwPositionSet *joined, double foot, double y, NwScene *scene)
{
  const NwPositions pops = nw_word_get_partners (strip->word, comb->push);
  const NwOperation operation = nw_word_get_event (strip->word, comb->push)->operation;
  const NwStyle style = nw_style_for_order (nw_operation_get_order (operation));
  const NwStripColumn *start = &g_array_index (columns, NwStripColumn, comb->left);
  const NwStripColumn *end = NULL;

  for (guint i = pops.length; i-- > 0 && pops.items[i] > start->last;)
    {
      const guint skipped = end == NULL ? 0 : 2;

      if ((end != NULL && pops.items[i] >= end->first) ||
          (joined != NULL && !nw_position_set_contains (joined, pops.items[i])))
        continue;

      end = &g_array_index (columns, NwStripColumn, nw_strip_find_column (columns, pops.items[i]));
      nw_scene_add_polyline (
          scene, NW_NO_TAG, &style,
          (NwPoint[]){ { start->x, foot }, { start->x, y }, { end->x, y }, { end->x, foot } } +
              skipped,
          4 - skipped, 3);
    }
}

void
nw_strip_draw_arcs (const NwStrip *strip, const GArray *columns, double clearance, double level_gap,
                    NwScene *scene)
{
  g_autoptr (GArray) combs = list_combs (strip, columns);
  g_autoptr (NwPositionSet) joined = find_joined_pops (strip);
  const guint n_levels = assign_levels (combs, columns->len);

  level_gap = fmin (level_gap, MAX_HEIGHT / (n_levels + 1));

  for (guint i = 0; i < combs->len; i++)
    {
      const Comb *comb = &g_array_index (combs, Comb, i);

      draw_comb (strip, columns, comb, joined, -clearance,
                 -clearance - 15 - comb->level * level_gap, scene);
    }
}
