/* The outline of a state, and the curves of arrows between outlines. */

#pragma once

#include "figure/scene/nw-geometry.h"

#define NW_STATE_RADIUS 18.0

/* A circle, stretched sideways into a pill if its name is long. */
typedef struct
{
  NwPoint centre;
  double stretch; /* how far the centre of each end lies from the middle */
} NwStateShape;

NwStateShape nw_state_shape_for_name (const char *name, NwPoint centre);
NwBox nw_state_shape_get_box (const NwStateShape *self);

/* The distance from the outline, negative inside. */
double nw_state_shape_get_distance (const NwStateShape *self, NwPoint point);

/* Where the outline faces in the direction @angle. Angles are in degrees: 0 is right, 90 is up. */
NwPoint nw_state_shape_get_rim (const NwStateShape *self, double angle);

/* The Bézier curve from one outline to another. A positive @bend bulges to the left of the
 * direction of travel, and 1 is about half a circle. */
void nw_state_shape_connect (const NwStateShape *self, const NwStateShape *target, double bend,
                             NwPoint curve[4]);

/* The Bézier curve of a self-loop that points in the direction @angle. */
void nw_state_shape_loop (const NwStateShape *self, double angle, NwPoint curve[4]);

/* The bend at which the middle of an arrow is as far from the straight line as @point is. */
double nw_bend_through (NwPoint from, NwPoint to, NwPoint point);

/* The vector of length 1 in the direction @angle. */
NwPoint nw_direction_from_angle (double angle);

/* The direction from one point to another, from 0 to below 360. */
double nw_angle_between (NwPoint from, NwPoint to);

/* The vector of length 1 to the left of the direction from one point to another. */
NwPoint nw_normal_between (NwPoint from, NwPoint to);

static inline NwPoint
nw_point_advance (NwPoint point, NwPoint direction, double distance)
{
  return NW_POINT (point.x + direction.x * distance, point.y + direction.y * distance);
}
