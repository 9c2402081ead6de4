#include "checker/program/nw-stepper.h"

static const NwControl start_mark = { NW_STAGE_START_MARK };
static const NwControl callback_mark = { NW_STAGE_CALLBACK_MARK };
static const NwControl try_mark = { NW_STAGE_TRY_MARK };

static gsize
measure (const NwControl *self, const NwProgram *program)
{
  const NwProcedure *procedure = nw_program_get_instruction (program, self->place)->procedure;

  return sizeof (NwControl) + (self->stage > NW_STAGE_FRAME
                                   ? 0
                                   : nw_procedure_count_slots (procedure) * sizeof (gint64));
}

NwControl *
nw_control_new (const NwProgram *program)
{
  return g_malloc0 (sizeof (NwControl) + program->max_slots * sizeof (gint64));
}

NwControl *
nw_control_copy (const NwControl *self, const NwProgram *program)
{
  return g_memdup2 (self, measure (self, program));
}

void
nw_stepper_init (NwStepper *self, const NwProgram *program, const NwLiveSlots *live)
{
  *self = (NwStepper){ program,
                       live,
                       g_new0 (guint8, program->instructions->len),
                       nw_control_new (program),
                       nw_control_new (program),
                       nw_control_new (program) };
}

void
nw_stepper_clear (NwStepper *self)
{
  g_free (self->is_reached);
  g_free (self->next);
  g_free (self->pushed);
  g_free (self->entered);
}

static NwControl *
assign (const NwStepper *self, NwControl *to, const NwControl *from)
{
  return memcpy (to, from, measure (from, self->program));
}

static void
copy_globals (const NwStepper *self, NwControl *to, const NwControl *from)
{
  memcpy (to->values, from->values, self->program->globals->slots->len * sizeof (gint64));
}

static NwMoment
look_at (const NwStepper *self, const NwControl *control)
{
  const NwInstruction *place = nw_stepper_get_place (self, control);

  return (NwMoment){ self->program, place, place->procedure, control->values };
}

static void
convert (gint64 *to, NwType type, const gint64 *from)
{
  for (guint i = 0; i < nw_type_count_slots (type); i++)
    to[i] = nw_type_wrap (type, from[i]);
}

/* Stores @value, as @moment has it, in the slots of a place of @type. FALSE if it fails. */
static gboolean
store (gint64 *to, NwType type, const NwMoment *moment, const NwExpression *value)
{
  NwInteger scalar;

  if (value == NULL)
    memset (to, 0, nw_type_count_slots (type) * sizeof (gint64));
  else if (type.length > 0)
    convert (to, type, moment->values + value->slot);
  else if (nw_moment_evaluate (moment, value, &scalar))
    *to = nw_type_wrap (type, scalar);
  else
    return FALSE;

  return TRUE;
}

/* Does the instruction of @control if it makes no event and leaves no choice. */
static gboolean
advance (const NwStepper *self, NwControl *control)
{
  const NwMoment moment = look_at (self, control);
  const NwInstruction *instruction = moment.instruction;
  NwInteger value = TRUE;
  gboolean is_right = TRUE;

  if (instruction->kind == NW_INSTRUCTION_JUMP)
    value = FALSE;
  else if (instruction->kind == NW_INSTRUCTION_SET)
    is_right = store (control->values + instruction->target->slot, instruction->target->type,
                      &moment, instruction->value);
  else if (instruction->kind == NW_INSTRUCTION_BRANCH && instruction->value != NULL)
    is_right = nw_moment_evaluate (&moment, instruction->value, &value);
  else
    return FALSE;

  if (is_right)
    control->place = value != 0 ? control->place + 1 : instruction->jump;
  else
    control->stage = NW_STAGE_FAILING;

  return is_right;
}

/* Runs from @place up to an event or a choice, so that what the tests on the way read can be
 * forgotten. A loop may never get there, so it is not gone round twice. */
