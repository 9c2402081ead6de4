#include "app/scene/nw-camera.h"

/* Pixels kept free round the figure, and round what is revealed. */
#define MARGIN 16.0
#define REVEAL_MARGIN 48.0

#define MIN_ZOOM 0.1
#define MAX_ZOOM 8.0

double
nw_camera_get_scale (const NwCamera *self)
{
  return fmax (self->zoom, self->min_scale);
}

NwViewport
nw_camera_get_viewport (const NwCamera *self)
{
  double scale = nw_camera_get_scale (self);

  return (NwViewport){
    .region = { self->offset.x / scale, self->offset.y / scale,
                (self->offset.x + self->size.x) / scale, (self->offset.y + self->size.y) / scale },
    .scale = scale,
    .squeeze = self->zoom / scale,
  };
}

static NwBox
to_pixels (const NwCamera *self, NwBox box)
{
  double scale = nw_camera_get_scale (self);

  if (nw_box_is_empty (box))
    return NW_BOX (0, 0, 0, 0);

  return NW_BOX (box.left * self->zoom, box.top * scale, box.right * self->zoom,
                 box.bottom * scale);
}

static void
widen (double *start, double *end, double size, double align)
{
  double spare = size - (*end - *start);

  /* Rounding must not leave a figure that fits with a pixel to scroll. */
  if (spare > -1)
    {
      *start = round (*start - spare * align);
      *end = *start + size;
    }
}

static NwBox
get_figure_range (const NwCamera *self)
{
  NwBox range = nw_box_grow (to_pixels (self, self->bounds), MARGIN);

  widen (&range.left, &range.right, self->size.x, self->align.x);
  widen (&range.top, &range.bottom, self->size.y, self->align.y);

  return range;
}

NwBox
nw_camera_get_range (const NwCamera *self)
{
  NwBox range = get_figure_range (self);

  if (!self->is_unbounded)
    return range;

  return nw_box_union (nw_box_grow (range, round (fmin (self->size.x, self->size.y) / 2)),
                       nw_box_move (NW_BOX (0, 0, self->size.x, self->size.y), self->offset));
}

/* The zooms at which the figure's width, and its height, just fit. */
static NwPoint
get_fitting_zooms (const NwCamera *self)
{
  return NW_POINT (fmax (self->size.x - 2 * MARGIN, 1) / fmax (nw_box_width (self->bounds), 1),
                   fmax (self->size.y - 2 * MARGIN, 1) / fmax (nw_box_height (self->bounds), 1));
}

static double
get_fitting_zoom (const NwCamera *self)
{
  const NwPoint zooms = get_fitting_zooms (self);

  return nw_box_is_empty (self->bounds) ? 1 : fmin (zooms.x, fmax (zooms.y, self->min_scale));
}

double
nw_camera_get_min_zoom (const NwCamera *self)
{
  return fmin (get_fitting_zoom (self), fmax (MIN_ZOOM, self->min_scale));
}

double
nw_camera_get_max_zoom (const NwCamera *self)
{
  return MAX_ZOOM;
}

void
nw_camera_move_to (NwCamera *self, NwPoint offset)
{
  if (!self->is_unbounded)
    {
      NwBox range = get_figure_range (self);

      offset.x = fmax (range.left, fmin (offset.x, range.right - self->size.x));
      offset.y = fmax (range.top, fmin (offset.y, range.bottom - self->size.y));
    }

  self->offset = NW_POINT (round (offset.x), round (offset.y));
}

void
nw_camera_zoom_about (NwCamera *self, double zoom, NwPoint pixel)
{
  double x = (pixel.x + self->offset.x) / self->zoom;
  double y = (pixel.y + self->offset.y) / nw_camera_get_scale (self);

  self->zoom = fmin (fmax (zoom, fmin (self->zoom, nw_camera_get_min_zoom (self))), MAX_ZOOM);
  nw_camera_move_to (self,
                     NW_POINT (x * self->zoom - pixel.x, y * nw_camera_get_scale (self) - pixel.y));
}

void
nw_camera_fit (NwCamera *self, double min_zoom, double max_zoom)
{
  const NwPoint zooms = get_fitting_zooms (self);
  double zoom = get_fitting_zoom (self);
  NwBox range;

  /* What has to scroll one way anyway need only fit the other way. */
  if (zoom < min_zoom && self->fits_one_way)
    zoom = fmin (fmax (zooms.x, zooms.y), 1);

  /* Large type matters more to an audience than seeing a long row of events at once. */
  if (self->magnification > 0 && self->fits_one_way)
    zoom = fmax (zoom, fmin (zooms.y, min_zoom * self->magnification));
  max_zoom *= fmax (self->magnification, 1);

  self->zoom = fmin (fmax (zoom, min_zoom), max_zoom > 0 ? max_zoom : MAX_ZOOM);
  range = get_figure_range (self);
  nw_camera_move_to (self, NW_POINT (range.left, range.top));
}

static double
reveal (double offset, double size, double start, double end)
{
  double margin = fmin (REVEAL_MARGIN, (size - (end - start)) / 2);

  /* What is larger than the view stays put as long as it fills the view. */
  if (margin < 0)
    return fmax (start, fmin (offset, end - size));

  return fmin (start - margin, fmax (offset, end + margin - size));
}

void
nw_camera_reveal (NwCamera *self, NwBox box)
{
  const NwBox pixels = to_pixels (self, box);
  const NwBox view = nw_box_move (NW_BOX (0, 0, self->size.x, self->size.y), self->offset);
  /* The margin ends with the figure, or it would push the far side of a fitted one out of sight. */
  const NwBox limits = nw_box_union (nw_box_union (get_figure_range (self), pixels), view);
  const double x = reveal (self->offset.x, self->size.x, pixels.left, pixels.right);
  const double y = reveal (self->offset.y, self->size.y, pixels.top, pixels.bottom);

  nw_camera_move_to (self, NW_POINT (CLAMP (x, limits.left, limits.right - self->size.x),
                                     CLAMP (y, limits.top, limits.bottom - self->size.y)));
}

void
nw_camera_centre_on (NwCamera *self, NwPoint point)
{
  nw_camera_move_to (self, NW_POINT (point.x * self->zoom - self->size.x / 2,
                                     point.y * nw_camera_get_scale (self) - self->size.y / 2));
}
