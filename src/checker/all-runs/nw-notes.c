/* The ways to make a literal true are kept in minimal disjunctive normal form, as alternatives. */

#include "checker/all-runs/nw-notes.h"

#include "checker/tables/nw-bits.h"

/* The first two sets of notes that are made. */
#define IMPOSSIBLE NW_EMPTY_SET
#define FREE 1U

typedef enum
{
  BOTH,
  EITHER,
} Connective;

static NwStep
get_step (const NwNotes *self, NwLiteral literal)
{
  return nw_closure_get_node (self->closure, literal)->step;
}

static gboolean
is_duty (const NwNotes *self, NwLiteral literal)
{
  return nw_step_is_forward (get_step (self, literal));
}

/* Alternatives. */

static void
add_candidate (NwNotes *self, NwSet note)
{
  NwIds *kept = &self->candidates;

  nw_budget_spend (nw_arena_get_budget (self->arena), 1 + kept->length);
  for (guint i = kept->length; i > 0; i--)
    {
      if (nw_sets_is_subset (&self->sets, kept->items[i - 1], note))
        return;
      if (nw_sets_is_subset (&self->sets, note, kept->items[i - 1]))
        kept->items[i - 1] = kept->items[--kept->length];
    }

  nw_vector_append (kept, self->arena, note);
}

static NwSet
finish_candidates (NwNotes *self)
{
  while (self->candidates.length > 0)
    nw_sets_draft (&self->alternatives, self->candidates.items[--self->candidates.length]);

  return nw_sets_finish (&self->alternatives);
}

/* Two duties may contradict each other, which is best seen before they travel. */
static gboolean
are_compatible (const NwNotes *self, NwSet a, NwSet b)
{
  const NwTuple literals = nw_sets_get (&self->sets, a);

  for (guint i = 0; i < literals.length; i++)
    if (is_duty (self, literals.items[i]) &&
        nw_sets_has (&self->sets, b, nw_literal_negate (literals.items[i])))
      return FALSE;

  return TRUE;
}

static NwSet
connect (NwNotes *self, Connective connective, NwSet a, NwSet b)
{
  const NwBudget *budget = nw_arena_get_budget (self->arena);
  const NwSet neutral = connective == BOTH ? FREE : IMPOSSIBLE;
  const NwTuple left = nw_sets_get (&self->alternatives, a);
  const NwTuple right = nw_sets_get (&self->alternatives, b);
  NwSet result;

  if (a == neutral || b == neutral)
    return a == neutral ? b : a;
  if (nw_memo_look_up (&self->combinations, connective, a, b, &result))
    return result;

  if (connective == EITHER)
    for (guint i = 0; i < left.length + right.length && !nw_budget_is_exhausted (budget); i++)
      add_candidate (self, i < left.length ? left.items[i] : right.items[i - left.length]);
  else
    for (guint i = 0; i < left.length; i++)
      for (guint j = 0; j < right.length && !nw_budget_is_exhausted (budget); j++)
        if (are_compatible (self, left.items[i], right.items[j]))
          add_candidate (self, nw_sets_unite (&self->sets, left.items[i], right.items[j]));

  result = finish_candidates (self);
  nw_memo_store (&self->combinations, connective, a, b, result);

  return result;
}

/* The one alternative of putting @literal in the note. */
static NwSet
write_down (NwNotes *self, NwLiteral literal)
{
  return nw_sets_make_singleton (&self->alternatives,
                                 nw_sets_make_singleton (&self->sets, literal));
}

/* Literals at one position. */

/* Whether @step may lead anywhere from a position with this operation. */
static gboolean
can_leave (NwStep step, NwOperation operation)
{
  switch (step)
    {
    case NW_STEP_TO_POP1:
      return operation == NW_OP_PUSH1;
    case NW_STEP_TO_PUSH1:
      return operation == NW_OP_POP1;
    case NW_STEP_TO_POP2:
      return operation == NW_OP_PUSH2;
    case NW_STEP_TO_PUSH2:
      return operation == NW_OP_POP2 || operation == NW_OP_COLLAPSE;
    default:
      return TRUE;
    }
}

static NwSet
satisfy_step (NwNotes *self, NwLiteral literal)
{
  const NwSituation *situation = &self->situation;
  const NwStep step = get_step (self, literal);
  const NwSet note = step == NW_STEP_PREV ? situation->previous : situation->arcs;

  if (!can_leave (step, situation->operation))
    return nw_literal_is_positive (literal) ? IMPOSSIBLE : FREE;
  if (nw_step_is_forward (step))
    return write_down (self, literal);

  return nw_sets_has (&self->sets, note, literal) ? IMPOSSIBLE : FREE;
}

