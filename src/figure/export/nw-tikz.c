/* TikZ source meant to be read and edited: a shape with a text in its middle is a named node, and a
 * line that ends on a node refers to it. */

#include "config.h"

#include "figure/export/nw-tikz-styles.h"
#include "figure/export/nw-writers.h"

/* How near to a node a line must end to be tied to it. */
#define TIE_DISTANCE 2.0

/* TeX cannot reckon with larger coordinates. */
#define MAX_COORDINATE 16000.0

typedef struct
{
  const NwScene *scene;
  NwTex *tex;
  NwTikzStyles *styles;
  NwPoint origin;
  GString *body;
  GHashTable *node_names;  /* by the shape of each node that has been written */
  GHashTable *name_counts; /* how often each name was asked for */
} Tikz;

static const char picture_options[] =
    "\\begin{tikzpicture}[x=0.75pt, y=0.75pt, line width=0.75pt,\n"
    "    every node/.style={inner sep=0pt, outer sep=0pt},\n";

/* The class `standalone` would do the cropping, but is not in a basic TeX installation. */
static const char document_end[] =
    "\\end{lrbox}\n"
    "% A page of the picture's size.\n"
    "\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth"
    "\\let\\pdfpageheight\\pageheight\\fi\n"
    "\\pdfpagewidth=\\dimexpr\\wd\\nwfigure+4pt\\relax\n"
    "\\pdfpageheight=\\dimexpr\\ht\\nwfigure+\\dp\\nwfigure+4pt\\relax\n"
    "\\hoffset=\\dimexpr2pt-1in\\relax \\voffset=\\hoffset\n"
    "\\shipout\\box\\nwfigure\n"
    "\\end{document}\n";

static NwPoint
get_centre (const Tikz *self, const NwItem *item)
{
  const NwPoint *points = nw_scene_get_points (self->scene, item);

  return nw_point_between (points[0], points[item->n_points - 1], 0.5);
}

/* The text in the middle of @shape, if the two are a node. Items lie side by side in memory. */
static const NwItem *
get_node_text (const Tikz *self, const NwItem *shape)
{
  const NwItem *last = nw_scene_get_item (self->scene, nw_scene_get_n_items (self->scene) - 1);
  const NwItem *text = shape + 1;

  if ((shape->kind != NW_ITEM_BOX && shape->kind != NW_ITEM_CIRCLE) || shape == last ||
      text->kind != NW_ITEM_TEXT || text->text_style.align != NW_ALIGN_CENTRE ||
      !nw_tag_equal (shape->tag, text->tag) ||
      nw_point_distance (get_centre (self, shape), get_centre (self, text)) > 0.01)
    return NULL;

  return text;
}

static void
append_vector (GString *out, double x, double y)
{
  g_string_append_c (out, '(');
  nw_append_length (out, x);
  g_string_append_c (out, ',');
  nw_append_length (out, -y);
  g_string_append_c (out, ')');
}

static void
append_point (const Tikz *self, const char *lead, NwPoint point)
{
  g_string_append (self->body, lead);
  append_vector (self->body, point.x - self->origin.x, point.y - self->origin.y);
}

/* Such as "state3", and "state3-2" for the second node with that tag; NULL without a tag. */
static char *
make_name (Tikz *self, NwTag tag)
{
  const char *noun = nw_tikz_get_noun (tag);
  char *name;
  guint count;

  if (noun == NULL)
    return NULL;

  name = g_strdup_printf ("%s%u", noun, tag.index);
  count = GPOINTER_TO_UINT (g_hash_table_lookup (self->name_counts, name)) + 1;
  g_hash_table_replace (self->name_counts, name, GUINT_TO_POINTER (count));

  return count == 1 ? g_strdup (name) : g_strdup_printf ("%s-%u", name, count);
}

/* @shape may be NULL. */
static void
write_node (Tikz *self, const NwItem *shape, const NwItem *text)
{
  g_autofree char *name = make_name (self, text->tag);
  GString *out = self->body;

  g_string_append_printf (out, "  \\node[%s", nw_tikz_styles_ensure (self->styles, shape, text));
  if (shape != NULL && shape->kind == NW_ITEM_BOX)
    {
      const NwPoint *corners = nw_scene_get_points (self->scene, shape);

      nw_tikz_append_dimension (out, ", minimum width=", corners[1].x - corners[0].x);
      nw_tikz_append_dimension (out, ", minimum height=", corners[1].y - corners[0].y);
    }
  g_string_append_c (out, ']');
  if (name != NULL)
    g_string_append_printf (out, " (%s)", name);
  append_point (self, " at ", get_centre (self, text));
  g_string_append (out, " {");
  nw_tex_append_text (self->tex, out, text->text, nw_tikz_get_text_ink (text));
  g_string_append (out, "};\n");

  if (shape != NULL)
    g_hash_table_insert (self->node_names, (gpointer) shape, g_steal_pointer (&name));
}

