/* What to write in the place of the words and signs of C, Python and JavaScript. None of them is
 * reserved, so they are looked up only where reading fails. */

#include <glib/gi18n.h>

#include "syntax/program/nw-syntax-tree.h"

static const struct
{
  const char *words[12];
  const char *advice;
} habits[] = {
  { { "for", "do" }, N_ ("the only loop is “while”, as in “while i < 3 { i = i + 1 }”") },
  { { "break", "continue", "goto" },
    N_ ("there are no jumps; leave a loop by its condition, or by “return”") },
  { { "elif", "switch" }, N_ ("a choice is written “if e { } else if e { } else { }”") },
  { { "raise", "except", "finally" }, NW_ADVICE_ON_EXCEPTIONS },
  { { "function", "lambda", "=>" }, NW_ADVICE_ON_CALLBACKS },
  { { "->" }, N_ ("the type of a result follows a colon, as in “proc f(): u3”") },
  { { "and", "or", "not", "===", "!==", "<>", "<<", ">>", "**", "^", "?" },
    /* xgettext:no-c-format */
    N_ ("there is no such operator; there are ! * / % + - == != < <= > >= && ||") },
};

static const char *
find_advice (const char *word)
{
  for (guint i = 0; word != NULL && i < G_N_ELEMENTS (habits); i++)
    if (g_strv_contains (habits[i].words, word))
      return habits[i].advice;

  return NULL;
}

static const char *
get_spelling (const NwParser *self)
{
  return self->token.kind == NW_TOKEN_NAME ? self->token.name : self->word;
}

gboolean
nw_parser_advise (NwParser *self)
{
  const char *advice =
      find_advice (self->previous.kind == NW_TOKEN_NAME ? self->previous.name : NULL);
  const NwSpan span = advice != NULL ? self->previous.span : self->token.span;

  if (self->in_formula && (nw_parser_is_at (self, "->") || nw_parser_is_at (self, "=>")))
    advice = N_ ("an implication stands outside the braces, as in “{a} => {x > 0}”");
  else if (advice == NULL)
    advice = find_advice (get_spelling (self));

  if (advice != NULL)
    nw_reader_fail (self->reader, span, "%s", _ (advice));
  return advice != NULL;
}

gboolean
nw_parser_advise_on_block (NwParser *self)
{
  NwParser ahead = *self;
  guint depth = 0;

  if (find_advice (get_spelling (self)) == NULL)
    return FALSE;

  do
    {
      nw_parser_advance (&ahead);
      depth += (guint) nw_parser_is_at (&ahead, "(") -
               (guint) (depth > 0 && nw_parser_is_at (&ahead, ")"));
    }
  while (depth > 0 && ahead.token.kind != NW_TOKEN_END);

  return nw_parser_accept (&ahead, ")") && nw_parser_is_at (&ahead, "{") && nw_parser_advise (self);
}
