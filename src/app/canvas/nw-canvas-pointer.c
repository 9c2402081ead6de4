/* Clicks and drags on the canvas. */

#include "app/canvas/nw-canvas-private.h"

/* In pixels. */
#define DRAG_THRESHOLD 4.0
#define RIM_INSIDE 5.0
#define RIM_OUTSIDE 10.0
#define SNAP_REACH 7.0

/* A transition that is let go this near its source is a loop rather than the way to a new state. */
#define LOOP_REACH 45.0

#define BEND_STEP 0.02
#define STRAIGHT_BEND 0.05
#define MAX_BEND 2.0
#define LOOP_STEP 15.0

static double
get_pixel (NwCanvas *self)
{
  return 1 / nw_scene_view_get_zoom (self->view);
}

static double
get_distance (NwCanvas *self, guint state, NwPoint point)
{
  return nw_state_shape_get_distance (&self->base->states[state], point);
}

/* The nearest state that has @point inside or on its rim. */
static guint
find_state (NwCanvas *self, NwPoint point)
{
  double least = fmin (RIM_OUTSIDE * get_pixel (self), NW_STATE_RADIUS);
  guint nearest = NW_NONE;

  for (guint i = 0; self->base != NULL && i < self->base->system->n_states; i++)
    if (!self->base->states[i].is_hidden && get_distance (self, i, point) <= least)
      {
        least = get_distance (self, i, point);
        nearest = i;
      }

  return nearest;
}

static void
update_cursor (NwCanvas *self)
{
  const char *name = NULL;

  if (nw_canvas_is_reshaping (self))
    name = "grabbing";
  else if (self->mode == NW_MODE_LINKING || (self->hovered != NW_NONE && self->is_on_rim))
    name = "crosshair";
  else if (self->hovered != NW_NONE)
    name = "grab";

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->view), name);
}

static void
hover (NwCanvas *self, double x, double y)
{
  const guint old = self->hovered;
  const gboolean was_on_rim = self->is_on_rim;

  self->pointer = nw_scene_view_to_scene (self->view, x, y);
  self->hovered =
      nw_diagram_is_editable (self->diagram) ? find_state (self, self->pointer) : NW_NONE;
  self->is_on_rim =
      self->hovered != NW_NONE && get_distance (self, self->hovered, self->pointer) >
                                      -fmin (RIM_INSIDE * get_pixel (self), NW_STATE_RADIUS / 3);

  if (old != self->hovered || was_on_rim != self->is_on_rim)
    update_cursor (self);
  if (old != NW_NONE || self->hovered != NW_NONE)
    gtk_widget_queue_draw (GTK_WIDGET (self->view));
}

static void
on_motion (NwCanvas *self, double x, double y)
{
  if (self->mode != NW_MODE_IDLE && self->mode != NW_MODE_CHOOSING)
    return;

  hover (self, x, y);
  if (self->mode == NW_MODE_CHOOSING && self->hovered != NW_NONE)
    {
      self->target = self->hovered;
      nw_canvas_update_emphases (self);
    }
}

static void
on_leave (NwCanvas *self)
{
  self->hovered = NW_NONE;
  gtk_widget_queue_draw (GTK_WIDGET (self->view));
}

/* A state counts from its rim on, where the scene would give the arrows that end there. */
static NwTag
pick (NwCanvas *self, double x, double y)
{
  const guint state = find_state (self, nw_scene_view_to_scene (self->view, x, y));
  const NwTag tag = nw_scene_view_pick (self->view, x, y);

  if (state != NW_NONE && tag.kind != NW_TAG_TRANSITION)
    return NW_TAG (NW_TAG_STATE, state);

  if (tag.kind == NW_TAG_LEADER)
    return NW_TAG (NW_TAG_TRANSITION, self->base->edges[tag.index].transitions[0]);

  return tag.kind == NW_TAG_INITIAL ? NW_TAG (NW_TAG_STATE, tag.index) : tag;
}

static NwSnap
snap (NwCanvas *self, NwPoint wish, const GtkBitset *ignored)
{
  return nw_snap (self->base, wish, ignored, SNAP_REACH * get_pixel (self));
}

/* Selects @tag, unless it is selected already, perhaps with others. */
static void
ensure_selected (NwCanvas *self, NwTag tag, gboolean extends)
{
  const NwPart *selection = nw_diagram_get_selection (self->diagram);
  g_autoptr (NwPart) part = nw_canvas_get_part (self, tag);
  g_autoptr (NwPart) both = nw_part_copy (selection);

  nw_part_add (both, part);
  if (tag.kind == NW_TAG_NONE || !nw_part_equal (both, selection))
    nw_diagram_select (self->diagram, extends ? both : part);
}

