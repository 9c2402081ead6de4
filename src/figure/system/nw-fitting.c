#include "figure/system/nw-fitting.h"

#include <string.h>

#include "figure/system/nw-placement.h"
#include "figure/system/nw-plain-placement.h"
#include "figure/system/nw-tidying.h"

#define MAX_SIZE_FOR_FITTING 300U
#define MAX_SIZE_FOR_TIDYING 60U

#define MAX_COLUMNS 8U
#define COLUMN_PITCH 190.0
#define ROW_PITCH 110.0

/* Labels are wide and flat, so a diagram that is turned needs less height than it had width. */
#define TURNED_WIDENING 1.5

/* For each arrangement. In a crowded diagram, only the first few sizes are then tried. */
#define MAX_EFFORT 2000000U

/* For each state and edge. The author's arrangement means something, and is not given up lightly.
 */
#define COST_OF_REARRANGING 2.5

/* The best places so far for one layout. */
typedef struct
{
  NwSystemLayout *layout;
  double width;
  GCancellable *cancellable;
  NwStateShape *best;
  double least_cost;
} Fitting;

static gsize
get_shapes_size (const NwSystemLayout *layout)
{
  return layout->system->n_states * sizeof (NwStateShape);
}

static void
try_places (Fitting *self)
{
  const double cost = nw_judge_places (self->layout, self->width);

  if (cost < self->least_cost)
    {
      self->least_cost = cost;
      memcpy (self->best, self->layout->states, get_shapes_size (self->layout));
    }
}

/* Tries the layout's centres at several heights, and at widths up to all that there is. */
static void
try_arrangement (Fitting *self)
{
  static const double shares[] = { 0.84, 1.35, 1, 0.68, 0.92, 0.76, 0.58, 0.45, 1.15, 1.7 };
  static const double heights[] = { 1, 1.3, 1.7, 0.75 };
  NwSystemLayout *layout = self->layout;
  g_autofree NwStateShape *start = g_memdup2 (layout->states, get_shapes_size (layout));
  NwBox span = NW_BOX_EMPTY;
  guint64 effort = 0;
  double widest;

  for (guint i = 0; i < layout->system->n_states; i++)
    span = nw_box_union (span, nw_box_around (start[i].centre, 1, 1));
  widest = fmin (1, (self->width - 4 * NW_STATE_RADIUS) / nw_box_width (span));

  for (guint y = 0; y < G_N_ELEMENTS (heights); y++)
    for (guint x = 0; x < G_N_ELEMENTS (shares) && effort < MAX_EFFORT &&
                      !g_cancellable_is_cancelled (self->cancellable);
         x++)
      {
        memcpy (layout->states, start, get_shapes_size (layout));
        nw_stretch_places (layout, NW_POINT (fmin (1, widest * shares[x]), heights[y]));
        nw_separate_states (layout);
        try_places (self);
        effort += layout->effort;
      }

  memcpy (layout->states, start, get_shapes_size (layout));
}

static int
compare_across (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const NwStateShape *states = user_data;
  const double first = states[*(const guint *) a].centre.x;
  const double second = states[*(const guint *) b].centre.x;

  return (first > second) - (first < second);
}

/* Rows run to the right and to the left in turn, so that neighbours stay neighbours. */
static void
try_rows (Fitting *self)
{
  NwSystemLayout *layout = self->layout;
  const guint n_states = layout->system->n_states;
  g_autofree guint *order = g_new0 (guint, n_states + 1);

  for (guint i = 0; i < n_states; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) n_states, sizeof (guint), compare_across, layout->states);

  for (guint n_columns = 2; n_columns < n_states && n_columns <= MAX_COLUMNS &&
                            n_columns * 4 * NW_STATE_RADIUS < self->width;
       n_columns++)
    {
      for (guint i = 0; i < n_states; i++)
        {
          const guint row = i / n_columns;
          const guint column = row % 2 == 0 ? i % n_columns : n_columns - 1 - i % n_columns;

          layout->states[order[i]].centre = NW_POINT (column * COLUMN_PITCH, row * ROW_PITCH);
        }
      try_arrangement (self);
    }
}

static void
turn_upright (NwSystemLayout *layout)
{
  for (guint i = 0; i < layout->system->n_states; i++)
    layout->states[i].centre = NW_POINT (layout->states[i].centre.y * TURNED_WIDENING,
                                         layout->states[i].centre.x / TURNED_WIDENING);
}

/* Leaves the best places in @layout, and gives their cost. */
static double
fit (NwSystemLayout *layout, double width, gboolean may_rearrange, GCancellable *cancellable)
{
  g_autofree NwStateShape *given = g_memdup2 (layout->states, get_shapes_size (layout));
  g_autofree NwStateShape *best = g_memdup2 (given, get_shapes_size (layout));
  Fitting fitting = { layout, width, cancellable, best, G_MAXDOUBLE };

  try_places (&fitting);
  try_arrangement (&fitting);
  if (may_rearrange)
    {
      turn_upright (layout);
      try_arrangement (&fitting);
      memcpy (layout->states, given, get_shapes_size (layout));
      try_rows (&fitting);
    }

  memcpy (layout->states, best, get_shapes_size (layout));
  if (may_rearrange && nw_system_layout_get_size (layout) <= MAX_SIZE_FOR_TIDYING)
    nw_tidy_places (layout, width, cancellable);

  return nw_judge_places (layout, width);
}

NwSystem *
nw_system_fit (const NwSystem *placed, double width, GCancellable *cancellable)
{
  g_autoptr (NwSystemLayout) tightened = NULL;
  g_autoptr (NwSystemLayout) rearranged = NULL;
  g_autoptr (NwSystem) bare = NULL;
  double cost;

  if (isinf (width))
    return nw_system_ref (placed);

  tightened = nw_system_layout_measure (placed);
  if (nw_system_layout_get_size (tightened) > MAX_SIZE_FOR_FITTING)
    return nw_system_ref (placed);

  nw_separate_states (tightened);
  nw_system_layout_arrange_legibly (tightened);
  if (nw_box_width (tightened->bounds) <= width)
    return nw_system_ref (placed);

  /* Bends and places of labels suit only the arrangement that they were made for. */
  bare = nw_system_with_places (placed, NULL);
  rearranged = nw_system_layout_measure (bare);
  memcpy (rearranged->states, tightened->states, get_shapes_size (tightened));

  cost = fit (tightened, width, FALSE, cancellable);
  if (cost <= fit (rearranged, width, TRUE, cancellable) +
                  COST_OF_REARRANGING * nw_system_layout_get_size (tightened))
    return nw_system_layout_apply_places (tightened, placed);

  return nw_system_layout_apply_places (rearranged, bare);
}
