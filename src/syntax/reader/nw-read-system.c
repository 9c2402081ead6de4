/* The body of a system. */

#include <glib/gi18n.h>

#include "syntax/reader/nw-reader.h"

typedef struct
{
  NwReader *reader;
  NwSystemBuilder *builder;
  GHashTable *described; /* names of the states that have had their `state` line */
  gboolean has_initial;
} SystemReader;

static guint
read_state (SystemReader *self)
{
  NwReader *reader = self->reader;
  const NwSpan span = reader->token.span;
  const char *name = nw_reader_read_name (reader, N_ ("expected the name of a state"));

  if (name == NULL)
    return NW_NONE;

  nw_reader_mention (reader, NW_MENTION_STATE, name, span);
  return nw_system_builder_ensure_state (self->builder, name);
}

/* The keyword may also be a state that starts the next transition. */
static gboolean
accept_attribute (NwReader *reader, NwKeyword keyword)
{
  return reader->next.kind != NW_TOKEN_ARROW && nw_reader_accept_keyword (reader, keyword);
}

static gboolean
read_initial (SystemReader *self)
{
  NwReader *reader = self->reader;
  const NwSpan span = reader->token.span;
  const guint state = read_state (self);

  if (state == NW_NONE)
    return FALSE;
  if (self->has_initial || reader->token.kind == NW_TOKEN_COMMA)
    return nw_reader_fail (reader, span, _ ("a system has only one initial state"));

  self->has_initial = TRUE;
  nw_system_builder_set_initial (self->builder, state);
  return TRUE;
}

static gboolean
read_finals (SystemReader *self)
{
  NwReader *reader = self->reader;

  do
    {
      const guint state = read_state (self);

      if (state == NW_NONE)
        return FALSE;
      nw_system_builder_set_final (self->builder, state);
    }
  while (nw_reader_accept (reader, NW_TOKEN_COMMA));

  if (nw_token_is_name (&reader->token) && !reader->token.starts_line &&
      reader->token.keyword == NW_KEYWORD_NONE && reader->next.kind != NW_TOKEN_ARROW)
    return nw_reader_reject (reader, _ ("expected “,” between final states"));

  return TRUE;
}

static gboolean
read_pair (NwReader *reader, double *first, double *second, const char *wanted)
{
  return nw_reader_read_number (reader, first, wanted) &&
         nw_reader_expect (reader, NW_TOKEN_COMMA, wanted) &&
         nw_reader_read_number (reader, second, wanted);
}

static gboolean
read_place (SystemReader *self)
{
  NwReader *reader = self->reader;
  const NwToken name = reader->token;
  const guint state = read_state (self);
  double x = 0;
  double y = 0;

  if (state == NW_NONE)
    return FALSE;
  if (!g_hash_table_add (self->described, (gpointer) name.name))
    return nw_reader_fail (reader, name.span, _ ("“%s” already has a “state” line"), name.name);

  if (accept_attribute (reader, NW_KEYWORD_AT))
    {
      if (!read_pair (reader, &x, &y, N_ ("expected a place, as in “at 180, -60”")))
        return FALSE;
      nw_system_builder_place_state (self->builder, state, x, y);
    }

  if (accept_attribute (reader, NW_KEYWORD_FOLDED))
    nw_system_builder_fold_state (self->builder, state);
  return TRUE;
}

/* The bend and the label's place, in either order. */
static gboolean
read_shape (NwReader *reader, NwTransition *transition)
{
  static const char *const wanted = N_ ("expected the label’s place, as in “label at 0, 15”");
  NwLabelOffset *offset = &transition->label_offset;
  gboolean is_read = TRUE;

  while (is_read)
    if (!transition->is_bent && accept_attribute (reader, NW_KEYWORD_BEND))
      {
        transition->is_bent = TRUE;
        is_read = nw_reader_read_number (reader, &transition->bend,
                                         N_ ("expected a number, as in “bend 0.3”"));
      }
    else if (!transition->is_label_moved && accept_attribute (reader, NW_KEYWORD_LABEL))
      {
        transition->is_label_moved = TRUE;
        is_read = nw_reader_accept_keyword (reader, NW_KEYWORD_AT)
                      ? read_pair (reader, &offset->ahead, &offset->left, wanted)
                      : nw_reader_miss (reader, _ (wanted));
      }
    else
      return TRUE;

  return FALSE;
}

