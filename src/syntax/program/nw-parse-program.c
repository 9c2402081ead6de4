/* The grammar of declarations and statements. After a fault, reading goes on at the next line that
 * is in the same block. */

#include <glib/gi18n.h>

#include "syntax/program/nw-syntax-tree.h"

static NwSyntax *parse_block (NwParser *self);
static NwSyntax *parse_signature (NwParser *self);

static gboolean
add_block (NwParser *self, NwSyntax *node)
{
  return nw_syntax_add (node, nw_parser_descend (self, parse_block));
}

static gboolean
add_expression (NwParser *self, NwSyntax *node)
{
  return nw_syntax_add (node, nw_parse_expression (self));
}

static gboolean
parse_length (NwParser *self, NwType *type)
{
  const NwSyntax *length = nw_parse_expression (self);

  if (length == NULL)
    return FALSE;
  if (length->kind != NW_SYNTAX_NUMBER || length->value < 1 || length->value > NW_PROGRAM_MAX_SLOTS)
    return nw_reader_fail (self->reader, length->span,
                           _ ("expected a whole number from %u to the limit of %u"), 1,
                           NW_PROGRAM_MAX_SLOTS);

  type->length = (guint) length->value;
  return nw_parser_expect (self, "]", N_ ("expected “]” after the length"));
}

static gboolean
parse_data_type (NwParser *self, NwType *type)
{
  if (nw_parser_is_at (self, "proc"))
    return nw_parser_miss (
        self,
        N_ ("a callback cannot be stored or returned; only a parameter can have a “proc” type"));
  if (self->token.kind != NW_TOKEN_NAME || !nw_type_parse (self->token.name, type))
    return nw_parser_miss (
        self,
        N_ ("expected a type: “bool”, “u1” to “u32”, “i1” to “i32”, or an array such as “u3[4]”"));

  nw_parser_advance (self);
  return !nw_parser_accept (self, "[") || parse_length (self, type);
}

typedef enum
{
  HEADING_PROC,
  HEADING_FUN,
  HEADING_TYPE, /* whose parameters have no names */
} Heading;

static NwSyntax *
parse_parameter (NwParser *self, Heading heading)
{
  NwSyntax *node = nw_parser_open (self, NW_SYNTAX_PARAMETER);

  node->is_inout = nw_parser_accept (self, "inout");
  if (heading != HEADING_TYPE &&
      (!nw_parser_read_name (self, node, N_ ("expected a parameter, as in “x: u3”")) ||
       !nw_parser_expect (self, ":", N_ ("expected “:” and a type, as in “x: u3”"))))
    return NULL;

  if (nw_parser_is_at (self, "proc")
          ? (node->signature = nw_parser_descend (self, parse_signature)) == NULL
          : !parse_data_type (self, &node->type))
    return NULL;

  nw_parser_close (self, node);
  if (heading != HEADING_PROC && node->signature != NULL)
    nw_reader_fail (self->reader, node->span,
                    _ ("a callback cannot take a callback: its parameters are plain data, which is "
                       "what order 2 means"));
  else if (node->is_inout && (heading != HEADING_PROC || node->signature != NULL))
    nw_reader_fail (self->reader, node->span,
                    _ ("a callback cannot be “inout”, nor have such a parameter"));

  return node;
}

/* The parameters and the result. */
static gboolean
parse_heading (NwParser *self, NwSyntax *node, Heading heading)
{
  if (!nw_parser_expect (self, "(", N_ ("expected “(” and the parameters, if there are any")))
    return FALSE;

  if (!nw_parser_is_at (self, ")"))
    do
      if (!nw_syntax_add (node, parse_parameter (self, heading)))
        return FALSE;
    while (nw_parser_accept (self, ","));

  return nw_parser_expect (self, ")", N_ ("expected “,” or “)”")) &&
         (!nw_parser_accept (self, ":") || parse_data_type (self, &node->type));
}

static NwSyntax *
parse_signature (NwParser *self)
{
  NwSyntax *node = nw_parser_open (self, NW_SYNTAX_PROCEDURE);

  nw_parser_advance (self);
  return parse_heading (self, node, HEADING_TYPE) ? nw_parser_close (self, node) : NULL;
}

static NwSyntax *
parse_procedure (NwParser *self, Heading heading)
{
  NwSyntax *node = nw_parser_open (self, NW_SYNTAX_PROCEDURE);
  const gboolean outer_has_result = self->has_result;
  gboolean is_whole;

  nw_parser_advance (self);
  if (((heading == HEADING_PROC || nw_parser_is_at_name (self)) &&
       !nw_parser_read_name (self, node, N_ ("expected a name for the procedure"))) ||
      !parse_heading (self, node, heading))
    return NULL;

  self->has_result = node->type.bits > 0;
  is_whole = add_block (self, node);
  self->has_result = outer_has_result;

  return is_whole ? nw_parser_close (self, node) : NULL;
}

NwSyntax *
nw_parse_fun (NwParser *self)
{
  return parse_procedure (self, HEADING_FUN);
}

