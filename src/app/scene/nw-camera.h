/* Which part of a figure a view shows. The figure's point (x, y) is at the widget's
 * (x * zoom - offset.x, y * scale - offset.y), where the scale is the zoom unless it is squeezed.
 */

#pragma once

#include "figure/scene/nw-scene.h"

typedef struct
{
  NwBox bounds;
  double min_scale;
  gboolean is_unbounded;
  gboolean fits_one_way;
  double magnification; /* of the zooms that fitting aims for, or 0 */
  NwPoint align;
  NwPoint size; /* of the widget */

  double zoom;
  NwPoint offset;
} NwCamera;

double nw_camera_get_scale (const NwCamera *self);
NwViewport nw_camera_get_viewport (const NwCamera *self);

/* What can be scrolled over, in pixels. It is at least as large as the widget. */
NwBox nw_camera_get_range (const NwCamera *self);

double nw_camera_get_min_zoom (const NwCamera *self);
double nw_camera_get_max_zoom (const NwCamera *self);

/* Each of these leaves the offset in whole pixels, and within the range. */
void nw_camera_move_to (NwCamera *self, NwPoint offset);
void nw_camera_zoom_about (NwCamera *self, double zoom, NwPoint pixel);
void nw_camera_fit (NwCamera *self, double min_zoom, double max_zoom);
void nw_camera_reveal (NwCamera *self, NwBox box);
void nw_camera_centre_on (NwCamera *self, NwPoint point);
