#include "figure/system/nw-edge-repairs.h"

#include "figure/system/nw-edge-labels.h"
#include "figure/system/nw-edge-routes.h"

#define BEND_STEP 12.0
#define MAX_BEND_STEPS 4
#define COST_PER_BEND_STEP 2.5
#define COST_PER_BROKEN_HEIGHT 0.2

#define LEADER_PITCH 14.0
#define LEAST_LEADER_LENGTH 10.0
#define COST_PER_LEADER_LENGTH 0.15
#define COST_OF_LEADER 25.0

/* How many spots are tried beyond the first free one, for a leader that crosses less. */
#define N_FURTHER_SPOTS 64U

/* Some tenths of a second. After that, in a hopeless crowd, spots are skipped, and the first free
 * one will do. */
#define MAX_EFFORT_FOR_CHOICE 4000000U
#define HASTY_STRIDE 5U

/* The best version of an edge so far. */
typedef struct
{
  NwEdge edge;
  double cost;
} Choice;

static gboolean
may_choose (const NwObstacles *obstacles)
{
  return nw_obstacles_get_effort (obstacles) < MAX_EFFORT_FOR_CHOICE;
}

static gboolean
is_legible (NwObstacles *obstacles, const NwEdge *edge)
{
  return nw_obstacles_weigh_label (obstacles, edge) < NW_COST_ILLEGIBLE;
}

/* Tries the label whole, and in ever narrower shapes. */
static void
try_shapes (const NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge, double curve_cost,
            Choice *best)
{
  static const double shares[] = { 1, 0.8, 0.6, 0.4 };
  const NwBox whole = nw_label_text_measure (edge->text, NW_LABEL_WRAP).box;
  double last_width = G_MAXDOUBLE;

  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      double cost;

      edge->label = nw_label_text_measure (edge->text, i == 0 ? NW_LABEL_WRAP
                                                              : shares[i] * nw_box_width (whole));
      cost = curve_cost +
             (nw_box_height (edge->label.box) - nw_box_height (whole)) * COST_PER_BROKEN_HEIGHT;
      if (cost >= best->cost || nw_box_width (edge->label.box) >= last_width)
        continue;

      last_width = nw_box_width (edge->label.box);
      cost += nw_find_label_place (layout, obstacles, edge);
      if (cost < best->cost && is_legible (obstacles, edge))
        *best = (Choice){ *edge, cost };
    }
}

static void
reshape (NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  const double bend = edge->bend;
  const double old_curve_cost = nw_obstacles_weigh_curve (obstacles, edge);
  const gboolean may_bend = !edge->is_bent && !nw_edge_is_loop (edge);
  Choice best = { *edge, NW_COST_ILLEGIBLE + COST_OF_LEADER };

  try_shapes (layout, obstacles, edge, 0, &best);
  for (int n_steps = 1; may_bend && n_steps <= MAX_BEND_STEPS; n_steps++)
    for (int side = 1; side >= -1 && n_steps * COST_PER_BEND_STEP < best.cost; side -= 2)
      {
        double harm;

        nw_bend_edge_aside (layout, edge, bend, side * n_steps * BEND_STEP);
        harm = fmax (nw_obstacles_weigh_curve (obstacles, edge) - old_curve_cost, 0);
        if (harm < NW_COST_ILLEGIBLE)
          try_shapes (layout, obstacles, edge, harm + n_steps * COST_PER_BEND_STEP, &best);
      }

  *edge = best.edge;
  edge->label_cost = best.cost;
  nw_obstacles_remove_curve (obstacles, edge);
  nw_obstacles_add_curve (obstacles, edge);
}

static double
get_leader_length (const NwEdge *edge)
{
  return nw_point_distance (edge->leader[0], edge->leader[1]);
}