static const NwControl *
settle (NwStepper *self, NwControl *control, guint place)
{
  guint n_rounds = 0;

  control->stage = NW_STAGE_RUNNING;
  control->place = place;
  do
    {
      n_rounds += control->place < place;
      place = control->place;
      self->is_reached[place] = TRUE;
    }
  while (n_rounds < 2 && advance (self, control));

  return control;
}

gboolean
nw_stepper_is_stop (const NwStepper *self, const NwControl *control)
{
  if (control->stage == NW_STAGE_RUNNING)
    return nw_stepper_get_place (self, control)->kind >= NW_INSTRUCTION_ENTER;

  return control->stage != NW_STAGE_ENDED;
}

static void
add_unless_seen (const NwStepper *self, GPtrArray *pending, GHashTable *seen,
                 const NwControl *control)
{
  if (g_hash_table_add (seen, g_bytes_new (control, measure (control, self->program))))
    g_ptr_array_add (pending, nw_control_copy (control, self->program));
}

GPtrArray *
nw_stepper_find_stops (NwStepper *self, const NwControl *control, NwBudget *budget)
{
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GPtrArray) pending = g_ptr_array_new_with_free_func (g_free);
  GPtrArray *stops = g_ptr_array_new_with_free_func (g_free);
  const gsize size = 2 * measure (control, self->program) + 100;
  gsize claimed = 0;

  if (control->stage != NW_STAGE_ENDED)
    add_unless_seen (self, pending, seen, control);

  for (; pending->len > 0 && nw_budget_spend (budget, 20) && nw_budget_claim (budget, size);
       claimed += size)
    {
      g_autofree NwControl *current = g_ptr_array_steal_index (pending, pending->len - 1);
      const NwInstruction *instruction = nw_stepper_get_place (self, current);
      guint place = current->place;

      if (nw_stepper_is_stop (self, current))
        {
          g_ptr_array_add (stops, g_steal_pointer (&current));
          continue;
        }

      if (instruction->kind == NW_INSTRUCTION_BRANCH && instruction->value == NULL)
        {
          add_unless_seen (self, pending, seen,
                           settle (self, assign (self, self->next, current), instruction->jump));
          place++;
        }
      add_unless_seen (self, pending, seen,
                       settle (self, assign (self, self->next, current), place));
    }

  nw_budget_release (budget, claimed);
  return stops;
}

/* Makes @entered the start of @callee. A `fun` inherits the locals of @frame. */
static NwControl *
prepare_entry (NwStepper *self, NwControl *entered, const NwProcedure *callee,
               const NwControl *frame)
{
  *entered = (NwControl){ NW_STAGE_ENTERING, callee->entry };
  memset (entered->values, 0, nw_procedure_count_slots (callee) * sizeof (gint64));
  if (frame != NULL && callee->outer != NULL)
    memcpy (entered->values, frame->values, callee->n_inherited * sizeof (gint64));

  return entered;
}

const NwControl *
nw_stepper_start (NwStepper *self)
{
  const GArray *initial = self->program->initial;
  NwControl *start = prepare_entry (self, self->next, self->program->main, NULL);

  start->stage = NW_STAGE_STARTING;
  for (guint slot = 0; slot < initial->len; slot++)
    start->values[slot] = g_array_index (initial, gint64, slot);

  return start;
}

/* Gives @entered the globals and the arguments of the call at @caller. FALSE if one fails. */
static gboolean
pass_arguments (const NwStepper *self, NwControl *entered, const NwControl *caller)
{
  const NwMoment moment = look_at (self, caller);
  const NwProcedure *callee = nw_stepper_get_place (self, entered)->procedure;

  copy_globals (self, entered, caller);
  for (guint i = 0; i < callee->n_parameters; i++)
    {
      const NwVariable *parameter = nw_procedure_get_variable (callee, i);

      if (parameter->signature == NULL &&
          !store (entered->values + parameter->slot, parameter->type, &moment,
                  moment.instruction->arguments[i].value))
        return FALSE;
    }

  return TRUE;
}

