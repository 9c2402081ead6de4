#include "checker/lcpdl/nw-watch.h"

#include <glib/gi18n.h>

#include "checker/lcpdl/nw-path-summaries.h"

/* A summary's header: what is wanted of the paths that begin in the fragment. */
typedef enum
{
  WISH_NONE, /* the guessed position is elsewhere */
  WISH_SUCCESS,
  WISH_FAILURE,
  WISH_GRANTED,  /* so the edges no longer matter */
  WISH_ALL_FAIL, /* under `A`, where nothing is guessed */
} Wish;

typedef struct
{
  NwAutomaton automaton;
  NwPathSummaries summaries;
  const NwViews *views;
  gboolean is_everywhere;
  Wish only_wish; /* if every origin has the same one; else WISH_NONE */
} Watcher;

static Wish
get_wish (const NwViews *views, const NwDecision *decision, guint view)
{
  const gboolean if_true = nw_views_get_answer (views, decision->outcomes[view][TRUE], 0);
  const gboolean if_false = nw_views_get_answer (views, decision->outcomes[view][FALSE], 0);

  if (if_true == if_false)
    return if_true ? WISH_GRANTED : WISH_NONE;

  return if_true ? WISH_SUCCESS : WISH_FAILURE;
}

static Wish
find_only_wish (const NwViews *views, const NwDecision *decision)
{
  gboolean occurs[WISH_ALL_FAIL] = { FALSE };

  for (guint view = 0; view < decision->n_views; view++)
    occurs[get_wish (views, decision, view)] = TRUE;

  if (occurs[WISH_SUCCESS] == occurs[WISH_FAILURE])
    return WISH_NONE;

  return occurs[WISH_SUCCESS] ? WISH_SUCCESS : WISH_FAILURE;
}

static guint
grant (NwPathSummaries *self)
{
  nw_path_summaries_begin (self, WISH_GRANTED);
  return nw_path_summaries_finish (self);
}

/* Whether the edges written so far leave no way for the guessed position's path to succeed. */
static gboolean
is_hopeless (const NwPathSummaries *self)
{
  if (self->list.length == 1 || nw_edge_get_from (self->list.items[1]) != NW_PORT_START)
    return TRUE;

  for (guint i = 1; i < self->list.length; i++)
    if (nw_edge_get_to (self->list.items[i]) == NW_PORT_ACCEPT)
      return FALSE;

  return self->is_loop;
}

static guint
summarise (NwPathSummaries *self, guint nonterminal, Wish wish)
{
  nw_port_graph_reach (&self->graph, NW_PORT_START, NULL, self->from_start);
  if (nw_bits_has (self->from_start, NW_PORT_ACCEPT))
    return wish == WISH_SUCCESS ? grant (self) : NW_NONE;

  /* To get to a port that the start reaches anyway gains nothing. */
  nw_path_summaries_begin (self, wish);
  nw_path_summaries_write_row (self, nonterminal, NW_PORT_START, self->from_start);
  nw_path_summaries_write_entries (self, nonterminal, self->from_start);

  if ((wish == WISH_SUCCESS || wish == WISH_FAILURE) && is_hopeless (self))
    return wish == WISH_FAILURE ? grant (self) : NW_NONE;

  return nw_path_summaries_finish (self);
}