static gboolean
read_transition (SystemReader *self)
{
  NwReader *reader = self->reader;
  const guint start = reader->token.span.start;
  NwTransition transition = { .source = read_state (self) };

  if (transition.source == NW_NONE ||
      !nw_reader_expect (reader, NW_TOKEN_ARROW, N_ ("expected “->” after the state")))
    return FALSE;

  if (nw_keyword_is_operation (reader->token.keyword) &&
      (reader->next.starts_line || reader->next.kind == NW_TOKEN_OPEN_PARENTHESIS))
    return nw_reader_reject (reader, _ ("expected the target state before the operation"));

  transition.target = read_state (self);
  if (transition.target == NW_NONE || !nw_read_event (reader, &transition.event, FALSE))
    return FALSE;

  transition.origin = nw_reader_span_from (reader, start);
  if (!read_shape (reader, &transition))
    return FALSE;

  nw_system_builder_add_transition (self->builder, &transition);
  return TRUE;
}

static gboolean
reject_statement (NwReader *reader)
{
  const NwToken *token = &reader->token;
  NwSuggestion suggestion = { token->name };

  if (!token->starts_line)
    {
      if (nw_keyword_is_operation (token->keyword) ||
          (token->kind == NW_TOKEN_SEMICOLON && nw_keyword_is_operation (reader->next.keyword)))
        return nw_reader_reject (
            reader, _ ("a transition has one operation; put a state between two operations"));
      if (token->kind == NW_TOKEN_SEMICOLON || token->kind == NW_TOKEN_COMMA)
        return nw_reader_reject (
            reader, _ ("nothing separates the lines of a system, and decimals follow a point"));
    }

  if (token->kind == NW_TOKEN_NAME)
    {
      nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_INITIAL, NW_KEYWORD_STATE);
      if (!token->starts_line)
        nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_AT, NW_KEYWORD_BEND);
      if (suggestion.best != NULL && suggestion.best != token->name)
        return nw_reader_suggest (reader, &suggestion);
    }

  if (nw_token_is_name (token) && token->starts_line)
    {
      nw_reader_advance (reader);
      return nw_reader_miss (reader,
                             _ ("expected “->” after the state; a name with spaces or signs "
                                "in it needs double quotes"));
    }

  return nw_reader_reject (reader, _ ("expected “initial”, “final”, “state”, a transition or “}”"));
}

static gboolean
read_statement (SystemReader *self, NwStatementKind *kind)
{
  NwReader *reader = self->reader;

  *kind = NW_STATEMENT_TRANSITION;
  if (reader->next.kind == NW_TOKEN_ARROW)
    return read_transition (self);

  *kind = NW_STATEMENT_INITIAL;
  if (nw_reader_accept_keyword (reader, NW_KEYWORD_INITIAL))
    return read_initial (self);

  *kind = NW_STATEMENT_FINAL;
  if (nw_reader_accept_keyword (reader, NW_KEYWORD_FINAL))
    return read_finals (self);

  *kind = NW_STATEMENT_STATE;
  if (nw_reader_accept_keyword (reader, NW_KEYWORD_STATE))
    return read_place (self);

  return reject_statement (reader);
}

static gboolean
is_at_system_end (const NwReader *reader)
{
  return reader->token.kind == NW_TOKEN_CLOSE_BRACE || nw_reader_is_at_declaration (reader);
}

static void
read_statements (SystemReader *self, NwEntry *entry)
{
  NwReader *reader = self->reader;

  while (!is_at_system_end (reader))
    {
      const guint start = reader->token.span.start;
      NwStatement statement = { .first_mention = entry->mentions->len };

      if (read_statement (self, &statement.kind))
        {
          statement.span = nw_reader_span_from (reader, start);
          statement.n_mentions = entry->mentions->len - statement.first_mention;
          g_array_append_val (entry->statements, statement);
          continue;
        }

      while (!is_at_system_end (reader) &&
             (!reader->token.starts_line || reader->token.span.start == start))
        nw_reader_advance (reader);
    }
}

gboolean
nw_read_system (NwReader *self, NwEntry *entry)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (GHashTable) described = g_hash_table_new (g_str_hash, g_str_equal);
  SystemReader system_reader = { self, builder, described };
  NwDeclaration *declaration = &entry->declaration;

  if (!nw_reader_expect (self, NW_TOKEN_OPEN_BRACE, N_ ("expected “{” after the system’s name")))
    return FALSE;

  declaration->body_span.start = self->consumed;
  read_statements (&system_reader, entry);
  declaration->body_span.end = self->token.span.start;

  if (!nw_reader_expect (self, NW_TOKEN_CLOSE_BRACE, N_ ("expected “}” to end the system")))
    return FALSE;

  declaration->system = nw_system_builder_build (builder);
  return TRUE;
}
