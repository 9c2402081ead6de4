#include "figure/system/nw-edge-labels.h"

#define LABEL_GAP 4.5
#define LEADER_GAP 1.5
#define COST_OFF_CENTRE 8.0 /* for the whole length of an arrow */
#define COST_INSIDE_BEND 2.0
#define COST_BELOW 0.3
#define COST_PER_TURN 0.5

/* A loop is so small that a line across it, or even beside it, makes it hard to read. */
#define LOOP_WEIGHT 3.0

/* A label that costs less than this is not worth a second look. */
#define COST_ACCEPTABLE 2.0

/* In a hasty layout, a label that is farther from its curve has a leader. */
#define MAX_GAP_WITHOUT_LEADER 12.0

static void
centre_label (NwEdge *edge, NwPoint centre)
{
  edge->label.box =
      nw_box_around (centre, nw_box_width (edge->label.box), nw_box_height (edge->label.box));
  edge->label.align = NW_ALIGN_CENTRE;
  edge->has_leader = FALSE;
}

/* Puts the label beside @point, clear of the line there whose normal is @away. */
static void
put_label (NwEdge *edge, NwPoint point, NwPoint away)
{
  const double width = nw_box_width (edge->label.box);
  const double height = nw_box_height (edge->label.box);
  const NwPoint offset = NW_POINT (away.x * width / 2, away.y * height / 2);
  const double needed = (fabs (away.x) * width + fabs (away.y) * height) / 2 + LABEL_GAP;
  const double reached = offset.x * away.x + offset.y * away.y;

  centre_label (edge,
                nw_point_advance (nw_point_advance (point, offset, 1), away, needed - reached));
  if (fabs (away.x) > 0.35)
    edge->label.align = away.x > 0 ? NW_ALIGN_LEFT : NW_ALIGN_RIGHT;
}

/* @side is 1 for the left of the arrow, which is the outside of a loop, and -1 for its right. Gives
 * how unnatural the place is. */
static double
put_label_along (NwEdge *edge, double t, int side)
{
  const NwPoint away =
      nw_point_advance (NW_POINT (0, 0), nw_curve_get_normal (edge->curve, t), side);
  const double cost = fabs (t - 0.5) * COST_OFF_CENTRE;

  edge->label_stop = t;
  edge->label_side = side;
  put_label (edge, nw_bezier_get_point (edge->curve, t), away);
  if (nw_edge_is_loop (edge))
    return 4 * cost;

  return cost + (edge->bend * side < 0 ? COST_INSIDE_BEND : 0) +
         (away.y - away.x / 2 > 0 && edge->bend == 0 ? COST_BELOW : 0);
}

static double
place_beside_curve (NwObstacles *obstacles, NwEdge *edge)
{
  static const double stops[] = { 0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85 };
  const gboolean is_loop = nw_edge_is_loop (edge);
  double least_cost = G_MAXDOUBLE;
  NwEdge best = *edge;

  if (edge->is_label_moved)
    {
      centre_label (edge, nw_edge_get_point (edge, edge->label_offset));
      return 0;
    }

  for (guint i = 0; i < (is_loop ? 3 : G_N_ELEMENTS (stops)); i++)
    for (int side = 1;
         side >= (is_loop ? 1 : -1) && fabs (stops[i] - 0.5) * COST_OFF_CENTRE < least_cost;
         side -= 2)
      {
        double cost = put_label_along (edge, stops[i], side);

        if (cost < least_cost)
          cost += nw_obstacles_weigh_label (obstacles, edge);
        if (cost < least_cost)
          {
            least_cost = cost;
            best = *edge;
          }
      }

  *edge = best;

  return least_cost;
}

static void
turn_loop (const NwSystemLayout *layout, NwEdge *edge, double angle)
{
  edge->bend = angle;
  nw_state_shape_loop (&layout->states[edge->source], angle, edge->curve);
}

static double
place_loop (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  static const double angles[] = { 90, 270, 0,   180, 45, 135, 315, 225,
                                   68, 112, 292, 248, 22, 158, 338, 202 };
  double least_cost = G_MAXDOUBLE;
  NwEdge best = *edge;

  for (guint i = 0; i < G_N_ELEMENTS (angles) && i * COST_PER_TURN < least_cost; i++)
    {
      double cost;

      turn_loop (layout, edge, angles[i]);
      cost = i * COST_PER_TURN + LOOP_WEIGHT * nw_obstacles_weigh_curve (obstacles, edge);
      if (cost < least_cost)
        cost += place_beside_curve (obstacles, edge);
      if (cost < least_cost)
        {
          least_cost = cost;
          best = *edge;
        }
    }

  *edge = best;

  return least_cost;
}

