#include "app/canvas/nw-backdrop.h"

struct _NwBackdrop
{
  NwScene *scene;
  cairo_surface_t *picture; /* or NULL */
  NwBox region;             /* of the scene, that the picture shows */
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
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  g_free (self);
}

static cairo_surface_t *
take_picture (const NwScene *scene, NwSceneView *view)
{
  const NwViewport viewport = nw_scene_view_get_viewport (view);
  const NwPaintOptions options = { nw_scene_view_get_palette (view), NULL, TRUE };
  const int density = gtk_widget_get_scale_factor (GTK_WIDGET (view));
  cairo_surface_t *picture = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, density * gtk_widget_get_width (GTK_WIDGET (view)),
      density * gtk_widget_get_height (GTK_WIDGET (view)));
  cairo_t *cr = NULL;

  cairo_surface_set_device_scale (picture, density, density);
  cr = cairo_create (picture);
  nw_cairo_set_ink (cr, options.palette, NW_INK_PAPER, 1);
  cairo_paint (cr);
  cairo_scale (cr, viewport.scale, viewport.scale);
  cairo_translate (cr, -viewport.region.left, -viewport.region.top);
  nw_scene_paint (scene, cr, &options);
  cairo_destroy (cr);

  return picture;
}

void
nw_backdrop_paint (NwBackdrop *self, NwSceneView *view, cairo_t *cr)
{
  const NwBox region = nw_scene_view_get_viewport (view).region;

  if (self->picture == NULL || region.left != self->region.left || region.top != self->region.top ||
      region.right != self->region.right || region.bottom != self->region.bottom)
    {
      g_clear_pointer (&self->picture, cairo_surface_destroy);
      self->picture = take_picture (self->scene, view);
      self->region = region;
    }

  cairo_save (cr);
  cairo_identity_matrix (cr);
  cairo_set_source_surface (cr, self->picture, 0, 0);
  cairo_paint (cr);
  cairo_restore (cr);
}
