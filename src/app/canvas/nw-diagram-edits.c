#include "app/canvas/nw-diagram-edits.h"

#include "figure/system/nw-placement.h"
#include "figure/system/nw-unfolding.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"
#include "syntax/nw-rewrite.h"

#define ROOM_GAP 50.0
#define ROOM_STEP 60.0
#define BEND_STEP 0.1
#define LOOP_STEP 15.0

/* NULL unless the diagram is editable. */
static NwSketch *
begin (NwDiagram *self)
{
  return nw_diagram_is_editable (self) ? nw_sketch_new (nw_diagram_get_system (self)) : NULL;
}

static void
finish (NwDiagram *self, NwSketch *sketch, NwEditKind kind, gconstpointer author)
{
  nw_diagram_commit (self, sketch, kind, nw_diagram_get_selection (self), author);
}

static const NwEdge *
get_edge (NwDiagram *self, guint transition)
{
  return nw_system_layout_get_edge (nw_diagram_get_layout (self), transition);
}

void
nw_diagram_add_state (NwDiagram *self, NwPoint place)
{
  g_autoptr (NwSketch) sketch = begin (self);
  g_autoptr (NwPart) added = NULL;

  if (sketch == NULL)
    return;

  added = nw_part_new_state (nw_sketch_add_state (sketch, place));
  nw_diagram_commit (self, sketch, NW_EDIT_PINS, added, NULL);
}

void
nw_diagram_set_initial (NwDiagram *self, gboolean is_initial)
{
  const guint state = nw_part_get_only_state (nw_diagram_get_selection (self));
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL || state == NW_NONE || is_initial == (sketch->initial == state))
    return;

  sketch->initial = is_initial ? state : NW_NONE;
  finish (self, sketch, NW_EDIT_KEEPS_SHAPE, NULL);
}

void
nw_diagram_set_final (NwDiagram *self, gboolean is_final)
{
  const GtkBitset *states = nw_diagram_get_selection (self)->states;
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL)
    return;

  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    nw_sketch_get_state (sketch, i)->is_final = is_final;
  finish (self, sketch, NW_EDIT_KEEPS_SHAPE, NULL);
}

gboolean
nw_diagram_rename_state (NwDiagram *self, guint state, const char *typed, GError **error)
{
  NwDocument *document = nw_diagram_get_document (self);
  const char *new_name = nw_name_from_input (typed);
  const char *old_name = NULL;
  g_autofree char *text = NULL;

  if (!nw_diagram_is_editable (self))
    return TRUE;

  old_name = nw_diagram_get_system (self)->states[state].name;
  if (new_name == old_name || g_str_equal (typed, old_name))
    return TRUE;

  text = nw_rewrite_rename_state (nw_document_get_spec (document), nw_diagram_get_name (self),
                                  old_name, new_name != NULL ? new_name : "", error);
  if (text == NULL)
    return FALSE;

  nw_document_apply (document, text);

  return TRUE;
}

void
nw_diagram_set_event (NwDiagram *self, guint transition, const NwEvent *event, gconstpointer author)
{
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL)
    return;

  nw_sketch_get_transition (sketch, transition)->event = *event;
  finish (self, sketch, NW_EDIT_KEEPS_SHAPE, author);
}

void
nw_diagram_set_ends (NwDiagram *self, guint transition, guint source, guint target)
{
  g_autoptr (NwSketch) sketch = begin (self);
  NwTransition *changed = sketch != NULL ? nw_sketch_get_transition (sketch, transition) : NULL;

  if (changed == NULL || (changed->source == source && changed->target == target))
    return;

  *changed = (NwTransition){ source, target, changed->event };
  finish (self, sketch, NW_EDIT_PINS, NULL);
}

static double
get_nudged_bend (const NwSystemLayout *layout, const NwEdge *edge, NwPoint direction)
{
  /* The way in which the middle of the arrow goes as its bend grows. */
  const NwPoint growth = nw_edge_is_loop (edge)
                             ? nw_direction_from_angle (edge->bend + 90)
                             : nw_normal_between (layout->states[edge->source].centre,
                                                  layout->states[edge->target].centre);
  const double agreement = growth.x * direction.x + growth.y * direction.y;
  const double step = nw_edge_is_loop (edge) ? LOOP_STEP : BEND_STEP;

  if (fabs (agreement) < 0.01)
    return edge->bend;

  return (round (edge->bend / step) + copysign (1, agreement)) * step;
}

