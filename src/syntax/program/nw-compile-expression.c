/* Expressions and calls.
 *
 * A call becomes an instruction of its own, so whatever is evaluated before it must be "frozen":
 * copied to a temporary, where the call cannot change it. */

#include <glib/gi18n.h>
#include <math.h>

#include "syntax/program/nw-compiler.h"

static const NwExpression *compile (NwCompiler *self, const NwSyntax *node);

static const NwExpression *
reject (NwCompiler *self, const NwSyntax *node, const char *message)
{
  nw_reader_fail (self->reader, node->span, "%s", message);
  return NULL;
}

static const NwExpression *
save (NwCompiler *self, const NwExpression *value, NwType type)
{
  const NwExpression *temporary = nw_compiler_borrow (self, type);

  nw_compiler_emit (self,
                    (NwInstruction){ NW_INSTRUCTION_SET, .target = temporary, .value = value });
  return temporary;
}

static const NwExpression *
freeze (NwCompiler *self, const NwExpression *value)
{
  NwExpression model;

  if (value == NULL || value->kind == NW_EXPRESSION_CONSTANT ||
      (value->kind == NW_EXPRESSION_VARIABLE && value->name == NULL))
    return value;
  if (value->type.bits > 0)
    return save (self, value, value->type);

  /* No slot could hold the exact value, so the operands are kept. It must still fail now. */
  model = *value;
  model.left = freeze (self, value->left);
  model.right = freeze (self, value->right);
  value = nw_compiler_make (self, model);
  if (value->can_fail)
    save (self, value, NW_TYPE_BOOL);

  return value;
}

static gboolean
check_fit (NwCompiler *self, const NwSyntax *node, NwType given, NwType wanted)
{
  if (given.length == wanted.length)
    return TRUE;

  if (wanted.length == 0)
    return nw_reader_fail (
        self->reader, node->span,
        _ ("this is an array, but a single value is needed; pick an element with “[…]”"));
  if (given.length == 0)
    return nw_reader_fail (self->reader, node->span,
                           _ ("this is a single value, but an array of length %u is needed"),
                           wanted.length);

  return nw_reader_fail (self->reader, node->span,
                         _ ("this array has length %u, but one of length %u is needed"),
                         given.length, wanted.length);
}

const NwExpression *
nw_compile_value (NwCompiler *self, const NwSyntax *node, NwType type)
{
  const NwExpression *value = compile (self, node);

  if (node->kind == NW_SYNTAX_NUMBER && type.scalar != NW_SCALAR_BOOL &&
      nw_type_wrap (type, node->value) != node->value)
    {
      g_autofree char *wrapped =
          g_strdup_printf ("%" G_GINT64_FORMAT, nw_type_wrap (type, node->value));

      nw_reader_warn (self->reader, node->span,
                      _ ("this number does not fit the type, and becomes %s"), wrapped);
    }

  return value != NULL && check_fit (self, node, value->type, type) ? value : NULL;
}

static const NwExpression *
compile_scalar (NwCompiler *self, const NwSyntax *node)
{
  return nw_compile_value (self, node, NW_TYPE_BOOL);
}

static const NwExpression *
compile_name (NwCompiler *self, const NwSyntax *node)
{
  const NwVariable *variable = nw_compiler_look_up (self, node, NULL);

  if (variable != NULL && variable->signature == NULL)
    return nw_compiler_refer (self, variable);

  if (variable != NULL || g_hash_table_contains (self->by_name, node->name))
    nw_reader_fail (self->reader, node->span,
                    _ ("“%s” is a procedure, not a variable; a call needs “(…)”"), node->name);
  else
    nw_compiler_reject_unknown (self, node);

  return NULL;
}

static const NwExpression *
compile_element (NwCompiler *self, const NwSyntax *node, gboolean is_frozen)
{
  const NwSyntax *name = nw_syntax_get (node, 0);
  const NwExpression *array = compile_name (self, name);
  const NwExpression *index = compile_scalar (self, nw_syntax_get (node, 1));

  if (array != NULL && array->type.length == 0)
    nw_reader_fail (self->reader, name->span, _ ("“%s” is not an array"), name->name);
  if (array == NULL || array->type.length == 0 || index == NULL)
    return NULL;

  if (index->kind == NW_EXPRESSION_CONSTANT && index->value >= array->type.length)
    nw_reader_warn (self->reader, nw_syntax_get (node, 1)->span,
                    _ ("this always fails: the last index of “%s” is %u"), name->name,
                    array->type.length - 1);

  return nw_compiler_make (self, (NwExpression){ NW_EXPRESSION_ELEMENT, array,
                                                 is_frozen ? freeze (self, index) : index });
}

