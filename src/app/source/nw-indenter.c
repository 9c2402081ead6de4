#include "app/source/nw-indenter.h"

/* An opening brace is not looked for further back than so many characters. */
#define MAX_DISTANCE 100000

struct _NwIndenter
{
  GObject parent_instance;
};

static void implement_indenter (GtkSourceIndenterInterface *indenter);

G_DEFINE_FINAL_TYPE_WITH_CODE (NwIndenter, nw_indenter, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_INDENTER, implement_indenter))

/* Gives the white space at the start of @place's line, and sets @start and @end around it. */
static char *
get_indentation (const GtkTextIter *place, GtkTextIter *start, GtkTextIter *end)
{
  *start = *place;
  gtk_text_iter_set_line_offset (start, 0);
  for (*end = *start; gtk_text_iter_get_char (end) == ' ' || gtk_text_iter_get_char (end) == '\t';)
    gtk_text_iter_forward_char (end);

  return gtk_text_iter_get_text (start, end);
}

static gboolean
is_code (const GtkTextIter *place)
{
  GtkSourceBuffer *buffer = GTK_SOURCE_BUFFER (gtk_text_iter_get_buffer (place));

  return !gtk_source_buffer_iter_has_context_class (buffer, place, "comment") &&
         !gtk_source_buffer_iter_has_context_class (buffer, place, "string");
}

/* Moves @place back to the brace that is open there, if there is one. */
static gboolean
find_open_brace (GtkTextIter *place)
{
  guint n_closed = 0;

  for (guint i = 0; i < MAX_DISTANCE && gtk_text_iter_backward_char (place); i++)
    {
      const gunichar character = gtk_text_iter_get_char (place);

      if (character == '}' && is_code (place))
        n_closed++;
      else if (character == '{' && is_code (place) && n_closed-- == 0)
        return TRUE;
    }

  return FALSE;
}

static gboolean
is_trigger (GtkSourceIndenter *self, GtkSourceView *view, const GtkTextIter *place,
            GdkModifierType state, guint key)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));
  g_autofree char *indentation = NULL;
  GtkTextIter cursor;
  GtkTextIter start;
  GtkTextIter end;

  if ((state & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK)) != 0)
    return FALSE;
  if (key != GDK_KEY_braceright)
    return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  /* GtkSourceView 5.16 has already inserted the brace, which makes @place invalid. */
  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  indentation = get_indentation (&cursor, &start, &end);
  if (!gtk_text_iter_equal (&cursor, &end) && gtk_text_iter_get_char (&end) == '}')
    gtk_text_iter_forward_char (&end);

  return gtk_text_iter_equal (&cursor, &end);
}

/* The white space for the line whose text starts at @first. */
static char *
choose_indentation (GtkSourceView *view, const GtkTextIter *first)
{
  const gboolean closes = gtk_text_iter_get_char (first) == '}';
  g_autofree char *indentation = NULL;
  GtkTextIter model = *first;
  GtkTextIter brace = *first;
  GtkTextIter start;
  GtkTextIter end;
  gboolean opens;

  gtk_text_iter_backward_line (&model);
  opens = find_open_brace (&brace) && (closes || gtk_text_iter_compare (&brace, &model) >= 0);
  indentation = get_indentation (opens ? &brace : &model, &start, &end);

  return g_strdup_printf ("%s%*s", indentation,
                          opens && !closes ? (int) gtk_source_view_get_tab_width (view) : 0, "");
}

static void
indent (GtkSourceIndenter *self, GtkSourceView *view, GtkTextIter *place)
{
  GtkTextBuffer *buffer = gtk_text_iter_get_buffer (place);
  const gboolean is_after_brace = !gtk_text_iter_starts_line (place);
  g_autofree char *old = NULL;
  g_autofree char *wanted = NULL;
  GtkTextIter start;

  old = get_indentation (place, &start, place);
  wanted = choose_indentation (view, place);
  if (!g_str_equal (old, wanted))
    {
      gtk_text_buffer_delete (buffer, &start, place);
      gtk_text_buffer_insert (buffer, place, wanted, -1);
    }

  if (is_after_brace)
    gtk_text_iter_forward_char (place);
}

static void
implement_indenter (GtkSourceIndenterInterface *indenter)
{
  indenter->is_trigger = is_trigger;
  indenter->indent = indent;
}

static void
nw_indenter_class_init (NwIndenterClass *klass)
{
}

static void
nw_indenter_init (NwIndenter *self)
{
}
