#include "logic/nw-call-stack.h"

typedef struct
{
  guint entry;
  guint level;
  guint caller;            /* of a `call` */
  const NwMoment *earlier; /* the last that showed its activation's locals, or NULL */
} Position;

struct _NwCallStacks
{
  const NwWord *word;
  Position positions[];
};

gboolean
nw_word_has_moments (const NwWord *word)
{
  return nw_word_get_length (word) > 0 && nw_word_get_event (word, 0)->moment != NULL;
}

NwCallStacks *
nw_call_stacks_new (const NwWord *word)
{
  const guint length = nw_word_get_length (word);
  NwCallStacks *self = g_malloc (sizeof (NwCallStacks) + length * sizeof (Position));
  Position next = { NW_NONE, 0, NW_NONE };

  self->word = word;
  for (guint position = 0; position < length; position++)
    {
      const NwEvent *event = nw_word_get_event (word, position);
      Position *here = &self->positions[position];

      *here = next;
      if (event->label != NULL)
        next.earlier = event->moment;

      if (event->label == nw_program_label (NW_LABEL_CALL))
        {
          *here = (Position){ position, next.level++, next.entry };
          next.entry = position;
        }
      else if (event->label == nw_program_label (NW_LABEL_RET) ||
               event->label == nw_program_label (NW_LABEL_UNWIND))
        {
          here->level = --next.level;
          next.earlier = nw_call_stacks_get_call_site (self, here->entry);
          next.entry = self->positions[here->entry].caller;
        }
    }

  return self;
}

void
nw_call_stacks_free (NwCallStacks *self)
{
  g_free (self);
}

guint
nw_call_stacks_get_entry (const NwCallStacks *self, guint position)
{
  return self->positions[position].entry;
}

const NwMoment *
nw_call_stacks_get_call_site (const NwCallStacks *self, guint entry)
{
  return nw_word_get_event (self->word, entry)->moment->caller;
}

guint
nw_call_stacks_get_caller (const NwCallStacks *self, guint entry)
{
  return self->positions[entry].caller;
}

guint
nw_call_stacks_get_level (const NwCallStacks *self, guint position)
{
  return self->positions[position].level;
}

gboolean
nw_call_stacks_has_changed (const NwCallStacks *self, guint position, const NwVariable *variable)
{
  const NwMoment *now = nw_word_get_event (self->word, position)->moment;
  const NwMoment *earlier = self->positions[position].earlier;

  if (nw_moment_is_global (now, variable))
    {
      const guint previous = nw_word_find_labelled (self->word, position, NW_STEP_PREV);

      earlier = previous != NW_NONE ? nw_word_get_event (self->word, previous)->moment : NULL;
    }

  return earlier != NULL && memcmp (now->values + variable->slot, earlier->values + variable->slot,
                                    nw_type_count_slots (variable->type) * sizeof (gint64)) != 0;
}
