/* SVG whose text stays text, unless outlines are asked for. Cairo's own has only outlines. */

#include "figure/export/nw-writers.h"

/* Outlines are taken large and scaled down, as Cairo keeps only a few binary places. */
#define OUTLINE_SCALE 64.0

typedef struct
{
  GString *out;
  NwPalette palette;
  gboolean has_outlines;
} Svg;

static void
append_point (GString *out, const char *command, NwPoint point)
{
  g_string_append (out, command);
  nw_append_length (out, point.x);
  g_string_append_c (out, ' ');
  nw_append_length (out, point.y);
}

static void
pen_move (gpointer out, NwPoint to)
{
  append_point (out, "M", to);
}

static void
pen_line (gpointer out, NwPoint to)
{
  append_point (out, "L", to);
}

static void
pen_curve (gpointer out, NwPoint first, NwPoint second, NwPoint to)
{
  append_point (out, "C", first);
  append_point (out, " ", second);
  append_point (out, " ", to);
}

static void
pen_close (gpointer out)
{
  g_string_append_c (out, 'Z');
}

static const NwPenClass svg_pen = { pen_move, pen_line, pen_curve, pen_close };

static void
add_length (const Svg *self, const char *name, double value)
{
  g_string_append_printf (self->out, " %s=\"", name);
  nw_append_length (self->out, value);
  g_string_append_c (self->out, '"');
}

static void
add_ink (const Svg *self, const char *name, NwInk ink)
{
  if (ink == NW_INK_NONE)
    return;

  g_string_append_printf (self->out, " %s=\"#", name);
  nw_append_colour (self->out, self->palette, ink);
  g_string_append_c (self->out, '"');
}

static void
write_rectangle (const Svg *self, NwBox box, NwInk ink)
{
  g_string_append (self->out, "<rect");
  add_length (self, "x", box.left);
  add_length (self, "y", box.top);
  add_length (self, "width", nw_box_width (box));
  add_length (self, "height", nw_box_height (box));
  add_ink (self, "fill", ink);
  g_string_append (self->out, "/>\n");
}

static void
write_shape (const Svg *self, const NwItem *item, const NwPoint *points)
{
  const NwStyle *style = &item->style;
  double dashes[2];

  g_string_append (self->out, "<path d=\"");
  nw_item_trace (item, points, &svg_pen, self->out);
  g_string_append_c (self->out, '"');
  add_ink (self, "fill", style->fill);
  add_ink (self, "stroke", style->stroke);
  if (style->width != NW_LINE_WIDTH)
    add_length (self, "stroke-width", style->width);
  if (nw_style_get_dashes (style, self->palette, dashes))
    {
      append_point (self->out, " stroke-dasharray=\"", NW_POINT (dashes[0], dashes[1]));
      g_string_append_c (self->out, '"');
    }
  g_string_append (self->out, "/>\n");

  if (nw_item_is_line (item) && style->arrow != NW_ARROW_NONE)
    {
      g_string_append (self->out, "<path d=\"");
      nw_item_trace_arrow (item, points, &svg_pen, self->out);
      g_string_append_c (self->out, '"');
      add_ink (self, "fill", style->stroke);
      g_string_append (self->out, "/>\n");
    }
}

static void
add_families (const Svg *self, const char *families)
{
  g_auto (GStrv) names = g_strsplit (families, ",", -1);

  /* The last is a generic family, which takes no quotes. */
  g_string_append (self->out, " font-family=\"");
  for (guint i = 0; names[i] != NULL; i++)
    g_string_append_printf (self->out, names[i + 1] != NULL ? "'%s', " : "%s\"", names[i]);
}

