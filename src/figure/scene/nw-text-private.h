/* Text that has been set in glyphs, for the painters. Lengths are in ems, from the left end of the
 * baseline. */

#pragma once

#include <cairo.h>

#include "figure/scene/nw-text.h"

#define NW_FONT_FAMILY "DejaVu Sans"

/* How far the baseline lies below the middle of the line. */
#define NW_BASELINE_DROP 0.35

/* Glyphs of one font and one direction. */
typedef struct
{
  const char *string; /* within that of the run */
  int length;
  cairo_font_face_t *font;
  cairo_matrix_t matrix;
  cairo_glyph_t *glyphs;
  int n_glyphs;
  cairo_text_cluster_t *clusters;
  int n_clusters;
  gboolean is_backward;
} NwGlyphs;

typedef struct
{
  NwTextRun run;
  NwPoint origin;
  double size;
  double width;
  NwGlyphs *pieces;
  guint n_pieces;
} NwShapedRun;

/* Immutable, and may be shared between threads. */
typedef struct
{
  NwShapedRun *runs;
  guint n_runs;
  double width;
  NwBox box; /* holds the line and all its ink */
} NwShapedText;

/* A string that is equal for equal texts. */
const char *nw_text_get_key (const NwText *self);

/* An array of NwTextRun, which owns their strings. */
GArray *nw_text_dup_runs (const NwText *self);

NwShapedText *nw_text_shape (const NwText *self);
NwShapedText *nw_shaped_text_ref (const NwShapedText *self);
void nw_shaped_text_unref (NwShapedText *self);

/* @style, or the default for NULL, with its ink and size filled in. */
NwTextStyle nw_text_style_resolve (const NwTextStyle *style);

/* In these two, @style is resolved. */
NwPoint nw_shaped_text_get_origin (const NwShapedText *self, NwPoint anchor,
                                   const NwTextStyle *style);
NwBox nw_shaped_text_get_box (const NwShapedText *self, NwPoint anchor, const NwTextStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwShapedText, nw_shaped_text_unref)
