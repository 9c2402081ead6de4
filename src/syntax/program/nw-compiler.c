/* Names, slots and instructions. */

#include "syntax/program/nw-compiler.h"

#include <glib/gi18n.h>

guint
nw_compiler_emit (NwCompiler *self, NwInstruction instruction)
{
  GArray *instructions = self->program->instructions;

  if (instructions->len == NW_PROGRAM_MAX_INSTRUCTIONS && !self->is_too_large)
    {
      self->is_too_large = TRUE;
      nw_reader_fail (self->reader, self->span,
                      _ ("the program is larger than the limit of %d instructions"),
                      NW_PROGRAM_MAX_INSTRUCTIONS);
    }

  instruction.procedure = self->procedure;
  instruction.span = nw_compiler_to_source (self, self->span);
  g_array_append_val (instructions, instruction);

  return instructions->len - 1;
}

void
nw_compiler_land (NwCompiler *self, guint index)
{
  GArray *instructions = self->program->instructions;

  g_array_index (instructions, NwInstruction, index).jump = instructions->len;
}

void
nw_compiler_raise (NwCompiler *self)
{
  const guint index = nw_compiler_emit (
      self, (NwInstruction){ self->n_tries > 0 ? NW_INSTRUCTION_JUMP : NW_INSTRUCTION_UNWIND });

  if (self->n_tries > 0)
    g_array_append_val (self->raisers, index);
}

const NwExpression *
nw_compiler_make (NwCompiler *self, NwExpression model)
{
  NwExpression *expression = nw_expression_new (&model);

  g_ptr_array_add (self->program->expressions, expression);
  return expression;
}

const NwExpression *
nw_compiler_refer (NwCompiler *self, const NwVariable *variable)
{
  return nw_compiler_make (self, (NwExpression){ NW_EXPRESSION_VARIABLE, .slot = variable->slot,
                                                 .name = variable->name, .type = variable->type });
}

static guint
add_slots (NwCompiler *self, NwProcedure *procedure, NwType type, NwSpan span)
{
  const guint first = nw_procedure_count_slots (procedure);
  const guint end = first + nw_type_count_slots (type);
  const NwType scalar = { type.scalar, type.bits };

  if (end > NW_PROGRAM_MAX_SLOTS)
    {
      if (!self->is_too_large)
        nw_reader_fail (
            self->reader, span,
            _ ("the variables and array elements in sight here are more than the limit of %d"),
            NW_PROGRAM_MAX_SLOTS);
      self->is_too_large = TRUE;
      return 0;
    }

  for (guint slot = first; slot < end; slot++)
    g_array_append_val (procedure->slots, scalar);
  self->program->max_slots = MAX (self->program->max_slots, end);

  return first;
}

const NwExpression *
nw_compiler_borrow (NwCompiler *self, NwType type)
{
  GPtrArray *temporaries = self->temporaries;
  guint found = self->n_busy;
  gpointer temporary;

  while (found < temporaries->len &&
         memcmp (&((const NwExpression *) temporaries->pdata[found])->type, &type, sizeof type) !=
             0)
    found++;
  if (found == temporaries->len)
    g_ptr_array_add (temporaries, (gpointer) nw_compiler_refer (
                                      self, &(NwVariable){ .type = type,
                                                           .slot = add_slots (self, self->procedure,
                                                                              type, self->span) }));

  temporary = temporaries->pdata[found];
  temporaries->pdata[found] = temporaries->pdata[self->n_busy];
  temporaries->pdata[self->n_busy++] = temporary;

  return temporary;
}

const char *
nw_compiler_get_signature (NwCompiler *self, const NwSyntax *node, guint n_parameters)
{
  g_autoptr (GString) text = g_string_new ("proc(");
  const char *signature;

  for (guint i = 0; i < n_parameters; i++)
    {
      const NwSyntax *parameter = nw_syntax_get (node, i);

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", parameter->is_inout ? "inout " : "");
      if (parameter->signature != NULL)
        g_string_append (text, "proc");
      else
        nw_type_print (text, parameter->type);
    }
  g_string_append_c (text, ')');
  if (node->type.bits > 0)
    nw_type_print (g_string_append (text, ": "), node->type);

  signature = g_intern_string (text->str);
  if (n_parameters == nw_syntax_count (node))
    g_hash_table_insert (self->signatures, (gpointer) signature, (gpointer) node);

  return signature;
}

const NwUnit *
nw_compiler_get_unit (const NwCompiler *self, const NwProcedure *procedure)
{
  return procedure == self->program->globals ? &self->globals
                                             : g_ptr_array_index (self->units, procedure->index);
}

