/* Builds only the fragments that a run can plausibly contain, by one saturation that goes forwards
 * from the initial state. Facts are derived at meeting points: whatever arrives on one side of a
 * point is combined with everything on its other side. */

#include "checker/grammar/nw-run-grammar.h"

#include "checker/grammar/nw-exits.h"
#include "checker/grammar/nw-fragment.h"
#include "checker/grammar/nw-grammar-draft.h"

typedef enum
{
  POINT_GOAL,    /* offers the segments that start on the symbol in the state */
  POINT_RETURNS, /* offers the states to which a hole returns that such a pop opens */
  POINT_ESCAPES, /* offers one token if such a hole can end without returning */
  POINT_BELOW,   /* offers the symbols that can lie below the symbol; it has no state */
} PointKind;

typedef struct
{
  PointKind kind;
  guint symbol;
  guint state;
} PointName;

typedef enum
{
  OFFER,
  FRAGMENT_WAITS, /* value: a nonterminal */
  POINT_WAITS,    /* value: a RETURNS or ESCAPES point that learns from this one */
  DEEP_WAITS,     /* value: the rule for a HOLE, which has a DEEP twin if the hole can escape */
} Role;

typedef struct
{
  guint point;
  Role role;
  guint value;
  guint next; /* on the same side of the point */
} Arrival;

typedef struct
{
  guint last_offer;
  guint last_waiter;
} Point;

/* The saturation stays with one symbol for long, so each has its own part of the tables. */
typedef struct
{
  NwShard fragments;
  NwShard point_names;
} Shards;

typedef struct
{
  NwArena *arena;
  NwBudget *budget;
  const NwSystem *system;
  guint bound;
  NwRuns runs;
  NwExits exits;
  NwAlphabet *alphabet;
  NwGrammarDraft *draft;

  NwInterner fragments; /* their ids are the nonterminals */
  NwInterner wirings;
  NwInterner point_names;
  NwInterner unique_arrivals;
  Shards *shards; /* by symbol */
  NW_VECTOR (Point) points;
  NW_VECTOR (Arrival) arrivals;

  NwIds new_points;
  NwIds new_arrivals;
  NwFragment *head; /* room for the fragment being made */
} Builder;

static const NwFragment *
get_fragment (const Builder *self, guint nonterminal)
{
  return (const NwFragment *) nw_interner_get (&self->fragments, nonterminal).items;
}

static PointName
get_point_name (const Builder *self, guint point)
{
  return nw_interner_get_key (&self->point_names, PointName, point);
}

static guint
get_point (Builder *self, PointKind kind, guint symbol, guint state)
{
  const PointName name = { kind, symbol, state };
  const guint point =
      nw_interner_add_in_shard (&self->point_names, &self->shards[symbol].point_names,
                                (const guint *) &name, NW_KEY_WIDTH (name));

  if (point == self->points.length)
    {
      nw_vector_append (&self->points, self->arena, (Point){ NW_NONE, NW_NONE });
      nw_vector_append (&self->new_points, self->arena, point);
    }

  return point;
}

static void
arrive (Builder *self, guint point, Role role, guint value)
{
  nw_vector_append (&self->new_arrivals, self->arena, self->arrivals.length);
  nw_vector_append (&self->arrivals, self->arena, (Arrival){ point, role, value, NW_NONE });
}

static void
arrive_once (Builder *self, guint point, Role role, guint value)
{
  const guint count = self->unique_arrivals.count;

  if (nw_interner_add (&self->unique_arrivals, (const guint[]){ point, role, value }, 3) == count)
    arrive (self, point, role, value);
}

/* Sends a new fragment to the point at which it is wanted, or at which it waits. */
static void
announce (Builder *self, guint nonterminal, const NwFragment *fragment)
{
  const guint state = fragment->factors[nw_fragment_get_gap (fragment)].exit;
  const guint symbol = fragment->symbol;

  if (nw_fragment_is_segment (fragment))
    arrive (self, get_point (self, POINT_GOAL, symbol, fragment->factors[0].entry), OFFER,
            nonterminal);
  else if (fragment->ending == NW_ENDING_HOLE)
    arrive (self, get_point (self, POINT_RETURNS, symbol, state), FRAGMENT_WAITS, nonterminal);
  else if (fragment->ending != NW_ENDING_PUSH1)
    arrive (self, get_point (self, POINT_GOAL, symbol, state), FRAGMENT_WAITS, nonterminal);
  else
    {
      arrive_once (self, get_point (self, POINT_BELOW, fragment->pushed, 0), OFFER, symbol);
      arrive (self, get_point (self, POINT_GOAL, fragment->pushed, state), FRAGMENT_WAITS,
              nonterminal);
    }
}