void
nw_diagram_nudge (NwDiagram *self, NwPoint direction)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self);
  const NwPart *selection = nw_diagram_get_selection (self);
  const guint transition = nw_bitset_find (selection->transitions, 0);
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL || nw_part_get_size (selection) == 0)
    return;

  if (gtk_bitset_is_empty (selection->states))
    {
      const NwEdge *edge = get_edge (self, transition);
      const double bend = get_nudged_bend (layout, edge, direction);

      nw_sketch_bend (sketch, edge, &bend);
    }
  else
    nw_sketch_move (sketch, selection->states,
                    nw_point_advance (NW_POINT (0, 0), direction, NW_GRID_PITCH));

  finish (self, sketch, NW_EDIT_PINS, self);
}

void
nw_diagram_nudge_label (NwDiagram *self, NwPoint direction)
{
  const guint transition = nw_bitset_find (nw_diagram_get_selection (self)->transitions, 0);
  g_autoptr (NwSketch) sketch = begin (self);
  const NwEdge *edge = NULL;
  NwPoint centre;

  if (sketch == NULL || transition == NW_NONE)
    return;

  /* From where it is meant to be, so that it can be taken across what is in its way. */
  edge = get_edge (self, transition);
  centre = edge->is_label_moved ? nw_edge_get_point (edge, edge->label_offset)
                                : nw_box_centre (edge->label.box);
  centre = nw_point_advance (centre, direction, NW_GRID_PITCH);
  nw_sketch_move_label (sketch, edge, &centre);
  finish (self, sketch, NW_EDIT_PINS, self);
}

void
nw_diagram_align (NwDiagram *self, GtkOrientation orientation)
{
  const GtkBitset *states = nw_diagram_get_selection (self)->states;
  g_autoptr (NwSketch) sketch = begin (self);
  NwPoint mean = NW_POINT (0, 0);
  guint n_states = 0;

  if (sketch == NULL)
    return;

  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    mean =
        nw_point_between (mean, nw_diagram_get_layout (self)->states[i].centre, 1.0 / ++n_states);

  mean = nw_point_snap_to_grid (mean);
  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
      nw_sketch_get_state (sketch, i)->y = mean.y;
    else
      nw_sketch_get_state (sketch, i)->x = mean.x;

  finish (self, sketch, NW_EDIT_PINS, NULL);
}

void
nw_diagram_unbend (NwDiagram *self)
{
  const GtkBitset *transitions = nw_diagram_get_selection (self)->transitions;
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL)
    return;

  for (guint i = 0; (i = nw_bitset_find (transitions, i)) != NW_NONE; i++)
    if (nw_sketch_get_transition (sketch, i)->is_bent)
      nw_sketch_bend (sketch, get_edge (self, i), NULL);
  finish (self, sketch, NW_EDIT_KEEPS_SHAPE, NULL);
}

void
nw_diagram_reset_labels (NwDiagram *self)
{
  const GtkBitset *transitions = nw_diagram_get_selection (self)->transitions;
  g_autoptr (NwSketch) sketch = begin (self);

  if (sketch == NULL)
    return;

  for (guint i = 0; (i = nw_bitset_find (transitions, i)) != NW_NONE; i++)
    if (get_edge (self, i)->is_label_moved)
      nw_sketch_move_label (sketch, get_edge (self, i), NULL);
  finish (self, sketch, NW_EDIT_KEEPS_SHAPE, NULL);
}

gboolean
nw_diagram_can_fold (NwDiagram *self)
{
  const GtkBitset *states = nw_diagram_get_selection (self)->states;
  g_autofree gboolean *is_passage = NULL;

  if (gtk_bitset_is_empty (states))
    return FALSE;

  is_passage = nw_system_find_passages (nw_diagram_get_system (self));
  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    if (is_passage[i])
      return TRUE;

  return FALSE;
}

