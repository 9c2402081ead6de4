#include "figure/scene/nw-paint.h"

#include "figure/scene/nw-scene-private.h"

/* On the screen, in pixels. */
#define MIN_TEXT_SIZE 4.5
#define MIN_ARROW_LENGTH 2.0
#define MIN_LINE_WIDTH 0.6
#define HALO_WIDTH 7.0

/* A larger scene has its edges smoothed more coarsely, to keep up with a drag. */
#define MAX_FINELY_SMOOTHED_ITEMS 1000

static const struct
{
  NwInk ink;
  double alpha;
  double outline; /* in pixels; it tells emphases apart without colour */
  NwDash dash;
} halos[NW_N_EMPHASES] = {
  [NW_EMPHASIS_VISITED] = { NW_INK_ACCENT, 0.2, 0, NW_DASH_SOLID },
  [NW_EMPHASIS_HOVER] = { NW_INK_TEXT, 0.12, 0, NW_DASH_SOLID },
  [NW_EMPHASIS_RELATED] = { NW_INK_ACCENT, 0.22, 0, NW_DASH_SOLID },
  [NW_EMPHASIS_CURRENT] = { NW_INK_HIGHLIGHT_TINT, 1, 0, NW_DASH_SOLID },
  [NW_EMPHASIS_SELECTED] = { NW_INK_ACCENT, 0.3, 2, NW_DASH_SOLID },
  [NW_EMPHASIS_ERROR] = { NW_INK_BAD, 0.3, 2, NW_DASH_DASHED },
};

#define DIMMED_ALPHA 0.25

typedef enum
{
  ALL_ITEMS,
  PLAIN_ITEMS,
  EMPHASISED_ITEMS,
} Selection;

typedef struct
{
  cairo_t *cr;
  const NwPaintOptions *options;
  double pixel; /* in units; 0 on paper, where nothing is too small */
  const NwItem *emphasised_area;
  Selection selection;
} Painter;

void
nw_cairo_set_ink (cairo_t *cr, NwPalette palette, NwInk ink, double alpha)
{
  NwColour colour = nw_palette_get_colour (palette, ink);

  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, alpha);
}

static void
pen_move (gpointer cr, NwPoint to)
{
  cairo_move_to (cr, to.x, to.y);
}

static void
pen_line (gpointer cr, NwPoint to)
{
  cairo_line_to (cr, to.x, to.y);
}

static void
pen_curve (gpointer cr, NwPoint first, NwPoint second, NwPoint to)
{
  cairo_curve_to (cr, first.x, first.y, second.x, second.y, to.x, to.y);
}

static void
pen_close (gpointer cr)
{
  cairo_close_path (cr);
}

static const NwPenClass cairo_pen = { pen_move, pen_line, pen_curve, pen_close };

static void
set_ink (const Painter *self, NwInk ink)
{
  nw_cairo_set_ink (self->cr, self->options->palette, ink, 1);
}

static void
stroke (const Painter *self, const NwStyle *style)
{
  double dashes[2];
  gboolean is_dashed = nw_style_get_dashes (style, self->options->palette, dashes) &&
                       dashes[0] + dashes[1] > 2 * self->pixel;

  set_ink (self, style->stroke);
  cairo_set_dash (self->cr, dashes, is_dashed ? 2 : 0, 0);
  cairo_set_line_width (self->cr, fmax (style->width, MIN_LINE_WIDTH * self->pixel));
  cairo_stroke_preserve (self->cr);
}

static void
paint_shape (const Painter *self, const NwItem *item, const NwPoint *points, NwInk fill)
{
  nw_item_trace (item, points, &cairo_pen, self->cr);
  if (fill != NW_INK_NONE)
    {
      set_ink (self, fill);
      cairo_fill_preserve (self->cr);
    }
  if (item->style.stroke != NW_INK_NONE)
    stroke (self, &item->style);
  cairo_new_path (self->cr);

  if (item->style.stroke != NW_INK_NONE && item->style.arrow != NW_ARROW_NONE &&
      nw_arrow_get_length (item->style.width) >= MIN_ARROW_LENGTH * self->pixel)
    {
      nw_item_trace_arrow (item, points, &cairo_pen, self->cr);
      cairo_fill (self->cr);
    }
}

static void
show_glyphs (const Painter *self, const NwGlyphs *piece)
{
  cairo_set_font_face (self->cr, piece->font);
  cairo_set_font_matrix (self->cr, &piece->matrix);
  if (self->options->is_for_screen)
    cairo_show_glyphs (self->cr, piece->glyphs, piece->n_glyphs);
  else
    cairo_show_text_glyphs (self->cr, piece->string, piece->length, piece->glyphs, piece->n_glyphs,
                            piece->clusters, piece->n_clusters,
                            piece->is_backward ? CAIRO_TEXT_CLUSTER_FLAG_BACKWARD : 0);
}

static void
paint_text (const Painter *self, const NwItem *item, NwPoint anchor)
{
  const NwTextStyle *style = &item->text_style;
  NwPoint origin = nw_shaped_text_get_origin (item->text, anchor, style);
  cairo_matrix_t matrix;

  cairo_get_matrix (self->cr, &matrix);
  cairo_translate (self->cr, origin.x, origin.y);
  cairo_scale (self->cr, style->size, style->size);
  for (guint i = 0; i < item->text->n_runs; i++)
    {
      const NwShapedRun *run = &item->text->runs[i];

      set_ink (self, run->run.ink != NW_INK_NONE ? run->run.ink : style->ink);
      for (guint j = 0; j < run->n_pieces; j++)
        show_glyphs (self, &run->pieces[j]);
    }
  cairo_set_matrix (self->cr, &matrix);
}

