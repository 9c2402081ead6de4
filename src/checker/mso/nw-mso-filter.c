#include "checker/mso/nw-mso-filter.h"

#include <glib/gi18n.h>

#include "checker/mso/nw-mso-states.h"

/* The automaton's state. */
typedef struct
{
  guint placed; /* the guessed position variables that lie in the fragment */
  guint state;  /* of the program's root */
} Pair;

G_STATIC_ASSERT (NW_MSO_MAX_GUESSED < 32);

typedef struct
{
  NwAutomaton automaton;
  NwMsoStates states;
  NwInterner pairs;

  /* The ways to read a leaf depend only on its letter: its operation and its class. */
  NwSets classes;
  NwInterner letters;
  NwLeafStates readings;
  NwIds starts; /* of each letter in readings, and the end of the last */
} Filter;

static guint
get_placed (const Filter *self, guint pair)
{
  return nw_interner_get_key (&self->pairs, Pair, pair).placed;
}

static guint
get_state (const Filter *self, guint pair)
{
  return nw_interner_get_key (&self->pairs, Pair, pair).state;
}

static void
add_readings (Filter *self, const NwLeaf *leaf)
{
  NwArena *arena = self->states.arena;
  const NwMsoProgram *program = self->states.program;
  const guint n_guesses = leaf->transition != NW_NONE ? 1U << program->n_guessed : 1;

  for (guint guess = 0; guess < n_guesses && nw_budget_spend (nw_arena_get_budget (arena), 1);
       guess++)
    {
      const Pair pair = { guess & program->guessed_positions,
                          nw_mso_states_read (&self->states, leaf, guess) };

      if (pair.state != NW_MSO_FALSE)
        nw_vector_append (&self->readings, arena,
                          (NwLeafState){ nw_interner_add_key (&self->pairs, pair), guess });
    }

  nw_vector_append (&self->starts, arena, self->readings.length);
}

static guint
get_letter (Filter *self, const NwLeaf *leaf)
{
  const NwGrammar *grammar = self->states.grammar;
  const NwEvent *event = nw_grammar_get_event (grammar, leaf);

  if (event == NULL)
    return nw_interner_add_pair (&self->letters, NW_NONE, NW_NONE);

  return nw_interner_add_pair (&self->letters, event->operation,
                               nw_mso_program_classify (self->states.program, event,
                                                        nw_grammar_get_top (grammar, leaf),
                                                        &self->classes));
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  Filter *self = (Filter *) automaton;
  const guint letter = get_letter (self, leaf);

  if (letter + 1 == self->starts.length)
    add_readings (self, leaf);

  for (guint i = self->starts.items[letter]; i < self->starts.items[letter + 1]; i++)
    nw_vector_append (states, arena, self->readings.items[i]);
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  Filter *self = (Filter *) automaton;
  guint state;

  if (get_placed (self, left) & get_placed (self, right))
    return NW_NONE;

  state = nw_mso_states_combine (&self->states, rule->wiring, get_state (self, left),
                                 get_state (self, right));
  if (state == NW_MSO_FALSE)
    return NW_NONE;

  return nw_interner_add_key (&self->pairs,
                              (Pair){ get_placed (self, left) | get_placed (self, right), state });
}

static gboolean
accepts (NwAutomaton *automaton, guint pair)
{
  Filter *self = (Filter *) automaton;

  return get_placed (self, pair) == self->states.program->guessed_positions &&
         nw_mso_states_evaluate (&self->states, get_state (self, pair));
}

NwGrammar *
nw_mso_filter (const NwGrammar *grammar, const NwMsoProgram *program, NwScope scope,
               NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Filter self = { .automaton = { read_leaf, combine, accepts } };

  nw_mso_states_init (&self.states, program, grammar, arena);
  nw_interner_init (&self.pairs, arena, NW_KEY_WIDTH (Pair));
  nw_sets_init (&self.classes, arena);
  nw_interner_init (&self.letters, arena, 2);
  nw_vector_append (&self.starts, arena, 0);

  nw_budget_begin_phase (budget, "mso", _ ("Running the formula’s automaton"));
  return nw_grammar_intersect (grammar, &self.automaton, scope, budget);
}
