#include "config.h"

#include "figure/export/nw-writers.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <string.h>

#include "figure/export/nw-figure.h"
#include "figure/scene/nw-paint.h"

/* The least gap between items at which a page may end. */
#define MIN_PAGE_GAP 12.0

/* Cairo keeps the region that a PDF page covers, in time quadratic in its separate pieces. A larger
 * scene is therefore set on white, which makes that region one piece. */
#define MAX_ITEMS_WITHOUT_BACKGROUND 5000

#define MAX_PAGE_GROUP_LENGTH 160

/* Not with printf(), in which a large SVG would spend half its time. */
static void
append_digits (GString *out, gint64 number)
{
  if (number >= 10)
    append_digits (out, number / 10);
  g_string_append_c (out, (char) ('0' + number % 10));
}

void
nw_append_length (GString *out, double value)
{
  const gint64 hundredths = llround (fabs (value) * 100);

  if (value < 0 && hundredths > 0)
    g_string_append_c (out, '-');
  append_digits (out, hundredths / 100);
  if (hundredths % 100 != 0)
    append_digits (g_string_append_c (out, '.'), hundredths / 10 % 10);
  if (hundredths % 10 != 0)
    append_digits (out, hundredths % 10);
}

void
nw_append_colour (GString *out, NwPalette palette, NwInk ink)
{
  NwColour colour = nw_palette_get_colour (palette, ink);

  g_string_append_printf (out, "%02lX%02lX%02lX", lround (255 * colour.red),
                          lround (255 * colour.green), lround (255 * colour.blue));
}

static cairo_status_t
append_to_array (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);

  return CAIRO_STATUS_SUCCESS;
}

static cairo_t *
begin_surface (cairo_surface_t *surface)
{
  cairo_t *cr = cairo_create (surface);

  cairo_surface_destroy (surface);

  return cr;
}

cairo_t *
nw_begin_pdf (GByteArray *array, double width, double height)
{
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream (append_to_array, array, width, height);

  /* pdflatex warns when it includes a later version. */
  cairo_pdf_surface_restrict_to_version (surface, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Nestwork " NW_VERSION);

  return begin_surface (surface);
}

/* Cairo makes each page a transparency group, which opaque figures do not need, and pdflatex warns
 * of two on one page. Spaces in their place keep the file's offsets right. */
static void
blank_page_groups (GByteArray *pdf)
{
  static const char start[] = "/Group <<\n      /Type /Group\n";
  char *const end = (char *) pdf->data + pdf->len;

  for (char *at = (char *) pdf->data; end - at > MAX_PAGE_GROUP_LENGTH; at++)
    if (*at == '/' && memcmp (at, start, strlen (start)) == 0)
      {
        const char *close = g_strstr_len (at, MAX_PAGE_GROUP_LENGTH, ">>\n   /Resources");

        if (close != NULL)
          memset (at, ' ', close + strlen (">>") - at);
      }
}

GBytes *
nw_finish_surface (cairo_t *cr, GByteArray *array, GError **error)
{
  cairo_surface_t *surface = cairo_get_target (cr);
  const gboolean is_image = cairo_surface_get_type (surface) == CAIRO_SURFACE_TYPE_IMAGE;
  cairo_status_t status = cairo_status (cr);

  if (status == CAIRO_STATUS_SUCCESS && is_image)
    status = cairo_surface_write_to_png_stream (surface, append_to_array, array);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_destroy (cr);

  if (!is_image)
    blank_page_groups (array);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (array);

  g_byte_array_unref (array);
  g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_FAILED,
               _ ("The figure could not be drawn: %s"), cairo_status_to_string (status));

  return NULL;
}

static void
paint_background (cairo_t *cr, NwPalette palette)
{
  nw_cairo_set_ink (cr, palette, NW_INK_PAPER, 1);
  cairo_paint (cr);
}

static void
paint_page (cairo_t *cr, const NwScene *scene, NwBox page, NwPalette palette, double scale)
{
  cairo_save (cr);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -page.left, -page.top);
  nw_scene_paint (scene, cr, &(NwPaintOptions){ .palette = palette });
  cairo_restore (cr);
}

static void
note_item (const NwItem *item, const NwPoint *points, gpointer box)
{
  *(NwBox *) box = nw_box_union (*(NwBox *) box, item->bounds);
}

/* The lowest gap in the scene that lies on @page, or its top if there is none. */
static double
find_page_end (const NwScene *scene, NwBox page)
{
  NwBox strip = NW_BOX (page.left, page.bottom - MIN_PAGE_GAP, page.right, page.bottom);

  while (strip.top > page.top)
    {
      NwBox met = NW_BOX_EMPTY;

      nw_scene_foreach (scene, strip, note_item, &met);
      if (nw_box_is_empty (met))
        return nw_box_centre (strip).y;
      strip = nw_box_move (strip, NW_POINT (0, met.top - 0.01 - strip.bottom));
    }

  return page.top;
}

/* FALSE if the scene has no gap at which to cut it. */
static gboolean
add_pdf_pages (cairo_t *cr, const NwScene *scene, NwBox page, NwPalette palette, double scale,
               double max_height)
{
  NwBox part = page;

  while (part.top < page.bottom)
    {
      part.bottom = fmin (page.bottom, part.top + max_height / scale);
      if (part.bottom < page.bottom)
        part.bottom = find_page_end (scene, part);
      if (part.bottom <= part.top)
        return FALSE;

      /* Cairo cuts a page off at whole points. */
      cairo_pdf_surface_set_size (cairo_get_target (cr),
                                  ceil (nw_box_width (part) * scale * NW_POINTS_PER_UNIT),
                                  ceil (nw_box_height (part) * scale * NW_POINTS_PER_UNIT));
      if (nw_scene_get_n_items (scene) > MAX_ITEMS_WITHOUT_BACKGROUND)
        paint_background (cr, palette);
      paint_page (cr, scene, part, palette, scale * NW_POINTS_PER_UNIT);
      cairo_show_page (cr);
      part.top = part.bottom;
    }

  return TRUE;
}

GBytes *
nw_pdf_write (const GPtrArray *scenes, NwBox page, NwPalette palette, double scale,
              double max_height, GError **error)
{
  GByteArray *array = g_byte_array_new ();
  cairo_t *cr = nw_begin_pdf (array, 1, 1);

  for (guint i = 0; i < scenes->len; i++)
    if (!add_pdf_pages (cr, scenes->pdata[i], page, palette, scale, max_height))
      {
        cairo_destroy (cr);
        g_byte_array_unref (array);
        g_set_error_literal (
            error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
            _ ("The figure is too high for a PDF page, which is at most 200 inches"));
        return NULL;
      }

  return nw_finish_surface (cr, array, error);
}

GBytes *
nw_png_write (const NwScene *scene, NwBox page, NwPalette palette, double scale, GError **error)
{
  cairo_t *cr = begin_surface (
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) ceil (nw_box_width (page) * scale),
                                  (int) ceil (nw_box_height (page) * scale)));

  paint_background (cr, palette);
  paint_page (cr, scene, page, palette, scale);

  return nw_finish_surface (cr, g_byte_array_new (), error);
}
