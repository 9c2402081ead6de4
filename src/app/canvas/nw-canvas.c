#include "app/canvas/nw-canvas-private.h"

/* A diagram opens at a zoom between these, even if that shows only a part of it. */
#define MIN_OPENING_ZOOM 0.4
#define MAX_OPENING_ZOOM 1.25

/* With more arrows, a drag redraws only those that it moves. */
#define MAX_EDGES_REDRAWN 80U

G_DEFINE_FINAL_TYPE (NwCanvas, nw_canvas, ADW_TYPE_BIN)

enum
{
  PROP_GUIDE = 1,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

static void
update_controls (NwCanvas *self)
{
  nw_canvas_update_actions (self);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_GUIDE]);
}

void
nw_canvas_set_mode (NwCanvas *self, NwMode mode)
{
  self->mode = mode;
  nw_canvas_update_emphases (self);
  update_controls (self);
}

/* What the drag changes in @layout. The rest goes into the backdrop. */
static NwScene *
draw_dragged_part (NwCanvas *self, const NwSystemLayout *layout, const NwUnreachable *unreachable)
{
  const GtkBitset *selected = nw_diagram_get_selection (self->diagram)->states;
  g_autofree gboolean *marks = g_new0 (gboolean, layout->system->n_states + 1);

  if (self->mode != NW_MODE_MOVING)
    marks[nw_canvas_get_subject_edge (self)->source] = TRUE;
  else
    for (guint i = 0; (i = nw_bitset_find (selected, i)) != NW_NONE; i++)
      marks[i] = TRUE;

  if (self->backdrop == NULL)
    self->backdrop =
        nw_backdrop_new (nw_system_figure_new_for_part (layout, unreachable, marks, FALSE));

  return nw_system_figure_new_for_part (layout, unreachable, marks, TRUE);
}

static gboolean
is_dragging_over_backdrop (NwCanvas *self)
{
  return nw_canvas_is_reshaping (self) && self->base->n_edges > MAX_EDGES_REDRAWN;
}

static void
show_layout (NwCanvas *self, const NwSystemLayout *layout)
{
  g_autoptr (NwSystemLayout) old = self->shown;
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  g_autoptr (NwScene) scene = NULL;

  self->shown = layout != NULL ? nw_system_layout_ref (layout) : NULL;
  if (layout != NULL)
    {
      const NwUnreachable unreachable = nw_hints_get_unreachable (self->hints);

      /* The hints know nothing of a transition that is being added. */
      const gboolean is_known = layout->system->n_transitions == system->n_transitions;

      if (layout != self->base && is_dragging_over_backdrop (self))
        scene = draw_dragged_part (self, layout, &unreachable);
      else
        scene = nw_system_figure_new (layout, is_known ? &unreachable : NULL);
    }

  nw_scene_view_set_scene (self->view, scene);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  nw_canvas_update_emphases (self);
}

NwSketch *
nw_canvas_begin_sketch (NwCanvas *self)
{
  g_clear_pointer (&self->sketch, nw_sketch_free);
  self->sketch = nw_sketch_new (nw_diagram_get_system (self->diagram));

  return self->sketch;
}

void
nw_canvas_preview (NwCanvas *self)
{
  g_autoptr (NwSystem) system = NULL;
  g_autoptr (NwSystemLayout) layout = NULL;

  if (!nw_system_is_too_large_for_a_frame (self->base->system))
    {
      system = nw_sketch_build (self->sketch);
      layout = is_dragging_over_backdrop (self)
                   ? nw_system_layout_new_like (system, self->base)
                   : nw_diagram_lay_out_quickly (self->diagram, system);
    }

  if (layout != NULL)
    show_layout (self, layout);
  gtk_widget_queue_draw (GTK_WIDGET (self->view));
}

static void
leave_mode (NwCanvas *self)
{
  g_clear_pointer (&self->sketch, nw_sketch_free);
  g_clear_pointer (&self->band_base, nw_part_free);
  g_clear_pointer (&self->backdrop, nw_backdrop_free);
  nw_canvas_set_mode (self, NW_MODE_IDLE);
  nw_canvas_close_popups (self);
}

void
nw_canvas_cancel (NwCanvas *self)
{
  leave_mode (self);
  if (self->shown != nw_diagram_get_layout (self->diagram))
    show_layout (self, nw_diagram_get_layout (self->diagram));
}

