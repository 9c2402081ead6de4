#include "figure/trees/nw-tree-layout.h"

#define EXPANDER_RADIUS 6.0
#define LOWEST_LANE 12.0
#define LANES_HEIGHT 16.0

static const NwStyle edge_style = { .stroke = NW_INK_MUTED };

static NwPoint
get_top (NwBox frame)
{
  return NW_POINT (nw_box_centre (frame).x, frame.top);
}

static NwPoint
get_bottom (NwBox frame)
{
  return NW_POINT (nw_box_centre (frame).x, frame.bottom);
}

/* Where the edge from the parent arrives, or with @is_exit where edges to children leave. */
static NwPoint
get_port (const NwTreeModel *model, NwBox frame, gboolean is_exit)
{
  if (model->class->is_sideways)
    return NW_POINT (is_exit ? frame.right : frame.left, nw_box_centre (frame).y);

  return is_exit ? get_bottom (frame) : get_top (frame);
}

/* @point, moved towards the leaves. */
static NwPoint
move_along (const NwTreeModel *model, NwPoint point, double distance)
{
  return model->class->is_sideways ? NW_POINT (point.x + distance, point.y)
                                   : NW_POINT (point.x, point.y + distance);
}

NwPoint
nw_tree_get_stub_end (const NwTreeModel *model, const NwTreePlace *place, double distance)
{
  return move_along (model, get_port (model, place->frame, FALSE), -distance);
}

static void
draw_edge (NwScene *scene, const NwTreeModel *model, const NwTreePlace *places, guint index)
{
  const NwBox parent = places[places[index].parent].frame;
  const NwPoint end = get_port (model, places[index].frame, FALSE);
  const NwPoint start = get_port (model, parent, TRUE);
  NwStyle branch_style = nw_style_for_order (2);
  NwPoint bend = end;

  branch_style.arrow = NW_ARROW_NONE;
  if (nw_tree_place_is_branch (model, places, index))
    {
      nw_scene_add_polyline (
          scene, NW_NO_TAG, &branch_style,
          (NwPoint[]){ get_bottom (parent), { get_bottom (parent).x, end.y }, end }, 3, 8);
      return;
    }

  /* A slanting edge stays above the taller nodes of its child's level. */
  if (fabs (start.x - end.x) < 1 || model->class->is_sideways)
    {
      nw_scene_add_line (scene, NW_NO_TAG, &edge_style, start, end);
      return;
    }

  bend.y = fmin (end.y, start.y + 20);
  nw_scene_add_polyline (scene, NW_NO_TAG, &edge_style, (NwPoint[]){ start, bend, end }, 3, 4);
}

static void
draw_expander (NwScene *scene, guint node, NwPoint centre, gboolean is_folded)
{
  const NwTag tag = NW_TAG (NW_TAG_EXPANDER, node);
  const NwStyle sign = { is_folded ? NW_INK_TEXT : NW_INK_MUTED, .width = 1.2 };

  nw_scene_add_circle (scene, tag,
                       &(NwStyle){ NW_INK_MUTED, is_folded ? NW_INK_ACCENT_TINT : NW_INK_PAPER },
                       centre, EXPANDER_RADIUS);
  nw_scene_add_line (scene, NW_NO_TAG, &sign, NW_POINT (centre.x - 3, centre.y),
                     NW_POINT (centre.x + 3, centre.y));
  if (is_folded)
    nw_scene_add_line (scene, NW_NO_TAG, &sign, NW_POINT (centre.x, centre.y - 3),
                       NW_POINT (centre.x, centre.y + 3));
}

/* A short dotted edge to what is not on show. On the screen it ends in an expander. */
static void
draw_stub (NwScene *scene, guint node, NwPoint from, NwPoint to, NwTreeFinish finish)
{
  nw_scene_add_line (scene, NW_NO_TAG, &(NwStyle){ NW_INK_MUTED, .dash = NW_DASH_DOTTED }, from,
                     to);
  if (finish == NW_TREE_FOR_SCREEN)
    draw_expander (scene, node, to, TRUE);
}

