/* Reading the XML of a JFLAP file. */

#include <glib/gi18n.h>

#include "syntax/import/nw-jflap.h"
#include "syntax/nw-decode.h"

/* Far more than JFLAP's five. */
#define MAX_DEPTH 1000

static const char *const field_names[NW_JFLAP_N_FIELDS] = {
  "id", "name", "x",   "y",    "initial",  "final",    "from",
  "to", "read", "pop", "push", "controlx", "controly",
};

typedef struct
{
  NwJflap *automaton;
  NwImporter *importer;
  NwSpan tag; /* the one being read */
  guint depth;
  NwJflapField type;

  NwJflapItem *item; /* the open one, or NULL */
  guint item_depth;
  NwJflapField *field; /* the open one, or NULL */
  guint field_depth;
  GString *text;
} Reader;

static void
free_item (gpointer data)
{
  NwJflapItem *item = data;

  for (guint i = 0; i < NW_JFLAP_N_FIELDS; i++)
    g_free (item->fields[i].text);
  g_free (item);
}

void
nw_jflap_free (NwJflap *self)
{
  g_ptr_array_unref (self->states);
  g_ptr_array_unref (self->transitions);
  g_free (self);
}

static NwJflapField *
find_field (NwJflapItem *item, const char *name)
{
  for (guint i = 0; i < NW_JFLAP_N_FIELDS; i++)
    if (g_str_equal (name, field_names[i]))
      return &item->fields[i];

  return NULL;
}

static void
set_field (NwJflapField *field, const char *text)
{
  g_free (field->text);
  field->text = g_strdup (text);
}

static void
open_item (Reader *self, GPtrArray *items, const char **names, const char **values)
{
  if (items->len >= NW_IMPORT_MAX_STATES)
    nw_importer_error (self->importer, self->tag,
                       _ ("the automaton has more than %u states or transitions"),
                       NW_IMPORT_MAX_STATES);

  self->item = g_new0 (NwJflapItem, 1);
  self->item->span = self->tag;
  self->item_depth = self->depth;
  g_ptr_array_add (items, self->item);

  for (guint i = 0; names[i] != NULL; i++)
    if (g_str_equal (names[i], "id") || g_str_equal (names[i], "name"))
      {
        NwJflapField *field = find_field (self->item, names[i]);

        field->span = self->tag;
        set_field (field, values[i]);
      }
}

static void
open_field (Reader *self, NwJflapField *field)
{
  self->field = field;
  self->field_depth = self->depth;
  g_string_truncate (self->text, 0);
  if (field != NULL)
    field->span = self->tag;
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *self = data;

  if (++self->depth > MAX_DEPTH)
    nw_importer_error (self->importer, self->tag, _ ("elements are nested more than %u deep"),
                       MAX_DEPTH);
  else if (self->depth == 1 && !g_str_equal (element, "structure"))
    nw_importer_error (self->importer, self->tag,
                       _ ("this is not a JFLAP file, which starts with <structure>"));
  else if (self->depth == 1)
    self->automaton->span = self->tag;
  else if (self->field != NULL)
    return;
  else if (self->item != NULL && self->depth == self->item_depth + 1)
    open_field (self, find_field (self->item, element));
  else if (self->depth == 2 && g_str_equal (element, "type"))
    open_field (self, &self->type);
  else if (self->item == NULL && g_str_equal (element, "state"))
    open_item (self, self->automaton->states, names, values);
  else if (self->item == NULL && g_str_equal (element, "transition"))
    open_item (self, self->automaton->transitions, names, values);
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *self = data;

  if (self->field != NULL && self->depth == self->field_depth)
    {
      /* A space may be a symbol, but not in a field that was indented over several lines. */
      if (strpbrk (self->text->str, "\r\n") != NULL)
        g_strstrip (self->text->str);

      self->field->span.end = self->tag.end;
      set_field (g_steal_pointer (&self->field), self->text->str);
    }
  else if (self->depth == self->item_depth)
    self->item = NULL;

  self->depth--;
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  Reader *self = data;

  if (self->field != NULL)
    g_string_append_len (self->text, text, length);
}

