#include "figure/system/nw-plain-placement.h"

#include "figure/system/nw-graphviz.h"
#include "figure/system/nw-obstacles.h"

#define ROW_PITCH 130.0
#define LEAST_COLUMN_HEIGHT 6U
#define LEAST_GAP 24.0
#define NEIGHBOUR_GAP 90.0
#define START_GAP 70.0
#define MAX_START_STEPS 6

/* Between states that are closer, an arrow would be all head. */
#define TOUCHING_GAP 10.0
#define SPIRAL_PITCH 30.0

/* The states in the order of a breadth-first search that ignores the direction of arrows. */
typedef struct
{
  const NwSystemLayout *layout;
  GArray **edges_at; /* for each state, its edges but for the loop */
  guint *order;
  guint *depths; /* NW_NONE until the state is in the order */
  guint length;
  guint n_expanded;
} Search;

static void
search_init (Search *self, const NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;

  *self = (Search){ layout, g_new0 (GArray *, n_states + 1), g_new0 (guint, n_states + 1),
                    g_new0 (guint, n_states + 1) };

  for (guint i = 0; i < n_states; i++)
    {
      self->edges_at[i] = g_array_new (FALSE, FALSE, sizeof (guint));
      self->depths[i] = NW_NONE;
    }

  for (guint i = 0; i < layout->n_edges; i++)
    if (!nw_edge_is_loop (&layout->edges[i]))
      {
        g_array_append_val (self->edges_at[layout->edges[i].source], i);
        g_array_append_val (self->edges_at[layout->edges[i].target], i);
      }
}

static void
search_clear (Search *self)
{
  for (guint i = 0; i < self->layout->system->n_states; i++)
    g_array_unref (self->edges_at[i]);
  g_free (self->edges_at);
  g_free (self->order);
  g_free (self->depths);
}

static const NwEdge *
get_edge (const Search *self, guint state, guint index)
{
  return &self->layout->edges[g_array_index (self->edges_at[state], guint, index)];
}

static guint
get_neighbour (const Search *self, guint state, guint index)
{
  const NwEdge *edge = get_edge (self, state, index);

  return edge->source == state ? edge->target : edge->source;
}

static void
search_add (Search *self, guint state, guint depth)
{
  if (state == NW_NONE || self->depths[state] != NW_NONE)
    return;

  self->depths[state] = depth;
  self->order[self->length++] = state;
}

static void
search_expand (Search *self)
{
  for (; self->n_expanded < self->length; self->n_expanded++)
    {
      const guint state = self->order[self->n_expanded];

      for (guint i = 0; i < self->edges_at[state]->len; i++)
        search_add (self, get_neighbour (self, state, i), self->depths[state] + 1);
    }
}

/* Parts that nothing connects to the states added so far start again at depth 0. */
static void
search_finish (Search *self)
{
  search_expand (self);
  for (guint i = 0; i < self->layout->system->n_states; i++)
    {
      search_add (self, i, 0);
      search_expand (self);
    }
}

static int
compare_depths (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const guint *depths = user_data;

  return (int) depths[*(const guint *) a] - (int) depths[*(const guint *) b];
}

/* The distance to the neighbouring columns that @state needs. */
static double
get_room (const Search *search, guint state)
{
  double room = 2 * (NW_STATE_RADIUS + search->layout->states[state].stretch) + NEIGHBOUR_GAP;

  for (guint i = 0; i < search->edges_at[state]->len; i++)
    room = fmax (room, nw_edge_get_natural_length (search->layout, get_edge (search, state, i)));

  return room;
}

void
nw_place_in_columns (NwSystemLayout *layout)
{
  const guint n_states = layout->system->n_states;
  const guint max_height = MAX (LEAST_COLUMN_HEIGHT, (guint) sqrt (n_states));
  double last_room = 0;
  double x = 0;
  Search search;

  search_init (&search, layout);
  search_add (&search, layout->system->initial, 0);
  search_finish (&search);
  g_qsort_with_data (search.order, (int) n_states, sizeof (guint), compare_depths, search.depths);

  for (guint first = 0, height = 0; first < n_states; first += height)
    {
      const guint *column = &search.order[first];
      double room = 0;

      for (height = 0; height < MIN (max_height, n_states - first) &&
                       search.depths[column[height]] == search.depths[column[0]];
           height++)
        room = fmax (room, get_room (&search, column[height]));

      x += fmax (room, last_room);
      last_room = room;
      for (guint row = 0; row < height; row++)
        layout->states[column[row]].centre = NW_POINT (x, (row - (height - 1) / 2.0) * ROW_PITCH);
    }

  search_clear (&search);
}

/* Moves @state along a widening spiral, which starts at @angle, until it is @gap from all others.
 */
