/* The grammar of expressions. */

#include <glib/gi18n.h>

#include "syntax/program/nw-syntax-tree.h"

typedef struct
{
  const char *sign;
  NwExpressionKind operation;
  guint tightness;
} Operator;

#define TIGHT_AS_COMPARISON 3

static const Operator operators[] = {
  { "|", NW_EXPRESSION_OR, 1 },
  { "&", NW_EXPRESSION_AND, 2 },
  { "==", NW_EXPRESSION_EQUAL, 3 },
  { "=", NW_EXPRESSION_EQUAL, 3 },
  { "!=", NW_EXPRESSION_NOT_EQUAL, 3 },
  { "<", NW_EXPRESSION_LESS, 3 },
  { "<=", NW_EXPRESSION_LESS_EQUAL, 3 },
  { ">", NW_EXPRESSION_GREATER, 3 },
  { ">=", NW_EXPRESSION_GREATER_EQUAL, 3 },
  { "+", NW_EXPRESSION_ADD, 4 },
  { "-", NW_EXPRESSION_SUBTRACT, 4 },
  { "*", NW_EXPRESSION_MULTIPLY, 5 },
  { "/", NW_EXPRESSION_DIVIDE, 5 },
  { "%", NW_EXPRESSION_REMAINDER, 5 },
};

static NwSyntax *
parse_number (NwParser *self)
{
  NwSyntax *node = nw_parser_open (self, NW_SYNTAX_NUMBER);
  const gboolean is_hexadecimal = g_str_has_prefix (self->token.name, "0x");
  g_autoptr (GError) error = NULL;

  if (!g_ascii_string_to_signed (self->token.name + (is_hexadecimal ? 2 : 0),
                                 is_hexadecimal ? 16 : 10, 0, G_MAXINT64, &node->value, &error))
    nw_reader_fail (self->reader, node->span,
                    error->code == G_NUMBER_PARSER_ERROR_OUT_OF_BOUNDS
                        ? _ ("this number does not fit in 63 bits")
                        : _ ("this is not a number, and a name cannot start with a digit"));

  nw_parser_advance (self);
  return node;
}

static NwSyntax *
parse_arguments (NwParser *self, NwSyntax *call)
{
  call->kind = NW_SYNTAX_CALL;
  call->has_call = TRUE;
  if (nw_parser_accept (self, ")"))
    return nw_parser_close (self, call);

  do
    {
      if (nw_parser_is_at (self, "inout"))
        {
          nw_parser_miss (self, N_ ("“inout” is written at the parameter, not at the argument"));
          nw_parser_advance (self);
        }
      if (nw_parser_advise_on_block (self) || !nw_syntax_add (call, nw_parse_expression (self)))
        return NULL;
    }
  while (nw_parser_accept (self, ","));

  return nw_parser_expect (self, ")", N_ ("expected “,” or “)”")) ? nw_parser_close (self, call)
                                                                  : NULL;
}

NwSyntax *
nw_parse_designator (NwParser *self)
{
  NwSyntax *name = nw_parser_open (self, NW_SYNTAX_NAME);
  NwSyntax *element;

  if (!nw_parser_read_name (self, name, N_ ("expected a name")))
    return NULL;

  if (self->in_formula && nw_parser_accept (self, "."))
    {
      name->owner = name->name;
      if (!nw_parser_read_name (self, name, N_ ("expected the name of a variable")))
        return NULL;
    }
  else if (nw_parser_accept (self, "("))
    return parse_arguments (self, name);

  nw_parser_close (self, name);
  if (!nw_parser_accept (self, "["))
    return name;

  element = nw_parser_open (self, NW_SYNTAX_OPERATOR);
  element->operation = NW_EXPRESSION_ELEMENT;
  nw_syntax_add (element, name);

  return nw_syntax_add (element, nw_parse_expression (self)) &&
                 nw_parser_expect (self, "]", N_ ("expected “]” after the index"))
             ? nw_parser_close (self, element)
             : NULL;
}

gboolean
nw_parser_is_at_expression (const NwParser *self)
{
  static const char *const openers[] = { "(", "!", "-", "*", "true", "false", "fun", NULL };

  return nw_parser_is_at_name (self) || nw_parser_is_at_number (self) ||
         g_strv_contains (openers, self->word);
}

