#include "figure/system/nw-placement.h"

#include "figure/system/nw-graphviz.h"
#include "figure/system/nw-plain-placement.h"
#include "figure/system/nw-tidying.h"

/* Sizes count states and edges together. */
#define MIN_SIZE_FOR_TIGHT_NEATO 25U
#define MAX_SIZE_FOR_TIDYING 60U
#define MAX_SIZE_FOR_DOT 120U
#define MAX_SIZE_FOR_NEATO 1000U
#define MAX_SIZE_FOR_TRIALS 400U

#define ROOM_PER_ITEM 150.0

#define TIME_LIMIT_MS 4000U
#define SFDP_TIME_LIMIT_MS 20000U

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
  g_autofree gboolean *is_hidden = nw_system_find_hidden_states (system);

  for (guint i = 0; i < system->n_states; i++)
    if (!system->states[i].is_placed && !is_hidden[i])
      return FALSE;

  return TRUE;
}

NwSystem *
nw_system_with_places (const NwSystem *system, const NwPoint *places)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autofree gboolean *is_hidden = nw_system_find_hidden_states (system);

  for (guint i = 0; i < system->n_states; i++)
    {
      NwState state = system->states[i];

      state.is_placed = FALSE;
      nw_system_builder_add_state (builder, &state);
      if (places != NULL && !is_hidden[i])
        nw_system_builder_place_state (builder, i, places[i].x, places[i].y);
    }

  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, system->initial);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      NwTransition transition = system->transitions[i];

      transition.is_bent = transition.is_bent && places != NULL;
      transition.is_label_moved = transition.is_label_moved && places != NULL;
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

/* Springs pull a dense system too tight. This gives each state and label some room. */
static void
scale_to_size (NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  NwBox bounds = NW_BOX_EMPTY;
  double scale;

  for (guint i = 0; i < n_states; i++)
    bounds = nw_box_union (bounds, nw_box_around (layout->states[i].centre, 1, 1));

  scale =
      fmax (1, ROOM_PER_ITEM *
                   sqrt ((nw_system_layout_get_size (layout)) /
                         (nw_box_width (bounds) * fmax (nw_box_height (bounds), ROOM_PER_ITEM))));
  for (guint i = 0; i < n_states; i++)
    layout->states[i].centre = nw_point_advance (NW_POINT (0, 0), layout->states[i].centre, scale);
}

static void
stretch (Contest *contest, const NwPoint *centres, NwPoint factors)
{
  for (guint i = 0; i < contest->n_states; i++)
    contest->layout->states[i].centre = nw_point_snap_to_grid (NW_POINT (
        (centres[i].x - centres[0].x) * factors.x, (centres[i].y - centres[0].y) * factors.y));

  if (contest->size <= MAX_SIZE_FOR_DOT)
    nw_straighten_places (contest->layout);
  nw_place_apart (contest->layout, contest->cancellable);
}

/* No engine knows where our arrows and labels will go, so its places are tried at several sizes. */
static NwPoint
find_best_factors (Contest *contest, const NwPoint *centres)
{
  static const double across[] = { 1, 1.2, 1.45, 1.8, 0.85, 0.7 };
  /* States and labels are wide and flat, so rows can lie closer than columns. */
  static const double down[] = { 1, 1.2, 1.45, 1.8, 0.85, 0.7, 0.55, 0.45 };
  double least_cost = G_MAXDOUBLE;
  NwPoint best = NW_POINT (1, 1);

  for (guint x = 0; x < G_N_ELEMENTS (across); x++)
    for (guint y = 0; y < G_N_ELEMENTS (down) && !g_cancellable_is_cancelled (contest->cancellable);
         y++)
      {
        double cost;

        stretch (contest, centres, NW_POINT (across[x], down[y]));
        cost = nw_judge_places (contest->layout, HUGE_VAL);
        if (cost < least_cost)
          {
            least_cost = cost;
            best = NW_POINT (across[x], down[y]);
          }
      }

  return best;
}

/* Makes the best of the layout's centres, and keeps them if they beat those entered before. */
static void
enter (Contest *contest)
{
  const gboolean is_judged = contest->size <= MAX_SIZE_FOR_TRIALS;
  g_autofree NwPoint *centres = copy_centres (contest->layout);
  double cost;

  stretch (contest, centres, is_judged ? find_best_factors (contest, centres) : NW_POINT (1, 1));
  if (contest->size <= MAX_SIZE_FOR_TIDYING)
    nw_tidy_places (contest->layout, HUGE_VAL, contest->cancellable);

  cost = is_judged ? nw_judge_places (contest->layout, HUGE_VAL) : 0;
  if (cost < contest->least_cost)
    {
      contest->least_cost = cost;
      g_free (contest->best);
      contest->best = copy_centres (contest->layout);
    }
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
  if (engine != NW_ENGINE_DOT && contest->size > MAX_SIZE_FOR_DOT)
    scale_to_size (contest->layout);

  enter (contest);
}

/* Places for all states that are shown, whatever places they have. NULL only if cancelled. */
static NwPoint *
find_places (const NwSystem *system, gboolean with_graphviz, GCancellable *cancellable)
{
  g_autoptr (NwSystem) bare = nw_system_with_places (system, NULL);
  g_autoptr (NwSystemLayout) layout = nw_system_layout_measure (bare);
  const guint n_states = layout->system->n_states;
  Contest contest = { .layout = layout,
                      .cancellable = cancellable,
                      .n_states = n_states,
                      .size = nw_system_layout_get_size (layout),
                      .least_cost = G_MAXDOUBLE };

  if (with_graphviz && n_states > 1 && contest.size <= MAX_SIZE_FOR_DOT)
    enter_engine (&contest, NW_ENGINE_DOT);
  if (with_graphviz && n_states > 2)
    enter_engine (&contest, contest.size <= MAX_SIZE_FOR_NEATO ? NW_ENGINE_NEATO : NW_ENGINE_SFDP);
  if (with_graphviz && contest.size >= MIN_SIZE_FOR_TIGHT_NEATO && contest.size <= MAX_SIZE_FOR_DOT)
    enter_engine (&contest, NW_ENGINE_TIGHT_NEATO);

  if (contest.best == NULL || contest.size <= MAX_SIZE_FOR_DOT)
    {
      nw_place_in_columns (layout);
      enter (&contest);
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
  g_autoptr (NwSystemLayout) layout = NULL;
  guint n_placed;

  if (nw_system_is_placed (system))
    return nw_system_ref (system);

  layout = nw_system_layout_measure (system);
  n_placed = count_placed (layout->system);

  /* A few places say too little about the picture that is wanted to grow the rest from them. */
  if (n_placed > 1 && 4 * n_placed >= layout->system->n_states)
    nw_place_around_placed (layout, cancellable);
  else
    {
      g_autofree NwPoint *places = find_places (system, with_graphviz, cancellable);

      if (places != NULL)
        adopt_places (layout, places, cancellable);
    }

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  for (guint i = 0; i < layout->system->n_states; i++)
    if (!layout->system->states[i].is_placed)
      layout->states[i].centre = nw_point_snap_to_grid (layout->states[i].centre);

  return nw_system_layout_apply_places (layout, system);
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
