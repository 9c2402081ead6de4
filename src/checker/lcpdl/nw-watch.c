#include "checker/lcpdl/nw-watch.h"

#include <glib/gi18n.h>

#include "checker/lcpdl/nw-detours.h"

/* A summary's header: what is wanted of the paths that begin in the fragment. */
typedef enum
{
  OBLIGATION_NONE, /* the guessed position is elsewhere */
  OBLIGATION_SUCCESS,
  OBLIGATION_FAILURE,
  OBLIGATION_MET,      /* so the edges no longer matter */
  OBLIGATION_ALL_FAIL, /* under `A`, where nothing is guessed */
} Obligation;

typedef struct
{
  NwAutomaton automaton;
  NwPathSummaries summaries;
  NwDetours detours; /* only of a loop */
  const NwValuations *valuations;
  gboolean is_everywhere;
  Obligation only_obligation; /* if all events that have one agree; else OBLIGATION_NONE */
} Watcher;

static Obligation
get_obligation (const NwValuations *valuations, const NwDecision *decision, guint valuation)
{
  const gboolean if_true =
      nw_valuations_get_body (valuations, decision->outcomes[valuation][TRUE]) == NW_TERM_TRUE;
  const gboolean if_false =
      nw_valuations_get_body (valuations, decision->outcomes[valuation][FALSE]) == NW_TERM_TRUE;

  if (if_true == if_false)
    return if_true ? OBLIGATION_MET : OBLIGATION_NONE;

  return if_true ? OBLIGATION_SUCCESS : OBLIGATION_FAILURE;
}

static Obligation
find_only_obligation (const NwValuations *valuations, const NwDecision *decision)
{
  gboolean occurs[OBLIGATION_ALL_FAIL] = { FALSE };

  for (guint valuation = 0; valuation < decision->n_valuations; valuation++)
    occurs[get_obligation (valuations, decision, valuation)] = TRUE;

  if (occurs[OBLIGATION_SUCCESS] == occurs[OBLIGATION_FAILURE])
    return OBLIGATION_NONE;

  return occurs[OBLIGATION_SUCCESS] ? OBLIGATION_SUCCESS : OBLIGATION_FAILURE;
}

static guint
discharge (NwPathSummaries *self)
{
  nw_path_summaries_begin (self, OBLIGATION_MET);
  return nw_path_summaries_finish (self);
}

/* Whether the edges written so far leave no way for the guessed position's path to succeed. */
static gboolean
is_hopeless (const NwPathSummaries *self)
{
  const NwTuple edges = nw_path_summaries_get_written (self);

  if (edges.length == 0 || nw_port_edge_get_from (edges.items[0]) != NW_PORT_START)
    return TRUE;

  for (guint i = 0; i < edges.length; i++)
    if (nw_port_edge_get_to (edges.items[i]) == NW_PORT_ACCEPT)
      return FALSE;

  return self->is_loop;
}

static guint
summarise (Watcher *watcher, guint nonterminal, Obligation obligation)
{
  NwPathSummaries *self = &watcher->summaries;
  const gboolean holds_guess = obligation == OBLIGATION_SUCCESS || obligation == OBLIGATION_FAILURE;

  nw_port_graph_reach (&self->graph, NW_PORT_START, NULL, self->from_start);
  if (nw_bits_has (self->from_start, NW_PORT_ACCEPT))
    return obligation == OBLIGATION_SUCCESS ? discharge (self) : NW_NONE;

  /* To get to a port that the start reaches anyway gains nothing. */
  nw_path_summaries_begin (self, obligation);
  nw_path_summaries_write_row (self, nonterminal, NW_PORT_START, self->from_start);
  nw_path_summaries_write_entries (self, nonterminal, self->from_start);

  if (holds_guess && self->is_loop)
    nw_detours_prune (&watcher->detours, self, nonterminal);
  if (holds_guess && is_hopeless (self))
    return obligation == OBLIGATION_FAILURE ? discharge (self) : NW_NONE;

  return nw_path_summaries_finish (self);
}

