/* Painting a scene with Cairo. */

#pragma once

#include <cairo.h>

#include "figure/scene/nw-scene.h"

/* Ways to make items stand out without a new layout. Of several, the last is shown. */
typedef enum
{
  NW_EMPHASIS_VISITED, /* by the run; while anything has this, what has no emphasis is dimmed */
  NW_EMPHASIS_HOVER,
  NW_EMPHASIS_RELATED, /* belongs with what is selected or current */
  NW_EMPHASIS_CURRENT, /* where the run is */
  NW_EMPHASIS_SELECTED,
  NW_EMPHASIS_ERROR,
} NwEmphasis;

#define NW_N_EMPHASES (NW_EMPHASIS_ERROR + 1)

/* The tags that have each emphasis. */
typedef struct _NwEmphases NwEmphases;

NwEmphases *nw_emphases_new (void);
void nw_emphases_free (NwEmphases *self);

/* Replaces the tags that have @emphasis. */
void nw_emphases_set (NwEmphases *self, NwEmphasis emphasis, const NwTag *tags, guint n_tags);
gboolean nw_emphases_lookup (const NwEmphases *self, NwTag tag, NwEmphasis *emphasis);
gboolean nw_emphases_dim_the_rest (const NwEmphases *self);

typedef struct
{
  NwPalette palette;
  const NwEmphases *emphases; /* or NULL */
  gboolean is_for_screen;     /* drop what is too small to see, and keep thin lines visible */
} NwPaintOptions;

/* Paints the items that meet the clip of @cr, whose user space is that of the scene. */
void nw_scene_paint (const NwScene *self, cairo_t *cr, const NwPaintOptions *options);

void nw_cairo_set_ink (cairo_t *cr, NwPalette palette, NwInk ink, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwEmphases, nw_emphases_free)