static void
add_leaf_state (NwPathSummaries *self, const NwLeaf *leaf, gboolean is_origin, Wish wish,
                NwLeafStates *states, NwArena *arena)
{
  guint state;

  nw_path_summaries_load_event (self, leaf->view, is_origin);
  state = wish == WISH_GRANTED ? grant (self) : summarise (self, leaf->head, wish);
  if (state != NW_NONE)
    nw_vector_append (states, arena, (NwLeafState){ .state = state });
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  Watcher *self = (Watcher *) automaton;
  const Wish wish = get_wish (self->views, self->summaries.decision, leaf->view);

  if (self->is_everywhere)
    {
      /* Without a wish, the root is false whatever the paths do. */
      if (wish != WISH_NONE || leaf->view == NW_END_VIEW)
        add_leaf_state (&self->summaries, leaf, wish == WISH_FAILURE, WISH_ALL_FAIL, states, arena);
      return;
    }

  add_leaf_state (&self->summaries, leaf, FALSE, WISH_NONE, states, arena);
  if (wish != WISH_NONE)
    add_leaf_state (&self->summaries, leaf, TRUE, wish, states, arena);
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  NwPathSummaries *self = &((Watcher *) automaton)->summaries;
  const Wish left_wish = nw_path_summaries_get_header (self, left);
  const Wish right_wish = nw_path_summaries_get_header (self, right);

  if (left_wish != WISH_ALL_FAIL && left_wish != WISH_NONE && right_wish != WISH_NONE)
    return NW_NONE;
  if (left_wish == WISH_GRANTED)
    return left;
  if (right_wish == WISH_GRANTED)
    return right;

  nw_path_summaries_load_rule (self, rule, left, right);
  return summarise (self, rule->head, MAX (left_wish, right_wish));
}

static gboolean
accepts (NwAutomaton *automaton, guint state)
{
  const Wish wish = nw_path_summaries_get_header (&((Watcher *) automaton)->summaries, state);

  return wish != WISH_NONE && wish != WISH_SUCCESS;
}

/* Whether each edge of @few is in @many, or is outdone there by an edge to acceptance. */
static gboolean
covers (NwTuple many, NwTuple few)
{
  guint j = 0;

  for (guint i = 0; i < few.length; i++)
    {
      const guint success = nw_edge_new (nw_edge_get_from (few.items[i]), NW_PORT_ACCEPT);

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
  const Wish better_wish = nw_path_summaries_get_header (summaries, better);
  Wish wish = nw_path_summaries_get_header (summaries, worse);

  if (better_wish != wish)
    return better_wish == WISH_GRANTED && wish != WISH_NONE;

  if (wish == WISH_NONE)
    wish = self->only_wish;
  if (wish == WISH_SUCCESS)
    return covers (nw_path_summaries_get_edges (summaries, better),
                   nw_path_summaries_get_edges (summaries, worse));

  return wish != WISH_NONE && covers (nw_path_summaries_get_edges (summaries, worse),
                                      nw_path_summaries_get_edges (summaries, better));
}

static NwGrammar *
watch (const NwGrammar *grammar, NwViews *views, const NwDecision *decision, gboolean is_everywhere,
       NwScope scope, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Watcher self = {
    .automaton = { read_leaf, combine, accepts, dominates },
    .views = views,
    .is_everywhere = is_everywhere,
    .only_wish = find_only_wish (views, decision),
  };

  if (!nw_path_summaries_init (&self.summaries, grammar, views, decision, arena))
    return NULL;

  nw_budget_begin_phase (budget, "watch", _ ("Searching along the outermost path"));
  self.automaton.contexts = self.summaries.live.contexts;
  return nw_grammar_intersect (grammar, &self.automaton, scope, budget);
}

NwGrammar *
nw_watch_somewhere (const NwGrammar *grammar, NwViews *views, const NwDecision *decision,
                    NwScope scope, NwBudget *budget)
{
  return watch (grammar, views, decision, FALSE, scope, budget);
}

gboolean
nw_watch_can_forbid (const NwViews *views, const NwDecision *decision)
{
  return nw_terms_get_kind (views->terms, decision->modality) == NW_TERM_DIAMOND &&
         find_only_wish (views, decision) == WISH_FAILURE;
}

NwGrammar *
nw_watch_everywhere (const NwGrammar *grammar, NwViews *views, const NwDecision *decision,
                     NwScope scope, NwBudget *budget)
{
  return watch (grammar, views, decision, TRUE, scope, budget);
}