static NwVariable
declare_in (NwCompiler *self, NwProcedure *procedure, const NwSyntax *node, guint visible_from)
{
  NwVariable variable = { node->name, node->type, .visible_from = visible_from - self->base,
                          .is_inout = node->is_inout };

  if (node->signature != NULL)
    {
      variable.signature =
          nw_compiler_get_signature (self, node->signature, nw_syntax_count (node->signature));
      variable.callback = procedure->n_callbacks++;
    }
  else
    variable.slot = add_slots (self, procedure, node->type, node->name_span);

  g_array_append_val (procedure->variables, variable);
  if (!g_hash_table_insert (nw_compiler_get_unit (self, procedure)->variables,
                            (gpointer) node->name, GUINT_TO_POINTER (procedure->variables->len)))
    nw_reader_fail (
        self->reader, node->name_span,
        procedure == self->program->globals
            ? _ ("“%s” is already declared; choose another name")
            : _ ("“%s” is already declared, and a local is visible to the end of its procedure"),
        node->name);

  return variable;
}

NwVariable
nw_compiler_declare (NwCompiler *self, const NwSyntax *node, guint visible_from)
{
  return declare_in (self, self->procedure, node, visible_from);
}

static gboolean
is_broken (const NwSyntax *node)
{
  for (guint i = 0; i < nw_syntax_count (node); i++)
    if (nw_syntax_get (node, i)->kind <= NW_SYNTAX_EMIT &&
        nw_syntax_get (node, i)->kind != NW_SYNTAX_PROCEDURE && is_broken (nw_syntax_get (node, i)))
      return TRUE;

  return node->kind == NW_SYNTAX_BROKEN;
}

NwProcedure *
nw_compiler_declare_procedure (NwCompiler *self, const NwSyntax *node)
{
  const gboolean is_fun = self->procedure != self->program->globals;
  NwProcedure *procedure = nw_program_add_procedure (self->program);
  NwUnit *unit = g_new (NwUnit, 1);

  /* A `fun` runs above its own `call`, on top of the stack that its maker had. */
  *unit = (NwUnit){ node, g_hash_table_new (NULL, NULL),
                    is_fun ? self->unit->n_above + self->n_tries + 1 : 0,
                    self->unit->is_broken || is_broken (node) };
  g_ptr_array_add (self->units, unit);

  procedure->name = node->name;
  procedure->heading =
      nw_compiler_to_source (self, (NwSpan){ node->span.start, node->name_span.end });
  procedure->outer = is_fun ? self->procedure : NULL;
  procedure->n_inherited = nw_procedure_count_slots (self->procedure);
  procedure->n_parameters = nw_syntax_count (node) - 1;
  for (guint i = 0; i < procedure->n_parameters; i++)
    declare_in (self, procedure, nw_syntax_get (node, i), node->span.start);
  if (node->type.bits > 0)
    procedure->result = (NwVariable){ g_intern_static_string ("result"), node->type,
                                      add_slots (self, procedure, node->type, node->name_span) };

  if (node->name != NULL && g_hash_table_contains (self->by_name, node->name))
    nw_reader_fail (self->reader, node->name_span,
                    _ ("“%s” is already declared; choose another name"), node->name);
  else if (node->name != NULL)
    g_hash_table_insert (self->by_name, (gpointer) node->name, procedure);

  return procedure;
}

/* The scope around @procedure, or NULL around the globals. */
static const NwProcedure *
get_outer (const NwCompiler *self, const NwProcedure *procedure)
{
  if (procedure == self->program->globals)
    return NULL;

  return procedure->outer != NULL ? procedure->outer : self->program->globals;
}

const NwVariable *
nw_compiler_look_up (const NwCompiler *self, const NwSyntax *node, const NwProcedure **owner)
{
  for (const NwProcedure *scope = self->procedure; scope != NULL; scope = get_outer (self, scope))
    {
      const guint number = GPOINTER_TO_UINT (
          g_hash_table_lookup (nw_compiler_get_unit (self, scope)->variables, node->name));

      if (number > 0 && nw_procedure_get_variable (scope, number - 1)->visible_from + self->base <=
                            node->span.start)
        {
          if (owner != NULL)
            *owner = scope;
          return nw_procedure_get_variable (scope, number - 1);
        }
    }

  return NULL;
}

void
nw_compiler_reject_unknown (NwCompiler *self, const NwSyntax *node)
{
  NwSuggestion suggestion = { node->name };

  /* Its declaration may be what could not be read. */
  if (self->unit->is_broken || !nw_reader_admit (self->reader, &(NwToken){ NW_TOKEN_END }))
    return;

  for (const NwProcedure *scope = self->procedure; scope != NULL; scope = get_outer (self, scope))
    for (guint i = 0; i < scope->variables->len; i++)
      if (nw_procedure_get_variable (scope, i)->name != node->name)
        nw_suggestion_offer (&suggestion, nw_procedure_get_variable (scope, i)->name);
  nw_suggestion_offer_procedures (&suggestion, self->program);
  nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_TRUE, NW_KEYWORD_FALSE);

  if (suggestion.best != NULL)
    nw_reader_fail (self->reader, node->name_span, _ ("“%s” is not known here; did you mean “%s”?"),
                    node->name, suggestion.best);
  else if (node->kind == NW_SYNTAX_CALL)
    nw_reader_fail (self->reader, node->name_span, _ ("there is no procedure “%s”"), node->name);
  else
    nw_reader_fail (self->reader, node->name_span,
                    _ ("there is no variable “%s” here; declare it first with “var”"), node->name);
}
