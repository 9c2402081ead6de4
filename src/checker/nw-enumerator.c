/* Iterative deepening, with its stack kept between calls. */

#include "checker/nw-enumerator.h"

#include "checker/grammar/nw-exits.h"
#include "logic/nw-evaluate.h"
#include "logic/nw-mso-direct.h"

#define MAX_LENGTH 64
#define MAX_MSO_STEPS 100000

typedef struct
{
  NwExitList untried[2]; /* without a guard, and with that of the top symbol */
  NwExit taken;
  guint n_pops; /* of the symbol that was pushed here */
} Frame;

struct _NwEnumerator
{
  const NwQuery *query;
  const NwSystem *system;
  NwBudget *budget;
  NwHistory *history;
  NwArena *arena;
  NwExits exits;

  guint length; /* of the runs being tried */
  gboolean has_given_up;
  Frame frames[MAX_LENGTH + 1];
};

/* Makes the frame after the events so far, which lead to @state. */
static void
arrive (NwEnumerator *self, guint state)
{
  const guint position = nw_history_get_length (self->history);
  const guint push = nw_history_get_stack (self->history, position)->push1;
  const guint top = push != NW_NONE ? self->frames[push].taken.pushed : NW_BOTTOM_SYMBOL;

  self->frames[position] = (Frame){ { nw_exits_find (&self->exits, state, NW_NONE),
                                      nw_exits_find (&self->exits, state, top) } };
}

NwEnumerator *
nw_enumerator_new (const NwQuery *query, const NwSystem *system, NwBudget *budget)
{
  NwEnumerator *self = g_new (NwEnumerator, 1);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();

  *self = (NwEnumerator){
    .query = query,
    .system = system,
    .budget = budget,
    .history = nw_history_new (),
    .arena = nw_arena_new (budget),
    .length = 1,
  };
  self->has_given_up =
      system->initial == NW_NONE || !nw_exits_init (&self->exits, system, symbols, self->arena);
  if (!self->has_given_up)
    arrive (self, system->initial);

  return self;
}

void
nw_enumerator_free (NwEnumerator *self)
{
  nw_history_free (self->history);
  nw_arena_free (self->arena);
  g_free (self);
}

guint
nw_enumerator_get_length (const NwEnumerator *self)
{
  return self->length;
}

/* Where the run pushed the symbol that @event would pop at @position, or NULL. */
static Frame *
find_popped (NwEnumerator *self, guint position, const NwEvent *event)
{
  const guint push = nw_history_get_stack (self->history, position)->push1;

  return event->operation == NW_OP_POP1 && push != NW_NONE ? &self->frames[push] : NULL;
}

/* Takes the earliest untried transition of @frame, if there is one. */
static gboolean
take_next (Frame *frame)
{
  NwExitList *list = &frame->untried[0];
  NwExitList *other = &frame->untried[1];

  if (list->length == 0 ||
      (other->length > 0 && other->items->transition < list->items->transition))
    list = other;
  if (list->length == 0)
    return FALSE;

  frame->taken = *list->items++;
  list->length--;
  return TRUE;
}

static gboolean
advance (NwEnumerator *self, guint index)
{
  const guint position = nw_history_get_length (self->history);
  const NwTransition *transition = &self->system->transitions[index];
  Frame *popped = find_popped (self, position, &transition->event);

  if ((position + 1 == self->length && !self->system->states[transition->target].is_final) ||
      (popped != NULL && popped->n_pops == self->query->bound) ||
      nw_history_append (self->history, &transition->event) != NW_REFUSAL_NONE)
    return FALSE;

  if (popped != NULL)
    popped->n_pops++;
  arrive (self, transition->target);
  return TRUE;
}

static void
retreat (NwEnumerator *self)
{
  const guint position = nw_history_get_length (self->history) - 1;
  Frame *popped = find_popped (self, position, nw_history_get_event (self->history, position));

  if (popped != NULL)
    popped->n_pops--;
  nw_history_truncate (self->history, position);
}

/* A run that cannot be judged may be a witness, so no later one is known to be the shortest. */
static gboolean
has_value (NwEnumerator *self, const NwFormula *sentence, const NwWord *word, gboolean value)
{
  NwMeter meter = nw_budget_lend_meter (self->budget);
  gboolean holds = value;

  if (sentence == NULL)
    return TRUE;

  nw_budget_spend (self->budget, 16 + sentence->size * (4 + self->length / 2));
  if (sentence->is_mso)
    {
      const NwAnswer answer = nw_mso_evaluate_directly (sentence, word, MAX_MSO_STEPS, &meter);

      self->has_given_up = answer == NW_ANSWER_TOO_MUCH_WORK;
      holds = answer == NW_ANSWER_TRUE;
    }
  else
    self->has_given_up = !nw_evaluate_sentence (sentence, word, &meter, &holds, NULL);

  return !self->has_given_up && holds == value;
}

static gboolean
is_witness (NwEnumerator *self)
{
  const NwQuery *query = self->query;
  g_autoptr (NwWord) word = nw_word_new_take_history (nw_history_copy (self->history));

  return has_value (self, query->assumption, word, TRUE) &&
         has_value (self, query->sentence, word, query->kind != NW_QUERY_MODEL_CHECKING);
}

static NwFoundRun
get_run (const NwEnumerator *self)
{
  const NwFoundRun run = { self->length, g_array_new (FALSE, FALSE, sizeof (guint)) };

  for (guint position = 0; position < self->length; position++)
    g_array_append_vals (run.transitions, &self->frames[position].taken.transition, 1);

  return run;
}

NwFoundRun
nw_enumerator_continue (NwEnumerator *self, guint64 steps)
{
  const guint64 end = nw_budget_get_steps (self->budget) + steps;

  while (!self->has_given_up && nw_budget_spend (self->budget, 1) &&
         nw_budget_get_steps (self->budget) < end)
    {
      const guint position = nw_history_get_length (self->history);
      Frame *frame = &self->frames[position];

      if (position < self->length && take_next (frame))
        {
          if (advance (self, frame->taken.transition) && position + 1 == self->length &&
              is_witness (self))
            return get_run (self);
        }
      else if (position > 0)
        retreat (self);
      else
        {
          arrive (self, self->system->initial);
          self->has_given_up = ++self->length > MAX_LENGTH;
        }
    }

  return (NwFoundRun){ 0 };
}
