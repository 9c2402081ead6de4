#include "figure/system/nw-placement.h"

#include "figure/system/nw-graphviz.h"
#include "figure/system/nw-plain-placement.h"

/* Sizes count states and edges together. */
#define MAX_SIZE_FOR_DOT 120U
#define MAX_SIZE_FOR_NEATO 1000U
#define MAX_SIZE_FOR_TRIALS 400U

#define TIME_LIMIT_MS 4000U
#define SFDP_TIME_LIMIT_MS 20000U

/* A diagram should fit about this, which is both the editor in a small window and a page's text. */
#define WANTED_WIDTH 720.0
#define WANTED_HEIGHT 360.0
#define COST_OF_SIZE 24.0

/* The best places so far. */
typedef struct
{
  NwSystemLayout *layout;
  GCancellable *cancellable;
  guint n_states;
  guint size;
  NwPoint *best;
  double least_cost;
} Contest;

NwPoint
nw_point_snap_to_grid (NwPoint point)
{
  /* Adding 0 turns -0 into 0. */
  return NW_POINT (round (point.x / NW_GRID_PITCH) * NW_GRID_PITCH + 0.0,
                   round (point.y / NW_GRID_PITCH) * NW_GRID_PITCH + 0.0);
}

static guint
count_placed (const NwSystem *system)
{
  guint n_placed = 0;

  for (guint i = 0; i < system->n_states; i++)
    n_placed += system->states[i].is_placed ? 1 : 0;

  return n_placed;
}

gboolean
nw_system_is_placed (const NwSystem *system)
{
  return count_placed (system) == system->n_states;
}

NwSystem *
nw_system_with_places (const NwSystem *system, const NwPoint *places)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < system->n_states; i++)
    {
      nw_system_builder_ensure_state (builder, system->states[i].name);
      if (places != NULL)
        nw_system_builder_place_state (builder, i, places[i].x, places[i].y);
      if (system->states[i].is_final)
        nw_system_builder_set_final (builder, i);
    }

  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, system->initial);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      NwTransition transition = system->transitions[i];

      transition.is_bent = transition.is_bent && places != NULL;
      nw_system_builder_add_transition (builder, &transition);
    }

  return nw_system_builder_build (builder);
}

static NwPoint *
copy_centres (const NwSystemLayout *layout)
{
  NwPoint *centres = g_new0 (NwPoint, layout->system->n_states + 1);

  for (guint i = 0; i < layout->system->n_states; i++)
    centres[i] = layout->states[i].centre;

  return centres;
}

/* Turns a spring layout so that its long axis is level, with the initial state in the left half. */
static void
lay_flat (NwSystemLayout *layout)
{
  const NwSystem *system = layout->system;
  NwPoint mean = NW_POINT (0, 0);
  NwPoint doubled = NW_POINT (0, 0); /* the sum of the squares, as complex numbers */
  NwPoint axis;
  NwPoint start;

  for (guint i = 0; i < system->n_states; i++)
    mean = nw_point_between (mean, layout->states[i].centre, 1.0 / (i + 1));

  for (guint i = 0; i < system->n_states; i++)
    {
      const NwPoint p = nw_point_advance (layout->states[i].centre, mean, -1);

      doubled = nw_point_advance (doubled, NW_POINT (p.x * p.x - p.y * p.y, 2 * p.x * p.y), 1);
    }

  axis = nw_direction_from_angle (nw_angle_between (NW_POINT (0, 0), doubled) / 2);
  start = layout->states[system->initial == NW_NONE ? 0 : system->initial].centre;
  if ((start.x - mean.x) * axis.x + (start.y - mean.y) * axis.y > 0)
    axis = NW_POINT (-axis.x, -axis.y);

  for (guint i = 0; i < system->n_states; i++)
    {
      const NwPoint p = layout->states[i].centre;

      layout->states[i].centre =
          NW_POINT (p.x * axis.x + p.y * axis.y, p.y * axis.x - p.x * axis.y);
    }
}

/* sfdp knows nothing of sizes: scale its layout so that each state has room for some labels. */
static void
scale_to_size (NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  NwBox bounds = NW_BOX_EMPTY;
  double scale;

  for (guint i = 0; i < n_states; i++)
    bounds = nw_box_union (bounds, nw_box_around (layout->states[i].centre, 1, 1));

  scale =
      170 * sqrt ((n_states + layout->n_edges) / (nw_box_width (bounds) * nw_box_height (bounds)));
  for (guint i = 0; i < n_states; i++)
    layout->states[i].centre = nw_point_advance (NW_POINT (0, 0), layout->states[i].centre, scale);
}

static double
judge (NwSystemLayout *layout)
{
  double width;
  double height;

  nw_system_layout_arrange (layout);
  width = nw_box_width (layout->bounds) / WANTED_WIDTH;
  height = nw_box_height (layout->bounds) / WANTED_HEIGHT;

  return layout->clutter + COST_OF_SIZE * (fmax (1, fmax (width, height)) + (width + height) / 4);
}

