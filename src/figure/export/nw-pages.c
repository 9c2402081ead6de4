#include "config.h"

#include "figure/export/nw-pages.h"

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

#include "figure/export/nw-writers.h"
#include "figure/scene/nw-paint.h"

#define PAGE_WIDTH 595.0
#define PAGE_HEIGHT 842.0
#define MARGIN ((PAGE_WIDTH - NW_PAGES_TEXT_WIDTH) / 2)
#define TEXT_BOTTOM (PAGE_HEIGHT - MARGIN - 8)
#define FIGURE_GAP 7.0

static const struct
{
  const char *font;
  double space_before;
  double keep; /* the height that must follow on the same page */
  int hanging_indent;
} kinds[] = {
  [NW_PARAGRAPH_TITLE] = { NW_FONT_FAMILY ", Bold 18", 0, 0 },
  [NW_PARAGRAPH_SECTION] = { NW_FONT_FAMILY ", Bold 13", 22, 90 },
  [NW_PARAGRAPH_HEADING] = { NW_FONT_FAMILY ", Bold 10.5", 16, 60 },
  [NW_PARAGRAPH_BODY] = { NW_FONT_FAMILY ", 9", 4, 0 },
  [NW_PARAGRAPH_NOTE] = { NW_FONT_FAMILY ", 8", 4, 0 },
  [NW_PARAGRAPH_CODE] = { NW_FONT_FAMILY ", 8.5", 4, 0, 36 },
  [NW_PARAGRAPH_LISTING] = { "DejaVu Sans Mono, monospace, 8", 4, 0, 36 },
};

struct _NwPages
{
  GByteArray *file;
  cairo_t *cr;
  PangoContext *context;
  guint number;
  double y;
  int section; /* in the PDF's outline */
};

NwPages *
nw_pages_new (const char *title)
{
  NwPages *self = g_new0 (NwPages, 1);
  PangoFontMap *font_map = pango_cairo_font_map_new ();

  self->file = g_byte_array_new ();
  self->cr = nw_begin_pdf (self->file, PAGE_WIDTH, PAGE_HEIGHT);
  self->number = 1;
  self->y = MARGIN;
  cairo_pdf_surface_set_metadata (cairo_get_target (self->cr), CAIRO_PDF_METADATA_TITLE, title);

  self->context = pango_font_map_create_context (font_map);
  g_object_unref (font_map);
  pango_cairo_context_set_resolution (self->context, 72);
  pango_context_set_round_glyph_positions (self->context, FALSE);
  pango_cairo_update_context (self->cr, self->context);

  return self;
}

