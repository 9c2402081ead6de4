#include "app/canvas/nw-backdrop.h"

/* Pixels that emphases may take beyond the bounds of a scene. */
#define HALO 8.0

struct _NwBackdrop
{
  NwScene *scene;
  GskRenderNode *node; /* or NULL */
  NwBox region;        /* of the scene, that the node shows */
};

NwBackdrop *
nw_backdrop_new (NwScene *scene)
{
  NwBackdrop *self = g_new0 (NwBackdrop, 1);

  self->scene = scene;

  return self;
}

void
nw_backdrop_free (NwBackdrop *self)
{
  nw_scene_unref (self->scene);
  g_clear_pointer (&self->node, gsk_render_node_unref);
  g_free (self);
}

static void
paint (const NwScene *scene, NwSceneView *view, const NwEmphases *emphases, cairo_t *cr)
{
  const NwViewport viewport = nw_scene_view_get_viewport (view);

  cairo_scale (cr, viewport.scale, viewport.scale);
  cairo_translate (cr, -viewport.region.left, -viewport.region.top);
  nw_scene_paint (scene, cr, &(NwPaintOptions){ nw_scene_view_get_palette (view), emphases, TRUE });
}

static cairo_surface_t *
take_picture (const NwScene *scene, NwSceneView *view)
{

  const int density = gtk_widget_get_scale_factor (GTK_WIDGET (view));
  cairo_surface_t *picture = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, density * gtk_widget_get_width (GTK_WIDGET (view)),
      density * gtk_widget_get_height (GTK_WIDGET (view)));
  cairo_t *cr = NULL;

  cairo_surface_set_device_scale (picture, density, density);
  cr = cairo_create (picture);
  nw_cairo_set_ink (cr, nw_scene_view_get_palette (view), NW_INK_PAPER, 1);
  cairo_paint (cr);
  paint (scene, view, NULL, cr);
  cairo_destroy (cr);

  return picture;
}

static graphene_rect_t
get_view_area (NwSceneView *view)
{
  return GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (GTK_WIDGET (view)),
                             (float) gtk_widget_get_height (GTK_WIDGET (view)));
}

/* A Cairo node would replay its strokes whenever it is drawn, so it is given pixels. */
static GskRenderNode *
make_node (const NwScene *scene, NwSceneView *view)
{
  const graphene_rect_t area = get_view_area (view);
  GskRenderNode *node = gsk_cairo_node_new (&area);
  cairo_surface_t *picture = take_picture (scene, view);
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  cairo_set_source_surface (cr, picture, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (picture);

  return node;
}

static gboolean
find_area (const NwScene *scene, NwSceneView *view, graphene_rect_t *area)
{
  const NwBox bounds = nw_scene_get_bounds (scene);
  const NwPoint from = nw_scene_view_to_widget (view, NW_POINT (bounds.left, bounds.top));
  const NwPoint to = nw_scene_view_to_widget (view, NW_POINT (bounds.right, bounds.bottom));
  const graphene_rect_t whole = get_view_area (view);

  return !nw_box_is_empty (bounds) &&
         graphene_rect_intersection (&GRAPHENE_RECT_INIT ((float) floor (from.x - HALO),
                                                          (float) floor (from.y - HALO),
                                                          (float) ceil (to.x - from.x + 2 * HALO),
                                                          (float) ceil (to.y - from.y + 2 * HALO)),
                                     &whole, area);
}

void
nw_backdrop_snapshot (NwBackdrop *self, NwSceneView *view, const NwScene *moving,
                      const NwEmphases *emphases, GtkSnapshot *snapshot)
{
  const NwBox region = nw_scene_view_get_viewport (view).region;
  graphene_rect_t area;

  if (self->node == NULL || region.left != self->region.left || region.top != self->region.top ||
      region.right != self->region.right || region.bottom != self->region.bottom)
    {
      g_clear_pointer (&self->node, gsk_render_node_unref);
      self->node = make_node (self->scene, view);
      self->region = region;
    }

  gtk_snapshot_append_node (snapshot, self->node);
  if (find_area (moving, view, &area))
    {
      cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &area);

      paint (moving, view, emphases, cr);
      cairo_destroy (cr);
    }
}