static NwProgramMove
end_with (NwStepper *self, NwProgramLabel label, NwMoment moment)
{
  *self->next = (NwControl){ NW_STAGE_ENDED };

  return (NwProgramMove){ nw_program_label (label), NW_OP_NOP, moment, .next = self->next };
}

static NwProgramMove
fail (NwStepper *self, const NwControl *stop)
{
  return end_with (self, NW_LABEL_FAIL, look_at (self, stop));
}

static NwProgramMove
enter (NwStepper *self, const NwControl *entered, const NwControl *pushed)
{
  self->is_reached[entered->place] = TRUE;

  return (NwProgramMove){ nw_program_label (NW_LABEL_CALL), NW_OP_PUSH1, look_at (self, entered),
                          pushed,
                          settle (self, assign (self, self->next, entered), entered->place + 1) };
}

/* An event of the machine's own, which belongs to no procedure. */
static NwProgramMove
pass (NwStepper *self, const NwControl *stop, NwOperation operation, NwStage stage)
{
  NwProgramMove move = { NULL, operation, look_at (self, stop),
                         .next = assign (self, self->next, stop) };

  move.moment.procedure = NULL;
  self->next->stage = stage;

  return move;
}

static gboolean
can_pass_arguments (const NwMoment *moment)
{
  for (guint i = 0; i < moment->instruction->n_arguments; i++)
    {
      const NwExpression *argument = moment->instruction->arguments[i].value;
      NwInteger value;

      if (argument->can_fail && !nw_moment_evaluate (moment, argument, &value))
        return FALSE;
    }

  return TRUE;
}

static NwProgramMove
call (NwStepper *self, const NwControl *stop)
{
  const NwMoment moment = look_at (self, stop);
  const NwProcedure *callee = moment.instruction->callee;
  NwProgramMove move;

  assign (self, self->pushed, stop)->stage = NW_STAGE_FRAME;
  if (callee != NULL)
    return pass_arguments (self, prepare_entry (self, self->entered, callee, NULL), stop)
               ? enter (self, self->entered, self->pushed)
               : fail (self, stop);
  if (!can_pass_arguments (&moment))
    return fail (self, stop);

  move = pass (self, stop, NW_OP_PUSH1, NW_STAGE_COPYING);
  move.pushed = self->pushed;
  return move;
}

static NwProgramMove
copy_stack (NwStepper *self, const NwControl *stop)
{
  const NwProgramMove move = pass (self, stop, NW_OP_PUSH2, NW_STAGE_SEEKING);

  /* The place to return to lies on top of all that the call itself counts. */
  self->next->callback = move.moment.instruction->callback;
  self->next->n_above = move.moment.instruction->n_above + 1;

  return move;
}

static const NwArgument *
find_callback (const NwInstruction *call, guint number)
{
  for (guint i = 0;; i++)
    if (call->arguments[i].value == NULL && number-- == 0)
      return &call->arguments[i];
}

static NwProgramMove
seek (NwStepper *self, const NwControl *stop, const NwControl *top)
{
  const NwProgramMove move = pass (self, stop, NW_OP_POP1, NW_STAGE_SEEKING);
  const NwArgument *argument;

  if (stop->n_above > 0)
    {
      self->next->n_above--;
      return move;
    }

  argument = find_callback (nw_stepper_get_place (self, top), stop->callback);
  if (argument->procedure != NULL)
    pass_arguments (self, prepare_entry (self, self->next, argument->procedure, top), stop);
  else
    {
      self->next->callback = argument->callback;
      self->next->n_above = nw_stepper_get_place (self, top)->n_above;
    }

  return move;
}

static void
copy_back (const NwStepper *self, NwControl *caller, const NwExpression *place, const gint64 *from)
{
  const NwMoment moment = look_at (self, caller);
  const guint slot = nw_moment_locate (&moment, place);

  /* The index was tried before the call, and a frame keeps what it reads. */
  g_assert (slot != NW_NONE);
  convert (caller->values + slot, place->type, from);
}

