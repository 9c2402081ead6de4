#include "config.h"

#include "figure/export/nw-export-private.h"

#include <glib/gi18n.h>
#include <string.h>

#include "disk/nw-disk.h"
#include "figure/export/nw-dot.h"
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
  [NW_FORMAT_DOT] = { "DOT", "dot", "text/vnd.graphviz" },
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
nw_format_parse (const char *name, NwFormat *format)
{
  for (NwFormat candidate = 0; candidate < NW_N_FORMATS; candidate++)
    if (g_ascii_strcasecmp (name, formats[candidate].extension) == 0 ||
        g_ascii_strcasecmp (name, formats[candidate].name) == 0 ||
        (candidate == NW_FORMAT_DOT && g_ascii_strcasecmp (name, "gv") == 0))
      {
        *format = candidate;
        return TRUE;
      }

  return FALSE;
}

gboolean
nw_format_from_path (const char *path, NwFormat *format, GError **error)
{
  const char *dot = strrchr (path, '.');
  g_autofree char *name = g_filename_display_name (path);

  if (dot != NULL && nw_format_parse (dot + 1, format))
    return TRUE;

  g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
               _ ("“%s” names no format: end it in .pdf, .svg, .png, .tex or .dot"), name);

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
  return get_max_size (options).x;
}

static NwBox
get_page (const NwFigure *figure)
{
  NwBox page = nw_box_grow (figure->bounds, NW_EXPORT_MARGIN);

  return NW_BOX (floor (page.left), floor (page.top), ceil (page.right), ceil (page.bottom));
}

/* In units on the paper. */
static NwPoint
get_size (const NwFigure *figure)
{
  NwBox page = get_page (figure);

  return NW_POINT (nw_box_width (page) * figure->scale, nw_box_height (page) * figure->scale);
}

NwPoint
nw_export_measure (const NwFigure *figure)
{
  return NW_POINT (get_size (figure).x / 96, get_size (figure).y / 96);
}

static gboolean
check_image (NwPoint size, const NwFigureOptions *options, GError **error)
{
  double width = ceil (size.x * get_image_scale (options));
  double height = ceil (size.y * get_image_scale (options));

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
nw_export_check (const NwFigure *figure, const NwFigureOptions *options, GError **error)
{
  const NwScene *scene = figure->pages->pdata[0];
  const NwPoint size = get_size (figure);

  /* TeX sets the picture at its own size before it shrinks it. */
  const double unscaling = options->format == NW_FORMAT_TIKZ ? fmax (1 / figure->scale, 1) : 1;
  NwPoint most = get_max_size (options);

  if (nw_scene_get_n_items (scene) == 0)
    g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                         _ ("There is nothing to draw"));
  else if (options->view == NW_VIEW_SLIDES && options->format != NW_FORMAT_PDF)
    g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                         _ ("Slides are written only as PDF"));
  else if (options->format == NW_FORMAT_PNG)
    return check_image (size, options, error);
  else if (size.x * unscaling > most.x || size.y * unscaling > most.y)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                 /* Translators: %s is a file format, such as PDF. */
                 _ ("The figure is too large for %s: it would be %.0f by %.0f mm"),
                 formats[options->format].name, size.x / NW_UNITS_PER_MILLIMETRE,
                 size.y / NW_UNITS_PER_MILLIMETRE);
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

static char *
write_tikz (const NwFigure *figure, const NwFigureOptions *options)
{
  /* Text that TeX has no font for is drawn in the figure's typeface. */
  const NwTypeface last_typeface = nw_typeface_set_thread_default (options->typeface);
  char *source =
      nw_tikz_write (figure->pages->pdata[0], get_page (figure), nw_export_get_palette (options),
                     figure->scale, options->is_fragment);

  nw_typeface_set_thread_default (last_typeface);

  return source;
}

static GBytes *
encode (const NwFigure *figure, const NwFigureOptions *options, GError **error)
{
  const NwScene *scene = figure->pages->pdata[0];
  NwPalette palette = nw_export_get_palette (options);
  NwBox page = get_page (figure);

  switch (options->format)
    {
    case NW_FORMAT_PDF:
      return nw_pdf_write (figure->pages, page, palette, figure->scale,
                           formats[NW_FORMAT_PDF].max_width, error);
    case NW_FORMAT_SVG:
      return take_string (
          nw_svg_write (scene, page, palette, figure->scale, options->has_outlines));
    case NW_FORMAT_PNG:
      return nw_png_write (scene, page, palette, figure->scale * get_image_scale (options), error);
    default:
      return take_string (write_tikz (figure, options));
    }
}

static GBytes *
describe_system (const NwSubject *subject, NwView view, GError **error)
{
  if (view != NW_VIEW_SYSTEM)
    {
      g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                           _ ("Only a system is written as DOT"));
      return NULL;
    }

  return nw_subject_check_view (subject, view, error) ? take_string (nw_dot_write (subject->system))
                                                      : NULL;
}

GBytes *
nw_export_figure (const NwSubject *subject, const NwFigureOptions *options, GPtrArray *warnings,
                  GCancellable *cancellable, GError **error)
{
  g_autoptr (NwFigure) figure = NULL;

  if (options->format == NW_FORMAT_DOT)
    return describe_system (subject, options->view, error);

  figure = nw_figure_draw (subject, options, cancellable, error);
  if (figure == NULL || !nw_export_check (figure, options, error))
    return NULL;

  if (warnings != NULL)
    for (guint i = 0; i < figure->warnings->len; i++)
      g_ptr_array_add (warnings, g_strdup (figure->warnings->pdata[i]));

  return encode (figure, options, error);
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
