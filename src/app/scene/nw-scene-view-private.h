/* What the files of the scene view share. */

#pragma once

#include "app/scene/nw-camera.h"
#include "app/scene/nw-scene-view.h"
#include "figure/scene/nw-paint-cache.h"

typedef struct
{
  NwCamera camera;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  GtkScrollablePolicy policies[2];
  gboolean is_configuring;
  gboolean drag_pans;

  NwScene *scene; /* with a source, NULL until it is needed */
  NwSceneSource source;
  gpointer source_data;
  GDestroyNotify source_destroy;

  NwPalette palette;
  gboolean has_own_palette;
  NwPaintCache *cache;
  NwEmphases *emphases;
  NwBox emphasised[NW_N_EMPHASES]; /* holds the items that have each */
  NwTag hovered;
  NwPoint pointer;
  gboolean has_pointer;

  gboolean is_fitting;
  double fit_zooms[2];
  NwBox to_reveal;      /* while there is no size, or while fitting */
  gboolean is_revealed; /* since it was asked for, and since the last fit */
} NwSceneViewPrivate;

NwSceneViewPrivate *nw_scene_view_get_private (NwSceneView *self);

static inline const NwCamera *
nw_scene_view_get_camera (NwSceneView *self)
{
  return &nw_scene_view_get_private (self)->camera;
}

/* Does what was asked of the camera, as soon as there is a size to do it in. */
void nw_scene_view_settle_camera (NwSceneView *self, gboolean may_fit);
void nw_scene_view_set_adjustment (NwSceneView *self, GtkOrientation orientation,
                                   GtkAdjustment *adjustment);

/* These two are the user's doing, so they end any fitting. */
void nw_scene_view_pan_to (NwSceneView *self, NwPoint offset);
void nw_scene_view_zoom_about (NwSceneView *self, double zoom, NwPoint pixel);

/* @pointer is NULL when it is not over the view. */
void nw_scene_view_set_pointer (NwSceneView *self, const NwPoint *pointer);
gboolean nw_scene_view_get_pointer (NwSceneView *self, NwPoint *pointer);
void nw_scene_view_update_hover (NwSceneView *self);

void nw_scene_view_install_actions (GtkWidgetClass *widget_class);
void nw_scene_view_add_controllers (NwSceneView *self);
