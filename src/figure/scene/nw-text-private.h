/* Text that has been set in glyphs, for the painters. Lengths are in ems, from the left end of the
 * baseline. */

#pragma once

#include <cairo.h>

#include "figure/scene/nw-text.h"

#define NW_FONT_FAMILY "DejaVu Sans"
#define NW_SANS_FAMILIES NW_FONT_FAMILY ",Verdana,sans-serif"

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

/* How a typeface sets a run. */
typedef struct
{
  const char *families; /* in order of preference, with commas between */
  gboolean is_italic;
  char substitute[8]; /* the character to show in place of the run's only one, or empty */
  double size;
  double drop; /* below the baseline */
} NwSetting;

typedef struct
{
  NwTextRun run;
  NwSetting setting;
  NwPoint origin;
  double width;
  NwGlyphs *pieces;
  guint n_pieces;
} NwShapedRun;

static inline const char *
nw_shaped_run_get_shown (const NwShapedRun *self)
{
  return *self->setting.substitute != '\0' ? self->setting.substitute : self->run.string;
}

/* Immutable, and may be shared between threads. */
typedef struct
{
  NwShapedRun *runs;
  guint n_runs;
  double width;
  NwBox box;        /* holds the line and all its ink */
  GString *missing; /* the characters that no font has, or NULL */
} NwShapedText;

/* Adds to @runs those, with strings of their own, in which @typeface sets @run. */
void nw_typeface_split_run (NwTypeface typeface, const NwTextRun *run, GArray *runs);
NwSetting nw_typeface_set_run (NwTypeface typeface, const NwTextRun *run);

gboolean nw_font_is_installed (const char *family);

/* A string that is equal for equal texts. */
const char *nw_text_get_key (const NwText *self);

/* An array of NwTextRun, which owns their strings. */
GArray *nw_text_dup_runs (const NwText *self);

/* In the thread's default typeface. */
NwShapedText *nw_text_shape (const NwText *self);
NwShapedText *nw_shaped_text_ref (const NwShapedText *self);
void nw_shaped_text_unref (NwShapedText *self);

/* The outlines of the glyphs, at @size to the em. Free them with cairo_path_destroy(). */
cairo_path_t *nw_shaped_run_copy_outlines (const NwShapedRun *self, double size);

/* @style, or the default for NULL, with its ink and size filled in. */
NwTextStyle nw_text_style_resolve (const NwTextStyle *style);

/* In these two, @style is resolved. */
NwPoint nw_shaped_text_get_origin (const NwShapedText *self, NwPoint anchor,
                                   const NwTextStyle *style);
NwBox nw_shaped_text_get_box (const NwShapedText *self, NwPoint anchor, const NwTextStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwShapedText, nw_shaped_text_unref)
