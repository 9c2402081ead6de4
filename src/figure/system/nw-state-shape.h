/* The outline of a state, and the curves of arrows between outlines. */

#pragma once

#include "figure/scene/nw-geometry.h"

#define NW_STATE_RADIUS 18.0

/* A circle, stretched sideways into a pill if its name is long. */
typedef struct
{
  NwPoint centre;
  double stretch;     /* how far the centre of each end lies from the middle */
  gboolean is_hidden; /* inside a move, and so not drawn */
} NwStateShape;

NwStateShape nw_state_shape_for_name (const char *name, NwPoint centre);
NwBox nw_state_shape_get_box (const NwStateShape *self);

/* The distance from the outline, negative inside. */
double nw_state_shape_get_distance (const NwStateShape *self, NwPoint point);

/* The distance between the outline and @box, negative if they overlap. */
double nw_state_shape_get_gap (const NwStateShape *self, NwBox box);

/* The segment between the centres of the two ends. */
NwBox nw_state_shape_get_axis (const NwStateShape *self);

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

/* The vector of length 1 to the left of a Bézier curve at @t. */
NwPoint nw_curve_get_normal (const NwPoint curve[4], double t);

/* The @step th of some offsets that lie ever farther out: first in rings that are @pitch apart and
 * start at @angle, then scattered by @seed and growing so fast that a search for room soon ends. */
NwPoint nw_spiral_get_offset (guint step, double pitch, double angle, guint seed);

static inline NwPoint
nw_point_advance (NwPoint point, NwPoint direction, double distance)
{
  return NW_POINT (point.x + direction.x * distance, point.y + direction.y * distance);
}