static void
draw_controls (NwScene *scene, const NwTreeModel *model, const NwTreePlace *place,
               NwTreeFinish finish)
{
  const NwPoint exit = get_port (model, place->frame, TRUE);
  const NwPoint entry = get_port (model, place->frame, FALSE);
  const guint parent = model->class->get_parent (model, place->node);
  const NwPoint bottom = get_bottom (place->frame);

  if (place->is_folded)
    draw_stub (scene, place->node, exit, move_along (model, exit, 14), finish);
  else if (place->n_children > 1 && finish == NW_TREE_FOR_SCREEN)
    draw_expander (scene, place->node, NW_POINT (bottom.x, bottom.y + EXPANDER_RADIUS - 1), FALSE);

  if (place->parent == NW_NONE && parent != NW_NONE)
    draw_stub (scene, parent, entry, nw_tree_get_stub_end (model, place, 20), finish);
}

/* The place of the call that the return at @index matches, or NW_NONE if that is not on show. Sets
 * the return's lane to one above those of the returns in between that share its row. */
static guint
find_call (const NwTreeModel *model, const NwTreePlace *places, guint index, guint *lanes)
{
  const guint call = model->nested_tree->nodes[places[index].node].call;
  guint ancestor = places[index].parent;

  lanes[index] = 1;
  for (; ancestor != NW_NONE && places[ancestor].node != call; ancestor = places[ancestor].parent)
    if (fabs (places[ancestor].frame.top - places[index].frame.top) < 1)
      lanes[index] = MAX (lanes[index], lanes[ancestor] + 1);

  return ancestor;
}

/* An arc runs in a lane above its return's row. One whose call is not on show comes from the left.
 */
static void
draw_arc (NwScene *scene, const NwTreePlace *places, guint call, guint index, double height)
{
  const NwStyle style = nw_style_for_order (1);
  const NwPoint end = get_top (places[index].frame);
  NwPoint start = NW_POINT (places[0].frame.left - 12, end.y - height);

  if (call != NW_NONE)
    start = places[call].frame.bottom < end.y ? get_bottom (places[call].frame)
                                              : get_top (places[call].frame);

  nw_scene_add_polyline (
      scene, NW_NO_TAG, &style,
      (NwPoint[]){ start, { start.x, end.y - height }, { end.x, end.y - height }, end } +
          (call == NW_NONE),
      call == NW_NONE ? 3 : 4, 4);
}

static void
draw_nesting (NwScene *scene, const NwTreeModel *model, const NwTreePlace *places, guint n_places)
{
  g_autofree guint *lanes = g_new0 (guint, n_places);
  g_autofree guint *calls = g_new0 (guint, n_places);
  guint n_lanes = 1;

  for (guint index = 0; index < n_places; index++)
    if (model->nested_tree->nodes[places[index].node].call != NW_NONE)
      {
        calls[index] = find_call (model, places, index, lanes);
        n_lanes = MAX (n_lanes, lanes[index]);
      }

  for (guint index = 0; index < n_places; index++)
    if (lanes[index] > 0)
      draw_arc (scene, places, calls[index], index,
                LOWEST_LANE + (lanes[index] - 1) * fmin (5, LANES_HEIGHT / n_lanes));
}

NwScene *
nw_tree_draw_places (const NwTreeModel *model, const NwTreePlace *places, guint n_places,
                     NwTreeFinish finish)
{
  NwScene *scene = nw_scene_new ();

  for (guint index = 0; index < n_places; index++)
    if (finish == NW_TREE_FROM_AFAR)
      nw_scene_add_box (scene, NW_TAG (NW_TAG_NODE, places[index].node),
                        &(NwStyle){ .fill = NW_INK_FAINT }, places[index].frame, 0);
    else
      nw_scene_add_scene (scene, places[index].picture, places[index].offset);

  for (guint index = 1; index < n_places; index++)
    draw_edge (scene, model, places, index);

  if (model->nested_tree != NULL)
    draw_nesting (scene, model, places, n_places);

  for (guint index = 0; finish != NW_TREE_FROM_AFAR && index < n_places; index++)
    draw_controls (scene, model, &places[index], finish);

  return scene;
}
