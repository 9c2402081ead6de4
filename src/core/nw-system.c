#include "core/nw-system.h"

typedef struct
{
  NwSystem system;
  GHashTable *state_indices; /* name → index + 1 */

  /* The transitions from state s are outgoing[first_outgoing[s]] to before first_outgoing[s + 1].
   */
  guint *first_outgoing;
  guint *outgoing;
} IndexedSystem;

struct _NwSystemBuilder
{
  GArray *states;      /* NwState */
  GArray *transitions; /* NwTransition */
  GHashTable *state_indices;
  guint initial;
  NwSource *source;
};

gboolean
nw_states_are_drawn_alike (const NwState *a, const NwState *b)
{
  return a->is_folded == b->is_folded && a->is_placed == b->is_placed &&
         (!a->is_placed || (a->x == b->x && a->y == b->y));
}

gboolean
nw_transitions_are_drawn_alike (const NwTransition *a, const NwTransition *b)
{
  return a->is_bent == b->is_bent && (!a->is_bent || a->bend == b->bend) &&
         a->is_label_moved == b->is_label_moved &&
         (!a->is_label_moved || (a->label_offset.ahead == b->label_offset.ahead &&
                                 a->label_offset.left == b->label_offset.left));
}

static guint
look_up_state (GHashTable *state_indices, const char *name)
{
  const guint found = GPOINTER_TO_UINT (g_hash_table_lookup (state_indices, name));

  return found == 0 ? NW_NONE : found - 1;
}

static void
index_state (GHashTable *state_indices, const char *name, guint state)
{
  g_hash_table_insert (state_indices, (gpointer) name, GUINT_TO_POINTER (state + 1));
}

NwSystem *
nw_system_ref (const NwSystem *self)
{
  return g_atomic_rc_box_acquire ((NwSystem *) self);
}

static void
clear_system (gpointer data)
{
  IndexedSystem *self = data;

  for (guint i = 0; i < self->system.n_transitions; i++)
    nw_event_release (&self->system.transitions[i].event);
  g_free ((gpointer) self->system.states);
  g_free ((gpointer) self->system.transitions);
  g_hash_table_unref (self->state_indices);
  g_free (self->first_outgoing);
  g_free (self->outgoing);
  if (self->system.source != NULL)
    nw_source_unref ((NwSource *) self->system.source);
}

void
nw_system_unref (NwSystem *self)
{
  g_atomic_rc_box_release_full (self, clear_system);
}

guint
nw_system_find_state (const NwSystem *self, const char *name)
{
  return look_up_state (((const IndexedSystem *) self)->state_indices, name);
}

const guint *
nw_system_get_outgoing (const NwSystem *self, guint state, guint *n_transitions)
{
  const IndexedSystem *indexed = (const IndexedSystem *) self;

  g_assert (state < self->n_states);

  *n_transitions = indexed->first_outgoing[state + 1] - indexed->first_outgoing[state];
  return indexed->outgoing + indexed->first_outgoing[state];
}

gboolean
nw_system_has_operation (const NwSystem *self, NwOperation operation)
{
  for (guint i = 0; i < self->n_transitions; i++)
    if (self->transitions[i].event.operation == operation)
      return TRUE;

  return FALSE;
}

NwSystem *
nw_system_new_of_prefixes (const NwSystem *self)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  g_array_append_vals (builder->states, self->states, self->n_states);
  g_array_append_vals (builder->transitions, self->transitions, self->n_transitions);
  builder->initial = self->initial;
  for (guint state = 0; state < self->n_states; state++)
    nw_system_builder_set_final (builder, state);

  return nw_system_builder_build (builder);
}

gboolean
nw_system_equal_but_for_layout (const NwSystem *a, const NwSystem *b)
{
  g_autofree guint *in_b = NULL;

  if (a->n_states != b->n_states || a->n_transitions != b->n_transitions)
    return FALSE;

  /* Placing a state can change where it is first mentioned, so states are matched by name. */
  in_b = g_new0 (guint, a->n_states + 1);
  for (guint i = 0; i < a->n_states; i++)
    {
      in_b[i] = nw_system_find_state (b, a->states[i].name);
      if (in_b[i] == NW_NONE || a->states[i].is_final != b->states[in_b[i]].is_final ||
          (a->initial == i) != (b->initial == in_b[i]))
        return FALSE;
    }

  for (guint i = 0; i < a->n_transitions; i++)
    if (in_b[a->transitions[i].source] != b->transitions[i].source ||
        in_b[a->transitions[i].target] != b->transitions[i].target ||
        !nw_event_equal (&a->transitions[i].event, &b->transitions[i].event))
      return FALSE;

  return TRUE;
}

