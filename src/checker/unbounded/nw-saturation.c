#include "checker/unbounded/nw-saturation.h"

#include <glib/gi18n.h>

#define START_NODE 0

/* Marks an entry of the agenda as a call, and not a fact. */
#define CALL_ENTRY 0x80000000U

/* For a verdict, a call with a new hole waits for the facts that cost up to the next multiple of
 * this many bits. It then has most of its holes, and skips the contexts with only some of them. */
#define BITS_A_STAGE 12

/* How a run leaves its first top symbol for good. */
typedef enum
{
  ENDING_RETURN,   /* it drops exactly the top stack */
  ENDING_COLLAPSE, /* it follows the symbol's link */
  ENDING_POP,      /* it pops the symbol in the top stack */
  ENDING_DEEP_POP, /* it pops the symbol in a copy */
  ENDING_GOAL,
} EndingKind;

/* A position is a state together with a number of letters read. */
typedef struct
{
  EndingKind kind;
  guint position;
} Ending;

typedef struct
{
  guint first_link; /* of those that lead here */
  guint first_fact;
} Node;

typedef struct
{
  guint64 cost;
  NwRunJoin best; /* the cheapest run so far */
  NwRunTerm run;  /* the same, once the fact is settled */
  guint next;     /* of the same node */
  gboolean is_settled;
} Fact;

/* A push1 at a node. It moves on to a larger context whenever the node's stack has filled holes. */
typedef struct
{
  guint node;
  NwExit move;
  guint link; /* the current one */
  guint first_answer;
  gboolean is_waiting;
} Call;

typedef struct
{
  NwHole hole;
  guint next; /* of the same call */
} Answer;

struct _NwSaturation
{
  NwRunSearch search;
  NwAim aim;
  guint64 max_cost;
  NwArena *arena;
  NwBudget *budget;
  NwExits moves;
  NwContexts contexts;
  NwRunTerms terms;
  NwAgenda agenda;

  NwInterner node_keys; /* (context, position) */
  NW_VECTOR (Node) nodes;
  NwInterner fact_keys; /* (node, kind of ending, position) */
  NW_VECTOR (Fact) facts;
  NW_VECTOR (NwLink) links;
  NwInterner shortcut_keys; /* (source, target, call) */
  NW_VECTOR (guint64) shortcut_costs;
  NW_VECTOR (Call) calls;
  NW_VECTOR (Answer) answers;
  NW_VECTOR (NwHole) gathered;

  guint goal_fact; /* or NW_NONE */
};

static guint
get_context (const NwSaturation *self, guint node)
{
  return nw_interner_get (&self->node_keys, node).items[0];
}

NwPlace
nw_saturation_get_place (const NwSaturation *self, guint node)
{
  const NwSystem *system = self->search.system;
  const guint *key = nw_interner_get (&self->node_keys, node).items;

  if (node == START_NODE)
    return (NwPlace){ key[0], system->initial, 0 };

  return (NwPlace){ key[0], key[1] % system->n_states, key[1] / system->n_states };
}

/* The position after @transition, or NW_NONE if its label is not the next letter. */
static guint
follow (const NwSaturation *self, guint node, guint transition)
{
  const NwRunSearch *search = &self->search;
  const NwTransition *taken = &search->system->transitions[transition];
  guint n_read = nw_saturation_get_place (self, node).n_letters_read;

  if (search->letters != NULL && taken->event.label != NULL)
    {
      if (n_read == search->n_letters || search->letters[n_read] != taken->event.label)
        return NW_NONE;
      n_read++;
    }

  return n_read * search->system->n_states + taken->target;
}

static guint
ensure_node (NwSaturation *self, guint context, guint position)
{
  const guint node = nw_interner_add_pair (&self->node_keys, context, position);

  if (node == self->nodes.length)
    nw_vector_append (&self->nodes, self->arena, (Node){ NW_NONE, NW_NONE });

  return node;
}

static void
offer_fact (NwSaturation *self, guint node, Ending ending, guint64 cost, NwRunJoin run)
{
  const Fact offered = { .cost = cost, .best = run };
  guint fact;

  if (cost > self->max_cost)
    return;

  fact =
      nw_interner_add (&self->fact_keys, (const guint[]){ node, ending.kind, ending.position }, 3);
  if (fact == self->facts.length)
    nw_vector_append (&self->facts, self->arena, offered);
  else if (!self->facts.items[fact].is_settled && cost < self->facts.items[fact].cost)
    self->facts.items[fact] = offered;
  else
    return;

  nw_agenda_push (&self->agenda, cost, fact);
}

