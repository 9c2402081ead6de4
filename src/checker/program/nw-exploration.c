/* A search with summaries, so that a procedure returns only to callers that can have called it with
 * those values.
 *
 * A *context* stands for the activations that start in one state with one environment. An
 * *environment* tells, for each `proc` parameter in sight, which frame supplied it. It does not
 * tell what lay under that frame, so the search may make a few states that no run reaches. They do
 * no harm: the system itself finds each callback on its stack. */

#include "checker/program/nw-exploration.h"

#include <glib/gi18n.h>

#include "core/nw-formula.h"

#define STAGE_BITS 4
#define NO_ENVIRONMENT 0

/* So many values of a `*` are enough to show that it is to blame for a limit. */
#define N_TELLING_CHOICES 65536

G_STATIC_ASSERT (NW_STAGE_TRY_MARK < 1 << STAGE_BITS);

/* One side of a pop: a symbol that was pushed, or an exit, which is a stop that needs the top. */
typedef struct
{
  guint item; /* the symbol, or the exit's index in .exits */
  guint context;
  guint environment;
  guint next;
} Side;

/* Every exit here pops every symbol here. Lists start at index 1, so zeros are an empty one. */
typedef struct
{
  guint symbols;
  guint exits;
} Junction;

typedef NW_VECTOR (Junction) Junctions;

typedef struct
{
  guint source;
  guint stop;
} Exit;

typedef struct
{
  guint first_edge; /* or NW_NONE until the state is expanded */
  guint end_edge;
  guint first_exit;
  guint end_exit;
} Expansion;

typedef struct
{
  NwExploration *result;
  NwArena *arena;
  NwBudget *budget;
  NwControl *control;
  NwControl *top;

  NW_VECTOR (Expansion) expansions; /* by state */
  NW_VECTOR (Exit) exits;
  NwInterner pops; /* (exit, symbol) */
  NwIds pop_targets;

  NwInterner items;        /* (context, state, environment), which are also the queue */
  NwInterner contexts;     /* (state, environment) */
  NwInterner environments; /* a symbol for each `proc` parameter, then the procedure */
  NwInterner pushes;       /* (junction, symbol, context, environment) that were noted */
  Junctions returns;       /* by context */
  Junctions suppliers;     /* by environment */
  NW_VECTOR (Side) sides;
} Search;

static guint
pack (NwExploration *self, NwInterner *table, const NwControl *control)
{
  const NwProcedure *procedure = nw_stepper_get_place (&self->stepper, control)->procedure;
  const NwBits *live = nw_stepper_get_live (&self->stepper, control);
  guint length = 0;
  guint64 bits = 0;
  guint n_bits = 0;

  self->words[length++] = control->place << STAGE_BITS | control->stage;
  if (control->stage == NW_STAGE_SEEKING)
    {
      self->words[length++] = control->callback;
      self->words[length++] = control->n_above;
    }

  for (guint i = 0; live != NULL && i < nw_bits_count_words (nw_procedure_count_slots (procedure));
       i++)
    for (NwBits word = live[i]; word != 0;)
      {
        const guint slot = nw_bits_take_lowest (&word, i);
        const guint width = nw_program_get_slot_type (self->stepper.program, procedure, slot).bits;

        bits |= ((guint64) control->values[slot] & ((G_GUINT64_CONSTANT (1) << width) - 1))
                << n_bits;
        n_bits += width;
        if (n_bits >= 32)
          {
            self->words[length++] = (guint) bits;
            bits >>= 32;
            n_bits -= 32;
          }
      }
  if (n_bits > 0)
    self->words[length++] = (guint) bits;

  return nw_interner_add (table, self->words, length);
}

NwStage
nw_tuple_get_stage (NwTuple tuple)
{
  return (NwStage) (tuple.items[0] & ((1U << STAGE_BITS) - 1));
}