static NwSet satisfy (NwNotes *self, NwLiteral literal);

static NwSet
satisfy_operand (NwNotes *self, NwLiteral literal, guint index)
{
  return satisfy (self, nw_closure_get_operand (self->closure, literal, index));
}

static NwSet
satisfy_afresh (NwNotes *self, NwLiteral literal)
{
  const NwClosureNode *node = nw_closure_get_node (self->closure, literal);
  const gboolean is_positive = nw_literal_is_positive (literal);
  NwSet first;

  switch (node->kind)
    {
    case NW_CLOSURE_TRUE:
      return is_positive ? FREE : IMPOSSIBLE;

    case NW_CLOSURE_ATOM:
      return nw_sets_has (&self->sets, self->situation.true_atoms, node->atom) == is_positive
                 ? FREE
                 : IMPOSSIBLE;

    case NW_CLOSURE_AND:
      first = satisfy_operand (self, literal, 0);
      if (first == (is_positive ? IMPOSSIBLE : FREE))
        return first;
      return connect (self, is_positive ? BOTH : EITHER, first, satisfy_operand (self, literal, 1));

    case NW_CLOSURE_STEP:
      return satisfy_step (self, literal);
    }

  g_assert_not_reached ();
}

static NwSet
satisfy (NwNotes *self, NwLiteral literal)
{
  NwKnownAlternatives *known = &self->known[literal];

  if (!nw_budget_spend (nw_arena_get_budget (self->arena), 1))
    return IMPOSSIBLE;
  if (known->situation != self->n_situations)
    *known = (NwKnownAlternatives){ satisfy_afresh (self, literal), self->n_situations };

  return known->alternatives;
}

/* What later positions may ask. */

/* The step literals that can be reached in the closure from those of @note. */
static NwSet
find_steps (NwNotes *self, NwSet note)
{
  g_autoptr (NwArena) arena = nw_arena_new (nw_arena_get_budget (self->arena));
  NwBits *seen =
      nw_arena_new0 (arena, NwBits, nw_bits_count_words (2 * self->closure->nodes.length));
  const NwTuple starts = nw_sets_get (&self->sets, note);
  NwIds pending = { 0 };

  for (guint i = 0; i < starts.length; i++)
    nw_vector_append (&pending, arena, starts.items[i]);

  while (pending.length > 0 && nw_budget_spend (nw_arena_get_budget (arena), 1))
    {
      const NwLiteral literal = pending.items[--pending.length];
      const NwClosureKind kind = nw_closure_get_node (self->closure, literal)->kind;

      if (nw_bits_has (seen, literal) || (kind != NW_CLOSURE_AND && kind != NW_CLOSURE_STEP))
        continue;

      nw_bits_add (seen, literal);
      nw_vector_append (&pending, arena, nw_closure_get_operand (self->closure, literal, 0));
      if (kind == NW_CLOSURE_AND)
        nw_vector_append (&pending, arena, nw_closure_get_operand (self->closure, literal, 1));
      else
        nw_sets_draft (&self->sets, literal);
    }

  return nw_sets_finish (&self->sets);
}

/* The literals of @note whose step has its bit in @steps. */
static NwSet
select_steps (NwNotes *self, NwSet note, guint steps)
{
  const NwTuple literals = nw_sets_get (&self->sets, note);

  for (guint i = 0; i < literals.length; i++)
    if ((steps & 1U << get_step (self, literals.items[i])) != 0)
      nw_sets_draft (&self->sets, literals.items[i]);

  return nw_sets_finish (&self->sets);
}

static NwSet
find_asked (NwNotes *self, NwSet duties)
{
  NwSet asked;

  if (nw_memo_look_up (&self->asked, duties, 0, 0, &asked))
    return asked;

  asked = select_steps (self, find_steps (self, duties), ~NW_FORWARD_STEPS);
  asked = nw_sets_unite (&self->sets, asked, self->asked_by_arcs);
  nw_memo_store (&self->asked, duties, 0, 0, asked);

  return asked;
}

/* Notes. */

/* Keeps those of @alternatives that also meet the duties of @note. */
static NwSet
meet_duties (NwNotes *self, NwSet alternatives, NwSet note)
{
  for (guint i = 0; i < nw_sets_get (&self->sets, note).length; i++)
    {
      const NwLiteral literal = nw_sets_get (&self->sets, note).items[i];

      if (is_duty (self, literal) && alternatives != IMPOSSIBLE)
        alternatives = connect (self, BOTH, alternatives, satisfy_operand (self, literal, 0));
    }

  return alternatives;
}

