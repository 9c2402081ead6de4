#include "figure/system/nw-obstacles.h"

/* Obstacles are filed under the cells of a grid that their boxes meet, and cells are hashed. */
#define CELL_SIZE 80.0
#define MAX_FOUND 96U
#define MAX_LINE_VISITS 400U

/* Curves are cut into straight pieces, which stray from them by at most PIECE_ERROR. */
#define PIECE_LENGTH 60.0
#define PIECE_ERROR 1.0
#define MAX_PIECES 64U

#define COST_HIDDEN 120.0 /* a label on a state or a label, or a line through a state */
#define COST_STRUCK 40.0  /* a line through a label */
#define COST_NEAR 2.5     /* a label or a line that is closer to another than looks well */

#define STATE_CLEARANCE 9.0
#define LABEL_CLEARANCE 3.0
#define NEAR_DISTANCE 13.0

/* If its own curve meets a label grown by `own`, no other line may meet it grown by `other`. That
 * is enough for the nearest line to be its own, in whatever direction each lies. */
static const struct
{
  double own;
  double other;
} reaches[] = { { 5.5, 9.5 }, { 10, 16 } };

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

/* The obstacles from `first` to before `end`. */
typedef struct
{
  guint first;
  guint end;
} Run;

struct _NwObstacles
{
  const NwSystemLayout *layout;
  GArray *obstacles;
  GArray *links;
  Run *curves; /* for each edge */
  Run *labels;

  /* Each holds the index + 1 of a link, or 0. States and labels keep apart, so a search among them
   * is short even in a thicket of lines. */
  guint *solid_buckets;
  guint *line_buckets;
  guint mask;

