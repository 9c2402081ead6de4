#include "figure/scene/nw-paint-cache.h"

/* How far an emphasis may reach beyond its item, in pixels and in units. */
#define HALO_PIXELS 8.0
#define HALO_UNITS 3.0

struct _NwPaintCache
{
  cairo_surface_t *pixels;
  cairo_surface_t *spare; /* Cairo cannot copy a surface onto itself */
  NwFrame frame;
  NwPalette palette;
  NwBox changed;
};

NwPaintCache *
nw_paint_cache_new (void)
{
  return g_new0 (NwPaintCache, 1);
}

void
nw_paint_cache_free (NwPaintCache *self)
{
  cairo_surface_destroy (self->pixels);
  cairo_surface_destroy (self->spare);
  g_free (self);
}

void
nw_paint_cache_invalidate (NwPaintCache *self, NwBox box)
{
  self->changed = nw_box_union (self->changed, box);
}

static void
renew_surface (cairo_surface_t **surface, const NwFrame *frame)
{
  cairo_surface_destroy (*surface);
  *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) frame->size.x * frame->density,
                                         (int) frame->size.y * frame->density);
  cairo_surface_set_device_scale (*surface, frame->density, frame->density);
}

/* The part of the view that @box, in its pixels, covers. */
static cairo_rectangle_int_t
clip_to_view (const NwFrame *frame, NwBox box)
{
  int left = (int) floor (CLAMP (box.left, 0, frame->size.x));
  int top = (int) floor (CLAMP (box.top, 0, frame->size.y));

  return (cairo_rectangle_int_t){ left, top,
                                  (int) ceil (CLAMP (box.right, left, frame->size.x)) - left,
                                  (int) ceil (CLAMP (box.bottom, top, frame->size.y)) - top };
}

static void
shift_pixels (NwPaintCache *self, NwPoint by)
{
  cairo_surface_t *shifted = self->spare;
  cairo_t *cr = cairo_create (shifted);

  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_set_source_surface (cr, self->pixels, by.x, by.y);
  cairo_paint (cr);
  cairo_destroy (cr);

  self->spare = self->pixels;
  self->pixels = shifted;
}

/* Moves to where they now belong the pixels that are still good, and takes them from @stale. */
static void
reuse_pixels (NwPaintCache *self, const NwFrame *frame, cairo_region_t *stale)
{
  NwPoint shift =
      NW_POINT (self->frame.offset.x - frame->offset.x, self->frame.offset.y - frame->offset.y);
  cairo_rectangle_int_t kept =
      clip_to_view (frame, nw_box_move (NW_BOX (0, 0, frame->size.x, frame->size.y), shift));

  if (kept.width > 0 && kept.height > 0 && (shift.x != 0 || shift.y != 0))
    shift_pixels (self, shift);
  cairo_region_subtract_rectangle (stale, &kept);

  if (!nw_box_is_empty (self->changed))
    {
      NwBox box = nw_box_grow (self->changed, HALO_UNITS + HALO_PIXELS / frame->scale);
      cairo_rectangle_int_t changed = clip_to_view (
          frame, nw_box_move (NW_BOX (box.left * frame->scale, box.top * frame->scale,
                                      box.right * frame->scale, box.bottom * frame->scale),
                              NW_POINT (-frame->offset.x, -frame->offset.y)));

      cairo_region_union_rectangle (stale, &changed);
    }
}

static void
repaint (const NwPaintCache *self, const NwScene *scene, const NwPaintOptions *options,
         cairo_rectangle_int_t part)
{
  cairo_t *cr = cairo_create (self->pixels);

  cairo_rectangle (cr, part.x, part.y, part.width, part.height);
  cairo_clip (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
  cairo_paint (cr);

  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  cairo_translate (cr, -self->frame.offset.x, -self->frame.offset.y);
  cairo_scale (cr, self->frame.scale, self->frame.scale);
  nw_scene_paint (scene, cr, options);
  cairo_destroy (cr);
}

void
nw_paint_cache_paint (NwPaintCache *self, cairo_t *cr, const NwScene *scene, const NwFrame *frame,
                      const NwPaintOptions *options)
{
  cairo_rectangle_int_t part = clip_to_view (frame, NW_BOX_EVERYWHERE);
  cairo_region_t *stale = cairo_region_create_rectangle (&part);

  if (nw_point_distance (frame->size, self->frame.size) > 0 ||
      frame->density != self->frame.density)
    {
      renew_surface (&self->pixels, frame);
      renew_surface (&self->spare, frame);
    }
  else if (frame->scale == self->frame.scale && options->palette == self->palette)
    reuse_pixels (self, frame, stale);

  self->frame = *frame;
  self->palette = options->palette;
  self->changed = NW_BOX_EMPTY;
  for (int i = 0; i < cairo_region_num_rectangles (stale); i++)
    {
      cairo_region_get_rectangle (stale, i, &part);
      repaint (self, scene, options, part);
    }
  cairo_region_destroy (stale);

  cairo_set_source_surface (cr, self->pixels, 0, 0);
  cairo_paint (cr);
}