static guint
intern_head (Builder *self)
{
  const guint nonterminal = nw_interner_add_in_shard (
      &self->fragments, &self->shards[self->head->symbol].fragments, (const guint *) self->head,
      nw_fragment_count_words (self->head->n_factors));

  if (nonterminal == self->draft->nonterminals.length)
    {
      nw_vector_append (&self->draft->nonterminals, self->draft->arena,
                        (NwNonterminal){ nonterminal, nw_fragment_count_pops (self->head) });
      announce (self, nonterminal, self->head);
    }

  return nonterminal;
}

static void
add_leaf (Builder *self, guint symbol, NwFactorEnds factor, NwEnding ending, const NwExit *taken)
{
  guint head;

  *self->head =
      (NwFragment){ symbol, ending, 1, .pushed = taken != NULL ? taken->pushed : NW_NONE };
  self->head->factors[0] = factor;
  head = intern_head (self);

  nw_vector_append (&self->draft->leaves, self->draft->arena,
                    (NwLeaf){ head, taken != NULL ? taken->transition : NW_NONE, symbol, 0 });
}

static void
add_event_leaves (Builder *self, guint symbol, guint state, NwExitList exits)
{
  static const NwEnding endings[NW_N_OPERATIONS] = {
    [NW_OP_NOP] = NW_ENDING_LEVEL,   [NW_OP_PUSH1] = NW_ENDING_PUSH1,
    [NW_OP_POP1] = NW_ENDING_TAIL,   [NW_OP_PUSH2] = NW_ENDING_PUSH2,
    [NW_OP_POP2] = NW_ENDING_RETURN, [NW_OP_COLLAPSE] = NW_ENDING_COLLAPSE,
  };

  for (guint i = 0; i < exits.length && nw_budget_spend (self->budget, 4); i++)
    {
      const NwTransition *transition = &self->system->transitions[exits.items[i].transition];
      const NwEnding ending = endings[transition->event.operation];

      if (symbol == NW_BOTTOM_SYMBOL && (ending == NW_ENDING_TAIL || ending == NW_ENDING_COLLAPSE))
        continue;
      if (ending == NW_ENDING_TAIL && self->bound == 0)
        continue;

      add_leaf (self, symbol, (NwFactorEnds){ state, transition->target }, ending, &exits.items[i]);
    }
}

/* Runs start in an extra state, like the initial one but not final, so that none is empty. */
static guint
get_start_state (const Builder *self)
{
  return self->system->n_states;
}

static void
open_point (Builder *self, guint point)
{
  const PointName name = get_point_name (self, point);
  const guint symbol = name.symbol;
  const guint state = name.state;

  if (name.kind == POINT_RETURNS || name.kind == POINT_ESCAPES)
    arrive (self, get_point (self, POINT_BELOW, symbol, 0), POINT_WAITS, point);

  if (name.kind == POINT_GOAL)
    {
      const gboolean is_start = state == get_start_state (self);
      const guint source = is_start ? self->system->initial : state;

      if (!is_start && (self->runs == NW_RUNS_ALL || self->system->states[state].is_final))
        add_leaf (self, symbol, (NwFactorEnds){ state, 0 }, NW_ENDING_END, NULL);

      add_event_leaves (self, symbol, state, nw_exits_find (&self->exits, source, symbol));
      add_event_leaves (self, symbol, state, nw_exits_find (&self->exits, source, NW_NONE));
    }
}

static guint
intern_wiring (Builder *self, const NwWiring *wiring)
{
  const guint id = nw_interner_add_key (&self->wirings, *wiring);

  if (id == self->alphabet->wirings->len)
    g_array_append_vals (self->alphabet->wirings, wiring, 1);

  return id;
}

static void
add_rule (Builder *self, guint waiting, guint segment, gboolean is_deep_twin)
{
  NwRule rule = { .children = { waiting, segment } };
  NwWiring wiring;

  if (!nw_fragment_combine (get_fragment (self, waiting), get_fragment (self, segment), self->bound,
                            self->head, &wiring))
    return;

  if (is_deep_twin)
    self->head->ending = NW_ENDING_DEEP;
  else if (self->head->ending == NW_ENDING_HOLE)
    arrive (self,
            get_point (self, POINT_ESCAPES, self->head->symbol, nw_fragment_get_exit (self->head)),
            DEEP_WAITS, self->draft->rules.length);

  rule.head = intern_head (self);
  rule.wiring = intern_wiring (self, &wiring);
  nw_vector_append (&self->draft->rules, self->draft->arena, rule);
  nw_budget_spend (self->budget, 2 + self->head->n_factors);
}

/* Tells a RETURNS or ESCAPES point of a segment that can fill its hole. */
static void
learn_from_filler (Builder *self, guint point, const NwFragment *filler)
{
  const PointKind kind = get_point_name (self, point).kind;
  const guint exit = nw_fragment_get_exit (filler);

  g_assert (kind == POINT_RETURNS || kind == POINT_ESCAPES);

  if (filler->ending == NW_ENDING_TAIL ||
      (filler->ending == NW_ENDING_DEEP && kind == POINT_ESCAPES))
    arrive_once (self, get_point (self, kind, filler->symbol, exit), POINT_WAITS, point);
  else if (kind == POINT_RETURNS && filler->ending == NW_ENDING_RETURN)
    arrive_once (self, point, OFFER, exit);
  else if (kind == POINT_ESCAPES && filler->ending != NW_ENDING_RETURN)
    arrive_once (self, point, OFFER, 0);
}

