#include "core/nw-word.h"

#include <glib/gi18n.h>

/* nw_step_converse() flips the lowest bit. */
G_STATIC_ASSERT ((NW_STEP_NEXT ^ 1) == NW_STEP_PREV);
G_STATIC_ASSERT ((NW_STEP_TO_POP1 ^ 1) == NW_STEP_TO_PUSH1);
G_STATIC_ASSERT ((NW_STEP_TO_POP2 ^ 1) == NW_STEP_TO_PUSH2);

struct _NwWord
{
  NwHistory *history;
  guint length;
  guint pop_bound;
  gboolean has_collapse;

  /* The partners of position p are partners[first_partner[p]] to before first_partner[p + 1]. */
  guint *first_partner;
  guint *partners;

  /* positions[p] is p, so that a successor can be lent like any list of partners. */
  guint *positions;
};

typedef struct
{
  guint push;
  guint pop;
} Edge;

G_DEFINE_QUARK (nw_word_error, nw_word_error)

/* Lists the edges by increasing pop, then by increasing push. */
static GArray *
list_edges (const NwHistory *history)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (Edge));

  for (guint pop = 0; pop < nw_history_get_length (history); pop++)
    {
      const NwStack *stack = nw_history_get_stack (history, pop);
      const guint height_after = nw_history_get_stack (history, pop + 1)->height;
      const guint first = edges->len;

      if (nw_history_get_event (history, pop)->operation == NW_OP_POP1)
        g_array_append_vals (edges, &(Edge){ stack->push1, pop }, 1);

      if (height_after < stack->height)
        g_array_set_size (edges, first + stack->height - height_after);

      for (; stack->height > height_after; stack = nw_history_get_stack (history, stack->push2))
        g_array_index (edges, Edge, first + stack->height - height_after - 1) =
            (Edge){ stack->push2, pop };
    }

  return edges;
}

static void
index_partners (NwWord *self)
{
  g_autoptr (GArray) edges = list_edges (self->history);
  g_autofree guint *filled = g_new0 (guint, self->length + 1);

  self->first_partner = g_new0 (guint, self->length + 1);
  self->partners = g_new (guint, 2 * (gsize) edges->len + 1);

  for (guint i = 0; i < edges->len; i++)
    {
      self->first_partner[g_array_index (edges, Edge, i).push + 1]++;
      self->first_partner[g_array_index (edges, Edge, i).pop + 1]++;
    }

  for (guint position = 0; position < self->length; position++)
    self->first_partner[position + 1] += self->first_partner[position];

  for (guint i = 0; i < edges->len; i++)
    {
      const Edge edge = g_array_index (edges, Edge, i);

      self->partners[self->first_partner[edge.push] + filled[edge.push]++] = edge.pop;
      self->partners[self->first_partner[edge.pop] + filled[edge.pop]++] = edge.push;
    }
}

NwWord *
nw_word_new_take_history (NwHistory *history)
{
  NwWord *self = g_atomic_rc_box_new0 (NwWord);

  self->history = history;
  self->length = nw_history_get_length (history);
  self->positions = g_new (guint, self->length + 1);
  index_partners (self);

  for (guint position = 0; position < self->length; position++)
    {
      const NwOperation operation = nw_history_get_event (history, position)->operation;

      self->positions[position] = position;
      if (operation == NW_OP_COLLAPSE)
        self->has_collapse = TRUE;
      if (operation == NW_OP_PUSH1)
        self->pop_bound = MAX (self->pop_bound, nw_word_get_partners (self, position).length);
    }

  return self;
}

NwWord *
nw_word_new (const NwEvent *events, guint length, guint *refused_position, GError **error)
{
  g_autoptr (NwHistory) history = nw_history_new ();

  for (guint position = 0; position < length; position++)
    {
      const NwRefusal refusal = nw_history_append (history, &events[position]);
      g_autofree char *reason = NULL;

      if (refusal == NW_REFUSAL_NONE)
        continue;

      reason =
          nw_refusal_describe (refusal, &events[position], nw_history_get_top (history, position));
      g_set_error (error, NW_WORD_ERROR, NW_WORD_ERROR_INVALID,
                   _ ("the word is invalid at position %u: %s"), position, reason);
      if (refused_position != NULL)
        *refused_position = position;
      return NULL;
    }

  return nw_word_new_take_history (g_steal_pointer (&history));
}

NwWord *
nw_word_ref (const NwWord *self)
{
  return g_atomic_rc_box_acquire ((NwWord *) self);
}

static void
clear_word (gpointer data)
{
  NwWord *self = data;

  nw_history_free (self->history);
  g_free (self->first_partner);
  g_free (self->partners);
  g_free (self->positions);
}

void
nw_word_unref (NwWord *self)
{
  g_atomic_rc_box_release_full (self, clear_word);
}

guint
nw_word_get_length (const NwWord *self)
{
  return self->length;
}

const NwEvent *
nw_word_get_event (const NwWord *self, guint position)
{
  return nw_history_get_event (self->history, position);
}

const NwHistory *
nw_word_get_history (const NwWord *self)
{
  return self->history;
}

const NwStack *
nw_word_get_stack (const NwWord *self, guint time)
{
  return nw_history_get_stack (self->history, time);
}

const char *
nw_word_get_top (const NwWord *self, guint time)
{
  return nw_history_get_top (self->history, time);
}

NwPositions
nw_word_get_partners (const NwWord *self, guint position)
{
  g_assert (position < self->length);

  return (NwPositions){ self->partners + self->first_partner[position],
                        self->first_partner[position + 1] - self->first_partner[position] };
}

NwPositions
nw_word_follow (const NwWord *self, guint position, NwStep step)
{
  static const guint operations_at_start[NW_N_STEPS] = {
    [NW_STEP_TO_POP1] = 1U << NW_OP_PUSH1,
    [NW_STEP_TO_PUSH1] = 1U << NW_OP_POP1,
    [NW_STEP_TO_POP2] = 1U << NW_OP_PUSH2,
    [NW_STEP_TO_PUSH2] = 1U << NW_OP_POP2 | 1U << NW_OP_COLLAPSE,
  };

  if (step == NW_STEP_NEXT && position + 1 < self->length)
    return (NwPositions){ &self->positions[position + 1], 1 };
  if (step == NW_STEP_PREV && position > 0)
    return (NwPositions){ &self->positions[position - 1], 1 };
  if (operations_at_start[step] & 1U << nw_word_get_event (self, position)->operation)
    return nw_word_get_partners (self, position);

  return (NwPositions){ self->positions, 0 };
}

guint
nw_word_find_labelled (const NwWord *self, guint position, NwStep direction)
{
  /* One before the first position is NW_NONE, and the other way round. */
  do
    position = direction == NW_STEP_NEXT ? position + 1 : position - 1;
  while (position < nw_word_get_length (self) && nw_word_get_event (self, position)->label == NULL);

  return position < nw_word_get_length (self) ? position : NW_NONE;
}

guint
nw_word_get_pop_bound (const NwWord *self)
{
  return self->pop_bound;
}

gboolean
nw_word_has_collapse (const NwWord *self)
{
  return self->has_collapse;
}

gboolean
nw_word_equal (const NwWord *a, const NwWord *b)
{
  if (a->length != b->length)
    return FALSE;

  for (guint position = 0; position < a->length; position++)
    if (!nw_event_equal (nw_word_get_event (a, position), nw_word_get_event (b, position)))
      return FALSE;

  return TRUE;
}
