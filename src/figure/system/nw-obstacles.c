#include "figure/system/nw-obstacles.h"

/* Obstacles are filed under the cells of a grid that their boxes meet, and cells are hashed. */
#define CELL_SIZE 80.0
#define MAX_CELLS_ACROSS 24
#define MAX_FOUND 96U
#define MAX_VISITS 400U

/* Curves are cut into straight pieces. */
#define PIECE_LENGTH 40.0
#define MAX_PIECES 48U

#define COST_HIDDEN 120.0 /* a label on a state or a label, or a line through a state */
#define COST_STRUCK 40.0  /* a line through a label */
#define COST_NEAR 2.5     /* a label that might be taken for that of its neighbour */

#define STATE_CLEARANCE 9.0
#define LABEL_CLEARANCE 2.0
#define NEAR_DISTANCE 10.0

typedef enum
{
  KIND_REMOVED,
  KIND_STATE,
  KIND_PIECE,
  KIND_LABEL,
} Kind;

typedef struct
{
  Kind kind;
  guint seen_in; /* the last search that found it */
  NwBox box;
  guint state;
  const NwEdge *edge;
  NwPoint from; /* a piece, or the axis of a state */
  NwPoint to;
} Obstacle;

typedef struct
{
  guint obstacle;
  guint next; /* index + 1 of a link, or 0 */
} Link;

struct _NwObstacles
{
  GArray *obstacles;
  GArray *links;
  guint *buckets; /* index + 1 of a link, or 0 */
  guint mask;

  guint64 effort;
  guint n_searches;
  Obstacle *found[MAX_FOUND];
  guint n_found;
};

typedef struct
{
  int left;
  int top;
  int right;
  int bottom;
} Cells;

NwObstacles *
nw_obstacles_new (guint n_expected)
{
  NwObstacles *self = g_new0 (NwObstacles, 1);

  self->obstacles = g_array_sized_new (FALSE, FALSE, sizeof (Obstacle), 4 * n_expected);
  self->links = g_array_sized_new (FALSE, FALSE, sizeof (Link), 8 * n_expected);
  self->mask = (16U << g_bit_storage (n_expected)) - 1;
  self->buckets = g_new0 (guint, self->mask + 1);

  return self;
}

void
nw_obstacles_free (NwObstacles *self)
{
  g_array_unref (self->obstacles);
  g_array_unref (self->links);
  g_free (self->buckets);
  g_free (self);
}

static int
get_cell (double coordinate)
{
  return (int) floor (CLAMP (coordinate / CELL_SIZE, -1e9, 1e9));
}

static Cells
get_cells (NwBox box)
{
  Cells cells = { get_cell (box.left), get_cell (box.top), get_cell (box.right),
                  get_cell (box.bottom) };

  cells.right = MIN (cells.right, cells.left + MAX_CELLS_ACROSS);
  cells.bottom = MIN (cells.bottom, cells.top + MAX_CELLS_ACROSS);

  return cells;
}

static guint *
get_bucket (NwObstacles *self, int x, int y)
{
  return &self->buckets[((guint) x * 73856093U ^ (guint) y * 19349663U) & self->mask];
}

static void
add_obstacle (NwObstacles *self, const Obstacle *obstacle)
{
  const Cells cells = get_cells (obstacle->box);

  for (int y = cells.top; y <= cells.bottom; y++)
    for (int x = cells.left; x <= cells.right; x++)
      {
        guint *bucket = get_bucket (self, x, y);

        g_array_append_vals (self->links, &(Link){ self->obstacles->len, *bucket }, 1);
        *bucket = self->links->len;
      }

  g_array_append_vals (self->obstacles, obstacle, 1);
}