/* Makes the operand of each of @literals true here, or else writes the literal down. */
static NwSet
meet_or_write_down (NwNotes *self, NwSet alternatives, NwSet literals)
{
  for (guint i = 0; i < nw_sets_get (&self->sets, literals).length; i++)
    {
      const NwLiteral literal = nw_sets_get (&self->sets, literals).items[i];

      if (can_leave (nw_step_converse (get_step (self, literal)), self->situation.operation))
        {
          const NwSet met = satisfy_operand (self, literal, 0);

          alternatives = connect (self, BOTH, alternatives,
                                  connect (self, EITHER, met, write_down (self, literal)));
        }
    }

  return alternatives;
}

NwTuple
nw_notes_list (NwNotes *self, const NwSituation *situation)
{
  NwSet needed;
  NwSet notes = IMPOSSIBLE;

  self->situation = *situation;
  self->n_situations++;
  needed = meet_duties (self, meet_duties (self, FREE, situation->previous), situation->arcs);
  needed = meet_or_write_down (self, needed, situation->payable);

  for (guint i = 0; i < nw_sets_get (&self->alternatives, needed).length; i++)
    {
      const NwSet duties = nw_sets_get (&self->alternatives, needed).items[i];
      const NwSet alone = nw_sets_make_singleton (&self->alternatives, duties);

      notes = nw_sets_unite (&self->alternatives, notes,
                             meet_or_write_down (self, alone, find_asked (self, duties)));
    }

  return nw_sets_get (&self->alternatives, notes);
}

NwSet
nw_notes_get_first (NwNotes *self)
{
  const NwClosure *closure = self->closure;

  for (NwLiteral literal = 0; literal < 2 * closure->nodes.length; literal += 2)
    if (nw_closure_get_node (closure, literal)->kind == NW_CLOSURE_STEP &&
        get_step (self, literal) == NW_STEP_PREV)
      nw_sets_draft (&self->sets, literal);
  nw_sets_draft (&self->sets, closure->start);

  return nw_sets_finish (&self->sets);
}

NwSet
nw_notes_select (NwNotes *self, NwSet note, NwStep step)
{
  return select_steps (self, note, 1U << step | 1U << nw_step_converse (step));
}

/* The positive duties of @note, or its positive refusals. */
static NwSet
select_positive (NwNotes *self, NwSet note, gboolean duties)
{
  const NwTuple literals = nw_sets_get (&self->sets, note);

  for (guint i = 0; i < literals.length; i++)
    if (nw_literal_is_positive (literals.items[i]) && is_duty (self, literals.items[i]) == duties)
      nw_sets_draft (&self->sets, literals.items[i]);

  return nw_sets_finish (&self->sets);
}

NwSet
nw_notes_select_debts (NwNotes *self, NwSet note)
{
  return select_positive (self, note, TRUE);
}

/* One push is enough for a positive step, so that is refused only if both refuse it. */
NwSet
nw_notes_combine (NwNotes *self, NwSet a, NwSet b)
{
  const NwSet all = nw_sets_unite (&self->sets, a, b);
  const NwSet common = nw_sets_intersect (&self->sets, a, b);
  const NwSet granted = nw_sets_subtract (&self->sets, select_positive (self, all, FALSE), common);

  return nw_sets_subtract (&self->sets, all, granted);
}

void
nw_notes_init (NwNotes *self, const NwClosure *closure, NwArena *arena)
{
  NwSet steps;

  *self = (NwNotes){ closure, arena };
  nw_sets_init (&self->sets, arena);
  nw_sets_init (&self->alternatives, arena);
  nw_sets_make_singleton (&self->alternatives, NW_EMPTY_SET);
  nw_memo_init (&self->combinations, arena);
  nw_memo_init (&self->asked, arena);
  self->known = nw_arena_new0 (arena, NwKnownAlternatives, 2 * closure->nodes.length);

  /* A position cannot see the duties that wait in the stack, so all of them count. */
  steps = find_steps (self, nw_sets_make_singleton (&self->sets, closure->start));
  steps = select_steps (self, steps, 1U << NW_STEP_TO_POP1 | 1U << NW_STEP_TO_POP2);
  self->asked_by_arcs = select_steps (self, find_steps (self, steps), ~NW_FORWARD_STEPS);
}