double
nw_find_label_place (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  if (nw_edge_is_loop (edge) && !edge->is_bent)
    return place_loop (layout, obstacles, edge);

  if (nw_edge_is_loop (edge))
    turn_loop (layout, edge, edge->bend);

  return place_beside_curve (obstacles, edge);
}

static void
place (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  const double cost = nw_find_label_place (layout, obstacles, edge);

  edge->label_cost = cost;
  nw_obstacles_add_label (obstacles, edge);
  if (nw_edge_is_loop (edge))
    {
      nw_obstacles_remove_curve (obstacles, edge);
      nw_obstacles_add_curve (obstacles, edge);
    }
}

/* Those with less choice choose first. */
static guint
get_turn (const NwEdge *edge)
{
  if (edge->is_label_moved)
    return 0;

  return nw_edge_is_loop (edge) ? 1 : 2;
}

void
nw_place_loops_and_labels (NwSystemLayout *layout, NwObstacles *obstacles)
{
  for (NwEdge *edge = layout->edges; edge < layout->edges + layout->n_edges; edge++)
    if (edge->label.wrap != NW_LABEL_WRAP)
      edge->label = nw_label_text_measure (edge->text, NW_LABEL_WRAP);

  for (guint turn = 0; turn <= 2; turn++)
    for (guint i = 0; i < layout->n_edges; i++)
      if (get_turn (&layout->edges[i]) == turn)
        place (layout, obstacles, &layout->edges[i]);

  /* An early label may have taken the only place of a later one, and can now make way. */
  for (guint i = 0; i < layout->n_edges; i++)
    {
      NwEdge *edge = &layout->edges[i];

      nw_obstacles_remove_label (obstacles, edge);
      if (nw_edge_is_loop (edge) || nw_obstacles_weigh_label (obstacles, edge) > COST_ACCEPTABLE)
        place (layout, obstacles, edge);
      else
        nw_obstacles_add_label (obstacles, edge);
    }
}

void
nw_put_label_with_leader (NwEdge *edge, NwPoint point, double t)
{
  const NwPoint end = nw_bezier_get_point (edge->curve, t);
  const double half_width = nw_box_width (edge->label.box) / 2 + LEADER_GAP;
  const double half_height = nw_box_height (edge->label.box) / 2 + LEADER_GAP;

  /* The leader aims at the middle of the label, where every row has text. */
  const double share =
      1 /
      fmax (fmax (fabs (end.x - point.x) / half_width, fabs (end.y - point.y) / half_height), 1);

  centre_label (edge, point);
  edge->has_leader = TRUE;
  edge->leader[0] = nw_point_between (point, end, share);
  edge->leader[1] = end;
}

double
nw_find_leader_stop (const NwEdge *edge, NwPoint point)
{
  double best = 0.5;

  for (guint tenths = 2; tenths <= 8; tenths++)
    if (nw_point_distance (nw_bezier_get_point (edge->curve, tenths / 10.0), point) <
        nw_point_distance (nw_bezier_get_point (edge->curve, best), point))
      best = tenths / 10.0;

  return best;
}

static void
put_label_freely (NwEdge *edge, NwLabelOffset offset, gboolean needs_leader)
{
  const NwPoint centre = nw_edge_get_point (edge, offset);

  nw_put_label_with_leader (edge, centre, nw_find_leader_stop (edge, centre));
  edge->has_leader =
      needs_leader ||
      !nw_box_contains (nw_box_grow (edge->label.box, MAX_GAP_WITHOUT_LEADER), edge->leader[1]);
}

void
nw_place_label_like (const NwSystemLayout *layout, NwEdge *edge, const NwEdge *like)
{
  if (nw_edge_is_loop (edge) && edge->is_bent)
    turn_loop (layout, edge, edge->bend);
  else if (nw_edge_is_loop (edge))
    turn_loop (layout, edge, like != NULL ? like->bend : 90);

  if (like != NULL && !edge->is_label_moved)
    edge->label = nw_label_text_measure (edge->text, like->label.wrap);

  if (edge->is_label_moved)
    put_label_freely (edge, edge->label_offset, FALSE);
  else if (like == NULL || like->is_label_moved)
    put_label_along (edge, 0.5, 1);
  else if (like->has_leader)
    put_label_freely (edge, nw_edge_get_offset (like, nw_box_centre (like->label.box)), TRUE);
  else
    put_label_along (edge, like->label_stop, like->label_side);
}
