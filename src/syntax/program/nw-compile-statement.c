#include <glib/gi18n.h>

#include "syntax/program/nw-compiler.h"

static void compile_block (NwCompiler *self, const NwSyntax *block, guint leader);

static guint
emit (NwCompiler *self, NwInstructionKind kind)
{
  return nw_compiler_emit (self, (NwInstruction){ kind });
}

static guint
get_next (const NwCompiler *self)
{
  return self->program->instructions->len;
}

/* Gives the branch that is taken if the condition is false. */
static guint
compile_condition (NwCompiler *self, const NwSyntax *node)
{
  const NwExpression *value =
      node->kind != NW_SYNTAX_ANY ? nw_compile_value (self, node, NW_TYPE_BOOL) : NULL;

  return nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_BRANCH, .value = value });
}

/* NULL for `*`. A @target that is NULL had a fault. */
static const NwExpression *
compile_assigned (NwCompiler *self, const NwSyntax *node, const NwExpression *target)
{
  return node->kind != NW_SYNTAX_ANY && target != NULL ? nw_compile_value (self, node, target->type)
                                                       : NULL;
}

static void
compile_assignment (NwCompiler *self, const NwSyntax *node)
{
  const NwSyntax *right = nw_syntax_get (node, 1);
  const NwExpression *target = nw_compile_place (self, nw_syntax_get (node, 0), right->has_call);
  const NwExpression *value = compile_assigned (self, right, target);

  nw_compiler_emit (self,
                    (NwInstruction){ NW_INSTRUCTION_ASSIGN, .target = target, .value = value });
}

static void
compile_variable (NwCompiler *self, const NwSyntax *node)
{
  const NwVariable variable = nw_compiler_declare (self, node, node->span.end);
  const NwExpression *target = nw_compiler_refer (self, &variable);
  NwInstruction instruction = { NW_INSTRUCTION_SET, .target = target };

  if (nw_syntax_count (node) > 0)
    {
      instruction.kind = NW_INSTRUCTION_ASSIGN;
      instruction.value = compile_assigned (self, nw_syntax_get (node, 0), target);
    }
  nw_compiler_emit (self, instruction);
}

static void
land_all (NwCompiler *self, const GArray *jumps)
{
  for (guint i = 0; i < jumps->len; i++)
    nw_compiler_land (self, g_array_index (jumps, guint, i));
}

static void
compile_if (NwCompiler *self, const NwSyntax *node)
{
  g_autoptr (GArray) exits = g_array_new (FALSE, FALSE, sizeof (guint));
  const guint start = get_next (self);
  guint child = 0;

  for (; child + 1 < nw_syntax_count (node); child += 2)
    {
      guint branch;
      guint exit;

      self->span = nw_syntax_get (node, child)->span;
      self->n_busy = 0;
      branch = compile_condition (self, nw_syntax_get (node, child));
      compile_block (self, nw_syntax_get (node, child + 1), start);
      exit = emit (self, NW_INSTRUCTION_JUMP);
      g_array_append_val (exits, exit);
      nw_compiler_land (self, branch);
    }

  if (child < nw_syntax_count (node))
    compile_block (self, nw_syntax_get (node, child), start);
  land_all (self, exits);
}

static void
compile_while (NwCompiler *self, const NwSyntax *node)
{
  const guint start = get_next (self);
  guint branch;

  self->span = nw_syntax_get (node, 0)->span;
  branch = compile_condition (self, nw_syntax_get (node, 0));
  compile_block (self, nw_syntax_get (node, 1), start);
  nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_JUMP, .jump = start });
  nw_compiler_land (self, branch);
}

static void
compile_return (NwCompiler *self, const NwSyntax *node)
{
  const NwVariable *result = &self->procedure->result;
  const char *title = nw_procedure_get_title (self->procedure);

  if (nw_syntax_count (node) > 0 && result->name != NULL)
    {
      const NwExpression *value = nw_compile_value (self, nw_syntax_get (node, 0), result->type);

      nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_SET,
                                               .target = nw_compiler_refer (self, result),
                                               .value = value });
    }
  else if (nw_syntax_count (node) > 0)
    nw_reader_fail (self->reader, node->span,
                    _ ("“%s” returns no value; to return one, give its type after the parameters, "
                       "as in “(): u3”"),
                    title);
  else if (result->name != NULL)
    nw_reader_fail (self->reader, node->span, _ ("“%s” must return a value"), title);

  for (guint i = 0; i < self->n_tries; i++)
    emit (self, NW_INSTRUCTION_END_TRY);
  emit (self, NW_INSTRUCTION_RETURN);
}

