/* The atoms `@f` and `{e}`. A formula belongs to no program, so their names are looked up only at a
 * check. */

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/program/nw-compiler.h"
#include "syntax/program/nw-read-program.h"

gboolean
nw_reader_is_at_fact (const NwReader *self)
{
  return self->token.kind == NW_TOKEN_OPEN_BRACE ||
         (self->token.kind == NW_TOKEN_STRAY_CHARACTER &&
          nw_plain_character_at (self->text + self->token.span.start) == '@');
}

static NwExpression *
convert (NwReader *reader, const NwSyntax *node)
{
  g_autoptr (NwExpression) left = NULL;
  g_autoptr (NwExpression) right = NULL;
  g_autoptr (NwExpression) result = NULL;
  NwExpression model = { node->operation };

  if (node->kind == NW_SYNTAX_NUMBER)
    model = (NwExpression){ NW_EXPRESSION_CONSTANT, .value = node->value };
  else if (node->kind == NW_SYNTAX_NAME)
    model = (NwExpression){ NW_EXPRESSION_NAME, .name = node->name, .owner = node->owner };
  else if (node->kind == NW_SYNTAX_CALL && nw_syntax_count (node) == 1 &&
           nw_type_parse (node->name, &model.type))
    model.kind = NW_EXPRESSION_CAST;
  else if (node->kind != NW_SYNTAX_OPERATOR)
    {
      nw_reader_fail (reader, node->span,
                      _ ("a formula only looks at values, so it has no call and no “*”"));
      return NULL;
    }

  if ((nw_syntax_count (node) > 0 &&
       (model.left = left = convert (reader, nw_syntax_get (node, 0))) == NULL) ||
      (nw_syntax_count (node) > 1 &&
       (model.right = right = convert (reader, nw_syntax_get (node, 1))) == NULL))
    return NULL;

  result = nw_expression_new (&model);
  return nw_reader_check_magnitude (reader, result, node->span) ? g_steal_pointer (&result) : NULL;
}

static NwExpression *
parse_fact (NwParser *parser)
{
  const NwSyntax *node;
  const char *owner;

  if (nw_parser_accept (parser, "{"))
    {
      node = nw_parse_expression (parser);
      return node != NULL && nw_parser_expect (parser, "}", N_ ("expected an operator or “}”"))
                 ? convert (parser->reader, node)
                 : NULL;
    }

  nw_parser_advance (parser);
  owner = parser->token.name;
  if (!nw_parser_is_at_name (parser))
    {
      nw_parser_miss (parser, N_ ("expected the name of a procedure after “@”"));
      return NULL;
    }

  nw_parser_advance (parser);
  return nw_expression_new (&(NwExpression){ NW_EXPRESSION_INSIDE, .owner = owner });
}

/* The text from the reader's token to @end, on one line and without comments. */
static const char *
spell (NwReader *reader, guint end)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_auto (NwParser) parser = { NULL };

  for (nw_parser_init (&parser, reader); parser.consumed < end && parser.token.kind != NW_TOKEN_END;
       nw_parser_advance (&parser))
    {
      const NwSpan span = parser.token.span;

      if (text->len > 1 && span.start > parser.consumed && span.end < end)
        g_string_append_c (text, ' ');
      g_string_append_len (text, reader->text + span.start, span.end - span.start);
    }

  return g_intern_string (text->str);
}

NwFormula *
nw_read_fact (NwReader *self)
{
  const guint before = self->consumed;
  g_autoptr (NwExpression) expression = NULL;
  NwParser parser;

  nw_parser_init (&parser, self);
  parser.in_formula = TRUE;
  expression = parse_fact (&parser);
  nw_parser_clear (&parser);
  if (expression == NULL)
    return NULL;

  nw_reader_move_to (self, before);
  return nw_formula_new (
      &(NwFormula){ NW_FORMULA_FACT, spell (self, parser.consumed), .expression = expression });
}

typedef struct
{
  NwReader *reader;
  const NwProgram *program;
  NwSpan span;
  const char *atom;
} Survey;