/* Links the source of @link to @position in its own context, over @run, unless a link that is no
 * dearer already does. */
static void
add_shortcut (NwSaturation *self, NwLink link, guint position, NwRunJoin run, NwRunTerm rest)
{
  guint known;

  if (link.cost > self->max_cost)
    return;

  link.target = ensure_node (self, get_context (self, link.source), position);
  known = nw_interner_add (&self->shortcut_keys,
                           (const guint[]){ link.source, link.target, link.call }, 3);
  if (known == self->shortcut_costs.length)
    nw_vector_append (&self->shortcut_costs, self->arena, link.cost);
  else if (link.cost < self->shortcut_costs.items[known])
    self->shortcut_costs.items[known] = link.cost;
  else
    return;

  link.run = nw_run_terms_join (&self->terms, run);
  link.run = nw_run_terms_join (&self->terms, (NwRunJoin){ link.run, rest, NW_NONE });
  nw_vector_append (&self->links, self->arena, link);
}

/* Leads a call into the context with all the holes that it can fill by now. */
static void
enter_callee (NwSaturation *self, guint index)
{
  Call *call = &self->calls.items[index];
  NwLink link = { .kind = NW_LINK_CALL, .source = call->node, .call = index, .cost = 1 };
  guint context;

  self->gathered.length = 0;
  for (guint i = call->first_answer; i != NW_NONE; i = self->answers.items[i].next)
    nw_vector_append (&self->gathered, self->arena, self->answers.items[i].hole);

  context = nw_contexts_add (&self->contexts, call->move.pushed, self->gathered.items,
                             self->gathered.length);
  link.target = ensure_node (self, context, follow (self, call->node, call->move.transition));
  link.run = nw_run_term_for_transition (call->move.transition);

  call->is_waiting = FALSE;
  call->link = self->links.length;
  nw_vector_append (&self->links, self->arena, link);
}

static guint64
get_due_cost (const NwSaturation *self, guint64 cost)
{
  guint64 due = 0;

  if (self->aim == NW_AIM_SHORT_RUN)
    return cost;

  while (due < cost)
    due = due << BITS_A_STAGE | ((1U << BITS_A_STAGE) - 1);

  return due;
}

static void
add_answer (NwSaturation *self, guint index, NwHole hole, NwRunJoin filling)
{
  Call *call = &self->calls.items[index];

  if (hole.cost > self->max_cost || !nw_run_terms_fill (&self->terms, index, hole.id, filling))
    return;

  nw_vector_append (&self->answers, self->arena, (Answer){ hole, call->first_answer });
  call->first_answer = self->answers.length - 1;

  if (!call->is_waiting)
    nw_agenda_push (&self->agenda, get_due_cost (self, hole.cost), CALL_ENTRY | ~index);
  call->is_waiting = TRUE;
}

/* The copy that @link leads to can be dropped, by @run and then @rest, arriving at @position. */
static void
drop_copy (NwSaturation *self, const NwLink *link, guint position, guint64 cost, NwRunTerm run,
           NwRunTerm rest)
{
  if (link->kind == NW_LINK_COPY)
    {
      const NwLink onward = { NW_LINK_SAME, link->source, .call = NW_NONE,
                              .cost = nw_saturating_add (link->cost, cost) };

      add_shortcut (self, onward, position, (NwRunJoin){ link->run, run, NW_NONE }, rest);
    }
  else
    {
      const guint entry = nw_interner_get (&self->node_keys, link->target).items[1];

      add_answer (self, link->call, nw_contexts_make_hole (&self->contexts, entry, position, cost),
                  (NwRunJoin){ run, rest, NW_NONE });
    }
}

static void
inherit_from_copy (NwSaturation *self, const NwLink *link, Ending ending, const Fact *fact)
{
  if (ending.kind == ENDING_RETURN)
    {
      drop_copy (self, link, ending.position, fact->cost, fact->run, NW_EMPTY_RUN);
      return;
    }

  if (ending.kind == ENDING_POP)
    {
      const NwHoles holes = nw_contexts_find_holes (
          &self->contexts, get_context (self, link->source), ending.position);

      for (guint i = 0; i < holes.length && nw_budget_spend (self->budget, 2); i++)
        drop_copy (self, link, holes.items[i].exit,
                   nw_saturating_add (fact->cost, holes.items[i].cost), fact->run,
                   nw_run_term_for_hole (holes.items[i].id));
      ending.kind = ENDING_DEEP_POP;
    }

  offer_fact (self, link->source, ending, nw_saturating_add (link->cost, fact->cost),
              (NwRunJoin){ link->run, fact->run, NW_NONE });
}

