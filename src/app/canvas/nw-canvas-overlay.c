/* What the canvas shows beside the figure: emphases, handles, guides and the marks of hints. */

#include "app/canvas/nw-canvas-private.h"

/* In pixels. */
#define RING_WIDTH 9.0
#define HANDLE_RADIUS 7.0
#define BADGE_RADIUS 6.5
#define BADGE_GAP 3.0

static const NwStyle new_arrow = { .stroke = NW_INK_ACCENT,
                                   .width = 1.5,
                                   .arrow = NW_ARROW_SINGLE };
static const NwStyle ghost = { .stroke = NW_INK_ACCENT, .width = 1.5, .dash = NW_DASH_DASHED };
static const NwStyle guide = { .stroke = NW_INK_ACCENT, .dash = NW_DASH_DOTTED };

static void
add_tag (GArray *tags, guint kind, guint index)
{
  g_array_append_vals (tags, &NW_TAG (kind, index), 1);
}

static void
add_selected_tags (NwCanvas *self, GArray *tags)
{
  const NwPart *selection = nw_diagram_get_selection (self->diagram);

  if (self->mode == NW_MODE_LINKING || self->mode == NW_MODE_CHOOSING)
    {
      add_tag (tags, NW_TAG_STATE, self->target);
      return;
    }

  if (self->mode == NW_MODE_EDITING)
    {
      if (self->subject < self->shown->system->n_transitions)
        nw_system_figure_add_tags (self->shown, self->subject, tags);
      return;
    }

  for (guint i = 0; (i = nw_bitset_find (selection->states, i)) != NW_NONE; i++)
    add_tag (tags, NW_TAG_STATE, i);
  for (guint i = 0; (i = nw_bitset_find (selection->transitions, i)) != NW_NONE; i++)
    nw_system_figure_add_tags (self->shown, i, tags);
}

/* Where the run on show is, as far as the system still has those states and transitions. */
static void
find_current (NwCanvas *self, guint *state, guint *transition)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  *state = *transition = NW_NONE;
  if (self->shown == NULL || !nw_diagram_has_run (self->diagram, run))
    return;

  *state = nw_follow_state (nw_trace_get_state (self->trace), run->system, self->shown->system);
  if (nw_trace_get_transition (self->trace) != NW_NONE)
    *transition = nw_follow_transition (nw_trace_get_transition (self->trace), run->system,
                                        self->shown->system);
}

static void
set_emphasis (NwCanvas *self, NwEmphasis emphasis, const GArray *tags)
{
  nw_scene_view_set_emphasis (self->view, emphasis, (const NwTag *) (gpointer) tags->data,
                              tags->len);
}

void
nw_canvas_update_emphases (NwCanvas *self)
{
  g_autoptr (GArray) selected = g_array_new (FALSE, FALSE, sizeof (NwTag));
  g_autoptr (GArray) current = g_array_new (FALSE, FALSE, sizeof (NwTag));
  guint state;
  guint transition;

  if (self->shown != NULL)
    add_selected_tags (self, selected);

  find_current (self, &state, &transition);
  if (state != NW_NONE)
    add_tag (current, NW_TAG_STATE, state);
  if (transition != NW_NONE)
    nw_system_figure_add_tags (self->shown, transition, current);

  set_emphasis (self, NW_EMPHASIS_SELECTED, selected);
  set_emphasis (self, NW_EMPHASIS_CURRENT, current);
}

static void
on_cursor_changed (NwCanvas *self)
{
  guint state;
  guint transition;

  nw_canvas_update_emphases (self);
  find_current (self, &state, &transition);
  if (state != NW_NONE && self->mode == NW_MODE_IDLE)
    nw_canvas_reveal (self, nw_state_shape_get_box (&self->shown->states[state]));
}

static void
add_ghost (NwScene *scene, const NwStateShape *shape)
{
  nw_scene_add_box (scene, NW_NO_TAG, &ghost, nw_state_shape_get_box (shape), NW_STATE_RADIUS);
}

static void
add_guides (NwCanvas *self, NwScene *scene)
{
  const guint others[] = { self->snap.column_of, self->snap.row_of };

  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (others[i] != NW_NONE)
      {
        const NwPoint other = self->base->states[others[i]].centre;
        const double beyond = 2.5 * NW_STATE_RADIUS / nw_point_distance (other, self->snap.place);

        nw_scene_add_line (scene, NW_NO_TAG, &guide,
                           nw_point_between (other, self->snap.place, -beyond),
                           nw_point_between (other, self->snap.place, 1 + beyond));
      }
}

