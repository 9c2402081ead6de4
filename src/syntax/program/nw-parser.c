/* The tokens of a program, which are a document's but for the signs, and the nodes of its tree. */

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/program/nw-syntax-tree.h"

const char *const NW_PROGRAM_KEYWORDS[] = {
  "var",   "proc",  "fun",    "inout",  "if",   "else", "while", "return", "try",
  "catch", "throw", "assume", "assert", "emit", "true", "false", NULL,
};

/* How a sign may be typed, and what it is. One comes before those that are a prefix of it. Those
 * that the grammar lacks are read in order to give advice. */
static const char *const signs[][2] = {
  { "(", "(" },   { ")", ")" },   { "{", "{" },     { "}", "}" },   { "===", "===" },
  { "==", "==" }, { "=>", "=>" }, { "=", "=" },     { ",", "," },   { ":", ":" },
  { ";", ";" },   { "[", "[" },   { "]", "]" },     { "**", "**" }, { "*", "*" },
  { "+", "+" },   { "->", "->" }, { "-", "-" },     { "/", "/" },   { "%", "%" },
  { "<=", "<=" }, { "<<", "<<" }, { "<>", "<>" },   { "<", "<" },   { ">=", ">=" },
  { ">>", ">>" }, { ">", ">" },   { "!==", "!==" }, { "!=", "!=" }, { "!", "!" },
  { "&&", "&" },  { "&", "&" },   { "||", "|" },    { "|", "|" },   { ".", "." },
  { "@", "@" },   { "^", "^" },   { "?", "?" },     { "≤", "<=" },  { "≥", ">=" },
  { "≠", "!=" },  { "¬", "!" },   { "∧", "&" },     { "∨", "|" },
};

static void
scan_sign (NwParser *self)
{
  const char *text = self->reader->text;
  const char *start = text + self->token.span.start;

  self->token.kind = NW_TOKEN_STRAY_CHARACTER;
  self->token.span.end = (guint) (g_utf8_next_char (start) - text);
  if (start[0] == '/' && (start[1] == '/' || start[1] == '*'))
    return;

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    {
      const char *end = nw_match_sign (start, signs[i][0]);

      if (end != NULL)
        {
          self->token.kind = NW_TOKEN_GLYPH;
          self->token.span.end = (guint) (end - text);
          self->word = signs[i][1];
          return;
        }
    }
}

static void
scan (NwParser *self)
{
  NwToken *token = &self->token;

  self->word = "";
  *token = nw_token_scan (self->reader->text, self->consumed);
  if (!nw_reader_admit (self->reader, token))
    *token = (NwToken){ .kind = NW_TOKEN_END, .span = { self->consumed, self->consumed } };

  if (token->kind == NW_TOKEN_NAME)
    {
      if (token->keyword != NW_KEYWORD_NONE)
        token->name = g_intern_static_string (token->name);
      if (g_strv_contains (NW_PROGRAM_KEYWORDS, token->name))
        self->word = token->name;
    }
  else if (token->kind != NW_TOKEN_END && token->kind != NW_TOKEN_QUOTED &&
           token->kind != NW_TOKEN_UNCLOSED_QUOTE && token->kind != NW_TOKEN_EMPTY_QUOTES)
    scan_sign (self);
}

static void
free_node (gpointer data)
{
  NwSyntax *self = data;

  g_clear_pointer (&self->children, g_ptr_array_unref);
  g_free (self);
}

void
nw_parser_init (NwParser *self, NwReader *reader)
{
  *self = (NwParser){ reader, g_ptr_array_new_with_free_func (free_node),
                      .consumed = reader->consumed };
  scan (self);
}

void
nw_parser_clear (NwParser *self)
{
  nw_reader_move_to (self->reader, self->consumed);
  g_ptr_array_unref (self->nodes);
}

void
nw_parser_advance (NwParser *self)
{
  if (self->token.kind == NW_TOKEN_END)
    return;

  self->previous = self->token;
  self->consumed = self->token.span.end;
  scan (self);
}

gboolean
nw_parser_is_at (const NwParser *self, const char *word)
{
  return g_str_equal (self->word, word);
}

gboolean
nw_parser_is_at_number (const NwParser *self)
{
  return self->token.kind == NW_TOKEN_NAME && g_ascii_isdigit (*self->token.name);
}

gboolean
nw_parser_is_at_name (const NwParser *self)
{
  return nw_token_is_name (&self->token) && *self->word == '\0' && !nw_parser_is_at_number (self);
}

gboolean
nw_parser_accept (NwParser *self, const char *word)
{
  if (!nw_parser_is_at (self, word))
    return FALSE;

  nw_parser_advance (self);
  return TRUE;
}

gboolean
nw_parser_miss (NwParser *self, const char *message)
{
  NwReader *reader = self->reader;

  if (reader->has_given_up || nw_parser_advise (self))
    return FALSE;

  reader->token = self->token;
  reader->consumed = self->consumed;
  return nw_reader_miss (reader, _ (message));
}

gboolean
nw_parser_expect (NwParser *self, const char *word, const char *message)
{
  return nw_parser_accept (self, word) || nw_parser_miss (self, message);
}

gboolean
nw_parser_read_name (NwParser *self, NwSyntax *node, const char *message)
{
  if (self->token.kind == NW_TOKEN_NAME && *self->word != '\0' && !self->token.starts_line)
    return nw_reader_fail (self->reader, self->token.span,
                           _ ("“%s” is a keyword in programs; choose another name"), self->word);
  if (!nw_parser_is_at_name (self))
    return nw_parser_miss (self, message);

  node->name = self->token.name;
  node->name_span = self->token.span;
  nw_parser_advance (self);
  return TRUE;
}

NwSyntax *
nw_parser_open (NwParser *self, NwSyntaxKind kind)
{
  NwSyntax *node = g_new (NwSyntax, 1);

  *node = (NwSyntax){ kind, self->token.span, self->token.span };
  g_ptr_array_add (self->nodes, node);

  return node;
}

gboolean
nw_syntax_add (NwSyntax *self, const NwSyntax *child)
{
  if (child == NULL)
    return FALSE;

  if (self->children == NULL)
    self->children = g_ptr_array_sized_new (2);
  g_ptr_array_add (self->children, (gpointer) child);
  self->span.start = MIN (self->span.start, child->span.start);
  self->depth = MAX (self->depth, child->depth + 1);
  self->has_call |= child->has_call && child->kind != NW_SYNTAX_PROCEDURE;

  return TRUE;
}

static NwSyntax *
fail_too_deep (NwParser *self)
{
  nw_reader_fail (self->reader, self->token.span,
                  _ ("the code is nested deeper than the limit of %d levels"),
                  NW_PROGRAM_MAX_DEPTH);

  /* Every level around this one would fail likewise. */
  nw_reader_give_up (self->reader);
  scan (self);
  return NULL;
}

NwSyntax *
nw_parser_close (NwParser *self, NwSyntax *node)
{
  node->span.end = MAX (node->span.start, self->consumed);

  return node->depth <= NW_PROGRAM_MAX_DEPTH ? node : fail_too_deep (self);
}

NwSyntax *
nw_parser_descend (NwParser *self, NwParseFunc parse)
{
  NwSyntax *node;

  if (self->nesting == NW_PROGRAM_MAX_DEPTH)
    return fail_too_deep (self);

  self->nesting++;
  node = parse (self);
  self->nesting--;

  return node;
}
