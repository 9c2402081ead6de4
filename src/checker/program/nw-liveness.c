/* A backward analysis, procedure by procedure, until nothing grows. What is live when a procedure
 * is left is the union over all its callers. */

#include "checker/program/nw-liveness.h"

#include "checker/tables/nw-vector.h"
#include "core/nw-formula.h"
#include "core/program/nw-moment.h"

typedef struct
{
  NwBits *watched; /* what the atoms read */
  NwBits *at_return;
  NwBits *at_unwind;
  NwIds dependents; /* the procedures that call it or supply it */
  gboolean is_pending;
  gboolean was_visited;
} Summary;

typedef struct
{
  const NwProgram *program;
  NwArena *arena;
  NwLiveSlots *live;
  Summary *summaries;
  NwIds pending;
  GHashTable *callbacks; /* signature → GPtrArray of NwProcedure */
  guint n_globals;

  /* About the procedure being visited. */
  const NwProcedure *procedure;
  guint n_words;
} Analysis;

static void
mark_slots (NwBits *set, guint first, guint count)
{
  for (guint slot = first; slot < first + count; slot++)
    nw_bits_add (set, slot);
}

static void
mark_variable (NwBits *set, const NwVariable *variable)
{
  mark_slots (set, variable->slot, nw_type_count_slots (variable->type));
}

static gboolean
has_any (const NwBits *set, guint first, guint count)
{
  for (guint slot = first; slot < first + count; slot++)
    if (nw_bits_has (set, slot))
      return TRUE;

  return FALSE;
}

/* Word @index of the set of the slots below @end. */
static NwBits
get_prefix (guint end, guint index)
{
  if (end >= (index + 1) * NW_BITS_WIDTH)
    return ~(NwBits) 0;

  return end > index * NW_BITS_WIDTH ? ((NwBits) 1 << end % NW_BITS_WIDTH) - 1 : 0;
}

/* Adds the slots of @more from @first to before @end, and gives whether any was new. */
static gboolean
add_range (NwBits *set, const NwBits *more, guint first, guint end)
{
  NwBits added = 0;

  for (guint i = 0; i < nw_bits_count_words (end); i++)
    {
      const NwBits bits = more[i] & get_prefix (end, i) & ~get_prefix (first, i);

      added |= bits & ~set[i];
      set[i] |= bits;
    }

  return added != 0;
}

static gboolean
add_all (const Analysis *self, NwBits *set, const NwBits *more)
{
  return add_range (set, more, 0, nw_procedure_count_slots (self->procedure));
}

static void
mark_reads (NwBits *set, const NwExpression *expression)
{
  guint first;

  if (expression == NULL)
    return;

  if (expression->kind == NW_EXPRESSION_VARIABLE || expression->kind == NW_EXPRESSION_ELEMENT)
    {
      const guint count = nw_expression_get_slots (expression, &first);

      mark_slots (set, first, count);
    }
  else
    mark_reads (set, expression->left);
  mark_reads (set, expression->right);
}

/* Marks what decides whether @expression fails, which matters even if its value does not. */
static void
mark_hazards (NwBits *set, const NwExpression *expression)
{
  if (expression == NULL || !expression->can_fail)
    return;

  if (expression->kind == NW_EXPRESSION_DIVIDE || expression->kind == NW_EXPRESSION_REMAINDER ||
      expression->kind == NW_EXPRESSION_ELEMENT)
    mark_reads (set, expression->right);
  else if ((expression->kind == NW_EXPRESSION_AND || expression->kind == NW_EXPRESSION_OR) &&
           expression->right->can_fail)
    mark_reads (set, expression->left);

  mark_hazards (set, expression->left);
  mark_hazards (set, expression->right);
}

/* Takes @set back over a write to @place, and gives whether what is written is live. */
static gboolean
undo_write (NwBits *set, const NwExpression *place)
{
  guint first;
  const guint count = nw_expression_get_slots (place, &first);
  const gboolean is_live = has_any (set, first, count);

  /* An index that is not a constant may leave any element as it was. */
  if (!place->can_fail)
    for (guint slot = first; slot < first + count; slot++)
      set[slot / NW_BITS_WIDTH] &= ~((NwBits) 1 << slot % NW_BITS_WIDTH);
  mark_hazards (set, place);

  return is_live;
}

static void
schedule (Analysis *self, guint procedure)
{
  if (!self->summaries[procedure].is_pending)
    nw_vector_append (&self->pending, self->arena, procedure);
  self->summaries[procedure].is_pending = TRUE;
}