static void
inherit_from_callee (NwSaturation *self, const NwLink *link, Ending ending, const Fact *fact)
{
  const NwRunJoin run = { link->run, fact->run, link->call };
  const guint64 cost = nw_saturating_add (link->cost, fact->cost);

  switch (ending.kind)
    {
    case ENDING_POP:
      add_shortcut (self, (NwLink){ NW_LINK_SAME, link->source, .call = NW_NONE, .cost = cost },
                    ending.position, run, NW_EMPTY_RUN);
      break;

    case ENDING_DEEP_POP:
      add_shortcut (self, (NwLink){ NW_LINK_HOLE, link->source, .call = link->call, .cost = cost },
                    ending.position, run, NW_EMPTY_RUN);
      break;

    case ENDING_COLLAPSE:
      /* The symbol was pushed on this stack, so its link leads just below it. */
      offer_fact (self, link->source, (Ending){ ENDING_RETURN, ending.position }, cost, run);
      break;

    case ENDING_RETURN:
    case ENDING_GOAL:
      offer_fact (self, link->source, ending, cost, run);
      break;
    }
}

/* Passes a settled fact of a link's target on to its source. */
static void
inherit (NwSaturation *self, guint link_index, guint fact_index)
{
  const NwLink link = self->links.items[link_index];
  const Fact fact = self->facts.items[fact_index];
  const guint *key = nw_interner_get (&self->fact_keys, fact_index).items;
  const Ending ending = { key[1], key[2] };

  if (link.kind == NW_LINK_SAME)
    offer_fact (self, link.source, ending, nw_saturating_add (link.cost, fact.cost),
                (NwRunJoin){ link.run, fact.run, NW_NONE });
  else if (link.kind != NW_LINK_CALL)
    inherit_from_copy (self, &link, ending, &fact);
  else if (self->calls.items[link.call].link == link_index)
    inherit_from_callee (self, &link, ending, &fact);
}

static void
take_move (NwSaturation *self, guint node, guint symbol, NwExit move)
{
  const NwOperation operation = self->search.system->transitions[move.transition].event.operation;
  const guint position = follow (self, node, move.transition);
  const NwRunJoin run = { nw_run_term_for_transition (move.transition), NW_EMPTY_RUN, NW_NONE };
  NwLink link = { .source = node, .call = NW_NONE, .run = run.first, .cost = 1 };

  if (position == NW_NONE)
    return;

  switch (operation)
    {
    case NW_OP_NOP:
    case NW_OP_PUSH2:
      link.kind = operation == NW_OP_NOP ? NW_LINK_SAME : NW_LINK_COPY;
      link.target = ensure_node (self, get_context (self, node), position);
      nw_vector_append (&self->links, self->arena, link);
      break;

    case NW_OP_PUSH1:
      nw_vector_append (&self->calls, self->arena, (Call){ node, move, .first_answer = NW_NONE });
      enter_callee (self, self->calls.length - 1);
      break;

    case NW_OP_POP2:
      offer_fact (self, node, (Ending){ ENDING_RETURN, position }, 1, run);
      break;

    case NW_OP_POP1:
    case NW_OP_COLLAPSE:
      if (symbol != NW_BOTTOM_SYMBOL)
        offer_fact (self, node,
                    (Ending){ operation == NW_OP_POP1 ? ENDING_POP : ENDING_COLLAPSE, position }, 1,
                    run);
      break;
    }
}

static gboolean
meets_goal (const NwSaturation *self, guint node)
{
  const NwRunSearch *search = &self->search;
  const NwPlace place = nw_saturation_get_place (self, node);

  if (search->goal == NW_GOAL_NONE || place.n_letters_read < search->n_letters ||
      (node == START_NODE && search->letters == NULL))
    return FALSE;

  return search->goal == NW_GOAL_ANY_STATE || search->system->states[place.state].is_final;
}

guint
nw_saturation_list_moves (const NwSaturation *self, guint node, NwExitList moves[2])
{
  const NwPlace place = nw_saturation_get_place (self, node);
  const guint symbol = nw_contexts_get_symbol (&self->contexts, place.context);

  moves[0] = nw_exits_find (&self->moves, place.state, NW_NONE);
  moves[1] = nw_exits_find (&self->moves, place.state, symbol);
  return symbol;
}