static void
try_stretched (Contest *contest, const NwPoint *centres, NwPoint stretch, double handicap)
{
  NwSystemLayout *layout = contest->layout;
  double cost = handicap;

  for (guint i = 0; i < contest->n_states; i++)
    layout->states[i].centre = nw_point_snap_to_grid (NW_POINT (
        (centres[i].x - centres[0].x) * stretch.x, (centres[i].y - centres[0].y) * stretch.y));

  nw_place_apart (layout, contest->cancellable);
  if (contest->size <= MAX_SIZE_FOR_TRIALS)
    cost += judge (layout);

  if (cost < contest->least_cost)
    {
      contest->least_cost = cost;
      g_free (contest->best);
      contest->best = copy_centres (layout);
    }
}

/* No engine knows where our arrows and labels will go, so the layout's centres are tried at several
 * sizes, and judged by the diagram that they give. */
static void
enter (Contest *contest, double handicap)
{
  static const double stretches[] = { 1, 1.2, 1.45, 1.8, 2.3 };
  const guint n_stretches = contest->size <= MAX_SIZE_FOR_TRIALS ? G_N_ELEMENTS (stretches) : 1;
  g_autofree NwPoint *centres = copy_centres (contest->layout);

  for (guint x = 0; x < n_stretches; x++)
    for (guint y = 0; y < n_stretches && !g_cancellable_is_cancelled (contest->cancellable); y++)
      try_stretched (contest, centres, NW_POINT (stretches[x], stretches[y]), handicap);
}

static void
enter_engine (Contest *contest, NwEngine engine)
{
  const guint time_limit = engine == NW_ENGINE_SFDP ? SFDP_TIME_LIMIT_MS : TIME_LIMIT_MS;
  g_autoptr (GError) error = NULL;

  if (g_cancellable_is_cancelled (contest->cancellable))
    return;

  if (!nw_graphviz_place (contest->layout, engine, time_limit, contest->cancellable, &error))
    {
      g_debug ("Placing states without Graphviz: %s", error->message);
      return;
    }

  if (engine != NW_ENGINE_DOT)
    lay_flat (contest->layout);
  if (engine == NW_ENGINE_SFDP)
    scale_to_size (contest->layout);

  /* States in rows and columns look tidier than the cost can tell. */
  enter (contest, engine == NW_ENGINE_DOT ? 0 : NW_GRID_PITCH);
}

/* Places for all states, whatever places they have. NULL only if cancelled. */
static NwPoint *
find_places (const NwSystem *system, gboolean with_graphviz, GCancellable *cancellable)
{
  g_autoptr (NwSystem) bare = nw_system_with_places (system, NULL);
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (bare);
  Contest contest = { .layout = layout,
                      .cancellable = cancellable,
                      .n_states = system->n_states,
                      .size = system->n_states + layout->n_edges,
                      .least_cost = G_MAXDOUBLE };

  if (with_graphviz && system->n_states > 1 && contest.size <= MAX_SIZE_FOR_DOT)
    enter_engine (&contest, NW_ENGINE_DOT);
  if (with_graphviz && system->n_states > 2)
    enter_engine (&contest, contest.size <= MAX_SIZE_FOR_NEATO ? NW_ENGINE_NEATO : NW_ENGINE_SFDP);

  if (contest.best == NULL)
    {
      nw_place_in_columns (layout);
      enter (&contest, 0);
    }

  return contest.best;
}

/* Takes @places for the states without one, moved to where the others are. */
static void
adopt_places (NwSystemLayout *layout, const NwPoint *places, GCancellable *cancellable)
{
  const NwSystem *system = layout->system;
  NwPoint shift = NW_POINT (0, 0);
  guint n_placed = 0;

  for (guint i = 0; i < system->n_states; i++)
    if (system->states[i].is_placed)
      shift = nw_point_between (shift, nw_point_advance (layout->states[i].centre, places[i], -1),
                                1.0 / ++n_placed);

  for (guint i = 0; i < system->n_states; i++)
    if (!system->states[i].is_placed)
      layout->states[i].centre = nw_point_advance (places[i], shift, 1);

  if (n_placed > 0)
    nw_place_apart (layout, cancellable);
}

static NwSystem *
place (const NwSystem *system, gboolean with_graphviz, GCancellable *cancellable, GError **error)
{
  const guint n_placed = count_placed (system);
  g_autoptr (NwSystemLayout) layout = NULL;
  g_autofree NwPoint *centres = NULL;

  if (n_placed == system->n_states)
    return nw_system_ref (system);

  layout = nw_system_layout_measure (system);

  /* A few places say too little about the picture that is wanted to grow the rest from them. */
  if (n_placed > 1 && 4 * n_placed >= system->n_states)
    nw_place_around_placed (layout, cancellable);
  else
    {
      g_autofree NwPoint *places = find_places (system, with_graphviz, cancellable);

      if (places != NULL)
        adopt_places (layout, places, cancellable);
    }

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  centres = copy_centres (layout);
  for (guint i = 0; i < system->n_states; i++)
    if (!system->states[i].is_placed)
      centres[i] = nw_point_snap_to_grid (centres[i]);

  return nw_system_with_places (system, centres);
}

NwSystem *
nw_system_place (const NwSystem *system, GCancellable *cancellable, GError **error)
{
  return place (system, TRUE, cancellable, error);
}

NwSystem *
nw_system_place_plainly (const NwSystem *system, GCancellable *cancellable, GError **error)
{
  return place (system, FALSE, cancellable, error);
}