static void
meet (Builder *self, guint offer, Arrival waiter)
{
  const PointName name = get_point_name (self, waiter.point);

  if (name.kind == POINT_GOAL && waiter.role == FRAGMENT_WAITS)
    add_rule (self, waiter.value, offer, FALSE);
  else if (name.kind == POINT_GOAL)
    learn_from_filler (self, waiter.value, get_fragment (self, offer));
  else if (name.kind == POINT_BELOW)
    {
      const guint state = get_point_name (self, waiter.value).state;

      arrive (self, get_point (self, POINT_GOAL, offer, state), POINT_WAITS, waiter.value);
    }
  else if (waiter.role == POINT_WAITS)
    arrive_once (self, waiter.value, OFFER, offer);
  else if (waiter.role == FRAGMENT_WAITS)
    arrive (self, get_point (self, POINT_GOAL, name.symbol, offer), FRAGMENT_WAITS, waiter.value);
  else
    {
      const NwRule twin = self->draft->rules.items[waiter.value];

      g_assert (name.kind == POINT_ESCAPES && waiter.role == DEEP_WAITS);
      add_rule (self, twin.children[NW_LEFT], twin.children[NW_RIGHT], TRUE);
    }
}

static void
admit (Builder *self, guint index)
{
  const Arrival arrival = self->arrivals.items[index];
  Point *point = &self->points.items[arrival.point];
  guint *own_side = arrival.role == OFFER ? &point->last_offer : &point->last_waiter;
  guint other = arrival.role == OFFER ? point->last_waiter : point->last_offer;

  self->arrivals.items[index].next = *own_side;
  *own_side = index;

  for (; other != NW_NONE && nw_budget_spend (self->budget, 1);
       other = self->arrivals.items[other].next)
    if (arrival.role == OFFER)
      meet (self, arrival.value, self->arrivals.items[other]);
    else
      meet (self, self->arrivals.items[other].value, arrival);
}

static void
saturate (Builder *self)
{
  const guint start = get_point (self, POINT_GOAL, NW_BOTTOM_SYMBOL, get_start_state (self));

  while (nw_budget_spend (self->budget, 1))
    {
      if (self->new_points.length > 0)
        open_point (self, self->new_points.items[--self->new_points.length]);
      else if (self->new_arrivals.length > 0)
        admit (self, self->new_arrivals.items[--self->new_arrivals.length]);
      else
        break;

      nw_budget_set_count (self->budget, self->fragments.count);
    }

  for (guint i = self->points.items[start].last_offer; i != NW_NONE;
       i = self->arrivals.items[i].next)
    if (get_fragment (self, self->arrivals.items[i].value)->ending == NW_ENDING_END)
      nw_vector_append (&self->draft->starts, self->draft->arena, self->arrivals.items[i].value);
}

static guint
get_symbol (gconstpointer self, guint nonterminal)
{
  return get_fragment (self, nonterminal)->symbol;
}

/* Most rules stay with one symbol, so in this order later passes find their data in the cache. */
static void
order_by_symbol (const Builder *self)
{
  NwIndex index;

  if (nw_index_build (&index, self->draft->arena, self->alphabet->symbols->len,
                      self->fragments.count, get_symbol, self))
    self->draft->order = index.members;
}

static void
write_draft (NwGrammarDraft *draft, NwAlphabet *alphabet, guint bound, NwRuns runs)
{
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Builder self = {
    .arena = arena,
    .budget = budget,
    .system = alphabet->system,
    .bound = bound,
    .runs = runs,
    .alphabet = alphabet,
    .draft = draft,
    .head = (NwFragment *) nw_arena_new0 (arena, guint, nw_fragment_count_words (2 * bound + 2)),
  };

  nw_interner_init (&self.fragments, arena, 0);
  nw_interner_init (&self.wirings, arena, NW_KEY_WIDTH (NwWiring));
  nw_interner_init (&self.point_names, arena, NW_KEY_WIDTH (PointName));
  nw_interner_init (&self.unique_arrivals, arena, 3);

  if (nw_exits_init (&self.exits, self.system, alphabet->symbols, arena))
    self.shards = nw_arena_new0 (arena, Shards, alphabet->symbols->len);
  if (self.shards != NULL && self.system->initial != NW_NONE)
    saturate (&self);

  order_by_symbol (&self);
}

NwGrammar *
nw_run_grammar_build (const NwSystem *system, guint bound, NwRuns runs, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwAlphabet) alphabet = nw_alphabet_new (system);
  NwGrammarDraft draft = { .arena = arena, .alphabet = alphabet };

  g_assert (bound != NW_UNBOUNDED);
  write_draft (&draft, alphabet, bound, runs);

  return nw_grammar_draft_finish (&draft);
}
