/* States are built from the end of the path backwards, and shared. So two steps of one direction
 * with the same continuation are one move, as they are with partial derivatives. */

#include "checker/lcpdl/nw-port-automaton.h"

typedef enum
{
  STATE_ACCEPT,
  STATE_STEP, /* argument: an NwStep */
  STATE_TEST, /* argument: a question */
  STATE_FORK, /* argument: a term, only to tell forks apart */
} StateKind;

typedef struct
{
  StateKind kind;
  guint argument;
  guint next;
  guint other; /* a fork's second way, or a step's number among the moves of its kind */
  guint stamp;
} State;

struct _NwPortAutomaton
{
  NwArena *arena;
  NwViews *views;
  NwPorts *ports;
  gboolean is_loop;

  NwInterner names;
  NW_VECTOR (State) states;
  guint entry;

  NwInterner known_events; /* a view, and whether paths begin there */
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
      const guint other =
          kind == STATE_STEP ? self->ports->n_moves[nw_step_get_move_kind (argument)]++ : NW_NONE;

      nw_vector_append (&self->states, self->arena, (State){ kind, argument, next, other, 0 });
    }

  return state;
}

/* The state from which @path is followed by whatever @next does. */
static guint
add_path (NwPortAutomaton *self, guint path, guint next)
{
  const NwTerms *terms = self->views->terms;
  const NwTermKind kind = nw_terms_get_kind (terms, path);
  const guint first = nw_terms_get_argument (terms, path, 0);
  guint state;
  guint body;

  switch (kind)
    {
    case NW_TERM_STEP:
      return add_state (self, STATE_STEP, first, next);

    case NW_TERM_TEST:
      return add_state (self, STATE_TEST, nw_views_find_question (self->views, first), next);

    case NW_TERM_SEQUENCE:
      for (guint i = nw_terms_count_parts (terms, path); i > 0; i--)
        next = add_path (self, nw_terms_get_argument (terms, path, i - 1), next);
      return next;

    case NW_TERM_CHOICE:
      state = add_path (self, first, next);
      for (guint i = 1; i < nw_terms_count_parts (terms, path); i++)
        {
          body = add_path (self, nw_terms_get_argument (terms, path, i), next);
          state = add_state (self, STATE_FORK, 2 * body, state);
          self->states.items[state].other = body;
        }
      return state;

    case NW_TERM_STAR:
    case NW_TERM_PLUS:
    default:
      state = add_state (self, STATE_FORK, 2 * first + 1, next);
      body = add_path (self, first, state);
      self->states.items[state].other = body;
      return kind == NW_TERM_STAR ? state : body;
    }
}

NwPortAutomaton *
nw_port_automaton_new (NwViews *views, guint modality, NwPorts *ports, NwArena *arena)
{
  NwPortAutomaton *self = nw_arena_resize (arena, NULL, sizeof (NwPortAutomaton));

  *self = (NwPortAutomaton){
    .arena = arena,
    .views = views,
    .ports = ports,
    .is_loop = nw_terms_get_kind (views->terms, modality) == NW_TERM_LOOP,
  };
  nw_interner_init (&self->names, arena, 3);
  nw_interner_init (&self->known_events, arena, 2);
  nw_vector_reserve (&self->edges, arena, 1);
  nw_vector_append (&self->ends, arena, 0);

  self->entry = add_path (self, nw_terms_get_argument (views->terms, modality, 0),
                          add_state (self, STATE_ACCEPT, 0, 0));
  return self;
}

/* The port on the wire by which @direction leaves the event, or NW_NONE. */
static guint
find_port (const NwPortAutomaton *self, guint view, const State *move, NwStep direction)
{
  const guint wire = nw_wire_of_event (nw_views_get_operation (self->views, view), direction);

  return wire == NW_NONE ? NW_NONE : nw_ports_get_first (self->ports, wire) + move->other;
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
add_edges (NwPortAutomaton *self, guint view, gboolean can_accept, guint from, guint first)
{
  self->stamp++;
  self->pending.length = 0;
  visit (self, first);

  while (self->pending.length > 0 && nw_budget_spend (nw_arena_get_budget (self->arena), 1))
    {
      const State *state = &self->states.items[self->pending.items[--self->pending.length]];
      guint to = NW_NONE;

      if (state->kind == STATE_STEP)
        to = find_port (self, view, state, state->argument);
      else if (state->kind == STATE_ACCEPT)
        to = can_accept ? NW_PORT_ACCEPT : NW_NONE;
      else if (state->kind == STATE_FORK)
        {
          visit (self, state->next);
          visit (self, state->other);
        }
      else if (nw_views_get_answer (self->views, view, state->argument) == NW_TERM_TRUE)
        visit (self, state->next);

      if (to != NW_NONE)
        nw_vector_append (&self->edges, self->arena, nw_edge_new (from, to));
    }
}

static void
add_event (NwPortAutomaton *self, guint view, gboolean is_origin)
{
  const gboolean can_accept = is_origin || !self->is_loop;

  if (is_origin)
    add_edges (self, view, can_accept, NW_PORT_START, self->entry);

  for (guint i = 0; i < self->states.length; i++)
    {
      const State *move = &self->states.items[i];
      guint from;

      if (move->kind != STATE_STEP)
        continue;

      from = find_port (self, view, move, nw_step_converse (move->argument));
      if (from != NW_NONE)
        add_edges (self, view, can_accept, from, move->next);
    }
}

NwTuple
nw_port_automaton_get_edges (NwPortAutomaton *self, guint view, gboolean is_origin)
{
  const guint event = nw_interner_add_pair (&self->known_events, view, is_origin);

  if (event + 1 == self->ends.length)
    {
      if (view != NW_END_VIEW)
        add_event (self, view, is_origin);
      nw_vector_append (&self->ends, self->arena, self->edges.length);
    }

  return (NwTuple){ self->edges.items + self->ends.items[event],
                    self->ends.items[event + 1] - self->ends.items[event] };
}