  guint64 effort;
  guint n_searches;
  Obstacle *found[2 * MAX_FOUND];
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
nw_obstacles_new (const NwSystemLayout *layout)
{
  NwObstacles *self = g_new0 (NwObstacles, 1);
  const guint n_expected = nw_system_layout_get_size (layout);

  self->layout = layout;
  self->obstacles = g_array_sized_new (FALSE, FALSE, sizeof (Obstacle), 4 * n_expected);
  self->links = g_array_sized_new (FALSE, FALSE, sizeof (Link), 8 * n_expected);
  self->curves = g_new0 (Run, layout->n_edges + 1);
  self->labels = g_new0 (Run, layout->n_edges + 1);
  self->mask = (16U << g_bit_storage (n_expected)) - 1;
  self->solid_buckets = g_new0 (guint, self->mask + 1);
  self->line_buckets = g_new0 (guint, self->mask + 1);

  return self;
}

void
nw_obstacles_free (NwObstacles *self)
{
  g_array_unref (self->obstacles);
  g_array_unref (self->links);
  g_free (self->curves);
  g_free (self->labels);
  g_free (self->solid_buckets);
  g_free (self->line_buckets);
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
  return (Cells){ get_cell (box.left), get_cell (box.top), get_cell (box.right),
                  get_cell (box.bottom) };
}

static guint
hash_cell (const NwObstacles *self, int x, int y)
{
  return ((guint) x * 73856093U ^ (guint) y * 19349663U) & self->mask;
}

static void
add_obstacle (NwObstacles *self, const Obstacle *obstacle)
{
  const Cells cells = get_cells (obstacle->box);
  guint *buckets = obstacle->kind == KIND_PIECE ? self->line_buckets : self->solid_buckets;

  for (int y = cells.top; y <= cells.bottom; y++)
    for (int x = cells.left; x <= cells.right; x++)
      {
        guint *bucket = &buckets[hash_cell (self, x, y)];

        g_array_append_vals (self->links, &(Link){ self->obstacles->len, *bucket }, 1);
        *bucket = self->links->len;
      }

  g_array_append_vals (self->obstacles, obstacle, 1);
}

/* Adds to `found` the obstacles whose boxes meet @box. FALSE if there were too many to tell. */
static gboolean
search_buckets (NwObstacles *self, const guint *buckets, NwBox box, guint max_visits)
{
  const Cells cells = get_cells (box);
  const guint64 effort_limit = self->effort + max_visits;
  const guint found_limit = self->n_found + MAX_FOUND;

  for (int y = cells.top; y <= cells.bottom; y++)
    for (int x = cells.left; x <= cells.right; x++)
      for (guint next = buckets[hash_cell (self, x, y)]; next != 0;)
        {
          const Link *link = &g_array_index (self->links, Link, next - 1);
          Obstacle *obstacle = &g_array_index (self->obstacles, Obstacle, link->obstacle);

          if (self->n_found == found_limit || ++self->effort > effort_limit)
            return FALSE;

          if (obstacle->seen_in != self->n_searches && obstacle->kind != KIND_REMOVED &&
              nw_box_meets (obstacle->box, box))
            self->found[self->n_found++] = obstacle;
          obstacle->seen_in = self->n_searches;
          next = link->next;
        }

  return TRUE;
}

static gboolean
search_solids (NwObstacles *self, NwBox box)
{
  self->n_searches++;
  self->n_found = 0;

  return search_buckets (self, self->solid_buckets, box, G_MAXUINT);
}

static gboolean
search (NwObstacles *self, NwBox box)
{
  const gboolean has_all_solids = search_solids (self, box);
  const guint n_columns = (guint) (nw_box_width (box) / CELL_SIZE);

  return search_buckets (self, self->line_buckets, box, MAX_LINE_VISITS * (1 + n_columns / 4)) &&
         has_all_solids;
}

static double
get_length (const NwPoint curve[4])
{
  return nw_point_distance (curve[0], curve[1]) + nw_point_distance (curve[1], curve[2]) +
         nw_point_distance (curve[2], curve[3]);
}

/* Gives the number of pieces. */
static guint
flatten (const NwPoint curve[4], NwPoint points[MAX_PIECES + 1])
{
  const double sag =
      fmax (nw_point_distance (curve[1], nw_point_between (curve[0], curve[2], 0.5)),
            nw_point_distance (curve[2], nw_point_between (curve[1], curve[3], 0.5)));
  const double needed = fmax (get_length (curve) / PIECE_LENGTH, sqrt (1.5 * sag / PIECE_ERROR));
  const guint n_pieces = (guint) CLAMP (ceil (needed), 1, MAX_PIECES);

  for (guint i = 0; i <= n_pieces; i++)
    points[i] = nw_bezier_get_point (curve, (double) i / n_pieces);

  return n_pieces;
}

/* The same, but with no pieces for a curve that is too long to follow. */
static guint
follow (const NwPoint curve[4], NwPoint points[MAX_PIECES + 1])
{
  return get_length (curve) <= 2 * PIECE_LENGTH * MAX_PIECES ? flatten (curve, points) : 0;
}

void
nw_obstacles_add_state (NwObstacles *self, guint state)
{
  const NwStateShape *shape = &self->layout->states[state];
  const NwBox axis = nw_state_shape_get_axis (shape);

  add_obstacle (self, &(Obstacle){ .kind = KIND_STATE,
                                   .box = nw_state_shape_get_box (shape),
                                   .state = state,
                                   .from = NW_POINT (axis.left, axis.top),
                                   .to = NW_POINT (axis.right, axis.top) });
}

static Run
add_pieces (NwObstacles *self, const NwEdge *edge, const NwPoint curve[4])
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = follow (curve, points);

  for (guint i = 0; i < n_pieces; i++)
    add_obstacle (self, &(Obstacle){ .kind = KIND_PIECE,
                                     .box = nw_box_spanning (points[i], points[i + 1]),
                                     .edge = edge,
                                     .from = points[i],
                                     .to = points[i + 1] });

  return (Run){ self->obstacles->len - n_pieces, self->obstacles->len };
}

static void
make_straight (const NwPoint ends[2], NwPoint curve[4])
{
  for (guint i = 0; i < 4; i++)
    curve[i] = nw_point_between (ends[0], ends[1], i / 3.0);
}

void
nw_obstacles_add_line (NwObstacles *self, const NwEdge *edge, const NwPoint ends[2])
{
  NwPoint curve[4];

  make_straight (ends, curve);
  add_pieces (self, edge, curve);
}

void
nw_obstacles_add_curve (NwObstacles *self, const NwEdge *edge)
{
  self->curves[edge - self->layout->edges] = add_pieces (self, edge, edge->curve);
}

