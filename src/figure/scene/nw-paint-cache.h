/* The pixels of the last frame, so that scrolling and hovering paint only what is new. */

#pragma once

#include "figure/scene/nw-paint.h"

/* What a view shows: the scene's point p is at its pixel p * scale - offset. */
typedef struct
{
  NwPoint offset; /* whole numbers, as is the size */
  NwPoint size;
  double scale;
  int density; /* the device's pixels to one of the view's */
} NwFrame;

typedef struct _NwPaintCache NwPaintCache;

NwPaintCache *nw_paint_cache_new (void);
void nw_paint_cache_free (NwPaintCache *self);

/* Says that what lies in @box, in the scene's coordinates, has changed. */
void nw_paint_cache_invalidate (NwPaintCache *self, NwBox box);

/* Like nw_scene_paint(), but the user space of @cr is that of the view. */
void nw_paint_cache_paint (NwPaintCache *self, cairo_t *cr, const NwScene *scene,
                           const NwFrame *frame, const NwPaintOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPaintCache, nw_paint_cache_free)
