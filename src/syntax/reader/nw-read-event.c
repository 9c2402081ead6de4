/* Events, and words of them. */

#include <glib/gi18n.h>

#include "syntax/reader/nw-reader.h"

static gboolean
starts_action (const NwToken *token)
{
  return nw_keyword_is_operation (token->keyword) || token->keyword == NW_KEYWORD_TOP;
}

static gboolean
is_at_label (const NwReader *self)
{
  return self->next.kind == NW_TOKEN_COLON && nw_token_is_name (&self->token);
}

const char *
nw_read_symbol (NwReader *self)
{
  if (nw_reader_accept_keyword (self, NW_KEYWORD_BOT))
    return NW_BOTTOM;

  return nw_reader_read_name (self, N_ ("expected a stack symbol"));
}

/* Reads "(symbol)" after `top` or `push1`. */
static const char *
read_argument (NwReader *self, NwKeyword keyword)
{
  const char *symbol;

  if (!nw_reader_accept (self, NW_TOKEN_OPEN_PARENTHESIS))
    {
      nw_reader_miss (self, keyword == NW_KEYWORD_TOP
                                ? _ ("“top” needs a symbol in parentheses, as in top(a)")
                                : _ ("“push1” needs a symbol in parentheses, as in push1(a)"));
      return NULL;
    }

  if (keyword == NW_KEYWORD_PUSH1 && self->token.keyword == NW_KEYWORD_BOT)
    {
      nw_reader_reject (self, _ ("“bot” stands for the empty stack, so it cannot be pushed"));
      return NULL;
    }

  symbol = nw_read_symbol (self);
  if (symbol == NULL ||
      !nw_reader_expect (self, NW_TOKEN_CLOSE_PARENTHESIS, N_ ("expected “)” after the symbol")))
    return NULL;

  return symbol;
}

static gboolean
reject_operation (NwReader *self, const NwEvent *event)
{
  const char *name = self->token.name;
  NwSuggestion suggestion = { name };

  /* A name before an arrow starts the next transition. */
  if (!nw_token_is_name (&self->token) || self->next.kind == NW_TOKEN_ARROW ||
      nw_reader_is_at_declaration (self))
    return nw_reader_miss (
        self, _ ("expected an operation: nop, push1(s), pop1, push2, pop2 or collapse"));

  if (is_at_label (self))
    return nw_reader_reject (self,
                             _ ("an event has one label, which comes first: a: top(s); pop1"));
  if (g_ascii_strcasecmp (name, "push") == 0 || g_ascii_strcasecmp (name, "pop") == 0)
    return nw_reader_reject (
        self, _ ("the operation needs its order: write push1(s) or push2, pop1 or pop2"));

  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_NOP,
                                event->guard == NULL ? NW_KEYWORD_TOP : NW_KEYWORD_COLLAPSE);
  if (suggestion.best != NULL && self->token.kind == NW_TOKEN_NAME)
    return nw_reader_suggest (self, &suggestion);

  if (event->label == NULL && event->guard == NULL)
    return nw_reader_fail (
        self, self->token.span,
        _ ("“%s” is not an operation; a label needs a colon and an operation, as in “%s: nop”"),
        name, name);

  return nw_reader_fail (
      self, self->token.span,
      _ ("“%s” is not an operation; expected nop, push1(s), pop1, push2, pop2 or collapse"), name);
}

static gboolean
read_operation (NwReader *self, NwEvent *event)
{
  if (!nw_keyword_is_operation (self->token.keyword))
    return reject_operation (self, event);

  event->operation = (NwOperation) (self->token.keyword - NW_KEYWORD_NOP);
  nw_reader_advance (self);

  if (event->operation == NW_OP_PUSH1)
    {
      event->symbol = read_argument (self, NW_KEYWORD_PUSH1);
      return event->symbol != NULL;
    }

  if (self->token.kind == NW_TOKEN_OPEN_PARENTHESIS)
    return nw_reader_fail (self, self->token.span,
                           _ ("“%s” takes no symbol; to test the top symbol, write “top(s); %s”"),
                           nw_operation_get_keyword (event->operation),
                           nw_operation_get_keyword (event->operation));

  return TRUE;
}

/* A guard without its semicolon is a guarded nop, but is more often a slip. */
static gboolean
end_lone_guard (NwReader *self, gboolean in_word)
{
  const NwSpan place = { self->consumed, self->consumed };
  const gboolean before_operation = nw_keyword_is_operation (self->token.keyword);

  if (in_word && before_operation && !self->token.starts_line)
    nw_reader_warn (self, place,
                    _ ("without “;” the guard and the operation after it are two events"));
  else if (!in_word && (before_operation || self->token.kind == NW_TOKEN_COMMA ||
                        self->token.kind == NW_TOKEN_COLON))
    return nw_reader_fail (self, place, _ ("expected “;” between the guard and the operation"));

  return TRUE;
}

gboolean
nw_read_event (NwReader *self, NwEvent *event, gboolean in_word)
{
  *event = (NwEvent){ .operation = NW_OP_NOP };

  if (is_at_label (self))
    {
      event->label = nw_reader_read_name (self, N_ ("expected a label"));
      nw_reader_advance (self);
    }

  if (nw_reader_accept_keyword (self, NW_KEYWORD_TOP))
    {
      event->guard = read_argument (self, NW_KEYWORD_TOP);
      if (event->guard == NULL)
        return FALSE;
      if (!nw_reader_accept (self, NW_TOKEN_SEMICOLON))
        return end_lone_guard (self, in_word);
    }

  return read_operation (self, event);
}

static gboolean
is_at_word_end (const NwReader *self)
{
  return self->token.kind == NW_TOKEN_END ||
         (nw_reader_is_at_keyword (self) && !is_at_label (self));
}

static void
skip_to_event (NwReader *self, guint failed_start)
{
  if (self->token.span.start == failed_start)
    nw_reader_advance (self);

  while (!is_at_word_end (self) && !starts_action (&self->token) && !is_at_label (self))
    nw_reader_advance (self);
}

static void
append_event (NwReader *self, NwHistory *history, const NwEvent *event, NwSpan span, GArray *spans)
{
  const guint position = nw_history_get_length (history);
  const NwRefusal refusal = nw_history_append (history, event);

  if (refusal != NW_REFUSAL_NONE)
    {
      g_autofree char *reason =
          nw_refusal_describe (refusal, event, nw_history_get_top (history, position));

      nw_reader_fail (self, span, _ ("the word is invalid at position %u: %s"), position, reason);
    }
  else if (spans != NULL)
    g_array_append_val (spans, span);
}

NwWord *
nw_read_word (NwReader *self, GArray *spans)
{
  NwHistory *history = nw_history_new ();
  const guint earlier_errors = self->n_errors;

  while (!is_at_word_end (self))
    {
      const guint start = self->token.span.start;
      NwEvent event;

      if (self->token.kind == NW_TOKEN_COMMA || self->token.kind == NW_TOKEN_SEMICOLON)
        {
          nw_reader_reject (self, _ ("the events of a word are separated by spaces alone"));
          nw_reader_advance (self);
        }
      else if (!nw_read_event (self, &event, TRUE))
        skip_to_event (self, start);
      else if (self->n_errors == earlier_errors)
        append_event (self, history, &event, nw_reader_span_from (self, start), spans);
    }

  return nw_word_new_take_history (history);
}
