#include "syntax/import/jflap/nw-xml.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"

/* Far more than any automaton within the limits needs. */
#define MAX_DEPTH 1000
#define MAX_ELEMENTS 3000000

typedef struct
{
  NwElement *element;
  NwElement *last_child;
  gsize text_start;
} OpenElement;

typedef struct
{
  NwImporter *importer;
  const char *root_name;
  const char *refusal;
  GPtrArray *elements;
  GArray *open;  /* OpenElement */
  GString *text; /* of all the open elements */
  NwSpan tag;    /* the one being read */
} Reader;

static void
free_element (gpointer data)
{
  NwElement *element = data;

  g_free (element->name);
  g_strfreev (element->attributes);
  g_free (element->text);
  g_free (element);
}

void
nw_xml_free (NwXml *self)
{
  g_ptr_array_unref (self->elements);
  g_free (self);
}

const char *
nw_element_get_attribute (const NwElement *self, const char *name)
{
  for (guint i = 0; self != NULL && self->attributes[i] != NULL; i += 2)
    if (g_str_equal (self->attributes[i], name))
      return self->attributes[i + 1];

  return NULL;
}

const NwElement *
nw_element_find (const NwElement *self, const char *child_name)
{
  const NwElement *child = self != NULL ? self->first_child : NULL;

  while (child != NULL && !g_str_equal (child->name, child_name))
    child = child->next;

  return child;
}

static OpenElement *
get_innermost (const Reader *self)
{
  return &g_array_index (self->open, OpenElement, self->open->len - 1);
}

static char **
interleave (const char **names, const char **values)
{
  GPtrArray *attributes = g_ptr_array_new ();

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_ptr_array_add (attributes, g_strdup (names[i]));
      g_ptr_array_add (attributes, g_strdup (values[i]));
    }

  g_ptr_array_add (attributes, NULL);
  return (char **) g_ptr_array_free (attributes, FALSE);
}

static void
start_element (GMarkupParseContext *context, const char *name, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *self = data;
  NwElement *element = g_new (NwElement, 1);

  *element = (NwElement){ g_strdup (name), interleave (names, values), .tag = self->tag };
  g_ptr_array_add (self->elements, element);

  if (self->open->len >= MAX_DEPTH)
    nw_importer_error (self->importer, self->tag, _ ("elements are nested more than %u deep"),
                       MAX_DEPTH);
  else if (self->elements->len > MAX_ELEMENTS)
    nw_importer_error (self->importer, self->tag, _ ("the file has more than %u elements"),
                       MAX_ELEMENTS);
  else if (self->open->len == 0 &&
           (self->elements->len > 1 || !g_str_equal (name, self->root_name)))
    nw_importer_error (self->importer, self->tag, "%s", self->refusal);

  if (self->open->len > 0)
    {
      OpenElement *parent = get_innermost (self);

      if (parent->last_child == NULL)
        parent->element->first_child = element;
      else
        parent->last_child->next = element;
      parent->last_child = element;
    }

  g_array_append_vals (self->open, &(OpenElement){ element, NULL, self->text->len }, 1);
}

static void
end_element (GMarkupParseContext *context, const char *name, gpointer data, GError **error)
{
  Reader *self = data;
  const OpenElement closed = *get_innermost (self);

  closed.element->span = (NwSpan){ closed.element->tag.start, self->tag.end };
  closed.element->text = g_strdup (self->text->str + closed.text_start);

  /* A space may be a symbol, but not in a text that was indented over several lines. */
  if (strpbrk (closed.element->text, "\r\n") != NULL)
    g_strstrip (closed.element->text);

  g_string_truncate (self->text, closed.text_start);
  g_array_set_size (self->open, self->open->len - 1);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
          GError **error)
{
  g_string_append_len (((Reader *) data)->text, text, (gssize) length);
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
    g_string_append_unichar (out, self->open->len > 0 ? g_utf8_get_char (end)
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

NwXml *
nw_xml_read (NwImporter *importer, const char *root_name, const char *refusal)
{
  g_autoptr (NwXml) self = g_new0 (NwXml, 1);
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (OpenElement));
  g_autoptr (GString) text = g_string_new (NULL);

  self->elements = g_ptr_array_new_with_free_func (free_element);
  parse (&(Reader){ importer, root_name, refusal, self->elements, open, text });

  if (importer->n_errors == 0 && self->elements->len == 0)
    nw_importer_error (importer, (NwSpan){ 0 }, "%s", refusal);
  if (importer->n_errors > 0)
    return NULL;

  self->root = self->elements->pdata[0];
  return g_steal_pointer (&self);
}