/* Fills `found` with the obstacles whose boxes meet @box. */
static void
search (NwObstacles *self, NwBox box)
{
  const Cells cells = get_cells (box);
  const guint64 effort_limit = self->effort + MAX_VISITS;

  self->n_searches++;
  self->n_found = 0;

  for (int y = cells.top; y <= cells.bottom; y++)
    for (int x = cells.left; x <= cells.right; x++)
      for (guint next = *get_bucket (self, x, y); next != 0;)
        {
          const Link *link = &g_array_index (self->links, Link, next - 1);
          Obstacle *obstacle = &g_array_index (self->obstacles, Obstacle, link->obstacle);

          if (self->n_found == MAX_FOUND || ++self->effort > effort_limit)
            return;

          if (obstacle->seen_in != self->n_searches && obstacle->kind != KIND_REMOVED &&
              nw_box_meets (obstacle->box, box))
            self->found[self->n_found++] = obstacle;
          obstacle->seen_in = self->n_searches;
          next = link->next;
        }
}

static NwBox
get_span (NwPoint a, NwPoint b)
{
  return NW_BOX (MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y));
}

/* Gives the number of pieces, or 0 for a curve that is too long to follow. */
static guint
flatten (const NwPoint curve[4], NwPoint points[MAX_PIECES + 1])
{
  const double length = nw_point_distance (curve[0], curve[1]) +
                        nw_point_distance (curve[1], curve[2]) +
                        nw_point_distance (curve[2], curve[3]);
  const guint n_pieces = (guint) CLAMP (length / PIECE_LENGTH, 4, MAX_PIECES);

  if (length > 2 * PIECE_LENGTH * MAX_PIECES)
    return 0;

  for (guint i = 0; i <= n_pieces; i++)
    points[i] = nw_bezier_get_point (curve, (double) i / n_pieces);

  return n_pieces;
}

void
nw_obstacles_add_state (NwObstacles *self, guint state, const NwStateShape *shape)
{
  add_obstacle (self, &(Obstacle){
                          .kind = KIND_STATE,
                          .box = nw_state_shape_get_box (shape),
                          .state = state,
                          .from = NW_POINT (shape->centre.x - shape->stretch, shape->centre.y),
                          .to = NW_POINT (shape->centre.x + shape->stretch, shape->centre.y),
                      });
}

void
nw_obstacles_add_curve (NwObstacles *self, const NwEdge *edge, const NwPoint curve[4])
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = flatten (curve, points);

  for (guint i = 0; i < n_pieces; i++)
    add_obstacle (self, &(Obstacle){ .kind = KIND_PIECE,
                                     .box = get_span (points[i], points[i + 1]),
                                     .edge = edge,
                                     .from = points[i],
                                     .to = points[i + 1] });
}

void
nw_obstacles_add_label (NwObstacles *self, const NwEdge *edge)
{
  add_obstacle (self, &(Obstacle){ .kind = KIND_LABEL, .box = edge->label, .edge = edge });
}

void
nw_obstacles_remove_movable (NwObstacles *self, const NwEdge *edge)
{
  NwBox box = edge->label;

  if (nw_edge_is_loop (edge))
    box = nw_box_union (box, nw_box_union (get_span (edge->curve[0], edge->curve[1]),
                                           get_span (edge->curve[2], edge->curve[3])));

  search (self, box);
  for (guint i = 0; i < self->n_found; i++)
    if (self->found[i]->edge == edge &&
        (self->found[i]->kind == KIND_LABEL || nw_edge_is_loop (edge)))
      self->found[i]->kind = KIND_REMOVED;
}

static gboolean
is_left_of (NwPoint from, NwPoint to, NwPoint point)
{
  return (to.x - from.x) * (point.y - from.y) < (to.y - from.y) * (point.x - from.x);
}

static gboolean
segments_cross (NwPoint a, NwPoint b, NwPoint c, NwPoint d)
{
  return is_left_of (a, b, c) != is_left_of (a, b, d) &&
         is_left_of (c, d, a) != is_left_of (c, d, b);
}

static gboolean
segment_meets_box (NwPoint from, NwPoint to, NwBox box)
{
  const int n_left = is_left_of (from, to, NW_POINT (box.left, box.top)) +
                     is_left_of (from, to, NW_POINT (box.right, box.top)) +
                     is_left_of (from, to, NW_POINT (box.left, box.bottom)) +
                     is_left_of (from, to, NW_POINT (box.right, box.bottom));

  return n_left % 4 != 0 && nw_box_meets (get_span (from, to), box);
}