void
nw_obstacles_add_label (NwObstacles *self, const NwEdge *edge)
{
  add_obstacle (self, &(Obstacle){ .kind = KIND_LABEL, .box = edge->label.box, .edge = edge });
  self->labels[edge - self->layout->edges] =
      (Run){ self->obstacles->len - 1, self->obstacles->len };
}

static void
remove_run (NwObstacles *self, Run run)
{
  for (guint i = run.first; i < run.end; i++)
    g_array_index (self->obstacles, Obstacle, i).kind = KIND_REMOVED;
}

void
nw_obstacles_remove_curve (NwObstacles *self, const NwEdge *edge)
{
  remove_run (self, self->curves[edge - self->layout->edges]);
}

void
nw_obstacles_remove_label (NwObstacles *self, const NwEdge *edge)
{
  remove_run (self, self->labels[edge - self->layout->edges]);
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

  return n_left % 4 != 0 && nw_box_meets (nw_box_spanning (from, to), box);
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
is_in_the_way (const Obstacle *obstacle, const NwEdge *edge, NwPoint from, NwPoint to)
{
  return obstacle->kind == KIND_STATE && obstacle->state != edge->source &&
         obstacle->state != edge->target &&
         get_gap (from, to, obstacle) < NW_STATE_RADIUS + STATE_CLEARANCE;
}

static gboolean
meets (const NwObstacles *self, const Obstacle *obstacle, NwBox box, double margin)
{
  if (obstacle->kind == KIND_STATE)
    return nw_state_shape_get_gap (&self->layout->states[obstacle->state], box) <= margin;

  if (obstacle->kind == KIND_LABEL)
    return nw_box_meets (obstacle->box, nw_box_grow (box, margin));

  return segment_meets_box (obstacle->from, obstacle->to, nw_box_grow (box, margin));
}

/* The lines of @edge, which may be NULL, do not count, and @states may come close. Other lines must
 * stay @reach away. */
static double
weigh_box (NwObstacles *self, NwBox box, const NwEdge *edge, const guint states[2], double reach)
{
  double cost = search (self, nw_box_grow (box, fmax (reach, NEAR_DISTANCE))) ? 0 : COST_HIDDEN;
  double line_cost = 0;

  for (guint i = 0; i < self->n_found; i++)
    {
      const Obstacle *obstacle = self->found[i];
      const gboolean is_own_state = obstacle->kind == KIND_STATE &&
                                    (obstacle->state == states[0] || obstacle->state == states[1]);

      if (obstacle->kind != KIND_PIECE && meets (self, obstacle, box, LABEL_CLEARANCE))
        cost += COST_HIDDEN;
      else if (obstacle->kind != KIND_PIECE && meets (self, obstacle, box, NEAR_DISTANCE - 3))
        cost += is_own_state ? COST_NEAR / 2 : 2 * COST_NEAR;
      else if (obstacle->kind != KIND_PIECE || (edge != NULL && obstacle->edge == edge))
        continue;
      else if (meets (self, obstacle, box, LABEL_CLEARANCE))
        cost += COST_STRUCK;
      else if (meets (self, obstacle, box, reach))
        line_cost = NW_COST_ILLEGIBLE;
      else if (meets (self, obstacle, box, NEAR_DISTANCE))
        line_cost = fmax (line_cost, COST_NEAR);
    }

  return cost + line_cost;
}

double
nw_obstacles_weigh_box (NwObstacles *self, NwBox box, guint state)
{
  return weigh_box (self, box, NULL, (guint[]){ state, state }, 0);
}

static gboolean
pieces_meet_box (const NwPoint *points, guint n_pieces, NwBox box)
{
  for (guint i = 0; i < n_pieces; i++)
    if (segment_meets_box (points[i], points[i + 1], box))
      return TRUE;

  return FALSE;
}

double
nw_obstacles_weigh_label (NwObstacles *self, const NwEdge *edge)
{
  const guint ends[] = { edge->source, edge->target };
  const NwBox box = edge->label.box;
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = flatten (edge->curve, points);

  self->effort += n_pieces;
  if (pieces_meet_box (points, n_pieces, nw_box_grow (box, 1.5 * PIECE_ERROR)))
    return COST_STRUCK + weigh_box (self, box, edge, ends, reaches[0].other);

  for (guint i = 0; i < G_N_ELEMENTS (reaches); i++)
    if (pieces_meet_box (points, n_pieces, nw_box_grow (box, reaches[i].own)))
      return i * COST_NEAR + weigh_box (self, box, edge, ends, reaches[i].other);

  return NW_COST_ILLEGIBLE + weigh_box (self, box, edge, ends, reaches[0].other);
}

gboolean
nw_obstacles_have_room (NwObstacles *self, NwBox box)
{
  if (!search (self, nw_box_grow (box, 2 * LABEL_CLEARANCE)))
    return FALSE;

  for (guint i = 0; i < self->n_found; i++)
    if (meets (self, self->found[i], box, 2 * LABEL_CLEARANCE))
      return FALSE;

  return TRUE;
}

static double
weigh_piece (const Obstacle *obstacle, const NwEdge *edge, NwPoint from, NwPoint to)
{
  if (obstacle->kind == KIND_STATE)
    return is_in_the_way (obstacle, edge, from, to) ? COST_HIDDEN : 0;

  if (obstacle->kind == KIND_LABEL)
    return segment_meets_box (from, to, nw_box_grow (obstacle->box, reaches[0].other)) ? COST_STRUCK
                                                                                       : 0;

  if (segments_cross (from, to, obstacle->from, obstacle->to))
    return NW_COST_CROSSING;

  return get_gap (from, to, obstacle) < STATE_CLEARANCE / (nw_edge_is_loop (edge) ? 1 : 2)
             ? COST_NEAR
             : 0;
}

static double
weigh_pieces (NwObstacles *self, const NwEdge *edge, const NwPoint curve[4])
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = follow (curve, points);
  double cost = 0;

  for (guint piece = 0; piece < n_pieces; piece++)
    {
      search (self,
              nw_box_grow (nw_box_spanning (points[piece], points[piece + 1]), reaches[0].other));
      for (guint i = 0; i < self->n_found; i++)
        if (self->found[i]->edge != edge)
          cost += weigh_piece (self->found[i], edge, points[piece], points[piece + 1]);
    }

  return cost;
}