static void
expand_node (NwSaturation *self, guint node)
{
  NwExitList moves[2];
  const guint symbol = nw_saturation_list_moves (self, node, moves);

  if (meets_goal (self, node))
    offer_fact (self, node, (Ending){ ENDING_GOAL, 0 }, 0,
                (NwRunJoin){ NW_EMPTY_RUN, NW_EMPTY_RUN, NW_NONE });

  for (guint list = 0; list < G_N_ELEMENTS (moves); list++)
    for (guint i = 0; i < moves[list].length && nw_budget_spend (self->budget, 2); i++)
      take_move (self, node, symbol, moves[list].items[i]);
}

static void
attach_link (NwSaturation *self, guint link)
{
  Node *target = &self->nodes.items[self->links.items[link].target];

  self->links.items[link].next = target->first_link;
  target->first_link = link;

  for (guint fact = target->first_fact; fact != NW_NONE && nw_budget_spend (self->budget, 2);
       fact = self->facts.items[fact].next)
    inherit (self, link, fact);
}

static void
settle_fact (NwSaturation *self, guint index)
{
  const guint *key = nw_interner_get (&self->fact_keys, index).items;
  Node *node = &self->nodes.items[key[0]];
  Fact *fact = &self->facts.items[index];

  if (fact->is_settled)
    return;

  fact->is_settled = TRUE;
  fact->run = nw_run_terms_join (&self->terms, fact->best);
  fact->next = node->first_fact;
  node->first_fact = index;
  if (key[0] == START_NODE && key[1] == ENDING_GOAL)
    self->goal_fact = index;

  for (guint link = node->first_link; link != NW_NONE && nw_budget_spend (self->budget, 2);
       link = self->links.items[link].next)
    inherit (self, link, index);
}

static void
saturate (NwSaturation *self)
{
  guint n_expanded = 0;
  guint n_attached = 0;
  guint entry;

  /* The start is a node of its own, so that a run of no events can be told from one that returns.
   */
  ensure_node (self, nw_contexts_add (&self->contexts, NW_BOTTOM_SYMBOL, NULL, 0), NW_NONE);

  while (self->goal_fact == NW_NONE && nw_budget_spend (self->budget, 2))
    {
      nw_budget_set_count (self->budget, self->facts.length);

      if (n_attached < self->links.length)
        attach_link (self, n_attached++);
      else if (n_expanded < self->nodes.length)
        expand_node (self, n_expanded++);
      else if (!nw_agenda_pop (&self->agenda, &entry))
        break;
      else if (entry < CALL_ENTRY)
        settle_fact (self, entry);
      else
        enter_callee (self, ~entry);
    }
}

NwSaturation *
nw_saturation_run (const NwRunSearch *search, NwAim aim, guint64 max_cost, NwArena *arena)
{
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  NwSaturation *self = nw_arena_resize (arena, NULL, sizeof (NwSaturation));

  *self = (NwSaturation){
    .search = *search,
    .aim = aim,
    .max_cost = max_cost,
    .arena = arena,
    .budget = nw_arena_get_budget (arena),
    .agenda = { arena },
    .goal_fact = NW_NONE,
  };
  nw_contexts_init (&self->contexts, arena, aim == NW_AIM_SHORT_RUN);
  nw_run_terms_init (&self->terms, arena);
  nw_interner_init (&self->node_keys, arena, 2);
  nw_interner_init (&self->fact_keys, arena, 3);
  nw_interner_init (&self->shortcut_keys, arena, 3);

  if (((guint64) search->n_letters + 1) * search->system->n_states >= NW_NONE)
    nw_budget_fail (self->budget, NW_CHECK_ERROR_TOO_LARGE,
                    _("there are too many letters for a system of this size"));
  else if (nw_exits_init (&self->moves, search->system, symbols, arena))
    saturate (self);

  return self;
}

gboolean
nw_saturation_get_run (NwSaturation *self, NwRunTerms **terms, NwRunTerm *run)
{
  if (self->goal_fact == NW_NONE)
    return FALSE;

  *terms = &self->terms;
  *run = self->facts.items[self->goal_fact].run;
  return TRUE;
}

guint
nw_saturation_get_n_nodes (const NwSaturation *self)
{
  return self->nodes.length;
}

const NwLink *
nw_saturation_get_links (const NwSaturation *self, guint *n_links)
{
  *n_links = self->links.length;
  return self->links.items;
}