static PangoLayout *
lay_out (const NwPages *self, NwParagraphKind kind, const char *text, double width)
{
  PangoLayout *layout = pango_layout_new (self->context);
  PangoFontDescription *font = pango_font_description_from_string (kinds[kind].font);
  PangoAttrList *attributes = pango_attr_list_new ();

  /* What is copied from the file must be what was written. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("liga=0"));
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  pango_layout_set_attributes (layout, attributes);
  pango_attr_list_unref (attributes);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);

  pango_layout_set_width (layout, pango_units_from_double (width));
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_indent (layout, -kinds[kind].hanging_indent * PANGO_SCALE);
  pango_layout_set_text (layout, text, -1);

  return layout;
}

static void
end_page (NwPages *self)
{
  g_autofree char *number = g_strdup_printf ("%u", self->number++);
  PangoLayout *layout = lay_out (self, NW_PARAGRAPH_NOTE, number, NW_PAGES_TEXT_WIDTH);

  pango_layout_set_alignment (layout, PANGO_ALIGN_CENTER);
  nw_cairo_set_ink (self->cr, NW_PALETTE_PRINT, NW_INK_MUTED, 1);
  cairo_move_to (self->cr, MARGIN, PAGE_HEIGHT - MARGIN + 10);
  pango_cairo_show_layout (self->cr, layout);
  g_object_unref (layout);

  cairo_show_page (self->cr);
  self->y = MARGIN;
}

GBytes *
nw_pages_finish (NwPages *self, GError **error)
{
  GBytes *file;

  end_page (self);
  file = nw_finish_surface (self->cr, self->file, error);
  g_object_unref (self->context);
  g_free (self);

  return file;
}

void
nw_pages_reserve (NwPages *self, double height)
{
  if (self->y > MARGIN && self->y + height > TEXT_BOTTOM)
    end_page (self);
}

/* Shows the lines one by one, so that a page may end between them, and frees @layout. */
static void
flow (NwPages *self, PangoLayout *layout, NwInk ink, double x)
{
  PangoLayoutIter *iter = pango_layout_get_iter (layout);

  do
    {
      PangoRectangle line;

      pango_layout_iter_get_line_extents (iter, NULL, &line);
      nw_pages_reserve (self, pango_units_to_double (line.height));
      nw_cairo_set_ink (self->cr, NW_PALETTE_PRINT, ink, 1);
      cairo_move_to (self->cr, x + pango_units_to_double (line.x),
                     self->y +
                         pango_units_to_double (pango_layout_iter_get_baseline (iter) - line.y));
      pango_cairo_show_layout_line (self->cr, pango_layout_iter_get_line_readonly (iter));
      self->y += 1.12 * pango_units_to_double (line.height);
    }
  while (pango_layout_iter_next_line (iter));

  pango_layout_iter_free (iter);
  g_object_unref (layout);
}

static void
add_to_outline (NwPages *self, NwParagraphKind kind, const char *text)
{
  g_autofree char *link = g_strdup_printf ("page=%u", self->number);
  int id = cairo_pdf_surface_add_outline (
      cairo_get_target (self->cr),
      kind == NW_PARAGRAPH_SECTION ? CAIRO_PDF_OUTLINE_ROOT : self->section, text, link, 0);

  if (kind == NW_PARAGRAPH_SECTION)
    self->section = id;
}

void
nw_pages_add_paragraph (NwPages *self, NwParagraphKind kind, NwInk ink, const char *text)
{
  nw_pages_reserve (self, kinds[kind].space_before + kinds[kind].keep);
  if (self->y > MARGIN)
    self->y += kinds[kind].space_before;
  if (kind == NW_PARAGRAPH_SECTION || kind == NW_PARAGRAPH_HEADING)
    add_to_outline (self, kind, text);

  flow (self, lay_out (self, kind, text, NW_PAGES_TEXT_WIDTH), ink, MARGIN);
}

void
nw_pages_add_row (NwPages *self, const char *name, double indent, NwInk ink, const char *text)
{
  PangoLayout *first = lay_out (self, NW_PARAGRAPH_BODY, name, indent - 8);
  PangoLayout *second = lay_out (self, NW_PARAGRAPH_BODY, text, NW_PAGES_TEXT_WIDTH - indent);
  double top;

  pango_layout_set_ellipsize (first, PANGO_ELLIPSIZE_MIDDLE);
  pango_layout_set_single_paragraph_mode (first, TRUE);
  nw_pages_reserve (self, 30);
  top = self->y + kinds[NW_PARAGRAPH_BODY].space_before;

  self->y = top;
  flow (self, first, NW_INK_TEXT, MARGIN);
  self->y = top;
  flow (self, second, ink, MARGIN + indent);
}

static double
fit_scale (NwBox bounds, double scale)
{
  return fmin (scale, fmin (NW_PAGES_TEXT_WIDTH / nw_box_width (bounds),
                            (TEXT_BOTTOM - MARGIN - 100) / nw_box_height (bounds)));
}

double
nw_pages_measure_figure (const NwScene *scene, double scale)
{
  NwBox bounds = nw_scene_get_bounds (scene);

  return fit_scale (bounds, scale) * nw_box_height (bounds) + FIGURE_GAP;
}

void
nw_pages_add_figure (NwPages *self, const NwScene *scene, double scale, double left)
{
  NwBox bounds = nw_scene_get_bounds (scene);

  if (nw_box_is_empty (bounds))
    return;

  if (!isnan (left))
    bounds.left = fmin (left, bounds.left);
  scale = fit_scale (bounds, scale);
  nw_pages_reserve (self, nw_pages_measure_figure (scene, scale));

  cairo_save (self->cr);
  cairo_translate (self->cr,
                   isnan (left) ? (PAGE_WIDTH - scale * nw_box_width (bounds)) / 2 : MARGIN,
                   self->y + FIGURE_GAP);
  cairo_scale (self->cr, scale, scale);
  cairo_translate (self->cr, -bounds.left, -bounds.top);
  nw_scene_paint (scene, self->cr, &(NwPaintOptions){ .palette = NW_PALETTE_PRINT });
  cairo_restore (self->cr);

  self->y += scale * nw_box_height (bounds) + 2 * FIGURE_GAP;
}