/* Appends a tag to @out, with pasted spaces and quotes made plain. Gives the end of the tag. */
static const char *
copy_tag (const char *at, GString *out)
{
  gunichar quote = 0;
  gboolean is_quote_pasted = FALSE;

  for (gboolean has_ended = FALSE; *at != '\0' && !has_ended; at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);
      const gunichar plain = nw_plain_character (character);

      if (quote != 0 && (is_quote_pasted ? plain : character) != quote)
        {
          g_string_append_unichar (out, character);
          continue;
        }

      g_string_append_unichar (out, plain);
      has_ended = plain == '>';
      is_quote_pasted = plain != character;
      quote = quote == 0 && (plain == '"' || plain == '\'') ? plain : 0;
    }

  return at;
}

/* Appends the next tag, comment or text to @out, and gives its end. */
static const char *
copy_piece (const Reader *self, const char *at, GString *out)
{
  const char *end;

  if (g_str_has_prefix (at, "<!--") || g_str_has_prefix (at, "<![CDATA["))
    {
      end = strstr (at + 4, at[2] == '-' ? "-->" : "]]>");
      end = end != NULL ? end + 3 : at + strlen (at);
      g_string_append_len (out, at, end - at);
      return end;
    }

  if (*at == '<')
    return copy_tag (at, out);

  for (end = at; *end != '\0' && *end != '<'; end = g_utf8_next_char (end))
    g_string_append_unichar (out, self->field != NULL ? g_utf8_get_char (end)
                                                      : nw_plain_character (g_utf8_get_char (end)));

  return end;
}

/* GMarkup knows no offsets, so it is fed piece by piece. */
static void
parse (Reader *self)
{
  static const GMarkupParser parser = { start_element, end_element, add_text };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, self, NULL);
  g_autoptr (GString) piece = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  const char *source = self->importer->source;

  while (source[self->tag.end] != '\0' && self->importer->n_errors == 0 && error == NULL)
    {
      self->tag.start = self->tag.end;
      self->tag.end =
          copy_piece (self, source + self->tag.start, g_string_truncate (piece, 0)) - source;
      g_markup_parse_context_parse (context, piece->str, piece->len, &error);
    }

  if (self->importer->n_errors == 0 && error == NULL)
    g_markup_parse_context_end_parse (context, &error);

  if (self->importer->n_errors == 0 && error != NULL)
    {
      /* The message starts with a line and a column of GMarkup's own counting. */
      const char *cause = strstr (error->message, ": ");

      nw_importer_error (self->importer, self->tag, _ ("this is not well-formed XML: %s"),
                         cause != NULL ? cause + 2 : error->message);
    }
}

static void
check_type (Reader *self)
{
  const char *type = self->type.text != NULL ? g_strstrip (self->type.text) : NULL;

  if (type == NULL)
    nw_importer_error (self->importer, self->automaton->span,
                       _ ("this JFLAP file does not give its <type>"));
  else if (g_str_equal (type, "pda"))
    self->automaton->is_pushdown = TRUE;
  else if (!g_str_equal (type, "fa"))
    nw_importer_error (self->importer, self->type.span,
                       _ ("JFLAP files of type “%s” cannot be imported, only pushdown automata "
                          "(“pda”) and finite automata (“fa”)"),
                       type);
}

NwJflap *
nw_jflap_read (NwImporter *importer)
{
  NwJflap *automaton = g_new0 (NwJflap, 1);
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = { automaton, importer, .text = text };

  automaton->states = g_ptr_array_new_with_free_func (free_item);
  automaton->transitions = g_ptr_array_new_with_free_func (free_item);

  parse (&reader);
  if (importer->n_errors == 0)
    check_type (&reader);

  g_free (reader.type.text);
  return automaton;
}
