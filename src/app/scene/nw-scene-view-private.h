/* Between the scene view and the code that handles its input. */

#pragma once

#include "app/scene/nw-camera.h"
#include "app/scene/nw-scene-view.h"

const NwCamera *nw_scene_view_get_camera (NwSceneView *self);

/* These two are the user's doing, so they end any fitting. */
void nw_scene_view_pan_to (NwSceneView *self, NwPoint offset);
void nw_scene_view_zoom_about (NwSceneView *self, double zoom, NwPoint pixel);

/* @pointer is NULL when it is not over the view. */
void nw_scene_view_set_pointer (NwSceneView *self, const NwPoint *pointer);
gboolean nw_scene_view_get_pointer (NwSceneView *self, NwPoint *pointer);

void nw_scene_view_install_actions (GtkWidgetClass *widget_class);
void nw_scene_view_add_controllers (NwSceneView *self);
