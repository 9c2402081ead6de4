#include "app/editors/nw-snippet.h"

#include "syntax/nw-lexer.h"

static gboolean
would_join (gunichar left, gunichar right)
{
  return nw_is_name_character (left) && nw_is_name_character (right);
}

void
nw_snippet_insert (GtkTextBuffer *buffer, const char *snippet)
{
  const char *hole = strchr (snippet, '"') == NULL ? strchr (snippet, '$') : NULL;
  g_autoptr (GString) text = g_string_new (snippet);
  g_autofree char *selected = NULL;
  glong n_after_cursor = 0;
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  selected = gtk_text_buffer_get_text (buffer, &start, &end, TRUE);

  if (hole != NULL)
    {
      g_string_insert (g_string_erase (text, hole - snippet, 1), hole - snippet, selected);
      if (hole > snippet && *selected == '\0')
        n_after_cursor = g_utf8_strlen (hole + 1, -1);
    }

  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &end);

  if (would_join (g_utf8_get_char (g_utf8_prev_char (text->str + text->len)),
                  gtk_text_iter_get_char (&end)))
    g_string_append_c (text, ' ');
  if (gtk_text_iter_backward_char (&start))
    {
      const gunichar before = gtk_text_iter_get_char (&start);

      if (would_join (before, g_utf8_get_char (text->str)))
        g_string_prepend_c (text, ' ');
      else if (before == ' ' && text->str[0] == ' ')
        g_string_erase (text, 0, 1);
    }

  gtk_text_buffer_insert (buffer, &end, text->str, -1);
  gtk_text_iter_backward_chars (&end, (int) n_after_cursor);
  gtk_text_buffer_place_cursor (buffer, &end);
  gtk_text_buffer_end_user_action (buffer);
}
