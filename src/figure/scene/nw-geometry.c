#include "figure/scene/nw-geometry.h"

NwPoint
nw_bezier_get_point (const NwPoint control[4], double t)
{
  NwPoint first = nw_point_between (control[0], control[1], t);
  NwPoint middle = nw_point_between (control[1], control[2], t);
  NwPoint last = nw_point_between (control[2], control[3], t);

  return nw_point_between (nw_point_between (first, middle, t), nw_point_between (middle, last, t),
                           t);
}

double
nw_segment_get_distance (NwPoint from, NwPoint to, NwPoint point)
{
  double dx = to.x - from.x;
  double dy = to.y - from.y;
  double square = dx * dx + dy * dy;
  double along = square > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / square : 0;

  return nw_point_distance (point, nw_point_between (from, to, CLAMP (along, 0, 1)));
}
