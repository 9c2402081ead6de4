#include "model/trace/nw-program-simulator.h"

#include "checker/program/nw-execution.h"

/* A program that never asks is stopped after so many events, and can be told to go on. */
#define MAX_UNASKED_EVENTS 500

/* All of this runs in the main thread. */
#define TIME_LIMIT 2.0

typedef struct
{
  const char *name;
  const NwProgram *program;
  NwExecution *execution;
  NwBudget *budget;
  guint last_question; /* the time at which there was last a choice */
} Draft;

static void
draft_clear (Draft *self)
{
  nw_execution_free (self->execution);
  nw_budget_free (self->budget);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Draft, draft_clear)

static Draft
draft_begin (const char *name, const NwProgram *program)
{
  return (Draft){ name, program, nw_execution_new (program, NULL),
                  nw_budget_new (&(NwCheckOptions){ .timeout = TIME_LIMIT }) };
}

static gboolean
is_question (const Draft *self, const GPtrArray *stops)
{
  return stops->len != 1 || nw_execution_count_choices (self->execution, stops->pdata[0]) > 1;
}

static Draft
draft_resume (const NwRun *run, guint time)
{
  Draft draft = draft_begin (run->system_name, run->program);

  for (guint position = 0; position < time; position++)
    {
      g_autoptr (GPtrArray) stops = nw_execution_find_stops (draft.execution, draft.budget);

      if (is_question (&draft, stops))
        draft.last_question = position;
      if (!nw_execution_repeat (draft.execution, stops, nw_word_get_event (run->word, position)))
        break;
    }

  return draft;
}

static NwRun *
draft_finish (const Draft *self)
{
  g_autoptr (NwWord) word = nw_execution_build_word (self->execution);
  g_autoptr (NwSystem) system =
      nw_execution_build_system (self->execution, nw_execution_has_ended (self->execution));
  g_autofree guint *transitions = g_new (guint, system->n_transitions);

  for (guint i = 0; i < system->n_transitions; i++)
    transitions[i] = i;

  return nw_run_new (&(NwRun){ NW_RUN_SIMULATION, .word = word, .system_name = self->name,
                               .system = system, .transitions = transitions,
                               .program = self->program, .bound = NW_UNBOUNDED });
}

/* Gives whether the event has a label. */
static gboolean
draft_move (Draft *self, const NwControl *stop, guint64 choice)
{
  const NwProgramMove move = nw_execution_try (self->execution, stop, choice);

  nw_execution_commit (self->execution, &move);
  return move.label != NULL;
}

NwRun *
nw_program_simulator_start (const char *name, const NwProgram *program)
{
  g_auto (Draft) draft = draft_begin (name, program);

  return draft_finish (&draft);
}

static char *
copy_source (const NwProgram *program, NwSpan span)
{
  const NwSpan line = nw_source_get_line_span (program->source, span.start);

  return g_strndup (program->source->text + span.start, MIN (span.end, line.end) - span.start);
}

static void
add_options (GArray *options, const Draft *draft, const NwControl *stop, guint index)
{
  const guint64 n_choices = nw_execution_count_choices (draft->execution, stop);
  const NwInstruction *place = nw_program_get_instruction (draft->program, stop->place);
  const gboolean is_asked = n_choices > NW_MAX_LISTED_VALUES;

  for (guint64 choice = 0; choice < (is_asked ? 1 : n_choices); choice++)
    {
      const NwProgramMove move = nw_execution_try (draft->execution, stop, choice);
      const NwProgramOption option = {
        index,
        choice,
        is_asked || move.label == NULL
            ? copy_source (draft->program, place->span)
            : nw_event_describe_step (&(NwEvent){ move.label, .moment = &move.moment }),
        nw_source_get_line (draft->program->source, place->span.start),
        is_asked ? place->target->type : (NwType){ 0 },
      };

      g_array_append_val (options, option);
    }
}

static void
clear_option (gpointer data)
{
  g_free (((NwProgramOption *) data)->title);
}

GArray *
nw_program_simulator_list_options (const NwRun *run, guint time)
{
  g_auto (Draft) draft = draft_resume (run, time);
  g_autoptr (GPtrArray) stops = nw_execution_find_stops (draft.execution, draft.budget);
  GArray *options = g_array_new (FALSE, FALSE, sizeof (NwProgramOption));

  g_array_set_clear_func (options, clear_option);
  for (guint i = 0; i < stops->len; i++)
    add_options (options, &draft, g_ptr_array_index (stops, i), i);

  return options;
}

static gboolean
parse_scalar (NwType type, char *text, gint64 *value)
{
  g_strstrip (text);
  *value = g_str_equal (text, "true");

  return (*value != 0 || g_str_equal (text, "false") ||
          g_ascii_string_to_signed (text, 10, G_MININT32, G_MAXUINT32, value, NULL)) &&
         nw_type_wrap (type, *value) == *value;
}

gboolean
nw_program_option_answer (NwProgramOption *self, const char *text)
{
  g_autofree char *bare = g_strdelimit (g_strdup (text), "[]", ' ');
  g_auto (GStrv) parts = g_strsplit (bare, ",", -1);
  const guint count = nw_type_count_slots (self->asked);
  g_autofree gint64 *values = g_new (gint64, count);

  if (g_strv_length (parts) != count)
    return FALSE;

  for (guint i = 0; i < count; i++)
    if (!parse_scalar (self->asked, parts[i], &values[i]) ||
        (values[i] != 0 && (i + 1) * self->asked.bits > 64))
      return FALSE;

  self->choice = nw_type_get_choice (self->asked, values);
  return TRUE;
}

NwRun *
nw_program_simulator_choose (const NwRun *run, guint time, const NwProgramOption *option)
{
  g_auto (Draft) draft = draft_resume (run, time);
  gboolean is_labelled = FALSE;

  for (guint i = 0; i < MAX_UNASKED_EVENTS || !is_labelled; i++)
    {
      g_autoptr (GPtrArray) stops = nw_execution_find_stops (draft.execution, draft.budget);

      if (i == 0 ? option->stop >= stops->len : is_question (&draft, stops))
        break;
      is_labelled =
          draft_move (&draft, g_ptr_array_index (stops, i == 0 ? option->stop : 0), option->choice);
    }

  return draft_finish (&draft);
}

NwRun *
nw_program_simulator_walk (const NwRun *run, guint time, guint n_steps, guint32 seed)
{
  /* The time is part of the seed, or walking twice with one seed would repeat the same picks. */
  g_autoptr (GRand) rand = g_rand_new_with_seed_array ((const guint32[]){ seed, time }, 2);
  g_auto (Draft) draft = draft_resume (run, time);

  while (n_steps > 0)
    {
      g_autoptr (GPtrArray) stops = nw_execution_find_stops (draft.execution, draft.budget);
      const guint64 high = g_rand_int (rand);
      const guint64 choice = high << 32 | g_rand_int (rand);

      if (stops->len == 0)
        break;
      n_steps -= (guint) draft_move (
          &draft, g_ptr_array_index (stops, g_rand_int_range (rand, 0, (gint32) stops->len)),
          choice);
    }

  return draft_finish (&draft);
}

NwRun *
nw_program_simulator_take_back (const NwRun *run, guint time)
{
  g_auto (Draft) whole = draft_resume (run, time);
  g_auto (Draft) shorter = draft_resume (run, whole.last_question);

  return draft_finish (&shorter);
}