/* The label is at @spot, where it has room. */
static void
try_leaders (NwObstacles *obstacles, NwEdge *edge, NwPoint spot, Choice *best)
{
  const double stops[] = { nw_find_leader_stop (edge, spot), 0.5, 0.3, 0.7 };

  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    {
      double cost;

      nw_put_label_with_leader (edge, spot, stops[i]);
      cost = COST_PER_LEADER_LENGTH * get_leader_length (edge) +
             (get_leader_length (edge) < LEAST_LEADER_LENGTH ? COST_OF_LEADER : 0);
      if (cost < best->cost && may_choose (obstacles))
        cost += nw_obstacles_weigh_leader (obstacles, edge);
      if (cost < best->cost)
        *best = (Choice){ *edge, cost };
    }
}

/* The spiral leaves the diagram in the end, so there always is a spot. */
static void
move_to_free_spot (NwSystemLayout *layout, NwObstacles *obstacles, NwEdge *edge)
{
  const NwPoint wish = edge->is_label_moved ? nw_edge_get_point (edge, edge->label_offset)
                                            : nw_bezier_get_point (edge->curve, 0.5);
  const NwBox box = nw_label_text_measure (edge->text, NW_LABEL_WRAP).box;
  Choice best = { *edge, G_MAXDOUBLE };
  guint end = G_MAXUINT;

  edge->label = (NwLabelFrame){ box, NW_ALIGN_CENTRE, NW_LABEL_WRAP };
  for (guint step = 0; step < end; step += may_choose (obstacles) ? 1 : HASTY_STRIDE)
    {
      const NwPoint spot =
          step == 0 ? wish
                    : nw_point_advance (wish,
                                        nw_spiral_get_offset (step - 1, LEADER_PITCH, 90,
                                                              (guint) (edge - layout->edges)),
                                        1);

      if (!nw_obstacles_have_room (obstacles,
                                   nw_box_around (spot, nw_box_width (box), nw_box_height (box))))
        continue;

      try_leaders (obstacles, edge, spot, &best);
      end =
          MIN (end, step + (edge->is_label_moved || !may_choose (obstacles) ? 0 : N_FURTHER_SPOTS));
    }

  *edge = best.edge;
  edge->label_cost = NW_COST_ILLEGIBLE + COST_OF_LEADER + best.cost;
  edge->has_leader = !edge->is_label_moved || !is_legible (obstacles, edge);

  /* In a crowd, to keep clear of leaders would drive each label farther out than the last. */
  if (edge->has_leader && may_choose (obstacles))
    nw_obstacles_add_line (obstacles, edge, edge->leader);
}

/* Takes the labels that are not legible off the diagram, of those placed by hand or of the rest. */
static void
collect_illegible (NwSystemLayout *layout, NwObstacles *obstacles, gboolean is_moved,
                   GPtrArray *edges)
{
  for (NwEdge *edge = layout->edges; edge < layout->edges + layout->n_edges; edge++)
    if (edge->is_label_moved == is_moved)
      {
        nw_obstacles_remove_label (obstacles, edge);
        if (is_legible (obstacles, edge))
          nw_obstacles_add_label (obstacles, edge);
        else
          g_ptr_array_add (edges, edge);
      }
}

void
nw_repair_edges (NwSystemLayout *layout, NwObstacles *obstacles)
{
  g_autoptr (GPtrArray) edges = g_ptr_array_new ();

  collect_illegible (layout, obstacles, FALSE, edges);
  for (guint i = 0; i < edges->len; i++)
    {
      if (may_choose (obstacles))
        reshape (layout, obstacles, edges->pdata[i]);
      if (is_legible (obstacles, edges->pdata[i]))
        nw_obstacles_add_label (obstacles, edges->pdata[i]);
    }

  /* From here on no curve changes, and a label only goes where it disturbs no other. Those that
   * were placed by hand are judged last, when the rest have made way, and choose first. */
  g_ptr_array_set_size (edges, 0);
  collect_illegible (layout, obstacles, FALSE, edges);
  collect_illegible (layout, obstacles, TRUE, edges);
  for (guint i = edges->len; i-- > 0;)
    {
      move_to_free_spot (layout, obstacles, edges->pdata[i]);
      nw_obstacles_add_label (obstacles, edges->pdata[i]);
    }
}