NwSystemBuilder *
nw_system_builder_new (void)
{
  NwSystemBuilder *self = g_new0 (NwSystemBuilder, 1);

  self->states = g_array_new (FALSE, FALSE, sizeof (NwState));
  self->transitions = g_array_new (FALSE, FALSE, sizeof (NwTransition));
  self->state_indices = g_hash_table_new (NULL, NULL);
  self->initial = NW_NONE;

  return self;
}

void
nw_system_builder_free (NwSystemBuilder *self)
{
  g_array_unref (self->states);
  g_array_unref (self->transitions);
  g_hash_table_unref (self->state_indices);
  g_clear_pointer (&self->source, nw_source_unref);
  g_free (self);
}

guint
nw_system_builder_append_state (NwSystemBuilder *self, const char *name)
{
  g_array_append_vals (self->states, &(NwState){ .name = name }, 1);

  return self->states->len - 1;
}

guint
nw_system_builder_ensure_state (NwSystemBuilder *self, const char *name)
{
  guint state = look_up_state (self->state_indices, name);

  if (state == NW_NONE)
    {
      state = nw_system_builder_append_state (self, name);
      index_state (self->state_indices, name, state);
    }

  return state;
}

guint
nw_system_builder_add_state (NwSystemBuilder *self, const NwState *state)
{
  const guint index = nw_system_builder_ensure_state (self, state->name);

  g_array_index (self->states, NwState, index) = *state;

  return index;
}

void
nw_system_builder_set_initial (NwSystemBuilder *self, guint state)
{
  g_return_if_fail (state < self->states->len);

  self->initial = state;
}

void
nw_system_builder_set_final (NwSystemBuilder *self, guint state)
{
  g_return_if_fail (state < self->states->len);

  g_array_index (self->states, NwState, state).is_final = TRUE;
}

void
nw_system_builder_fold_state (NwSystemBuilder *self, guint state)
{
  g_return_if_fail (state < self->states->len);

  g_array_index (self->states, NwState, state).is_folded = TRUE;
}

void
nw_system_builder_place_state (NwSystemBuilder *self, guint state, double x, double y)
{
  NwState *placed;

  g_return_if_fail (state < self->states->len);

  placed = &g_array_index (self->states, NwState, state);
  placed->is_placed = TRUE;
  placed->x = x;
  placed->y = y;
}

void
nw_system_builder_add_transition (NwSystemBuilder *self, const NwTransition *transition)
{
  g_return_if_fail (transition->source < self->states->len);
  g_return_if_fail (transition->target < self->states->len);

  g_array_append_vals (self->transitions, transition, 1);
}

void
nw_system_builder_set_source (NwSystemBuilder *self, const NwSource *source)
{
  g_return_if_fail (self->source == NULL);

  self->source = nw_source_ref (source);
}

static void
index_outgoing (IndexedSystem *self)
{
  const NwSystem *system = &self->system;
  g_autofree guint *filled = g_new0 (guint, system->n_states + 1);

  self->first_outgoing = g_new0 (guint, system->n_states + 1);
  self->outgoing = g_new (guint, system->n_transitions + 1);

  for (guint i = 0; i < system->n_transitions; i++)
    self->first_outgoing[system->transitions[i].source + 1]++;
  for (guint state = 0; state < system->n_states; state++)
    self->first_outgoing[state + 1] += self->first_outgoing[state];
  for (guint i = 0; i < system->n_transitions; i++)
    {
      const guint source = system->transitions[i].source;

      self->outgoing[self->first_outgoing[source] + filled[source]++] = i;
    }
}

NwSystem *
nw_system_builder_build (const NwSystemBuilder *self)
{
  IndexedSystem *indexed = g_atomic_rc_box_new0 (IndexedSystem);

  indexed->system = (NwSystem){
    .states = g_memdup2 (self->states->data, self->states->len * sizeof (NwState)),
    .n_states = self->states->len,
    .transitions =
        g_memdup2 (self->transitions->data, self->transitions->len * sizeof (NwTransition)),
    .n_transitions = self->transitions->len,
    .initial = self->initial,
    .source = self->source != NULL ? nw_source_ref (self->source) : NULL,
  };

  indexed->state_indices = g_hash_table_new (NULL, NULL);
  for (guint state = 0; state < self->states->len; state++)
    index_state (indexed->state_indices, g_array_index (self->states, NwState, state).name, state);
  index_outgoing (indexed);
  for (guint i = 0; i < self->transitions->len; i++)
    nw_event_hold (&indexed->system.transitions[i].event);

  return &indexed->system;
}