/* Along the arrow that the transition would share, or else clear of the opposite one. */
static double
get_link_bend (NwCanvas *self)
{
  const guint parallel = nw_system_layout_find_edge (self->base, self->subject, self->target);

  if (parallel != NW_NONE)
    return self->base->edges[parallel].bend;

  return nw_system_layout_find_edge (self->base, self->target, self->subject) != NW_NONE ? 0.25 : 0;
}

static void
add_link (NwCanvas *self, NwScene *scene)
{
  const NwStateShape *source = &self->base->states[self->subject];
  const NwStateShape fresh = { self->snap.place };
  NwPoint curve[4];

  if (self->target == self->subject)
    nw_state_shape_loop (
        source,
        self->mode == NW_MODE_LINKING ? nw_angle_between (source->centre, self->pointer) : 90,
        curve);
  else if (self->target != NW_NONE)
    nw_state_shape_connect (source, &self->base->states[self->target], get_link_bend (self), curve);
  else
    {
      nw_state_shape_connect (source, &fresh, 0, curve);
      add_ghost (scene, &fresh);
    }

  nw_scene_add_curve (scene, NW_NO_TAG, &new_arrow, curve, 4);
}

static void
add_outline_of_edge (NwCanvas *self, NwScene *scene)
{
  const NwEdge *edge = nw_canvas_get_subject_edge (self);
  const NwTransition *dragged = nw_sketch_get_transition (self->sketch, edge->transitions[0]);
  const NwStateShape *source = &self->base->states[edge->source];
  NwPoint curve[4];

  if (self->mode == NW_MODE_MOVING_LABEL)
    {
      nw_scene_add_box (scene, NW_NO_TAG, &ghost,
                        nw_box_around (nw_edge_get_point (edge, dragged->label_offset),
                                       nw_box_width (edge->label.box),
                                       nw_box_height (edge->label.box)),
                        0);
      return;
    }

  if (nw_edge_is_loop (edge))
    nw_state_shape_loop (source, dragged->bend, curve);
  else
    nw_state_shape_connect (source, &self->base->states[edge->target], dragged->bend, curve);
  nw_scene_add_curve (scene, NW_NO_TAG, &new_arrow, curve, 4);
}

/* A system too large to lay out at each frame shows only where the dragged things would go. */
static void
add_outline_of_drag (NwCanvas *self, NwScene *scene)
{
  const GtkBitset *states = nw_diagram_get_selection (self->diagram)->states;

  if (self->mode != NW_MODE_MOVING)
    {
      add_outline_of_edge (self, scene);
      return;
    }

  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    {
      const NwState *state = nw_sketch_get_state (self->sketch, i);

      add_ghost (scene, &(NwStateShape){ { state->x, state->y }, self->base->states[i].stretch });
    }
}

static void
add_handle (NwCanvas *self, NwScene *scene, double pixel)
{
  const NwStateShape *shape = &self->base->states[self->hovered];
  const NwPoint centre = nw_state_shape_get_rim (
      shape, self->is_on_rim ? nw_angle_between (shape->centre, self->pointer) : 0);
  const NwStyle cross = { .stroke = NW_INK_PAPER, .width = 1.5 * pixel };
  const double arm = HANDLE_RADIUS * pixel / 2;

  nw_scene_add_circle (scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_ACCENT }, centre,
                       HANDLE_RADIUS * pixel);
  nw_scene_add_line (scene, NW_NO_TAG, &cross, NW_POINT (centre.x - arm, centre.y),
                     NW_POINT (centre.x + arm, centre.y));
  nw_scene_add_line (scene, NW_NO_TAG, &cross, NW_POINT (centre.x, centre.y - arm),
                     NW_POINT (centre.x, centre.y + arm));
}

static NwPoint
get_badge_centre (NwCanvas *self, NwTag subject)
{
  NwAlign align;
  NwBox box;

  if (subject.kind == NW_TAG_STATE)
    return nw_state_shape_get_rim (&self->shown->states[subject.index], 45);

  box = nw_box_grow (nw_system_layout_get_label_box (self->shown, subject.index),
                     BADGE_RADIUS + BADGE_GAP);
  align = nw_system_layout_get_edge (self->shown, subject.index)->label.align;

  return NW_POINT (align == NW_ALIGN_RIGHT ? box.left : box.right, nw_box_centre (box).y);
}

/* A quick test, as a large system may have thousands of hints, and few are in sight. */
static gboolean
may_show_badge (NwCanvas *self, NwTag subject, NwBox region)
{
  if (subject.kind == NW_TAG_STATE)
    return !self->shown->states[subject.index].is_hidden;

  return subject.kind == NW_TAG_TRANSITION &&
         nw_box_meets (nw_box_grow (region, BADGE_RADIUS + BADGE_GAP),
                       nw_system_layout_get_edge (self->shown, subject.index)->label.box);
}

