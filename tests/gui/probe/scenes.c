#include "nw-probe.h"

#include "app/scene/nw-scene-view.h"
#include "figure/scene/nw-scene-private.h"

typedef struct
{
  JsonBuilder *json;
  NwSceneView *view;
  graphene_point_t origin;
} Walk;

static const char *
get_kind_name (guint kind)
{
  static const char *const names[NW_TAG_CUSTOM] = {
    [NW_TAG_NONE] = "none",
    [NW_TAG_STATE] = "state",
    [NW_TAG_INITIAL] = "initial",
    [NW_TAG_TRANSITION] = "transition",
    [NW_TAG_POSITION] = "position",
    [NW_TAG_ARC] = "arc",
    [NW_TAG_FOLD] = "fold",
    [NW_TAG_TRUTH] = "truth",
    [NW_TAG_CONFIGURATION] = "configuration",
    [NW_TAG_SYMBOL] = "symbol",
    [NW_TAG_STACK] = "stack",
    [NW_TAG_LINK] = "link",
    [NW_TAG_NODE] = "node",
    [NW_TAG_EXPANDER] = "expander",
    [NW_TAG_SUCCESSOR] = "successor",
  };

  return kind < NW_TAG_CUSTOM ? names[kind] : "custom";
}

static graphene_rect_t
to_screen (const Walk *walk, NwBox box)
{
  const NwPoint from = nw_scene_view_to_widget (walk->view, NW_POINT (box.left, box.top));
  const NwPoint to = nw_scene_view_to_widget (walk->view, NW_POINT (box.right, box.bottom));

  return GRAPHENE_RECT_INIT (walk->origin.x + (float) from.x, walk->origin.y + (float) from.y,
                             (float) (to.x - from.x), (float) (to.y - from.y));
}

/* The point at @fraction of the way along a line, or the middle of anything else. */
static NwPoint
get_point_on (const NwItem *item, const NwPoint *points, double fraction)
{
  const guint stride = item->kind == NW_ITEM_CURVE ? 3 : 1;
  const guint n_pieces = (item->n_points - 1) / stride;
  const guint piece = (guint) (fraction * n_pieces);
  const double rest = fraction * n_pieces - piece;

  if (item->kind == NW_ITEM_CURVE)
    return nw_bezier_get_point (points + 3 * piece, rest);
  if (item->kind == NW_ITEM_POLYLINE && n_pieces > 0)
    return nw_point_between (points[piece], points[piece + 1], rest);

  return nw_box_centre (item->bounds);
}

/* A small square on which a click hits the item's tag, or an empty one. */
static graphene_rect_t
find_target (const Walk *walk, const NwItem *item, const NwPoint *points)
{
  static const double fractions[] = { 0.5, 0.4, 0.6, 0.25, 0.75, 0.1, 0.9 };

  for (gsize i = 0; i < G_N_ELEMENTS (fractions); i++)
    {
      const NwPoint point =
          nw_scene_view_to_widget (walk->view, get_point_on (item, points, fractions[i]));

      if (gtk_widget_contains (GTK_WIDGET (walk->view), point.x, point.y) &&
          nw_tag_equal (nw_scene_view_pick (walk->view, point.x, point.y), item->tag))
        return GRAPHENE_RECT_INIT (walk->origin.x + (float) point.x - 1,
                                   walk->origin.y + (float) point.y - 1, 2, 2);
    }

  return *graphene_rect_zero ();
}

static void
add_item (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  const Walk *walk = user_data;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; item->kind == NW_ITEM_TEXT && i < item->text->n_runs; i++)
    g_string_append (text, item->text->runs[i].run.string);

  json_builder_begin_object (walk->json);
  nw_probe_add_string (walk->json, "kind", get_kind_name (item->tag.kind));
  nw_probe_add_number (walk->json, "index", item->tag.index);
  nw_probe_add_number (walk->json, "detail", item->tag.detail);
  nw_probe_add_string (walk->json, "text", text->str);
  nw_probe_add_rect (walk->json, "bounds", to_screen (walk, item->bounds));
  nw_probe_add_rect (walk->json, "visible", find_target (walk, item, points));
  json_builder_end_object (walk->json);
}

void
nw_probe_list_scene_items (JsonBuilder *json, GtkWidget *view)
{
  json_builder_begin_array (json);
  if (NW_IS_SCENE_VIEW (view) && nw_scene_view_get_scene (NW_SCENE_VIEW (view)) != NULL)
    {
      Walk walk = { json, NW_SCENE_VIEW (view), nw_probe_get_origin (view) };
      g_autoptr (NwScene) scene = nw_scene_ref (nw_scene_view_get_scene (walk.view));

      nw_scene_foreach (scene, nw_scene_view_get_viewport (walk.view).region, add_item, &walk);
    }
  json_builder_end_array (json);
}
