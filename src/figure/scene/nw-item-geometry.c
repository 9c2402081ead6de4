/* The geometry of shapes. */

#include "figure/scene/nw-scene-private.h"

/* How far along its tangents a Bézier curve's control points lie when it is a quarter circle. */
#define CIRCLE_TENSION 0.5523

/* Shares of an arrowhead's length: where its notch is, and where a second head has its tip. */
#define ARROW_NOTCH 0.72
#define SECOND_ARROW 0.68

#define CURVE_SAMPLES 32

gboolean
nw_item_is_line (const NwItem *self)
{
  return (self->kind == NW_ITEM_POLYLINE || self->kind == NW_ITEM_CURVE) &&
         self->style.fill == NW_INK_NONE;
}

gboolean
nw_item_has_ink (const NwItem *self)
{
  return self->kind == NW_ITEM_TEXT || self->style.stroke != NW_INK_NONE ||
         self->style.fill != NW_INK_NONE;
}

double
nw_arrow_get_length (double line_width)
{
  return 4 + 2.5 * line_width;
}

static double
get_arrow_width (double line_width)
{
  return 0.8 * nw_arrow_get_length (line_width);
}

/* The point at @distance from @from, but at most @max_share of the way to @to. */
static NwPoint
step_towards (NwPoint from, NwPoint to, double distance, double max_share)
{
  double length = nw_point_distance (from, to);

  return length > 0 ? nw_point_between (from, to, MIN (distance / length, max_share)) : from;
}

/* A point that the arrowhead points away from. On a curve it lies a head's length back, since the
 * tangent at the tip would set the head askew on a tight bend. */
static NwPoint
find_arrow_tail (const NwItem *self, const NwPoint *points)
{
  NwPoint tip = points[self->n_points - 1];
  NwPoint tail = tip;

  if (self->kind == NW_ITEM_CURVE)
    for (int i = 2 * CURVE_SAMPLES - 1;
         i >= 0 && nw_point_distance (tail, tip) < 0.6 * nw_arrow_get_length (self->style.width);
         i--)
      tail = nw_bezier_get_point (points + self->n_points - 4, i / (2.0 * CURVE_SAMPLES));
  else
    for (guint i = self->n_points - 1; i > 0 && nw_point_distance (tail, tip) <= 0; i--)
      tail = points[i - 1];

  return tail;
}

static gboolean
has_arrow (const NwItem *self)
{
  return nw_item_is_line (self) && self->style.arrow != NW_ARROW_NONE;
}

static NwPoint
find_line_end (const NwItem *self, const NwPoint *points)
{
  NwPoint tip = points[self->n_points - 1];

  if (!has_arrow (self))
    return tip;

  return step_towards (tip, find_arrow_tail (self, points),
                       nw_arrow_get_length (self->style.width) / 2, 1);
}

static void
trace_corner (NwPoint from, NwPoint corner, NwPoint to, const NwPenClass *klass, gpointer pen)
{
  klass->curve (pen, nw_point_between (from, corner, CIRCLE_TENSION),
                nw_point_between (to, corner, CIRCLE_TENSION), to);
}

static void
trace_polyline (const NwItem *self, const NwPoint *points, const NwPenClass *klass, gpointer pen)
{
  klass->move (pen, points[0]);
  for (guint i = 1; i + 1 < self->n_points; i++)
    if (self->radius > 0)
      {
        NwPoint from = step_towards (points[i], points[i - 1], self->radius, 0.5);

        klass->line (pen, from);
        trace_corner (from, points[i], step_towards (points[i], points[i + 1], self->radius, 0.5),
                      klass, pen);
      }
    else
      klass->line (pen, points[i]);
  klass->line (pen, find_line_end (self, points));
}

static void
trace_curve (const NwItem *self, const NwPoint *points, const NwPenClass *klass, gpointer pen)
{
  klass->move (pen, points[0]);
  for (guint i = 3; i < self->n_points; i += 3)
    klass->curve (pen, points[i - 2], points[i - 1],
                  i + 1 < self->n_points ? points[i] : find_line_end (self, points));
}

static void
trace_box (NwBox box, double radius, const NwPenClass *klass, gpointer pen)
{
  const NwPoint corners[] = { { box.left, box.top },
                              { box.right, box.top },
                              { box.right, box.bottom },
                              { box.left, box.bottom } };

  for (guint i = 0; i < 4; i++)
    {
      NwPoint from = step_towards (corners[i], corners[(i + 3) % 4], radius, 0.5);

      (i == 0 ? klass->move : klass->line) (pen, from);
      if (radius > 0)
        trace_corner (from, corners[i],
                      step_towards (corners[i], corners[(i + 1) % 4], radius, 0.5), klass, pen);
    }
}

