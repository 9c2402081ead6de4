/* The writers of each format, and what they share. Each draws the part @page of a scene, at
 * @scale times its size. */

#pragma once

#include "figure/scene/nw-scene-private.h"

char *nw_svg_write (const NwScene *scene, NwBox page, NwPalette palette, double scale,
                    gboolean has_outlines);
char *nw_tikz_write (const NwScene *scene, NwBox page, NwPalette palette, double scale,
                     gboolean is_fragment);

/* With at most two decimals, whatever the locale. */
void nw_append_length (GString *out, double value);

/* Six hexadecimal digits. */
void nw_append_colour (GString *out, NwPalette palette, NwInk ink);

/* Destroys @cr, whose surface writes to @array, and turns that into bytes. */
GBytes *nw_finish_surface (cairo_t *cr, GByteArray *array, GError **error);

/* A context on a PDF surface of this size in points, which writes to @array. */
cairo_t *nw_begin_pdf (GByteArray *array, double width, double height);

/* Writes each NwScene of @scenes. A page higher than @max_height is cut into several, where its
 * scene has gaps. */
GBytes *nw_pdf_write (const GPtrArray *scenes, NwBox page, NwPalette palette, double scale,
                      double max_height, GError **error);

/* @scale is in pixels to a unit. */
GBytes *nw_png_write (const NwScene *scene, NwBox page, NwPalette palette, double scale,
                      GError **error);