static void
depend_on (Analysis *self, const NwProcedure *other)
{
  const guint index = self->procedure->index;

  if (!self->summaries[index].was_visited)
    nw_vector_append (&self->summaries[other->index].dependents, self->arena, index);
}

/* Tells @callee what is live after the call at @index, and adds to that call's sets. */
static void
visit_callee (Analysis *self, guint index, const NwProcedure *callee)
{
  const NwInstruction *call = nw_program_get_instruction (self->program, index);
  const NwBits *at_entry = self->live[callee->entry].before;
  Summary *summary = &self->summaries[callee->index];
  NwLiveSlots *live = &self->live[index];
  NwBits after[NW_PROGRAM_MAX_SLOTS / NW_BITS_WIDTH];
  NwBits at_return[NW_PROGRAM_MAX_SLOTS / NW_BITS_WIDTH] = { 0 };

  memcpy (after, self->live[call->jump].before, self->n_words * sizeof (NwBits));
  if (call->target != NULL && undo_write (after, call->target))
    mark_variable (at_return, &callee->result);

  for (guint i = call->n_arguments; i-- > 0;)
    {
      const NwVariable *parameter = nw_procedure_get_variable (callee, i);

      if (call->arguments[i].place != NULL && undo_write (after, call->arguments[i].place))
        mark_variable (at_return, parameter);
      if (parameter->signature == NULL &&
          has_any (at_entry, parameter->slot, nw_type_count_slots (parameter->type)))
        mark_reads (live->passed, call->arguments[i].value);
    }

  add_range (live->kept, after, self->n_globals, nw_procedure_count_slots (self->procedure));
  add_range (live->passed, at_entry, 0, self->n_globals);
  add_range (at_return, after, 0, self->n_globals);

  depend_on (self, callee);
  if (add_range (summary->at_return, at_return, 0, nw_procedure_count_slots (callee)))
    schedule (self, callee->index);
  if (add_range (summary->at_unwind, self->live[index + 1].before, 0, self->n_globals))
    schedule (self, callee->index);
}

static void
visit_call (Analysis *self, guint index, NwBits *before)
{
  const NwInstruction *call = nw_program_get_instruction (self->program, index);
  const GPtrArray *callbacks = g_hash_table_lookup (self->callbacks, call->signature);
  NwLiveSlots *live = &self->live[index];

  if (call->callee != NULL)
    visit_callee (self, index, call->callee);
  for (guint i = 0; callbacks != NULL && i < callbacks->len &&
                    nw_budget_spend (nw_arena_get_budget (self->arena), 10);
       i++)
    visit_callee (self, index, g_ptr_array_index (callbacks, i));

  for (guint i = 0; i < call->n_arguments; i++)
    {
      const NwProcedure *supplied = call->arguments[i].procedure;

      mark_hazards (live->passed, call->arguments[i].value);
      if (supplied != NULL && supplied->outer != NULL)
        {
          depend_on (self, supplied);
          add_range (live->kept, self->live[supplied->entry].before, self->n_globals,
                     supplied->n_inherited);
        }
    }

  add_range (live->kept, self->live[index + 1].before, self->n_globals,
             nw_procedure_count_slots (self->procedure));
  add_range (live->passed, self->summaries[self->procedure->index].watched, 0, self->n_globals);
  add_all (self, before, live->kept);
  add_all (self, before, live->passed);
}

/* Gives whether more is live before the instruction than was known. */
static gboolean
visit_instruction (Analysis *self, guint index)
{
  const NwInstruction *instruction = nw_program_get_instruction (self->program, index);
  const Summary *summary = &self->summaries[self->procedure->index];
  NwBits before[NW_PROGRAM_MAX_SLOTS / NW_BITS_WIDTH] = { 0 };

  if (instruction->kind == NW_INSTRUCTION_CALL)
    visit_call (self, index, before);
  else if (nw_instruction_leaves (instruction))
    add_all (self, before,
             instruction->kind == NW_INSTRUCTION_RETURN ? summary->at_return : summary->at_unwind);
  else
    {
      if (nw_instruction_can_go_on (instruction))
        add_all (self, before, self->live[index + 1].before);
      if (nw_instruction_can_jump (instruction))
        add_all (self, before, self->live[instruction->jump].before);
      if (instruction->target == NULL || undo_write (before, instruction->target))
        mark_reads (before, instruction->value);
      mark_hazards (before, instruction->value);
    }

  add_all (self, before, summary->watched);
  return add_all (self, self->live[index].before, before);
}

