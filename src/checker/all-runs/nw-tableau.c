/* The note for the next position is in the state, and that for an order-1 arc in the pushed symbol.
 * The note for an order-2 arc is in the frame of the stack that the push2 makes.
 *
 * A positive `topop1` duty is a debt: some pop of the symbol must pay it. The push guesses whether
 * that will be the pop in the symbol's own stack, or one in a copy. */

#include "checker/all-runs/nw-tableau.h"

/* In place of a note, for stacks that cannot be dropped. */
#define PINNED NW_NONE

/* A push guesses for each of its debts. */
#define MAX_DEBTS 16

/* What the tableau knows of the top order-1 stack. */
typedef struct
{
  NwSet note;      /* of the push2 that made it */
  NwSet collapsed; /* the notes of all the stacks that a collapse would drop, combined */

  guint owes;        /* whether a symbol that was pushed in it has own debts */
  guint must_return; /* whether the word cannot end before it is dropped */

  /* The outstanding debts whose symbol is in it: as the original, and as a copy. */
  NwSet waiting;
  NwSet payable;
} Frame;

typedef struct
{
  NwSet note;

  /* Debts that a copy must pay. Of each literal only the latest is followed, and this alone makes
   * the tableau accept too much. */
  NwSet outstanding;

  Frame frame;
} State;

typedef struct
{
  NwSet note; /* without its debts */
  NwSet own_debts;
  NwSet copy_debts;

  /* Of the frame before the push. */
  guint owes;
  NwSet collapsed;
} Symbol;

struct _NwTableau
{
  NwArena *arena;
  NwNotes notes;
  gboolean has_copies;
  gboolean has_collapse;

  NwInterner states;
  NwInterner symbols;
  NwInterner frames;
  NwInterner letters; /* (operation, true atoms) */

  NwInterner move_keys; /* (state, symbol, letter) */
  NwIds move_starts;    /* of each key in moves, and the end of the last */
  NW_VECTOR (NwTableauMove) moves;
};

static void
add_move (NwTableau *self, State target, guint stored)
{
  const NwTableauMove move = { nw_interner_add_key (&self->states, target), stored };

  nw_vector_append (&self->moves, self->arena, move);
}

static NwSet
combine (NwTableau *self, NwSet a, NwSet b)
{
  return a == PINNED || b == PINNED ? PINNED : nw_notes_combine (&self->notes, a, b);
}

static gboolean
has_debts (NwTableau *self, NwSet note)
{
  return nw_notes_select_debts (&self->notes, note) != NW_EMPTY_SET;
}

/* The members of @set whose places in it are the bits of @mask. */
static NwSet
pick (NwSets *sets, NwSet set, guint mask)
{
  const NwTuple members = nw_sets_get (sets, set);

  for (guint i = 0; i < members.length && mask >> i != 0; i++)
    if ((mask >> i & 1U) != 0)
      nw_sets_draft (sets, members.items[i]);

  return nw_sets_finish (sets);
}

static void
push_symbol (NwTableau *self, State before, NwSet note)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  NwSets *sets = &self->notes.sets;
  const NwSet debts = nw_notes_select_debts (&self->notes, note);
  const guint n_guessed = self->has_copies ? nw_sets_get (sets, debts).length : 0;
  Symbol symbol = { nw_sets_subtract (sets, note, debts), .owes = before.frame.owes,
                    .collapsed = before.frame.collapsed };

  if (n_guessed > MAX_DEBTS)
    nw_budget_give_up (budget);

  for (guint guess = 0; nw_budget_spend (budget, 4) && guess < 1U << n_guessed; guess++)
    {
      State state = before;

      symbol.copy_debts = pick (sets, debts, guess);
      symbol.own_debts = nw_sets_subtract (sets, debts, symbol.copy_debts);

      state.outstanding = nw_sets_unite (sets, state.outstanding, symbol.copy_debts);
      state.frame.waiting = nw_sets_unite (sets, state.frame.waiting, symbol.copy_debts);
      state.frame.payable = nw_sets_subtract (sets, state.frame.payable, symbol.copy_debts);
      state.frame.owes |= symbol.own_debts != NW_EMPTY_SET;
      state.frame.collapsed = self->has_collapse ? state.frame.note : PINNED;
      add_move (self, state, nw_interner_add_key (&self->symbols, symbol));
    }
}

