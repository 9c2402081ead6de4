#include "model/trace/nw-simulator.h"

/* A run being built. */
typedef struct
{
  const char *system_name;
  const NwSystem *system;
  guint bound;
  guint state;
  NwHistory *history;
  GArray *transitions; /* guint */
} Draft;

static Draft
draft_begin (const char *system_name, const NwSystem *system, guint bound)
{
  return (Draft){
    .system_name = g_intern_string (system_name),
    .system = system,
    .bound = bound,
    .state = system->initial,
    .history = nw_history_new (),
    .transitions = g_array_new (FALSE, FALSE, sizeof (guint)),
  };
}

static Draft
draft_resume (const NwRun *run, guint time)
{
  const Draft draft = {
    .system_name = run->system_name,
    .system = run->system,
    .bound = run->bound,
    .state = nw_run_get_state (run, time),
    .history = nw_history_copy (nw_word_get_history (run->word)),
    .transitions = g_array_new (FALSE, FALSE, sizeof (guint)),
  };

  nw_history_truncate (draft.history, time);
  g_array_append_vals (draft.transitions, run->transitions, time);

  return draft;
}

static gboolean
draft_fire (Draft *self, guint index)
{
  const NwTransition *transition = &self->system->transitions[index];

  if (transition->source != self->state ||
      nw_history_append (self->history, &transition->event) != NW_REFUSAL_NONE)
    return FALSE;

  self->state = transition->target;
  g_array_append_val (self->transitions, index);

  return TRUE;
}

static NwRun *
draft_finish (const Draft *self)
{
  g_autoptr (NwWord) word = nw_word_new_take_history (self->history);
  g_autoptr (GArray) transitions = self->transitions;

  return nw_run_new (&(NwRun){
      .origin = NW_RUN_SIMULATION,
      .word = word,
      .system_name = self->system_name,
      .system = self->system,
      .transitions = (const guint *) transitions->data,
      .bound = self->bound,
  });
}

GArray *
nw_simulator_list_moves (const NwRun *run, guint time)
{
  g_autoptr (NwHistory) history = nw_history_copy (nw_word_get_history (run->word));

  nw_history_truncate (history, time);

  return nw_system_list_moves (run->system, nw_run_get_state (run, time), history);
}

NwRun *
nw_simulator_rewind (const NwRun *run, guint time)
{
  const Draft draft = draft_resume (run, time);

  return draft_finish (&draft);
}

NwRun *
nw_simulator_fire (const NwRun *run, guint time, guint transition)
{
  Draft draft = draft_resume (run, time);
  const gboolean is_enabled = draft_fire (&draft, transition);
  g_autoptr (NwRun) result = draft_finish (&draft);

  return is_enabled ? g_steal_pointer (&result) : NULL;
}

static gboolean
draft_fire_at_random (Draft *self, GRand *rand)
{
  g_autoptr (GArray) moves = nw_system_list_moves (self->system, self->state, self->history);

  while (moves->len > 0)
    {
      const guint pick = (guint) g_rand_int_range (rand, 0, (gint32) moves->len);

      if (draft_fire (self, g_array_index (moves, NwMove, pick).transition))
        return TRUE;
      g_array_remove_index_fast (moves, pick);
    }

  return FALSE;
}

NwRun *
nw_simulator_walk (const NwRun *run, guint time, guint n_steps, guint32 seed)
{
  /* The time is part of the seed, or walking twice with one seed would repeat the same picks. */
  g_autoptr (GRand) rand = g_rand_new_with_seed_array ((const guint32[]){ seed, time }, 2);
  Draft draft = draft_resume (run, time);

  while (n_steps > 0 && draft_fire_at_random (&draft, rand))
    n_steps--;

  return draft_finish (&draft);
}

NwRun *
nw_simulator_replay (const char *system_name, const NwSystem *system, const guint *transitions,
                     guint n_transitions)
{
  Draft draft = draft_begin (system_name, system, NW_UNBOUNDED);

  for (guint i = 0; i < n_transitions; i++)
    if (!draft_fire (&draft, transitions[i]))
      break;

  return draft_finish (&draft);
}

/* Fires a transition with @event, to the state named @target if there is one such. A state that was
 * renamed thus does not end the run. */
static gboolean
draft_fire_like (Draft *self, const NwEvent *event, const char *target)
{
  guint n_outgoing;
  const guint *outgoing = nw_system_get_outgoing (self->system, self->state, &n_outgoing);
  guint best = NW_NONE;

  for (guint i = 0; i < n_outgoing; i++)
    {
      const NwTransition *transition = &self->system->transitions[outgoing[i]];

      if (nw_event_equal (&transition->event, event) &&
          (best == NW_NONE || self->system->states[transition->target].name == target))
        best = outgoing[i];
    }

  return best != NW_NONE && draft_fire (self, best);
}

NwRun *
nw_simulator_transfer (const NwRun *run, const NwSystem *system)
{
  Draft draft;

  if (system->initial == NW_NONE)
    return NULL;

  draft = draft_begin (run->system_name, system, run->bound);
  for (guint position = 0; position < nw_word_get_length (run->word); position++)
    if (!draft_fire_like (&draft, nw_word_get_event (run->word, position),
                          nw_run_get_state_name (run, position + 1)))
      break;

  return draft_finish (&draft);
}

gboolean
nw_simulator_is_accepting (const NwRun *run)
{
  return run->system->states[nw_run_get_state (run, nw_word_get_length (run->word))].is_final;
}