const NwControl *
nw_exploration_unpack (const NwExploration *self, NwTuple tuple, NwControl *control)
{
  const guint *words = tuple.items + 1;
  const NwProcedure *procedure;
  const NwBits *live;
  guint64 bits = 0;
  guint n_bits = 0;

  *control = (NwControl){ nw_tuple_get_stage (tuple), tuple.items[0] >> STAGE_BITS };
  if (control->stage == NW_STAGE_SEEKING)
    {
      control->callback = *words++;
      control->n_above = *words++;
    }

  procedure = nw_stepper_get_place (&self->stepper, control)->procedure;
  live = nw_stepper_get_live (&self->stepper, control);
  memset (control->values, 0, nw_procedure_count_slots (procedure) * sizeof (gint64));
  for (guint i = 0; live != NULL && i < nw_bits_count_words (nw_procedure_count_slots (procedure));
       i++)
    for (NwBits word = live[i]; word != 0;)
      {
        const guint slot = nw_bits_take_lowest (&word, i);
        const NwType type = nw_program_get_slot_type (self->stepper.program, procedure, slot);

        if (n_bits < type.bits)
          {
            bits |= (guint64) *words++ << n_bits;
            n_bits += 32;
          }
        control->values[slot] =
            nw_type_wrap (type, bits & ((G_GUINT64_CONSTANT (1) << type.bits) - 1));
        bits >>= type.bits;
        n_bits -= type.bits;
      }

  return control;
}

static guint
number_action (NwExploration *self, const NwProgramMove *move)
{
  const guint64 label = GPOINTER_TO_SIZE (move->label);
  const guint length = 3 + (self->facts->len + 31) / 32;
  guint action;

  memset (self->words, 0, length * sizeof (guint));
  self->words[0] = (guint) label;
  self->words[1] = (guint) (label >> 32);
  self->words[2] = move->operation;
  for (guint i = 0; i < self->facts->len; i++)
    if (nw_moment_satisfies (&move->moment,
                             ((const NwFormula *) self->facts->pdata[i])->expression))
      self->words[3 + i / 32] |= 1U << i % 32;

  action = nw_interner_add (&self->actions, self->words, length);
  if (action == self->events->len)
    g_array_append_vals (
        self->events,
        &(NwEvent){ move->label, .operation = move->operation,
                    .moment = self->facts->len > 0 ? nw_moment_new (&move->moment) : NULL },
        1);

  return action;
}

NwProgramEdge
nw_exploration_number (NwExploration *self, const NwProgramMove *move)
{
  NwProgramEdge edge = { NW_NONE, number_action (self, move), NW_NONE };

  nw_budget_spend (nw_arena_get_budget (self->arena),
                   8 + self->facts->len + self->stepper.program->max_slots / 16);
  if (move->pushed != NULL)
    edge.symbol = pack (self, &self->symbols, move->pushed);
  edge.target = pack (self, &self->states, move->next);

  return edge;
}

static void
fail_too_large (Search *self)
{
  g_autofree char *message = g_strdup_printf (
      _ ("the program has more transitions than the limit of %d"), NW_MAX_PROGRAM_TRANSITIONS);

  nw_budget_fail (self->budget, NW_CHECK_ERROR_TOO_LARGE, message);
}

/* Gives the target. @popped is the symbol on top if the move looked at it, or else NW_NONE. */
static guint
add_edge (Search *self, guint source, const NwProgramMove *move, guint popped)
{
  NwProgramEdge edge = nw_exploration_number (self->result, move);

  edge.source = source;
  if (popped != NW_NONE)
    edge.symbol = popped;
  nw_vector_append (&self->result->edges, self->result->arena, edge);
  if (self->result->edges.length > NW_MAX_PROGRAM_TRANSITIONS)
    fail_too_large (self);

  return edge.target;
}

static void
expand_stop (Search *self, guint source, const NwControl *stop)
{
  NwStepper *stepper = &self->result->stepper;
  const guint64 n_choices = nw_stepper_count_choices (stepper, stop);

  if (nw_stepper_needs_top (stepper, stop))
    {
      const Exit exit = { source, stop == self->control
                                      ? source
                                      : pack (self->result, &self->result->states, stop) };

      nw_vector_append (&self->exits, self->arena, exit);
      return;
    }

  for (guint64 choice = 0; choice < n_choices && !nw_budget_is_exhausted (self->budget); choice++)
    {
      const NwProgramMove move = nw_stepper_move (stepper, stop, NULL, choice);

      add_edge (self, source, &move, NW_NONE);
      if (choice + 1 == N_TELLING_CHOICES && n_choices > NW_MAX_PROGRAM_TRANSITIONS)
        fail_too_large (self);
    }
}