void
nw_diagram_fold (NwDiagram *self)
{
  const GtkBitset *states = nw_diagram_get_selection (self)->states;
  g_autoptr (NwSketch) sketch = begin (self);
  g_autofree gboolean *is_passage = NULL;

  if (sketch == NULL)
    return;

  is_passage = nw_system_find_passages (nw_diagram_get_system (self));
  for (guint i = 0; i < sketch->transitions->len; i++)
    {
      NwTransition *into = nw_sketch_get_transition (sketch, i);
      NwState *state = nw_sketch_get_state (sketch, into->target);

      if (is_passage[into->target] && gtk_bitset_contains (states, into->target))
        {
          *state = (NwState){ state->name, .is_folded = TRUE };
          into->is_bent = into->is_label_moved = FALSE;
        }
    }

  nw_diagram_commit (self, sketch, NW_EDIT_PINS, NULL, NULL);
}

gboolean
nw_diagram_can_unfold (NwDiagram *self)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self);
  const GtkBitset *transitions = nw_diagram_get_selection (self)->transitions;

  for (guint i = 0; (i = nw_bitset_find (transitions, i)) != NW_NONE; i++)
    if (layout->states[layout->system->transitions[i].source].is_hidden ||
        layout->states[layout->system->transitions[i].target].is_hidden)
      return TRUE;

  return FALSE;
}

void
nw_diagram_unfold (NwDiagram *self)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self);
  const GtkBitset *transitions = nw_diagram_get_selection (self)->transitions;
  g_autoptr (NwPart) shown = nw_part_new ();
  g_autofree gboolean *marks = NULL;
  g_autoptr (NwSystem) unfolded = NULL;
  g_autoptr (NwSketch) sketch = NULL;

  if (!nw_diagram_is_editable (self))
    return;

  marks = g_new0 (gboolean, layout->system->n_transitions + 1);
  for (guint i = 0; (i = nw_bitset_find (transitions, i)) != NW_NONE; i++)
    marks[i] = TRUE;

  unfolded = nw_system_unfold (layout, marks);
  for (guint i = 0; i < unfolded->n_states; i++)
    if (layout->states[i].is_hidden && !unfolded->states[i].is_folded)
      gtk_bitset_add (shown->states, i);

  sketch = nw_sketch_new (unfolded);
  nw_diagram_commit (self, sketch, NW_EDIT_PINS, shown, NULL);
}

/* The selection with the whole of each move that has a transition in it, or at least @n_ends of its
 * two ends. */
static NwPart *
complete_moves (NwDiagram *self, guint n_ends)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self);
  NwPart *part = nw_part_copy (nw_diagram_get_selection (self));
  g_autoptr (NwPart) move = nw_part_new ();
  gboolean is_wanted = FALSE;

  for (const NwEdge *edge = layout->edges; edge < layout->edges + layout->n_edges; edge++)
    for (guint i = 0; i < edge->n_transitions; i++)
      {
        const guint target = layout->system->transitions[edge->transitions[i]].target;

        gtk_bitset_add (move->transitions, edge->transitions[i]);
        is_wanted = is_wanted || gtk_bitset_contains (part->transitions, edge->transitions[i]) ||
                    (guint) (gtk_bitset_contains (part->states, edge->source) +
                             gtk_bitset_contains (part->states, edge->target)) >= n_ends;
        if (layout->states[target].is_hidden)
          {
            gtk_bitset_add (move->states, target);
            continue;
          }

        if (is_wanted)
          nw_part_add (part, move);
        gtk_bitset_remove_all (move->states);
        gtk_bitset_remove_all (move->transitions);
        is_wanted = FALSE;
      }

  return part;
}

void
nw_diagram_arrange (NwDiagram *self)
{
  g_autoptr (NwSystem) bare = NULL;
  g_autoptr (NwSketch) sketch = NULL;

  if (!nw_diagram_is_editable (self))
    return;

  bare = nw_system_with_places (nw_diagram_get_system (self), NULL);
  sketch = nw_sketch_new (bare);
  finish (self, sketch, NW_EDIT_PINS, NULL);
}

void
nw_diagram_delete (NwDiagram *self)
{
  g_autoptr (NwSketch) sketch = begin (self);
  g_autoptr (NwPart) part = NULL;

  if (sketch == NULL || nw_part_get_size (nw_diagram_get_selection (self)) == 0)
    return;

  part = complete_moves (self, 1);
  nw_sketch_remove (sketch, part);
  nw_diagram_commit (self, sketch, NW_EDIT_PINS, NULL, NULL);
}

