#include "checker/grammar/nw-unfold.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-lengths.h"

typedef struct
{
  guint nonterminal;
  guint factor;
} Piece;

typedef NW_VECTOR (Piece) Pieces;

void
nw_found_run_clear (NwFoundRun *self)
{
  g_clear_pointer (&self->transitions, g_array_unref);
  self->length = 0;
}

void
nw_found_run_move (NwFoundRun *self, NwFoundRun *other)
{
  nw_found_run_clear (self);
  *self = *other;
  *other = (NwFoundRun){ 0 };
}

/* Pushes the children's factors that make up one of the head's, last first. */
static void
push_pieces (Pieces *stack, NwArena *arena, const NwRule *rule, const NwWiring *wiring,
             guint factor)
{
  const guint first_right = nw_wiring_map_factor (wiring, NW_RIGHT, 0);
  const guint first_after = nw_wiring_map_factor (wiring, NW_LEFT, wiring->gap + 1);
  const guint left = rule->children[NW_LEFT];

  if (factor >= first_after)
    nw_vector_append (stack, arena, (Piece){ left, wiring->gap + 1 + factor - first_after });
  if (factor >= first_right && factor - first_right < wiring->n_factors[NW_RIGHT])
    nw_vector_append (stack, arena, (Piece){ rule->children[NW_RIGHT], factor - first_right });
  if (nw_wiring_is_before_gap (wiring, factor))
    nw_vector_append (stack, arena, (Piece){ left, factor });
}

static GArray *
unfold (const NwGrammar *grammar, const NwShortest *shortest, guint start, NwArena *arena)
{
  GArray *transitions = g_array_new (FALSE, FALSE, sizeof (guint));
  Pieces stack = { 0 };

  nw_vector_append (&stack, arena, (Piece){ start, 0 });
  while (stack.length > 0 && nw_budget_spend (nw_arena_get_budget (arena), 1))
    {
      const Piece piece = stack.items[--stack.length];
      const NwShortest *derivation = &shortest[piece.nonterminal];

      if (!derivation->is_leaf)
        {
          const NwRule *rule = &grammar->rules[derivation->index];

          push_pieces (&stack, arena, rule, nw_grammar_get_wiring (grammar, rule->wiring),
                       piece.factor);
        }
      else if (derivation->length > 0)
        g_array_append_vals (transitions, &grammar->leaves[derivation->index].transition, 1);
    }

  return transitions;
}

NwFoundRun
nw_grammar_unfold_shortest (const NwGrammar *grammar, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  const NwShortest *shortest;
  NwFoundRun run = { 0 };
  guint start;

  if (grammar->n_starts == 0)
    return run;

  nw_budget_begin_phase (budget, "witness", _ ("Unfolding the witness"));
  shortest = nw_grammar_find_shortest (grammar, arena);
  if (shortest == NULL)
    return run;

  start = grammar->starts[0];
  for (guint i = 1; i < grammar->n_starts; i++)
    if (shortest[grammar->starts[i]].length < shortest[start].length)
      start = grammar->starts[i];

  run.length = shortest[start].length;
  nw_budget_set_count (budget, run.length);
  if (run.length <= NW_MAX_WITNESS_LENGTH)
    run.transitions = unfold (grammar, shortest, start, arena);

  if (nw_budget_is_exhausted (budget))
    nw_found_run_clear (&run);

  g_assert (run.transitions == NULL || run.transitions->len == run.length);
  return run;
}
