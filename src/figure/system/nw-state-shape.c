#include "figure/system/nw-state-shape.h"

#include "figure/scene/nw-text.h"

#define NAME_PADDING 9.0
#define LEAST_STRETCH 4.0
#define BISECTIONS 18

/* A loop's ends and control points lie this many degrees to each side of its direction. */
#define LOOP_END_SPREAD 24.0
#define LOOP_CONTROL_SPREAD 44.0
#define LOOP_REACH 48.0

#define SPIRAL_RINGS 10U
#define SPIRAL_SPOKES 8U
#define SPIRAL_GROWTH 1.03
#define GOLDEN_ANGLE 137.508

NwPoint
nw_direction_from_angle (double angle)
{
  return NW_POINT (cos (angle * G_PI / 180), -sin (angle * G_PI / 180));
}

double
nw_angle_between (NwPoint from, NwPoint to)
{
  return fmod (atan2 (from.y - to.y, to.x - from.x) * 180 / G_PI + 360, 360);
}

NwPoint
nw_normal_between (NwPoint from, NwPoint to)
{
  const double length = nw_point_distance (from, to);

  if (length < 1e-9)
    return NW_POINT (0, -1);

  return NW_POINT ((to.y - from.y) / length, (from.x - to.x) / length);
}

NwPoint
nw_curve_get_normal (const NwPoint curve[4], double t)
{
  return nw_normal_between (nw_bezier_get_point (curve, t - 0.01),
                            nw_bezier_get_point (curve, t + 0.01));
}

double
nw_bend_through (NwPoint from, NwPoint to, NwPoint point)
{
  const NwPoint normal = nw_normal_between (from, to);
  const double offset = (point.x - from.x) * normal.x + (point.y - from.y) * normal.y;

  return 2 * offset / fmax (nw_point_distance (from, to), 1);
}

NwPoint
nw_spiral_get_offset (guint step, double pitch, double angle, guint seed)
{
  const guint ring = 1 + step / SPIRAL_SPOKES;
  double radius = ring * pitch;

  if (ring <= SPIRAL_RINGS)
    angle -= step * 360.0 / SPIRAL_SPOKES;
  else
    {
      angle = GOLDEN_ANGLE * ((double) step + seed);
      radius = SPIRAL_RINGS * pitch *
               pow (SPIRAL_GROWTH, step - SPIRAL_RINGS * SPIRAL_SPOKES + seed % 97 / 97.0);
    }

  return nw_point_advance (NW_POINT (0, 0), nw_direction_from_angle (angle), radius);
}

NwStateShape
nw_state_shape_for_name (const char *name, NwPoint centre)
{
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_NAME, name);
  const double stretch = nw_text_get_width (text, 0) / 2 + NAME_PADDING - NW_STATE_RADIUS;

  /* A barely stretched circle looks like a mistake, and the padding can spare that much. */
  return (NwStateShape){ centre, stretch > LEAST_STRETCH ? ceil (stretch) : 0 };
}

NwBox
nw_state_shape_get_box (const NwStateShape *self)
{
  return nw_box_around (self->centre, 2 * (NW_STATE_RADIUS + self->stretch), 2 * NW_STATE_RADIUS);
}

double
nw_state_shape_get_distance (const NwStateShape *self, NwPoint point)
{
  return nw_state_shape_get_gap (self, nw_box_around (point, 0, 0));
}

NwBox
nw_state_shape_get_axis (const NwStateShape *self)
{
  return nw_box_around (self->centre, 2 * self->stretch, 0);
}

double
nw_state_shape_get_gap (const NwStateShape *self, NwBox box)
{
  const NwBox axis = nw_state_shape_get_axis (self);
  const double dx = MAX (MAX (box.left - axis.right, axis.left - box.right), 0);
  const double dy = MAX (MAX (box.top - axis.bottom, axis.top - box.bottom), 0);

  return sqrt (dx * dx + dy * dy) - NW_STATE_RADIUS;
}

/* The point of the pill's axis from which things in the direction @angle set out. */
static NwPoint
get_anchor (const NwStateShape *self, double angle)
{
  const double along = 1.5 * nw_direction_from_angle (angle).x;

  return NW_POINT (self->centre.x + self->stretch * CLAMP (along, -1, 1), self->centre.y);
}

/* The parameter at which @curve crosses the outline, between one @inside and one @outside. */
static double
find_crossing (const NwStateShape *self, const NwPoint curve[4], double inside, double outside)
{
  for (guint i = 0; i < BISECTIONS; i++)
    {
      const double middle = (inside + outside) / 2;

      if (nw_state_shape_get_distance (self, nw_bezier_get_point (curve, middle)) < 0)
        inside = middle;
      else
        outside = middle;
    }

  return outside;
}

static NwPoint
cast_ray (const NwStateShape *self, NwPoint from, double angle)
{
  const NwPoint to = nw_point_advance (from, nw_direction_from_angle (angle),
                                       2 * (NW_STATE_RADIUS + self->stretch));
  const NwPoint ray[4] = { from, from, to, to };

  return nw_bezier_get_point (ray, find_crossing (self, ray, 0, 1));
}

NwPoint
nw_state_shape_get_rim (const NwStateShape *self, double angle)
{
  return cast_ray (self, get_anchor (self, angle), angle);
}

/* De Casteljau's construction with a parameter of its own at each level. The control points of a
 * part of a curve are such points. */
static NwPoint
get_blossom (const NwPoint curve[4], double a, double b, double c)
{
  const NwPoint p = nw_point_between (curve[0], curve[1], a);
  const NwPoint q = nw_point_between (curve[1], curve[2], a);
  const NwPoint r = nw_point_between (curve[2], curve[3], a);

  return nw_point_between (nw_point_between (p, q, b), nw_point_between (q, r, b), c);
}

void
nw_state_shape_connect (const NwStateShape *self, const NwStateShape *target, double bend,
                        NwPoint curve[4])
{
  const NwPoint from = self->centre;
  const NwPoint to = target->centre;
  const NwPoint normal = nw_normal_between (from, to);
  const double lift = bend * nw_point_distance (from, to) * 2 / 3;

  /* Moving the control points towards the ends as the bend grows keeps the curve near a circle. */
  const double inset = fmax (1 - bend * bend, -0.5) / 3;
  const NwPoint whole[4] = {
    from,
    nw_point_advance (nw_point_between (from, to, inset), normal, lift),
    nw_point_advance (nw_point_between (to, from, inset), normal, lift),
    to,
  };
  const double start = find_crossing (self, whole, 0, 0.9);
  const double end = find_crossing (target, whole, 1, fmin (start + 0.01, 0.9));

  curve[0] = get_blossom (whole, start, start, start);
  curve[1] = get_blossom (whole, start, start, end);
  curve[2] = get_blossom (whole, start, end, end);
  curve[3] = get_blossom (whole, end, end, end);
}

void
nw_state_shape_loop (const NwStateShape *self, double angle, NwPoint curve[4])
{
  const NwPoint anchor = get_anchor (self, angle);
  const double reach = NW_STATE_RADIUS + LOOP_REACH;

  curve[0] = cast_ray (self, anchor, angle + LOOP_END_SPREAD);
  curve[1] =
      nw_point_advance (anchor, nw_direction_from_angle (angle + LOOP_CONTROL_SPREAD), reach);
  curve[2] =
      nw_point_advance (anchor, nw_direction_from_angle (angle - LOOP_CONTROL_SPREAD), reach);
  curve[3] = cast_ray (self, anchor, angle - LOOP_END_SPREAD);
}