static NwSpan
get_closing_brace (const NwSyntax *block)
{
  return (NwSpan){ block->span.end - 1, block->span.end };
}

static void
compile_try (NwCompiler *self, const NwSyntax *node)
{
  g_autoptr (GArray) raisers = g_array_new (FALSE, FALSE, sizeof (guint));
  GArray *outer_raisers = self->raisers;
  guint start;
  guint exit;

  self->span.end = nw_syntax_get (node, 0)->span.start + 1;
  start = emit (self, NW_INSTRUCTION_TRY);
  self->raisers = raisers;
  self->n_tries++;
  compile_block (self, nw_syntax_get (node, 0), start);
  self->n_tries--;
  self->raisers = outer_raisers;

  self->span = get_closing_brace (nw_syntax_get (node, 0));
  emit (self, NW_INSTRUCTION_END_TRY);
  exit = emit (self, NW_INSTRUCTION_JUMP);

  land_all (self, raisers);
  self->span = node->name_span;
  emit (self, NW_INSTRUCTION_CATCH);
  compile_block (self, nw_syntax_get (node, 1), start);
  nw_compiler_land (self, exit);
}

/* `assume` and `assert`, which differ in what happens @otherwise. */
static void
compile_claim (NwCompiler *self, const NwSyntax *node, NwInstructionKind otherwise)
{
  const guint branch = compile_condition (self, nw_syntax_get (node, 0));
  const guint exit = emit (self, NW_INSTRUCTION_JUMP);

  nw_compiler_land (self, branch);
  emit (self, otherwise);
  nw_compiler_land (self, exit);
}

static void
compile_emit (NwCompiler *self, const NwSyntax *node)
{
  if (g_strv_contains (nw_program_get_labels (), node->name))
    nw_reader_fail (self->reader, node->name_span,
                    _ ("“%s” is the label of events that every program has; emit another"),
                    node->name);

  nw_compiler_emit (self, (NwInstruction){ NW_INSTRUCTION_EMIT, .label = node->name });
}

static void
compile_statement (NwCompiler *self, const NwSyntax *node)
{
  switch (node->kind)
    {
    case NW_SYNTAX_VARIABLE:
      compile_variable (self, node);
      break;
    case NW_SYNTAX_ASSIGN:
      compile_assignment (self, node);
      break;
    case NW_SYNTAX_CALL:
      nw_compile_call (self, node, FALSE);
      break;
    case NW_SYNTAX_IF:
      compile_if (self, node);
      break;
    case NW_SYNTAX_WHILE:
      compile_while (self, node);
      break;
    case NW_SYNTAX_RETURN:
      compile_return (self, node);
      break;
    case NW_SYNTAX_TRY:
      compile_try (self, node);
      break;
    case NW_SYNTAX_THROW:
      nw_compiler_emit (
          self, (NwInstruction){ NW_INSTRUCTION_EMIT, .label = nw_program_label (NW_LABEL_THROW) });
      nw_compiler_raise (self);
      break;
    case NW_SYNTAX_ASSUME:
      compile_claim (self, node, NW_INSTRUCTION_BLOCK);
      break;
    case NW_SYNTAX_ASSERT:
      compile_claim (self, node, NW_INSTRUCTION_FAIL);
      break;
    case NW_SYNTAX_EMIT:
      compile_emit (self, node);
      break;
    default:
      g_assert_not_reached ();
    }
}

static void
compile_block (NwCompiler *self, const NwSyntax *block, guint leader)
{
  for (guint i = 0; i < nw_syntax_count (block) && !self->is_too_large; i++)
    {
      const NwSyntax *node = nw_syntax_get (block, i);
      const NwProgramStatement statement = { nw_compiler_to_source (self, node->span),
                                             get_next (self), leader };

      if (node->kind == NW_SYNTAX_BROKEN)
        continue;

      g_array_append_val (self->program->statements, statement);
      leader = statement.start;
      self->span = node->span;
      self->n_busy = 0;
      compile_statement (self, node);
    }
}

void
nw_compile_body (NwCompiler *self)
{
  NwProcedure *procedure = self->procedure;
  const NwSyntax *block = nw_syntax_get (self->unit->syntax, procedure->n_parameters);

  g_ptr_array_set_size (self->temporaries, 0);
  self->span = nw_compiler_to_document (self, procedure->heading);
  procedure->entry = emit (self, NW_INSTRUCTION_ENTER);
  compile_block (self, block, procedure->entry);

  self->span = get_closing_brace (block);
  procedure->end = emit (self, NW_INSTRUCTION_RETURN) + 1;
}