/* Adds to @parent a VARIABLE for each name. */
static gboolean
parse_variables (NwParser *self, NwSyntax *parent)
{
  g_autoptr (GPtrArray) variables = g_ptr_array_new ();
  const guint start = self->token.span.start;
  const NwSyntax *value = NULL;
  NwType type;

  do
    {
      nw_parser_advance (self);
      g_ptr_array_add (variables, nw_parser_open (self, NW_SYNTAX_VARIABLE));
      if (!nw_parser_read_name (self, g_ptr_array_index (variables, variables->len - 1),
                                N_ ("expected the name of a variable")))
        return FALSE;
    }
  while (nw_parser_is_at (self, ","));

  if (!nw_parser_expect (self, ":", N_ ("expected “:” and a type, as in “x: u3”")) ||
      !parse_data_type (self, &type) ||
      (nw_parser_accept (self, "=") && (value = nw_parse_expression (self)) == NULL))
    return FALSE;

  for (guint i = 0; i < variables->len; i++)
    {
      NwSyntax *node = g_ptr_array_index (variables, i);

      node->span.start = start;
      node->type = type;
      nw_syntax_add (node, value);
      if (!nw_syntax_add (parent, nw_parser_close (self, node)))
        return FALSE;
    }

  return TRUE;
}

static gboolean
parse_guarded_block (NwParser *self, NwSyntax *node)
{
  return add_expression (self, node) && add_block (self, node);
}

static gboolean
parse_if (NwParser *self, NwSyntax *node)
{
  do
    {
      if (!parse_guarded_block (self, node))
        return FALSE;
      if (!nw_parser_accept (self, "else"))
        return TRUE;
    }
  while (nw_parser_accept (self, "if"));

  return add_block (self, node);
}

static gboolean
parse_try (NwParser *self, NwSyntax *node)
{
  if (!add_block (self, node))
    return FALSE;

  node->name_span = self->token.span;
  if (!nw_parser_expect (self, "catch", N_ ("expected “catch” after the block of a “try”")))
    return FALSE;

  return nw_parser_is_at (self, "(") || nw_parser_is_at_name (self)
             ? nw_parser_miss (self, NW_ADVICE_ON_EXCEPTIONS)
             : add_block (self, node);
}

/* A name on the same line may also start the next statement. */
static gboolean
parse_throw (NwParser *self, NwSyntax *node)
{
  NwParser ahead = *self;

  nw_parser_advance (&ahead);
  return self->token.starts_line || !nw_parser_is_at_expression (self) ||
         (nw_parser_is_at_name (self) &&
          g_strv_contains ((const char *[]){ "=", "[", "(", NULL }, ahead.word)) ||
         nw_parser_miss (self, NW_ADVICE_ON_EXCEPTIONS);
}

static gboolean
parse_return (NwParser *self, NwSyntax *node)
{
  if (!nw_parser_is_at_expression (self) || (!self->has_result && self->token.starts_line))
    return TRUE;

  return add_expression (self, node);
}

static gboolean
parse_emit (NwParser *self, NwSyntax *node)
{
  if (!nw_token_is_name (&self->token))
    return nw_parser_miss (self, N_ ("expected a label, as in “emit open”"));

  node->name = self->token.name;
  node->name_span = self->token.span;
  nw_parser_advance (self);
  return TRUE;
}

static NwSyntax *
reject_after_name (NwParser *self, const NwSyntax *place)
{
  NwSuggestion suggestion = { place->name };

  for (guint i = 0; place->name != NULL && NW_PROGRAM_KEYWORDS[i] != NULL; i++)
    nw_suggestion_offer (&suggestion, NW_PROGRAM_KEYWORDS[i]);

  if (nw_parser_advise (self))
    return NULL;

  if (nw_parser_is_at (self, "=="))
    nw_parser_miss (self, N_ ("“==” compares; to assign, write “=”"));
  else if (g_strv_contains ((const char *[]){ "+", "-", "*", "/", "%", ":", NULL }, self->word))
    nw_parser_miss (self, N_ ("an assignment is written in full, as in “x = x + 1”"));
  else if (suggestion.best != NULL)
    nw_reader_fail (self->reader, place->span, _ ("“%s” is not known here; did you mean “%s”?"),
                    place->name, suggestion.best);
  else if (place->name != NULL && nw_parser_is_at_name (self) && !self->token.starts_line)
    nw_reader_fail (self->reader, place->span, _ ("a variable is declared as in “var x: u3 = 1”"));
  else
    nw_parser_miss (self, N_ ("expected “=” for an assignment, or “(” for a call"));

  return NULL;
}

static NwSyntax *
parse_assignment_or_call (NwParser *self)
{
  NwSyntax *node = nw_parser_open (self, NW_SYNTAX_ASSIGN);
  NwSyntax *place = nw_parse_designator (self);

  if (place == NULL || place->kind == NW_SYNTAX_CALL)
    return place;
  if (!nw_parser_accept (self, "="))
    return reject_after_name (self, place);

  nw_syntax_add (node, place);
  return add_expression (self, node) ? nw_parser_close (self, node) : NULL;
}