/* The least distance between two segments. */
static double
get_gap (NwPoint from, NwPoint to, const Obstacle *other)
{
  if (segments_cross (from, to, other->from, other->to))
    return 0;

  return fmin (fmin (nw_segment_get_distance (from, to, other->from),
                     nw_segment_get_distance (from, to, other->to)),
               fmin (nw_segment_get_distance (other->from, other->to, from),
                     nw_segment_get_distance (other->from, other->to, to)));
}

static gboolean
is_end (const Obstacle *state, const NwEdge *edge)
{
  return state->state == edge->source || state->state == edge->target;
}

static gboolean
is_in_the_way (const Obstacle *obstacle, const NwEdge *edge, NwPoint from, NwPoint to)
{
  return obstacle->kind == KIND_STATE && !is_end (obstacle, edge) &&
         get_gap (from, to, obstacle) < NW_STATE_RADIUS + STATE_CLEARANCE;
}

double
nw_obstacles_weigh_label (NwObstacles *self, const NwEdge *edge)
{
  const NwBox box = nw_box_grow (edge->label, LABEL_CLEARANCE);
  const NwBox near = nw_box_grow (edge->label, NEAR_DISTANCE);
  double cost = 0;

  search (self, near);
  for (guint i = 0; i < self->n_found; i++)
    {
      const Obstacle *obstacle = self->found[i];

      if (obstacle->kind != KIND_PIECE && nw_box_meets (obstacle->box, box))
        cost += COST_HIDDEN;
      else if (obstacle->kind != KIND_PIECE)
        cost +=
            obstacle->kind == KIND_STATE && is_end (obstacle, edge) ? COST_NEAR / 2 : 2 * COST_NEAR;
      else if (segment_meets_box (obstacle->from, obstacle->to, box))
        cost += COST_STRUCK;
      else if (obstacle->edge != edge && segment_meets_box (obstacle->from, obstacle->to, near))
        cost += COST_NEAR;
    }

  return cost;
}

static double
weigh_piece (const Obstacle *obstacle, const NwEdge *edge, NwPoint from, NwPoint to)
{
  if (obstacle->kind == KIND_STATE)
    return is_in_the_way (obstacle, edge, from, to) ? COST_HIDDEN : 0;

  if (obstacle->kind == KIND_LABEL)
    return segment_meets_box (from, to, obstacle->box) ? COST_STRUCK : 0;

  if (segments_cross (from, to, obstacle->from, obstacle->to))
    return NW_COST_CROSSING;

  return get_gap (from, to, obstacle) < STATE_CLEARANCE / (nw_edge_is_loop (edge) ? 1 : 2)
             ? COST_NEAR
             : 0;
}

double
nw_obstacles_weigh_curve (NwObstacles *self, const NwEdge *edge)
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = flatten (edge->curve, points);
  double cost = 0;

  for (guint piece = 0; piece < n_pieces; piece++)
    {
      search (self, nw_box_grow (get_span (points[piece], points[piece + 1]), STATE_CLEARANCE));
      for (guint i = 0; i < self->n_found; i++)
        cost += weigh_piece (self->found[i], edge, points[piece], points[piece + 1]);
    }

  return cost;
}

gboolean
nw_obstacles_block_curve (NwObstacles *self, const NwEdge *edge)
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = flatten (edge->curve, points);

  for (guint piece = 0; piece < n_pieces; piece++)
    {
      search (self, nw_box_grow (get_span (points[piece], points[piece + 1]), STATE_CLEARANCE));
      for (guint i = 0; i < self->n_found; i++)
        if (is_in_the_way (self->found[i], edge, points[piece], points[piece + 1]))
          return TRUE;
    }

  return FALSE;
}

gboolean
nw_obstacles_meet_state (NwObstacles *self, NwBox box)
{
  search (self, box);
  for (guint i = 0; i < self->n_found; i++)
    if (self->found[i]->kind == KIND_STATE)
      return TRUE;

  return FALSE;
}

guint64
nw_obstacles_get_effort (const NwObstacles *self)
{
  return self->effort;
}