void
nw_item_trace (const NwItem *self, const NwPoint *points, const NwPenClass *klass, gpointer pen)
{
  if (self->kind == NW_ITEM_POLYLINE)
    trace_polyline (self, points, klass, pen);
  else if (self->kind == NW_ITEM_CURVE)
    trace_curve (self, points, klass, pen);
  else if (self->kind == NW_ITEM_BOX)
    trace_box (NW_BOX (points[0].x, points[0].y, points[1].x, points[1].y), self->radius, klass,
               pen);
  else
    trace_box (nw_box_around (points[0], 2 * self->radius, 2 * self->radius), self->radius, klass,
               pen);

  if (!nw_item_is_line (self))
    klass->close (pen);
}

void
nw_item_trace_arrow (const NwItem *self, const NwPoint *points, const NwPenClass *klass,
                     gpointer pen)
{
  double length = nw_arrow_get_length (self->style.width);
  double spread = get_arrow_width (self->style.width) / 2 / length;
  NwPoint tip = points[self->n_points - 1];
  NwPoint back;

  if (!has_arrow (self))
    return;

  back = step_towards (tip, find_arrow_tail (self, points), length, G_MAXDOUBLE);
  back = NW_POINT (back.x - tip.x, back.y - tip.y);
  for (int i = 0; i < (self->style.arrow == NW_ARROW_DOUBLE ? 2 : 1); i++)
    {
      NwPoint base = NW_POINT (tip.x + back.x, tip.y + back.y);

      klass->move (pen, tip);
      klass->line (pen, NW_POINT (base.x - back.y * spread, base.y + back.x * spread));
      klass->line (pen, nw_point_between (tip, base, ARROW_NOTCH));
      klass->line (pen, NW_POINT (base.x + back.y * spread, base.y - back.x * spread));
      klass->close (pen);
      tip = nw_point_between (tip, base, SECOND_ARROW);
    }
}

/* A pen that draws nothing, and finds the box round its path and the distance to a target. */
typedef struct
{
  NwPoint start;
  NwPoint at;
  NwBox box;
  const NwPoint *target;
  double distance;
} Gauge;

static void
gauge_line (gpointer pen, NwPoint to)
{
  Gauge *gauge = pen;

  if (gauge->target != NULL)
    gauge->distance =
        fmin (gauge->distance, nw_segment_get_distance (gauge->at, to, *gauge->target));
  gauge->box = nw_box_union (gauge->box, nw_box_around (to, 0, 0));
  gauge->at = to;
}

static void
gauge_move (gpointer pen, NwPoint to)
{
  Gauge *gauge = pen;

  gauge->start = gauge->at = to;
  gauge_line (pen, to);
}

static void
gauge_curve (gpointer pen, NwPoint first, NwPoint second, NwPoint to)
{
  const NwPoint control[] = { ((Gauge *) pen)->at, first, second, to };

  for (int i = 1; i <= CURVE_SAMPLES; i++)
    gauge_line (pen, nw_bezier_get_point (control, (double) i / CURVE_SAMPLES));
}

static void
gauge_close (gpointer pen)
{
  gauge_line (pen, ((Gauge *) pen)->start);
}

static const NwPenClass gauge_class = { gauge_move, gauge_line, gauge_curve, gauge_close };

NwBox
nw_item_measure (const NwItem *self, const NwPoint *points)
{
  Gauge gauge = { .box = NW_BOX_EMPTY };

  if (self->kind == NW_ITEM_CURVE)
    nw_item_trace (self, points, &gauge_class, &gauge);
  else
    for (guint i = 0; i < self->n_points; i++)
      gauge_line (&gauge, points[i]);

  if (self->kind == NW_ITEM_CIRCLE)
    gauge.box = nw_box_grow (gauge.box, self->radius);
  if (self->style.stroke != NW_INK_NONE)
    gauge.box = nw_box_grow (gauge.box, self->style.width / 2);
  nw_item_trace_arrow (self, points, &gauge_class, &gauge);

  return gauge.box;
}

double
nw_item_get_distance (const NwItem *self, const NwPoint *points, NwPoint point)
{
  Gauge gauge = { .target = &point, .distance = G_MAXDOUBLE };

  nw_item_trace (self, points, &gauge_class, &gauge);
  nw_item_trace_arrow (self, points, &gauge_class, &gauge);

  return gauge.distance;
}