double
nw_obstacles_weigh_curve (NwObstacles *self, const NwEdge *edge)
{
  return weigh_pieces (self, edge, edge->curve);
}

double
nw_obstacles_weigh_leader (NwObstacles *self, const NwEdge *edge)
{
  double cost = 0;
  NwPoint curve[4];

  /* Unlike the arrow, its leader has no business with the states at its ends. */
  for (guint i = 0; i < 2; i++)
    {
      const NwBox axis =
          nw_state_shape_get_axis (&self->layout->states[i == 0 ? edge->source : edge->target]);
      const Obstacle state = { .from = { axis.left, axis.top }, .to = { axis.right, axis.top } };

      if (get_gap (edge->leader[0], edge->leader[1], &state) < NW_STATE_RADIUS + LABEL_CLEARANCE)
        cost += COST_HIDDEN;
    }

  make_straight (edge->leader, curve);

  return cost + weigh_pieces (self, edge, curve);
}

gboolean
nw_obstacles_block_curve (NwObstacles *self, const NwEdge *edge)
{
  NwPoint points[MAX_PIECES + 1];
  const guint n_pieces = follow (edge->curve, points);

  for (guint piece = 0; piece < n_pieces; piece++)
    {
      search_solids (
          self, nw_box_grow (nw_box_spanning (points[piece], points[piece + 1]), STATE_CLEARANCE));
      for (guint i = 0; i < self->n_found; i++)
        if (is_in_the_way (self->found[i], edge, points[piece], points[piece + 1]))
          return TRUE;
    }

  return FALSE;
}

guint
nw_obstacles_find_state (NwObstacles *self, NwBox box, double gap)
{
  const gboolean is_complete = search_solids (self, nw_box_grow (box, gap));

  for (guint i = 0; i < self->n_found; i++)
    if (self->found[i]->kind == KIND_STATE &&
        (!is_complete || meets (self, self->found[i], box, gap)))
      return self->found[i]->state;

  return NW_NONE;
}

guint64
nw_obstacles_get_effort (const NwObstacles *self)
{
  return self->effort;
}