static gboolean
reject_name (const Survey *self, const NwSuggestion *suggestion, const char *fault)
{
  if (suggestion->best != NULL)
    /* Translators: an atom of a formula, a whole clause that says what is wrong with it, and a
     * name. */
    return nw_reader_fail (self->reader, self->span, _ ("in “%s”, %s; did you mean “%s”?"),
                           self->atom, fault, suggestion->best);

  /* Translators: an atom of a formula, and a whole clause that says what is wrong with it. */
  return nw_reader_fail (self->reader, self->span, _ ("in “%s”, %s"), self->atom, fault);
}

static const NwProcedure *
find_owner (const Survey *self, const char *name)
{
  const NwProcedure *owner = nw_program_find_procedure (self->program, name);
  NwSuggestion suggestion = { name };
  g_autofree char *fault = NULL;

  if (owner != NULL)
    return owner;

  nw_suggestion_offer_procedures (&suggestion, self->program);
  fault = g_strdup_printf (_ ("the program has no procedure “%s”"), name);
  reject_name (self, &suggestion, fault);
  return NULL;
}

static gboolean
reject_variable (const Survey *self, const NwProcedure *owner, const char *name)
{
  const gboolean is_global = owner == self->program->globals;
  g_autofree char *fault =
      is_global ? g_strdup_printf (_ ("the program has no global “%s”"), name)
                : g_strdup_printf (_ ("“%s” has no variable “%s”"), owner->name, name);
  g_autofree char *qualified = NULL;
  NwSuggestion suggestion = { name };

  for (guint i = 0; i < owner->variables->len; i++)
    if (nw_procedure_get_variable (owner, i)->signature == NULL)
      nw_suggestion_offer (&suggestion, nw_procedure_get_variable (owner, i)->name);

  for (guint i = 0; is_global && qualified == NULL && i < self->program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (self->program->procedures, i);

      if (procedure->name != NULL && nw_procedure_find_variable (procedure, name) != NULL)
        suggestion.best = qualified = g_strconcat (procedure->name, ".", name, NULL);
    }

  return reject_name (self, &suggestion, fault);
}

static gboolean
check_expression (const Survey *self, const NwExpression *expression, gboolean as_array)
{
  const NwProcedure *owner = self->program->globals;
  const NwVariable *variable;
  g_autofree char *fault = NULL;

  if (expression == NULL)
    return TRUE;
  if (expression->owner != NULL && (owner = find_owner (self, expression->owner)) == NULL)
    return FALSE;
  if (expression->kind != NW_EXPRESSION_NAME)
    return check_expression (self, expression->left, expression->kind == NW_EXPRESSION_ELEMENT) &&
           check_expression (self, expression->right, FALSE);

  variable = owner->result.name == expression->name
                 ? &owner->result
                 : nw_procedure_find_variable (owner, expression->name);
  if (variable == NULL || variable->signature != NULL)
    return reject_variable (self, owner, expression->name);
  if ((variable->type.length > 0) == as_array)
    return TRUE;

  fault = g_strdup_printf (
      as_array ? _ ("“%s” is not an array") : _ ("the array “%s” needs an index"), variable->name);
  return reject_name (self, &(NwSuggestion){ NULL }, fault);
}

gboolean
nw_reader_check_facts (NwReader *self, const NwFormula *formula, const NwProgram *program,
                       NwSpan span)
{
  g_autoptr (GPtrArray) facts = g_ptr_array_new ();
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  gboolean is_right = TRUE;

  nw_formula_collect_facts (formula, facts);
  for (guint i = 0; i < facts->len; i++)
    {
      const NwFormula *fact = g_ptr_array_index (facts, i);

      if (program == NULL)
        return nw_reader_fail (self, span, _ ("“%s” speaks of a program, but this check has none"),
                               fact->name);
      is_right &=
          check_expression (&(Survey){ self, program, span, fact->name }, fact->expression, FALSE);
    }

  if (program != NULL)
    nw_formula_collect_names (formula, NW_FORMULA_TOP, symbols);
  g_ptr_array_remove (symbols, (gpointer) NW_BOTTOM);
  if (symbols->len > 0)
    return nw_reader_fail (self, span,
                           _ ("a program’s stack symbols have no names, so “%s” is never on top; "
                              "use “@” and a procedure’s name"),
                           (const char *) g_ptr_array_index (symbols, 0));

  return is_right;
}
