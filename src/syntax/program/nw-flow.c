/* What can be reached, as far as the text alone tells. */

#include <glib/gi18n.h>

#include "syntax/program/nw-compiler.h"

typedef struct
{
  const NwProgram *program;
  guint8 *is_reached; /* by instruction */
  GArray *pending;
  gboolean enters_callees;
} Flow;

static void
reach (Flow *self, guint index)
{
  if (!self->is_reached[index])
    g_array_append_val (self->pending, index);
  self->is_reached[index] = TRUE;
}

static void
reach_callees (Flow *self, const NwInstruction *call)
{
  if (call->callee != NULL)
    reach (self, call->callee->entry);

  for (guint i = 0; i < call->n_arguments; i++)
    if (call->arguments[i].procedure != NULL)
      reach (self, call->arguments[i].procedure->entry);
}

static void
follow (Flow *self, guint index)
{
  const NwInstruction *instruction = nw_program_get_instruction (self->program, index);
  const NwExpression *value = instruction->value;
  const gboolean is_constant = instruction->kind == NW_INSTRUCTION_BRANCH && value != NULL &&
                               value->kind == NW_EXPRESSION_CONSTANT;

  if (nw_instruction_can_jump (instruction) && !(is_constant && value->value != 0))
    reach (self, instruction->jump);
  if (nw_instruction_can_go_on (instruction) && !(is_constant && value->value == 0))
    reach (self, index + 1);
  if (instruction->kind == NW_INSTRUCTION_CALL && self->enters_callees)
    reach_callees (self, instruction);
}

static void
explore (Flow *self, const NwProcedure *start)
{
  for (reach (self, start->entry); self->pending->len > 0;)
    {
      const guint index = g_array_index (self->pending, guint, self->pending->len - 1);

      g_array_set_size (self->pending, self->pending->len - 1);
      follow (self, index);
    }
}

void
nw_compiler_check_flow (NwCompiler *self, gboolean with_warnings)
{
  const NwProgram *program = self->program;
  g_autofree guint8 *is_reached = g_new0 (guint8, program->instructions->len + 1);
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) unreached = NULL;
  Flow flow = { program, is_reached, pending };

  for (guint i = 0; i < program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (program->procedures, i);

      explore (&flow, procedure);
      if (procedure->result.name != NULL && is_reached[procedure->end - 1] &&
          !nw_compiler_get_unit (self, procedure)->is_broken)
        with_warnings = nw_reader_fail (
            self->reader,
            nw_compiler_to_document (
                self, nw_program_get_instruction (program, procedure->end - 1)->span),
            _ ("“%s” must return a value, but can get here without a “return”"),
            nw_procedure_get_title (procedure));
    }
  if (!with_warnings)
    return;

  memset (is_reached, 0, program->instructions->len);
  flow.enters_callees = TRUE;
  explore (&flow, program->main);

  unreached = nw_program_list_unreached (program, is_reached);
  for (guint i = 0; i < unreached->len; i++)
    nw_reader_warn (self->reader,
                    nw_compiler_to_document (self, g_array_index (unreached, NwSpan, i)),
                    _ ("no run reaches this code"));
}