static void
visit_procedure (Analysis *self, const NwProcedure *procedure)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  Summary *summary = &self->summaries[procedure->index];
  gboolean has_grown = TRUE;

  self->procedure = procedure;
  self->n_words = nw_bits_count_words (nw_procedure_count_slots (procedure));
  summary->is_pending = FALSE;

  for (; has_grown; summary->was_visited = TRUE)
    {
      has_grown = FALSE;
      for (guint index = procedure->end - 1;
           index > procedure->entry && nw_budget_spend (budget, 2 + self->n_words); index--)
        has_grown |= visit_instruction (self, index);
    }

  if (visit_instruction (self, procedure->entry))
    for (guint i = 0; i < summary->dependents.length; i++)
      schedule (self, summary->dependents.items[i]);
}

static void
watch (const Analysis *self, const NwProcedure *procedure, const NwExpression *expression)
{
  if (expression == NULL)
    return;

  /* `result` can mean a local at the first instruction, and the result at the last. */
  for (guint i = 0; expression->kind == NW_EXPRESSION_NAME && i < 2; i++)
    {
      const NwInstruction *where = nw_program_get_instruction (
          self->program, i == 0 ? procedure->entry : procedure->end - 1);
      const NwVariable *variable = nw_program_resolve (self->program, procedure, where, expression);

      if (variable != NULL)
        mark_variable (self->summaries[procedure->index].watched, variable);
    }

  watch (self, procedure, expression->left);
  watch (self, procedure, expression->right);
}

static NwBits *
take_set (NwBits **supply, guint n_words)
{
  *supply += n_words;
  return *supply - n_words;
}

static void
prepare (Analysis *self, const NwProcedure *procedure, const GPtrArray *facts)
{
  const guint n_words = nw_bits_count_words (nw_procedure_count_slots (procedure) + 1);
  Summary *summary = &self->summaries[procedure->index];
  gsize n_sets = 3;
  NwBits *supply;

  for (guint index = procedure->entry; index < procedure->end; index++)
    n_sets +=
        nw_program_get_instruction (self->program, index)->kind == NW_INSTRUCTION_CALL ? 3 : 1;
  supply = nw_arena_new0 (self->arena, NwBits, n_sets * n_words);
  if (supply == NULL)
    return;

  summary->watched = take_set (&supply, n_words);
  summary->at_return = take_set (&supply, n_words);
  summary->at_unwind = take_set (&supply, n_words);
  for (guint index = procedure->entry; index < procedure->end; index++)
    {
      self->live[index].before = take_set (&supply, n_words);
      if (nw_program_get_instruction (self->program, index)->kind == NW_INSTRUCTION_CALL)
        {
          self->live[index].kept = take_set (&supply, n_words);
          self->live[index].passed = take_set (&supply, n_words);
        }
    }

  for (guint i = 0; i < facts->len && nw_budget_spend (nw_arena_get_budget (self->arena), 5); i++)
    watch (self, procedure, ((const NwFormula *) g_ptr_array_index (facts, i))->expression);

  if (procedure->signature != NULL)
    {
      if (!g_hash_table_contains (self->callbacks, procedure->signature))
        g_hash_table_insert (self->callbacks, (gpointer) procedure->signature, g_ptr_array_new ());
      g_ptr_array_add (g_hash_table_lookup (self->callbacks, procedure->signature),
                       (gpointer) procedure);
    }
  schedule (self, procedure->index);
}

const NwLiveSlots *
nw_liveness_find (const NwProgram *program, const GPtrArray *facts, NwArena *arena)
{
  g_autoptr (GHashTable) callbacks =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  const NwBudget *budget = nw_arena_get_budget (arena);
  Analysis self = {
    .program = program,
    .arena = arena,
    .live = nw_arena_new0 (arena, NwLiveSlots, program->instructions->len),
    .summaries = nw_arena_new0 (arena, Summary, program->procedures->len),
    .callbacks = callbacks,
    .n_globals = program->globals->slots->len,
  };

  for (guint i = 0; i < program->procedures->len && !nw_budget_is_exhausted (budget); i++)
    prepare (&self, g_ptr_array_index (program->procedures, i), facts);

  while (self.pending.length > 0 && !nw_budget_is_exhausted (budget))
    visit_procedure (
        &self, g_ptr_array_index (program->procedures, self.pending.items[--self.pending.length]));

  return self.live;
}