/* A stack that owes has an original on top, since all that lies above a debtor is newer. */
static void
pop_symbol (NwTableau *self, State state, const Symbol *symbol, NwSet paid)
{
  NwSets *sets = &self->notes.sets;

  state.outstanding = nw_sets_subtract (sets, state.outstanding, paid);
  state.frame.payable = nw_sets_subtract (sets, state.frame.payable, symbol->copy_debts);
  state.frame.owes &= symbol->owes;
  state.frame.collapsed = combine (self, state.frame.collapsed, symbol->collapsed);
  add_move (self, state, 0);
}

static void
copy_stack (NwTableau *self, State state, NwSet note)
{
  const Frame below = state.frame;

  state.frame = (Frame){
    .note = note,
    .collapsed = below.owes ? PINNED : combine (self, below.collapsed, note),
    .must_return = below.must_return || below.owes || has_debts (self, note),
    .payable = nw_sets_unite (&self->notes.sets, below.payable, below.waiting),
  };
  add_move (self, state, nw_interner_add_key (&self->frames, below));
}

/* Fills in what the stack tells a position. FALSE if its operation would leave a debt unpaid. */
static gboolean
read_stack (NwTableau *self, const Frame *frame, const Symbol *top, NwSituation *situation)
{
  NwSets *sets = &self->notes.sets;

  switch (situation->operation)
    {
    case NW_OP_POP1:
      situation->arcs = frame->owes ? nw_sets_unite (sets, top->note, top->own_debts) : top->note;
      situation->payable = nw_sets_intersect (sets, top->copy_debts, frame->payable);
      return nw_sets_intersect (sets, top->copy_debts, frame->waiting) == NW_EMPTY_SET;

    case NW_OP_POP2:
    case NW_OP_COLLAPSE:
      situation->arcs = situation->operation == NW_OP_POP2 ? frame->note : frame->collapsed;
      return situation->arcs != PINNED && !frame->owes && frame->waiting == NW_EMPTY_SET;

    default:
      return TRUE;
    }
}

static void
add_moves_for_note (NwTableau *self, State state, const Symbol *top, const NwSituation *situation,
                    NwSet note)
{
  NwNotes *notes = &self->notes;

  state.note = nw_notes_select (notes, note, NW_STEP_NEXT);

  switch (situation->operation)
    {
    case NW_OP_NOP:
      add_move (self, state, 0);
      break;
    case NW_OP_PUSH1:
      push_symbol (self, state, nw_notes_select (notes, note, NW_STEP_TO_POP1));
      break;
    case NW_OP_POP1:
      pop_symbol (self, state, top, nw_sets_subtract (&notes->sets, situation->payable, note));
      break;
    case NW_OP_PUSH2:
      copy_stack (self, state, nw_notes_select (notes, note, NW_STEP_TO_POP2));
      break;
    case NW_OP_POP2:
    case NW_OP_COLLAPSE:
      state.frame = (Frame){ 0 };
      add_move (self, state, 0);
      break;
    }
}

static void
add_moves (NwTableau *self, State state, Symbol top, NwTuple letter)
{
  NwSituation situation = { letter.items[0], letter.items[1], state.note };
  NwTuple notes;

  if (!read_stack (self, &state.frame, &top, &situation))
    return;

  notes = nw_notes_list (&self->notes, &situation);
  for (guint i = 0; i < notes.length && nw_budget_spend (nw_arena_get_budget (self->arena), 4); i++)
    add_moves_for_note (self, state, &top, &situation, notes.items[i]);
}