static gboolean
parse_statement (NwParser *self, NwSyntax *block)
{
  static const struct
  {
    const char *keyword;
    NwSyntaxKind kind;
    gboolean (*parse_rest) (NwParser *self, NwSyntax *node);
  } statements[] = {
    { "if", NW_SYNTAX_IF, parse_if },
    { "while", NW_SYNTAX_WHILE, parse_guarded_block },
    { "return", NW_SYNTAX_RETURN, parse_return },
    { "try", NW_SYNTAX_TRY, parse_try },
    { "throw", NW_SYNTAX_THROW, parse_throw },
    { "assume", NW_SYNTAX_ASSUME, add_expression },
    { "assert", NW_SYNTAX_ASSERT, add_expression },
    { "emit", NW_SYNTAX_EMIT, parse_emit },
  };

  if (nw_parser_is_at_name (self))
    return !nw_parser_advise_on_block (self) &&
           nw_syntax_add (block, parse_assignment_or_call (self));
  if (nw_parser_is_at (self, "var"))
    return parse_variables (self, block);

  for (guint i = 0; i < G_N_ELEMENTS (statements); i++)
    if (nw_parser_is_at (self, statements[i].keyword))
      {
        NwSyntax *node = nw_parser_open (self, statements[i].kind);

        nw_parser_advance (self);
        return statements[i].parse_rest (self, node) &&
               nw_syntax_add (block, nw_parser_close (self, node));
      }

  self->token.starts_line = FALSE;
  return nw_parser_miss (self, N_ ("expected a statement or “}”"));
}

static gboolean
parse_member (NwParser *self, NwSyntax *program)
{
  static const char *const wanted =
      N_ ("expected “}”, or a declaration such as “var x: u3” or “proc f(x: u3): bool { … }”");

  if (nw_parser_is_at (self, "var"))
    return parse_variables (self, program);
  if (nw_parser_is_at (self, "proc"))
    return nw_syntax_add (program, parse_procedure (self, HEADING_PROC));

  if (nw_parser_is_at_name (self))
    return nw_reader_fail (self->reader, self->token.span, "%s", _ (wanted));

  self->token.starts_line = FALSE;
  return nw_parser_miss (self, wanted);
}

/* Whether a “}” must be missing, since what follows cannot stand in @parent. */
static gboolean
is_past_end (NwParser *self, const NwSyntax *parent)
{
  NwDeclarationKind kind;

  if (self->token.kind == NW_TOKEN_END)
    return TRUE;
  if (!self->token.starts_line)
    return FALSE;
  if (nw_parser_is_at (self, "proc"))
    return parent->kind == NW_SYNTAX_BLOCK;
  if (!nw_kind_find (self->token.keyword, &kind))
    return FALSE;

  nw_reader_move_to (self->reader, self->consumed);
  return nw_reader_is_at_declaration (self->reader);
}

/* Reads from @start, where a faulty item began, to the first line after the fault on which the
 * braces that it opened are closed. */
static void
skip_item (NwParser *self, const NwSyntax *parent, const NwParser *start)
{
  const guint fault = MAX (self->consumed, start->token.span.end);
  guint depth = 0;

  if (self->reader->has_given_up)
    return;

  for (*self = *start; self->token.kind != NW_TOKEN_END; nw_parser_advance (self))
    {
      const gboolean is_later = self->token.span.start >= fault;

      if (depth == 0 && nw_parser_is_at (self, "}"))
        return;
      if (is_later && (is_past_end (self, parent) ||
                       (depth == 0 && self->token.starts_line && !nw_parser_is_at (self, "else") &&
                        !nw_parser_is_at (self, "catch") && !nw_parser_is_at (self, ")"))))
        return;

      if (nw_parser_is_at (self, "{"))
        depth++;
      else if (nw_parser_is_at (self, "}"))
        depth--;
    }
}

static NwSyntax *
parse_braces (NwParser *self, NwSyntaxKind kind, gboolean (*parse_item) (NwParser *, NwSyntax *))
{
  NwSyntax *node = nw_parser_open (self, kind);

  if (!nw_parser_expect (self, "{", N_ ("expected “{”; a body always has braces")))
    return NULL;

  while (!nw_parser_accept (self, "}"))
    {
      const NwParser start = *self;

      if (is_past_end (self, node))
        {
          /* Which one is missing cannot be known, so one fault stands for all that are open. */
          if (self->unclosed_at != self->consumed)
            nw_parser_miss (self, N_ ("expected “}”"));
          self->unclosed_at = self->consumed;
          nw_syntax_add (node, nw_parser_open (self, NW_SYNTAX_BROKEN));
          break;
        }

      if (!nw_parser_accept (self, ";") && !parse_item (self, node))
        {
          skip_item (self, node, &start);
          nw_syntax_add (node, nw_parser_open (self, NW_SYNTAX_BROKEN));
        }
    }

  return nw_parser_close (self, node);
}

static NwSyntax *
parse_block (NwParser *self)
{
  return parse_braces (self, NW_SYNTAX_BLOCK, parse_statement);
}

NwSyntax *
nw_parse_program_body (NwParser *self)
{
  return parse_braces (self, NW_SYNTAX_PROGRAM, parse_member);
}
