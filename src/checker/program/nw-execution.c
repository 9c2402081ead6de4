#include "checker/program/nw-execution.h"

struct _NwExecution
{
  NwProgram *program;
  NwStepper stepper;
  NwHistory *history;
  GPtrArray *controls; /* NwControl, at each time */
  GPtrArray *pushed;   /* NwControl or NULL, at each position */
};

NwExecution *
nw_execution_new (const NwProgram *program, const NwLiveSlots *live)
{
  NwExecution *self = g_new (NwExecution, 1);

  self->program = nw_program_ref (program);
  nw_stepper_init (&self->stepper, program, live);
  self->history = nw_history_new ();
  self->controls = g_ptr_array_new_with_free_func (g_free);
  self->pushed = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->controls, nw_control_copy (nw_stepper_start (&self->stepper), program));

  return self;
}

void
nw_execution_free (NwExecution *self)
{
  g_ptr_array_unref (self->controls);
  g_ptr_array_unref (self->pushed);
  nw_history_free (self->history);
  nw_stepper_clear (&self->stepper);
  nw_program_unref (self->program);
  g_free (self);
}

guint64
nw_execution_count_choices (const NwExecution *self, const NwControl *stop)
{
  return nw_stepper_count_choices (&self->stepper, stop);
}

static gboolean
is_same_event (const NwExecution *self, const NwProgramMove *move, const NwEvent *event)
{
  const NwMoment *moment = event->moment;
  const NwProcedure *seer = moment->procedure != NULL ? moment->procedure : self->program->globals;
  const gboolean has_frame =
      move->pushed != NULL && move->pushed->stage == NW_STAGE_FRAME && moment->caller != NULL;

  return move->label == event->label && move->operation == event->operation &&
         move->moment.instruction == moment->instruction &&
         (!has_frame ||
          nw_stepper_get_place (&self->stepper, move->pushed) == moment->caller->instruction) &&
         (nw_procedure_count_slots (seer) == 0 ||
          memcmp (move->moment.values, moment->values,
                  nw_procedure_count_slots (seer) * sizeof (gint64)) == 0);
}

gboolean
nw_execution_repeat (NwExecution *self, const GPtrArray *stops, const NwEvent *event)
{
  const NwMoment *moment = event->moment;
  const guint64 choice =
      moment->assigned != NULL
          ? nw_type_get_choice (moment->instruction->target->type, moment->assigned)
          : 0;

  for (guint i = 0; i < stops->len; i++)
    {
      const NwProgramMove move = nw_execution_try (self, g_ptr_array_index (stops, i), choice);

      if (is_same_event (self, &move, event))
        {
          nw_execution_commit (self, &move);
          return TRUE;
        }
    }

  return FALSE;
}

static const NwControl *
get_control (const NwExecution *self)
{
  return g_ptr_array_index (self->controls, self->pushed->len);
}

gboolean
nw_execution_has_ended (const NwExecution *self)
{
  return get_control (self)->stage == NW_STAGE_ENDED;
}

GPtrArray *
nw_execution_find_stops (NwExecution *self, NwBudget *budget)
{
  return nw_stepper_find_stops (&self->stepper, get_control (self), budget);
}

NwProgramMove
nw_execution_try (NwExecution *self, const NwControl *stop, guint64 choice)
{
  const guint push = nw_history_get_stack (self->history, self->pushed->len)->push1;

  return nw_stepper_move (&self->stepper, stop,
                          push != NW_NONE ? g_ptr_array_index (self->pushed, push) : NULL, choice);
}

const char *
nw_control_get_name (const NwControl *self, const NwProgram *program)
{
  static const char *const words[] = {
    [NW_STAGE_STARTING] = "start",   [NW_STAGE_UNCAUGHT] = "uncaught",
    [NW_STAGE_ENDED] = "end",        [NW_STAGE_COPYING] = "copy",
    [NW_STAGE_SEEKING] = "seek",     [NW_STAGE_ENTERING] = "enter",
    [NW_STAGE_LEAVING] = "leave",    [NW_STAGE_RESUMING] = "resume",
    [NW_STAGE_START_MARK] = "start", [NW_STAGE_CALLBACK_MARK] = "callback",
    [NW_STAGE_TRY_MARK] = "try",
  };
  const NwInstruction *place = nw_program_get_instruction (program, self->place);
  g_autofree char *name = NULL;

  if (words[self->stage] != NULL)
    return g_intern_static_string (words[self->stage]);

  name = g_strdup_printf ("%s_%u", nw_procedure_get_title (place->procedure),
                          nw_source_get_line (program->source, place->span.start));
  return g_intern_string (name);
}

/* The place that makes the `call` of @move. For a callback, its frame was pushed before the stack
 * was copied. */
static NwMoment *
new_call_site (const NwExecution *self, const NwProgramMove *move)
{
  const NwControl *frame = move->pushed;
  const NwInstruction *place;

  if (move->label != nw_program_label (NW_LABEL_CALL) || frame->stage == NW_STAGE_START_MARK)
    return NULL;
  if (frame->stage == NW_STAGE_CALLBACK_MARK)
    frame = g_ptr_array_index (self->pushed,
                               nw_history_get_stack (self->history, self->pushed->len)->push2 - 1);

  place = nw_stepper_get_place (&self->stepper, frame);
  return nw_moment_new (&(NwMoment){ self->program, place, place->procedure, frame->values });
}

void
nw_execution_commit (NwExecution *self, const NwProgramMove *move)
{
  g_autoptr (NwMoment) call_site = new_call_site (self, move);
  g_autoptr (NwMoment) moment = NULL;
  NwMoment model = move->moment;
  NwEvent event = {
    .label = move->label,
    .symbol = move->pushed != NULL ? nw_control_get_name (move->pushed, self->program) : NULL,
    .operation = move->operation,
  };

  model.caller = call_site;
  event.moment = moment = nw_moment_new (&model);
  if (nw_history_append (self->history, &event) != NW_REFUSAL_NONE)
    g_assert_not_reached ();
  g_ptr_array_add (self->pushed,
                   move->pushed != NULL ? nw_control_copy (move->pushed, self->program) : NULL);
  g_ptr_array_add (self->controls, nw_control_copy (move->next, self->program));
}

NwWord *
nw_execution_build_word (const NwExecution *self)
{
  return nw_word_new_take_history (nw_history_copy (self->history));
}

static guint
add_state (const NwExecution *self, NwSystemBuilder *builder, guint time)
{
  return nw_system_builder_ensure_state (
      builder, nw_control_get_name (g_ptr_array_index (self->controls, time), self->program));
}

NwSystem *
nw_execution_build_system (const NwExecution *self, gboolean is_accepting)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  guint state = add_state (self, builder, 0);

  nw_system_builder_set_source (builder, self->program->source);
  nw_system_builder_set_initial (builder, state);
  for (guint position = 0; position < self->pushed->len; position++)
    {
      const NwEvent *event = nw_history_get_event (self->history, position);
      const NwTransition transition = { state, add_state (self, builder, position + 1), *event,
                                        .origin = event->moment->instruction->span };

      nw_system_builder_add_transition (builder, &transition);
      state = transition.target;
    }

  if (is_accepting)
    nw_system_builder_set_final (builder, state);

  return nw_system_builder_build (builder);
}
