#include "app/canvas/nw-part.h"

NwPart *
nw_part_new (void)
{
  NwPart *self = g_new (NwPart, 1);

  *self = (NwPart){ gtk_bitset_new_empty (), gtk_bitset_new_empty () };

  return self;
}

NwPart *
nw_part_new_state (guint state)
{
  NwPart *self = nw_part_new ();

  gtk_bitset_add (self->states, state);

  return self;
}

NwPart *
nw_part_new_transition (guint transition)
{
  NwPart *self = nw_part_new ();

  gtk_bitset_add (self->transitions, transition);

  return self;
}

NwPart *
nw_part_copy (const NwPart *self)
{
  NwPart *copy = nw_part_new ();

  nw_part_add (copy, self);

  return copy;
}

void
nw_part_free (NwPart *self)
{
  gtk_bitset_unref (self->states);
  gtk_bitset_unref (self->transitions);
  g_free (self);
}

guint
nw_part_get_size (const NwPart *self)
{
  return (guint) (gtk_bitset_get_size (self->states) + gtk_bitset_get_size (self->transitions));
}

gboolean
nw_part_equal (const NwPart *a, const NwPart *b)
{
  return gtk_bitset_equals (a->states, b->states) &&
         gtk_bitset_equals (a->transitions, b->transitions);
}

void
nw_part_add (NwPart *self, const NwPart *other)
{
  gtk_bitset_union (self->states, other->states);
  gtk_bitset_union (self->transitions, other->transitions);
}

void
nw_part_toggle (NwPart *self, const NwPart *other)
{
  const guint size = nw_part_get_size (self);

  nw_part_add (self, other);
  if (nw_part_get_size (self) == size)
    {
      gtk_bitset_subtract (self->states, other->states);
      gtk_bitset_subtract (self->transitions, other->transitions);
    }
}

guint
nw_bitset_find (const GtkBitset *set, guint from)
{
  GtkBitsetIter iter;
  guint member = 0;

  return gtk_bitset_iter_init_at (&iter, set, from, &member) ? member : NW_NONE;
}

guint
nw_part_get_only_state (const NwPart *self)
{
  return nw_part_get_size (self) == 1 ? nw_bitset_find (self->states, 0) : NW_NONE;
}

guint
nw_part_get_only_transition (const NwPart *self)
{
  return nw_part_get_size (self) == 1 ? nw_bitset_find (self->transitions, 0) : NW_NONE;
}

guint
nw_follow_state (guint state, const NwSystem *before, const NwSystem *after)
{
  const guint named = nw_system_find_state (after, before->states[state].name);

  /* A renamed state keeps its index. */
  if (named == NW_NONE && before->n_states == after->n_states &&
      nw_system_find_state (before, after->states[state].name) == NW_NONE)
    return state;

  return named;
}

guint
nw_follow_transition (guint transition, const NwSystem *before, const NwSystem *after)
{
  const NwTransition *old = &before->transitions[transition];
  const guint source = nw_follow_state (old->source, before, after);
  const guint target = nw_follow_state (old->target, before, after);
  const guint *outgoing = NULL;
  guint n_outgoing = 0;

  if (source == NW_NONE)
    return NW_NONE;

  if (before->n_transitions == after->n_transitions &&
      after->transitions[transition].source == source &&
      after->transitions[transition].target == target)
    return transition;

  outgoing = nw_system_get_outgoing (after, source, &n_outgoing);
  for (guint i = 0; i < n_outgoing; i++)
    if (after->transitions[outgoing[i]].target == target &&
        nw_event_equal (&after->transitions[outgoing[i]].event, &old->event))
      return outgoing[i];

  return NW_NONE;
}

NwPart *
nw_part_follow (const NwPart *self, const NwSystem *before, const NwSystem *after)
{
  NwPart *part = nw_part_new ();

  for (guint i = 0; (i = nw_bitset_find (self->states, i)) != NW_NONE; i++)
    gtk_bitset_add (part->states, nw_follow_state (i, before, after));
  for (guint i = 0; (i = nw_bitset_find (self->transitions, i)) != NW_NONE; i++)
    gtk_bitset_add (part->transitions, nw_follow_transition (i, before, after));

  gtk_bitset_remove (part->states, NW_NONE);
  gtk_bitset_remove (part->transitions, NW_NONE);

  return part;
}
