#include "figure/system/nw-tidying.h"

#include <stdlib.h>

/* A diagram should fit about this, which is both the editor in a small window and a page's text. */
#define WANTED_WIDTH 700.0
#define WANTED_HEIGHT 320.0
#define COST_OF_SIZE 24.0

/* For each state and edge of a diagram that is wider than it may be, and so must be scaled. */
#define COST_OF_SCALING 6.0
#define COST_PER_EXCESS_SHARE 100.0

/* In a column of text, height is what is paid for. */
#define COST_PER_HEIGHT_IN_COLUMN 0.08

#define COST_OF_SLANT 2.5
#define COST_PER_LENGTH 0.006
#define COST_OF_START_INSIDE 3.0

/* A shorter arrow has no room beside it. */
#define LEAST_ARROW_LENGTH 70.0
#define COST_PER_MISSING_LENGTH 0.3
#define LEAST_GAP 30.0

/* In states and edges arranged. */
#define TIDYING_WORK 20000U
#define MAX_TIDYING_EFFORT 15000000U
#define STEP 30.0

/* The widest spread of coordinates that counts as one line. */
#define LINE_SPREAD 40.0

typedef struct
{
  NwSystemLayout *layout;
  double max_width;
  double cost;
  guint n_trials_left;
  gboolean has_improved;
  guint64 effort;
} Tidier;

static double
judge_edge (const NwSystemLayout *layout, const NwEdge *edge)
{
  const NwPoint from = layout->states[edge->source].centre;
  const NwPoint to = layout->states[edge->target].centre;
  const double missing = LEAST_ARROW_LENGTH - nw_point_distance (edge->curve[0], edge->curve[3]);

  if (nw_edge_is_loop (edge))
    return 0;

  return (from.x == to.x || from.y == to.y ? 0 : COST_OF_SLANT) +
         fmax (missing, 0) * COST_PER_MISSING_LENGTH +
         nw_point_distance (from, to) * COST_PER_LENGTH;
}

static gboolean
starts_on_the_left (const NwSystemLayout *layout)
{
  const guint initial = layout->system->initial;

  for (guint i = 0; i < layout->system->n_states && initial != NW_NONE; i++)
    if (layout->states[i].centre.x < layout->states[initial].centre.x)
      return FALSE;

  return TRUE;
}

static double
judge_in_column (const NwSystemLayout *layout, double max_width)
{
  const double excess = nw_box_width (layout->bounds) / max_width - 1;
  const double scaling = excess > 0 ? COST_OF_SCALING + COST_PER_EXCESS_SHARE * excess : 0;

  return nw_box_height (layout->bounds) * COST_PER_HEIGHT_IN_COLUMN +
         nw_system_layout_get_size (layout) * scaling;
}

double
nw_judge_places (NwSystemLayout *layout, double max_width)
{
  double cost = starts_on_the_left (layout) ? 0 : COST_OF_START_INSIDE;
  double width;
  double height;

  if (isinf (max_width))
    nw_system_layout_arrange (layout);
  else
    {
      nw_system_layout_arrange_legibly (layout);
      cost += judge_in_column (layout, max_width);
    }

  for (guint i = 0; i < layout->n_edges; i++)
    cost += judge_edge (layout, &layout->edges[i]);

  width = nw_box_width (layout->bounds) / WANTED_WIDTH;
  height = nw_box_height (layout->bounds) / WANTED_HEIGHT;

  return cost + layout->clutter +
         COST_OF_SIZE * (fmax (1, fmax (width, height)) + (width + height) / 8);
}

static gboolean
is_crowded (const NwSystemLayout *layout, guint state)
{
  const NwBox room = nw_box_grow (nw_state_shape_get_box (&layout->states[state]), LEAST_GAP);

  for (guint i = 0; i < layout->system->n_states; i++)
    if (i != state && nw_box_meets (room, nw_state_shape_get_box (&layout->states[i])))
      return TRUE;

  return FALSE;
}

static void
try_place (Tidier *self, guint state, NwPoint place)
{
  NwPoint *centre = &self->layout->states[state].centre;
  const NwPoint old = *centre;
  double cost = G_MAXDOUBLE;

  *centre = place;
  if (self->n_trials_left > 0 && self->effort < MAX_TIDYING_EFFORT &&
      nw_point_distance (old, place) > 0 && !is_crowded (self->layout, state))
    {
      self->n_trials_left--;
      cost = nw_judge_places (self->layout, self->max_width);
      self->effort += self->layout->effort;
    }

  /* Tiny gains would only make the states wander. */
  if (cost < self->cost - 0.25)
    {
      self->cost = cost;
      self->has_improved = TRUE;
    }
  else
    *centre = old;
}

static void
try_lining_up (Tidier *self, guint state, guint other)
{
  const NwPoint from = self->layout->states[state].centre;
  const NwPoint to = self->layout->states[other].centre;
  const double distance = round (nw_point_distance (from, to) / STEP) * STEP;

  try_place (self, state, NW_POINT (from.x, to.y));
  try_place (self, state, NW_POINT (to.x, from.y));
  try_place (self, state, NW_POINT (to.x + copysign (distance, from.x - to.x), to.y));
  try_place (self, state, NW_POINT (to.x, to.y + copysign (distance, from.y - to.y)));
}

static void
try_steps (Tidier *self, guint state)
{
  static const NwPoint directions[] = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } };

  for (guint i = 0; i < G_N_ELEMENTS (directions); i++)
    try_place (self, state,
               nw_point_advance (self->layout->states[state].centre, directions[i], STEP));
}

void
nw_tidy_places (NwSystemLayout *layout, double max_width, GCancellable *cancellable)
{
  const guint size = nw_system_layout_get_size (layout);
  Tidier tidier = { layout, max_width, nw_judge_places (layout, max_width),
                    TIDYING_WORK / MAX (size, 1), TRUE };

  while (tidier.has_improved && !g_cancellable_is_cancelled (cancellable))
    {
      tidier.has_improved = FALSE;
      for (guint i = 0; i < layout->n_edges; i++)
        if (!nw_edge_is_loop (&layout->edges[i]))
          {
            try_lining_up (&tidier, layout->edges[i].target, layout->edges[i].source);
            try_lining_up (&tidier, layout->edges[i].source, layout->edges[i].target);
          }

      for (guint i = 0; i < layout->system->n_states; i++)
        try_steps (&tidier, i);
    }
}

static int
compare_coordinates (const void *a, const void *b)
{
  const double first = **(double *const *) a;
  const double second = **(double *const *) b;

  return (first > second) - (first < second);
}

static void
gather (double **coordinates, guint length)
{
  qsort (coordinates, length, sizeof (double *), compare_coordinates);

  for (guint first = 0, end = 0; first < length; first = end)
    {
      double median;

      while (end < length && *coordinates[end] - *coordinates[first] <= LINE_SPREAD)
        end++;

      median = *coordinates[(first + end) / 2];
      for (guint i = first; i < end; i++)
        *coordinates[i] = median;
    }
}

void
nw_straighten_places (NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  g_autofree double **across = g_new (double *, n_states + 1);
  g_autofree double **down = g_new (double *, n_states + 1);

  for (guint i = 0; i < n_states; i++)
    {
      across[i] = &layout->states[i].centre.x;
      down[i] = &layout->states[i].centre.y;
    }

  gather (across, n_states);
  gather (down, n_states);
}