void
nw_canvas_commit (NwCanvas *self, NwEditKind kind, const NwPart *selection)
{
  g_autoptr (NwSketch) sketch = g_steal_pointer (&self->sketch);

  leave_mode (self);
  if (sketch != NULL)
    nw_diagram_commit (self->diagram, sketch, kind, selection, NULL);
  nw_canvas_cancel (self);
}

NwPart *
nw_canvas_get_part (NwCanvas *self, NwTag tag)
{
  NwPart *part = nw_part_new ();

  if (tag.kind == NW_TAG_STATE || tag.kind == NW_TAG_INITIAL)
    gtk_bitset_add (part->states, tag.index);
  else if (tag.kind == NW_TAG_TRANSITION || tag.kind == NW_TAG_EDGE)
    {
      const NwSystemLayout *layout = nw_diagram_get_layout (self->diagram);
      const gboolean is_whole = tag.kind == NW_TAG_EDGE;
      const NwEdge *edge = &layout->edges[is_whole ? tag.index : layout->edge_of[tag.index]];

      for (guint i = 0; i < edge->n_transitions; i++)
        if (is_whole || layout->entry_of[edge->transitions[i]] == layout->entry_of[tag.index])
          gtk_bitset_add (part->transitions, edge->transitions[i]);
    }

  return part;
}

void
nw_canvas_reveal (NwCanvas *self, NwBox box)
{
  const NwBox region = nw_scene_view_get_viewport (self->view).region;

  if (!nw_box_contains (region, NW_POINT (box.left, box.top)) ||
      !nw_box_contains (region, NW_POINT (box.right, box.bottom)))
    nw_scene_view_scroll_to_box (self->view, box);
}

void
nw_canvas_reveal_selection (NwCanvas *self)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self->diagram);
  const NwPart *selection = nw_diagram_get_selection (self->diagram);
  const guint transition = nw_bitset_find (selection->transitions, 0);
  NwBox box = NW_BOX_EMPTY;

  for (guint i = 0; (i = nw_bitset_find (selection->states, i)) != NW_NONE; i++)
    box = nw_box_union (box, nw_state_shape_get_box (&layout->states[i]));
  if (nw_box_is_empty (box) && transition != NW_NONE)
    box = nw_system_layout_get_label_box (layout, transition);

  if (!nw_box_is_empty (box))
    nw_canvas_reveal (self, box);
}

GdkRectangle
nw_canvas_get_rectangle (NwCanvas *self, NwBox box)
{
  const NwPoint from = nw_scene_view_to_widget (self->view, NW_POINT (box.left, box.top));
  const NwPoint to = nw_scene_view_to_widget (self->view, NW_POINT (box.right, box.bottom));
  const double width = gtk_widget_get_width (GTK_WIDGET (self->view));
  const double height = gtk_widget_get_height (GTK_WIDGET (self->view));
  const int left = (int) CLAMP (from.x, 0, width - 1);
  const int top = (int) CLAMP (from.y, 0, height - 1);

  return (GdkRectangle){ left, top, (int) CLAMP (to.x, left + 1, width) - left,
                         (int) CLAMP (to.y, top + 1, height) - top };
}

static void
on_selection_changed (NwCanvas *self)
{
  nw_canvas_update_emphases (self);
  update_controls (self);
  nw_canvas_announce_selection (self);
}

/* The scene shows the hints, which are the first to learn of a new system. */
static void
follow_layout (NwCanvas *self)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self->diagram);
  g_autoptr (NwSystemLayout) old = self->base;

  self->base = layout != NULL ? nw_system_layout_ref (layout) : NULL;

  /* A better layout of the same system is no reason to interrupt the user. */
  if (old != NULL && layout != NULL && old->system == layout->system)
    {
      g_clear_pointer (&self->backdrop, nw_backdrop_free);
      show_layout (self, self->shown == old ? layout : self->shown);
      return;
    }

  self->hovered = NW_NONE;
  g_clear_pointer (&self->shown, nw_system_layout_unref);
  leave_mode (self);
  show_layout (self, layout);
}

static void
on_diagram_changed (NwCanvas *self)
{
  if (self->base != nw_diagram_get_layout (self->diagram))
    follow_layout (self);
  if (!nw_diagram_is_editable (self->diagram) && self->mode != NW_MODE_IDLE)
    nw_canvas_cancel (self);
  update_controls (self);
}

static void
on_arranged (NwCanvas *self)
{
  const NwSystem *system = self->shown->system;

  nw_scene_view_fit (self->view, MIN_OPENING_ZOOM, system->n_states > 0 ? MAX_OPENING_ZOOM : 1);
  if (system->n_states > 0)
    nw_canvas_reveal (self,
                      nw_state_shape_get_box (
                          &self->shown->states[system->initial != NW_NONE ? system->initial : 0]));
}

