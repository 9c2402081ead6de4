/* Buttons that zoom and fit the NwSceneView in the property "view". They suit a corner of a
 * GtkOverlay, or a toolbar. */

#pragma once

#include "app/scene/nw-scene-view.h"

#define NW_TYPE_ZOOM_CONTROLS (nw_zoom_controls_get_type ())
G_DECLARE_FINAL_TYPE (NwZoomControls, nw_zoom_controls, NW, ZOOM_CONTROLS, GtkBox)

/* @view may be NULL. */
void nw_zoom_controls_set_view (NwZoomControls *self, NwSceneView *view);