NwTableauMoves
nw_tableau_list_moves (NwTableau *self, guint state, guint symbol, guint letter)
{
  const guint key = nw_interner_add (&self->move_keys, (const guint[]){ state, symbol, letter }, 3);
  const guint *starts;

  if (key + 1 == self->move_starts.length)
    {
      add_moves (self, nw_interner_get_key (&self->states, State, state),
                 nw_interner_get_key (&self->symbols, Symbol, symbol),
                 nw_interner_get (&self->letters, letter));
      nw_vector_append (&self->move_starts, self->arena, self->moves.length);
    }

  starts = self->move_starts.items + key;
  return (NwTableauMoves){ self->moves.items + starts[0], starts[1] - starts[0] };
}

guint
nw_tableau_resume (NwTableau *self, guint state, guint stored)
{
  State resumed = nw_interner_get_key (&self->states, State, state);
  Frame *frame = &resumed.frame;

  *frame = nw_interner_get_key (&self->frames, Frame, stored);
  frame->waiting = nw_sets_intersect (&self->notes.sets, frame->waiting, resumed.outstanding);
  frame->payable = nw_sets_intersect (&self->notes.sets, frame->payable, resumed.outstanding);

  return nw_interner_add_key (&self->states, resumed);
}

gboolean
nw_tableau_dominates (const NwTableau *self, guint better, guint worse)
{
  const State *a = &nw_interner_get_key (&self->states, State, better);
  const State *b = &nw_interner_get_key (&self->states, State, worse);

  return better == worse ||
         (nw_sets_is_subset (&self->notes.sets, a->note, b->note) &&
          a->outstanding == b->outstanding && memcmp (&a->frame, &b->frame, sizeof (Frame)) == 0);
}

gboolean
nw_tableau_is_final (NwTableau *self, guint state)
{
  const State last = nw_interner_get_key (&self->states, State, state);

  return last.outstanding == NW_EMPTY_SET && !last.frame.owes && !last.frame.must_return &&
         !has_debts (self, last.note);
}

guint
nw_tableau_get_letter (NwTableau *self, const NwEvent *event, const char *top)
{
  const NwClosure *closure = self->notes.closure;

  nw_budget_spend (nw_arena_get_budget (self->arena), closure->atoms.length / 4);
  for (guint atom = 0; atom < closure->atoms.length; atom++)
    if (nw_formula_atom_holds (closure->atoms.items[atom], event, top))
      nw_sets_draft (&self->notes.sets, atom);

  return nw_interner_add_pair (&self->letters, event->operation,
                               nw_sets_finish (&self->notes.sets));
}

NwTableau *
nw_tableau_new (const NwClosure *closure, const NwSystem *system, NwArena *arena)
{
  NwTableau *self = nw_arena_new0 (arena, NwTableau, 1);
  const Symbol bottom = { 0 };
  State initial = { 0 };

  if (nw_budget_is_exhausted (nw_arena_get_budget (arena)))
    return NULL;

  self->arena = arena;
  self->has_copies = nw_system_has_operation (system, NW_OP_PUSH2);
  self->has_collapse = nw_system_has_operation (system, NW_OP_COLLAPSE);
  nw_notes_init (&self->notes, closure, arena);
  nw_interner_init (&self->states, arena, NW_KEY_WIDTH (State));
  nw_interner_init (&self->symbols, arena, NW_KEY_WIDTH (Symbol));
  nw_interner_init (&self->frames, arena, NW_KEY_WIDTH (Frame));
  nw_interner_init (&self->letters, arena, 2);
  nw_interner_init (&self->move_keys, arena, 3);
  nw_vector_reserve (&self->moves, arena, 1);
  nw_vector_append (&self->move_starts, arena, 0);

  initial.note = nw_notes_get_first (&self->notes);
  initial.frame.collapsed = self->has_collapse ? NW_EMPTY_SET : PINNED;
  nw_interner_add_key (&self->states, initial);
  nw_interner_add_key (&self->symbols, bottom);

  return nw_budget_is_exhausted (nw_arena_get_budget (arena)) ? NULL : self;
}