static void
on_drag_begin (NwCanvas *self, double x, double y)
{
  self->has_dragged = FALSE;
  if (self->base == NULL || self->mode != NW_MODE_IDLE)
    return;

  hover (self, x, y);
  self->press = self->pointer;
  self->press_pixel = NW_POINT (x, y);
  self->pressed = pick (self, x, y);
  self->mode = NW_MODE_PRESSED;
}

static void
start_drag (NwCanvas *self, gboolean extends)
{
  const NwTag tag = self->pressed;
  NwMode mode = NW_MODE_BANDING;

  self->has_dragged = TRUE;
  self->subject = tag.index;
  self->target = NW_NONE;

  if (tag.kind == NW_TAG_NONE || !nw_diagram_is_editable (self->diagram))
    self->band_base =
        extends ? nw_part_copy (nw_diagram_get_selection (self->diagram)) : nw_part_new ();
  else if (tag.kind == NW_TAG_STATE && self->is_on_rim)
    mode = NW_MODE_LINKING;
  else
    {
      ensure_selected (self, tag, extends);
      mode = tag.kind == NW_TAG_STATE ? NW_MODE_MOVING : NW_MODE_MOVING_LABEL;
      if (tag.kind == NW_TAG_EDGE)
        {
          mode = NW_MODE_BENDING;
          self->subject = self->base->edges[tag.index].transitions[0];
        }
    }

  nw_canvas_set_mode (self, mode);
  update_cursor (self);
}

/* @point, moved as the pointer has since the press. */
static NwPoint
follow_pointer (NwCanvas *self, NwPoint point)
{
  return nw_point_advance (nw_point_advance (point, self->pointer, 1), self->press, -1);
}

static void
move_states (NwCanvas *self, gboolean is_free)
{
  const GtkBitset *states = nw_diagram_get_selection (self->diagram)->states;
  const NwPoint start = self->base->states[self->subject].centre;
  const NwPoint wish = follow_pointer (self, start);

  self->snap = is_free ? (NwSnap){ { round (wish.x), round (wish.y) }, NW_NONE, NW_NONE }
                       : snap (self, wish, states);
  nw_sketch_move (nw_canvas_begin_sketch (self), states,
                  nw_point_advance (self->snap.place, start, -1));
  nw_canvas_preview (self);
}

static void
bend_edge (NwCanvas *self)
{
  const NwEdge *edge = nw_canvas_get_subject_edge (self);
  const NwPoint from = self->base->states[edge->source].centre;
  const NwPoint to = self->base->states[edge->target].centre;
  double bend;

  if (nw_edge_is_loop (edge))
    bend = fmod (round (nw_angle_between (from, self->pointer) / LOOP_STEP) * LOOP_STEP, 360);
  else
    {
      bend =
          nw_bend_through (from, to, follow_pointer (self, nw_bezier_get_point (edge->curve, 0.5)));
      bend = fabs (bend) < STRAIGHT_BEND ? 0 : round (bend / BEND_STEP) * BEND_STEP;
      bend = CLAMP (bend, -MAX_BEND, MAX_BEND);
    }

  nw_sketch_bend (nw_canvas_begin_sketch (self), edge, &bend);
  nw_canvas_preview (self);
}

static void
move_label (NwCanvas *self)
{
  const NwEdge *edge = nw_canvas_get_subject_edge (self);
  const NwPoint centre = follow_pointer (self, nw_box_centre (edge->label.box));

  nw_sketch_move_label (nw_canvas_begin_sketch (self), edge, &centre);
  nw_canvas_preview (self);
}

static void
stretch_band (NwCanvas *self)
{
  const NwSystemLayout *layout = self->base;
  const NwBox band = nw_box_spanning (self->press, self->pointer);
  g_autoptr (NwPart) part = nw_part_new ();

  for (guint i = 0; i < layout->system->n_states; i++)
    if (!layout->states[i].is_hidden &&
        nw_box_meets (band, nw_box_grow (nw_state_shape_get_box (&layout->states[i]), -6)))
      gtk_bitset_add (part->states, i);

  /* The band takes states with the transitions between them; or, if it has no state, labels. */
  for (guint i = 0; i < layout->system->n_transitions; i++)
    {
      const NwEdge *edge = nw_system_layout_get_edge (layout, i);

      if (gtk_bitset_is_empty (part->states)
              ? nw_box_meets (band, nw_box_grow (nw_system_layout_get_label_box (layout, i), -3))
              : gtk_bitset_contains (part->states, edge->source) &&
                    gtk_bitset_contains (part->states, edge->target))
        gtk_bitset_add (part->transitions, i);
    }

  nw_part_add (part, self->band_base);
  nw_diagram_select (self->diagram, part);
}