static NwSyntax *
parse_parenthesis (NwParser *self)
{
  NwSyntax *node = NULL;

  if (nw_parser_is_at (self, ")") && !self->in_formula)
    nw_parser_miss (self, NW_ADVICE_ON_CALLBACKS);
  else
    node = nw_parse_expression (self);

  return node != NULL && nw_parser_expect (self, ")", N_ ("expected an operator or “)”")) ? node
                                                                                          : NULL;
}

static NwSyntax *
parse_operand (NwParser *self)
{
  const gboolean is_true = nw_parser_is_at (self, "true");
  const gboolean is_not = nw_parser_is_at (self, "!");
  NwSyntax *node;

  if (nw_parser_is_at_number (self))
    return parse_number (self);
  if (nw_parser_is_at_name (self))
    return nw_parse_designator (self);
  if (nw_parser_is_at (self, "fun"))
    return nw_parse_fun (self);

  if (nw_parser_accept (self, "("))
    return parse_parenthesis (self);

  node = nw_parser_open (self, NW_SYNTAX_ANY);
  if (nw_parser_accept (self, "*"))
    return node;

  if (nw_parser_accept (self, "true") || nw_parser_accept (self, "false"))
    {
      node->kind = NW_SYNTAX_NUMBER;
      node->type = NW_TYPE_BOOL;
      node->value = is_true;
      return node;
    }

  if (!nw_parser_accept (self, "!") &&
      !nw_parser_expect (self, "-",
                         nw_parser_is_at (self, "[")
                             ? N_ ("an array has no literal; assign its elements one by one")
                             : N_ ("expected an expression")))
    return NULL;

  node->kind = NW_SYNTAX_OPERATOR;
  node->operation = is_not ? NW_EXPRESSION_NOT : NW_EXPRESSION_NEGATE;
  return nw_syntax_add (node, nw_parser_descend (self, parse_operand))
             ? nw_parser_close (self, node)
             : NULL;
}

static const Operator *
find_operator (const NwParser *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (operators); i++)
    if (nw_parser_is_at (self, operators[i].sign))
      return &operators[i];

  return NULL;
}

static gboolean
is_numeral (const NwSyntax *node)
{
  return node->kind == NW_SYNTAX_NUMBER && node->type.bits == 0;
}

/* What is legal, but means something else in C or Python. @before is the operator that has just
 * made the left operand, or NULL. */
static void
warn_of_false_friend (NwParser *self, const NwSyntax *node, const Operator *found,
                      const Operator *before)
{
  const NwSpan sign = node->name_span;

  if (found->tightness < TIGHT_AS_COMPARISON && sign.end - sign.start == 1 &&
      (is_numeral (nw_syntax_get (node, 0)) || is_numeral (nw_syntax_get (node, 1))))
    nw_reader_warn (self->reader, sign,
                    _ ("“&” and “|” give true or false, not bits; test a bit as in “x / 4 %% 2”"));
  if (found->tightness == TIGHT_AS_COMPARISON && before != NULL &&
      before->tightness == TIGHT_AS_COMPARISON)
    nw_reader_warn (self->reader, sign,
                    _ ("this compares the 0 or 1 of the comparison before it; for a range, write "
                       "“0 < x && x < 3”"));
}

/* Operands joined by operators that are tighter than @looser, from left to right. */
static NwSyntax *
parse_operations (NwParser *self, guint looser)
{
  NwSyntax *left = parse_operand (self);

  for (const Operator *before = NULL, *found;
       left != NULL && (found = find_operator (self)) != NULL && found->tightness > looser;
       before = found)
    {
      NwSyntax *node = nw_parser_open (self, NW_SYNTAX_OPERATOR);

      if (nw_parser_is_at (self, "="))
        nw_reader_fail (self->reader, self->token.span, _ ("“=” assigns; to compare, write “==”"));
      nw_parser_advance (self);
      node->operation = found->operation;
      nw_syntax_add (node, left);
      if (!nw_syntax_add (node, parse_operations (self, found->tightness)))
        return NULL;

      warn_of_false_friend (self, node, found, before);
      left = nw_parser_close (self, node);
    }

  return left;
}

static NwSyntax *
parse_whole (NwParser *self)
{
  return parse_operations (self, 0);
}

NwSyntax *
nw_parse_expression (NwParser *self)
{
  return nw_parser_descend (self, parse_whole);
}