/* How far down @box must go to be clear of the states of @layout. */
static double
find_drop (const NwSystemLayout *layout, NwBox box)
{
  const NwBox room = nw_box_grow (box, ROOM_GAP);
  double drop = 0;

  for (gboolean has_moved = TRUE; has_moved;)
    {
      has_moved = FALSE;
      for (guint i = 0; i < layout->system->n_states; i++)
        {
          const NwBox taken = nw_state_shape_get_box (&layout->states[i]);

          if (nw_box_meets (taken, nw_box_move (room, NW_POINT (0, drop))))
            {
              drop = (floor ((taken.bottom - room.top) / ROOM_STEP) + 1) * ROOM_STEP;
              has_moved = TRUE;
            }
        }
    }

  return drop;
}

NwPoint
nw_diagram_find_room (NwDiagram *self, NwPoint wish)
{
  const NwBox box = nw_box_around (wish, 2 * NW_STATE_RADIUS, 2 * NW_STATE_RADIUS);

  return nw_point_snap_to_grid (
      NW_POINT (wish.x, wish.y + find_drop (nw_diagram_get_layout (self), box)));
}

static void
insert (NwDiagram *self, const NwSystem *system)
{
  g_autoptr (NwSystem) placed = nw_system_place_plainly (system, NULL, NULL);
  g_autoptr (NwSystemLayout) layout = nw_system_layout_new (placed);
  g_autoptr (NwSketch) sketch = begin (self);
  g_autoptr (NwPart) added = NULL;

  if (sketch == NULL)
    return;

  added = nw_sketch_insert (sketch, placed,
                            NW_POINT (0, find_drop (nw_diagram_get_layout (self), layout->bounds)));
  nw_diagram_commit (self, sketch, NW_EDIT_PINS, added, NULL);
}

static NwSystem *
extract_selection (NwDiagram *self)
{
  g_autoptr (NwSketch) sketch = nw_sketch_new (nw_diagram_get_system (self));
  g_autoptr (NwPart) part = complete_moves (self, 2);

  nw_sketch_keep (sketch, part);

  return nw_sketch_build (sketch);
}

void
nw_diagram_duplicate (NwDiagram *self)
{
  const NwPart *selection = nw_diagram_get_selection (self);
  g_autoptr (NwSketch) sketch = begin (self);
  g_autoptr (NwPart) added = nw_part_new ();

  if (sketch == NULL)
    return;

  if (!gtk_bitset_is_empty (selection->states) || nw_diagram_can_unfold (self))
    {
      g_autoptr (NwSystem) copy = extract_selection (self);

      insert (self, copy);
      return;
    }

  /* Transitions without their states become parallel ones. */
  for (guint i = 0; (i = nw_bitset_find (selection->transitions, i)) != NW_NONE; i++)
    {
      const NwTransition *model = &nw_diagram_get_system (self)->transitions[i];

      gtk_bitset_add (added->transitions, nw_sketch_add_transition (sketch, model->source,
                                                                    model->target, &model->event));
    }
  nw_diagram_commit (self, sketch, NW_EDIT_PINS, added, NULL);
}

char *
nw_diagram_copy (NwDiagram *self)
{
  g_autoptr (NwSystem) copy = extract_selection (self);
  GString *text = g_string_new (NULL);

  nw_print_declaration (text,
                        &(NwDeclaration){ .kind = NW_DECLARATION_SYSTEM,
                                          .name = nw_diagram_get_name (self),
                                          .system = copy },
                        NULL);

  return g_string_free (g_string_append_c (text, '\n'), FALSE);
}

static gboolean
paste_document (NwDiagram *self, const char *text)
{
  g_autoptr (NwSpec) spec = nw_spec_parse (text);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec) && !nw_spec_has_errors (spec); i++)
    {
      const NwSystem *system = nw_spec_get_declaration (spec, i)->system;

      if (system != NULL && system->n_states > 0)
        {
          insert (self, system);
          return TRUE;
        }
    }

  return FALSE;
}

gboolean
nw_diagram_paste (NwDiagram *self, const char *text)
{
  g_autofree char *wrapped = g_strconcat ("system pasted {\n", text, "\n}\n", NULL);

  return paste_document (self, text) || paste_document (self, wrapped);
}