static void
aim_link (NwCanvas *self)
{
  self->target = find_state (self, self->pointer);
  if (self->target == NW_NONE && get_distance (self, self->subject, self->pointer) < LOOP_REACH)
    self->target = self->subject;

  self->snap = snap (self, self->pointer, NULL);
  nw_canvas_update_emphases (self);
}

static void
on_drag_update (NwCanvas *self, double dx, double dy, GtkEventController *gesture)
{
  const GdkModifierType modifiers = gtk_event_controller_get_current_event_state (gesture);

  if (self->mode == NW_MODE_PRESSED && hypot (dx, dy) >= DRAG_THRESHOLD)
    start_drag (self, (modifiers & GDK_SHIFT_MASK) != 0);
  if (!self->has_dragged || self->mode == NW_MODE_IDLE)
    return;

  self->pointer =
      nw_scene_view_to_scene (self->view, self->press_pixel.x + dx, self->press_pixel.y + dy);

  if (self->mode == NW_MODE_MOVING)
    move_states (self, (modifiers & GDK_CONTROL_MASK) != 0);
  else if (self->mode == NW_MODE_BENDING)
    bend_edge (self);
  else if (self->mode == NW_MODE_MOVING_LABEL)
    move_label (self);
  else if (self->mode == NW_MODE_BANDING)
    stretch_band (self);
  else if (self->mode == NW_MODE_LINKING)
    aim_link (self);

  /* Dragging beyond the view takes the view along. */
  nw_canvas_reveal (self, nw_box_around (self->pointer, 0, 0));
  gtk_widget_queue_draw (GTK_WIDGET (self->view));
}

static void
on_drag_end (NwCanvas *self)
{
  const NwMode mode = self->mode;

  if (nw_canvas_is_reshaping (self))
    nw_canvas_commit (self, NW_EDIT_PINS, nw_diagram_get_selection (self->diagram));
  else if (mode == NW_MODE_LINKING)
    nw_canvas_add_transition (self, self->subject, self->target, self->snap.place);
  else if (mode == NW_MODE_PRESSED || mode == NW_MODE_BANDING)
    nw_canvas_cancel (self);

  update_cursor (self);
}

static void
on_drag_cancel (NwCanvas *self)
{
  if (self->has_dragged && self->mode != NW_MODE_EDITING)
    nw_canvas_cancel (self);
}

static void
double_click (NwCanvas *self, NwTag tag)
{
  if (tag.kind == NW_TAG_NONE)
    nw_diagram_add_state (self->diagram, snap (self, self->press, NULL).place);
  else if (tag.kind == NW_TAG_STATE)
    nw_canvas_rename (self, tag.index);
  else if (nw_diagram_can_unfold (self->diagram))
    gtk_widget_activate_action (GTK_WIDGET (self), "canvas.unfold", NULL);
  else
    nw_canvas_edit_transition (
        self, tag.kind == NW_TAG_EDGE ? self->base->edges[tag.index].transitions[0] : tag.index);
}

static void
on_released (NwCanvas *self, int n_presses, double x, double y, GtkEventController *gesture)
{
  const GdkModifierType modifiers = gtk_event_controller_get_current_event_state (gesture);
  const NwPoint point = nw_scene_view_to_scene (self->view, x, y);
  g_autoptr (NwPart) part = NULL;
  g_autoptr (NwPart) toggled = NULL;

  if (self->mode == NW_MODE_CHOOSING)
    {
      nw_canvas_add_transition (self, self->subject, find_state (self, point),
                                snap (self, point, NULL).place);
      return;
    }

  if (self->base == NULL || self->has_dragged ||
      (self->mode != NW_MODE_IDLE && self->mode != NW_MODE_PRESSED))
    return;

  part = nw_canvas_get_part (self, pick (self, x, y));
  if ((modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0)
    {
      toggled = nw_part_copy (nw_diagram_get_selection (self->diagram));
      nw_part_toggle (toggled, part);
    }

  nw_diagram_select (self->diagram, toggled != NULL ? toggled : part);
  if (n_presses == 2 && toggled == NULL && nw_diagram_is_editable (self->diagram))
    double_click (self, pick (self, x, y));
}

static void
on_context_menu (NwCanvas *self, const NwTag *tag, double x, double y)
{
  if (self->base == NULL)
    return;

  nw_canvas_cancel (self);
  ensure_selected (self, pick (self, x, y), FALSE);
  nw_canvas_show_menu (self, nw_scene_view_to_scene (self->view, x, y));
}

void
nw_canvas_init_pointer (NwCanvas *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_event_controller_set_name (GTK_EVENT_CONTROLLER (drag), "canvas-drag");
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (self->view, "context-menu", G_CALLBACK (on_context_menu), self);

  gtk_widget_add_controller (GTK_WIDGET (self->view), motion);
  gtk_widget_add_controller (GTK_WIDGET (self->view), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self->view), GTK_EVENT_CONTROLLER (click));
}
