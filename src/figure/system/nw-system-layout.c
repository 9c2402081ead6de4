#include "figure/system/nw-system-layout.h"

#include <string.h>

#include "figure/system/nw-edge-labels.h"
#include "figure/system/nw-edge-repairs.h"
#include "figure/system/nw-edge-routes.h"
#include "figure/system/nw-placement.h"
#include "figure/system/nw-plain-placement.h"

#define CURVE_SAMPLES 8U

typedef struct
{
  guint source;
  guint target;
  guint first; /* transition */
} Move;

NwLabelOffset
nw_edge_get_offset (const NwEdge *self, NwPoint point)
{
  const NwPoint left = nw_curve_get_normal (self->curve, 0.5);
  const NwPoint way = nw_point_advance (point, nw_bezier_get_point (self->curve, 0.5), -1);

  return (NwLabelOffset){ way.y * left.x - way.x * left.y, way.x * left.x + way.y * left.y };
}

NwPoint
nw_edge_get_point (const NwEdge *self, NwLabelOffset offset)
{
  const NwPoint left = nw_curve_get_normal (self->curve, 0.5);
  const NwPoint aside =
      nw_point_advance (nw_bezier_get_point (self->curve, 0.5), left, offset.left);

  return nw_point_advance (aside, NW_POINT (-left.y, left.x), offset.ahead);
}

NwBox
nw_system_layout_get_label_box (const NwSystemLayout *self, guint transition)
{
  const NwEdge *edge = nw_system_layout_get_edge (self, transition);

  return nw_label_text_find_entry (edge->text, &edge->label, self->entry_of[transition]);
}

static int
compare_ends (gconstpointer a, gconstpointer b)
{
  const Move *first = a;
  const Move *second = b;

  if (first->source != second->source)
    return first->source < second->source ? -1 : 1;

  return (first->target > second->target) - (first->target < second->target);
}

static GArray *
list_moves (const NwMoves *moves)
{
  const NwSystem *system = moves->system;
  GArray *list = g_array_new (FALSE, FALSE, sizeof (Move));

  for (guint i = 0; i < system->n_transitions; i++)
    if (!moves->is_hidden[system->transitions[i].source])
      g_array_append_vals (
          list, &(Move){ system->transitions[i].source, nw_moves_get_target (moves, i), i }, 1);
  g_array_sort (list, compare_ends);

  return list;
}

/* Of parallel moves, the first that gives a bend, or a place for the label, decides. */
static void
take_wishes (NwEdge *edge, const NwTransition *transition)
{
  if (transition->is_bent && !edge->is_bent)
    {
      edge->is_bent = TRUE;
      edge->bend = transition->bend;
    }

  if (transition->is_label_moved && !edge->is_label_moved)
    {
      edge->is_label_moved = TRUE;
      edge->label_offset = transition->label_offset;
    }
}

/* @twin, unless it is NULL, has the same edges, and lends their texts. */
static void
find_edges (NwSystemLayout *self, const NwMoves *moves, const NwSystemLayout *twin)
{
  g_autoptr (GArray) list = list_moves (moves);
  g_autofree guint *firsts = g_new0 (guint, list->len + 1);
  guint n_grouped = 0;

  if (twin != NULL)
    memcpy (self->entry_of, twin->entry_of, self->system->n_transitions * sizeof (guint));

  for (guint start = 0, end = 0; start < list->len; start = end)
    {
      const Move *model = &g_array_index (list, Move, start);
      NwEdge *edge = &self->edges[self->n_edges++];

      *edge = (NwEdge){ model->source, model->target, &self->grouped[n_grouped] };
      for (; end < list->len && compare_ends (model, &g_array_index (list, Move, end)) == 0; end++)
        {
          firsts[end] = g_array_index (list, Move, end).first;
          take_wishes (edge, &self->system->transitions[firsts[end]]);
          for (guint i = firsts[end]; i != NW_NONE; i = nw_moves_get_next (moves, i))
            {
              self->grouped[n_grouped++] = i;
              self->edge_of[i] = self->n_edges - 1;
              edge->n_transitions++;
            }
        }

      if (twin != NULL)
        edge->text = nw_label_text_ref (twin->edges[self->n_edges - 1].text);
      else
        edge->text = nw_label_text_new (
            nw_list_label_phrases (moves, &firsts[start], end - start, self->entry_of));
      edge->label = nw_label_text_measure (edge->text, NW_LABEL_WRAP);
    }
}

