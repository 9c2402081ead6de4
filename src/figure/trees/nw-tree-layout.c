/* "Along" is the direction from the root to the leaves, and "across" the other. */

#include "figure/trees/nw-tree-layout.h"

/* After a node that branches or is folded, for its expander and its slanting edges. */
#define FORK_GAP 26.0

/* What a subtree takes up across one level, measured from its top's middle. */
typedef struct
{
  double low;
  double high;
} Extent;

typedef struct
{
  const NwTreeModel *model;
  NwTreePlace *places;
  GArray **outlines; /* for each place: an Extent a level, the deepest first */
  double *across;    /* for each place: from its parent's middle, and at last from the top's */
} Placer;

gboolean
nw_tree_place_is_branch (const NwTreeModel *model, const NwTreePlace *places, guint index)
{
  return model->class->is_sideways &&
         model->nested_tree->nodes[places[index].node].event.operation == NW_OP_POP2;
}

static double
get_breadth (const Placer *self, guint index)
{
  const NwBox frame = self->places[index].frame;

  return self->model->class->is_sideways ? nw_box_height (frame) : nw_box_width (frame);
}

static Extent *
get_extent (const GArray *outline, guint level)
{
  return &g_array_index (outline, Extent, outline->len - 1 - level);
}

static void
shift_outline (GArray *outline, double distance)
{
  for (guint level = 0; distance != 0 && level < outline->len; level++)
    {
      get_extent (outline, level)->low += distance;
      get_extent (outline, level)->high += distance;
    }
}

static double
find_least_distance (const GArray *first, const GArray *second, double gap)
{
  double distance = 0;

  for (guint level = 0; level < MIN (first->len, second->len); level++)
    distance =
        fmax (distance, get_extent (first, level)->high + gap - get_extent (second, level)->low);

  return distance;
}

/* Takes both outlines. */
static GArray *
merge_outlines (GArray *first, GArray *second)
{
  GArray *longer = first->len >= second->len ? first : second;
  g_autoptr (GArray) shorter = longer == first ? second : first;

  for (guint level = 0; level < shorter->len; level++)
    *get_extent (longer, level) =
        (Extent){ get_extent (first, level)->low, get_extent (second, level)->high };

  return longer;
}

/* Places the children of @index across, and gives the outline of them all. */
static GArray *
place_children (const Placer *self, guint index)
{
  const NwTreePlace *place = &self->places[index];
  const gboolean is_sideways = self->model->class->is_sideways;
  const double gap = self->model->class->sibling_gap;
  const guint first = place->first_child;
  double distance;

  if (place->n_children == 0)
    return g_array_new (FALSE, FALSE, sizeof (Extent));

  if (place->n_children == 1)
    {
      if (nw_tree_place_is_branch (self->model, self->places, first))
        self->across[first] = get_breadth (self, index) + gap;
      shift_outline (self->outlines[first], self->across[first]);
      return self->outlines[first];
    }

  distance = find_least_distance (self->outlines[first], self->outlines[first + 1], gap);
  self->across[first] = is_sideways ? 0 : -round (distance / 2);
  self->across[first + 1] = self->across[first] + ceil (distance);
  shift_outline (self->outlines[first], self->across[first]);
  shift_outline (self->outlines[first + 1], self->across[first + 1]);

  return merge_outlines (self->outlines[first], self->outlines[first + 1]);
}

static void
place_across (const Placer *self, guint n_places)
{
  for (guint index = n_places; index-- > 0;)
    {
      const NwTreePlace *place = &self->places[index];
      Extent own = { -get_breadth (self, index) / 2, get_breadth (self, index) / 2 };

      self->outlines[index] = place_children (self, index);

      /* The edge to a branch runs down from its parent. */
      if (self->model->class->is_sideways && place->n_children > 0)
        own.high += self->across[place->first_child + place->n_children - 1];
      g_array_append_val (self->outlines[index], own);
    }

  g_array_unref (self->outlines[0]);
  for (guint index = 1; index < n_places; index++)
    self->across[index] += self->across[self->places[index].parent];
}

/* Places the level from @first to before @end at @along, and gives where the next begins. */
static double
place_level (const Placer *self, guint first, guint end, double along)
{
  const NwTreeModelClass *class = self->model->class;
  double gap = class->level_gap;
  double length = 0;

  for (guint index = first; index < end; index++)
    {
      const NwTreePlace *place = &self->places[index];

      length = fmax (length, class->is_sideways ? nw_box_width (place->frame)
                                                : nw_box_height (place->frame));
      if (place->is_folded || (place->n_children > 1 && !class->is_sideways))
        gap = fmax (gap, FORK_GAP);
    }

  for (guint index = first; index < end; index++)
    {
      NwTreePlace *place = &self->places[index];
      const NwPoint middle = nw_box_centre (place->frame);

      place->offset =
          class->is_sideways
              ? NW_POINT (along + length / 2 - middle.x, self->across[index] - middle.y)
              : NW_POINT (self->across[index] - middle.x, along + length - place->frame.bottom);
      place->frame = nw_box_move (place->frame, place->offset);
    }

  return along + length + gap;
}

void
nw_tree_place_nodes (const NwTreeModel *model, NwTreePlace *places, guint n_places)
{
  g_autofree GArray **outlines = g_new0 (GArray *, n_places);
  g_autofree double *across = g_new0 (double, n_places);
  const Placer placer = { model, places, outlines, across };
  double along = 0;

  place_across (&placer, n_places);

  for (guint first = 0, end = 0; first < n_places; first = end)
    {
      while (end < n_places && places[end].depth == places[first].depth)
        end++;
      along = place_level (&placer, first, end, along);
    }
}
