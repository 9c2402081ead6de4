#include "figure/system/nw-edge-routes.h"

/* Offsets are those of the middle of an arrow from the straight line. */
#define OPPOSITE_OFFSET 17.0
#define DETOUR_STEP 20.0
#define N_DETOURS 8
#define COST_PER_DETOUR_STEP 2.0

/* Beyond this many edges a diagram is no longer read arrow by arrow, and to heed lines takes
 * minutes. */
#define MAX_EDGES_WITH_DETOURS 2000U

#define MAX_BEND 4.0
#define INITIAL_MARK_LENGTH 26.0

static void
set_bend (const NwSystemLayout *layout, NwEdge *edge, double bend)
{
  edge->bend = CLAMP (bend, -MAX_BEND, MAX_BEND);
  nw_state_shape_connect (&layout->states[edge->source], &layout->states[edge->target], edge->bend,
                          edge->curve);
}

static double
get_length (const NwSystemLayout *layout, const NwEdge *edge)
{
  return fmax (1, nw_point_distance (layout->states[edge->source].centre,
                                     layout->states[edge->target].centre));
}

static const NwEdge *
find_opposite (const NwSystemLayout *layout, const NwEdge *edge)
{
  const guint index = nw_system_layout_find_edge (layout, edge->target, edge->source);

  return index == NW_NONE ? NULL : &layout->edges[index];
}

static double
get_natural_bend (const NwSystemLayout *layout, const NwEdge *edge)
{
  const NwEdge *opposite = find_opposite (layout, edge);
  const double length = get_length (layout, edge);
  const double apart =
      2 * CLAMP (length / 9, OPPOSITE_OFFSET * 0.7, OPPOSITE_OFFSET * 1.5) / length;

  if (opposite == NULL)
    return 0;

  /* Each arrow keeps to its left, unless its opposite was bent to that side by hand. */
  return opposite->is_bent && opposite->bend < -apart / 2 ? -apart : apart;
}

void
nw_bend_edge_aside (const NwSystemLayout *layout, NwEdge *edge, double bend, double offset)
{
  set_bend (layout, edge, bend + 2 * offset / get_length (layout, edge));
}

static void
find_detour (NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  const double natural = edge->bend;
  double best = natural;
  double least_cost = nw_obstacles_weigh_curve (obstacles, edge);

  for (int n_steps = 1; n_steps <= N_DETOURS; n_steps++)
    for (int side = 1; side >= -1 && n_steps * COST_PER_DETOUR_STEP < least_cost; side -= 2)
      {
        double cost;

        nw_bend_edge_aside (layout, edge, natural, side * n_steps * DETOUR_STEP);
        cost = n_steps * COST_PER_DETOUR_STEP + nw_obstacles_weigh_curve (obstacles, edge);
        if (cost < least_cost)
          {
            least_cost = cost;
            best = edge->bend;
          }
      }

  set_bend (layout, edge, best);
  layout->clutter += least_cost;
}

void
nw_route_edges (NwSystemLayout *layout, NwObstacles *obstacles)
{
  const gboolean is_careful = layout->n_edges <= MAX_EDGES_WITH_DETOURS;
  g_autoptr (GPtrArray) blocked = g_ptr_array_new ();

  for (guint i = 0; i < layout->n_edges; i++)
    {
      NwEdge *edge = &layout->edges[i];

      if (nw_edge_is_loop (edge))
        continue;

      set_bend (layout, edge, edge->is_bent ? edge->bend : get_natural_bend (layout, edge));
      if (!is_careful)
        continue;

      if (!edge->is_bent && nw_obstacles_block_curve (obstacles, edge))
        g_ptr_array_add (blocked, edge);
      else
        {
          layout->clutter += nw_obstacles_weigh_curve (obstacles, edge);
          nw_obstacles_add_curve (obstacles, edge);
        }
    }

  /* Detours come last, so that they can take the side with fewer arrows. */
  for (guint i = 0; i < blocked->len; i++)
    {
      NwEdge *edge = g_ptr_array_index (blocked, i);

      find_detour (layout, obstacles, edge);
      nw_obstacles_add_curve (obstacles, edge);
    }
}

void
nw_route_edge_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like)
{
  if (nw_edge_is_loop (edge))
    return;

  if (edge->is_bent)
    set_bend (layout, edge, edge->bend);
  else
    set_bend (layout, edge,
              like != NULL && like->bend != 0 && !like->is_bent ? like->bend
                                                                : get_natural_bend (layout, edge));
}

void
nw_put_initial_mark (NwSystemLayout *layout, double angle)
{
  const NwPoint tip = nw_state_shape_get_rim (&layout->states[layout->system->initial], angle);

  layout->initial_angle = angle;
  layout->initial_mark[0] =
      nw_point_advance (tip, nw_direction_from_angle (angle), INITIAL_MARK_LENGTH);
  layout->initial_mark[1] = tip;
}

static gboolean
is_taken_by_loop (const NwSystemLayout *layout, guint state, double angle)
{
  const guint loop = nw_system_layout_find_edge (layout, state, state);

  return loop != NW_NONE && layout->edges[loop].is_bent &&
         fabs (remainder (layout->edges[loop].bend - angle, 360)) < 50;
}

void
nw_route_initial_mark (NwSystemLayout *layout, NwObstacles *obstacles)
{
  static const double angles[] = { 180, 135, 225, 90, 270, 0, 45, 315 };
  const guint state = layout->system->initial;
  const NwPoint *mark = layout->initial_mark;
  double best = angles[0];
  double least_cost = G_MAXDOUBLE;

  if (state == NW_NONE)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (angles); i++)
    {
      double cost = i + (is_taken_by_loop (layout, state, angles[i]) ? 100 : 0);

      /* The mark needs as much room as a small label would. */
      nw_put_initial_mark (layout, angles[i]);
      cost += nw_obstacles_weigh_box (
          obstacles, nw_box_around (nw_point_between (mark[1], mark[0], 0.85), 14, 14), state);
      if (cost < least_cost)
        {
          least_cost = cost;
          best = angles[i];
        }
    }

  nw_put_initial_mark (layout, best);
  layout->clutter += least_cost;
  nw_obstacles_add_line (obstacles, NULL, mark);
}