static void
add_badges (NwCanvas *self, NwScene *scene)
{
  const NwBox region = nw_box_grow (nw_scene_view_get_viewport (self->view).region, BADGE_RADIUS);
  guint n_hints = 0;
  const NwHint *hints = nw_hints_get_all (self->hints, &n_hints);

  for (guint i = 0; i < n_hints; i++)
    {
      NwPoint centre;

      if (!may_show_badge (self, hints[i].subject, region))
        continue;

      centre = get_badge_centre (self, hints[i].subject);
      if (!nw_box_contains (region, centre))
        continue;

      nw_scene_add_circle (scene, NW_NO_TAG,
                           &(NwStyle){ .stroke = NW_INK_HIGHLIGHT, .fill = NW_INK_HIGHLIGHT_TINT },
                           centre, BADGE_RADIUS);
      nw_scene_add_string (scene, NW_NO_TAG, &(NwTextStyle){ .size = NW_FONT_SIZE_SMALL }, centre,
                           NW_FACE_BOLD, "!");
    }
}

static gboolean
is_hovering (NwCanvas *self)
{
  return self->hovered != NW_NONE && (self->mode == NW_MODE_IDLE || self->mode == NW_MODE_PRESSED);
}

static void
paint (NwCanvas *self, const NwScene *scene, cairo_t *cr)
{
  nw_scene_paint (scene, cr,
                  &(NwPaintOptions){ nw_scene_view_get_palette (self->view), NULL, TRUE });
}

static void
draw_underlay (NwCanvas *self, cairo_t *cr)
{
  const double pixel = 1 / nw_scene_view_get_zoom (self->view);
  g_autoptr (NwScene) scene = nw_scene_new ();

  if (self->mode == NW_MODE_BANDING)
    nw_scene_add_box (
        scene, NW_NO_TAG,
        &(NwStyle){ .stroke = NW_INK_ACCENT, .fill = NW_INK_ACCENT_TINT, .width = pixel },
        nw_box_spanning (self->press, self->pointer), 0);
  else if (self->mode == NW_MODE_MOVING ||
           (self->mode == NW_MODE_LINKING && self->target == NW_NONE))
    add_guides (self, scene);
  else if (is_hovering (self))
    nw_scene_add_box (scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_ACCENT_TINT },
                      nw_box_grow (nw_state_shape_get_box (&self->base->states[self->hovered]),
                                   RING_WIDTH * pixel),
                      NW_STATE_RADIUS + RING_WIDTH * pixel);

  paint (self, scene, cr);
}

static void
draw_overlay (NwCanvas *self, cairo_t *cr)
{
  g_autoptr (NwScene) scene = nw_scene_new ();

  if (self->shown == NULL)
    return;

  if (self->mode != NW_MODE_EDITING)
    add_badges (self, scene);

  if (self->mode == NW_MODE_LINKING || self->mode == NW_MODE_CHOOSING)
    add_link (self, scene);
  else if (nw_canvas_is_reshaping (self) && self->shown == self->base)
    add_outline_of_drag (self, scene);
  else if (is_hovering (self))
    add_handle (self, scene, 1 / nw_scene_view_get_zoom (self->view));

  paint (self, scene, cr);
}

void
nw_canvas_snapshot_drag (NwCanvas *self, GtkSnapshot *snapshot)
{
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (NwTag));
  g_autoptr (NwEmphases) emphases = nw_emphases_new ();
  g_autoptr (NwScene) moving = nw_scene_new ();

  add_selected_tags (self, tags);
  nw_emphases_set (emphases, NW_EMPHASIS_SELECTED, (const NwTag *) (gpointer) tags->data,
                   tags->len);

  if (self->mode == NW_MODE_MOVING)
    add_guides (self, moving);
  nw_scene_add_scene (moving, nw_scene_view_get_scene (self->view), NW_POINT (0, 0));
  nw_backdrop_snapshot (self->backdrop, self->view, moving, emphases, snapshot);
}

void
nw_canvas_init_overlay (NwCanvas *self)
{
  g_signal_connect_swapped (self->view, "draw-underlay", G_CALLBACK (draw_underlay), self);
  g_signal_connect_swapped (self->view, "draw-overlay", G_CALLBACK (draw_overlay), self);

  /* A view that is not drawn asks for no further frames.  */
  g_signal_connect_swapped (self->view, "viewport-changed", G_CALLBACK (gtk_widget_queue_draw),
                            self);
  g_signal_connect_swapped (self->trace, "cursor-changed", G_CALLBACK (on_cursor_changed), self);
}
