/* Scrolling and zooming: the camera, and the adjustments that follow it. */

#include "app/scene/nw-scene-view-private.h"

static void
viewport_changed (NwSceneView *self)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  if (priv->source != NULL)
    g_clear_pointer (&priv->scene, nw_scene_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "viewport-changed");
}

static void
configure_adjustment (GtkAdjustment *adjustment, double value, double lower, double upper,
                      double size)
{
  if (adjustment != NULL)
    gtk_adjustment_configure (adjustment, value, fmin (lower, value), fmax (upper, value + size),
                              size / 10, size * 0.9, size);
}

/* Tells everything that depends on the camera, which was at @old_zoom. */
static void
camera_changed (NwSceneView *self, double old_zoom)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  const NwCamera *camera = &priv->camera;
  NwBox range = nw_camera_get_range (camera);

  priv->is_configuring = TRUE;
  configure_adjustment (priv->adjustments[GTK_ORIENTATION_HORIZONTAL], camera->offset.x, range.left,
                        range.right, camera->size.x);
  configure_adjustment (priv->adjustments[GTK_ORIENTATION_VERTICAL], camera->offset.y, range.top,
                        range.bottom, camera->size.y);
  priv->is_configuring = FALSE;

  viewport_changed (self);
  if (camera->zoom != old_zoom)
    g_object_notify (G_OBJECT (self), "zoom");
}

void
nw_scene_view_settle_camera (NwSceneView *self, gboolean may_fit)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  double old_zoom = priv->camera.zoom;

  if (priv->camera.size.x <= 0 || priv->camera.size.y <= 0)
    return;

  if (priv->is_fitting && may_fit)
    {
      nw_camera_fit (&priv->camera, priv->fit_zooms[0], priv->fit_zooms[1]);
      priv->is_revealed = FALSE;
    }
  /* Only once, or an edit would scroll the figure from under the pointer. */
  if (!priv->is_revealed && !nw_box_is_empty (priv->to_reveal))
    nw_camera_reveal (&priv->camera, priv->to_reveal);
  priv->is_revealed = TRUE;
  if (!priv->is_fitting)
    priv->to_reveal = NW_BOX_EMPTY;
  nw_camera_move_to (&priv->camera, priv->camera.offset);
  camera_changed (self, old_zoom);
}

static void
stop_fitting (NwSceneView *self)
{
  nw_scene_view_get_private (self)->is_fitting = FALSE;
  nw_scene_view_get_private (self)->to_reveal = NW_BOX_EMPTY;
}

static void
on_adjustment_changed (NwSceneView *self, GtkAdjustment *adjustment)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  NwPoint *offset = &priv->camera.offset;

  if (priv->is_configuring)
    return;

  /* Configuring the adjustment from here would stop its animation. */
  *(adjustment == priv->adjustments[GTK_ORIENTATION_HORIZONTAL] ? &offset->x : &offset->y) =
      round (gtk_adjustment_get_value (adjustment));
  stop_fitting (self);
  viewport_changed (self);
  nw_scene_view_update_hover (self);
}

void
nw_scene_view_set_adjustment (NwSceneView *self, GtkOrientation orientation,
                              GtkAdjustment *adjustment)
{
  GtkAdjustment **slot = &nw_scene_view_get_private (self)->adjustments[orientation];

  if (*slot != NULL)
    g_signal_handlers_disconnect_by_func (*slot, on_adjustment_changed, self);
  if (adjustment != NULL)
    {
      g_object_ref_sink (adjustment);
      g_signal_connect_swapped (adjustment, "value-changed", G_CALLBACK (on_adjustment_changed),
                                self);
    }
  g_clear_object (slot);
  *slot = adjustment;
}

NwViewport
nw_scene_view_get_viewport (NwSceneView *self)
{
  return nw_camera_get_viewport (&nw_scene_view_get_private (self)->camera);
}

NwPoint
nw_scene_view_to_scene (NwSceneView *self, double x, double y)
{
  const NwCamera *camera = &nw_scene_view_get_private (self)->camera;
  double scale = nw_camera_get_scale (camera);

  return NW_POINT ((x + camera->offset.x) / scale, (y + camera->offset.y) / scale);
}

NwPoint
nw_scene_view_to_widget (NwSceneView *self, NwPoint point)
{
  const NwCamera *camera = &nw_scene_view_get_private (self)->camera;
  double scale = nw_camera_get_scale (camera);

  return NW_POINT (point.x * scale - camera->offset.x, point.y * scale - camera->offset.y);
}

void
nw_scene_view_pan_to (NwSceneView *self, NwPoint offset)
{
  stop_fitting (self);
  nw_camera_move_to (&nw_scene_view_get_private (self)->camera, offset);
  nw_scene_view_settle_camera (self, FALSE);
  nw_scene_view_update_hover (self);
}

void
nw_scene_view_zoom_about (NwSceneView *self, double zoom, NwPoint pixel)
{
  NwCamera *camera = &nw_scene_view_get_private (self)->camera;
  double old_zoom = camera->zoom;

  stop_fitting (self);
  nw_camera_zoom_about (camera, zoom, pixel);
  camera_changed (self, old_zoom);
  nw_scene_view_update_hover (self);
}

double
nw_scene_view_get_zoom (NwSceneView *self)
{
  return nw_scene_view_get_private (self)->camera.zoom;
}

void
nw_scene_view_set_zoom (NwSceneView *self, double zoom)
{
  NwPoint size = nw_scene_view_get_private (self)->camera.size;

  nw_scene_view_zoom_about (self, zoom, NW_POINT (size.x / 2, size.y / 2));
}

void
nw_scene_view_fit (NwSceneView *self, double min_zoom, double max_zoom)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  priv->is_fitting = TRUE;
  priv->fit_zooms[0] = min_zoom;
  priv->fit_zooms[1] = max_zoom;
  priv->to_reveal = NW_BOX_EMPTY;
  nw_scene_view_settle_camera (self, TRUE);
}

void
nw_scene_view_magnify (NwSceneView *self, double factor)
{
  nw_scene_view_get_private (self)->camera.magnification = factor;
}

void
nw_scene_view_scroll_to_box (NwSceneView *self, NwBox box)
{
  nw_scene_view_get_private (self)->to_reveal = box;
  nw_scene_view_get_private (self)->is_revealed = FALSE;
  nw_scene_view_settle_camera (self, FALSE);
}

gboolean
nw_scene_view_scroll_to_tag (NwSceneView *self, NwTag tag)
{
  const NwScene *scene = nw_scene_view_get_scene (self);
  double squeeze = nw_scene_view_get_viewport (self).squeeze;
  NwBox box;

  if (scene == NULL || !nw_scene_find (scene, tag, &box))
    return FALSE;

  nw_scene_view_scroll_to_box (
      self, NW_BOX (box.left / squeeze, box.top, box.right / squeeze, box.bottom));

  return TRUE;
}

void
nw_scene_view_centre_on (NwSceneView *self, NwPoint point)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  stop_fitting (self);
  nw_camera_centre_on (&priv->camera, point);
  nw_scene_view_scroll_to_box (self, nw_box_around (point, 0, 0));
}
