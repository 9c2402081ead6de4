#include "app/canvas/nw-excerpt.h"

#define MAX_NEIGHBOURHOOD 12

static guint *
new_indices (guint count, gboolean is_whole)
{
  guint *indices = g_new (guint, count + 1);

  for (guint i = 0; i < count; i++)
    indices[i] = is_whole ? i : NW_NONE;

  return indices;
}

static NwExcerpt *
new_excerpt (const NwSystem *whole, gboolean is_whole)
{
  NwExcerpt *self = g_new0 (NwExcerpt, 1);

  self->state_of = new_indices (whole->n_states, is_whole);
  self->transition_of = new_indices (whole->n_transitions, is_whole);

  return self;
}

NwExcerpt *
nw_excerpt_new_whole (const NwSystem *system)
{
  NwExcerpt *self = new_excerpt (system, TRUE);

  self->system = nw_system_ref (system);

  return self;
}

static guint
keep_state (NwExcerpt *self, NwSystemBuilder *builder, const NwSystem *whole, guint state)
{
  NwState copy = whole->states[state];

  copy.is_placed = FALSE;
  if (self->state_of[state] == NW_NONE)
    self->state_of[state] = nw_system_builder_add_state (builder, &copy);
  if (state == whole->initial)
    nw_system_builder_set_initial (builder, self->state_of[state]);

  return self->state_of[state];
}

/* Of @state and these @transitions, which may repeat. */
static NwExcerpt *
cut_out (const NwSystem *whole, guint state, const guint *transitions, guint count)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  NwExcerpt *self = new_excerpt (whole, FALSE);
  guint n_kept = 0;

  keep_state (self, builder, whole, state);
  for (guint i = 0; i < count; i++)
    if (self->transition_of[transitions[i]] == NW_NONE)
      {
        const NwTransition *original = &whole->transitions[transitions[i]];
        NwTransition copy = { .event = original->event };

        copy.source = keep_state (self, builder, whole, original->source);
        copy.target = keep_state (self, builder, whole, original->target);
        nw_system_builder_add_transition (builder, &copy);
        self->transition_of[transitions[i]] = n_kept++;
      }

  self->system = nw_system_builder_build (builder);

  return self;
}

NwExcerpt *
nw_excerpt_new_visited (const NwRun *run)
{
  return cut_out (run->system, run->system->initial, run->transitions,
                  nw_word_get_length (run->word));
}

/* With every transition that touches one of its states. */
static NwExcerpt *
widen (const NwExcerpt *self, const NwSystem *whole, guint state)
{
  g_autofree guint *transitions = g_new (guint, whole->n_transitions + 1);
  guint count = 0;

  for (guint i = 0; i < whole->n_transitions; i++)
    if (self->state_of[whole->transitions[i].source] != NW_NONE ||
        self->state_of[whole->transitions[i].target] != NW_NONE)
      transitions[count++] = i;

  return cut_out (whole, state, transitions, count);
}

NwExcerpt *
nw_excerpt_new_around (const NwSystem *system, guint state)
{
  g_autoptr (NwExcerpt) centre = cut_out (system, state, NULL, 0);
  NwExcerpt *self = widen (centre, system, state);

  for (;;)
    {
      g_autoptr (NwExcerpt) wider = widen (self, system, state);

      if (wider->system->n_states > MAX_NEIGHBOURHOOD ||
          wider->system->n_transitions == self->system->n_transitions)
        return self;

      nw_excerpt_free (self);
      self = g_steal_pointer (&wider);
    }
}

void
nw_excerpt_free (NwExcerpt *self)
{
  nw_system_unref (self->system);
  g_free (self->state_of);
  g_free (self->transition_of);
  g_free (self);
}
