#include "config.h"

#include "figure/export/nw-export-private.h"

#include <glib/gi18n.h>
#include <string.h>

#include "disk/nw-disk.h"
#include "figure/export/nw-writers.h"

#define MIN_RESOLUTION 24
#define MAX_RESOLUTION 2400
#define MAX_IMAGE_SIDE 32767
#define MAX_IMAGE_PIXELS 120e6

/* With its usual memory pdflatex takes about 12,000 items, and a paper needs room besides. */
#define MAX_TIKZ_ITEMS 8000

static const struct
{
  const char *name;
  const char *extension;
  const char *mime_type;
  double max_width; /* in units */
  double max_height;
} formats[NW_N_FORMATS] = {
  /* Readers refuse PDF pages beyond 200 inches, and TeX numbers beyond 16,383. */
  [NW_FORMAT_PDF] = { "PDF", "pdf", "application/pdf", 19200, 8e6 },
  [NW_FORMAT_SVG] = { "SVG", "svg", "image/svg+xml", MAX_IMAGE_SIDE, 1e6 },
  [NW_FORMAT_PNG] = { "PNG", "png", "image/png" },
  [NW_FORMAT_TIKZ] = { "TikZ", "tex", "text/x-tex", 16000, 16000 },
};

const char *
nw_format_get_extension (NwFormat format)
{
  return formats[format].extension;
}

const char *
nw_format_get_mime_type (NwFormat format)
{
  return formats[format].mime_type;
}

gboolean
nw_format_from_path (const char *path, NwFormat *format, GError **error)
{
  const char *dot = strrchr (path, '.');
  g_autofree char *name = g_filename_display_name (path);

  for (NwFormat candidate = 0; dot != NULL && candidate < NW_N_FORMATS; candidate++)
    if (g_ascii_strcasecmp (dot + 1, formats[candidate].extension) == 0)
      {
        *format = candidate;
        return TRUE;
      }

  g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
               _ ("“%s” names no format: end it in .pdf, .svg, .png or .tex"), name);

  return FALSE;
}

static double
get_image_scale (const NwFigureOptions *options)
{
  return options->resolution / 96;
}

static NwPoint
get_max_size (const NwFigureOptions *options)
{
  double side = floor (MAX_IMAGE_SIDE / get_image_scale (options));

  if (options->format == NW_FORMAT_PNG)
    return NW_POINT (side, side);

  return NW_POINT (formats[options->format].max_width, formats[options->format].max_height);
}

double
nw_export_get_max_width (const NwFigureOptions *options)
{
  return get_max_size (options).x - 2 * NW_EXPORT_MARGIN - 2;
}

static NwBox
get_page (const NwScene *scene)
{
  NwBox page = nw_box_grow (nw_scene_get_bounds (scene), NW_EXPORT_MARGIN);

  return NW_BOX (floor (page.left), floor (page.top), ceil (page.right), ceil (page.bottom));
}

NwPoint
nw_export_measure (const NwScene *scene)
{
  NwBox page = get_page (scene);

  return NW_POINT (nw_box_width (page) / 96, nw_box_height (page) / 96);
}

static gboolean
check_image (NwBox page, const NwFigureOptions *options, GError **error)
{
  double width = ceil (nw_box_width (page) * get_image_scale (options));
  double height = ceil (nw_box_height (page) * get_image_scale (options));

  if (!(options->resolution >= MIN_RESOLUTION && options->resolution <= MAX_RESOLUTION))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The resolution must be between %d and %d pixels to the inch"), MIN_RESOLUTION,
                 MAX_RESOLUTION);
  else if (fmax (width, height) > MAX_IMAGE_SIDE || width * height > MAX_IMAGE_PIXELS)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                 _ ("The figure is too large for PNG: it would be %.0f by %.0f pixels. Lower the "
                    "resolution, show fewer positions, or export it as PDF"),
                 width, height);
  else
    return TRUE;

  return FALSE;
}

gboolean
nw_export_check (const NwScene *scene, const NwFigureOptions *options, GError **error)
{
  NwBox page = get_page (scene);
  NwPoint most = get_max_size (options);

  if (nw_scene_get_n_items (scene) == 0)
    g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                         _ ("There is nothing to draw"));
  else if (options->format == NW_FORMAT_PNG)
    return check_image (page, options, error);
  else if (nw_box_width (page) > most.x || nw_box_height (page) > most.y)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                 /* Translators: %s is a file format, such as PDF. */
                 _ ("The figure is too large for %s: it would be %.0f by %.0f mm"),
                 formats[options->format].name, nw_box_width (page) / NW_UNITS_PER_MILLIMETRE,
                 nw_box_height (page) / NW_UNITS_PER_MILLIMETRE);
  else if (options->format == NW_FORMAT_TIKZ && nw_scene_get_n_items (scene) > MAX_TIKZ_ITEMS)
    g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                         _ ("The figure is too large for TikZ: TeX would run out of memory. Show "
                            "fewer positions, or export it as PDF"));
  else
    return TRUE;

  return FALSE;
}

NwPalette
nw_export_get_palette (const NwFigureOptions *options)
{
  return options->is_black_and_white ? NW_PALETTE_BLACK_AND_WHITE : NW_PALETTE_PRINT;
}

static GBytes *
take_string (char *string)
{
  return g_bytes_new_take (string, strlen (string));
}

GBytes *
nw_export_scene (const NwScene *scene, const NwFigureOptions *options, GError **error)
{
  NwPalette palette = nw_export_get_palette (options);
  NwBox page = get_page (scene);

  if (!nw_export_check (scene, options, error))
    return NULL;

  switch (options->format)
    {
    case NW_FORMAT_PDF:
      return nw_pdf_write (scene, page, palette, formats[NW_FORMAT_PDF].max_width, error);
    case NW_FORMAT_SVG:
      return take_string (nw_svg_write (scene, page, palette));
    case NW_FORMAT_PNG:
      return nw_png_write (scene, page, palette, get_image_scale (options), error);
    default:
      return take_string (nw_tikz_write (scene, page, palette, options->is_fragment));
    }
}

gboolean
nw_export_save (GBytes *contents, GFile *file, GCancellable *cancellable, GError **error)
{
  const gboolean is_ordinary =
      g_file_peek_path (file) != NULL &&
      g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, cancellable) != G_FILE_TYPE_SPECIAL;
  g_autofree char *name = g_file_get_parse_name (file);
  gsize size;
  const void *data = g_bytes_get_data (contents, &size);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;

  /* A device, a pipe or a remote file is left to GIO. */
  if (!is_ordinary)
    return g_file_replace_contents (file, data, size, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                    cancellable, error);

  if (nw_disk_write (file, data, size, error))
    return TRUE;

  /* Translators: the reason follows, as in "The disk is full." */
  g_prefix_error (error, _ ("“%s” cannot be written. "), name);
  return FALSE;
}

gboolean
nw_export_figure (const NwSubject *subject, const NwFigureOptions *options, GFile *file,
                  GCancellable *cancellable, GError **error)
{
  g_autoptr (NwScene) scene = nw_figure_draw (subject, options, cancellable, error);
  g_autoptr (GBytes) contents = scene != NULL ? nw_export_scene (scene, options, error) : NULL;

  return contents != NULL && nw_export_save (contents, file, cancellable, error);
}
