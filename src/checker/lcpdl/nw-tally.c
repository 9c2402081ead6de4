/* A state is the sorted set of the roots that are true somewhere in the fragment. */

#include "checker/lcpdl/nw-tally.h"

#include <glib/gi18n.h>

/* The sentence is true whatever else the word holds. */
#define SETTLED 0U

typedef struct
{
  NwAutomaton automaton;
  NwArena *arena;
  NwViews *views;
  guint sentence;
  NwInterner states;
  NwIds roots;       /* the state being made or judged */
  gboolean is_whole; /* whether the roots not in it are false everywhere */
} Tally;

static guint
replace_somewhere (const NwTerms *terms, guint term, gpointer data)
{
  const Tally *self = data;
  const guint root = nw_views_find_question (self->views, nw_terms_get_argument (terms, term, 0));

  for (guint i = 0; i < self->roots.length; i++)
    if (self->roots.items[i] == root)
      return NW_TERM_TRUE;

  return self->is_whole ? NW_TERM_FALSE : term;
}

static guint
judge (Tally *self, gboolean is_whole)
{
  self->is_whole = is_whole;
  return nw_terms_replace (self->views->terms, self->sentence, replace_somewhere, self);
}

static guint
finish_state (Tally *self)
{
  guint verdict;

  self->roots.length = nw_ids_sort_unique (self->roots.items, self->roots.length);
  verdict = judge (self, FALSE);
  if (verdict <= NW_TERM_TRUE)
    return verdict == NW_TERM_TRUE ? SETTLED : NW_NONE;

  return nw_interner_add (&self->states, self->roots.items, self->roots.length);
}

static void
add_roots_of (Tally *self, guint state)
{
  const NwTuple roots = nw_interner_get (&self->states, state);

  for (guint i = 0; i < roots.length; i++)
    nw_vector_append (&self->roots, self->arena, roots.items[i]);
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  Tally *self = (Tally *) automaton;
  guint state;

  self->roots.length = 0;
  for (guint root = 0; root < self->views->n_roots; root++)
    if (nw_views_get_answer (self->views, leaf->view, root) == NW_TERM_TRUE)
      nw_vector_append (&self->roots, self->arena, root);

  state = finish_state (self);
  if (state != NW_NONE)
    nw_vector_append (states, arena, (NwLeafState){ .state = state });
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  Tally *self = (Tally *) automaton;

  if (left == SETTLED || right == SETTLED)
    return SETTLED;

  self->roots.length = 0;
  add_roots_of (self, left);
  add_roots_of (self, right);
  return finish_state (self);
}

static gboolean
accepts (NwAutomaton *automaton, guint state)
{
  Tally *self = (Tally *) automaton;

  if (state == SETTLED)
    return TRUE;

  self->roots.length = 0;
  add_roots_of (self, state);
  return judge (self, TRUE) == NW_TERM_TRUE;
}

NwGrammar *
nw_tally_sentence (const NwGrammar *grammar, NwViews *views, guint sentence, NwScope scope,
                   NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Tally self = {
    .automaton = { read_leaf, combine, accepts },
    .arena = arena,
    .views = views,
    .sentence = sentence,
  };

  nw_interner_init (&self.states, arena, 0);
  nw_interner_add (&self.states, (const guint[]){ NW_NONE }, 1); /* SETTLED */

  nw_budget_begin_phase (budget, "sentence", _ ("Evaluating the sentence"));
  return nw_grammar_intersect (grammar, &self.automaton, scope, budget);
}