/* Whether only places and bends tell @moves from those of @model, as during a drag. */
static gboolean
has_same_texts (const NwSystemLayout *model, const NwMoves *moves)
{
  if (!nw_system_equal_but_for_layout (moves->system, model->system))
    return FALSE;

  for (guint i = 0; i < moves->system->n_states; i++)
    if (moves->system->states[i].name != model->system->states[i].name ||
        moves->is_hidden[i] != model->states[i].is_hidden)
      return FALSE;

  return TRUE;
}

/* Setting text is most of the work, so that of the optional @model is used again if it can be. */
static NwSystemLayout *
measure (const NwSystem *system, const NwSystemLayout *model)
{
  NwSystemLayout *self = g_atomic_rc_box_new0 (NwSystemLayout);
  g_autoptr (NwMoves) moves = nw_moves_new (system);
  const NwSystemLayout *twin = model != NULL && has_same_texts (model, moves) ? model : NULL;

  self->system = nw_system_ref (system);
  self->states = g_new0 (NwStateShape, system->n_states + 1);
  self->edges = g_new0 (NwEdge, system->n_transitions + 1);
  self->edge_of = g_new0 (guint, system->n_transitions + 1);
  self->entry_of = g_new0 (guint, system->n_transitions + 1);
  self->grouped = g_new0 (guint, system->n_transitions + 1);

  for (guint i = 0; i < system->n_states; i++)
    {
      const NwState *state = &system->states[i];
      const NwPoint centre = NW_POINT (state->x, state->y);

      if (moves->is_hidden[i])
        self->states[i].is_hidden = TRUE;
      else if (twin != NULL)
        self->states[i] = (NwStateShape){ centre, twin->states[i].stretch };
      else
        self->states[i] = nw_state_shape_for_name (state->name, centre);
    }

  find_edges (self, moves, twin);

  return self;
}

static void
replace_system (NwSystemLayout *self, NwSystem *system)
{
  nw_system_unref ((NwSystem *) self->system);
  self->system = system;
}

NwSystemLayout *
nw_system_layout_measure (const NwSystem *system)
{
  NwSystemLayout *self = measure (system, NULL);
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autofree guint *new_index = g_new0 (guint, system->n_states + 1);

  for (guint i = 0; i < system->n_states; i++)
    if (!self->states[i].is_hidden)
      {
        new_index[i] = nw_system_builder_add_state (builder, &system->states[i]);
        self->states[new_index[i]] = self->states[i];
      }

  for (NwEdge *edge = self->edges; edge < self->edges + self->n_edges; edge++)
    {
      edge->source = new_index[edge->source];
      edge->target = new_index[edge->target];
    }

  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, new_index[system->initial]);
  replace_system (self, nw_system_builder_build (builder));

  return self;
}

NwSystem *
nw_system_layout_apply_places (const NwSystemLayout *self, const NwSystem *system)
{
  g_autofree NwPoint *places = g_new0 (NwPoint, system->n_states + 1);

  for (guint i = 0; i < self->system->n_states; i++)
    places[nw_system_find_state (system, self->system->states[i].name)] = self->states[i].centre;

  return nw_system_with_places (system, places);
}

static NwBox
find_bounds (const NwSystemLayout *self)
{
  NwBox bounds = NW_BOX_EMPTY;

  for (guint i = 0; i < self->system->n_states; i++)
    if (!self->states[i].is_hidden)
      bounds = nw_box_union (bounds, nw_state_shape_get_box (&self->states[i]));
  for (guint i = 0; i < self->n_edges; i++)
    {
      bounds = nw_box_union (bounds, self->edges[i].label.box);
      for (guint j = 1; j < CURVE_SAMPLES; j++)
        bounds = nw_box_union (
            bounds,
            nw_box_around (nw_bezier_get_point (self->edges[i].curve, (double) j / CURVE_SAMPLES),
                           0, 0));
    }
  if (self->system->initial != NW_NONE)
    bounds = nw_box_union (bounds, nw_box_around (self->initial_mark[0], 0, 0));

  return bounds;
}