static void
ensure_node (Tikz *self, const NwItem *shape)
{
  if (!g_hash_table_contains (self->node_names, shape))
    write_node (self, shape, get_node_text (self, shape));
}

typedef struct
{
  const Tikz *tikz;
  NwPoint point;
  const NwItem *found;
} NodeSearch;

static void
try_node (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  NodeSearch *search = user_data;

  if (nw_tikz_get_noun (item->tag) != NULL && get_node_text (search->tikz, item) != NULL &&
      nw_item_get_distance (item, points, search->point) <= TIE_DISTANCE)
    search->found = item;
}

/* The shape of the named node on whose outline @point lies, or NULL. */
static const NwItem *
find_node (const Tikz *self, NwPoint point)
{
  NodeSearch search = { self, point, NULL };

  nw_scene_foreach (self->scene, nw_box_around (point, 2 * TIE_DISTANCE, 2 * TIE_DISTANCE),
                    try_node, &search);

  return search.found;
}

typedef struct
{
  const NwItem *first;
  const NwItem *node;
  gboolean is_covered;
} CoverSearch;

static void
try_cover (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  CoverSearch *search = user_data;

  if (search->first <= item && item < search->node && item->kind != NW_ITEM_TEXT &&
      (item->style.fill != NW_INK_NONE || item->style.width > 2 * TIE_DISTANCE))
    search->is_covered = TRUE;
}

/* Writes the node at an end of @line before its turn, unless something would then hide it. */
static void
write_node_at (Tikz *self, const NwItem *line, NwPoint end)
{
  CoverSearch search = { line, find_node (self, end), FALSE };

  if (search.node == NULL)
    return;

  nw_scene_foreach (self->scene, search.node->bounds, try_cover, &search);
  if (!search.is_covered)
    ensure_node (self, search.node);
}

/* Writes the nodes on which the lines from item @index on end, up to the next area. */
static guint
write_nodes_of_lines (Tikz *self, guint index)
{
  for (; index < nw_scene_get_n_items (self->scene); index++)
    {
      const NwItem *item = nw_scene_get_item (self->scene, index);
      const NwPoint *points = nw_scene_get_points (self->scene, item);

      if (!nw_item_is_line (item))
        break;

      write_node_at (self, item, points[0]);
      write_node_at (self, item, points[item->n_points - 1]);
    }

  return index;
}

static void
append_end (const Tikz *self, const char *lead, NwPoint point)
{
  const NwItem *node = find_node (self, point);
  const char *name = g_hash_table_lookup (self->node_names, node);
  NwPoint centre;

  if (node == NULL || name == NULL)
    {
      append_point (self, lead, point);
      return;
    }

  centre = get_centre (self, node);
  g_string_append_printf (self->body, "%s(", lead);
  if (fabs (point.x - centre.x) < 0.01)
    g_string_append_printf (self->body, "%s.%s)", name, point.y < centre.y ? "north" : "south");
  else if (fabs (point.y - centre.y) < 0.01)
    g_string_append_printf (self->body, "%s.%s)", name, point.x < centre.x ? "west" : "east");
  else if (node->kind == NW_ITEM_CIRCLE)
    g_string_append_printf (
        self->body, "%s.%ld)", name,
        (lround (atan2 (centre.y - point.y, point.x - centre.x) * 180 / G_PI) + 360) % 360);
  else
    {
      g_string_append (self->body, "[shift={");
      append_vector (self->body, point.x - centre.x, point.y - centre.y);
      g_string_append_printf (self->body, "}]%s.center)", name);
    }
}

static void
append_polyline (const Tikz *self, const NwPoint *points, guint n_points)
{
  guint last = n_points - 1;
  gboolean ends_square = n_points > 2 && points[last - 2].y == points[last - 1].y &&
                         points[last - 1].x == points[last].x;

  append_end (self, " ", points[0]);
  for (guint i = 1; i < (ends_square ? last - 1 : last); i++)
    if (i == 1 && points[1].x == points[0].x)
      {
        g_string_append (self->body, " -- ++");
        append_vector (self->body, 0, points[1].y - points[0].y);
      }
    else
      append_point (self, i % 8 == 0 ? "\n    -- " : " -- ", points[i]);
  append_end (self, ends_square ? " -| " : " -- ", points[last]);
}

