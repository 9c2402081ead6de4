#include "figure/system/nw-system-layout.h"

#include <glib/gi18n.h>

#include "figure/system/nw-edge-labels.h"
#include "figure/system/nw-edge-routes.h"

#define LINE_HEIGHT 19.0
#define COLUMN_GAP 14.0
#define MAX_ROWS 16U
#define MAX_LINES (4 * MAX_ROWS)

guint
nw_edge_get_n_lines (const NwEdge *self)
{
  return MIN (self->n_transitions, MAX_LINES);
}

static guint
count_columns (const NwEdge *edge)
{
  return MAX ((nw_edge_get_n_lines (edge) + MAX_ROWS - 1) / MAX_ROWS, 1);
}

static guint
count_rows (const NwEdge *edge)
{
  return MAX ((nw_edge_get_n_lines (edge) + count_columns (edge) - 1) / count_columns (edge), 1);
}

NwBox
nw_edge_get_line_box (const NwEdge *self, guint line)
{
  const guint column = line / count_rows (self);
  const guint row = line % count_rows (self);
  const double pitch = (nw_box_width (self->label) + COLUMN_GAP) / count_columns (self);
  const double left = self->label.left + column * pitch;
  const double top = self->label.top + row * LINE_HEIGHT;

  return NW_BOX (left, top, left + pitch - COLUMN_GAP, top + LINE_HEIGHT);
}

NwBox
nw_system_layout_get_label_box (const NwSystemLayout *self, guint transition)
{
  const NwEdge *edge = &self->edges[self->edge_of[transition]];
  guint line = 0;

  while (line + 1 < nw_edge_get_n_lines (edge) && edge->transitions[line] != transition)
    line++;

  return nw_edge_get_line_box (edge, line);
}

void
nw_system_layout_append_line (const NwSystemLayout *self, const NwEdge *edge, guint line,
                              NwText *text)
{
  const guint rest = edge->n_transitions - line;

  if (line + 1 == MAX_LINES && rest > 1)
    {
      /* Translators: ends a list of transitions that is too long to draw. */
      g_autofree char *more = g_strdup_printf (ngettext ("and %u more", "and %u more", rest), rest);

      nw_text_append (text, NW_FACE_PLAIN, more);
    }
  else
    nw_text_append_event (text, &self->system->transitions[edge->transitions[line]].event);
}

static int
compare_ends (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const NwTransition *transitions = user_data;
  const NwTransition *first = &transitions[*(const guint *) a];
  const NwTransition *second = &transitions[*(const guint *) b];

  if (first->source != second->source)
    return first->source < second->source ? -1 : 1;

  return (first->target > second->target) - (first->target < second->target);
}

static void
group_transitions (NwSystemLayout *self)
{
  const NwSystem *system = self->system;
  NwEdge *edge = NULL;

  for (guint i = 0; i < system->n_transitions; i++)
    self->grouped[i] = i;
  g_qsort_with_data (self->grouped, (int) system->n_transitions, sizeof (guint), compare_ends,
                     (gpointer) system->transitions);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwTransition *transition = &system->transitions[self->grouped[i]];

      if (edge == NULL || edge->source != transition->source || edge->target != transition->target)
        {
          edge = &self->edges[self->n_edges++];
          *edge = (NwEdge){ transition->source, transition->target, &self->grouped[i] };
        }

      if (transition->is_bent && !edge->is_bent)
        {
          edge->is_bent = TRUE;
          edge->bend = transition->bend;
        }

      edge->n_transitions++;
      self->edge_of[self->grouped[i]] = self->n_edges - 1;
    }
}

static void
measure_label (const NwSystemLayout *self, NwEdge *edge, NwText *text)
{
  double width = 0;

  for (guint line = 0; line < nw_edge_get_n_lines (edge); line++)
    {
      nw_text_clear (text);
      nw_system_layout_append_line (self, edge, line, text);
      width = fmax (width, nw_text_get_width (text, 0));
    }

  edge->label = NW_BOX (0, 0, count_columns (edge) * (width + COLUMN_GAP) - COLUMN_GAP,
                        count_rows (edge) * LINE_HEIGHT);
}

NwSystemLayout *
nw_system_layout_measure (const NwSystem *system)
{
  NwSystemLayout *self = g_atomic_rc_box_new0 (NwSystemLayout);
  g_autoptr (NwText) text = nw_text_new ();

  self->system = nw_system_ref (system);
  self->states = g_new0 (NwStateShape, system->n_states + 1);
  self->edges = g_new0 (NwEdge, system->n_transitions + 1);
  self->edge_of = g_new0 (guint, system->n_transitions + 1);
  self->grouped = g_new0 (guint, system->n_transitions + 1);

  for (guint i = 0; i < system->n_states; i++)
    {
      const NwState *state = &system->states[i];

      self->states[i] = nw_state_shape_for_name (state->name, NW_POINT (state->x, state->y));
    }

  group_transitions (self);
  for (guint i = 0; i < self->n_edges; i++)
    measure_label (self, &self->edges[i], text);

  return self;
}

static NwBox
find_bounds (const NwSystemLayout *self)
{
  NwBox bounds = NW_BOX_EMPTY;

  for (guint i = 0; i < self->system->n_states; i++)
    bounds = nw_box_union (bounds, nw_state_shape_get_box (&self->states[i]));
  for (guint i = 0; i < self->n_edges; i++)
    bounds = nw_box_union (bounds, self->edges[i].label);

  return bounds;
}

void
nw_system_layout_arrange (NwSystemLayout *self)
{
  g_autoptr (NwObstacles) obstacles = nw_obstacles_new (self->system->n_states + self->n_edges);

  self->clutter = 0;
  for (guint i = 0; i < self->system->n_states; i++)
    nw_obstacles_add_state (obstacles, i, &self->states[i]);

  nw_route_edges (self, obstacles);
  nw_route_initial_mark (self, obstacles);
  nw_place_loops_and_labels (self, obstacles);
  self->bounds = find_bounds (self);
  self->effort = nw_obstacles_get_effort (obstacles);
}

NwSystemLayout *
nw_system_layout_new (const NwSystem *placed)
{
  NwSystemLayout *self = nw_system_layout_measure (placed);

  nw_system_layout_arrange (self);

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
  NwSystemLayout *self = nw_system_layout_measure (placed);

  for (guint i = 0; i < self->n_edges; i++)
    {
      const NwEdge *like = find_like (self, &self->edges[i], model);

      nw_route_edge_like (self, &self->edges[i], like);
      nw_place_label_like (self, &self->edges[i], like);
    }

  if (placed->initial != NW_NONE)
    nw_put_initial_mark (self, model->system->initial != NW_NONE ? model->initial_angle : 180);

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

  nw_system_unref ((NwSystem *) self->system);
  g_free (self->states);
  g_free (self->edges);
  g_free (self->edge_of);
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
