#include "config.h"

#include "app/trees/nw-tree-view.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

#define MIN_FIT_ZOOM 0.8
#define MIN_READABLE_ZOOM 0.35

/* Shown on either side of a node that is scrolled to. */
#define CONTEXT_WIDTH 36.0

typedef enum
{
  MOVE_PARENT,
  MOVE_CHILD,
  MOVE_FIRST_SIBLING,
  MOVE_LAST_SIBLING,
} Move;

struct _NwTreeView
{
  NwSceneView parent_instance;

  NwTrace *trace;
  NwTreeOutline *outline;
  const NwTreeModel *model; /* the outline's */
  NwScene *scene;
  NwScene *distant_scene;
  guint selected;
  gboolean is_telling_trace;
  gboolean lags_behind_cursor; /* it moved while the view was hidden */
};

G_DEFINE_FINAL_TYPE (NwTreeView, nw_tree_view, NW_TYPE_SCENE_VIEW)

static guint node_selected_signal;

/* The outline is replaced only some time after the trace's word is. */
static gboolean
is_current (NwTreeView *self)
{
  return self->model != NULL && self->model->original == nw_trace_get_word (self->trace);
}

static guint
find_leaf (NwTreeView *self, guint position)
{
  if (!is_current (self) || position == NW_NONE)
    return NW_NONE;

  return self->model->leaves[nw_tree_model_encode_position (self->model, position)];
}

static void
emphasise (NwTreeView *self, NwEmphasis emphasis, guint node)
{
  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), emphasis, &NW_TAG (NW_TAG_NODE, node),
                              node != NW_NONE ? 1 : 0);
}

static NwScene *
choose_scene (const NwViewport *viewport, gpointer user_data)
{
  NwTreeView *self = user_data;

  return nw_scene_ref (viewport->scale < MIN_READABLE_ZOOM ? self->distant_scene : self->scene);
}

static void
show_outline (NwTreeView *self)
{
  g_autoptr (NwScene) old_scene = g_steal_pointer (&self->scene);
  g_autoptr (NwScene) old_distant_scene = g_steal_pointer (&self->distant_scene);

  if (self->outline == NULL)
    {
      nw_scene_view_set_scene (NW_SCENE_VIEW (self), NULL);
      return;
    }

  self->scene = nw_tree_outline_draw (self->outline, NW_TREE_FOR_SCREEN);
  self->distant_scene = nw_tree_outline_draw (self->outline, NW_TREE_FROM_AFAR);
  nw_scene_view_set_source (NW_SCENE_VIEW (self), nw_scene_get_bounds (self->scene), 0,
                            choose_scene, self, NULL);
}

/* Draws the outline again, with @anchor where it was if it was on show. */
static void
redraw (NwTreeView *self, guint anchor)
{
  NwSceneView *view = NW_SCENE_VIEW (self);
  const NwTag tag = NW_TAG (NW_TAG_NODE, anchor);
  const NwPoint middle = nw_box_centre (nw_scene_view_get_viewport (view).region);
  NwBox before;
  NwBox after;
  const gboolean was_shown = nw_scene_find (self->scene, tag, &before);

  show_outline (self);
  if (was_shown && nw_scene_find (self->scene, tag, &after))
    nw_scene_view_centre_on (
        view, NW_POINT (middle.x + after.left - before.left, middle.y + after.top - before.top));
}

static void
reveal (NwTreeView *self, guint node)
{
  NwBox frame;

  if (!nw_tree_outline_shows (self->outline, node))
    {
      nw_tree_outline_reveal (self->outline, node);
      redraw (self, node);
    }

  if (nw_scene_find (self->scene, NW_TAG (NW_TAG_NODE, node), &frame))
    nw_scene_view_scroll_to_box (
        NW_SCENE_VIEW (self),
        NW_BOX (frame.left - CONTEXT_WIDTH, frame.top, frame.right + CONTEXT_WIDTH, frame.bottom));
}

static void
set_selected (NwTreeView *self, guint node)
{
  const gboolean is_changed = node != self->selected;

  self->selected = node;
  emphasise (self, NW_EMPHASIS_SELECTED, node);
  if (is_changed)
    g_signal_emit (self, node_selected_signal, 0);
}

