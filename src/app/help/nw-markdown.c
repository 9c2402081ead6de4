#include "app/help/nw-markdown.h"

#define FENCE "```"

/* Code, strong text, emphasis, a link, or one other character. */
#define INLINE_PATTERN "`([^`]+)`|\\*\\*(.+?)\\*\\*|\\*(\\w.*?)\\*|\\[([^]]+)\\]\\([^)]*\\)|(.)"

static void
append_inline (GString *markup, const GRegex *regex, const char *text)
{
  static const char *const tags[] = { NULL, "tt", "b", "i", "span", NULL };
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      int group = g_match_info_get_match_count (match) - 1;
      g_autofree char *inner = g_match_info_fetch (match, group);
      g_autofree char *escaped = g_markup_escape_text (inner, -1);

      if (tags[group] != NULL)
        g_string_append_printf (markup, "<%s>", tags[group]);

      if (tags[group] == NULL || group == 1)
        g_string_append (markup, escaped);
      else
        append_inline (markup, regex, inner);

      if (tags[group] != NULL)
        g_string_append_printf (markup, "</%s>", tags[group]);
    }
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
create_label (const char *text, const char *style)
{
  g_autoptr (GRegex) regex = g_regex_new (INLINE_PATTERN, 0, 0, NULL);
  g_autoptr (GString) markup = g_string_new (NULL);
  GtkWidget *label = create_plain_label (style);

  append_inline (markup, regex, text);
  gtk_label_set_markup (GTK_LABEL (label), markup->str);

  return label;
}

/* The length of the "- " or "1. " that starts an item of a list, or 0. */
static gsize
measure_bullet (const char *line)
{
  gsize digits = strspn (line, "0123456789");

  if (g_str_has_prefix (line, "- "))
    return 2;

  return digits > 0 && g_str_has_prefix (line + digits, ". ") ? digits + 2 : 0;
}

static gboolean
continues_paragraph (const char *line)
{
  return line != NULL && line[0] != '\0' && line[0] != '#' && line[0] != '|' &&
         !g_str_has_prefix (line, FENCE) && measure_bullet (line) == 0;
}

/* Each of these reads one block at *@lines, and moves past it. */

static GtkWidget *
read_heading (char ***lines)
{
  static const char *const styles[] = { "title-1", "title-2", "heading" };
  const char *line = *(*lines)++;
  gsize level = strspn (line, "#");
  GtkWidget *label = create_label (line + strspn (line, "# "), styles[MIN (level, 3) - 1]);

  gtk_widget_set_margin_top (label, 12);

  return label;
}

static GtkWidget *
read_code (char ***lines)
{
  g_autoptr (GString) code = g_string_new (NULL);
  GtkWidget *label = create_plain_label ("code");

  for ((*lines)++; **lines != NULL && !g_str_has_prefix (**lines, FENCE); (*lines)++)
    g_string_append_printf (code, "%s\n", **lines);
  if (**lines != NULL)
    (*lines)++;

  gtk_label_set_text (GTK_LABEL (label), g_strchomp (code->str));
  gtk_widget_add_css_class (label, "card");

  return label;
}

static void
add_table_row (GtkGrid *grid, const char *line, int row)
{
  g_auto (GStrv) cells = g_regex_split_simple ("(?<!\\\\)\\|", line + 1, 0, 0);

  for (int column = 0; cells[column] != NULL && cells[column + 1] != NULL; column++)
    {
      g_autoptr (GString) cell = g_string_new (g_strstrip (cells[column]));
      GtkWidget *label;

      g_string_replace (cell, "\\|", "|", 0);
      label = create_label (cell->str, row == 0 ? "heading" : "body");
      gtk_label_set_width_chars (GTK_LABEL (label), (int) MIN (g_utf8_strlen (cell->str, -1), 14));
      gtk_widget_set_hexpand (label, TRUE);
      gtk_grid_attach (grid, label, column, row, 1, 1);
    }
}

static GtkWidget *
read_table (char ***lines)
{
  GtkWidget *grid = gtk_grid_new ();

  /* The second line only rules the heading off. */
  for (int row = 0; **lines != NULL && (**lines)[0] == '|'; (*lines)++, row++)
    if (row != 1)
      add_table_row (GTK_GRID (grid), **lines, row);

  gtk_widget_add_css_class (grid, "table");

  return grid;
}

static GtkWidget *
read_paragraph (char ***lines)
{
  const char *first = *(*lines)++;
  gsize bullet_length = measure_bullet (first);
  g_autofree char *bullet = first[0] == '-' ? g_strdup ("•") : g_strndup (first, bullet_length);
  g_autoptr (GString) text = g_string_new (first + bullet_length);
  GtkWidget *item;

  for (; continues_paragraph (**lines); (*lines)++)
    g_string_append_printf (text, " %s", g_strchug (**lines));

  if (bullet_length == 0)
    return create_label (text->str, "body");

  item = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  gtk_box_append (GTK_BOX (item),
                  g_object_new (GTK_TYPE_LABEL, "label", bullet, "yalign", 0.0, NULL));
  gtk_box_append (GTK_BOX (item), create_label (text->str, "body"));

  return item;
}

GtkWidget *
nw_markdown_render (const char *text)
{
  g_auto (GStrv) all_lines = g_strsplit (text, "\n", -1);
  GtkBox *column = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 12));

  for (char **lines = all_lines; *lines != NULL;)
    if (**lines == '\0' || g_str_has_prefix (*lines, "<!--"))
      lines++;
    else if (**lines == '#')
      gtk_box_append (column, read_heading (&lines));
    else if (**lines == '|')
      gtk_box_append (column, read_table (&lines));
    else if (g_str_has_prefix (*lines, FENCE))
      gtk_box_append (column, read_code (&lines));
    else
      gtk_box_append (column, read_paragraph (&lines));

  return GTK_WIDGET (column);
}