/* Goes on in @frame after its callee was left at @stop. */
static const NwControl *
resume (NwStepper *self, const NwControl *stop, const NwControl *frame)
{
  const NwInstruction *exit = nw_stepper_get_place (self, stop);
  const NwInstruction *call = nw_stepper_get_place (self, frame);
  NwControl *caller = assign (self, self->next, frame);

  copy_globals (self, caller, stop);
  if (exit->kind == NW_INSTRUCTION_UNWIND)
    return settle (self, caller, frame->place + 1);

  for (guint i = 0; i < call->n_arguments; i++)
    if (call->arguments[i].place != NULL)
      copy_back (self, caller, call->arguments[i].place,
                 stop->values + nw_procedure_get_variable (exit->procedure, i)->slot);
  if (call->target != NULL)
    copy_back (self, caller, call->target, stop->values + exit->procedure->result.slot);

  return settle (self, caller, call->jump);
}

static NwProgramMove
leave (NwStepper *self, const NwControl *stop, const NwControl *top)
{
  const gboolean is_return = nw_stepper_get_place (self, stop)->kind == NW_INSTRUCTION_RETURN;
  const NwProgramMove move = { nw_program_label (is_return ? NW_LABEL_RET : NW_LABEL_UNWIND),
                               NW_OP_POP1, look_at (self, stop), .next = self->next };

  if (top->stage == NW_STAGE_FRAME)
    resume (self, stop, top);
  else if (top->stage == NW_STAGE_START_MARK && is_return)
    *self->next = (NwControl){ NW_STAGE_ENDED };
  else
    assign (self, self->next, stop)->stage =
        top->stage == NW_STAGE_START_MARK ? NW_STAGE_UNCAUGHT : NW_STAGE_LEAVING;

  return move;
}

static gboolean
is_chosen (const NwStepper *self, const NwControl *stop, guint slot)
{
  return self->live == NULL || nw_bits_has (self->live[stop->place + 1].before, slot);
}

guint64
nw_stepper_count_choices (const NwStepper *self, const NwControl *stop)
{
  const NwMoment moment = look_at (self, stop);
  const NwExpression *target = moment.instruction->target;
  guint n_bits = 0;
  guint first;

  if (stop->stage != NW_STAGE_RUNNING || moment.instruction->kind != NW_INSTRUCTION_ASSIGN ||
      moment.instruction->value != NULL)
    return 1;

  first = nw_moment_locate (&moment, target);
  for (guint i = 0; first != NW_NONE && i < nw_type_count_slots (target->type); i++)
    n_bits += is_chosen (self, stop, first + i) ? target->type.bits : 0;

  return n_bits < 64 ? G_GUINT64_CONSTANT (1) << n_bits : G_MAXUINT64;
}

guint64
nw_type_get_choice (NwType type, const gint64 *values)
{
  guint64 choice = 0;

  for (guint i = nw_type_count_slots (type); i-- > 0;)
    choice =
        choice << type.bits | ((guint64) values[i] & ((G_GUINT64_CONSTANT (1) << type.bits) - 1));

  return choice;
}

static NwProgramMove
go_on (NwStepper *self, const NwControl *stop, const char *label, NwOperation operation)
{
  return (NwProgramMove){ label, operation, look_at (self, stop),
                          operation == NW_OP_PUSH1 ? &try_mark : NULL,
                          settle (self, assign (self, self->next, stop), stop->place + 1) };
}