void
nw_trace_select_factors (NwTrace *trace, const NwTreeModel *model, NwSplitWord factors)
{
  g_autofree NwRange *ranges = g_new (NwRange, factors.width);
  guint n_ranges = 0;

  for (guint i = 0; i < factors.width; i++)
    {
      const NwRange range = { model->origins[factors.factors[i].first],
                              model->origins[factors.factors[i].last] };

      /* A cut within a block does not show in the original. */
      if (n_ranges > 0 && ranges[n_ranges - 1].last == range.first)
        ranges[n_ranges - 1].last = range.last;
      else
        ranges[n_ranges++] = range;
    }

  nw_trace_select_ranges (trace, ranges, n_ranges);
}

/* Lights the node's factors in every view. A leaf also takes the cursor. */
static void
select_node (NwTreeView *self, guint node)
{
  g_autoptr (GArray) factors = self->model->class->list_factors (self->model, node);
  const guint first = g_array_index (factors, NwFactor, 0).first;

  self->is_telling_trace = TRUE;
  if (self->model->leaves[first] == node)
    nw_trace_set_cursor (self->trace, self->model->origins[first]);
  nw_trace_select_factors (self->trace, self->model, nw_split_word_view (factors));
  self->is_telling_trace = FALSE;

  set_selected (self, node);
}

static void
toggle (NwTreeView *self, guint node)
{
  const gboolean was_shown = nw_tree_outline_shows (self->outline, node);

  nw_tree_outline_toggle (self->outline, node);
  redraw (self, node);
  if (!was_shown)
    reveal (self, node);
}

static void
on_cursor_changed (NwTreeView *self)
{
  const guint leaf = find_leaf (self, nw_trace_get_cursor (self->trace));

  emphasise (self, NW_EMPHASIS_CURRENT, leaf);
  self->lags_behind_cursor = leaf != NW_NONE && !gtk_widget_get_mapped (GTK_WIDGET (self));
  if (leaf != NW_NONE && !self->lags_behind_cursor && !self->is_telling_trace)
    reveal (self, leaf);
}

static void
on_selection_changed (NwTreeView *self)
{
  NwRange arc = { NW_NONE, NW_NONE };
  NwTag ends[2];

  if (!self->is_telling_trace)
    set_selected (self, NW_NONE);

  nw_trace_get_selected_arc (self->trace, &arc);
  ends[0] = NW_TAG (NW_TAG_NODE, find_leaf (self, arc.first));
  ends[1] = NW_TAG (NW_TAG_NODE, find_leaf (self, arc.last));
  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_RELATED, ends, G_N_ELEMENTS (ends));
}

static void
nw_tree_view_clicked (NwSceneView *view, const NwTag *tag, int n_presses, GdkModifierType modifiers)
{
  NwTreeView *self = NW_TREE_VIEW (view);

  if (!is_current (self))
    return;

  if (tag->kind == NW_TAG_EXPANDER || (tag->kind == NW_TAG_NODE && n_presses == 2))
    toggle (self, tag->index);
  else if (tag->kind == NW_TAG_NODE)
    select_node (self, tag->index);
  else
    nw_trace_unselect (self->trace);
}

static char *
nw_tree_view_describe (NwSceneView *view, const NwTag *tag)
{
  NwTreeView *self = NW_TREE_VIEW (view);

  if (self->model == NULL || tag->kind == NW_TAG_NONE)
    return NULL;
  if (tag->kind == NW_TAG_NODE)
    return self->model->class->describe (self->model, tag->index);
  if (!nw_tree_outline_shows (self->outline, tag->index))
    return g_strdup (_ ("Show What Lies Above"));

  return g_strdup (nw_tree_outline_is_folded (self->outline, tag->index) ? _ ("Unfold")
                                                                         : _ ("Fold"));
}

/* Where there is no such node, stays at @node. */
static guint
find_neighbour (const NwTreeModel *model, guint node, Move move)
{
  const guint parent = model->class->get_parent (model, node);
  guint children[2];
  guint n_children;

  if (move == MOVE_CHILD)
    return model->class->get_children (model, node, children) > 0 ? children[0] : node;
  if (parent == NW_NONE)
    return node;
  if (move == MOVE_PARENT)
    return parent;

  n_children = model->class->get_children (model, parent, children);

  return children[move == MOVE_FIRST_SIBLING ? 0 : n_children - 1];
}

