#include "app/canvas/nw-sketch.h"

#include <string.h>

NwSketch *
nw_sketch_new (const NwSystem *system)
{
  NwSketch *self = g_new (NwSketch, 1);

  self->states = g_array_new (FALSE, FALSE, sizeof (NwState));
  self->transitions = g_array_new (FALSE, FALSE, sizeof (NwTransition));
  self->origins = g_array_new (FALSE, FALSE, sizeof (guint));
  self->initial = system->initial;

  g_array_append_vals (self->states, system->states, system->n_states);
  g_array_append_vals (self->transitions, system->transitions, system->n_transitions);
  for (guint i = 0; i < system->n_transitions; i++)
    g_array_append_val (self->origins, i);

  return self;
}

void
nw_sketch_free (NwSketch *self)
{
  g_array_unref (self->states);
  g_array_unref (self->transitions);
  g_array_unref (self->origins);
  g_free (self);
}

NwSystem *
nw_sketch_build (const NwSketch *self)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < self->states->len; i++)
    nw_system_builder_add_state (builder, &g_array_index (self->states, NwState, i));

  if (self->initial != NW_NONE)
    nw_system_builder_set_initial (builder, self->initial);
  for (guint i = 0; i < self->transitions->len; i++)
    nw_system_builder_add_transition (builder, &g_array_index (self->transitions, NwTransition, i));

  return nw_system_builder_build (builder);
}

NwState *
nw_sketch_get_state (NwSketch *self, guint state)
{
  g_assert (state < self->states->len);

  return &g_array_index (self->states, NwState, state);
}

NwTransition *
nw_sketch_get_transition (NwSketch *self, guint transition)
{
  g_assert (transition < self->transitions->len);

  return &g_array_index (self->transitions, NwTransition, transition);
}

typedef struct
{
  GHashTable *taken;
  GHashTable *next_numbers; /* stem → number, so that many fresh names take linear time */
} Namer;

static void
namer_init (Namer *self, NwSketch *sketch)
{
  self->taken = g_hash_table_new (g_str_hash, g_str_equal);
  self->next_numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < sketch->states->len; i++)
    g_hash_table_add (self->taken, (gpointer) nw_sketch_get_state (sketch, i)->name);
}

static void
namer_clear (Namer *self)
{
  g_hash_table_unref (self->taken);
  g_hash_table_unref (self->next_numbers);
}

/* @wish if that is free; else "q7" for "q1", or "run2" for "run". */
static const char *
namer_take (Namer *self, const char *wish)
{
  g_autofree char *name = g_strdup (wish);
  gsize length = strlen (wish);
  char *stem = NULL;
  guint number;

  while (length > 0 && g_ascii_isdigit (wish[length - 1]))
    length--;

  stem = g_strndup (wish, length);
  number = GPOINTER_TO_UINT (g_hash_table_lookup (self->next_numbers, stem));
  if (wish[length] == '\0')
    number = MAX (number, 2);

  for (; g_hash_table_contains (self->taken, name); number++)
    {
      g_free (name);
      name = g_strdup_printf ("%s%u", stem, number);
    }

  g_hash_table_insert (self->next_numbers, stem, GUINT_TO_POINTER (number));
  g_hash_table_add (self->taken, (gpointer) g_intern_string (name));

  return g_intern_string (name);
}

guint
nw_sketch_add_state (NwSketch *self, NwPoint place)
{
  NwState state = { .is_placed = TRUE, .x = place.x, .y = place.y };
  Namer namer;

  namer_init (&namer, self);
  state.name = namer_take (&namer, "q0");
  namer_clear (&namer);

  if (self->states->len == 0)
    self->initial = 0;
  g_array_append_val (self->states, state);

  return self->states->len - 1;
}

static guint
append_transition (NwSketch *self, const NwTransition *transition)
{
  g_array_append_vals (self->transitions, transition, 1);
  g_array_append_vals (self->origins, &(guint){ NW_NONE }, 1);

  return self->transitions->len - 1;
}

guint
nw_sketch_add_transition (NwSketch *self, guint source, guint target, const NwEvent *event)
{
  NwTransition added = { source, target, *event };

  for (guint i = 0; i < self->transitions->len && !added.is_bent; i++)
    {
      const NwTransition *other = nw_sketch_get_transition (self, i);

      if (other->source == source && other->target == target && other->is_bent)
        added = (NwTransition){ source, target, *event, TRUE, other->bend };
    }

  return append_transition (self, &added);
}

