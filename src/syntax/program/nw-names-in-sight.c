#include "syntax/program/nw-names-in-sight.h"

#include "syntax/program/nw-syntax-tree.h"

typedef struct
{
  const char *text;
  guint offset;
  GArray *locals; /* of the procedure around the offset, up to there */
  GArray *others;
  NwToken before; /* the last token that ends before the offset */
} Survey;

static gboolean
is_word (const NwToken *token, const char *word)
{
  return token->kind == NW_TOKEN_NAME && g_str_equal (token->name, word);
}

static void
add (GArray *names, const char *name, NwNameKind kind)
{
  g_array_append_vals (names, &(NwNameInSight){ name, kind }, 1);
}

/* Notes what the name @token declares, if anything. */
static void
note (Survey *self, const NwToken *previous, const NwToken *token, gboolean is_local,
      gboolean is_listed)
{
  if (is_word (previous, "proc"))
    add (self->others, token->name, NW_NAME_PROCEDURE);
  else if (!is_listed && nw_token_scan (self->text, token->span.end).kind != NW_TOKEN_COLON)
    return;
  else if (!is_local)
    add (self->others, token->name, NW_NAME_VARIABLE);
  else if (token->span.end < self->offset)
    add (self->locals, token->name, NW_NAME_VARIABLE);
}

/* Reads from the opening brace @token to the program's end, and gives the last token. */
static NwToken
survey_program (Survey *self, NwToken token)
{
  gboolean is_local = FALSE;
  gboolean is_listed = FALSE; /* between `var` and its colon */

  for (guint depth = 1; depth > 0 && token.kind != NW_TOKEN_END;)
    {
      const NwToken previous = token;

      token = nw_token_scan (self->text, token.span.end);
      if (token.span.end < self->offset)
        self->before = token;
      if (token.kind == NW_TOKEN_NAME && !g_strv_contains (NW_PROGRAM_KEYWORDS, token.name))
        note (self, &previous, &token, is_local, is_listed);

      depth += (guint) (token.kind == NW_TOKEN_OPEN_BRACE) -
               (guint) (token.kind == NW_TOKEN_CLOSE_BRACE);
      is_listed = is_word (&token, "var") || (is_listed && token.kind != NW_TOKEN_COLON);
      if (depth == 1 && (is_word (&token, "var") ||
                         (is_word (&token, "proc") && previous.kind != NW_TOKEN_COLON)))
        {
          is_local = is_word (&token, "proc");
          if (token.span.end < self->offset)
            g_array_set_size (self->locals, 0);
        }
    }

  return token;
}

static GArray *
list_names (const Survey *self)
{
  static const char *const types[] = { "bool", "proc", "u2", "u4", "u8", "i4", "i8" };
  GArray *names = g_array_new (FALSE, FALSE, sizeof (NwNameInSight));

  if (self->before.kind == NW_TOKEN_COLON)
    for (guint i = 0; i < G_N_ELEMENTS (types); i++)
      add (names, types[i], NW_NAME_TYPE);
  if (self->before.kind == NW_TOKEN_COLON || is_word (&self->before, "var") ||
      is_word (&self->before, "proc") || is_word (&self->before, "fun") ||
      is_word (&self->before, "emit"))
    return names;

  g_array_append_vals (names, self->locals->data, self->locals->len);
  g_array_append_vals (names, self->others->data, self->others->len);
  for (guint i = 0; NW_PROGRAM_KEYWORDS[i] != NULL; i++)
    add (names, NW_PROGRAM_KEYWORDS[i], NW_NAME_KEYWORD);

  return names;
}

GArray *
nw_list_names_in_sight (const char *text, guint offset)
{
  for (NwToken token = nw_token_scan (text, 0);
       token.kind != NW_TOKEN_END && token.span.end < offset;
       token = nw_token_scan (text, token.span.end))
    if (token.keyword == NW_KEYWORD_PROGRAM)
      {
        const NwToken brace = nw_token_scan (text, nw_token_scan (text, token.span.end).span.end);
        g_autoptr (GArray) locals = g_array_new (FALSE, FALSE, sizeof (NwNameInSight));
        g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (NwNameInSight));
        Survey survey = { text, offset, locals, others };

        if (brace.kind != NW_TOKEN_OPEN_BRACE || brace.span.end > offset)
          continue;

        token = survey_program (&survey, brace);
        if (offset <= token.span.start)
          return list_names (&survey);
      }

  return g_array_new (FALSE, FALSE, sizeof (NwNameInSight));
}
