/* Writing figures out, cropped and in print colours. These functions block, and may run in any
 * thread. */

#pragma once

#include "figure/export/nw-figure.h"

/* Without its dot, such as "tex". */
const char *nw_format_get_extension (NwFormat format);
const char *nw_format_get_mime_type (NwFormat format);

/* The format with this name or extension, in any case. */
gboolean nw_format_parse (const char *name, NwFormat *format);

/* The format that the extension of @path names. */
gboolean nw_format_from_path (const char *path, NwFormat *format, GError **error);

NwPalette nw_export_get_palette (const NwFigureOptions *options);

/* The width and height of the exported figure, in inches. */
NwPoint nw_export_measure (const NwFigure *figure);

/* Fails if the format of @options cannot hold @figure. It is quick. */
gboolean nw_export_check (const NwFigure *figure, const NwFigureOptions *options, GError **error);

/* Draws @subject, and gives the contents of a file in the format of @options. A figure too large
 * for that is refused. Adds copies of its warnings to the optional @warnings. */
GBytes *nw_export_figure (const NwSubject *subject, const NwFigureOptions *options,
                          GPtrArray *warnings, GCancellable *cancellable, GError **error);

/* Writes @file as nw_disk_write() does, and names it in an error. */
gboolean nw_export_save (GBytes *contents, GFile *file, GCancellable *cancellable, GError **error);