static void
settle (NwSystemLayout *layout, NwObstacles *obstacles, guint state, double gap, double angle)
{
  NwStateShape *shape = &layout->states[state];
  const NwPoint wish = shape->centre;

  for (guint step = 0;
       nw_obstacles_find_state (obstacles, nw_state_shape_get_box (shape), gap) != NW_NONE; step++)
    shape->centre =
        nw_point_advance (wish, nw_spiral_get_offset (step, SPIRAL_PITCH, angle, state), 1);

  nw_obstacles_add_state (obstacles, state);
}

/* A diagram is read from the left, and loops are mostly above. @shape stays if there is no room. */
static void
move_start_left (NwStateShape *shape, NwObstacles *obstacles)
{
  NwStateShape moved = *shape;

  for (guint step = 0; step <= MAX_START_STEPS; step++)
    {
      moved.centre.x = shape->centre.x - step * SPIRAL_PITCH;
      if (nw_obstacles_find_state (obstacles, nw_state_shape_get_box (&moved), START_GAP) ==
          NW_NONE)
        {
          *shape = moved;
          return;
        }
    }
}

static NwObstacles *
collect_placed (const NwSystemLayout *layout)
{
  NwObstacles *obstacles = nw_obstacles_new (layout);

  for (guint i = 0; i < layout->system->n_states; i++)
    if (layout->system->states[i].is_placed)
      nw_obstacles_add_state (obstacles, i);

  return obstacles;
}

/* The middle of the neighbours of @state that are nearer to a placed state, or else @otherwise. */
static NwPoint
find_wish (const Search *search, guint state, NwPoint otherwise)
{
  NwPoint wish = otherwise;
  guint n_neighbours = 0;

  for (guint i = 0; i < search->edges_at[state]->len; i++)
    {
      const guint neighbour = get_neighbour (search, state, i);

      if (search->depths[neighbour] < search->depths[state])
        wish =
            nw_point_between (wish, search->layout->states[neighbour].centre, 1.0 / ++n_neighbours);
    }

  return wish;
}

void
nw_place_around_placed (NwSystemLayout *layout, GCancellable *cancellable)
{
  const NwSystem *system = layout->system;
  g_autoptr (NwObstacles) obstacles = collect_placed (layout);
  NwPoint last = NW_POINT (0, 0);
  Search search;

  search_init (&search, layout);
  for (guint i = 0; i < system->n_states; i++)
    if (system->states[i].is_placed)
      search_add (&search, i, 0);
  search_finish (&search);

  for (guint i = 0; i < search.length && !g_cancellable_is_cancelled (cancellable); i++)
    {
      const guint state = search.order[i];

      if (!system->states[state].is_placed)
        {
          layout->states[state].centre = find_wish (&search, state, last);
          if (state == system->initial)
            move_start_left (&layout->states[state], obstacles);
          settle (layout, obstacles, state, state == system->initial ? START_GAP : NEIGHBOUR_GAP,
                  state == system->initial ? 180 : 0);
        }
      last = layout->states[state].centre;
    }

  search_clear (&search);
}

void
nw_place_apart (NwSystemLayout *layout, GCancellable *cancellable)
{
  g_autoptr (NwObstacles) obstacles = collect_placed (layout);

  for (guint i = 0; i < layout->system->n_states && !g_cancellable_is_cancelled (cancellable); i++)
    if (!layout->system->states[i].is_placed)
      settle (layout, obstacles, i, LEAST_GAP, 0);
}

static guint
find_touched (const NwSystemLayout *layout, NwObstacles *obstacles, guint state)
{
  return nw_obstacles_find_state (obstacles, nw_state_shape_get_axis (&layout->states[state]),
                                  NW_STATE_RADIUS + TOUCHING_GAP);
}

gboolean
nw_separate_states (NwSystemLayout *layout)
{
  g_autoptr (NwObstacles) obstacles = nw_obstacles_new (layout);
  g_autoptr (GArray) touching = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < layout->system->n_states; i++)
    {
      if (layout->states[i].is_hidden)
        continue;

      if (find_touched (layout, obstacles, i) == NW_NONE)
        nw_obstacles_add_state (obstacles, i);
      else
        g_array_append_val (touching, i);
    }

  for (guint i = 0; i < touching->len; i++)
    {
      const guint state = g_array_index (touching, guint, i);
      NwPoint *centre = &layout->states[state].centre;
      const double away = nw_angle_between (
          layout->states[find_touched (layout, obstacles, state)].centre, *centre);

      settle (layout, obstacles, state, LEAST_GAP, 45 * round (away / 45));
      *centre = NW_POINT (round (centre->x), round (centre->y));
    }

  return touching->len > 0;
}

void
nw_stretch_places (NwSystemLayout *layout, NwPoint factors)
{
  const NwPoint origin = layout->states[0].centre;

  for (guint i = 0; i < layout->system->n_states; i++)
    {
      NwPoint *centre = &layout->states[i].centre;

      *centre = NW_POINT (round (origin.x + (centre->x - origin.x) * factors.x),
                          round (origin.y + (centre->y - origin.y) * factors.y));
    }
}