/* Makes the edges of @state that need no top symbol, and its exits, unless that was done. */
static Expansion
expand (Search *self, guint state)
{
  NwExploration *result = self->result;
  Expansion expansion = { result->edges.length, 0, self->exits.length };

  while (self->expansions.length <= state)
    nw_vector_append (&self->expansions, self->arena, (Expansion){ NW_NONE });
  if (self->expansions.items[state].first_edge != NW_NONE)
    return self->expansions.items[state];

  nw_exploration_unpack (result, nw_interner_get (&result->states, state), self->control);
  if (nw_stepper_is_stop (&result->stepper, self->control))
    expand_stop (self, state, self->control);
  else
    {
      g_autoptr (GPtrArray) stops =
          nw_stepper_find_stops (&result->stepper, self->control, self->budget);

      for (guint i = 0; i < stops->len; i++)
        expand_stop (self, state, g_ptr_array_index (stops, i));
    }

  expansion.end_edge = result->edges.length;
  expansion.end_exit = self->exits.length;
  return self->expansions.items[state] = expansion;
}

/* The state after the exit number @exit has popped @symbol. */
static guint
pop (Search *self, guint exit, guint symbol)
{
  NwExploration *result = self->result;
  const guint index = nw_interner_add_pair (&self->pops, exit, symbol);

  if (index == self->pop_targets.length)
    {
      const Exit found = self->exits.items[exit];
      const NwProgramMove move = nw_stepper_move (
          &result->stepper,
          nw_exploration_unpack (result, nw_interner_get (&result->states, found.stop),
                                 self->control),
          nw_exploration_unpack (result, nw_interner_get (&result->symbols, symbol), self->top), 0);
      const guint target = add_edge (self, found.source, &move, symbol);

      nw_vector_append (&self->pop_targets, self->arena, target);
    }

  return self->pop_targets.items[index];
}

static void
reach (Search *self, guint context, guint state, guint environment)
{
  nw_interner_add (&self->items, (const guint[]){ context, state, environment }, 3);
}

/* A return goes on in the context of the push, and a search for a callback in its own. */
static void
meet (Search *self, Side exit, Side pushed)
{
  reach (self, pushed.context != NW_NONE ? pushed.context : exit.context,
         pop (self, exit.item, pushed.item), pushed.environment);
}

static void
join (Search *self, Junctions *junctions, guint index, Side side, gboolean is_exit)
{
  Junction *junction;
  guint *list;

  while (junctions->length <= index)
    nw_vector_append (junctions, self->arena, (Junction){ 0 });
  junction = &junctions->items[index];
  list = is_exit ? &junction->exits : &junction->symbols;
  side.next = *list;
  *list = self->sides.length;
  nw_vector_append (&self->sides, self->arena, side);

  for (guint other = is_exit ? junction->symbols : junction->exits;
       other != 0 && nw_budget_spend (self->budget, 4); other = self->sides.items[other].next)
    meet (self, is_exit ? side : self->sides.items[other],
          is_exit ? self->sides.items[other] : side);
}

static void
note_push (Search *self, Junctions *junctions, guint index, Side side)
{
  const guint count = self->pushes.count;

  if (nw_interner_add (&self->pushes,
                       (const guint[]){ index, side.item, side.context, side.environment },
                       4) == count)
    join (self, junctions, index, side, FALSE);
}

/* The environment of what starts by pushing @symbol in @environment. */
static guint
pass_environment (Search *self, guint symbol, guint environment)
{
  const guint place = nw_interner_get (&self->result->symbols, symbol).items[0] >> STAGE_BITS;
  const NwInstruction *call = nw_program_get_instruction (self->result->stepper.program, place);
  g_autofree guint *suppliers = NULL;
  guint count = 0;
  guint passed;

  if (nw_tuple_get_stage (nw_interner_get (&self->result->symbols, symbol)) != NW_STAGE_FRAME ||
      call->callee == NULL)
    return environment;
  if (call->callee->n_callbacks == 0)
    return NO_ENVIRONMENT;

  suppliers = g_new (guint, call->n_arguments + 1);
  for (guint i = 0; i < call->n_arguments; i++)
    if (call->arguments[i].value == NULL)
      suppliers[count++] = call->arguments[i].procedure != NULL
                               ? symbol
                               : nw_interner_get (&self->environments, environment)
                                     .items[call->arguments[i].callback];

  /* Two procedures may have the same suppliers for parameters of different types. */
  suppliers[count++] = call->callee->index;
  passed = nw_interner_add (&self->environments, suppliers, count);
  note_push (self, &self->suppliers, passed, (Side){ symbol, NW_NONE, environment });
  return passed;
}