static void
add_leaf_state (Watcher *self, const NwLeaf *leaf, gboolean starts_paths, Obligation obligation,
                NwLeafStates *states, NwArena *arena)
{
  guint state;

  nw_path_summaries_load_event (&self->summaries, leaf->valuation, starts_paths);
  state = obligation == OBLIGATION_MET ? discharge (&self->summaries)
                                       : summarise (self, leaf->head, obligation);
  if (state != NW_NONE)
    nw_vector_append (states, arena, (NwLeafState){ .state = state });
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  Watcher *self = (Watcher *) automaton;
  const Obligation obligation =
      get_obligation (self->valuations, self->summaries.decision, leaf->valuation);

  if (self->is_everywhere)
    {
      /* Without an obligation, the body is false whatever the paths do. */
      if (obligation != OBLIGATION_NONE || leaf->valuation == NW_END_VALUATION)
        add_leaf_state (self, leaf, obligation == OBLIGATION_FAILURE, OBLIGATION_ALL_FAIL, states,
                        arena);
      return;
    }

  add_leaf_state (self, leaf, FALSE, OBLIGATION_NONE, states, arena);
  if (obligation != OBLIGATION_NONE)
    add_leaf_state (self, leaf, TRUE, obligation, states, arena);
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  NwPathSummaries *self = &((Watcher *) automaton)->summaries;
  const Obligation on_left = nw_path_summaries_get_header (self, left);
  const Obligation on_right = nw_path_summaries_get_header (self, right);

  /* Only one position is guessed. */
  if (on_left != OBLIGATION_ALL_FAIL && on_left != OBLIGATION_NONE && on_right != OBLIGATION_NONE)
    return NW_NONE;
  if (on_left == OBLIGATION_MET)
    return left;
  if (on_right == OBLIGATION_MET)
    return right;

  nw_path_summaries_load_rule (self, rule, left, right);
  return summarise ((Watcher *) automaton, rule->head,
                    on_left != OBLIGATION_NONE ? on_left : on_right);
}

static gboolean
accepts (NwAutomaton *automaton, guint state)
{
  const Obligation obligation =
      nw_path_summaries_get_header (&((Watcher *) automaton)->summaries, state);

  return obligation != OBLIGATION_NONE && obligation != OBLIGATION_SUCCESS;
}

/* Whether each edge of @few is in @many, or is outdone there by an edge to acceptance. */
static gboolean
covers (NwTuple many, NwTuple few)
{
  guint j = 0;

  for (guint i = 0; i < few.length; i++)
    {
      const guint success = nw_port_edge_new (nw_port_edge_get_from (few.items[i]), NW_PORT_ACCEPT);

      while (j < many.length && many.items[j] < few.items[i] && many.items[j] != success)
        j++;
      if (j == many.length || (many.items[j] != few.items[i] && many.items[j] != success))
        return FALSE;
    }

  return TRUE;
}

static gboolean
dominates (NwAutomaton *automaton, guint better, guint worse)
{
  const Watcher *self = (Watcher *) automaton;
  const NwPathSummaries *summaries = &self->summaries;
  const Obligation of_better = nw_path_summaries_get_header (summaries, better);
  Obligation obligation = nw_path_summaries_get_header (summaries, worse);

  if (of_better != obligation)
    return of_better == OBLIGATION_MET && obligation != OBLIGATION_NONE;

  if (obligation == OBLIGATION_NONE)
    obligation = self->only_obligation;
  if (obligation == OBLIGATION_SUCCESS)
    return covers (nw_path_summaries_get_edges (summaries, better),
                   nw_path_summaries_get_edges (summaries, worse));

  return obligation != OBLIGATION_NONE && covers (nw_path_summaries_get_edges (summaries, worse),
                                                  nw_path_summaries_get_edges (summaries, better));
}

static NwGrammar *
watch (const NwGrammar *grammar, NwValuations *valuations, const NwDecision *decision,
       gboolean is_everywhere, NwScope scope, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Watcher self = {
    .automaton = { read_leaf, combine, accepts, dominates },
    .valuations = valuations,
    .is_everywhere = is_everywhere,
    .only_obligation = find_only_obligation (valuations, decision),
  };

  g_assert (decision->is_last && valuations->n_bodies == 1);

  if (!nw_path_summaries_init (&self.summaries, grammar, valuations, decision, arena) ||
      (self.summaries.is_loop && !nw_detours_find (&self.detours, grammar, &self.summaries)))
    return NULL;

  nw_budget_begin_phase (budget, "watch", _ ("Searching along the outermost path"));
  self.automaton.contexts =
      self.summaries.is_loop ? self.detours.contexts : self.summaries.live.contexts;
  return nw_grammar_intersect (grammar, &self.automaton, scope, budget);
}

NwGrammar *
nw_watch_somewhere (const NwGrammar *grammar, NwValuations *valuations, const NwDecision *decision,
                    NwScope scope, NwBudget *budget)
{
  return watch (grammar, valuations, decision, FALSE, scope, budget);
}

gboolean
nw_watch_can_forbid (const NwValuations *valuations, const NwDecision *decision)
{
  return nw_terms_get_kind (valuations->terms, decision->modality) == NW_TERM_DIAMOND &&
         find_only_obligation (valuations, decision) == OBLIGATION_FAILURE;
}

NwGrammar *
nw_watch_everywhere (const NwGrammar *grammar, NwValuations *valuations, const NwDecision *decision,
                     NwScope scope, NwBudget *budget)
{
  return watch (grammar, valuations, decision, TRUE, scope, budget);
}