const NwExpression *
nw_compile_place (NwCompiler *self, const NwSyntax *node, gboolean is_frozen)
{
  const gboolean is_element =
      node->kind == NW_SYNTAX_OPERATOR && node->operation == NW_EXPRESSION_ELEMENT;
  const NwSyntax *name = is_element ? nw_syntax_get (node, 0) : node;
  const NwProcedure *owner = NULL;

  if (name->kind != NW_SYNTAX_NAME)
    return reject (self, node,
                   _ ("an “inout” parameter takes a variable or an element, to which its value is "
                      "copied back"));

  if (nw_compiler_look_up (self, name, &owner) != NULL && owner != self->procedure &&
      owner != self->program->globals)
    nw_reader_fail (self->reader, name->span,
                    _ ("a “fun” may read “%s” but not assign it, which would make checking "
                       "undecidable; make it a global, or return the new value"),
                    name->name);

  return is_element ? compile_element (self, node, is_frozen) : compile_name (self, node);
}

/* `&` or `|` with a call on its right, which the left may skip. */
static const NwExpression *
compile_short_circuit (NwCompiler *self, const NwSyntax *node)
{
  const NwExpression *result =
      save (self, compile_scalar (self, nw_syntax_get (node, 0)), NW_TYPE_BOOL);
  const NwExpression *goes_on =
      node->operation == NW_EXPRESSION_AND
          ? result
          : nw_compiler_make (self, (NwExpression){ NW_EXPRESSION_NOT, result });
  const guint branch =
      nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_BRANCH, .value = goes_on });
  const NwExpression *right = compile_scalar (self, nw_syntax_get (node, 1));

  nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_SET, .target = result, .value = right });
  nw_compiler_land (self, branch);

  return result;
}

gboolean
nw_reader_check_magnitude (NwReader *reader, const NwExpression *expression, NwSpan span)
{
  return expression->magnitude <= ldexp (1, NW_INTEGER_BITS) ||
         nw_reader_fail (reader, span,
                         _ ("this value could need more than the limit of %d bits; cast a part of "
                            "it, as in “u32(x * y)”"),
                         NW_INTEGER_BITS);
}

static const NwExpression *
compile_operator (NwCompiler *self, const NwSyntax *node)
{
  const NwSyntax *right = nw_syntax_count (node) > 1 ? nw_syntax_get (node, 1) : NULL;
  const gboolean calls_later = right != NULL && right->has_call;
  NwExpression model = { node->operation };
  const NwExpression *result;

  if (node->operation == NW_EXPRESSION_ELEMENT)
    return compile_element (self, node, FALSE);
  if (calls_later && (node->operation == NW_EXPRESSION_AND || node->operation == NW_EXPRESSION_OR))
    return compile_short_circuit (self, node);

  model.left = compile_scalar (self, nw_syntax_get (node, 0));
  if (calls_later)
    model.left = freeze (self, model.left);
  if ((right != NULL && (model.right = compile_scalar (self, right)) == NULL) || model.left == NULL)
    return NULL;

  result = nw_compiler_make (self, model);
  return nw_reader_check_magnitude (self->reader, result, node->span) ? result : NULL;
}

static const NwExpression *
compile (NwCompiler *self, const NwSyntax *node)
{
  switch (node->kind)
    {
    case NW_SYNTAX_NUMBER:
      return nw_compiler_make (self,
                               (NwExpression){ NW_EXPRESSION_CONSTANT, .value = node->value });
    case NW_SYNTAX_NAME:
      return compile_name (self, node);
    case NW_SYNTAX_OPERATOR:
      return compile_operator (self, node);
    case NW_SYNTAX_CALL:
      return nw_compile_call (self, node, TRUE);
    case NW_SYNTAX_ANY:
      return reject (self, node,
                     _ ("“*” must be a whole condition, or all that is assigned, as in “x = *”"));
    default:
      return reject (self, node, _ ("a “fun” can only be the argument for a “proc” parameter"));
    }
}

/* The `proc` that @node names, or NULL. */
static NwProcedure *
find_procedure (NwCompiler *self, const NwSyntax *node)
{
  NwProcedure *procedure = g_hash_table_lookup (self->by_name, node->name);

  if (procedure != NULL && procedure->outer == NULL)
    return procedure;

  if (procedure != NULL)
    nw_reader_fail (self->reader, node->name_span,
                    _ ("“%s” is a “fun”, whose name is only for formulas; declare it with “proc” "
                       "to use it here"),
                    node->name);
  else if (nw_compiler_look_up (self, node, NULL) != NULL)
    nw_reader_fail (self->reader, node->name_span, _ ("“%s” is a variable, not a procedure"),
                    node->name);
  else
    nw_compiler_reject_unknown (self, node);

  return NULL;
}