static NwProgramMove
make_assignment (NwStepper *self, const NwControl *stop, guint64 choice)
{
  NwProgramMove move = { nw_program_label (NW_LABEL_ASSIGN), NW_OP_NOP, look_at (self, stop) };
  const NwInstruction *instruction = move.moment.instruction;
  const NwType type = instruction->target->type;
  const guint first = nw_moment_locate (&move.moment, instruction->target);
  gint64 *values = assign (self, self->next, stop)->values;

  if (first == NW_NONE || !store (values + first, type, &move.moment, instruction->value))
    return fail (self, stop);

  for (guint slot = first; instruction->value == NULL && slot < first + nw_type_count_slots (type);
       slot++)
    if (is_chosen (self, stop, slot))
      {
        values[slot] = nw_type_wrap (type, choice & ((G_GUINT64_CONSTANT (1) << type.bits) - 1));
        choice >>= type.bits;
      }

  /* Settling may reset the variable. */
  move.moment.assigned =
      memcpy (self->entered->values, values + first, nw_type_count_slots (type) * sizeof (gint64));
  move.moment.assigned_slot = first;
  move.next = settle (self, self->next, stop->place + 1);
  return move;
}

static NwProgramMove
run (NwStepper *self, const NwControl *stop, const NwControl *top, guint64 choice)
{
  const NwInstruction *instruction = nw_stepper_get_place (self, stop);

  switch (instruction->kind)
    {
    case NW_INSTRUCTION_ASSIGN:
      return make_assignment (self, stop, choice);
    case NW_INSTRUCTION_EMIT:
      return go_on (self, stop, instruction->label, NW_OP_NOP);
    case NW_INSTRUCTION_FAIL:
      return fail (self, stop);
    case NW_INSTRUCTION_TRY:
      return go_on (self, stop, nw_program_label (NW_LABEL_TRY), NW_OP_PUSH1);
    case NW_INSTRUCTION_END_TRY:
      return go_on (self, stop, nw_program_label (NW_LABEL_END_TRY), NW_OP_POP1);
    case NW_INSTRUCTION_CATCH:
      return go_on (self, stop, nw_program_label (NW_LABEL_CATCH), NW_OP_POP1);
    case NW_INSTRUCTION_CALL:
      return call (self, stop);
    case NW_INSTRUCTION_RETURN:
    case NW_INSTRUCTION_UNWIND:
      return leave (self, stop, top);
    default:
      g_assert_not_reached ();
    }
}

gboolean
nw_stepper_needs_top (const NwStepper *self, const NwControl *stop)
{
  if (stop->stage == NW_STAGE_RUNNING)
    return nw_instruction_leaves (nw_stepper_get_place (self, stop));

  return stop->stage == NW_STAGE_RESUMING ||
         (stop->stage == NW_STAGE_SEEKING && stop->n_above == 0);
}

NwProgramMove
nw_stepper_move (NwStepper *self, const NwControl *stop, const NwControl *top, guint64 choice)
{
  NwProgramMove move;

  switch (stop->stage)
    {
    case NW_STAGE_STARTING:
      return enter (self, stop, &start_mark);
    case NW_STAGE_RUNNING:
      return run (self, stop, top, choice);
    case NW_STAGE_FAILING:
      return fail (self, stop);
    case NW_STAGE_UNCAUGHT:
      return end_with (self, NW_LABEL_UNCAUGHT,
                       pass (self, stop, NW_OP_NOP, NW_STAGE_ENDED).moment);
    case NW_STAGE_COPYING:
      return copy_stack (self, stop);
    case NW_STAGE_SEEKING:
      return seek (self, stop, top);
    case NW_STAGE_ENTERING:
      return enter (self, stop, &callback_mark);
    case NW_STAGE_LEAVING:
      return pass (self, stop, NW_OP_POP2, NW_STAGE_RESUMING);
    case NW_STAGE_RESUMING:
      move = pass (self, stop, NW_OP_POP1, NW_STAGE_RUNNING);
      resume (self, stop, top);
      return move;
    default:
      g_assert_not_reached ();
    }
}

const NwBits *
nw_stepper_get_live (const NwStepper *self, const NwControl *control)
{
  const NwLiveSlots *live = &self->live[control->place];

  if (control->stage == NW_STAGE_ENDED || control->stage > NW_STAGE_FRAME)
    return NULL;
  if (control->stage == NW_STAGE_COPYING || control->stage == NW_STAGE_SEEKING)
    return live->passed;

  return control->stage == NW_STAGE_FRAME ? live->kept : live->before;
}