static void
follow (Search *self, NwProgramEdge edge, guint context, guint environment)
{
  guint passed;
  guint callee;

  if (edge.symbol == NW_NONE || nw_tuple_get_stage (nw_interner_get (
                                    &self->result->symbols, edge.symbol)) == NW_STAGE_TRY_MARK)
    {
      reach (self, context, edge.target, environment);
      return;
    }

  passed = pass_environment (self, edge.symbol, environment);
  callee = nw_interner_add_pair (&self->contexts, edge.target, passed);
  reach (self, callee, edge.target, passed);
  note_push (self, &self->returns, callee, (Side){ edge.symbol, context, environment });
}

static void
visit (Search *self, guint context, guint state, guint environment)
{
  const Expansion expansion = expand (self, state);
  const gboolean is_seeking =
      nw_tuple_get_stage (nw_interner_get (&self->result->states, state)) == NW_STAGE_SEEKING;

  for (guint i = expansion.first_edge; i < expansion.end_edge && nw_budget_spend (self->budget, 4);
       i++)
    follow (self, self->result->edges.items[i], context, environment);

  for (guint i = expansion.first_exit; i < expansion.end_exit; i++)
    join (self, is_seeking ? &self->suppliers : &self->returns, is_seeking ? environment : context,
          (Side){ i, context }, TRUE);
}

static void
search (NwExploration *result, const NwProgram *program)
{
  NwBudget *budget = nw_arena_get_budget (result->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autofree NwControl *control = nw_control_new (program);
  g_autofree NwControl *top = nw_control_new (program);
  Search self = { result, arena, budget, control, top };
  const guint start = pack (result, &result->states, nw_stepper_start (&result->stepper));

  nw_interner_init (&self.pops, arena, 2);
  nw_interner_init (&self.items, arena, 3);
  nw_interner_init (&self.contexts, arena, 2);
  nw_interner_init (&self.environments, arena, 0);
  nw_interner_init (&self.pushes, arena, 4);
  nw_interner_add (&self.environments, (const guint[]){ NW_NONE }, 1);
  nw_vector_append (&self.sides, arena, (Side){ 0 });

  reach (&self, nw_interner_add_pair (&self.contexts, start, NO_ENVIRONMENT), start,
         NO_ENVIRONMENT);
  for (guint i = 0; i < self.items.count && nw_budget_spend (budget, 4); i++)
    {
      const guint *item = nw_interner_get (&self.items, i).items;

      visit (&self, item[0], item[1], item[2]);
      nw_budget_set_count (budget, result->states.count);
    }
}

void
nw_exploration_init (NwExploration *self, const NwProgram *program, const GPtrArray *facts,
                     NwArena *arena)
{
  *self = (NwExploration){ arena, .facts = facts,
                           .events = g_array_new (FALSE, FALSE, sizeof (NwEvent)),
                           .words = g_new (guint, 4 + program->max_slots + facts->len) };
  g_array_set_clear_func (self->events, (GDestroyNotify) nw_event_release);
  nw_stepper_init (&self->stepper, program, nw_liveness_find (program, facts, arena));
  nw_interner_init (&self->states, arena, 0);
  nw_interner_init (&self->symbols, arena, 0);
  nw_interner_init (&self->actions, arena, 0);

  if (!nw_budget_is_exhausted (nw_arena_get_budget (arena)))
    search (self, program);
}

void
nw_exploration_clear (NwExploration *self)
{
  nw_stepper_clear (&self->stepper);
  g_array_unref (self->events);
  g_free (self->words);
}
