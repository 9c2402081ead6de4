#include "figure/system/nw-edge-labels.h"

#define LABEL_GAP 3.5
#define COST_OFF_CENTRE 8.0 /* for the whole length of an arrow */
#define COST_INSIDE_BEND 2.0
#define COST_BELOW 0.3

/* A label that costs less than this is not worth a second look. */
#define COST_ACCEPTABLE 2.0

/* Puts the label beside @point, clear of the line there whose normal is @away. */
static void
put_label (NwEdge *edge, NwPoint point, NwPoint away)
{
  const double width = nw_box_width (edge->label);
  const double height = nw_box_height (edge->label);
  const NwPoint offset = NW_POINT (away.x * width / 2, away.y * height / 2);
  const double needed = (fabs (away.x) * width + fabs (away.y) * height) / 2 + LABEL_GAP;
  const double reached = offset.x * away.x + offset.y * away.y;
  const NwPoint centre =
      nw_point_advance (nw_point_advance (point, offset, 1), away, needed - reached);

  edge->label = nw_box_around (centre, width, height);
  edge->align = NW_ALIGN_CENTRE;
  if (fabs (away.x) > 0.35)
    edge->align = away.x > 0 ? NW_ALIGN_LEFT : NW_ALIGN_RIGHT;
}

/* @side is 1 for the left of the arrow and -1 for its right. Gives how unnatural the place is. */
static double
put_label_along (NwEdge *edge, double t, int side)
{
  const NwPoint left = nw_normal_between (nw_bezier_get_point (edge->curve, t - 0.01),
                                          nw_bezier_get_point (edge->curve, t + 0.01));
  const NwPoint away = NW_POINT (left.x * side, left.y * side);

  edge->label_stop = t;
  edge->label_side = side;
  put_label (edge, nw_bezier_get_point (edge->curve, t), away);

  return fabs (t - 0.5) * COST_OFF_CENTRE + (edge->bend * side < 0 ? COST_INSIDE_BEND : 0) +
         (away.y - away.x / 2 > 0 && edge->bend == 0 ? COST_BELOW : 0);
}

static double
place_label (NwObstacles *obstacles, NwEdge *edge)
{
  static const double stops[] = { 0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85 };
  double least_cost = G_MAXDOUBLE;
  NwEdge trial = *edge;

  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    for (int side = 1; side >= -1 && fabs (stops[i] - 0.5) * COST_OFF_CENTRE < least_cost;
         side -= 2)
      {
        double cost = put_label_along (edge, stops[i], side);

        if (cost < least_cost)
          cost += nw_obstacles_weigh_label (obstacles, edge);
        if (cost < least_cost)
          {
            least_cost = cost;
            trial = *edge;
          }
      }

  *edge = trial;

  return least_cost;
}

static void
put_loop (const NwSystemLayout *layout, NwEdge *edge, double angle)
{
  edge->bend = angle;
  nw_state_shape_loop (&layout->states[edge->source], angle, edge->curve);
  put_label (edge, nw_bezier_get_point (edge->curve, 0.5), nw_direction_from_angle (angle));
}

static double
place_loop (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  static const double angles[] = { 90, 270, 0,   180, 45, 135, 315, 225,
                                   68, 112, 292, 248, 22, 158, 338, 202 };
  double least_cost = G_MAXDOUBLE;
  double best = edge->bend;

  for (guint i = 0; i < G_N_ELEMENTS (angles) && !edge->is_bent && i * 0.5 < least_cost; i++)
    {
      double cost;

      /* A loop is so small that a line across it, or even beside it, makes it hard to read. */
      put_loop (layout, edge, angles[i]);
      cost = i * 0.5 + 4 * nw_obstacles_weigh_curve (obstacles, edge) +
             nw_obstacles_weigh_label (obstacles, edge);
      if (cost < least_cost)
        {
          least_cost = cost;
          best = angles[i];
        }
    }

  put_loop (layout, edge, best);
  nw_obstacles_add_curve (obstacles, edge, edge->curve);

  return edge->is_bent ? 0 : least_cost;
}

static double
place (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  const double cost =
      nw_edge_is_loop (edge) ? place_loop (layout, obstacles, edge) : place_label (obstacles, edge);

  nw_obstacles_add_label (obstacles, edge);

  return cost;
}

void
nw_place_loops_and_labels (NwSystemLayout *layout, NwObstacles *obstacles)
{
  g_autofree double *costs = g_new0 (double, layout->n_edges + 1);

  /* Loops have less choice than labels, so they choose first. */
  for (guint i = 0; i < layout->n_edges; i++)
    if (nw_edge_is_loop (&layout->edges[i]))
      costs[i] = place (layout, obstacles, &layout->edges[i]);
  for (guint i = 0; i < layout->n_edges; i++)
    if (!nw_edge_is_loop (&layout->edges[i]))
      costs[i] = place (layout, obstacles, &layout->edges[i]);

  /* An early label may have taken the only place of a later one, and can now make way. */
  for (guint i = 0; i < layout->n_edges; i++)
    {
      NwEdge *edge = &layout->edges[i];

      nw_obstacles_remove_movable (obstacles, edge);
      if (nw_edge_is_loop (edge) || nw_obstacles_weigh_label (obstacles, edge) > COST_ACCEPTABLE)
        costs[i] = place (layout, obstacles, edge);
      else
        nw_obstacles_add_label (obstacles, edge);

      layout->clutter += costs[i];
    }
}

void
nw_place_label_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like)
{
  const double angle = like != NULL ? like->bend : 90;

  if (nw_edge_is_loop (edge))
    put_loop (layout, edge, edge->is_bent ? edge->bend : angle);
  else if (like != NULL)
    put_label_along (edge, like->label_stop, like->label_side);
  else
    put_label_along (edge, 0.5, 1);
}