/* What points at a hidden state then points at its arrow. */
static void
put_hidden_states (NwSystemLayout *self)
{
  for (guint i = 0; i < self->system->n_transitions; i++)
    {
      NwStateShape *source = &self->states[self->system->transitions[i].source];

      if (source->is_hidden)
        source->centre = nw_bezier_get_point (nw_system_layout_get_edge (self, i)->curve, 0.5);
    }
}

static void
arrange (NwSystemLayout *self, gboolean is_legible)
{
  g_autoptr (NwObstacles) obstacles = nw_obstacles_new (self);

  self->clutter = 0;
  for (guint i = 0; i < self->system->n_states; i++)
    if (!self->states[i].is_hidden)
      nw_obstacles_add_state (obstacles, i);

  nw_route_edges (self, obstacles);
  nw_route_initial_mark (self, obstacles);
  nw_place_loops_and_labels (self, obstacles);
  if (is_legible)
    nw_repair_edges (self, obstacles);

  for (guint i = 0; i < self->n_edges; i++)
    self->clutter += self->edges[i].label_cost;
  self->bounds = find_bounds (self);
  self->effort = nw_obstacles_get_effort (obstacles);
}

void
nw_system_layout_arrange (NwSystemLayout *self)
{
  arrange (self, FALSE);
}

void
nw_system_layout_arrange_legibly (NwSystemLayout *self)
{
  arrange (self, TRUE);
}

NwSystemLayout *
nw_system_layout_new (const NwSystem *placed)
{
  NwSystemLayout *self = measure (placed, NULL);

  if (nw_separate_states (self))
    replace_system (self, nw_system_layout_apply_places (self, placed));
  nw_system_layout_arrange_legibly (self);
  put_hidden_states (self);

  return self;
}

static const NwEdge *
find_like (const NwSystemLayout *self, const NwEdge *edge, const NwSystemLayout *model)
{
  const NwState *states = self->system->states;
  const guint index = nw_system_layout_find_edge (
      model, nw_system_find_state (model->system, states[edge->source].name),
      nw_system_find_state (model->system, states[edge->target].name));

  return index != NW_NONE ? &model->edges[index] : NULL;
}

NwSystemLayout *
nw_system_layout_new_like (const NwSystem *placed, const NwSystemLayout *model)
{
  NwSystemLayout *self = measure (placed, model);

  for (guint i = 0; i < self->n_edges; i++)
    {
      const NwEdge *like = find_like (self, &self->edges[i], model);

      nw_route_edge_like (self, &self->edges[i], like);
      nw_place_label_like (self, &self->edges[i], like);
    }

  if (placed->initial != NW_NONE)
    nw_put_initial_mark (self, model->system->initial != NW_NONE ? model->initial_angle : 180);

  put_hidden_states (self);
  self->bounds = find_bounds (self);
  self->effort = model->effort;

  return self;
}

NwSystemLayout *
nw_system_layout_ref (const NwSystemLayout *self)
{
  return g_atomic_rc_box_acquire ((NwSystemLayout *) self);
}

static void
clear_layout (gpointer data)
{
  NwSystemLayout *self = data;

  for (guint i = 0; i < self->n_edges; i++)
    nw_label_text_unref (self->edges[i].text);

  nw_system_unref ((NwSystem *) self->system);
  g_free (self->states);
  g_free (self->edges);
  g_free (self->edge_of);
  g_free (self->entry_of);
  g_free (self->grouped);
}

void
nw_system_layout_unref (NwSystemLayout *self)
{
  g_atomic_rc_box_release_full (self, clear_layout);
}

guint
nw_system_layout_find_edge (const NwSystemLayout *self, guint source, guint target)
{
  guint low = 0;
  guint high = self->n_edges;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;
      const NwEdge *edge = &self->edges[middle];

      if (edge->source == source && edge->target == target)
        return middle;

      if (edge->source < source || (edge->source == source && edge->target < target))
        low = middle + 1;
      else
        high = middle;
    }

  return NW_NONE;
}
