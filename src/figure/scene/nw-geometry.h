/* Points and boxes. A unit is a pixel of the screen at 100% and 1/96 inch on paper; y grows
 * downwards. */

#pragma once

#include <glib.h>
#include <math.h>

#define NW_POINTS_PER_UNIT 0.75

typedef struct
{
  double x;
  double y;
} NwPoint;

typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
} NwBox;

#define NW_POINT(x, y) ((NwPoint){ (x), (y) })
#define NW_BOX(left, top, right, bottom) ((NwBox){ (left), (top), (right), (bottom) })

/* Meets no box, and changes no union. */
#define NW_BOX_EMPTY NW_BOX (G_MAXDOUBLE, G_MAXDOUBLE, -G_MAXDOUBLE, -G_MAXDOUBLE)

#define NW_BOX_EVERYWHERE NW_BOX (-1e15, -1e15, 1e15, 1e15)

static inline double
nw_point_distance (NwPoint a, NwPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

/* @from at 0, @to at 1. */
static inline NwPoint
nw_point_between (NwPoint from, NwPoint to, double fraction)
{
  return NW_POINT (from.x + (to.x - from.x) * fraction, from.y + (to.y - from.y) * fraction);
}

static inline NwBox
nw_box_around (NwPoint centre, double width, double height)
{
  return NW_BOX (centre.x - width / 2, centre.y - height / 2, centre.x + width / 2,
                 centre.y + height / 2);
}

/* The least box that holds both points. */
static inline NwBox
nw_box_spanning (NwPoint a, NwPoint b)
{
  return NW_BOX (MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y));
}

static inline gboolean
nw_box_is_empty (NwBox box)
{
  return box.left > box.right || box.top > box.bottom;
}

static inline double
nw_box_width (NwBox box)
{
  return nw_box_is_empty (box) ? 0 : box.right - box.left;
}

static inline double
nw_box_height (NwBox box)
{
  return nw_box_is_empty (box) ? 0 : box.bottom - box.top;
}

static inline NwPoint
nw_box_centre (NwBox box)
{
  return NW_POINT ((box.left + box.right) / 2, (box.top + box.bottom) / 2);
}

static inline NwBox
nw_box_union (NwBox a, NwBox b)
{
  return NW_BOX (MIN (a.left, b.left), MIN (a.top, b.top), MAX (a.right, b.right),
                 MAX (a.bottom, b.bottom));
}

static inline NwBox
nw_box_grow (NwBox box, double margin)
{
  return NW_BOX (box.left - margin, box.top - margin, box.right + margin, box.bottom + margin);
}

static inline NwBox
nw_box_move (NwBox box, NwPoint by)
{
  return NW_BOX (box.left + by.x, box.top + by.y, box.right + by.x, box.bottom + by.y);
}

static inline gboolean
nw_box_meets (NwBox a, NwBox b)
{
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline gboolean
nw_box_contains (NwBox box, NwPoint point)
{
  return box.left <= point.x && point.x <= box.right && box.top <= point.y && point.y <= box.bottom;
}

/* The point at @t, from 0 to 1, of the cubic Bézier curve with these four control points. */
NwPoint nw_bezier_get_point (const NwPoint control[4], double t);

double nw_segment_get_distance (NwPoint from, NwPoint to, NwPoint point);