static void
nw_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  NwCanvas *self = NW_CANVAS (widget);

  if (self->backdrop != NULL)
    nw_canvas_snapshot_drag (self, snapshot);
  else
    GTK_WIDGET_CLASS (nw_canvas_parent_class)->snapshot (widget, snapshot);
}

static gboolean
nw_canvas_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_CANVAS (widget)->view));
}

static void
nw_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_GUIDE)
    g_value_set_static_string (value, nw_canvas_get_guide (NW_CANVAS (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
nw_canvas_dispose (GObject *object)
{
  NwCanvas *self = NW_CANVAS (object);

  self->mode = NW_MODE_IDLE;
  g_signal_handlers_disconnect_by_data (self->diagram, self);
  g_signal_handlers_disconnect_by_data (self->hints, self);
  g_signal_handlers_disconnect_by_data (self->trace, self);
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  if (self->popover != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->popover)));

  G_OBJECT_CLASS (nw_canvas_parent_class)->dispose (object);
}

static void
nw_canvas_finalize (GObject *object)
{
  NwCanvas *self = NW_CANVAS (object);

  g_clear_object (&self->actions);
  g_clear_object (&self->diagram);
  g_clear_object (&self->hints);
  g_clear_object (&self->trace);
  g_clear_pointer (&self->base, nw_system_layout_unref);
  g_clear_pointer (&self->shown, nw_system_layout_unref);
  g_clear_pointer (&self->sketch, nw_sketch_free);
  g_clear_pointer (&self->band_base, nw_part_free);
  g_clear_pointer (&self->backdrop, nw_backdrop_free);

  G_OBJECT_CLASS (nw_canvas_parent_class)->finalize (object);
}

static void
nw_canvas_class_init (NwCanvasClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = nw_canvas_get_property;
  object_class->dispose = nw_canvas_dispose;
  object_class->finalize = nw_canvas_finalize;
  widget_class->snapshot = nw_canvas_snapshot;
  widget_class->grab_focus = nw_canvas_grab_focus;

  properties[PROP_GUIDE] =
      g_param_spec_string ("guide", NULL, NULL, "", G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_type_ensure (NW_TYPE_SCENE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/canvas/nw-canvas.ui");
  gtk_widget_class_bind_template_child (widget_class, NwCanvas, view);
  gtk_widget_class_bind_template_child (widget_class, NwCanvas, name_entry);
  gtk_widget_class_bind_template_child (widget_class, NwCanvas, state_menu);
  gtk_widget_class_bind_template_child (widget_class, NwCanvas, transition_menu);
  gtk_widget_class_bind_template_child (widget_class, NwCanvas, background_menu);
}

static void
nw_canvas_init (NwCanvas *self)
{
  self->hovered = NW_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_swapped (self->view, "describe", G_CALLBACK (nw_canvas_describe), self);
}

NwCanvas *
nw_canvas_new (NwDiagram *diagram, NwHints *hints, NwTrace *trace)
{
  NwCanvas *self = g_object_new (NW_TYPE_CANVAS, NULL);

  self->diagram = g_object_ref (diagram);
  self->hints = g_object_ref (hints);
  self->trace = g_object_ref (trace);

  nw_canvas_init_actions (self);
  nw_canvas_init_keys (self);
  nw_canvas_init_pointer (self);
  nw_canvas_init_overlay (self);
  nw_canvas_init_popups (self);

  g_signal_connect_swapped (hints, "changed", G_CALLBACK (follow_layout), self);
  g_signal_connect_swapped (diagram, "changed", G_CALLBACK (on_diagram_changed), self);
  g_signal_connect_swapped (diagram, "selection-changed", G_CALLBACK (on_selection_changed), self);
  g_signal_connect_swapped (diagram, "arranged", G_CALLBACK (on_arranged), self);
  follow_layout (self);
  update_controls (self);

  return self;
}

NwSceneView *
nw_canvas_get_view (NwCanvas *self)
{
  return self->view;
}

GActionGroup *
nw_canvas_get_actions (NwCanvas *self)
{
  return G_ACTION_GROUP (self->actions);
}

void
nw_canvas_go_to (NwCanvas *self, NwTag tag)
{
  g_autoptr (NwPart) part = nw_canvas_get_part (self, tag);

  nw_diagram_select (self->diagram, part);
  nw_canvas_reveal_selection (self);
}