/* Each run is centred on its own place, so that the figure holds up in another font. */
static void
write_run (const Svg *self, const NwShapedRun *run, NwPoint origin, double size, NwInk ink)
{
  const NwSetting *setting = &run->setting;
  g_autofree char *escaped = g_markup_escape_text (nw_shaped_run_get_shown (run), -1);

  g_string_append (self->out, "<text");
  add_length (self, "x", origin.x + (run->origin.x + run->width / 2) * size);
  add_length (self, "y", origin.y + run->origin.y * size);
  add_length (self, "font-size", setting->size * size);
  add_ink (self, "fill", ink);
  if (!g_str_equal (setting->families, NW_SANS_FAMILIES))
    add_families (self, setting->families);
  if (setting->is_italic)
    g_string_append (self->out, " font-style=\"italic\"");
  if (run->run.face == NW_FACE_BOLD)
    g_string_append (self->out, " font-weight=\"bold\"");
  if (strchr (escaped, ' ') != NULL)
    g_string_append (self->out, " xml:space=\"preserve\"");
  g_string_append_printf (self->out, ">%s</text>\n", escaped);
}

static void
write_outlines (const Svg *self, const NwShapedRun *run, NwPoint origin, double size, NwInk ink)
{
  static const char *const commands[] = { [CAIRO_PATH_MOVE_TO] = "M",
                                          [CAIRO_PATH_LINE_TO] = "L",
                                          [CAIRO_PATH_CURVE_TO] = "C",
                                          [CAIRO_PATH_CLOSE_PATH] = "Z" };
  g_autofree char *escaped = g_markup_escape_text (run->run.string, -1);
  cairo_path_t *path = nw_shaped_run_copy_outlines (run, size * OUTLINE_SCALE);

  g_string_append_printf (self->out, "<path aria-label=\"%s\" d=\"", escaped);
  for (const cairo_path_data_t *data = path->data;
       data != NULL && data < path->data + path->num_data; data += data->header.length)
    {
      g_string_append (self->out, commands[data->header.type]);
      for (int i = 1; i < data->header.length; i++)
        append_point (self->out, i > 1 ? " " : "",
                      NW_POINT (origin.x + data[i].point.x / OUTLINE_SCALE,
                                origin.y + data[i].point.y / OUTLINE_SCALE));
    }
  g_string_append_c (self->out, '"');
  add_ink (self, "fill", ink);
  g_string_append (self->out, "/>\n");
  cairo_path_destroy (path);
}

static void
write_text (const Svg *self, const NwItem *item, NwPoint anchor)
{
  const NwTextStyle *style = &item->text_style;
  NwPoint origin = nw_shaped_text_get_origin (item->text, anchor, style);

  if (style->background != NW_INK_NONE)
    write_rectangle (self, item->bounds, style->background);

  for (guint i = 0; i < item->text->n_runs; i++)
    {
      const NwShapedRun *run = &item->text->runs[i];

      (self->has_outlines ? write_outlines : write_run) (
          self, run, origin, style->size, run->run.ink != NW_INK_NONE ? run->run.ink : style->ink);
    }
}

static void
write_item (const NwItem *item, const NwPoint *points, gpointer svg)
{
  if (item->kind == NW_ITEM_TEXT)
    write_text (svg, item, points[0]);
  else if (nw_item_has_ink (item))
    write_shape (svg, item, points);
}

char *
nw_svg_write (const NwScene *scene, NwBox page, NwPalette palette, double scale,
              gboolean has_outlines)
{
  Svg svg = { g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                            "<svg xmlns=\"http://www.w3.org/2000/svg\""),
              palette, has_outlines };

  add_length (&svg, "width", nw_box_width (page) * scale);
  add_length (&svg, "height", nw_box_height (page) * scale);
  append_point (svg.out, " viewBox=\"", NW_POINT (page.left, page.top));
  append_point (svg.out, " ", NW_POINT (nw_box_width (page), nw_box_height (page)));
  g_string_append (svg.out, "\"\n    ");
  add_families (&svg, NW_SANS_FAMILIES);
  g_string_append (svg.out, " text-anchor=\"middle\" fill=\"none\"");
  add_length (&svg, "stroke-miterlimit", NW_MITER_LIMIT);
  g_string_append (svg.out, ">\n");

  write_rectangle (&svg, page, NW_INK_PAPER);
  nw_scene_foreach (scene, page, write_item, &svg);
  g_string_append (svg.out, "</svg>\n");

  return g_string_free (svg.out, FALSE);
}