static void
trace_text_box (const Painter *self, const NwItem *text, double margin)
{
  NwBox box = nw_box_grow (text->bounds, margin);
  NwItem item = { .kind = NW_ITEM_BOX, .n_points = 2 };

  item.radius = 2 * margin;
  nw_item_trace (&item, (NwPoint[]){ { box.left, box.top }, { box.right, box.bottom } }, &cairo_pen,
                 self->cr);
}

static void
set_halo_ink (const Painter *self, NwEmphasis emphasis)
{
  nw_cairo_set_ink (self->cr, self->options->palette, halos[emphasis].ink, halos[emphasis].alpha);
}

/* A text on an area that already has the emphasis needs none of its own. */
static gboolean
is_on_emphasised_area (const Painter *self, const NwItem *item)
{
  const NwItem *area = self->emphasised_area;

  return area != NULL && nw_tag_equal (area->tag, item->tag) &&
         nw_box_contains (area->bounds, nw_box_centre (item->bounds));
}

static void
paint_text_item (const Painter *self, const NwItem *item, NwPoint anchor,
                 const NwEmphasis *emphasis)
{
  if (item->text_style.size < MIN_TEXT_SIZE * self->pixel)
    return;

  if (item->text_style.background != NW_INK_NONE)
    {
      trace_text_box (self, item, 0);
      set_ink (self, item->text_style.background);
      cairo_fill (self->cr);
    }

  if (emphasis != NULL && !is_on_emphasised_area (self, item))
    {
      trace_text_box (self, item, 2);
      set_halo_ink (self, *emphasis);
      cairo_fill (self->cr);
    }

  paint_text (self, item, anchor);
}

static void
paint_emphasised_line (const Painter *self, const NwItem *item, const NwPoint *points,
                       NwEmphasis emphasis)
{
  NwItem bolder = *item;

  nw_item_trace (item, points, &cairo_pen, self->cr);
  set_halo_ink (self, emphasis);
  cairo_set_dash (self->cr, NULL, 0, 0);
  cairo_set_line_width (self->cr, item->style.width + HALO_WIDTH * self->pixel);
  cairo_stroke (self->cr);

  if (emphasis >= NW_EMPHASIS_CURRENT)
    bolder.style.width += 0.7 * self->pixel;
  paint_shape (self, &bolder, points, NW_INK_NONE);
}

static void
paint_emphasised_area (Painter *self, const NwItem *item, const NwPoint *points,
                       NwEmphasis emphasis)
{
  NwItem outlined = *item;

  if (item->style.fill != NW_INK_NONE)
    paint_shape (self, item, points, item->style.fill);

  if (item->style.fill != NW_INK_NONE || !is_on_emphasised_area (self, item))
    {
      nw_item_trace (item, points, &cairo_pen, self->cr);
      set_halo_ink (self, emphasis);
      cairo_fill (self->cr);
      if (!is_on_emphasised_area (self, item))
        self->emphasised_area = item;
    }

  if (halos[emphasis].outline > 0)
    outlined.style = (NwStyle){ .stroke = halos[emphasis].ink,
                                .width = halos[emphasis].outline * self->pixel,
                                .dash = halos[emphasis].dash };
  else if (emphasis == NW_EMPHASIS_CURRENT)
    outlined.style.width += self->pixel;
  paint_shape (self, &outlined, points, NW_INK_NONE);
}

static void
paint_item (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  Painter *self = user_data;
  NwEmphasis emphasis = NW_EMPHASIS_HOVER;
  gboolean is_emphasised = self->options->emphases != NULL && item->tag.kind != NW_TAG_NONE &&
                           nw_emphases_lookup (self->options->emphases, item->tag, &emphasis);

  if (self->selection == (is_emphasised ? PLAIN_ITEMS : EMPHASISED_ITEMS))
    return;

  if (item->kind == NW_ITEM_TEXT)
    paint_text_item (self, item, points[0], is_emphasised ? &emphasis : NULL);
  else if (is_emphasised && nw_item_is_line (item))
    paint_emphasised_line (self, item, points, emphasis);
  else if (is_emphasised)
    paint_emphasised_area (self, item, points, emphasis);
  else if (nw_item_has_ink (item))
    paint_shape (self, item, points, item->style.fill);
}

static void
set_font_options (cairo_t *cr)
{
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options (cr, options);
  cairo_font_options_destroy (options);
}

void
nw_scene_paint (const NwScene *self, cairo_t *cr, const NwPaintOptions *options)
{
  Painter painter = { .cr = cr, .options = options };
  NwBox clip;

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_miter_limit (cr, NW_MITER_LIMIT);
  set_font_options (cr);
  if (options->is_for_screen)
    {
      cairo_matrix_t matrix;

      cairo_get_matrix (cr, &matrix);
      painter.pixel = 1 / hypot (matrix.xx, matrix.yx);
      cairo_set_tolerance (cr, 0.2);
      if (nw_scene_get_n_items (self) > MAX_FINELY_SMOOTHED_ITEMS)
        cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
    }

  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  clip = nw_box_grow (clip, HALO_WIDTH * painter.pixel);
  if (options->emphases != NULL && nw_emphases_dim_the_rest (options->emphases))
    {
      painter.selection = PLAIN_ITEMS;
      cairo_push_group (cr);
      nw_scene_foreach (self, clip, paint_item, &painter);
      cairo_pop_group_to_source (cr);
      cairo_paint_with_alpha (cr, DIMMED_ALPHA);
      painter.selection = EMPHASISED_ITEMS;
    }
  nw_scene_foreach (self, clip, paint_item, &painter);
  cairo_restore (cr);
}
