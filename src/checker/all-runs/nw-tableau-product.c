#include "checker/all-runs/nw-tableau-product.h"

#include "checker/all-runs/nw-tableau.h"
#include "checker/grammar/nw-exits.h"

/* A state or a symbol of the product. */
typedef struct
{
  guint of_system;
  guint of_tableau;
} Pair;

typedef struct
{
  NwMachine machine;
  NwTableau *tableau;
  NwExits exits;
  NW_VECTOR (const char *) symbol_names;
  NwInterner states;
  NwInterner symbols;
} Product;

static void
add_exit (Product *self, NwExit exit, Pair state, Pair symbol)
{
  const NwTransition *transition = &self->machine.system->transitions[exit.transition];
  const guint letter = nw_tableau_get_letter (self->tableau, &transition->event,
                                              self->symbol_names.items[symbol.of_system]);
  const NwTableauMoves moves =
      nw_tableau_list_moves (self->tableau, state.of_tableau, symbol.of_tableau, letter);

  for (guint i = 0; i < moves.length; i++)
    {
      NwMachineMove move = {
        .operation = transition->event.operation,
        .transition = exit.transition,
        .target = nw_interner_add_pair (&self->states, transition->target, moves.items[i].target),
        .stored = moves.items[i].stored,
      };

      if (move.operation == NW_OP_PUSH1)
        move.stored = nw_interner_add_pair (&self->symbols, exit.pushed, move.stored);
      nw_machine_add_move (&self->machine, move);
    }
}

static void
add_moves (NwMachine *machine, guint state_number, guint symbol_number)
{
  Product *self = (Product *) machine;
  NwBudget *budget = nw_arena_get_budget (machine->arena);
  const Pair state = nw_interner_get_key (&self->states, Pair, state_number);
  const Pair symbol = nw_interner_get_key (&self->symbols, Pair, symbol_number);
  const guint guards[] = { NW_NONE, symbol.of_system };

  for (guint g = 0; g < G_N_ELEMENTS (guards); g++)
    {
      const NwExitList exits = nw_exits_find (&self->exits, state.of_system, guards[g]);

      for (guint i = 0; i < exits.length && nw_budget_spend (budget, 2); i++)
        add_exit (self, exits.items[i], state, symbol);
    }
}

static gboolean
is_goal (NwMachine *machine, guint state_number)
{
  Product *self = (Product *) machine;
  const Pair state = nw_interner_get_key (&self->states, Pair, state_number);

  return machine->system->states[state.of_system].is_final &&
         nw_tableau_is_final (self->tableau, state.of_tableau);
}

static guint
resume (NwMachine *machine, guint state_number, guint stored)
{
  Product *self = (Product *) machine;
  const Pair state = nw_interner_get_key (&self->states, Pair, state_number);

  return nw_interner_add_pair (&self->states, state.of_system,
                               nw_tableau_resume (self->tableau, state.of_tableau, stored));
}

NwMachine *
nw_tableau_product_new (const NwSystem *system, const NwClosure *closure, NwArena *arena)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  Product *self = nw_arena_new0 (arena, Product, 1);
  NwTableau *tableau = nw_tableau_new (closure, system, arena);

  if (tableau == NULL || !nw_exits_init (&self->exits, system, names, arena))
    return NULL;

  self->tableau = tableau;
  for (guint i = 0; i < names->len; i++)
    nw_vector_append (&self->symbol_names, arena, g_ptr_array_index (names, i));
  nw_interner_init (&self->states, arena, 2);
  nw_interner_init (&self->symbols, arena, 2);
  nw_interner_add_pair (&self->symbols, NW_BOTTOM_SYMBOL, 0);
  self->machine = (NwMachine){ system,
                               nw_interner_add_pair (&self->states, system->initial, 0),
                               arena,
                               .add_moves = add_moves,
                               .is_goal = is_goal,
                               .resume = resume };

  return &self->machine;
}
