/* States are built from the end of the path backwards, and shared. So two steps of one direction
 * with the same continuation are one move, as they are with partial derivatives. */

#include "checker/lcpdl/nw-port-automaton.h"

typedef enum
{
  STATE_ACCEPT,
  STATE_STEP,   /* argument: an NwStep */
  STATE_TEST,   /* argument: a subformula */
  STATE_FORK,   /* argument: its second way, which is a state */
  STATE_REPEAT, /* a fork whose second way leads back to it; argument: the term that is repeated */
} StateKind;

typedef struct
{
  StateKind kind;
  guint argument;
  guint next;
  union
  {
    guint other; /* a fork's second way */
    guint move;  /* a step's number among the moves of its kind */
  };
  guint stamp;
} State;

struct _NwPortAutomaton
{
  NwArena *arena;
  NwValuations *valuations;
  NwPorts *ports;
  gboolean is_loop;

  NwInterner names;
  NW_VECTOR (State) states;
  guint entry;

  NwInterner known_events; /* a valuation, and whether paths begin there */
  NwIds ends;              /* of each known event's edges */
  NwIds edges;
  NwIds pending;
  guint stamp;
};

static guint
add_state (NwPortAutomaton *self, StateKind kind, guint argument, guint next)
{
  const guint state = nw_interner_add (&self->names, (const guint[]){ kind, argument, next }, 3);

  if (state == self->states.length)
    {
      const guint move =
          kind == STATE_STEP ? self->ports->n_moves[nw_step_get_move_kind (argument)]++ : NW_NONE;

      nw_vector_append (&self->states, self->arena, (State){ kind, argument, next, .move = move });
    }

  return state;
}

/* The state from which @path is followed by whatever @next does. */
static guint
add_path (NwPortAutomaton *self, guint path, guint next)
{
  const NwTerms *terms = self->valuations->terms;
  const NwTermKind kind = nw_terms_get_kind (terms, path);
  const guint first = nw_terms_get_argument (terms, path, 0);
  guint state;
  guint body;

  switch (kind)
    {
    case NW_TERM_STEP:
      return add_state (self, STATE_STEP, first, next);

    case NW_TERM_TEST:
      return add_state (self, STATE_TEST, nw_valuations_find_subformula (self->valuations, first),
                        next);

    case NW_TERM_SEQUENCE:
      for (guint i = nw_terms_count_parts (terms, path); i > 0; i--)
        next = add_path (self, nw_terms_get_argument (terms, path, i - 1), next);
      return next;

    case NW_TERM_CHOICE:
      state = add_path (self, first, next);
      for (guint i = 1; i < nw_terms_count_parts (terms, path); i++)
        {
          body = add_path (self, nw_terms_get_argument (terms, path, i), next);
          state = add_state (self, STATE_FORK, body, state);
          self->states.items[state].other = body;
        }
      return state;

    default:
      g_assert (kind == NW_TERM_STAR || kind == NW_TERM_PLUS);
      state = add_state (self, STATE_REPEAT, first, next);
      body = add_path (self, first, state);
      self->states.items[state].other = body;
      return kind == NW_TERM_STAR ? state : body;
    }
}

NwPortAutomaton *
nw_port_automaton_new (NwValuations *valuations, guint modality, NwPorts *ports, NwArena *arena)
{
  NwPortAutomaton *self = nw_arena_resize (arena, NULL, sizeof (NwPortAutomaton));

  *self = (NwPortAutomaton){
    .arena = arena,
    .valuations = valuations,
    .ports = ports,
    .is_loop = nw_terms_get_kind (valuations->terms, modality) == NW_TERM_LOOP,
  };
  nw_interner_init (&self->names, arena, 3);
  nw_interner_init (&self->known_events, arena, 2);
  nw_vector_reserve (&self->edges, arena, 1);
  nw_vector_append (&self->ends, arena, 0);

  self->entry = add_path (self, nw_terms_get_argument (valuations->terms, modality, 0),
                          add_state (self, STATE_ACCEPT, 0, 0));
  return self;
}

/* The port on the wire by which @direction leaves the event, or NW_NONE. */
static guint
find_port (const NwPortAutomaton *self, guint valuation, const State *step, NwStep direction)
{
  const guint wire =
      nw_wire_of_event (nw_valuations_get_operation (self->valuations, valuation), direction);

  return wire == NW_NONE ? NW_NONE : nw_ports_get_first (self->ports, wire) + step->move;
}

static void
visit (NwPortAutomaton *self, guint state)
{
  if (self->states.items[state].stamp != self->stamp)
    {
      self->states.items[state].stamp = self->stamp;
      nw_vector_append (&self->pending, self->arena, state);
    }
}

/* Adds an edge from the port @from to each port that @first leads to without moving. */
static void
add_edges (NwPortAutomaton *self, guint valuation, gboolean can_accept, guint from, guint first)
{
  self->stamp++;
  self->pending.length = 0;
  visit (self, first);

  while (self->pending.length > 0 && nw_budget_spend (nw_arena_get_budget (self->arena), 1))
    {
      const State *state = &self->states.items[self->pending.items[--self->pending.length]];
      guint to = NW_NONE;

      if (state->kind == STATE_STEP)
        to = find_port (self, valuation, state, state->argument);
      else if (state->kind == STATE_ACCEPT)
        to = can_accept ? NW_PORT_ACCEPT : NW_NONE;
      else if (state->kind == STATE_FORK || state->kind == STATE_REPEAT)
        {
          visit (self, state->next);
          visit (self, state->other);
        }
      else if (nw_valuations_get_residual (self->valuations, valuation, state->argument) ==
               NW_TERM_TRUE)
        visit (self, state->next);

      if (to != NW_NONE)
        nw_vector_append (&self->edges, self->arena, nw_port_edge_new (from, to));
    }
}

static void
add_event (NwPortAutomaton *self, guint valuation, gboolean starts_paths)
{
  const gboolean can_accept = starts_paths || !self->is_loop;

  if (starts_paths)
    add_edges (self, valuation, can_accept, NW_PORT_START, self->entry);

  for (guint i = 0; i < self->states.length; i++)
    {
      const State *step = &self->states.items[i];
      guint from;

      if (step->kind != STATE_STEP)
        continue;

      from = find_port (self, valuation, step, nw_step_converse (step->argument));
      if (from != NW_NONE)
        add_edges (self, valuation, can_accept, from, step->next);
    }
}

NwTuple
nw_port_automaton_get_edges (NwPortAutomaton *self, guint valuation, gboolean starts_paths)
{
  const guint event = nw_interner_add_pair (&self->known_events, valuation, starts_paths);

  if (event + 1 == self->ends.length)
    {
      if (valuation != NW_END_VALUATION)
        add_event (self, valuation, starts_paths);
      nw_vector_append (&self->ends, self->arena, self->edges.length);
    }

  return (NwTuple){ self->edges.items + self->ends.items[event],
                    self->ends.items[event + 1] - self->ends.items[event] };
}