void
nw_sketch_move (NwSketch *self, const GtkBitset *states, NwPoint by)
{
  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    {
      nw_sketch_get_state (self, i)->x += by.x;
      nw_sketch_get_state (self, i)->y += by.y;
    }
}

void
nw_sketch_bend (NwSketch *self, const NwEdge *edge, const double *bend)
{
  for (guint i = 0; i < edge->n_transitions; i++)
    {
      NwTransition *transition = nw_sketch_get_transition (self, edge->transitions[i]);

      /* The first transition of a move speaks for it. */
      transition->is_bent = bend != NULL && transition->source == edge->source;
      transition->bend = transition->is_bent ? *bend : 0;
    }
}

void
nw_sketch_move_label (NwSketch *self, const NwEdge *edge, const NwPoint *centre)
{
  NwTransition *first = nw_sketch_get_transition (self, edge->transitions[0]);

  for (guint i = 0; i < edge->n_transitions; i++)
    nw_sketch_get_transition (self, edge->transitions[i])->is_label_moved = FALSE;
  if (centre == NULL)
    return;

  first->is_label_moved = TRUE;
  first->label_offset = nw_edge_get_offset (edge, *centre);
  first->label_offset.ahead = round (first->label_offset.ahead);
  first->label_offset.left = round (first->label_offset.left);

  /* The layout may have chosen the curve for the label's sake, and must not now choose another. */
  if (!edge->is_bent && (edge->bend != 0 || nw_edge_is_loop (edge)))
    nw_sketch_bend (self, edge, &edge->bend);
}

void
nw_sketch_remove (NwSketch *self, const NwPart *part)
{
  g_autofree guint *new_index = g_new0 (guint, self->states->len + 1);
  guint n_kept = 0;

  for (guint i = 0; i < self->states->len; i++)
    {
      new_index[i] = gtk_bitset_contains (part->states, i) ? NW_NONE : n_kept;
      if (new_index[i] != NW_NONE)
        *nw_sketch_get_state (self, n_kept++) = *nw_sketch_get_state (self, i);
    }

  g_array_set_size (self->states, n_kept);
  if (self->initial != NW_NONE)
    self->initial = new_index[self->initial];

  n_kept = 0;
  for (guint i = 0; i < self->transitions->len; i++)
    {
      NwTransition transition = *nw_sketch_get_transition (self, i);

      transition.source = new_index[transition.source];
      transition.target = new_index[transition.target];
      if (transition.source == NW_NONE || transition.target == NW_NONE ||
          gtk_bitset_contains (part->transitions, i))
        continue;

      g_array_index (self->origins, guint, n_kept) = g_array_index (self->origins, guint, i);
      *nw_sketch_get_transition (self, n_kept++) = transition;
    }

  g_array_set_size (self->transitions, n_kept);
  g_array_set_size (self->origins, n_kept);
}

void
nw_sketch_keep (NwSketch *self, const NwPart *part)
{
  g_autoptr (NwPart) rest = nw_part_new ();

  gtk_bitset_add_range (rest->states, 0, self->states->len);
  gtk_bitset_subtract (rest->states, part->states);

  for (guint i = 0; i < self->transitions->len; i++)
    {
      const NwTransition *transition = nw_sketch_get_transition (self, i);

      if (gtk_bitset_contains (part->transitions, i))
        {
          gtk_bitset_remove (rest->states, transition->source);
          gtk_bitset_remove (rest->states, transition->target);
        }
      else if (!gtk_bitset_contains (part->states, transition->source) ||
               !gtk_bitset_contains (part->states, transition->target))
        gtk_bitset_add (rest->transitions, i);
    }

  nw_sketch_remove (self, rest);
}

NwPart *
nw_sketch_insert (NwSketch *self, const NwSystem *placed, NwPoint offset)
{
  const guint first = self->states->len;
  NwPart *part = nw_part_new ();
  Namer namer;

  namer_init (&namer, self);
  for (guint i = 0; i < placed->n_states; i++)
    {
      NwState state = placed->states[i];

      state.name = namer_take (&namer, state.name);
      g_array_append_val (self->states, state);
    }
  namer_clear (&namer);

  gtk_bitset_add_range (part->states, first, placed->n_states);
  nw_sketch_move (self, part->states, offset);
  if (self->initial == NW_NONE && placed->initial != NW_NONE)
    self->initial = first + placed->initial;

  for (guint i = 0; i < placed->n_transitions; i++)
    {
      NwTransition transition = placed->transitions[i];

      transition.source += first;
      transition.target += first;
      gtk_bitset_add (part->transitions, append_transition (self, &transition));
    }

  return part;
}