static NwArgument
compile_callback (NwCompiler *self, const NwSyntax *node, const NwSyntax *type)
{
  const char *wanted = nw_compiler_get_signature (self, type, nw_syntax_count (type));
  const NwVariable *variable =
      node->kind == NW_SYNTAX_NAME ? nw_compiler_look_up (self, node, NULL) : NULL;
  const char *given = variable != NULL ? variable->signature : NULL;
  NwProcedure *procedure = NULL;

  if (node->kind == NW_SYNTAX_PROCEDURE)
    procedure = nw_compiler_declare_procedure (self, node);
  else if (node->kind != NW_SYNTAX_NAME)
    nw_reader_fail (self->reader, node->span,
                    _ ("expected a callback of type “%s”: the name of a procedure, or a “fun”"),
                    wanted);
  else if (given == NULL)
    procedure = find_procedure (self, node);

  if (procedure != NULL)
    given = procedure->signature = nw_compiler_get_signature (
        self, nw_compiler_get_unit (self, procedure)->syntax, procedure->n_parameters);

  if (procedure != NULL && procedure->outer == NULL && procedure->n_callbacks > 0)
    nw_reader_fail (self->reader, node->name_span,
                    _ ("a callback cannot take a callback: its parameters are plain data, which is "
                       "what order 2 means"));
  else if (given != NULL && given != wanted)
    nw_reader_fail (self->reader, node->name_span,
                    _ ("this callback has the type “%s”, but “%s” is needed"), given, wanted);

  return (NwArgument){ .procedure = procedure,
                       .callback = variable != NULL ? variable->callback : 0 };
}

/* An `inout` argument is read with the others, from left to right, and written after the call. */
static NwArgument
compile_argument (NwCompiler *self, const NwSyntax *node, const NwSyntax *parameter,
                  gboolean calls_later)
{
  NwArgument argument = { NULL };

  if (parameter->signature != NULL)
    return compile_callback (self, node, parameter->signature);

  if (!parameter->is_inout)
    argument.value = nw_compile_value (self, node, parameter->type);
  else if ((argument.place = nw_compile_place (self, node, TRUE)) != NULL &&
           check_fit (self, node, argument.place->type, parameter->type))
    argument.value = argument.place;

  if (calls_later && argument.value != NULL)
    argument.value = save (self, argument.value, parameter->type);

  return argument;
}

static const NwExpression *
compile_cast (NwCompiler *self, const NwSyntax *node, NwType type, gboolean is_used)
{
  const NwExpression *operand;

  if (nw_syntax_count (node) != 1 || !is_used)
    return reject (self, node, _ ("a cast takes one value and gives one, as in “x = u3(y + 1)”"));

  operand = compile_scalar (self, nw_syntax_get (node, 0));
  return operand != NULL
             ? nw_compiler_make (self, (NwExpression){ NW_EXPRESSION_CAST, operand, .type = type })
             : NULL;
}

/* @heading is a PROCEDURE, whose first @call.n_arguments children are its parameters. */
static const NwExpression *
emit_call (NwCompiler *self, const NwSyntax *node, const NwSyntax *heading, NwInstruction call,
           gboolean is_used)
{
  const NwSpan statement = self->span;
  NwArgument *arguments;
  guint last_call = 0;
  guint index;

  if (nw_syntax_count (node) != call.n_arguments)
    {
      nw_reader_fail (self->reader, node->span,
                      ngettext ("“%s” takes %u argument, not %u", "“%s” takes %u arguments, not %u",
                                call.n_arguments),
                      node->name, call.n_arguments, nw_syntax_count (node));
      return NULL;
    }

  for (guint i = 0; i < call.n_arguments; i++)
    if (nw_syntax_get (node, i)->has_call && nw_syntax_get (node, i)->kind != NW_SYNTAX_PROCEDURE)
      last_call = i;
  call.arguments = arguments = g_new (NwArgument, call.n_arguments);
  for (guint i = 0; i < call.n_arguments; i++)
    arguments[i] =
        compile_argument (self, nw_syntax_get (node, i), nw_syntax_get (heading, i), i < last_call);

  if (is_used && heading->type.bits == 0)
    nw_reader_fail (self->reader, node->span, _ ("“%s” returns no value"), node->name);
  else if (is_used)
    call.target = nw_compiler_borrow (self, heading->type);
  call.n_above = self->unit->n_above + self->n_tries;

  self->span = node->span;
  index = nw_compiler_emit (self, call);
  nw_compiler_raise (self);
  nw_compiler_land (self, index);
  self->span = statement;

  return call.target;
}

const NwExpression *
nw_compile_call (NwCompiler *self, const NwSyntax *node, gboolean is_used)
{
  const NwVariable *variable = nw_compiler_look_up (self, node, NULL);
  NwInstruction call = { NW_INSTRUCTION_CALL };
  const NwSyntax *heading;
  NwType type;

  if (variable != NULL && variable->signature != NULL)
    {
      heading = g_hash_table_lookup (self->signatures, variable->signature);
      call.callback = variable->callback;
      call.signature = variable->signature;
      call.n_arguments = nw_syntax_count (heading);
    }
  else if (!g_hash_table_contains (self->by_name, node->name) && nw_type_parse (node->name, &type))
    return compile_cast (self, node, type, is_used);
  else if ((call.callee = find_procedure (self, node)) != NULL)
    {
      heading = nw_compiler_get_unit (self, call.callee)->syntax;
      call.n_arguments = call.callee->n_parameters;
    }
  else
    return NULL;

  return emit_call (self, node, heading, call, is_used);
}