static void
append_curve (const Tikz *self, const NwPoint *points, guint n_points)
{
  append_end (self, " ", points[0]);
  for (guint i = 3; i < n_points; i += 3)
    {
      append_point (self, " .. controls ", points[i - 2]);
      append_point (self, " and ", points[i - 1]);
      (i + 1 < n_points ? append_point : append_end) (self, " .. ", points[i]);
    }
}

static void
write_shape (Tikz *self, const NwItem *item)
{
  const NwPoint *points = nw_scene_get_points (self->scene, item);

  g_string_append_printf (self->body, "  \\%s[%s]",
                          item->style.stroke != NW_INK_NONE ? "draw" : "fill",
                          nw_tikz_styles_ensure (self->styles, item, NULL));
  if (item->kind == NW_ITEM_BOX)
    {
      append_point (self, " ", points[0]);
      append_point (self, " rectangle ", points[1]);
    }
  else if (item->kind == NW_ITEM_CIRCLE)
    {
      append_point (self, " ", points[0]);
      nw_tikz_append_dimension (self->body, " circle[radius=", item->radius);
      g_string_append_c (self->body, ']');
    }
  else
    {
      (item->kind == NW_ITEM_CURVE ? append_curve : append_polyline) (self, points, item->n_points);
      if (!nw_item_is_line (item))
        g_string_append (self->body, " -- cycle");
    }
  g_string_append (self->body, ";\n");
}

static void
write_body (Tikz *self, NwBox page)
{
  guint lines_end = 0;

  append_point (self, "  \\path ", NW_POINT (page.left, page.top));
  append_point (self, " rectangle ", NW_POINT (page.right, page.bottom));
  g_string_append (self->body, ";\n");

  for (guint index = 0; index < nw_scene_get_n_items (self->scene); index++)
    {
      const NwItem *item = nw_scene_get_item (self->scene, index);

      if (index >= lines_end)
        lines_end = write_nodes_of_lines (self, index);

      if (get_node_text (self, item) != NULL)
        {
          ensure_node (self, item);
          index++;
        }
      else if (item->kind == NW_ITEM_TEXT)
        write_node (self, NULL, item);
      else if (nw_item_has_ink (item))
        write_shape (self, item);
    }
}

char *
nw_tikz_write (const NwScene *scene, NwBox page, NwPalette palette, double scale,
               gboolean is_fragment)
{
  g_autoptr (NwTex) tex = nw_tex_new (palette);
  g_autoptr (NwTikzStyles) styles = nw_tikz_styles_new (tex, palette);
  g_autoptr (GString) body = g_string_new (NULL);
  g_autoptr (GHashTable) node_names = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GHashTable) name_counts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Tikz tikz = { scene, tex, styles, { 0, 0 }, body, node_names, name_counts };
  GString *out = g_string_new ("% Drawn by Nestwork " NW_VERSION ".\n");
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  const char *packages;

  if (MAX (-page.left, page.right) > MAX_COORDINATE ||
      MAX (-page.top, page.bottom) > MAX_COORDINATE)
    tikz.origin = NW_POINT (page.left, page.top);
  write_body (&tikz, page);

  packages = nw_tex_needs_amssymb (tex) ? "amssymb,tikz" : "tikz";
  if (is_fragment)
    g_string_append_printf (out, "%% Needs \\usepackage{%s}.\n", packages);
  else
    g_string_append_printf (out,
                            "\\documentclass{article}\n\\usepackage{%s}\n\\newsavebox{\\nwfigure}\n"
                            "\\begin{document}\n\\begin{lrbox}{\\nwfigure}\n",
                            packages);

  if (scale != 1)
    g_string_append_printf (out, "\\scalebox{%s}{%%\n",
                            g_ascii_formatd (number, sizeof number, "%.4f", scale));
  g_string_append_printf (out, "%s%s  ]\n", picture_options,
                          nw_tikz_styles_get_definitions (styles));
  nw_tex_append_definitions (tex, out);
  g_string_append_printf (out, "%s\\end{tikzpicture}%s%%\n%s", body->str, scale != 1 ? "}" : "",
                          is_fragment ? "" : document_end);

  return g_string_free (out, FALSE);
}
