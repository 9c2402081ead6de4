/* A state is the sorted set of the bodies that are true somewhere in the fragment. */

#include "checker/lcpdl/nw-sentence-filter.h"

#include <glib/gi18n.h>

/* The sentence is true whatever else the word holds. */
#define SETTLED 0U

typedef struct
{
  NwAutomaton automaton;
  NwArena *arena;
  NwValuations *valuations;
  guint sentence;
  NwInterner states;
  NwIds bodies;      /* the state being made or judged */
  gboolean is_whole; /* whether the bodies not in it are false everywhere */
} Filter;

static guint
replace_somewhere (const NwTerms *terms, guint term, gpointer data)
{
  const Filter *self = data;
  const guint body =
      nw_valuations_find_subformula (self->valuations, nw_terms_get_argument (terms, term, 0));

  for (guint i = 0; i < self->bodies.length; i++)
    if (self->bodies.items[i] == body)
      return NW_TERM_TRUE;

  return self->is_whole ? NW_TERM_FALSE : term;
}

static guint
judge (Filter *self, gboolean is_whole)
{
  self->is_whole = is_whole;
  return nw_terms_replace (self->valuations->terms, self->sentence, replace_somewhere, self);
}

static guint
finish_state (Filter *self)
{
  guint verdict;

  self->bodies.length = nw_ids_sort_unique (self->bodies.items, self->bodies.length);
  verdict = judge (self, FALSE);
  if (nw_term_is_constant (verdict))
    return verdict == NW_TERM_TRUE ? SETTLED : NW_NONE;

  return nw_interner_add (&self->states, self->bodies.items, self->bodies.length);
}

static void
add_bodies_of (Filter *self, guint state)
{
  const NwTuple bodies = nw_interner_get (&self->states, state);

  for (guint i = 0; i < bodies.length; i++)
    nw_vector_append (&self->bodies, self->arena, bodies.items[i]);
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  Filter *self = (Filter *) automaton;
  guint state;

  self->bodies.length = 0;
  for (guint body = 0; body < self->valuations->n_bodies; body++)
    if (nw_valuations_get_residual (self->valuations, leaf->valuation, body) == NW_TERM_TRUE)
      nw_vector_append (&self->bodies, self->arena, body);

  state = finish_state (self);
  if (state != NW_NONE)
    nw_vector_append (states, arena, (NwLeafState){ .state = state });
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  Filter *self = (Filter *) automaton;

  if (left == SETTLED || right == SETTLED)
    return SETTLED;

  self->bodies.length = 0;
  add_bodies_of (self, left);
  add_bodies_of (self, right);
  return finish_state (self);
}

static gboolean
accepts (NwAutomaton *automaton, guint state)
{
  Filter *self = (Filter *) automaton;

  if (state == SETTLED)
    return TRUE;

  self->bodies.length = 0;
  add_bodies_of (self, state);
  return judge (self, TRUE) == NW_TERM_TRUE;
}

NwGrammar *
nw_sentence_filter (const NwGrammar *grammar, NwValuations *valuations, guint sentence,
                    NwScope scope, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Filter self = {
    .automaton = { read_leaf, combine, accepts },
    .arena = arena,
    .valuations = valuations,
    .sentence = sentence,
  };

  nw_interner_init (&self.states, arena, 0);
  nw_interner_add (&self.states, (const guint[]){ NW_NONE }, 1); /* SETTLED */

  nw_budget_begin_phase (budget, "sentence", _ ("Evaluating the sentence"));
  return nw_grammar_intersect (grammar, &self.automaton, scope, budget);
}
