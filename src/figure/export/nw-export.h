/* Writing figures out, cropped and in print colours. These functions block, and may run in any
 * thread. */

#pragma once

#include "figure/export/nw-figure.h"

/* Without its dot, such as "tex". */
const char *nw_format_get_extension (NwFormat format);
const char *nw_format_get_mime_type (NwFormat format);

/* The format that the extension of @path names. */
gboolean nw_format_from_path (const char *path, NwFormat *format, GError **error);

NwPalette nw_export_get_palette (const NwFigureOptions *options);

/* The width and height of the exported figure, in inches. */
NwPoint nw_export_measure (const NwScene *scene);

/* Fails if the format of @options cannot hold @scene. It is quick. */
gboolean nw_export_check (const NwScene *scene, const NwFigureOptions *options, GError **error);

/* The contents of a file in the format of @options. A scene too large for it is refused. */
GBytes *nw_export_scene (const NwScene *scene, const NwFigureOptions *options, GError **error);

/* Writes @file as nw_disk_write() does, and names it in an error. */
gboolean nw_export_save (GBytes *contents, GFile *file, GCancellable *cancellable, GError **error);

/* Draws, encodes and saves. */
gboolean nw_export_figure (const NwSubject *subject, const NwFigureOptions *options, GFile *file,
                           GCancellable *cancellable, GError **error);