static void
go_to (NwTreeView *self, guint node)
{
  g_autofree char *description = self->model->class->describe (self->model, node);

  reveal (self, node);
  select_node (self, node);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

static gboolean
on_key_pressed (NwTreeView *self, guint key, guint code, GdkModifierType modifiers)
{
  /* Each key, with its move in an upright tree and in a sideways one. */
  static const guint arrows[][3] = {
    { GDK_KEY_Up, MOVE_PARENT, MOVE_FIRST_SIBLING },
    { GDK_KEY_Down, MOVE_CHILD, MOVE_LAST_SIBLING },
    { GDK_KEY_Left, MOVE_FIRST_SIBLING, MOVE_PARENT },
    { GDK_KEY_Right, MOVE_LAST_SIBLING, MOVE_CHILD },
  };
  guint arrow = 0;

  if (!is_current (self) || (modifiers & gtk_accelerator_get_default_mod_mask ()) != 0)
    return FALSE;

  while (arrow < G_N_ELEMENTS (arrows) && arrows[arrow][0] != key)
    arrow++;

  if (arrow < G_N_ELEMENTS (arrows) && self->selected == NW_NONE)
    go_to (self, nw_tree_outline_get_top (self->outline));
  else if (arrow < G_N_ELEMENTS (arrows))
    go_to (self, find_neighbour (self->model, self->selected,
                                 (Move) arrows[arrow][self->model->class->is_sideways ? 2 : 1]));
  else if (key == GDK_KEY_Home)
    go_to (self, self->model->root);
  else if ((key == GDK_KEY_space || key == GDK_KEY_Return) && self->selected != NW_NONE)
    toggle (self, self->selected);
  else
    return FALSE;

  return TRUE;
}

static void
nw_tree_view_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (nw_tree_view_parent_class)->map (widget);

  if (NW_TREE_VIEW (widget)->lags_behind_cursor)
    on_cursor_changed (NW_TREE_VIEW (widget));
}

static void
nw_tree_view_finalize (GObject *object)
{
  NwTreeView *self = NW_TREE_VIEW (object);

  g_clear_object (&self->trace);
  g_clear_pointer (&self->scene, nw_scene_unref);
  g_clear_pointer (&self->distant_scene, nw_scene_unref);
  g_clear_pointer (&self->outline, nw_tree_outline_free);

  G_OBJECT_CLASS (nw_tree_view_parent_class)->finalize (object);
}

static void
nw_tree_view_class_init (NwTreeViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_tree_view_finalize;
  widget_class->map = nw_tree_view_map;
  NW_SCENE_VIEW_CLASS (klass)->clicked = nw_tree_view_clicked;
  NW_SCENE_VIEW_CLASS (klass)->describe = nw_tree_view_describe;

  node_selected_signal = g_signal_new ("node-selected", G_TYPE_FROM_CLASS (klass),
                                       G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
nw_tree_view_init (NwTreeView *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  self->selected = NW_NONE;
}

void
nw_tree_view_attach (NwTreeView *self, NwTrace *trace)
{
  self->trace = g_object_ref (trace);
  nw_observe (trace, "cursor-changed", on_cursor_changed, self);
  nw_observe (trace, "selection-changed", on_selection_changed, self);
}

void
nw_tree_view_take_outline (NwTreeView *self, NwTreeOutline *outline)
{
  g_clear_pointer (&self->outline, nw_tree_outline_free);
  self->outline = outline;
  self->model = outline != NULL ? nw_tree_outline_get_model (outline) : NULL;
  self->lags_behind_cursor = FALSE;

  show_outline (self);
  on_selection_changed (self);
  emphasise (self, NW_EMPHASIS_CURRENT, find_leaf (self, nw_trace_get_cursor (self->trace)));

  if (outline != NULL)
    {
      nw_scene_view_fit (NW_SCENE_VIEW (self), MIN_FIT_ZOOM, 1);
      reveal (self, self->model->root);
    }
}

const NwTreeModel *
nw_tree_view_get_model (NwTreeView *self)
{
  return self->model;
}

GArray *
nw_tree_view_list_unfolded (NwTreeView *self)
{
  return is_current (self) ? nw_tree_outline_list_unfolded (self->outline) : NULL;
}

guint
nw_tree_view_get_selected (NwTreeView *self)
{
  return self->selected;
}
