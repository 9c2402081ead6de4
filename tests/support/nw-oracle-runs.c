#include "support/nw-oracle.h"

typedef struct
{
  guint8 pushed_at;
  guint8 link; /* how many stacks a collapse leaves */
} Symbol;

typedef struct
{
  guint made_at;
  guint depth;
  Symbol symbols[NW_ORACLE_MAX_LENGTH];
} Stack;

typedef struct
{
  guint height;
  Stack stacks[NW_ORACLE_MAX_LENGTH + 1];
} Stacks;

typedef struct
{
  const NwSystem *system;
  guint length;
  guint pop_bound;
  NwOracleRunFunc func;
  gpointer user_data;
  guint transitions[NW_ORACLE_MAX_LENGTH];
} Enumeration;

typedef struct
{
  const NwFormula *sentence;
  gboolean value;
  guint length;
} Wanted;

static void
start (NwOracleWord *word, Stacks *stacks)
{
  word->length = 0;
  word->pop_bound = 0;
  stacks->height = 1;
  stacks->stacks[0] = (Stack){ .made_at = NW_NONE };
}

static void
drop_stacks (NwOracleWord *word, Stacks *stacks, guint height)
{
  while (stacks->height > height)
    word->nest2[stacks->stacks[--stacks->height].made_at] |= 1ULL << word->length;
}

static gboolean
operate (NwOracleWord *word, Stacks *stacks, NwOperation operation)
{
  Stack *top = &stacks->stacks[stacks->height - 1];
  guint64 *pops;

  switch (operation)
    {
    case NW_OP_PUSH1:
      top->symbols[top->depth++] = (Symbol){ (guint8) word->length, (guint8) (stacks->height - 1) };
      return TRUE;
    case NW_OP_POP1:
      if (top->depth == 0)
        return FALSE;
      pops = &word->nest1[top->symbols[--top->depth].pushed_at];
      *pops |= 1ULL << word->length;
      word->pop_bound = MAX (word->pop_bound, (guint) __builtin_popcountll (*pops));
      return TRUE;
    case NW_OP_PUSH2:
      stacks->stacks[stacks->height] = *top;
      stacks->stacks[stacks->height++].made_at = word->length;
      return TRUE;
    case NW_OP_POP2:
      if (stacks->height == 1)
        return FALSE;
      drop_stacks (word, stacks, stacks->height - 1);
      return TRUE;
    case NW_OP_COLLAPSE:
      if (top->depth == 0 || top->symbols[top->depth - 1].link == 0)
        return FALSE;
      drop_stacks (word, stacks, top->symbols[top->depth - 1].link);
      return TRUE;
    case NW_OP_NOP:
    default:
      return TRUE;
    }
}

static guint
top_symbol_origin (const Stacks *stacks)
{
  const Stack *top = &stacks->stacks[stacks->height - 1];

  return top->depth > 0 ? top->symbols[top->depth - 1].pushed_at : NW_NONE;
}

static gboolean
append (NwOracleWord *word, Stacks *stacks, const NwEvent *event)
{
  const guint now = word->length;
  const guint origin = top_symbol_origin (stacks);

  g_assert (now < NW_ORACLE_MAX_LENGTH);

  word->events[now] = *event;
  word->tops[now] = origin == NW_NONE ? NW_BOTTOM : word->events[origin].symbol;
  word->nest1[now] = 0;
  word->nest2[now] = 0;

  if (event->guard != NULL && event->guard != word->tops[now])
    return FALSE;
  if (!operate (word, stacks, event->operation))
    return FALSE;

  word->push1[now] = top_symbol_origin (stacks);
  word->push2[now] = stacks->stacks[stacks->height - 1].made_at;
  word->length++;

  return TRUE;
}

gboolean
nw_oracle_nestify (NwOracleWord *self, const NwEvent *events, guint length)
{
  Stacks stacks;

  start (self, &stacks);
  for (guint i = 0; i < length; i++)
    if (!append (self, &stacks, &events[i]))
      return FALSE;

  return TRUE;
}

void
nw_oracle_read (NwOracleWord *self, const NwWord *word)
{
  Stacks stacks;

  start (self, &stacks);
  for (guint i = 0; i < nw_word_get_length (word); i++)
    g_assert_true (append (self, &stacks, nw_word_get_event (word, i)));
}

static gboolean
extend (Enumeration *self, guint state, const NwOracleWord *word, const Stacks *stacks)
{
  if (word->length == self->length)
    return !self->system->states[state].is_final ||
           self->func (word, self->transitions, self->user_data);

  for (guint i = 0; i < self->system->n_transitions; i++)
    {
      const NwTransition *transition = &self->system->transitions[i];
      NwOracleWord longer;
      Stacks changed;

      if (transition->source != state)
        continue;

      longer = *word;
      changed.height = stacks->height;
      memcpy (changed.stacks, stacks->stacks, stacks->height * sizeof (Stack));
      self->transitions[word->length] = i;

      if (append (&longer, &changed, &transition->event) && longer.pop_bound <= self->pop_bound &&
          !extend (self, transition->target, &longer, &changed))
        return FALSE;
    }

  return TRUE;
}

gboolean
nw_oracle_foreach_run (const NwSystem *system, guint max_length, guint pop_bound,
                       NwOracleRunFunc func, gpointer user_data)
{
  Enumeration enumeration = { system, 0, pop_bound, func, user_data };
  NwOracleWord word = { 0 };
  Stacks stacks;

  if (system->initial == NW_NONE)
    return TRUE;

  start (&word, &stacks);
  for (enumeration.length = 1; enumeration.length <= max_length; enumeration.length++)
    if (!extend (&enumeration, system->initial, &word, &stacks))
      return FALSE;

  return TRUE;
}

static gboolean
pass_unless_wanted (const NwOracleWord *word, const guint *transitions, gpointer user_data)
{
  Wanted *wanted = user_data;

  if (wanted->sentence != NULL && nw_oracle_holds (word, wanted->sentence) != wanted->value)
    return TRUE;

  wanted->length = word->length;

  return FALSE;
}

guint
nw_oracle_find_shortest (const NwSystem *system, const NwFormula *sentence, gboolean value,
                         guint max_length, guint pop_bound)
{
  Wanted wanted = { sentence, value, 0 };

  nw_oracle_foreach_run (system, max_length, pop_bound, pass_unless_wanted, &wanted);

  return wanted.length;
}
