#include "app/help/nw-markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

/* A cell may be squeezed to this many characters. */
#define MIN_CELL_WIDTH 14

/* That of Pango's markup, or NULL. */
static const char *
get_tag (cmark_node_type type)
{
  if (type == CMARK_NODE_CODE)
    return "tt";
  if (type == CMARK_NODE_STRONG)
    return "b";

  return type == CMARK_NODE_EMPH ? "i" : NULL;
}

static void
append_inline (GString *markup, cmark_node *node)
{
  const cmark_node_type type = cmark_node_get_type (node);
  const char *literal = cmark_node_get_literal (node);
  g_autofree char *escaped = g_markup_escape_text (literal != NULL ? literal : "", -1);
  const char *tag = get_tag (type);

  if (tag != NULL)
    g_string_append_printf (markup, "<%s>", tag);

  g_string_append (markup,
                   type == CMARK_NODE_SOFTBREAK || type == CMARK_NODE_LINEBREAK ? " " : escaped);
  for (cmark_node *child = cmark_node_first_child (node); child != NULL;
       child = cmark_node_next (child))
    append_inline (markup, child);

  if (tag != NULL)
    g_string_append_printf (markup, "</%s>", tag);
}

static GtkWidget *
create_plain_label (const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "selectable", TRUE, NULL);

  /* Or Tab would stop at every paragraph, and select it. */
  gtk_widget_set_focusable (label, FALSE);
  gtk_widget_add_css_class (label, style);

  return label;
}

static GtkWidget *
create_label (cmark_node *node, const char *style)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  GtkWidget *label = create_plain_label (style);

  append_inline (markup, node);
  gtk_label_set_markup (GTK_LABEL (label), markup->str);

  return label;
}

static GtkWidget *
create_heading (cmark_node *node)
{
  static const char *const styles[] = { "title-1", "title-2", "heading" };
  GtkWidget *label = create_label (node, styles[MIN (cmark_node_get_heading_level (node), 3) - 1]);

  gtk_widget_set_margin_top (label, 12);

  return label;
}

static GtkWidget *
create_code (cmark_node *node)
{
  g_autofree char *code = g_strdup (cmark_node_get_literal (node));
  GtkWidget *label = create_plain_label ("code");

  gtk_label_set_text (GTK_LABEL (label), g_strchomp (code));
  gtk_widget_add_css_class (label, "card");

  return label;
}

static GtkWidget *
create_table (cmark_node *node)
{
  GtkWidget *grid = gtk_grid_new ();
  int y = 0;

  for (cmark_node *row = cmark_node_first_child (node); row != NULL;
       row = cmark_node_next (row), y++)
    {
      int x = 0;

      for (cmark_node *cell = cmark_node_first_child (row); cell != NULL;
           cell = cmark_node_next (cell))
        {
          GtkWidget *label = create_label (cell, y == 0 ? "heading" : "body");
          const glong length = g_utf8_strlen (gtk_label_get_text (GTK_LABEL (label)), -1);

          gtk_label_set_width_chars (GTK_LABEL (label), (int) MIN (length, MIN_CELL_WIDTH));
          gtk_widget_set_hexpand (label, TRUE);
          gtk_grid_attach (GTK_GRID (grid), label, x++, y, 1, 1);
        }
    }

  gtk_widget_add_css_class (grid, "table");

  return grid;
}

static GtkWidget *create_column (cmark_node *node);

static GtkWidget *
create_list (cmark_node *node)
{
  const gboolean is_numbered = cmark_node_get_list_type (node) == CMARK_ORDERED_LIST;
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 12, NULL);
  int y = 0;

  for (cmark_node *item = cmark_node_first_child (node); item != NULL;
       item = cmark_node_next (item))
    {
      g_autofree char *number = g_strdup_printf ("%d.", cmark_node_get_list_start (node) + y);

      gtk_grid_attach (
          grid,
          g_object_new (GTK_TYPE_LABEL, "label", is_numbered ? number : "•", "yalign", 0.0, NULL),
          0, y, 1, 1);
      gtk_grid_attach (grid, create_column (item), 1, y++, 1, 1);
    }

  return GTK_WIDGET (grid);
}

/* NULL for what is not shown, such as a comment. */
static GtkWidget *
create_block (cmark_node *node)
{
  switch (cmark_node_get_type (node))
    {
    case CMARK_NODE_HEADING:
      return create_heading (node);
    case CMARK_NODE_PARAGRAPH:
      return create_label (node, "body");
    case CMARK_NODE_CODE_BLOCK:
      return create_code (node);
    case CMARK_NODE_LIST:
      return create_list (node);
    case CMARK_NODE_BLOCK_QUOTE:
      return create_column (node);
    default:
      return g_str_equal (cmark_node_get_type_string (node), "table") ? create_table (node) : NULL;
    }
}

static GtkWidget *
create_column (cmark_node *node)
{
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);

  for (cmark_node *child = cmark_node_first_child (node); child != NULL;
       child = cmark_node_next (child))
    {
      GtkWidget *block = create_block (child);

      if (block != NULL)
        gtk_box_append (GTK_BOX (column), block);
    }

  return column;
}

GtkWidget *
nw_markdown_render (const char *text)
{
  cmark_parser *parser = cmark_parser_new (CMARK_OPT_DEFAULT);
  cmark_node *document;
  GtkWidget *column;

  cmark_gfm_core_extensions_ensure_registered ();
  cmark_parser_attach_syntax_extension (parser, cmark_find_syntax_extension ("table"));
  cmark_parser_feed (parser, text, strlen (text));
  document = cmark_parser_finish (parser);
  column = create_column (document);

  cmark_node_free (document);
  cmark_parser_free (parser);

  return column;
}
