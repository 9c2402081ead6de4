#include "checker/all-runs/nw-tableau-product.h"

#include "checker/all-runs/nw-tableau.h"
#include "checker/all-runs/nw-word-automaton.h"
#include "checker/grammar/nw-exits.h"

/* Comparing moves is only an economy, and must not be quadratic. */
#define MAX_RIVALS_TRIED 32

typedef struct
{
  guint of_system;
  guint of_tableau;
  guint of_automaton;
} State;

typedef struct
{
  guint of_system;
  guint of_tableau;
} Symbol;

typedef struct
{
  NwMachineMove move; /* without its target, which may never be needed */
  State target;
} Candidate;

typedef struct
{
  NwMachine machine;
  NwClosure closure;
  NwTableau *tableau;
  NwWordAutomaton *automaton; /* or NULL */
  NwExits exits;
  NW_VECTOR (const char *) symbol_names;
  NwInterner states;
  NwInterner symbols;
  NW_VECTOR (Candidate) candidates;
} Product;

/* Whether wherever a run can go on from @worse, one that is no longer can from @better. */
static gboolean
dominates (const Product *self, const Candidate *better, const Candidate *worse)
{
  return better->target.of_system == worse->target.of_system &&
         better->target.of_automaton == worse->target.of_automaton &&
         better->move.operation == worse->move.operation &&
         better->move.stored == worse->move.stored &&
         nw_tableau_dominates (self->tableau, better->target.of_tableau, worse->target.of_tableau);
}

/* Parallel transitions, as `sat` has for each label, would otherwise take on duties for nothing. */
static void
offer (Product *self, Candidate candidate)
{
  const guint first = self->candidates.length - MIN (self->candidates.length, MAX_RIVALS_TRIED);
  Candidate *rivals = self->candidates.items;
  guint n_kept = first;

  nw_budget_spend (nw_arena_get_budget (self->machine.arena),
                   1 + (self->candidates.length - first) / 4);
  for (guint i = first; i < self->candidates.length; i++)
    if (dominates (self, &rivals[i], &candidate))
      return;

  for (guint i = first; i < self->candidates.length; i++)
    if (!dominates (self, &candidate, &rivals[i]))
      rivals[n_kept++] = rivals[i];
  self->candidates.length = n_kept;
  nw_vector_append (&self->candidates, self->machine.arena, candidate);
}

static void
offer_exit (Product *self, NwExit exit, State state, Symbol symbol)
{
  const NwBudget *budget = nw_arena_get_budget (self->machine.arena);
  const NwTransition *transition = &self->machine.system->transitions[exit.transition];
  const NwEvent *event = &transition->event;
  const char *top = self->symbol_names.items[symbol.of_system];
  const NwTableauMoves moves =
      nw_tableau_list_moves (self->tableau, state.of_tableau, symbol.of_tableau,
                             nw_tableau_get_letter (self->tableau, event, top));
  const NwTuple readings =
      self->automaton != NULL
          ? nw_word_automaton_read (self->automaton, state.of_automaton, event, top)
          : (NwTuple){ &state.of_automaton, 1 };

  for (guint i = 0; i < moves.length; i++)
    {
      const guint stored =
          event->operation == NW_OP_PUSH1
              ? nw_interner_add_key (&self->symbols, (Symbol){ exit.pushed, moves.items[i].stored })
              : moves.items[i].stored;

      for (guint j = 0; j < readings.length && !nw_budget_is_exhausted (budget); j++)
        offer (self,
               (Candidate){ { event->operation, exit.transition, .stored = stored },
                            { transition->target, moves.items[i].target, readings.items[j] } });
    }
}

static void
add_moves (NwMachine *machine, guint state_number, guint symbol_number)
{
  Product *self = (Product *) machine;
  NwBudget *budget = nw_arena_get_budget (machine->arena);
  const State state = nw_interner_get_key (&self->states, State, state_number);
  const Symbol symbol = nw_interner_get_key (&self->symbols, Symbol, symbol_number);
  const guint guards[] = { NW_NONE, symbol.of_system };

  self->candidates.length = 0;
  for (guint g = 0; g < G_N_ELEMENTS (guards); g++)
    {
      const NwExitList exits = nw_exits_find (&self->exits, state.of_system, guards[g]);

      for (guint i = 0; i < exits.length && nw_budget_spend (budget, 1); i++)
        offer_exit (self, exits.items[i], state, symbol);
    }

  for (guint i = 0; i < self->candidates.length; i++)
    {
      Candidate *kept = &self->candidates.items[i];

      kept->move.target = nw_interner_add_key (&self->states, kept->target);
      nw_machine_add_move (machine, kept->move);
    }
}

static gboolean
is_goal (NwMachine *machine, guint state_number)
{
  Product *self = (Product *) machine;
  const State state = nw_interner_get_key (&self->states, State, state_number);

  return machine->system->states[state.of_system].is_final &&
         nw_tableau_is_final (self->tableau, state.of_tableau) &&
         (self->automaton == NULL ||
          nw_word_automaton_is_final (self->automaton, state.of_automaton));
}

static guint
resume (NwMachine *machine, guint state_number, guint stored)
{
  Product *self = (Product *) machine;
  State state = nw_interner_get_key (&self->states, State, state_number);

  state.of_tableau = nw_tableau_resume (self->tableau, state.of_tableau, stored);
  return nw_interner_add_key (&self->states, state);
}

NwMachine *
nw_tableau_product_new (const NwQuery *query, const NwSystem *system, NwObstacle *obstacle,
                        NwArena *arena)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  Product *self = nw_arena_new0 (arena, Product, 1);

  if (self == NULL)
    return NULL;

  nw_closure_init (&self->closure, query, arena);
  *obstacle = self->closure.obstacle;
  self->automaton = nw_word_automaton_new (query, system, obstacle, arena);
  self->tableau = nw_tableau_new (&self->closure, system, arena);
  if (self->tableau == NULL || !nw_exits_init (&self->exits, system, names, arena))
    return NULL;

  for (guint i = 0; i < names->len; i++)
    nw_vector_append (&self->symbol_names, arena, g_ptr_array_index (names, i));
  nw_interner_init (&self->states, arena, NW_KEY_WIDTH (State));
  nw_interner_init (&self->symbols, arena, NW_KEY_WIDTH (Symbol));
  nw_interner_add_key (&self->symbols, (Symbol){ NW_BOTTOM_SYMBOL, 0 });
  self->machine = (NwMachine){ system,
                               nw_interner_add_key (&self->states, (State){ system->initial }),
                               arena,
                               .add_moves = add_moves,
                               .is_goal = is_goal,
                               .resume = resume };

  return &self->machine;
}
