#include "figure/export/nw-tikz-styles.h"

#include "figure/export/nw-writers.h"

#define MIN_FONT_POINTS 5

struct _NwTikzStyles
{
  NwTex *tex;
  NwPalette palette;
  GHashTable *names;  /* by their stem and options */
  GHashTable *counts; /* of the names with each stem */
  GString *definitions;
};

NwTikzStyles *
nw_tikz_styles_new (NwTex *tex, NwPalette palette)
{
  NwTikzStyles *self = g_new (NwTikzStyles, 1);

  *self =
      (NwTikzStyles){ tex, palette, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                      g_string_new (NULL) };

  return self;
}

void
nw_tikz_styles_free (NwTikzStyles *self)
{
  g_hash_table_unref (self->names);
  g_hash_table_unref (self->counts);
  g_string_free (self->definitions, TRUE);
  g_free (self);
}

void
nw_tikz_append_dimension (GString *out, const char *lead, double length)
{
  g_string_append (out, lead);
  nw_append_length (out, length * NW_POINTS_PER_UNIT);
  g_string_append (out, "pt");
}

const char *
nw_tikz_get_noun (NwTag tag)
{
  static const char *const nouns[NW_TAG_CUSTOM] = {
    [NW_TAG_STATE] = "state",
    [NW_TAG_INITIAL] = "initial",
    [NW_TAG_TRANSITION] = "transition",
    [NW_TAG_POSITION] = "position",
    [NW_TAG_ARC] = "arc",
    [NW_TAG_FOLD] = "fold",
    [NW_TAG_TRUTH] = "truth",
    [NW_TAG_SYMBOL] = "symbol",
    [NW_TAG_NODE] = "node",
  };

  return tag.kind < NW_TAG_CUSTOM ? nouns[tag.kind] : NULL;
}

NwInk
nw_tikz_get_text_ink (const NwItem *text)
{
  NwInk ink = text->text->n_runs > 0 ? text->text->runs[0].run.ink : NW_INK_NONE;

  for (guint i = 1; i < text->text->n_runs; i++)
    if (text->text->runs[i].run.ink != ink)
      return text->text_style.ink;

  return ink != NW_INK_NONE ? ink : text->text_style.ink;
}

static void
append_ink (NwTikzStyles *self, GString *out, const char *lead, NwInk ink)
{
  if (ink == NW_INK_NONE)
    return;

  g_string_append (out, lead);
  nw_tex_append_ink (self->tex, out, ink);
}

static void
append_shape_options (NwTikzStyles *self, GString *out, const NwItem *shape)
{
  const NwStyle *style = &shape->style;
  double dashes[2];

  append_ink (self, out, ", draw=", style->stroke);
  append_ink (self, out, ", fill=", style->fill);
  if (style->width != NW_LINE_WIDTH)
    nw_tikz_append_dimension (out, ", line width=", style->width);
  if (nw_style_get_dashes (style, self->palette, dashes))
    {
      nw_tikz_append_dimension (out, ", dash pattern=on ", dashes[0]);
      nw_tikz_append_dimension (out, " off ", dashes[1]);
    }
  if (shape->kind != NW_ITEM_CIRCLE && shape->radius > 0)
    nw_tikz_append_dimension (out, ", rounded corners=", shape->radius);

  /* Spanish babel takes ">" for a command. */
  if (nw_item_is_line (shape) && style->arrow != NW_ARROW_NONE)
    g_string_append (out,
                     style->arrow == NW_ARROW_DOUBLE ? ", -{stealth[]stealth[]}" : ", -stealth");

  /* TikZ would take the control points for part of the picture. */
  if (shape->kind == NW_ITEM_CURVE)
    g_string_append (out, ", overlay");
}

/* Each size is a style of its own: a parameter's # would break inside a beamer frame. */
static void
append_font (NwTikzStyles *self, GString *out, double size)
{
  const long points =
      MAX (lround (size * NW_POINTS_PER_UNIT * NW_TEX_ENLARGEMENT), MIN_FONT_POINTS);
  char *name = g_strdup_printf ("nw %ldpt", points);

  g_string_append_printf (out, ", %s", name);
  if (!g_hash_table_contains (self->counts, name))
    g_string_append_printf (self->definitions,
                            "    %s/.style={font=\\fontsize{%ld}{%ld}\\selectfont,"
                            " text height=%ldpt*0.8, text depth=%ldpt*0.2},\n",
                            name, points, points, points, points);
  g_hash_table_replace (self->counts, name, NULL);
}

static void
append_text_options (NwTikzStyles *self, GString *out, const NwItem *text)
{
  const NwTextStyle *style = &text->text_style;

  append_ink (self, out, ", text=", nw_tikz_get_text_ink (text));
  append_ink (self, out, ", fill=", style->background);
  if (style->align != NW_ALIGN_CENTRE)
    g_string_append (out, style->align == NW_ALIGN_LEFT ? ", anchor=west" : ", anchor=east");
  append_font (self, out, style->size);
}

static char *
make_stem (const NwItem *shape, const NwItem *text)
{
  const char *noun = nw_tikz_get_noun (shape != NULL ? shape->tag : text->tag);
  GString *stem = g_string_new ("nw");
  NwInk ink;

  if (noun != NULL)
    g_string_append_printf (stem, " %s", noun);

  if (shape == NULL)
    {
      ink = nw_tikz_get_text_ink (text);
      g_string_append (stem, " label");
    }
  else
    {
      ink = shape->style.stroke != NW_INK_NONE ? shape->style.stroke : shape->style.fill;
      if (noun == NULL && nw_item_is_line (shape))
        g_string_append (stem, shape->style.arrow != NW_ARROW_NONE ? " arrow" : " line");
      else if (noun == NULL)
        g_string_append (stem, " shape");
    }

  if (ink != NW_INK_NONE && ink != NW_INK_TEXT)
    g_string_append_printf (stem, " %s", nw_ink_get_name (ink));

  return g_string_free (stem, FALSE);
}

const char *
nw_tikz_styles_ensure (NwTikzStyles *self, const NwItem *shape, const NwItem *text)
{
  g_autofree char *stem = make_stem (shape, text);
  g_autoptr (GString) key = g_string_new (stem);
  guint count;
  char *name;

  if (shape != NULL && text != NULL && shape->kind == NW_ITEM_CIRCLE)
    nw_tikz_append_dimension (key, ", circle, minimum size=", 2 * shape->radius);
  if (shape != NULL)
    append_shape_options (self, key, shape);
  if (text != NULL)
    append_text_options (self, key, text);

  name = g_hash_table_lookup (self->names, key->str);
  if (name != NULL)
    return name;

  count = GPOINTER_TO_UINT (g_hash_table_lookup (self->counts, stem)) + 1;
  name = count == 1 ? g_strdup (stem) : g_strdup_printf ("%s %u", stem, count);
  g_hash_table_insert (self->counts, g_strdup (stem), GUINT_TO_POINTER (count));
  g_hash_table_insert (self->names, g_strdup (key->str), name);
  g_string_append_printf (self->definitions, "    %s/.style={%s},\n", name,
                          key->str + strlen (stem) + strlen (", "));

  return name;
}

const char *
nw_tikz_styles_get_definitions (const NwTikzStyles *self)
{
  return self->definitions->str;
}
